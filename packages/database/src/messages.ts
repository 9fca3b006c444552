import { defineMessage } from '@mdakit/model';

export const badUrl = defineMessage<{ cause: string }>(
  'error',
  'invalid-url',
  ({ cause }) => `The database's URL is not valid: ${cause}.`,
  'Write postgresql://USER:PASSWORD@HOST:PORT/DATABASE, the same with mysql://, or sqlite:PATH.',
);

export const parameterIgnored = defineMessage<{ name: string | undefined }>(
  'warning',
  'url-parameter-ignored',
  ({ name }) => `The URL's parameter ${name ?? 'beside the password'} is not known, and has no effect.`,
);

export const cannotConnect = defineMessage<{ place: string; cause: string }>(
  'error',
  'cannot-connect',
  ({ place, cause }) => `Cannot connect to ${place}: ${cause}.`,
);

export const queryFailed = defineMessage<{ name: string; cause: string }>(
  'error',
  'database-error',
  ({ name, cause }) => `The database ${name} answers: ${cause}.`,
);

export const notRead = defineMessage<{ what: string }>(
  'warning',
  'catalogue-not-read',
  ({ what }) => `The database's ${what} is not read.`,
  'If a new database needs it, create it in a migration of your own.',
);

export const urlMissing = defineMessage(
  'error',
  'url-missing',
  () => 'No database is named.',
  'Give its URL with --url, or in the variable DATABASE_URL: sqlite:shop.db, postgresql://… or mysql://…',
);

export const noMigrations = defineMessage(
  'error',
  'no-migrations',
  () => 'The project has no migrations yet.',
  'Write the first: mda migrate --name initial',
);

export const otherProduct = defineMessage<{ dialect: string; written: string }>(
  'error',
  'other-product',
  ({ dialect, written }) => `The URL is one of ${dialect}, but the migrations are written for ${written}.`,
  'Name a database of that product. To change the product, move the migrations out of their folder, transform with --db, and migrate again.',
);

export const schemaUnclear = defineMessage<{ names: string }>(
  'error',
  'schema-unclear',
  ({ names }) => `Say with --schema which of the project's schemas this database holds: ${names}.`,
);

export const managedByFlyway = defineMessage<{ name: string }>(
  'error',
  'managed-by-flyway',
  ({ name }) => `Flyway manages the database ${name}: it has the table flyway_schema_history.`,
  'Go on running the migrations with Flyway. To leave it, drop or rename that table, and say which is the last that has run: mda db apply --baseline VERSION',
);

export const historyUnknown = defineMessage<{ name: string; likeness: string }>(
  'error',
  'database-not-empty',
  ({ name, likeness }) =>
    `The database ${name} has tables, but no record of the migrations that it has had. ${likeness}`,
  'Say which is the last that it has, or 0 for none: mda db apply --baseline VERSION. To start a project from this database instead, use mda import.',
);

export const baselineDiffers = defineMessage<{ count: number; first: string }>(
  'warning',
  'baseline-differs',
  ({ count, first }) =>
    `The database is taken for the baseline, but differs from it in ${count} of its details. ${first}`,
  'mda db diff lists them all.',
);

export const unknownVersion = defineMessage<{ version: string }>(
  'error',
  'unknown-version',
  ({ version }) => `No migration has the version ${version}.`,
  'mda db status lists them. The version of V3__add_note.sql is 3.',
);

export const migrationChanged = defineMessage<{ version: string }>(
  'error',
  'migration-changed',
  ({ version }) => `The migration ${version} has been changed since it ran on this database.`,
  'Restore the file, and put the change into a new migration. If the database fits the file as it is now, say so: mda db apply --baseline VERSION',
);

export const migrationGone = defineMessage<{ version: string }>(
  'error',
  'applied-migration-missing',
  ({ version }) =>
    `The database has had the migration ${version}, whose file is gone. The pending ones were written without it.`,
  'Restore the file, or merge the branch that has it. If you have undone it in the database, have it forgotten: mda db apply --baseline VERSION',
);

export const databaseAhead = defineMessage(
  'warning',
  'database-ahead',
  () => 'The database has had this migration, but the project has no such file.',
  'Another branch or a later version of the project may have it.',
);

export const migrationLate = defineMessage(
  'error',
  'migration-late',
  () => 'The database lacks this migration, but has had one with a higher version.',
  'If it does not depend on that order, run it with mda db apply --out-of-order.',
);

export const clientCommand = defineMessage<{ command: string }>(
  'error',
  'client-command',
  ({ command }) => `${command} is no SQL, but a command of the database's own client. Nothing was run.`,
  'Write the SQL that it stands for.',
);

export const migrationFailed = defineMessage<{ cause: string; leftover: string }>(
  'error',
  'migration-failed',
  ({ cause, leftover }) =>
    `${cause}.\nThe database has all the migrations before this one, and nothing of this one.${leftover}`,
  'Mend the cause, in the rows or in the file, and run mda db apply again.',
);

export const migrationHalfDone = defineMessage<{ cause: string; leftover: string; line: number }>(
  'error',
  'migration-half-done',
  ({ cause, leftover, line }) =>
    `${cause}.\nThe database has all the migrations before this one, and what stands before line ${line} of this one.${leftover}`,
  'Mend the cause, in the rows or in the rest of the file, and go on from there: mda db apply --resume',
);

export const connectionLost = defineMessage<{ cause: string }>(
  'error',
  'connection-lost',
  ({ cause }) => `The connection was lost during this migration: ${cause}.`,
  'mda db status says how far it has come.',
);

export const migrationStopped = defineMessage<{ line: number; version: string }>(
  'error',
  'migration-unfinished',
  ({ line, version }) =>
    `The migration ${version} is unfinished: what stands before line ${line} has run, and the rest has not.`,
  'Go on from there with mda db apply --resume. If you have undone that part, use --resume 1; if you have run the rest yourself, --baseline VERSION.',
);

export const migrationInterrupted = defineMessage<{ line: number; onward: string }>(
  'error',
  'migration-interrupted',
  ({ line, onward }) =>
    `This migration was interrupted at line ${line}. What stands before has run. See whether this statement has too: if so, go on with mda db apply ${onward}, and if not, with mda db apply --resume ${line}.`,
);

export const unfinishedAndChanged = defineMessage<{ count: number; version: string }>(
  'error',
  'unfinished-migration-changed',
  ({ count, version }) =>
    `The migration ${version} stopped after ${count} of its statements, and those have been changed since.`,
  'Say at which line it is to go on: mda db apply --resume LINE. If the database has all of it, use --baseline VERSION.',
);

export const noStatementThere = defineMessage<{ line: number }>(
  'error',
  'no-statement-there',
  ({ line }) => `No statement of this migration starts at line ${line}.`,
);
