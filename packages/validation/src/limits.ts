/** The lengths, digits and numbers of values that a member's declaration states, as rules. */
import { isUnion, tagValue, type Member } from '@mdakit/model';
import type { RuleSpelling } from './print';

export interface Limit {
  readonly name: string;
  readonly text: string;
  /** Its condition, for the code that reads the member. */
  condition(value: string, spelling: RuleSpelling): string;
}

const size = (stated: string | undefined): number | undefined =>
  /^[1-9]\d{0,8}$/.test(stated ?? '') ? Number(stated) : undefined;

function countOf({ name, multiplicity: { lower, upper } }: Member): Limit[] {
  const limit = (suffix: string, operator: string, sign: string, bound: number): Limit => ({
    name: `${name}.${suffix}`,
    text: `${name}->size() ${sign} ${bound}`,
    condition: (value, spelling) =>
      spelling.call(operator, spelling.call('size', value), spelling.number(String(bound))),
  });
  return [
    ...(lower > 0 ? [limit('minItems', 'atLeast', '>=', lower)] : []),
    ...(upper < Infinity ? [limit('maxItems', 'atMost', '<=', upper)] : []),
  ];
}

function ofEachValue(member: Member): Limit[] {
  const { name, attribute } = member;
  const type = attribute && tagValue(attribute, 'mda.commonType') === 'decimal' ? 'decimal' : (member.type ?? '');
  const [length, precision] = [size(attribute?.length), size(attribute?.precision)];
  if (length && /^str(ing)?$/i.test(type)) {
    const condition: Limit['condition'] = (value, spelling) =>
      spelling.call('atMost', spelling.call('length', value), String(length));
    return [{ name: `${name}.length`, text: `${name}.size() <= ${length}`, condition }];
  }
  if (!precision || !/(decimal|^number)$/i.test(type)) return [];
  const scale = size(attribute?.scale) ?? 0;
  const text = `${name} has at most ${precision} digits, ${scale} of them after the point`;
  return [
    {
      name: `${name}.digits`,
      text,
      condition: (value, spelling) => spelling.call('fits', value, String(precision), String(scale)),
    },
  ];
}

export function limitsOf(member: Member): Limit[] {
  if (member.multiplicity.upper <= 1) return ofEachValue(member);
  const forAll = (limit: Limit): Limit => ({
    ...limit,
    condition: (values, spelling) =>
      spelling.call('forAll', values, spelling.lambda('value', limit.condition('value', spelling))),
  });
  // Each alternative of a union but the chosen one is empty.
  const isAlternative = isUnion(member.owner);
  return [...(isAlternative ? [] : countOf(member)), ...ofEachValue(member).map(forAll)];
}
