import { defineMessage } from '@mdakit/model';

export const fileUnreadable = defineMessage<{ cause: string }>(
  'error',
  'file-unreadable',
  ({ cause }) => `The file cannot be read: ${cause}.`,
);

export const writeFailed = defineMessage<{ cause: string }>(
  'error',
  'write-failed',
  ({ cause }) => `Nothing was written: ${cause}.`,
);

export const commitUnfinished = defineMessage<{ cause: string }>(
  'error',
  'commit-unfinished',
  ({ cause }) => `The run's files are saved but not all in place: ${cause}.`,
  'Remove the cause. The next command in this project puts the rest in place.',
);

export const commitRecovered = defineMessage('info', 'commit-recovered', () => 'An interrupted run was completed.');

export const editedSinceInterruption = defineMessage(
  'warning',
  'edited-since-interruption',
  () =>
    'This file was edited after a run was interrupted. It stays; what the run would have written is beside it, ending in .new.',
);

export const changedDuringRun = defineMessage(
  'error',
  'changed-during-run',
  () => 'This file changed during the run, so nothing was written.',
  'Run again.',
);

export const projectBusy = defineMessage<{ pid: number }>(
  'error',
  'project-busy',
  ({ pid }) => `Another run (process ${pid}) is still working in this project.`,
  'Wait for it. If there is no such run, delete this lock file.',
);

export const stateDamaged = defineMessage<{ cause: string }>(
  'error',
  'state-damaged',
  ({ cause }) => `This file of .mda/ is damaged: ${cause}.`,
  'Restore it from version control. Deleting it loses no hand edit, but changes can then no longer be merged into edited files.',
);

export const editedFileStays = defineMessage(
  'warning',
  'edited-file-stays',
  () => 'What this file was generated from is gone, but it was edited, so it stays.',
  'Delete it when you no longer need it.',
);
