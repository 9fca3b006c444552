import { answering, Answers, getOrAdd, type Element } from '@mdakit/model';
import type { Run, Scope } from '@mdakit/template-engine';

/** Remembers an answer that depends on a run's options and types as well as on its model. */
export function perRun<Value>(compute: (run: Run, element: Element) => Value): (run: Run, element: Element) => Value {
  return answering(compute);
}

/** The same for an answer about the whole model. */
export function oncePerRun<Value>(compute: (run: Run) => Value): (run: Run) => Value {
  const answer = answering<Run, undefined, Value>(compute);
  return (run) => answer(run, undefined);
}

/** The same for the attribute or association end in scope, as a member of the class in scope. */
export function perMember<Value>(compute: (run: Run, scope: Scope) => Value): (run: Run, scope: Scope) => Value {
  const caches = new WeakMap<Run, Map<Element | undefined, Map<Element | undefined, Answers<object, Value>>>>();
  return (run, scope) => {
    const member = scope.level === 'link' ? scope.link : scope.level === 'attribute' ? scope.attribute : undefined;
    if (!member) return compute(run, scope);
    const byClass = getOrAdd(caches, run, () => new Map());
    const byOwner = getOrAdd(byClass, scope.element, () => new Map());
    return getOrAdd(byOwner, scope.owner, () => new Answers()).to(member, () => compute(run, scope));
  };
}
