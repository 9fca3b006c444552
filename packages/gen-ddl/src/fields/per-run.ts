import type { Element } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';

/** Remembers an answer that depends on a run's options and types as well as on its model. */
export function perRun<Value>(compute: (run: Run, element: Element) => Value): (run: Run, element: Element) => Value {
  const runs = new WeakMap<Run, Map<Element, Value>>();
  return (run, element) => {
    let known = runs.get(run);
    if (!known) runs.set(run, (known = new Map<Element, Value>()));
    if (!known.has(element)) known.set(element, compute(run, element));
    return known.get(element) as Value;
  };
}
