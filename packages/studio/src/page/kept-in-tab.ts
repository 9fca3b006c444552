import { effect, signal, type Signal } from '@preact/signals';

/** A map that outlasts a reload. Where the browser stores nothing, it lasts as long as the page. */
export function keptInTab<Value>(name: string): Signal<ReadonlyMap<string, Value>> {
  const key = `${location.pathname} ${name}`;
  const kept = signal<ReadonlyMap<string, Value>>(new Map());
  const unlessRefused = (work: () => void): void => {
    try {
      work();
    } catch {
      // Storage is switched off, or full.
    }
  };
  unlessRefused(() => (kept.value = new Map(JSON.parse(sessionStorage.getItem(key) ?? '[]') as [string, Value][])));
  effect(() => {
    const entries = JSON.stringify([...kept.value]);
    unlessRefused(() => sessionStorage.setItem(key, entries));
  });
  return kept;
}

/** Without a value, the key is removed. */
export function put<Value>(map: Signal<ReadonlyMap<string, Value>>, key: string, value: Value | undefined): void {
  const next = new Map(map.peek());
  if (value === undefined) next.delete(key);
  else next.set(key, value);
  map.value = next;
}
