import { defineMessage } from '@mdakit/model';

export const importOverwrites = defineMessage(
  'error',
  'import-overwrites',
  () => 'The project has this already, and an import overwrites nothing.',
  'Import into another folder with -C, or move this away.',
);

export const nothingToImport = defineMessage(
  'error',
  'nothing-to-import',
  () => 'It has no table.',
  'Name a SQL script, a folder of migrations, a DBML file, a diagram of tables or a database.',
);

export const severalProducts = defineMessage<{ products: readonly string[] }>(
  'error',
  'several-products',
  ({ products }) => `Its tables are for several products, ${products.join(' and ')}, and an import takes one database.`,
  'Put the tables of each into a file of their own.',
);
