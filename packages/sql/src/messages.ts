import { defineMessage } from '@mdakit/model';

export const unknownProduct = defineMessage<{ product: string; known: readonly string[] }>(
  'error',
  'unknown-database',
  ({ product, known }) => `There is no DDL for the database "${product}", only for ${known.join(', ')}.`,
  'Convert the tables with: mda transform MODEL -t ddl --db PRODUCT --generate',
);
