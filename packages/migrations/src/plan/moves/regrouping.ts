/** Members that have gone into a value or a new class, or come out of one. */
import { groupBy } from '@mdakit/model';
import type { Table } from '@mdakit/sql';
import { type Classes, type Slot, type Storage, type Value } from '@mdakit/storage';
import { overlap } from './class-sets';
import { endsWithName, nameOf } from './sources';

/** A member of a value or of a class. */
export interface Field {
  readonly member: string;
  readonly value: Value;
}

export type Match<From extends Field, To extends Field> = readonly [from: From, to: To];

const fieldsOf = (value: Value | undefined): Field[] =>
  value?.kind === 'record' ? [...value.fields].map(([member, field]) => ({ member, value: field })) : [];

function isOfOneKind(left: Value, right: Value): boolean {
  return left.kind === 'reference' && right.kind === 'reference'
    ? overlap(left.classes, right.classes)
    : left.kind === right.kind;
}

const signs: readonly ((left: Field, right: Field) => boolean)[] = [
  (left, right) => nameOf(left.value) === nameOf(right.value),
  (left, right) => left.member === right.member,
  (left, right) => endsWithName(left.value, right.value) || endsWithName(right.value, left.value),
];

/** Those that fit each other and nothing else, by the surest sign first. */
export function matching<From extends Field, To extends Field>(
  olds: readonly From[],
  news: readonly To[],
): Match<From, To>[] {
  const matches: Match<From, To>[] = [];
  for (const sign of signs) {
    const fits = (from: From, to: To): boolean => isOfOneKind(from.value, to.value) && sign(from, to);
    const froms = olds.filter((one) => matches.every(([from]) => from !== one));
    const tos = news.filter((one) => matches.every(([, to]) => to !== one));
    for (const from of froms) {
      const [to, rival] = tos.filter((one) => fits(from, one));
      if (to && !rival && froms.every((other) => other === from || !fits(other, to))) matches.push([from, to]);
    }
  }
  return matches;
}

const singlesOf = ({ slots }: Storage): Slot[] => slots.filter(({ isRow }) => !isRow);

/** The members of one schema that the other does not have for the same classes, by their tables. */
export function unmatchedIn(storage: Storage, other: Storage): Map<Table, Slot[]> {
  const others = groupBy(other.slots, ({ member }) => member);
  const isMatched = ({ member, owner }: Slot): boolean =>
    (others.get(member) ?? []).some((one) =>
      [one.owner, one.value].some((end) => end.kind === 'reference' && overlap(end.classes, owner.classes)),
    );
  return groupBy(
    singlesOf(storage).filter((slot) => !isMatched(slot)),
    ({ table }) => table,
  );
}

const slotsOf = (storage: Storage, classes: Classes): Slot[] =>
  singlesOf(storage).filter(({ owner }) => overlap(owner.classes, classes));

/** What a member of the new schema holds, and its old self in a table does not. */
function newFieldsOf({ value }: Slot, was: Slot | undefined, old: Storage, now: Storage): Field[] {
  if (value.kind === 'reference')
    return was?.value.kind === 'reference' || overlap(value.classes, old.classes)
      ? []
      : slotsOf(now, value.classes).filter((one) => !fieldsOf(was?.value).some(({ member }) => member === one.member));
  return was && was.value.kind !== 'record'
    ? []
    : fieldsOf(value).filter(({ member }) => !fieldsOf(was?.value).some((one) => one.member === member));
}

class Regrouping {
  readonly slots: Set<Slot>;
  readonly #gone: Map<Table, Slot[]>;
  readonly #come: Slot[];

  constructor(
    private readonly old: Storage,
    private readonly now: Storage,
  ) {
    this.slots = new Set(old.slots);
    this.#gone = unmatchedIn(old, now);
    this.#come = [...unmatchedIn(now, old).values()].flat();
  }

  #inTable(table: Table, member: string): Slot | undefined {
    return [...this.slots].find((one) => one.table === table && one.member === member && !one.isRow);
  }

  /** Plain members that are now the fields of a value, or of a new class that their owner refers to. */
  gather(): void {
    for (const [table, gone] of this.#gone) {
      const [{ owner } = { owner: undefined }] = gone;
      if (!owner) continue;
      const holders = slotsOf(this.now, owner.classes).filter(({ value }) => value.kind !== 'plain');
      const distinct = [...new Map(holders.map((one) => [one.member, one])).values()];
      const fields = distinct.flatMap((holder) =>
        newFieldsOf(holder, this.#inTable(table, holder.member), this.old, this.now).map((field) => ({
          ...field,
          holder,
        })),
      );
      for (const [member, matches] of groupBy(matching(gone, fields), ([, { holder }]) => holder.member)) {
        const was = this.#inTable(table, member);
        const known = fieldsOf(was?.value).map((one) => [one.member, one.value] as const);
        const value = {
          kind: 'record',
          fields: new Map([...known, ...matches.map(([from, to]) => [to.member, from.value] as const)]),
        } as const;
        for (const replaced of [was, ...matches.map(([from]) => from)]) if (replaced) this.slots.delete(replaced);
        this.slots.add({ member, table, owner, value, isRow: false, extras: new Map() });
      }
    }
  }

  /** The fields of an embedded value that are now members of its owner. */
  scatter(): void {
    if (this.#come.length === 0) return;
    const staying = new Set(
      this.now.slots.flatMap(({ member, value }) => fieldsOf(value).map((one) => member + one.member)),
    );
    const referring = new Set(
      this.now.slots.flatMap(({ member, value }) => (value.kind === 'reference' ? member : [])),
    );
    for (const [table, holders] of groupBy(
      singlesOf(this.old).filter(({ value }) => value.kind === 'record'),
      (one) => one.table,
    )) {
      const fields = holders.flatMap((holder) =>
        fieldsOf(holder.value).flatMap((field) =>
          staying.has(holder.member + field.member) || referring.has(holder.member) ? [] : { ...field, holder },
        ),
      );
      const come = this.#come.filter(({ owner }) => holders.some((one) => overlap(one.owner.classes, owner.classes)));
      const distinct = [...new Map(come.map((one) => [one.member, one])).values()];
      for (const [{ holder, value }, { member }] of matching(fields, distinct))
        this.slots.add({ member, table, owner: holder.owner, value, isRow: false, extras: new Map() });
    }
  }
}

/** The old storage, with its members grouped as the new one has them. The rest of the planning then sees no regrouping. */
export function regrouped(old: Storage, now: Storage): Storage {
  const regrouping = new Regrouping(old, now);
  regrouping.gather();
  regrouping.scatter();
  return { ...old, slots: [...regrouping.slots] };
}
