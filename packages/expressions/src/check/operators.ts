/** The operators that stand between two values. */
import { isDerived, purposeOf, subtypesOf } from '@mdakit/model';
import { isMarkedAsValue } from '@mdakit/storage';
import { unsupported } from '../faults';
import type { Expression, Operator, Type } from '../tree';
import { call, isWhole, itemOf, realType, test, textType, wholeType } from './build';
import type { Checker } from './checker';

// prettier-ignore
const orderings: Readonly<Record<string, Operator>> = { '<': 'less', '<=': 'atMost', '>': 'greater', '>=': 'atLeast' };
const arithmetic: Readonly<Record<string, Operator>> = { '+': 'plus', '-': 'minus', '*': 'times' };

export const orderedKinds: readonly Type['kind'][] = ['number', 'date', 'time', 'datetime', 'instant'];

/** Whether two objects of a type are equal when their members are, as those of a data type. */
export function isComparedByContent(checker: Checker, type: Type): boolean {
  const element = type.kind === 'object' ? checker.elementOf(type) : undefined;
  return element !== undefined && (purposeOf(element) === 'union' || isMarkedAsValue(element));
}

/** What to compare in place of a value: of a data type, its members. */
export function comparable(
  checker: Checker,
  value: Expression,
  at: number,
  around: readonly string[] = [],
): Expression {
  const element = checker.elementOf(value.type);
  if (value.type.kind === 'collection' && isComparedByContent(checker, value.type.item))
    unsupported('Comparing collections of values that have members', at);
  if (!element || !isComparedByContent(checker, value.type)) return value;
  if (around.includes(element.guid) || subtypesOf(checker.index, element).length > 0)
    unsupported(`Comparing values of "${element.name}", which has heirs or holds itself,`, at);
  const members = new Map(
    checker
      .membersIn(value.type)
      .toReversed()
      .map((member) => [member.name, member]),
  );
  const parts = [...members.values()]
    .toReversed()
    .filter((member) => !isDerived(member) && !member.attribute?.static && member.link?.navigable !== false)
    .map((member) => comparable(checker, checker.read(value, member, at), at, [...around, element.guid]));
  if (parts.some(({ type }) => type.kind === 'collection' || type.kind === 'unknown'))
    unsupported(`Comparing values of "${element.name}", which holds a collection or a value of an unknown type,`, at);
  return call('content', { kind: 'other' }, value, ...parts);
}

export function equality(
  checker: Checker,
  isEqual: boolean,
  left: Expression,
  right: Expression,
  at: number,
): Expression {
  const [present] = [left, right].filter(({ type }) => type.kind !== 'absent');
  if (left.type.kind === 'absent' || right.type.kind === 'absent') {
    const [absence, presence]: [Operator, Operator] =
      present?.type.kind === 'collection' ? ['isEmpty', 'notEmpty'] : ['isAbsent', 'isPresent'];
    return test(isEqual ? absence : presence, present ?? left);
  }
  if (checker.shared(left.type, right.type, at).kind === 'collection') unsupported('Comparing two collections', at);
  return test(isEqual ? 'equal' : 'differs', comparable(checker, left, at), comparable(checker, right, at));
}

export function ordering(
  checker: Checker,
  name: Operator,
  left: Expression,
  right: Expression,
  at: number,
): Expression {
  const type = checker.shared(left.type, right.type, at);
  if (type.kind === 'text' || type.kind === 'enumeration')
    unsupported(`An order of ${type.kind}s, on which databases and languages differ,`, at);
  return test(name, checker.demand(left, orderedKinds, at), checker.demand(right, orderedKinds, at));
}

function dateArithmetic(
  checker: Checker,
  operator: string,
  left: Expression,
  right: Expression,
  at: number,
): Expression {
  if (operator === '-' && right.type.kind === 'date') return call('daysBetween', wholeType, right, left);
  if (!isWhole(checker.demand(right, ['number'], at).type)) unsupported('Adding a part of a day', at);
  const days =
    operator === '+' ? right : call('minus', wholeType, { kind: 'literal', type: wholeType, value: '0' }, right);
  return call('plusDays', left.type, left, days);
}

export function binary(
  checker: Checker,
  operator: string,
  left: Expression,
  right: Expression,
  at: number,
): Expression {
  const both = (kind: Type['kind']): Expression[] => [left, right].map((one) => checker.demand(one, [kind], at));
  if (operator === '=' || operator === '<>') return equality(checker, operator === '=', left, right, at);
  const [order, sum] = [orderings[operator], arithmetic[operator]];
  if (order) return ordering(checker, order, left, right, at);
  if (operator === '+' && left.type.kind === 'text') return call('concat', textType, ...both('text'));
  if (/^[+-]$/.test(operator) && left.type.kind === 'date') return dateArithmetic(checker, operator, left, right, at);
  if (sum && /^(time|datetime|instant)$/.test(left.type.kind)) unsupported('Arithmetic on times', at);
  if (sum) return call(sum, [left, right].every(({ type }) => isWhole(type)) ? wholeType : realType, ...both('number'));
  if (operator === '/') return call('divide', realType, ...both('number'));
  if (operator !== 'div' && operator !== 'mod') return test(operator as Operator, ...both('boolean'));
  if (!both('number').every(({ type }) => isWhole(itemOf(type)))) unsupported(`"${operator}" of fractions`, at);
  return call(operator, wholeType, left, right);
}
