import { defineMessage } from '@mdakit/model';

const listed = (names: readonly string[]): string => names.slice(0, 12).join(', ') + (names.length > 12 ? ', ...' : '');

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

export const silencesNothing = defineMessage<{ entry: string; reason: string }>(
  'warning',
  'silences-nothing',
  ({ entry, reason }) => `"${entry}" under silence has no effect: ${reason}`,
);

export const newerFormat = defineMessage<{ found: number; known: number }>(
  'error',
  'newer-format',
  ({ found, known }) => `This file has format ${found}, and this mdakit knows format ${known}.`,
  'Upgrade mdakit.',
);

export const invalidSettings = defineMessage<{ cause: string }>('error', 'invalid-config', ({ cause }) => cause);

export const noConfig = defineMessage(
  'error',
  'no-config',
  () => 'The project has no mda.config.yaml that names a model.',
  'Write one with: mda init MODEL',
);

export const configExists = defineMessage(
  'error',
  'config-exists',
  () => 'The project has a config already, which is left as it is.',
);

export const extensionFailed = defineMessage<{ cause: string }>(
  'error',
  'extension-failed',
  ({ cause }) => `An extension failed: ${cause}`,
);

export const unknownTransformation = defineMessage<{ name: string; known: readonly string[] }>(
  'error',
  'unknown-transformation',
  ({ name, known }) => `There is no transformation "${name}". There are: ${known.join(', ')}.`,
);

export const invalidOption = defineMessage<{ option: string; value: string; values: readonly string[] }>(
  'error',
  'invalid-option',
  ({ option, value, values }) => `"${value}" is not a value of ${option}. It takes: ${values.join(', ')}.`,
);

export const unknownOption = defineMessage<{ option: string; known: readonly string[] }>(
  'warning',
  'unknown-option',
  ({ option, known }) =>
    `No transformation of this run has the option "${option}". They have: ${known.join(', ') || 'none'}.`,
);

export const badTemplateFile = defineMessage<{ cause: string }>('error', 'template-file', ({ cause }) => cause);

export const notFound = defineMessage<{ what: string; name: string; near: readonly string[] }>(
  'error',
  'not-found',
  ({ what, name, near }) => `There is no ${what} "${name}".${near.length > 0 ? ` Similar: ${listed(near)}.` : ''}`,
);

export const ambiguous = defineMessage<{ name: string; paths: readonly string[] }>(
  'error',
  'ambiguous-name',
  ({ name, paths }) => `"${name}" can mean ${listed(paths)}.`,
  'Give the dotted path or the GUID.',
);

export const nothingToTransform = (
  severity: 'error' | 'warning',
): ReturnType<typeof defineMessage<{ name: string; expects: string; holds: string }>> =>
  defineMessage(
    severity,
    'nothing-to-transform',
    ({ name, expects, holds }) => `${name} found nothing to transform. It expects ${expects}, and was given ${holds}.`,
  );

export const chainCycle = defineMessage<{ names: readonly string[] }>(
  'error',
  'chain-cycle',
  ({ names }) =>
    `These transformations were run on each other's results, so --chain would not end: ${names.join(' -> ')}.`,
  'Name the steps instead, as in -t java:junit.',
);

export const nothingToGenerate = defineMessage<{ generators: readonly string[] }>(
  'error',
  'nothing-to-generate',
  ({ generators }) =>
    `The model holds nothing for the generators (${generators.join(', ')}): no table, schema or class with a language.`,
  'Transform it first: mda transform MODEL -t NAME --generate',
);

export const pathTaken = defineMessage<{ other: string }>(
  'error',
  'path-taken',
  ({ other }) => `Two generated files would have this path; the other comes from ${other}.`,
  'Change a filename in the model, or the option "folder" of one transformation.',
);

export const pathOutside = defineMessage<{ generator: string }>(
  'error',
  'path-outside',
  ({ generator }) => `The generator ${generator} gave a path outside its folder, or in one that mdakit reads itself.`,
);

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

export const invalidOutput = defineMessage<{ output: string; cause: string }>(
  'error',
  'invalid-output',
  ({ output, cause }) => `The output "${output}" cannot be used, because ${cause}.`,
);

export const folderLeaves = defineMessage<{ folder: string }>(
  'error',
  'folder-leaves-generated',
  ({ folder }) => `The folder "${folder}" is not below generated/.`,
  'To write into an application, give the transformation an output instead: "output: PATH" in the config, or ' +
    '--output NAME=PATH. --option folder= forgets a remembered folder.',
);

export const editedFileStays = defineMessage(
  'warning',
  'edited-file-stays',
  () => 'What this file was generated from is gone, but it was edited, so it stays.',
  'Delete it when you no longer need it.',
);

export const outOfDate = defineMessage<{ paths: readonly string[] }>(
  'error',
  'out-of-date',
  ({ paths }) => `${paths.length === 1 ? '1 file is' : `${paths.length} files are`} out of date: ${listed(paths)}.`,
  'Run "mda run" and commit the result.',
);

export const probableRename = defineMessage<{ from: string; to: string; command: string }>(
  'error',
  'probable-rename',
  ({ from, to, command }) =>
    `${from} is gone and ${to} is new, which looks like a rename. If it is one, run: ${command}`,
  'If it is not, run again with --prune.',
);

export const renameNotNeeded = defineMessage<{ name: string }>(
  'error',
  'rename-not-needed',
  ({ name }) => `"${name}" comes from a format with ids, where a rename is followed without being recorded.`,
);

export const nameInUse = defineMessage<{ name: string }>(
  'error',
  'name-in-use',
  ({ name }) => `There is a "${name}" in the same place already.`,
);

export const emptyProject = defineMessage(
  'error',
  'empty-project',
  () => 'The project has no result models yet.',
  'Name a model file, or run mda transform first.',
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

export const referredTooEarly = defineMessage<{ name: string; namespace: string }>(
  'warning',
  'referred-too-early',
  ({ name, namespace }) => `${name} refers to results of ${namespace} that were made after it had run.`,
  'Run again, and put what is referred to first.',
);

export const leaderMissing = defineMessage<{ name: string; leader: string; as: string | undefined; hasRun: boolean }>(
  'error',
  'nothing-to-follow',
  ({ name, leader, as, hasRun }) =>
    `${name} reads the results of ${leader}${as ? ` as "${as}"` : ''}, ${hasRun ? 'which were not made for it' : 'and there are none'}.`,
  'Run the two together, as in -t ddl,jpa. The option "follows" names a use that has a name under "as".',
);

export const cutShort = defineMessage(
  'error',
  'source-cut-short',
  () => 'This file has no proper end, and lacks parts that it had in the last run.',
  'Save the whole of it. With --prune, what it lacks is removed.',
);

export const noGenerator = defineMessage<{ language: string | undefined; isDatabase: boolean; count: number }>(
  'warning',
  'no-generator',
  ({ language, isDatabase, count }) =>
    `${count} ${count === 1 ? 'element is' : 'elements are'} not generated: ${
      language === undefined
        ? 'no language is stated'
        : `there is no generator for the ${isDatabase ? 'database' : 'language'} ${language}`
    }.`,
  'A transformation gives such elements another: mda transform MODEL -t NAME --generate',
);

export const unexpected = defineMessage<{ cause: string }>(
  'error',
  'unexpected',
  ({ cause }) => `Something unforeseen went wrong: ${cause}`,
  'This is a fault in mdakit or in an extension. Run again with MDA_DEBUG=1 to see where.',
);

export const outOfMemory = defineMessage<{ cause: string }>(
  'error',
  'out-of-memory',
  ({ cause }) => `There is not enough memory for this run: ${cause}`,
  'Raise the limit, or select fewer packages. NODE_OPTIONS=--max-old-space-size=4096 gives Node 4 GB. Under ulimit -v, ' +
    'NODE_OPTIONS=--disable-wasm-trap-handler keeps it from reserving address space that it does not use.',
);
