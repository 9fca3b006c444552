import { defineMessage } from '@mdakit/model';

export const schemaMissing = defineMessage<{ name: string }>(
  'warning',
  'openapi-schema-missing',
  ({ name }) => `The type "${name}" has no schema, so any value is allowed in its place.`,
  'Add it to the selection.',
);

export const routeTaken = defineMessage<{ route: string; used: string }>(
  'warning',
  'openapi-route-taken',
  ({ route, used }) => `Another operation has ${route}, so this one has ${used}.`,
  'Give one of them a tag "path" or "method".',
);

export const badRoute = defineMessage<{ cause: string }>(
  'error',
  'openapi-bad-route',
  ({ cause }) => `The operation has no route, because ${cause}.`,
  'Change its tag "path" or "method".',
);

export const badStatus = defineMessage<{ name: string; status: string }>(
  'error',
  'openapi-bad-status',
  ({ name, status }) => `The exception "${name}" has the status "${status}", which is no error of HTTP.`,
  'Give its tag "httpStatus" a number from 400 to 599.',
);
