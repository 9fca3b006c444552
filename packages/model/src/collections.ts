/** Adds a value to the list that a map holds for a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** What a map holds for a key. The first time, that is made and put there. Unlike `Answers`, it notes no reads. */
export function getOrAdd<Key, Value>(
  map: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
  key: NoInfer<Key>,
  make: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = make()));
  return value as Value;
}

/** Caches a question's answer for each object, for as long as that lives. Like `getOrAdd`, it notes no reads. */
export function perObject<Key extends object, Value>(question: (key: Key) => Value): (key: Key) => Value {
  const answers = new WeakMap<Key, Value>();
  return (key) => getOrAdd(answers, key, () => question(key));
}

/** The first of the values that occur most often. */
export function mostCommon<T>(values: readonly (T | undefined)[]): T | undefined {
  const groups = groupBy(
    values.filter((value) => value !== undefined),
    (value) => value,
  );
  return [...groups].sort(([, left], [, right]) => right.length - left.length)[0]?.[0];
}

/** The same list when `change` leaves every item as it is. */
export function mapOrKeep<T>(items: readonly T[] | undefined, change: (item: T) => T): readonly T[] | undefined {
  const results = items?.map(change);
  return results?.some((result, position) => result !== items?.[position]) ? results : items;
}

/** The indexes of a longest rising subsequence. */
export function longestRising(numbers: readonly (number | undefined)[]): number[] {
  const ends: { at: number; value: number }[] = [];
  const predecessors = new Map<number, number | undefined>();
  numbers.forEach((value, at) => {
    if (value === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.value ?? 0) < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = { at, value };
    predecessors.set(at, ends[low - 1]?.at);
  });
  const indexes: number[] = [];
  for (let at = ends.at(-1)?.at; at !== undefined; at = predecessors.get(at)) indexes.push(at);
  return indexes.reverse();
}

/** How many characters two texts start with alike. */
export function sharedLength(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}

/** Nothing when the work throws, for whatever reason. */
export function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
