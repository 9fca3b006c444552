import { answering, type Element } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';

/** Remembers an answer that depends on a run's options and types as well as on its model. */
export function perRun<Value>(compute: (run: Run, element: Element) => Value): (run: Run, element: Element) => Value {
  return answering(compute);
}

/** The same for an answer about the whole model. */
export function oncePerRun<Value>(compute: (run: Run) => Value): (run: Run) => Value {
  const answer = answering<Run, undefined, Value>(compute);
  return (run) => answer(run, undefined);
}
