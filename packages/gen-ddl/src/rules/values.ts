/** What the parts of a rule are in the rows of a database. */
import type { Element, Member } from '@mdakit/model';
import type { Origin, Term } from '@mdakit/sql';
import { cases, flag, isTrue, nothing, notNull, number } from './logic';

/** One row of a table in a query, or the row that a check sees. */
export interface Row {
  /** The class whose table it is in. */
  readonly table: Element;
  column(origin: Origin): Term;
}

/** A number with a `divisor`, which is positive, is a fraction. So a division loses no digits. */
export interface Plain {
  readonly kind: 'plain';
  readonly term: Term;
  readonly divisor?: Term | undefined;
}

export interface Entity {
  readonly kind: 'entity';
  readonly class: Element;
  /** Null where it is absent. */
  readonly key: readonly Term[];
  readonly isPresent: Term;
  readonly row?: Row;
}

export interface Embedded {
  readonly kind: 'embedded';
  readonly class: Element;
  readonly isPresent: Term;
  part(member: Member): Value;
}

export type Value = Plain | Entity | Embedded;

/** Some items of a collection: one for each row of these tables that meets a condition. Without tables, at most one. */
export interface Branch {
  readonly from: readonly Term[];
  readonly where: Term;
  readonly item: Value;
  /** Sorts the items of all branches, and tells them apart. */
  readonly order: readonly Term[];
}

/** No SQL is known for a rule. Its message is a clause. */
export class Untranslatable extends Error {}

/** A rule can be a query, but no check. */
export class BeyondRow extends Untranslatable {}

/** Of any type. */
export const absent: Plain = { kind: 'plain', term: nothing };

export const plain = (term: Term): Plain => (term === nothing ? absent : { kind: 'plain', term });

export function termOf(value: Value): Term {
  if (value.kind !== 'plain') throw new Untranslatable('it takes an object for a plain value');
  return value.divisor && value.term !== nothing ? ['quotient', value.term, value.divisor] : value.term;
}

export const presenceOf = (value: Value): Term => (value.kind === 'plain' ? notNull(termOf(value)) : value.isPresent);

/** One value from several of a type, each column of it from theirs. */
export function merged(values: readonly Value[], combine: (terms: Term[]) => Term, type?: Element): Value {
  const shape = values.find((value) => value.kind !== 'plain');
  if (!shape) return plain(combine(values.map(termOf)));
  if (values.some((value) => value.kind !== shape.kind && value !== absent))
    throw new Untranslatable('it mixes objects that are stored in different ways');
  if (shape.kind === 'entity') {
    const key = shape.key.map((_, at) =>
      combine(values.map((one) => (one.kind === 'entity' && one.key[at]) || nothing)),
    );
    return { kind: 'entity', class: type ?? shape.class, key, isPresent: notNull(key[0] ?? nothing) };
  }
  const marks = values.map((value) => cases([presenceOf(value), number(1)]));
  const part = (member: Member): Value =>
    merged(
      values.map((value) => (value.kind === 'embedded' ? value.part(member) : absent)),
      combine,
    );
  return { kind: 'embedded', class: shape.class, isPresent: notNull(combine(marks)), part };
}

export const conditionOf = (value: Value): Term => isTrue(termOf(value));

export const truthValue = (condition: Term): Plain => plain(flag(condition));
