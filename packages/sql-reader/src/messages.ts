import { defineMessage } from '@mdakit/model';

export const statementNotRead = defineMessage<{ start: string; cause: string }>(
  'warning',
  'statement-not-read',
  ({ start, cause }) => `"${start}" is left out: ${cause}.`,
);

export const keptAsWritten = defineMessage<{ count: number; start: string }>(
  'info',
  'kept-as-written',
  ({ count, start }) =>
    `"${start}"${count === 1 ? ' is' : ` and ${count - 1} more are`} kept as written, without being understood.`,
);

export const notInModel = defineMessage<string>('info', 'not-in-model', (what) => `The model leaves out ${what}.`);

export const dialectAssumed = defineMessage<string>(
  'info',
  'dialect-assumed',
  (product) => `The file does not show which database it is for, and is read as ${product}.`,
  'Name the database with --db, or with "db" in the config.',
);

export const noTables = defineMessage<string>(
  'error',
  'not-a-model',
  (what) => `This is not a model that can be read: it is ${what} that creates no table.`,
);
