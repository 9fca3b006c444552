import { defineMessage } from '@mdakit/model';

export const listed = (names: readonly string[]): string =>
  names.slice(0, 12).join(', ') + (names.length > 12 ? ', ...' : '');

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

export const provenanceLost = defineMessage(
  'warning',
  'provenance-lost',
  () =>
    'The document does not say what it was made from, so deleted elements keep their results and a chain starts afresh.',
  'Hand its provenance on in your stage, put the stage in a flow, or give synchronize the source.',
);
