import { defineMessage } from '@mdakit/model';
import { suggestion } from '@mdakit/template-engine';

export const unknownKeyMember = defineMessage<{
  stated: string;
  owner: string;
  name: string;
  known: readonly string[];
}>(
  'warning',
  'unknown-key-member',
  (facts) => `${facts.stated} is left out, since "${facts.owner}" has no member "${facts.name}".${suggestion(facts)}`,
  'Correct the name before the next migration, which would drop a key or index that the table has.',
);

export const keyUsesOldName = defineMessage<{ stated: string; name: string; now: string }>(
  'warning',
  'key-uses-old-name',
  ({ stated, name, now }) => `${stated} still says "${name}", which is now "${now}". It is read as that.`,
  'Write the new name there.',
);

export const keyNotEnforced = defineMessage<{ stated: string; reason: string }>(
  'warning',
  'key-not-enforced',
  ({ stated, reason }) => `${stated} ${reason}.`,
);
