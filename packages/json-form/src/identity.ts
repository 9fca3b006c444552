/** Which objects a document can name by id, and by which members. */
import {
  isClassLike,
  isInterface,
  purposeOf,
  reachable,
  superclassOf,
  supertypesOf,
  type Element,
  type Member,
  type ModelIndex,
} from '@mdakit/model';
import { holdsData, isMarkedAsValue, isMappedSuperclass, ownKeyOf, perRun, surrogateOf } from '@mdakit/storage';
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
export const isEntity = (element: Element): boolean =>
  isClassLike(element) && purposeOf(element) === 'entity' && !isMarkedAsValue(element);

export const surrogateIn = (run: Run, element: Element): Member | undefined =>
  isEntity(element) ? surrogateOf(run, element) : undefined;

/** The ids of the members that identify its objects: its own, or else those of its nearest base that has any. */
export const keyOf = perRun((run, element): readonly string[] => {
  if (!isEntity(element) || !holdsData(run, element) || isMappedSuperclass(run, element)) return [];
  const [own, base] = [ownKeyOf(run, element), superclassOf(run.index, element)];
  return own.length === 0 && base ? keyOf(run, base) : own.map(({ id }) => id);
});

/** It has a key, or else each class below it has one, so that a class's name and a key tell an object. */
export const hasIdentity = perRun((run, element): boolean => {
  if (keyOf(run, element).length > 0) return true;
  const concrete = [element, ...reachable(element, (at) => directHeirsOf(run.index, at))].filter(
    (one) => isClassLike(one) && !one.abstract,
  );
  return concrete.length > 0 && concrete.every((one) => keyOf(run, one).length > 0);
});
