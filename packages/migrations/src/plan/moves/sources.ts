/** Finds where the old schema has the values for each slot of the new one. */
import { append, foldName, getOrAdd } from '@mdakit/model';
import { keysOf, type Column, type Table } from '@mdakit/sql';
import { columnsOf, hasRole, roleNameOf, type Reference, type Slot, type Storage, type Value } from '@mdakit/storage';
import { overlap } from './class-sets';

/** An old slot, seen from the side that owns the new one. */
export interface Source {
  readonly slot: Slot;
  readonly owner: Reference;
  readonly value: Value;
  readonly isReversed: boolean;
  /** For a member that has moved across a one-to-one association: the way from its new owner to the old. */
  readonly via?: Source;
}

export const asStored = (slot: Slot): Source => ({ slot, owner: slot.owner, value: slot.value, isReversed: false });

export function turned({ slot, owner, value, isReversed }: Source): Source[] {
  return value.kind === 'reference' ? [{ slot, owner: value, value: owner, isReversed: !isReversed }] : [];
}

/** Whether no two rows of a table can agree in these columns. */
export function isUniqueIn(table: Table, columns: readonly Column[]): boolean {
  const isEnforced = (key: ReturnType<typeof keysOf>[number]): boolean =>
    !table.indexes.includes(key) || !!key.isUnique;
  return keysOf(table).some(
    (key) => isEnforced(key) && key.columns.every((id) => columns.some((one) => one.id === id)),
  );
}

const sidesOf = (slot: Slot): Source[] => [asStored(slot), ...turned(asStored(slot))];

/** The name of a member, without the name of the key that a reference may have at its end. */
export function nameOf(value: Value): string {
  const name = foldName(columnsOf(value)[0]?.name ?? '');
  const endings = value.kind === 'reference' ? [foldName(value.keyName ?? 'id'), 'id'] : ['id'];
  const ending = endings.find((one) => name.length > one.length && name.endsWith(one)) ?? '';
  return name.slice(0, name.length - ending.length);
}

/** `address_street` ends with `street`, and `backstreet` does not. */
export function endsWithName(long: Value, short: Value): boolean {
  const words = (columnsOf(long)[0]?.name ?? '').split(/_|(?<=\p{Ll})(?=\p{Lu})/u);
  return words.some((_, at) => foldName(words.slice(at).join('')) === foldName(columnsOf(short)[0]?.name ?? ''));
}

function canBecome(from: Value, to: Value): boolean {
  if (from.kind === 'reference' && to.kind === 'reference') return overlap(from.classes, to.classes);
  return (from.kind === 'plain') === (to.kind === 'plain');
}

/** Before the ends were recorded, a one-to-one key led to the source, unless it was a part's. */
function endOf({ table, value, end, isRow }: Slot): Slot['end'] {
  const columns = columnsOf(value);
  const cascades = table.foreignKeys.some(({ columns: ids, onDelete }) => onDelete && ids[0] === columns[0]?.id);
  return end ?? (!isRow && !cascades && isUniqueIn(table, columns) ? 'source' : undefined);
}

/** The side of an old slot that stands for a new one. Within one hierarchy either might. */
function sideFor(old: Slot, now: Slot): Source[] {
  const fitting = sidesOf(old).filter(
    ({ owner, value }) => overlap(owner.classes, now.owner.classes) && canBecome(value, now.value),
  );
  if (fitting.length < 2) return fitting;
  const end = old.member === now.member && now.end ? endOf(old) : undefined;
  if (end) return fitting.filter(({ isReversed }) => isReversed === (end !== now.end));
  const isNamedAlike = ({ value, owner }: Source): boolean =>
    nameOf(value) === nameOf(now.value) || (now.isRow && nameOf(owner) === nameOf(now.owner));
  return [fitting.find(isNamedAlike) ?? asStored(old)];
}

export class Sources {
  readonly #byMember = new Map<string, Slot[]>();
  readonly #byClass = new Map<string, Source[]>();
  readonly #news = new Map<string, Slot[]>();
  readonly #found = new Map<Slot, readonly Source[]>();

  constructor(
    private readonly before: Storage,
    private readonly after: Storage,
    private readonly holdsLiterals: (slot: Slot) => boolean,
  ) {
    for (const slot of after.slots) append(this.#news, slot.member, slot);
    for (const slot of before.slots) {
      append(this.#byMember, slot.member, slot);
      for (const side of sidesOf(slot)) for (const one of side.owner.classes) append(this.#byClass, one, side);
    }
  }

  /** The old slots of a member, as they are stored. */
  ofMember(member: string): Source[] {
    return (this.#byMember.get(member) ?? []).map(asStored);
  }

  of(now: Slot): readonly Source[] {
    return getOrAdd(this.#found, now, () => this.#find(now));
  }

  #find(now: Slot): Source[] {
    const own = (this.#byMember.get(now.member) ?? []).flatMap((old) => sideFor(old, now));
    const neighbours = this.#around(now.owner);
    const turnedKind = own.length > 0 ? [] : neighbours.filter((side) => this.#isOtherKindOfList(side, now));
    if (turnedKind.length > 0) return turnedKind;
    const isNamesake = ({ value }: Source): boolean =>
      nameOf(value) === nameOf(now.value) && canBecome(value, now.value);
    const namesakes = neighbours.filter((side) => isNamesake(side) && this.#hasLeft(side, now));
    // Members of one name in several classes of a hierarchy may have become one.
    if (own.length > 0) {
      const others = namesakes.filter(({ slot }) => !this.#news.has(slot.member) && slot.table.id !== now.table.id);
      return own.every(isNamesake) ? [...others, ...own] : own;
    }
    const moved = namesakes.filter((side) => this.#isRedrawn(side, now));
    if (moved.length > 0)
      return moved.filter((side) => !side.isReversed || !moved.includes(this.#otherSide(side, moved)));
    const redrawn = this.#onlyRedrawn(neighbours, now);
    return redrawn.length > 0 ? redrawn : this.#acrossOneToOne(neighbours, now, isNamesake);
  }

  /** A literal has become a reference to a class that is new, or the reverse. */
  #isOtherKindOfList({ slot, value, isReversed }: Source, now: Slot): boolean {
    const isSame = slot.member === now.member || (!this.#news.has(slot.member) && nameOf(value) === nameOf(now.value));
    if (isReversed || !isSame) return false;
    if (value.kind === 'plain' && now.value.kind === 'reference')
      return this.holdsLiterals(slot) && !overlap(now.value.classes, this.before.classes);
    return (
      value.kind === 'reference' &&
      now.value.kind === 'plain' &&
      this.holdsLiterals(now) &&
      !overlap(value.classes, this.after.classes)
    );
  }

  #otherSide(side: Source, among: readonly Source[]): Source {
    return among.find((other) => other !== side && other.slot === side.slot) ?? asStored(side.slot);
  }

  #around({ classes }: Reference): Source[] {
    return [...new Set([...classes].flatMap((one) => this.#byClass.get(one) ?? []))];
  }

  /** Its member is no longer stored for the owners of a new slot. */
  #hasLeft({ slot }: Source, now: Slot): boolean {
    const owners = (other: Slot): Reference[] => sidesOf(other).map(({ owner }) => owner);
    return !(this.#news.get(slot.member) ?? [])
      .flatMap(owners)
      .some(({ classes }) => overlap(classes, now.owner.classes));
  }

  /** An attribute that was deleted and another of its name that was added are two, if nothing else has changed. */
  #isRedrawn({ slot, value }: Source, now: Slot): boolean {
    const [was, is] = [value, now.value].map((one) => columnsOf(one)[0]?.origin);
    return slot.table.id !== now.table.id || value.kind !== 'plain' || roleNameOf(was) !== roleNameOf(is);
  }

  /** A collection of objects that became an association, or the reverse, where that is all that changed between two classes. */
  #onlyRedrawn(neighbours: readonly Source[], now: Slot): Source[] {
    const isChild = ({ table }: Slot): boolean => hasRole(table.origin, 'childTable');
    const joins = ({ value }: Source): boolean => value.kind === 'reference' && canBecome(value, now.value);
    if (now.value.kind !== 'reference') return [];
    const gone = neighbours.filter((side) => joins(side) && !this.#news.has(side.slot.member));
    const [only, second] = gone;
    if (!only || second || isChild(only.slot) === isChild(now)) return [];
    const added = this.after.slots.filter(
      (one) => !this.#byMember.has(one.member) && sideFor(only.slot, one).length > 0,
    );
    return added.length === 1 ? gone : [];
  }

  #acrossOneToOne(neighbours: readonly Source[], now: Slot, isNamesake: (side: Source) => boolean): Source[] {
    // Several objects may take their values from one of a class that is removed.
    const isInlined = ({ classes }: Reference, isReversed: boolean): boolean =>
      !isReversed && !now.isRow && !overlap(classes, this.after.classes);
    const isOneToOne = ({ slot, value, isReversed }: Source): boolean =>
      value.kind === 'reference' &&
      !slot.isRow &&
      (isUniqueIn(slot.table, columnsOf(slot.value)) || isInlined(value, isReversed));
    const isGone = (side: Source): boolean =>
      !this.#news.has(side.slot.member) &&
      (isNamesake(side) ||
        (canBecome(side.value, now.value) &&
          endsWithName(now.value, side.value) &&
          !overlap(side.owner.classes, this.after.classes)));
    const ways = neighbours.filter(isOneToOne).flatMap((via) => {
      const partners = via.value.kind === 'reference' ? this.#around(via.value) : [];
      const stored = partners.filter(({ slot, isReversed }) => !isReversed && slot !== via.slot);
      const moved = stored.filter((side) => side.slot.member === now.member && canBecome(side.value, now.value));
      return (moved.length > 0 ? moved : stored.filter(isGone)).map((side) => ({ ...side, via }));
    });
    // With two associations between the classes, nothing says which one the values follow.
    return new Set(ways.map(({ via }) => via.slot.member + via.isReversed)).size === 1 ? ways : [];
  }
}
