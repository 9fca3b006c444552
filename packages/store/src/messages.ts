import { defineMessage } from '@mdakit/model';

export const newerFormat = defineMessage<{ found: number; known: number }>(
  'error',
  'newer-format',
  ({ found, known }) => `This file has format ${found}, and this mdakit knows format ${known}.`,
  'Upgrade mdakit.',
);

export const probableRename = defineMessage<{ from: string; to: string; command: string }>(
  'error',
  'probable-rename',
  ({ from, to, command }) =>
    `${from} is gone and ${to} is new, which looks like a rename. If it is one, run: ${command}`,
  'If it is not, run again with --prune.',
);

export const sameSourceName = defineMessage(
  'error',
  'sources-alike',
  () =>
    'Another model of this run has the same file name, or mostly the same classes, so each would remove the results of the other.',
  'Give the files different names, whatever their folders and extensions, and their classes different packages.',
);

export const sharedElement = defineMessage<{ name: string; other: string }>(
  'error',
  'element-in-two-sources',
  ({ name, other }) => `"${name}" is in the model "${other}" too, so each would overwrite the results of the other.`,
  'Put the two in different packages, or join the files with !include. If the other model is no longer used, run once with --prune.',
);

export const sourceReplaced = defineMessage(
  'warning',
  'source-replaced',
  () =>
    'This model has no class in common with the one of its file name that was last transformed here, whose results are removed.',
  'If they are two models, give one another file name and transform both again.',
);

export const cutShort = defineMessage(
  'error',
  'source-cut-short',
  () => 'This file has no proper end, and lacks parts that it had in the last run.',
  'Save the whole of it. With --prune, what it lacks is removed.',
);
