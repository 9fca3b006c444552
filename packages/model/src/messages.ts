import { defineMessage } from './diagnostics';

export const generalizationCycle = defineMessage<{ names: readonly string[] }>(
  'error',
  'generalization-cycle',
  ({ names }) => `These classes inherit from each other in a circle: ${[...names, names[0]].join(' -> ')}.`,
  'Remove one of the generalizations.',
);

export const outsideEnd = defineMessage<{ kind: string; other: string }>(
  'warning',
  'end-outside-model',
  ({ kind, other }) => `Its ${kind.toLowerCase()} with ${other} is left out, since that element is not in the model.`,
  'Export the package that holds the other element too.',
);

export const listed = (names: readonly string[]): string => names.join(', ').replace(/, (?!.*, )/, ' and ');

export const factNotCarried = defineMessage<{ targets: readonly string[]; what: string; instead?: string | undefined }>(
  'warning',
  'not-carried',
  ({ targets, what, instead }) =>
    `${listed(targets)} ${targets.length > 1 ? 'do' : 'does'} not carry ${what}${instead ? `: ${instead}` : ''}.`,
  'See to it in your own code. Then silence it in mda.config.yaml.',
);

export const inheritanceTooDeep = defineMessage<{ limit: number }>(
  'error',
  'inheritance-too-deep',
  ({ limit }) => `It has more than ${limit} levels of bases above it, which is the limit.`,
  'Flatten the hierarchy.',
);
