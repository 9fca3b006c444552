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
  'If the member was renamed, write its new name there too. Until then, a migration drops the key or index.',
);

export const keyNotEnforced = defineMessage<{ stated: string; reason: string }>(
  'warning',
  'key-not-enforced',
  ({ stated, reason }) => `${stated} ${reason}.`,
);
