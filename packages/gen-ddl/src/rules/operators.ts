/** The operators on plain values, as terms. */
import type { Operator, Type } from '@mdakit/expressions';
import { textsOf, type Term } from '@mdakit/sql';
import { and, apply, cases, isTrue, not, nothing, number, or, test } from './logic';
import { added, chosen, compared, divided, floored, magnitude, multiplied, nonZero, widened } from './numbers';
import { matching } from './patterns';
import { absent, plain, termOf, truthValue, type Plain } from './values';

export interface Operand extends Plain {
  readonly type: Type;
}

/** As a product has to compare it. */
export function comparable(value: Plain, { kind }: Type): Plain {
  if (kind === 'text') return plain(apply('exact', value.term));
  return /^(time|datetime|instant)$/.test(kind) ? plain(apply('moment', value.term)) : value;
}

const isWhole = ({ type }: Operand): boolean => type.kind === 'number' && type.isWhole;
const wide = (operand: Operand): Plain => (isWhole(operand) ? widened(operand) : operand);
const sameText = (left: Term, right: Term): Term => test('equal', apply('exact', left), apply('exact', right));
const lengthOf = (text: Term): Term =>
  text[0] === 'text' ? number([...textsOf(text).join('')].length) : apply('length', text);

type Operation = (first: Operand, second: Operand, third: Operand) => Plain;

const logic =
  (join: (left: Term, right: Term) => Term): Operation =>
  (left, right) =>
    truthValue(join(isTrue(left.term), isTrue(right.term)));

const ordering =
  (name: string): Operation =>
  (left, right) =>
    truthValue(compared(name, comparable(left, left.type), comparable(right, right.type)));

const direct =
  (name: string, count = 1): Operation =>
  (...operands) =>
    plain(apply(name, ...operands.slice(0, count).map(termOf)));

const remainder =
  (name: string): Operation =>
  (left, right) =>
    plain(apply(name, wide(left).term, nonZero(wide(right).term)));

function substring({ term: text }: Operand, first: Operand, last: Operand): Plain {
  const isWithin = and(
    test('atLeast', first.term, number(1)),
    test('atMost', first.term, last.term),
    test('atMost', last.term, lengthOf(text)),
  );
  const length = apply('plus', apply('minus', last.term, first.term), number(1));
  return plain(cases([isWithin, apply('substring', text, first.term, length)]));
}

function endsWith({ term: text }: Operand, { term: end }: Operand): Plain {
  const start = apply('plus', apply('minus', lengthOf(text), lengthOf(end)), number(1));
  const isEnd = sameText(apply('substring', text, start, lengthOf(end)), end);
  return truthValue(and(test('atLeast', lengthOf(text), lengthOf(end)), isEnd));
}

export const plainOperations: Readonly<Partial<Record<Operator, Operation>>> = {
  and: logic(and),
  or: logic(or),
  xor: logic((left, right) => or(and(left, not(right)), and(not(left), right))),
  implies: logic((left, right) => or(not(left), right)),
  not: logic(not),
  less: ordering('less'),
  atMost: ordering('atMost'),
  greater: ordering('greater'),
  atLeast: ordering('atLeast'),

  plus: (left, right) => added('plus', wide(left), wide(right)),
  minus: (left, right) => added('minus', wide(left), wide(right)),
  times: (left, right) => multiplied(wide(left), wide(right)),
  divide: (left, right) => divided(wide(left), wide(right)),
  div: remainder('div'),
  mod: remainder('mod'),
  abs: (value) => magnitude(wide(value)),
  floor: (value) => (isWhole(value) ? value : floored(value)),
  round: (value) => (isWhole(value) ? value : floored(added('plus', value, plain(number(0.5))))),
  smaller: (left, right) => chosen(compared('atMost', left, right), left, right),
  larger: (left, right) => chosen(compared('atLeast', left, right), left, right),

  length: ({ term }) => plain(lengthOf(term)),
  concat: direct('concat', 2),
  substring,
  toUpper: direct('toUpper'),
  toLower: direct('toLower'),
  startsWith: ({ term: text }, { term: start }) =>
    truthValue(sameText(apply('substring', text, number(1), lengthOf(start)), start)),
  endsWith,
  containsText: (text, part) => truthValue(test('containsText', text.term, part.term)),
  matches: (text, { term }) => (term === nothing ? absent : truthValue(matching(text.term, textsOf(term).join('')))),

  plusDays: direct('plusDays', 2),
  daysBetween: direct('daysBetween', 2),
  year: direct('year'),
  month: direct('month'),
  day: direct('day'),
};
