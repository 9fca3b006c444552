import { getOrAdd } from '@mdakit/model';

export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => getOrAdd(values, key, () => compute(key));
}
