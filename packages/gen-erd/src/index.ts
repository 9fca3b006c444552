import { isTable } from '@mdakit/model';
import { required, type TemplateFields } from '@mdakit/template-engine';
import { erdTablesOf } from './erd-tables';
import { tableFactsOf } from './table-facts';

const diagramFields: TemplateFields = {
  on: ['element'],
  fields: {
    erdTables: erdTablesOf,
    tableFacts: ({ element }, { index }) =>
      isTable(required(element)) ? tableFactsOf(index, required(element)) : undefined,
  },
  parts:
    'xref columns foreignKeys uniques unkeyed cascades isNative isNumbered isWeak isIdentifying hasStatedColumns'.split(
      ' ',
    ),
};

/** It has no generator: its results are tables and diagrams. */
export const erdTarget = { fields: [diagramFields] };
