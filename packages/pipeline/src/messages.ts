import { defineMessage } from '@mdakit/model';
import { suggestion } from '@mdakit/template-engine';
import { listed } from '@mdakit/stages';

export const silencesNothing = defineMessage<{ entry: string; reason: string }>(
  'warning',
  'silences-nothing',
  ({ entry, reason }) => `"${entry}" under silence has no effect: ${reason}`,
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

export const outOfDate = defineMessage<{ paths: readonly string[] }>(
  'error',
  'out-of-date',
  ({ paths }) => `${paths.length === 1 ? '1 file is' : `${paths.length} files are`} out of date: ${listed(paths)}.`,
  'Run "mda run" and commit the result.',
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

export const propertyNotRead = defineMessage<{ name: string; known: readonly string[] }>(
  'warning',
  'property-not-read',
  (facts) => `Nothing reads the property "${facts.name}".${suggestion(facts)}`,
  'Correct it, or read it as a tag in a template of your own.',
);

export const projectTemplatesNotRun = defineMessage<{ type: string; language: string; isInCode: boolean }>(
  'warning',
  'project-templates-not-run',
  ({ type, language, isInCode }) =>
    `The project has templates of the type ${type}, which are not run: ${isInCode ? `mdakit prints ${language} without templates` : 'they have not been imported'}.`,
  'Import code templates with mda templates import. For the others, set options or edit the output, where edits are kept.',
);

export const layoutsNotRead = defineMessage<{ cause: string }>(
  'warning',
  'layouts-not-read',
  ({ cause }) => `This source cannot be read, so its diagrams are missing from those of the results. ${cause}`,
);
