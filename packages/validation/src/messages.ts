import { defineMessage } from '@mdakit/model';

export const ruleNotInCode = defineMessage<{ rule: string; target: string; cause: string }>(
  'warning',
  'rule-not-in-code',
  ({ rule, target, cause }) => `The rule "${rule}" is not enforced in ${target}, since ${cause}.`,
  'See to it in your own code. Then silence it in mda.config.yaml.',
);

export const ruleDamaged = defineMessage<{ rule: string; tag: string }>(
  'error',
  'rule-damaged',
  ({ rule, tag }) => `The notes of the tag ${tag} for "${rule}" do not hold a checked rule.`,
  'Restore the tag in models/, and change the rule in the source model.',
);
