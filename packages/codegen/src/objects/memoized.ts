export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => (values.has(key) ? values : values.set(key, compute(key))).get(key) as Value;
}
