import { stringLiteral } from '@mdakit/codegen';
import { memberResultOf, type EnforcementReader } from '@mdakit/expressions';
import { tagValue } from '@mdakit/model';

/** A generator leaves out, with a warning, what its language cannot read. */
export const enforcementInCode: EnforcementReader = (rule, result) => {
  const { element, linesOf, warnings } = result;
  const item = rule.kind === 'derivation' ? memberResultOf(rule, result) : element;
  const name =
    rule.kind === 'derivation'
      ? tagValue(item ?? {}, 'mda.derivation')
      : element.tags?.find((tag) => tag.name === 'mda.rule' && tag.value === rule.name)?.value;
  if (!item || name === undefined) return [];
  const refusal = warnings.find(({ code, message }) => code === 'rule-not-in-code' && message.includes(`"${name}"`));
  if (refusal) return [{ item, isEnforced: false, how: refusal.message }];
  if (rule.kind === 'derivation') return [{ item, isEnforced: true, how: 'Computed by the class' }];
  return linesOf(item).includes(stringLiteral(name)) ? [{ item, isEnforced: true, how: 'Checked by the class' }] : [];
};
