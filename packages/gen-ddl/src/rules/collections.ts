/** What can be asked of a collection, whose items are rows in one branch or in several. */
import type { Element } from '@mdakit/model';
import { termsIn, textsOf, type Term } from '@mdakit/sql';
import {
  always,
  and,
  apply,
  cases,
  coalesce,
  definitely,
  is,
  never,
  nothing,
  notNull,
  number,
  or,
  test,
} from './logic';
import { merged, termOf, type Branch, type Value } from './values';

/** Each call gives rows with aliases of their own, so that a collection can be joined with itself. */
export type Items = () => Branch[];

function query(name: string, { from, where }: Pick<Branch, 'from' | 'where'>, ...results: Term[]): Term {
  return [name, ['tables', ...from], where, ...results];
}

export const narrowed = (branches: readonly Branch[], condition: (branch: Branch) => Term): Branch[] =>
  branches
    .map((branch) => ({ ...branch, where: and(branch.where, condition(branch)) }))
    .filter(({ where }) => !is(definitely(where), never));

export function exists(branches: readonly Branch[]): Term {
  return or(...branches.map((one) => (one.from.length > 0 ? query('exists', one) : definitely(one.where))));
}

const total = (terms: readonly Term[]): Term =>
  terms.length > 0 ? terms.reduce((sum, term) => apply('plus', sum, term)) : number(0);

export function countOf(branches: readonly Branch[]): Term {
  const count = (one: Branch): Term =>
    one.from.length > 0 ? query('count', one) : coalesce([cases([one.where, number(1)]), number(0)]);
  return total(branches.map(count));
}

/** SQL gives an aggregate to the outer query unless it reads a row of its own. */
function aggregate(name: string, branch: Branch, term: Term): Term {
  if (branch.from.length === 0 || is(term, nothing)) return cases([branch.where, term]);
  const aliases = branch.from.map((table) => textsOf(table)[0]);
  const isOwn = (column: Term): boolean => aliases.includes(textsOf(column)[0]);
  const own = termsIn(['order', ...branch.order], 'column').findLast(isOwn);
  const isTied = name === 'pick' || !own || termsIn(term, 'column').some(isOwn);
  return query(name, branch, isTied ? term : cases([notNull(own), term]));
}

export const sumOf = (branches: readonly Branch[]): Term =>
  total(branches.map((one) => coalesce([aggregate('sum', one, termOf(one.item)), number(0)])));

/** `isBetter` compares two values. */
export function extremeOf(
  name: 'min' | 'max',
  branches: readonly Branch[],
  isBetter: (a: Term, b: Term) => Term,
): Term {
  const each = branches.map((one) => aggregate(name, one, termOf(one.item)));
  const bestOf = (terms: readonly Term[]): Term => {
    if (terms.length < 2) return terms[0] ?? nothing;
    const [left, right] = [bestOf(terms.slice(0, terms.length >> 1)), bestOf(terms.slice(terms.length >> 1))];
    return coalesce([cases([isBetter(left, right), left]), right, left]);
  };
  return bestOf(each);
}

/** The item of branches that have at most one between them. */
export function onlyOf(branches: readonly Branch[], type?: Element): Value {
  const combine = (terms: Term[]): Term =>
    coalesce(branches.map((one, at) => aggregate('pick', one, terms[at] ?? nothing)));
  return merged(
    branches.map(({ item }) => item),
    combine,
    type,
  );
}

export function precedes([first, ...rest]: readonly Term[], [other, ...others]: readonly Term[]): Term {
  if (!first || !other) return never;
  if (first[0] === 'number' && other[0] === 'number') {
    const difference = Number(textsOf(first)[0]) - Number(textsOf(other)[0]);
    return difference === 0 ? precedes(rest, others) : difference < 0 ? always : never;
  }
  return or(test('less', first, other), and(test('equal', first, other), precedes(rest, others)));
}

/** The items that come before one, and meet a condition. */
export const before = (items: Items, { order }: Branch, condition: (item: Value) => Term = () => always): Branch[] =>
  narrowed(items(), (other) => and(precedes(other.order, order), condition(other.item)));

/** Positions count from 1. */
export const itemAt = (items: Items, position: Term): Branch[] =>
  narrowed(items(), (one) => test('equal', apply('plus', countOf(before(items, one)), number(1)), position));

/** The items of each item. */
export function flattened(branches: readonly Branch[], itemsOf: (item: Value) => Branch[]): Branch[] {
  return branches.flatMap((outer) =>
    itemsOf(outer.item).map((inner) => ({
      from: [...outer.from, ...inner.from],
      where: and(outer.where, inner.where),
      item: inner.item,
      order: [...outer.order, ...inner.order],
    })),
  );
}
