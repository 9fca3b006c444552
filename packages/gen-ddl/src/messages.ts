import { defineMessage } from '@mdakit/model';

export const unknownProduct = defineMessage<{ product: string; known: readonly string[] }>(
  'error',
  'unknown-database',
  ({ product, known }) => `There is no DDL for the database "${product}", only for ${known.join(', ')}.`,
  'Convert the tables with: mda transform MODEL -t ddl --db PRODUCT --generate',
);

export const constraintLeftOut = defineMessage<{ name: string; reason: string }>(
  'warning',
  'constraint-left-out',
  ({ name, reason }) => `The constraint "${name}" is left out: ${reason}.`,
);

export const unknownCheckColumn = defineMessage<{ name: string; column: string }>(
  'warning',
  'unknown-check-column',
  ({ name, column }) => `The check "${name}" names "${column}", which is no column of its table.`,
  'If that column was renamed or removed, change the check too.',
);

export const tableWithoutColumns = defineMessage<{ column: string }>(
  'warning',
  'table-without-columns',
  ({ column }) => `The table has no column, so it gets one: "${column}".`,
);

export const typeAdjusted = defineMessage<{ column: string; from: string; to: string; reason: string }>(
  'warning',
  'column-type-adjusted',
  ({ column, from, to, reason }) => `The column "${column}" is ${to} instead of ${from}: ${reason}.`,
);

export const actionLeftOut = defineMessage<{ name: string; action: string; reason: string }>(
  'warning',
  'action-left-out',
  ({ name, action, reason }) => `The foreign key "${name}" goes without ${action}: ${reason}.`,
);

export const nullsCountAsEqual = defineMessage<{ name: string }>(
  'warning',
  'nulls-count-as-equal',
  ({ name }) =>
    `The unique key "${name}" takes rows that lack the same values for duplicates: the product has no other kind that a foreign key can refer to.`,
  'Make its columns required, or refer to the primary key.',
);

export const autoNumberLeftOut = defineMessage<{ column: string }>(
  'warning',
  'auto-number-left-out',
  ({ column }) =>
    `The column "${column}" is not auto-numbered: the product numbers one column of a table, MySQL only the first of a key.`,
);

export const cannotBeNumbered = defineMessage<{ column: string; reason: string }>(
  'warning',
  'auto-number-left-out',
  ({ column, reason }) => `The column "${column}" is not auto-numbered: ${reason}.`,
);

export const needsValues = defineMessage<{ column: string; isNew: boolean }>(
  'warning',
  'not-null-without-default',
  ({ column, isNew }) =>
    isNew
      ? `The new column "${column}" is not null and has no default, so the migration fails if the table has rows.`
      : `The column "${column}" becomes not null and has no default, so the migration fails if a row has no value.`,
  'Add an UPDATE at the marked place in the migration, or give the attribute an initial value.',
);

export const literalGone = defineMessage<{ column: string; values: readonly string[] }>(
  'warning',
  'literal-gone',
  ({ column, values }) =>
    `The column "${column}" loses the literal ${values.map((value) => `"${value}"`).join(', ')}. The migration fails if a row holds a value that is no longer allowed.`,
  'Change those rows first.',
);

export const stepByHand = defineMessage<{ column: string; task: string }>(
  'warning',
  'migration-step-by-hand',
  ({ column, task }) => `The migration leaves a step for the column "${column}" to you: ${task}.`,
);

export const newReference = defineMessage<{ columns: readonly string[]; table: string }>(
  'warning',
  'existing-values-referenced',
  ({ columns, table }) =>
    `The values in ${columns.join(', ')} now refer to "${table}". The migration fails on one that is not there, and takes one that is for that row.`,
  'Add the INSERT or UPDATE that makes them right to the migration.',
);

export const requiredCycle = defineMessage<{ tables: readonly string[] }>(
  'warning',
  'required-cycle',
  ({ tables }) =>
    `No first row can be inserted into ${tables.map((name) => `"${name}"`).join(', ')}: each requires a row of another, and the product cannot defer a foreign key.`,
  'Make one of the references optional, or switch the checks off while the first rows go in.',
);

export const rowsDecide = defineMessage<{ reason: string }>(
  'info',
  'rows-decide',
  ({ reason }) => `The migration checks the rows first, and stops without a change if this is so: ${reason}.`,
);

export const keysReplaced = defineMessage(
  'warning',
  'keys-replaced',
  () => 'The migration may give the rows of this table other keys. The references in the database follow.',
  'If the old keys are known outside the database, add a statement that saves them.',
);

export const notGenerated = defineMessage<string>(
  'warning',
  'not-generated',
  (what) => `The script leaves out ${what}.`,
);

export const sequenceImplied = defineMessage<{ name: string }>(
  'warning',
  'sequence-implied',
  ({ name }) => `A default takes its numbers from the sequence ${name}, which the model lacks. The script creates it.`,
);

export const moveByHand = defineMessage<{ table: string; owner: string }>(
  'warning',
  'migration-step-by-hand',
  ({ table, owner }) =>
    `The migration leaves it to you to give the table "${table}" to ${owner}, which the product cannot do by a statement.`,
);
