import { defineMessage } from '@mdakit/model';

const shown = (value: unknown): string => (value === undefined ? 'not set' : JSON.stringify(value));

export const editedOnBothBranches = defineMessage<{ property: string; ours: unknown; theirs: unknown }>(
  'error',
  'edited-on-both-branches',
  ({ property, ours, theirs }) =>
    `Two branches edited ${property} by hand: it is ${shown(ours)} on one and ${shown(theirs)} on the other.`,
  'Give it one value on both sides of the conflict in this file, and run again.',
);

export const conflictUnreadable = defineMessage(
  'error',
  'conflict-unreadable',
  () => 'One side of the merge conflict in this file is not JSON.',
  'Mend it, or keep one side and delete the marks.',
);

export const takenForHandEdit = defineMessage<{ property: string; value: unknown }>(
  'warning',
  'taken-for-hand-edit',
  ({ property, value }) =>
    `On one side of a merge conflict, ${property} is ${shown(value)}. That was not generated, so it stays as a hand edit.`,
  'Check that it is one.',
);
