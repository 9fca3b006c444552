/** Which objects a document can name by id, and by which members. */
import {
  hasStereotype,
  isClassLike,
  isInterface,
  purposeOf,
  reachable,
  superclassOf,
  supertypesOf,
  type Attribute,
  type Element,
  type ModelIndex,
} from '@mdakit/model';
import { holdsData, identifiersOf, identifyingLinksOf, lendsMembers, perRun, surrogateOf } from '@mdakit/storage';
import type { Run } from '@mdakit/template-engine';

/** The types that an object is also of, in a language with one base class. */
export function codeBasesOf(index: ModelIndex, element: Element): Element[] {
  return reachable(element, (at) =>
    supertypesOf(index, at).filter((base) => isInterface(base) || base === superclassOf(index, at)),
  );
}

function directHeirsOf(index: ModelIndex, element: Element): Element[] {
  return index.connectorsOf(element.guid).flatMap(({ source, target }) => {
    const heir = target.element === element.guid ? index.element(source.element) : undefined;
    return heir && codeBasesOf(index, heir).includes(element) ? heir : [];
  });
}

export const isInHierarchy = (index: ModelIndex, element: Element): boolean =>
  codeBasesOf(index, element).length + directHeirsOf(index, element).length > 0;

/** Whether it has a table is a matter of storage. In a document a value is its content. */
export function isEntity(element: Element): boolean {
  const isValue = ['value', 'valueObject', 'embeddable'].some((one) => hasStereotype(element, one));
  return isClassLike(element) && purposeOf(element) === 'entity' && !isValue;
}

export const surrogateIn = (run: Run, element: Element): Attribute | undefined =>
  isEntity(element) ? surrogateOf(run, element) : undefined;

/** The ids of the members that identify its objects: its own, or else those of its nearest base that has any. */
export const keyOf = perRun((run, element): readonly string[] => {
  if (!isEntity(element) || !holdsData(run, element) || lendsMembers(run, element)) return [];
  const [identifiers, links] = [identifiersOf(run, element), identifyingLinksOf(run, element)];
  const own = (identifiers.length > 0 ? identifiers : links).map(({ id }) => id);
  if (own.length > 0) return own;
  const [surrogate, base] = [surrogateIn(run, element), superclassOf(run.index, element)];
  return surrogate ? [surrogate.guid] : base ? keyOf(run, base) : [];
});

/** It has a key, or else each class below it has one, so that a class's name and a key tell an object. */
export const hasIdentity = perRun((run, element): boolean => {
  if (keyOf(run, element).length > 0) return true;
  const concrete = [element, ...reachable(element, (at) => directHeirsOf(run.index, at))].filter(
    (one) => isClassLike(one) && !one.abstract,
  );
  return concrete.length > 0 && concrete.every((one) => keyOf(run, one).length > 0);
});
