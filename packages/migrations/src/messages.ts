import { defineMessage } from '@mdakit/model';

export const needsValues = defineMessage<{ column: string; isNew: boolean }>(
  'warning',
  'not-null-without-default',
  ({ column, isNew }) =>
    isNew
      ? `The new column "${column}" is not null and has no default, so the migration fails if the table has rows.`
      : `The column "${column}" becomes not null and has no default, so the migration fails if a row has no value.`,
  'Give the values with --fill, add an UPDATE at the marked place in the migration, or give the attribute an initial value.',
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

export const moveByHand = defineMessage<{ table: string; owner: string }>(
  'warning',
  'migration-step-by-hand',
  ({ table, owner }) =>
    `The migration leaves it to you to give the table "${table}" to ${owner}, which the product cannot do by a statement.`,
);

export const ruleTriedLate = defineMessage<{ name: string }>(
  'info',
  'rows-decide',
  ({ name }) => `Once the rows have their new values, the migration stops if some break the rule ${name}.`,
);

export const clauseByHand = defineMessage<{ subject: string; what: string }>(
  'warning',
  'migration-step-by-hand',
  ({ subject, what }) => `The migration leaves a step for "${subject}" to you: change ${what}.`,
);

export const statementByHand = defineMessage<{ subject: string; task: string }>(
  'warning',
  'migration-step-by-hand',
  ({ subject, task }) => `The migration leaves a step for ${subject} to you: ${task}.`,
);

export const timeZoneAssumed = defineMessage<{ canState: boolean }>(
  'warning',
  'time-zone-assumed',
  ({ canState }) =>
    `A time gains or loses its zone, and the migration takes times without one for UTC.${canState ? '' : ' This product cannot be told another.'}`,
  'If they are local times, write it again with --time-zone, such as --time-zone Europe/Berlin, or with --fill.',
);

export const wrongFill = defineMessage<{ target: string; cause: string }>(
  'error',
  'wrong-fill',
  ({ target, cause }) => `"${target}" cannot be filled: ${cause}.`,
  'Write --fill "table.column=expression" for a table that stays, or give statements with --sql.',
);
