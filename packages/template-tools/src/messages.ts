import { defineMessage } from '@mdakit/model';

export const noSuchTemplate = defineMessage<{ label: string; transformation: string; known: readonly string[] }>(
  'error',
  'unknown-template',
  ({ label, transformation, known }) => `${transformation} has no template "${label}". It has: ${known.join(', ')}.`,
  'A new custom template is named <Kind>__<Name>, such as Attribute__Accessors.',
);

export const badName = defineMessage<{ name: string; rule: string }>(
  'error',
  'invalid-name',
  ({ name, rule }) => `"${name}" cannot be used: ${rule}.`,
);

export const transformationExists = defineMessage<{ name: string }>(
  'error',
  'transformation-exists',
  ({ name }) => `There is a transformation "${name}" already.`,
  'Choose another name, or change that one with: mda templates override',
);

export const alreadyOverridden = defineMessage(
  'error',
  'already-overridden',
  () => 'The project has this template already, and it is left as it is.',
  'Edit it, or remove it first with: mda templates reset',
);

export const notOverridden = defineMessage<{ what: string }>(
  'info',
  'not-overridden',
  ({ what }) => `The project does not modify ${what}, so there is nothing to reset.`,
);

export const notTranslated = defineMessage<{ label: string; start: string }>(
  'warning',
  'template-not-translated',
  ({ label, start }) =>
    `${label} is written in the other language and is not translated. The new file starts ${start}.`,
);

export const copyKept = defineMessage<{ copy: string }>(
  'warning',
  'template-replaced',
  ({ copy }) => `What this file held is kept as ${copy}.`,
);

export const changedSinceRead = defineMessage(
  'error',
  'template-changed',
  () => 'The template has changed since it was read, so nothing was saved.',
  'Read it again, and repeat the edit.',
);

export const nothingToImport = defineMessage<{ holds: readonly string[] }>(
  'error',
  'nothing-to-import',
  ({ holds }) =>
    `The file holds no transformation templates and no datatypes that are new${holds.length > 0 ? `, only: ${holds.join(', ')}` : ''}.`,
  'Enterprise Architect stores only the templates that were changed. Export those that end in _Transform_Template as reference data.',
);

export const onlyDatatypes = defineMessage(
  'warning',
  'no-transformations',
  () => 'The file holds no transformation templates, only datatypes.',
  'Enterprise Architect stores only the templates that were changed.',
);

export const notInFile = defineMessage<{ name: string; known: readonly string[] }>(
  'error',
  'not-found',
  ({ name, known }) => `The file has no transformation "${name}". It has: ${known.join(', ') || 'none'}.`,
);

export const rowsPassedOver = defineMessage<{ type: string; rows: number; what: string }>(
  'info',
  'not-a-transformation',
  ({ type, rows, what }) => `${type} (${rows} ${rows === 1 ? 'row' : 'rows'}) is left out: ${what}.`,
);

export const datatypesPassedOver = defineMessage<{ product: string; types: readonly string[] }>(
  'info',
  'datatypes-known',
  ({ product, types }) => `The type table of ${product} stays as it is for: ${types.join(', ')}.`,
  'To change what a type becomes, map it under "types" in mda.config.yaml.',
);

export const nothingToExport = defineMessage<{ what: string }>(
  'error',
  'nothing-to-export',
  ({ what }) => `${what} has no .ctf template, and Enterprise Architect cannot run Handlebars.`,
);

export const notExported = defineMessage(
  'warning',
  'template-not-exported',
  () => 'This template is left out, since Enterprise Architect cannot run Handlebars.',
);

export const extensionGuessed = defineMessage<{ language: string; extension: string }>(
  'warning',
  'extension-guessed',
  ({ language, extension }) => `The file does not say how ${language}'s files end, so they get ${extension}.`,
  'Set "extension" in the transformation.json of the imported set.',
);
