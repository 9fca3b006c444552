import { defineMessage } from '@mdakit/model';

export const outputFailed = defineMessage<{ cause: string }>(
  'error',
  'write-failed',
  ({ cause }) => `The file cannot be written: ${cause}.`,
);

export const overwritesSource = defineMessage(
  'error',
  'overwrites-source',
  () => 'This is the source model, which is only ever read.',
);

export const wrongUsage = defineMessage<{ cause: string }>('error', 'usage', ({ cause }) => cause);
