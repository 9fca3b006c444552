import { append } from './collections';
import type { ConnectorKind } from './kinds';
import type { Element } from './model';
import { perElement, type ModelIndex } from './model-index';

function related(index: ModelIndex, element: Element, kind: ConnectorKind, from: 'source' | 'target'): Element[] {
  const found = new Set<Element>();
  for (const connector of index.connectorsOf(element.guid)) {
    if (connector.kind !== kind || connector[from].element !== element.guid) continue;
    const other = index.element(connector[from === 'source' ? 'target' : 'source'].element);
    if (other) found.add(other);
  }
  return [...found];
}

/** What an element directly specializes, in model order. */
export const basesOf = perElement((index, element): readonly Element[] =>
  related(index, element, 'Generalization', 'source'),
);

/** What directly specializes an element. */
export const subtypesOf = perElement((index, element): readonly Element[] =>
  related(index, element, 'Generalization', 'target'),
);

/** What an element directly realizes. */
export const realizedBy = perElement((index, element): readonly Element[] =>
  related(index, element, 'Realization', 'source').filter((other) => other !== element),
);

/** Everything reached from `start` by repeating `step`, nearest first and each once, even in a cycle. */
export function reachable<Item>(start: Item, step: (element: Item) => readonly Item[]): Item[] {
  const found = new Set([start]);
  for (const element of found) for (const next of step(element)) found.add(next);
  return [...found].slice(1);
}

/** In model order. */
function relatedByInheritance(index: ModelIndex): Element[] {
  const lines = index.connectors.filter(({ kind }) => kind === 'Generalization' || kind === 'Realization');
  const ends = new Set(lines.flatMap(({ source, target }) => [source.element, target.element]));
  return index.elements.filter(({ guid }) => ends.has(guid));
}

/** An element with more than `limit` levels of bases and interfaces above it. Takes linear time. */
export function deeperThan(index: ModelIndex, limit: number): Element | undefined {
  const above = (element: Element): Element[] => [...basesOf(index, element), ...realizedBy(index, element)];
  const related = relatedByInheritance(index);
  const waiting = new Map(related.map((element) => [element, above(element).length]));
  const heirs = new Map<Element, Element[]>();
  for (const element of related) for (const base of above(element)) append(heirs, base, element);
  const isReady = (heir: Element): boolean => waiting.set(heir, (waiting.get(heir) ?? 0) - 1).get(heir) === 0;
  let level = related.filter((element) => waiting.get(element) === 0);
  for (let depth = 0; depth <= limit; depth++) level = level.flatMap((base) => heirs.get(base) ?? []).filter(isReady);
  return level[0];
}

/** Each circle of generalizations, as the elements on it. */
export function generalizationCycles(index: ModelIndex): Element[][] {
  const cycles: Element[][] = [];
  const finished = new Set<Element>();
  for (const start of relatedByInheritance(index)) {
    const path = new Set([start]);
    const stack = [{ element: start, next: 0 }];
    for (let top = stack.at(-1); top && !finished.has(start); top = stack.at(-1)) {
      const base = basesOf(index, top.element)[top.next++];
      if (!base) {
        finished.add(top.element);
        path.delete(top.element);
        stack.pop();
      } else if (path.has(base)) {
        const elements = [...path];
        cycles.push(elements.slice(elements.indexOf(base)));
      } else if (!finished.has(base)) {
        path.add(base);
        stack.push({ element: base, next: 0 });
      }
    }
  }
  return cycles;
}
