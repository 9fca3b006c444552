/** A message can hold any subclass of the types that it names, so a validator needs the schemas of those too. */
import type { SchemaTypes } from '@mdakit/gen-xsd';
import { basesOf, linksOf, reachable, subtypesOf, type Element } from '@mdakit/model';

/** Those whose namespace is not that of their base, as far as these elements lead to them. */
export function distantSubclassesOf(types: SchemaTypes, elements: readonly Element[]): Element[] {
  const { index } = types;
  const namespaceOf = (element: Element): string | undefined => types.targetOf(element)?.namespace;
  const usedBy = (element: Element): Element[] =>
    [element, ...reachable(element, (at) => basesOf(index, at))].flatMap((one) => [
      ...(one.attributes ?? []).flatMap((attribute) => types.find(attribute, one)?.element ?? []),
      ...linksOf(index, one).flatMap(({ far }) => index.element(far.element) ?? []),
    ]);
  const reached = new Set(elements);
  for (const one of reached) for (const next of [...usedBy(one), ...subtypesOf(index, one)]) reached.add(next);
  return [...reached].filter(
    (one) =>
      types.set.declarationOf(one) &&
      basesOf(index, one).some((base) => reached.has(base) && namespaceOf(base) !== namespaceOf(one)),
  );
}
