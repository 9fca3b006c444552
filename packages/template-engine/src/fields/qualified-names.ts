import type { Element, ModelIndex, Package, Typed } from '@mdakit/model';

/** A package and those around it, from below the nearest namespace root. */
export function namespacePathOf(holder: Package | undefined, index: ModelIndex): Package[] {
  const path = !holder || holder === index.model.root ? [] : [...index.packagesAround(holder.guid), holder];
  return path.slice(path.findLastIndex(({ namespaceRoot }) => namespaceRoot) + 1);
}

export const namespaceOf = (holder: Package | undefined, index: ModelIndex): string[] =>
  namespacePathOf(holder, index).map(({ name }) => name);

/** The names of an element's outer elements, and its own. */
export function nestingOf(element: Element, index: ModelIndex): string[] {
  const outer = index.outerOf(element.guid);
  return [...(outer ? nestingOf(outer, index) : []), element.name];
}

export function qualifiedTypeOf({ type = '', classifier }: Typed, index: ModelIndex, separator = '.'): string {
  const element = index.element(classifier);
  if (!element) return type;
  return [...namespaceOf(index.packageOf(element.guid), index), ...nestingOf(element, index)].join(separator);
}
