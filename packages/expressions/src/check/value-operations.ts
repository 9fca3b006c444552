/** The operations that follow a dot. */
import { isValueType, subtypesOf, type Element } from '@mdakit/model';
import { required } from '@mdakit/template-engine';
import { unsupported, wrong } from '../faults';
import { parsePattern } from '../patterns';
import type { Syntax } from '../syntax/syntax';
import type { Expression, Operator, Type } from '../tree';
import { booleanType, call, literal, test, textType, wholeType } from './build';
import type { Checker, Names } from './checker';
import { objectType } from './model-types';
import { binary, ordering } from './operators';

/** A call, with its receiver checked and its arguments as written. */
export interface Invocation {
  readonly checker: Checker;
  readonly of: Expression;
  readonly name: string;
  readonly variables: readonly string[];
  readonly given: readonly Syntax[];
  readonly names: Names;
  readonly at: number;
}

export type Operation = (invocation: Invocation) => Expression;

/** Its arguments, which must be so many. */
export function argumentsOf(
  { checker, name, given, names, at }: Invocation,
  count: number,
  wanted?: Type,
): Expression[] {
  if (given.length !== count) wrong(`"${name}" takes ${count} argument${count === 1 ? '' : 's'}.`, at);
  return given.map((one) => checker.check(one, names, wanted));
}

export const argumentOf = (invocation: Invocation, wanted?: Type): Expression =>
  required(argumentsOf(invocation, 1, wanted)[0]);

/** An operator of the tree, on a receiver of one of some kinds and arguments of one kind each. */
function plain(
  name: Operator,
  result: Type | undefined,
  receiver: Type['kind'][],
  ...kinds: Type['kind'][]
): Operation {
  return (invocation) => {
    const { checker, of, at } = invocation;
    const given = argumentsOf(invocation, kinds.length).map((one, position) =>
      checker.demand(one, kinds.slice(position, position + 1), at),
    );
    const type = result ?? given.reduce((shared, one) => checker.shared(shared, one.type, at), of.type);
    return call(name, type, checker.demand(of, receiver, at), ...given);
  };
}

const infix =
  (operator: string): Operation =>
  (invocation) =>
    binary(invocation.checker, operator, invocation.of, argumentOf(invocation, invocation.of.type), invocation.at);

const comparing =
  (name: Operator): Operation =>
  (invocation) =>
    ordering(invocation.checker, name, invocation.of, argumentOf(invocation, invocation.of.type), invocation.at);

const presence =
  (name: Operator, ofMany: Operator): Operation =>
  (invocation) =>
    test(invocation.of.type.kind === 'collection' ? ofMany : name, invocation.of, ...argumentsOf(invocation, 0));

function classIn({ checker, of, name, given, at }: Invocation): Element {
  const [written, other] = given;
  if (written?.kind !== 'name' || other) return wrong(`"${name}" takes the name of a class.`, at);
  const element =
    checker.typeNamed(written.path) ?? wrong(`The model has no class "${written.path.at(-1)?.text}".`, written.at);
  if (isValueType(element) || element.templateParameters || of.type.kind !== 'object')
    unsupported(`"${name}" with anything but plain classes`, at);
  checker.shared(of.type, objectType(element), written.at);
  return element;
}

const kindTest = (of: Expression, { guid }: Element): Expression => ({
  kind: 'isKindOf',
  of,
  element: guid,
  type: booleanType,
});

function substring(invocation: Invocation): Expression {
  const result = plain('substring', textType, ['text'], 'number', 'number')(invocation);
  const positions = result.kind === 'call' ? result.operands.slice(1) : [];
  if (positions.some(({ type }) => type.kind === 'number' && !type.isWhole))
    wrong('A position is a whole number.', invocation.at);
  return result;
}

export function matching(of: Expression, pattern: string, at: number): Expression {
  parsePattern(pattern, at);
  return test('matches', of, literal(textType, pattern));
}

const days: Type['kind'][] = ['date', 'datetime'];

export const valueOperations: Readonly<Record<string, Operation>> = {
  oclIsUndefined: presence('isAbsent', 'isEmpty'),
  oclIsInvalid: presence('isAbsent', 'isEmpty'),
  oclIsKindOf: (invocation) => kindTest(invocation.of, classIn(invocation)),
  oclIsTypeOf(invocation) {
    const { checker, of } = invocation;
    const element = classIn(invocation);
    return subtypesOf(checker.index, element).reduce(
      (all, heir) => test('and', all, test('not', kindTest(of, heir))),
      kindTest(of, element),
    );
  },
  oclAsType(invocation) {
    const element = classIn(invocation);
    return { kind: 'cast', of: invocation.of, element: element.guid, type: objectType(element) };
  },
  equals: infix('='),
  div: infix('div'),
  mod: infix('mod'),
  abs: plain('abs', undefined, ['number']),
  floor: plain('floor', wholeType, ['number']),
  round: plain('round', wholeType, ['number']),
  min: plain('smaller', undefined, ['number'], 'number'),
  max: plain('larger', undefined, ['number'], 'number'),
  size: plain('length', wholeType, ['text']),
  length: plain('length', wholeType, ['text']),
  concat: plain('concat', textType, ['text'], 'text'),
  substring,
  toUpper: plain('toUpper', textType, ['text']),
  toUpperCase: plain('toUpper', textType, ['text']),
  toLower: plain('toLower', textType, ['text']),
  toLowerCase: plain('toLower', textType, ['text']),
  startsWith: plain('startsWith', booleanType, ['text'], 'text'),
  endsWith: plain('endsWith', booleanType, ['text'], 'text'),
  contains: plain('containsText', booleanType, ['text'], 'text'),
  matches(invocation) {
    const { checker, of, given, at } = invocation;
    const pattern = checker.demand(argumentOf(invocation), ['text'], at);
    if (pattern.kind !== 'literal') return unsupported('A pattern that is not written out', at);
    return matching(checker.demand(of, ['text'], at), pattern.value, given[0]?.at ?? at);
  },
  isBefore: comparing('less'),
  before: comparing('less'),
  isAfter: comparing('greater'),
  after: comparing('greater'),
  year: plain('year', wholeType, days),
  month: plain('month', wholeType, days),
  day: plain('day', wholeType, days),
};
