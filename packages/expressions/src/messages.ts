import { defineMessage } from '@mdakit/model';

interface Faulty {
  readonly rule: string;
  readonly cause: string;
}

export const ruleWrong = defineMessage<Faulty>(
  'error',
  'rule-wrong',
  ({ rule, cause }) => `The rule "${rule}" is wrong. ${cause}`,
);

export const ruleNotEnforced = defineMessage<Faulty>(
  'warning',
  'rule-not-enforced',
  ({ rule, cause }) => `The rule "${rule}" is only documentation. ${cause}`,
  'See docs/rules.md for what a rule can say, or see to it in your own code.',
);

export const ruleIsProse = defineMessage(
  'warning',
  'rule-is-prose',
  () => 'A constraint in prose is only documentation.',
  'To have it enforced, write it in OCL.',
);

export const ruleUsesOldName = defineMessage<{ rule: string; name: string; now: string }>(
  'warning',
  'rule-uses-old-name',
  ({ rule, name, now }) => `The rule "${rule}" still says "${name}", which is now "${now}". It is read as that.`,
  'Write the new name in the rule.',
);
