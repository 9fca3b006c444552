import { defineMessage } from '@mdakit/model';

const recordMayBeLost =
  'If .mda/ was lost, restore it from version control; or move the file away, run again and copy your edits back.';

export const foreignFile = defineMessage(
  'warning',
  'foreign-file',
  () => 'A generated file belongs here, and .mda/ has no record of the file that is in its place. It is left as it is.',
  `${recordMayBeLost} If this is a file of yours, move it away.`,
);

export const fileInTheWay = defineMessage(
  'error',
  'file-in-the-way',
  () => 'A generated file belongs here, and .mda/ has no record of the file that is in its place. Nothing was written.',
  `${recordMayBeLost} If this is a file of yours, move or rename it, exclude the element, or choose another output.`,
);

export const linkReplaced = defineMessage<{ now: string }>(
  'warning',
  'link-replaced',
  ({ now }) => `This was a symbolic link. Its code is now in the plain file ${now}, and its target stays as it was.`,
  'Move the new file to where the link led, and link to it again.',
);

export const conflictInCode = defineMessage(
  'error',
  'conflict-in-code',
  () => 'Two branches changed these lines, and hand-written code is among them.',
  'Resolve the conflict, keeping what was written by hand, and run again. The generated parts are then put right.',
);

export const mixedWithMerge = defineMessage(
  'warning',
  'edit-beside-merge',
  () => 'A hand edit stands here in the place of what one of two merged branches generated. It stays as it is.',
  'Check that nothing is missing.',
);
