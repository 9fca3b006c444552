import { append, getOrAdd, groupBy } from '@mdakit/model';

/**
 * The keys of both lists. A key that only `fresh` has follows its predecessor there. With `reorder`, the keys of both
 * take `fresh`'s order, within the places that they have in `old`.
 */
export function interleave(old: readonly string[], fresh: readonly string[], reorder: boolean): string[] {
  const known = new Set(old);
  const shared = fresh.filter((key) => known.has(key));
  const followers = new Map<string | undefined, string[]>();
  let last: string | undefined;
  for (const key of fresh) {
    if (known.has(key)) last = key;
    else append(followers, last, key);
  }
  const isShared = new Set(shared);
  const leading = followers.get(undefined) ?? [];
  let next = 0;
  const keys = old.flatMap((key) => {
    if (!isShared.has(key)) return key;
    const placed = reorder ? (shared[next] ?? key) : key;
    return [...(next++ === 0 ? leading : []), placed, ...(followers.get(placed) ?? [])];
  });
  return shared.length === 0 ? keys.concat(leading) : keys;
}

/**
 * As `interleave`, for items that belong to groups. A stored baseline keeps the order within each group alone, so
 * that order must not depend on how the groups were mixed.
 */
export function interleaveGroups(
  old: readonly string[],
  fresh: readonly string[],
  reorder: boolean,
  groupOf: (key: string) => string,
): string[] {
  const isFresh = new Set(fresh);
  if (reorder && old.every((key) => isFresh.has(key))) return [...fresh];
  const [olds, news] = [groupBy(old, groupOf), groupBy(fresh, groupOf)];
  const waiting = new Map<string, string[]>();
  return interleave(old, fresh, reorder).map((key) => {
    const group = groupOf(key);
    const ordered = (): string[] => interleave(olds.get(group) ?? [], news.get(group) ?? [], reorder).reverse();
    return getOrAdd(waiting, group, ordered).pop() ?? key;
  });
}

export function inSameOrder(left: readonly string[], right: readonly string[]): boolean {
  const [inLeft, inRight] = [new Set(left), new Set(right)];
  const shared = right.filter((key) => inLeft.has(key));
  return left.filter((key) => inRight.has(key)).every((key, at) => key === shared[at]);
}

/** The three-way merge of an order: the emitted one, unless the user has chosen another. */
export function mergeOrder(base: readonly string[], stored: readonly string[], now: readonly string[]): string[] {
  return interleave(stored, now, base.length > 0 && inSameOrder(base, stored));
}

/** The values of those keys that have one. */
export function inOrder<T>(keys: Iterable<string>, values: ReadonlyMap<string, T>): Map<string, T> {
  const ordered = new Map<string, T>();
  for (const key of keys) {
    const value = values.get(key);
    if (value !== undefined) ordered.set(key, value);
  }
  return ordered;
}
