import { defineMessage } from '@mdakit/model';

export const editConflict = defineMessage<{ cause: string }>(
  'warning',
  'merge-conflict',
  ({ cause }) => `The file is left as it is, because ${cause}.`,
  'Undo the edit or make it agree with the model, and run again. Deleting the file generates it afresh.',
);

export const unparsableEdit = defineMessage(
  'warning',
  'merge-unparsable',
  () => 'The file is left as it is, because it has a syntax error here.',
  'Mend the syntax and run again.',
);

export const unreadableMember = defineMessage<{ name: string }>(
  'warning',
  'merge-unparsable',
  ({ name }) =>
    `The file is left as it is, because the model has changed "${name}", whose declaration cannot be read here.`,
  'Mend the syntax, or write this declaration in an older form for one run.',
);

export const unparsableGenerated = defineMessage(
  'warning',
  'merge-unparsable',
  () => 'The file is left as it is, because the code generated for it has a syntax error in this line.',
  'Check the code, headers and default values that the model gives this type.',
);

export const unwritableText = defineMessage<{ character: string }>(
  'warning',
  'merge-encoding',
  ({ character }) => `The file is left as it is, because its encoding has no "${character}".`,
  'Save the file as UTF-8 and run again.',
);

export const memberKept = defineMessage<{ name: string; used: boolean }>(
  'warning',
  'merge-member-kept',
  ({ name, used }) =>
    `"${name}" has left the model, and stays because ${used ? 'hand-written code uses it' : 'it was edited'}.`,
  'It counts as hand-written from now on. Delete it if it is no longer wanted.',
);

export const commentOrphaned = defineMessage<string>(
  'warning',
  'merge-comment-orphaned',
  (item) => `${item} has left the model, and your comment on it now stands beside something else.`,
  'Move or delete the comment.',
);

export const needsEdit = defineMessage<{ name: string; cause: string }>(
  'warning',
  'merge-needs-edit',
  ({ name, cause }) => `The changes of the model are merged, and this line needs an edit: "${name}" ${cause}.`,
  'Edit the code so that it compiles again. Until then each run repeats this, and "mda run --check" fails.',
);

export const moveHeldUp = defineMessage<{ name: string; other: string }>(
  'warning',
  'merge-conflict',
  ({ name, other }) =>
    `The file is left as it is, because your code of "${name}" moves between it and ${other}, which has to be left.`,
  'Settle the warning about that file, and run again.',
);

export const unknownSyntax = defineMessage<{ name: string }>(
  'warning',
  'merge-unknown-syntax',
  ({ name }) => `No extension describes the syntax "${name}", so the file is merged line by line.`,
);

export const parameterGone = defineMessage<{ name: string }>(
  'warning',
  'merge-parameter-gone',
  ({ name }) => `The parameter "${name}" has left the model, and hand-written code still uses it.`,
);

export const editedParameterGone = defineMessage<{ text: string }>(
  'warning',
  'merge-parameter-gone',
  ({ text }) => `A parameter has left the model, and with it what was written on it by hand: ${text}.`,
);

export const useNotFollowed = defineMessage<{ name: string; lines: readonly number[] }>(
  'warning',
  'merge-use-unclear',
  ({ name, lines }) =>
    `The model has renamed "${name}". The name stays in line ${lines.join(', ')}, where nothing shows what it means.`,
  'Rename it there if it means that one.',
);

export const oldNameInUse = defineMessage<{ name: string; now: string; lines: readonly number[] }>(
  'warning',
  'old-name-in-use',
  ({ name, now, lines }) =>
    `"${name}" is now "${now}". This file of yours has the old name in line ${lines.join(', ')}.`,
  'Rename it there. mdakit changes only the files that it generated, and says this once.',
);

export const oldNameMaybeInUse = defineMessage<{ name: string; lines: readonly number[] }>(
  'warning',
  'old-name-in-use',
  ({ name, lines }) => `The model has renamed "${name}". This file of yours may mean it in line ${lines.join(', ')}.`,
  'Rename it there if it does. mdakit changes only the files that it generated, and says this once.',
);

export const parameterGuessed = defineMessage<{ name: string; renamed: string }>(
  'warning',
  'merge-parameter-guessed',
  ({ name, renamed }) => `The parameter "${name}" is taken to have become "${renamed}", also in the hand-written body.`,
  'Several parameters changed at once: check that the body still means what it should.',
);

export const nestedTooDeeply = defineMessage(
  'warning',
  'merge-unparsable',
  () => 'The file is left as it is, because its code is nested too deeply to be compared.',
);

export const commentKept = defineMessage(
  'warning',
  'merge-comment-kept',
  () => 'This comment was changed both by hand and in the model. The edit stays.',
);
