/** What the rules of a model demand of the rows of a class: its own, those of its values, and unique keys without a constraint. */
import { memberRead, rulesOf, within, type Expression, type Rule } from '@mdakit/expressions';
import { isUnion, superclassOf, type Element, type Member } from '@mdakit/model';
import type { Term } from '@mdakit/sql';
import {
  classOf,
  isCollection,
  isEmbedded,
  lineageOf,
  perRun,
  placedIndexesOf,
  scopeOfMember,
  storedMembersOf,
  type TableIndex,
} from '@mdakit/storage';
import type { Run } from '@mdakit/template-engine';
import { exists, narrowed } from './collections';
import { always, and, not, or, test } from './logic';
import type { Translator } from './translate';
import { BeyondRow, presenceOf, termOf, type Entity, type Value } from './values';

export interface Demand {
  /** Stays the same when a class or a member is renamed. */
  readonly id: string;
  /** Within its class: `cooling`, or `price.amount.min` for a rule of a value. */
  readonly name: string;
  readonly text: string;
  /** That it is not enforced has been said. */
  readonly isReported?: boolean;
  /** What must not be false of an object or value. */
  holds(translator: Translator, self: Value): Term;
  /** Where it is about each value of a collection by itself: that member, and what must not be false of a value. */
  readonly ofItems?: { readonly member: Member; holds(translator: Translator, item: Value): Term } | undefined;
}

function itemDemandOf(run: Run, condition: Expression): Demand['ofItems'] {
  if (condition.kind !== 'iterate' || condition.name !== 'forAll') return undefined;
  const { of, variable, body } = condition;
  if (of.kind !== 'member' || of.of.kind !== 'self' || [...within(body)].some(({ kind }) => kind === 'self'))
    return undefined;
  const self = (): never => {
    throw new BeyondRow('it reads other rows');
  };
  return {
    member: memberRead(run.index, of),
    holds: (translator, item) => translator.condition(body, { self, variables: new Map([[variable.name, item]]) }),
  };
}

const demandOf = (run: Run, { id, name, text, condition }: Rule): Demand => ({
  id,
  name,
  text,
  holds: (translator, self) => translator.condition(condition, { self: () => self }),
  ofItems: itemDemandOf(run, condition),
});

/** A rule of a value, as one of what has that value. */
function throughMember(run: Run, element: Element, member: Member, inner: Demand): Demand {
  const named = { id: `${member.id} ${inner.id}`, name: `${member.name}.${inner.name}`, text: inner.text };
  if (isCollection(run, scopeOfMember(run, element, member))) {
    const holds = (translator: Translator, self: Value): Term =>
      not(exists(narrowed(translator.itemsOf(self, member), ({ item }) => not(inner.holds(translator, item)))));
    return { ...named, holds, ofItems: { member, holds: inner.holds } };
  }
  const mayLack = member.multiplicity.lower === 0 || isUnion(member.owner) || run.option('notNull') === 'keys';
  return {
    ...named,
    holds(translator, self) {
      const value = translator.read(self, member);
      return or(not(mayLack ? presenceOf(value) : always), inner.holds(translator, value));
    },
  };
}

/** As a unique constraint compares them. */
function areEqual(run: Run, translator: Translator, left: Value, right: Value): Term {
  if (left.kind === 'entity' && right.kind === 'entity') return translator.rows.areSame(left, right);
  if (left.kind !== 'embedded') return test('equal', termOf(left), termOf(right));
  const parts = storedMembersOf(run, left.class);
  return and(...parts.map((part) => areEqual(run, translator, left.part(part), translator.read(right, part))));
}

function uniquenessOf(run: Run, { owner, paths }: TableIndex): Demand {
  const names = paths.map((path) => path.map(({ name }) => name).join('.'));
  return {
    id: `unique ${paths.map((path) => path.map(({ id }) => id).join('.')).join(' ')}`,
    name: `unique(${names.join(', ')})`,
    text: `No two objects have the same ${names.join(', ')}`,
    isReported: true,
    holds(translator, self) {
      const valuesOf = (object: Value): Value[] =>
        paths.map((path) => path.reduce((at, one) => translator.read(at, one), object));
      const repeats = (other: Entity): Term => {
        const theirs = valuesOf(other);
        const equalities = valuesOf(self).map((one, at) => areEqual(run, translator, one, theirs[at] ?? one));
        return and(not(areEqual(run, translator, self, other)), ...equalities);
      };
      const others = translator.rows
        .objectsOf(owner)
        .map((one) => ({ ...one, where: and(one.where, repeats(one.item)) }));
      return not(exists(narrowed(others, () => always)));
    },
  };
}

/** The class, and the bases without a table whose members it stores. */
function ruleOwnersOf(run: Run, element: Element): Element[] {
  const owners = [element];
  let base = superclassOf(run.index, element);
  for (
    ;
    base && !owners.includes(base) && !lineageOf(run, element).includes(base);
    base = superclassOf(run.index, base)
  )
    owners.unshift(base);
  return owners;
}

/** Those that a class has and its base with a table has not. A value's collection is seen to where its table is made. */
export const demandsOf: (run: Run, element: Element) => readonly Demand[] = perRun((run, element) => {
  const own = ruleOwnersOf(run, element).flatMap((owner) => rulesOf(run, owner).map((rule) => demandOf(run, rule)));
  const members = run.option('values') === 'embedded' ? storedMembersOf(run, element) : [];
  const ofValues = members.flatMap((member) => {
    const type = classOf(run, scopeOfMember(run, element, member));
    const inner = type && isEmbedded(run, type) ? demandsOf(run, type) : [];
    const hasTable = ({ ofItems }: Demand): boolean =>
      type !== undefined && storedMembersOf(run, type).some(({ id }) => id === ofItems?.member.id);
    return inner.filter((demand) => !hasTable(demand)).map((demand) => throughMember(run, element, member, demand));
  });
  const loose = isEmbedded(run, element) ? [] : placedIndexesOf(run, element).filter(({ isLoose }) => isLoose);
  return [...own, ...ofValues, ...loose.map((index) => uniquenessOf(run, index))];
});
