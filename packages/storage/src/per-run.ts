import { answering, type Element } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';

/** Remembers an answer that depends on a run's options and types as well as on its model. */
export function perRun<Value>(compute: (run: Run, element: Element) => Value): (run: Run, element: Element) => Value {
  return answering(compute);
}
