import { defineMessage } from '@mdakit/model';

export const noTables = defineMessage(
  'error',
  'no-tables',
  () => 'The project has no tables to migrate.',
  'Run the ddl transformation first: mda transform MODEL -t ddl',
);

export const nameMissing = defineMessage(
  'error',
  'migration-name-missing',
  () => 'A migration needs a name with a letter or digit in it.',
  'Give it one: mda migrate --name add_due_date',
);

export const destructiveStep = defineMessage<{ loss: string }>(
  'error',
  'destructive-migration',
  ({ loss }) => `The migration would ${loss}, which can lose data.`,
  'If that is meant, add --allow-destructive. If something was renamed in a format without ids, say so with mda rename.',
);

export const lossAhead = defineMessage<{ loss: string }>(
  'warning',
  'destructive-step',
  ({ loss }) => `The migration will ${loss}, which can lose data.`,
);

export const snapshotLost = defineMessage(
  'error',
  'schema-snapshot-missing',
  () => 'This folder has migrations, but .mda/migrations/ does not say which schema they lead to.',
  'Restore .mda/migrations/ from version control. If the migrations give the tables that are in models/ now, record that: mda migrate --baseline',
);

export const effectLost = defineMessage(
  'error',
  'migration-record-missing',
  () => 'mdakit wrote this migration, but .mda/migrations/ does not say what it does.',
  'Restore .mda/migrations/ from version control. If the migrations give the tables that are in models/ now, record that: mda migrate --baseline',
);

export const migrationLost = defineMessage<{ record: string }>(
  'error',
  'migration-missing',
  ({ record }) =>
    `This migration is missing or has lost its last line, and the next would build on it. Its record is ${record}.`,
  'Restore it. To write it anew instead, take its record back too: delete it, or restore it as it was before. SQL that was added by hand is not written anew.',
);

export const migrationWithdrawn = defineMessage(
  'warning',
  'migration-withdrawn',
  () => 'This migration of a merged branch was deleted, so its changes count as not made.',
  'If a database has had it, restore it. SQL that was added to it by hand is not written anew: copy that from version control.',
);

export const migrationMisfit = defineMessage<{ other: string }>(
  'error',
  'migration-misfit',
  ({ other }) => `This migration was written on a branch that lacked ${other}, and would be wrong after that.`,
  'Move it out of the folder, with any later ones that mdakit wrote on its branch, and run mda migrate: it writes their changes to the tables anew. Then carry over any SQL that was added by hand.',
);

export const migrationEdited = defineMessage<{ changes: string }>(
  'warning',
  'migration-edited',
  ({ changes }) => `This migration was changed by hand, and mda migrate does not write that anew:${changes}`,
  'Make the same changes in the migration that takes its place, with the names that the tables have there.',
);

export const migrationOutOfOrder = defineMessage<{ other: string }>(
  'error',
  'migration-out-of-order',
  ({ other }) => `This migration builds on ${other}, which does not come before it.`,
  'Give it a higher number than that one.',
);

export const migrationTwice = defineMessage<{ other: string }>(
  'error',
  'migration-twice',
  ({ other }) => `This file is marked as the same migration as ${other}.`,
  'Keep one, with all SQL that was added to either by hand. If this is a migration of your own, delete its line "-- mdakit migration".',
);

export const conflictInMigration = defineMessage(
  'error',
  'conflict-in-migration',
  () => 'Two branches each wrote a migration of this name.',
  "Keep the one that databases have had, and run mda migrate: it writes the other's changes to the tables anew. Then carry over any SQL that was added to that one by hand.",
);

export const migrationNeeded = defineMessage(
  'error',
  'migration-needed',
  () => 'The tables have changed since the last migration.',
  'Run "mda migrate --name NAME" and commit the result.',
);

export const resultsStale = defineMessage(
  'error',
  'results-stale',
  () => 'The model, the config or a template has changed since models/ was written.',
  'Run "mda run", or "mda transform" again, first.',
);

export const productChanged = defineMessage<{ from: string; to: string }>(
  'error',
  'database-changed',
  ({ from, to }) => `These migrations are for ${from}, but the tables are now for ${to}.`,
  'Move them out of the folder to start again, or keep both databases by naming one with "as" in the config.',
);

export const schemaGone = defineMessage<{ name: string }>(
  'warning',
  'schema-gone',
  ({ name }) => `The schema "${name}" is no longer in models/. Its migrations are left as they are.`,
  'Delete this file to forget it.',
);

export const versionTwice = defineMessage<{ other: string; free: bigint }>(
  'error',
  'migration-version-twice',
  ({ other, free }) => `This migration has the same version as ${other}. The next free one is ${free}.`,
  'Give that number to the one that no database has had yet.',
);

export const notAMigration = defineMessage(
  'warning',
  'not-a-migration',
  () => 'This file is not run, since it is not named as a migration.',
  'Name it V<number>__<title>.sql, with two underscores, and keep it in the folder of the migrations itself.',
);
