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
