/** Which columns of a table refer to a key of several columns. */
import { isBareKeyName, Likeness, likenessOf, namesParent, qualifierIn } from './key-names';
import { isMany, labelsOf, type Reading } from './readings';
import { columnNamed, newColumn, type Column } from './tables';

export interface Candidate {
  readonly column: Column;
  /** A `Likeness`, or a value between two. */
  readonly rank: number;
}

/** `farm_id` is the same farm in any table, but `id` is mostly the table's own. */
const ranks = { namesake: Likeness.partial + 0.5, bareNamesake: 0.5, marked: 0.25 } as const;

/** The columns that may hold one part of the parent's key, the likeliest first: `barn_id`, then `id`. */
export function candidatesFor(part: Column, reading: Reading, isFree: (column: Column) => boolean): Candidate[] {
  const { child, parent } = reading;
  const { name } = part.attribute;
  const rankOf = (column: Column): number => {
    if (column === columnNamed(child, name)) return isBareKeyName(name) ? ranks.bareNamesake : ranks.namesake;
    const isOtherPart = parent.primary.some(({ attribute }) => column === columnNamed(child, attribute.name));
    if (!isFree(column) || isOtherPart) return 0;
    const qualifier = qualifierIn(column.attribute.name, name);
    // `barn_no` may stand for `number`, since the last part is what tells one barn from the others.
    const isNamed = part === parent.primary.at(-1) && likenessOf(column, parent) === Likeness.named;
    if (qualifier === undefined) return isNamed ? Likeness.partial : 0;
    if (child === parent && namesParent(qualifier)) return Likeness.named;
    return likenessOf(newColumn(qualifier), parent, labelsOf(reading)) || (column.reference ? ranks.marked : 0);
  };
  return child.columns
    .map((column) => ({ column, rank: rankOf(column) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank);
}

/** Columns that hold a table's whole key give each parent one row, and in the parent itself they lead nowhere. */
export function canHold(columns: readonly Column[], { child, parent, childEnd }: Reading): boolean {
  const holdsOwnKey = child.primary.length > 0 && child.primary.every((column) => columns.includes(column));
  return !holdsOwnKey || (child !== parent && !isMany(childEnd));
}

/** The likeliest column for each part, or else with the second best for one of them. */
export function compositeFor(reading: Reading, isFree: (column: Column) => boolean): Candidate[] | undefined {
  const lists = reading.parent.primary.map((part) => candidatesFor(part, reading, isFree));
  const choices = [-1, ...lists.keys()].map((second) => lists.flatMap((list, at) => list[Number(at === second)] ?? []));
  return choices.find((choice) => {
    const columns = choice.map(({ column }) => column);
    // Equal names alone do not outweigh the crow's feet.
    const isCredible = !reading.isAgainstFeet || choice.some((it) => it.rank >= Likeness.named || it.column.reference);
    return new Set(columns).size === lists.length && isCredible && canHold(columns, reading);
  });
}
