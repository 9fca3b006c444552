import { defineMessage } from '@mdakit/model';

export const ruleNotInCode = defineMessage<{ rule: string; target: string; cause: string }>(
  'warning',
  'rule-not-in-code',
  ({ rule, target, cause }) => `The rule "${rule}" is not enforced in ${target}, since ${cause}.`,
  'See to it in your own code. Then silence it in mda.config.yaml.',
);
