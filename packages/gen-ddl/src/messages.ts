import { defineMessage } from '@mdakit/model';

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

export const requiredCycle = defineMessage<{ tables: readonly string[] }>(
  'warning',
  'required-cycle',
  ({ tables }) =>
    `No first row can be inserted into ${tables.map((name) => `"${name}"`).join(', ')}: each requires a row of another, and the product cannot defer a foreign key.`,
  'Make one of the references optional, or switch the checks off while the first rows go in.',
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

export const ruleNotChecked = defineMessage<{ rule: string; reason: string; isListed: boolean }>(
  'warning',
  'rule-not-in-database',
  ({ rule, reason, isListed }) =>
    `The database does not enforce the rule "${rule}": ${reason}.${isListed ? ' A query in rules.sql lists the rows that break it.' : ''}`,
  'Have the generated code, or your own, check it before saving.',
);
