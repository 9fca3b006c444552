import type { Package } from './model';
import type { ModelIndex } from './model-index';
import type { Trace } from './reads';

/** @internal */
export const isSameList = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.every((item, at) => item === right[at]);

function factsOf(holder: Package | undefined): unknown[] {
  const { packages, elements, connectors, ...own } = holder ?? {};
  return Object.entries(own).flat();
}

/** All that an index tells of a GUID. Stages keep each object that they do not change. */
function answersFor(index: ModelIndex, guid: string): unknown[] {
  return [
    index.element(guid),
    index.connector(guid),
    index.outerOf(guid),
    index.associationOf(guid),
    ...index.connectorsOf(guid),
    ...[index.model.root, ...index.packagesAround(guid), index.package(guid)].flatMap(factsOf),
  ];
}

/** @internal Whether some work on one model would read the very same objects in another, and so give the same. */
export function readsTheSame(trace: Trace, before: ModelIndex, now: ModelIndex): boolean {
  const [traces, keys] = [new Set([trace]), new Set<string>()];
  for (const { steps } of traces) {
    for (const step of steps) {
      if (typeof step === 'string') keys.add(step);
      else if ('steps' in step) traces.add(step);
    }
  }
  // Any other key stands for a search, which may find more now.
  const isItem = (key: string): boolean => !!(before.element(key) ?? before.connector(key) ?? before.package(key));
  return [...keys].every((key) => isItem(key) && isSameList(answersFor(before, key), answersFor(now, key)));
}
