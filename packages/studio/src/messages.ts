import { defineMessage } from '@mdakit/model';

export const cannotListen = defineMessage<{ port: number; cause: string }>(
  'error',
  'cannot-listen',
  ({ port, cause }) => `The studio cannot listen on port ${port}: ${cause}.`,
  'Choose another with --port, or leave it out to get a free one.',
);

export const modelMissing = defineMessage('error', 'model-missing', () => 'There is no such file.');

export const badRequest = defineMessage<{ cause: string }>(
  'error',
  'bad-request',
  ({ cause }) => `The studio does not understand this request: ${cause}.`,
);

export const unknownSource = defineMessage<{ name: string }>(
  'error',
  'unknown-source',
  ({ name }) => `"${name}" is not a source model of this project.`,
  'List it in mda.config.yaml, or name it when starting the studio.',
);

export const selectionGone = defineMessage(
  'error',
  'selection-gone',
  () => 'What was selected is no longer in the model.',
);

export const previewOutdated = defineMessage(
  'error',
  'preview-outdated',
  () => 'The project has changed since this preview, so nothing was written.',
  'Preview again.',
);

export const cannotShow = defineMessage(
  'error',
  'cannot-show',
  () => 'The studio cannot show this file: it is gone, very large, or no part of the project.',
  'Open it in your editor.',
);
