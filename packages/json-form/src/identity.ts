/** Which objects a document can name by id, and by which members. */
import {
  answering,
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
import { allMembersOf, summary, type Run } from '@mdakit/template-engine';

/** The types that an object is also of, in a language with one base class. */
export function codeBasesOf(index: ModelIndex, element: Element): Element[] {
  return reachable(element, (at) =>
    supertypesOf(index, at).filter((base) => isInterface(base) || base === superclassOf(index, at)),
  );
}

export function directHeirsOf(index: ModelIndex, element: Element): Element[] {
  return index.connectorsOf(element.guid).flatMap(({ source, target }) => {
    const heir = target.element === element.guid ? index.element(source.element) : undefined;
    return heir && codeBasesOf(index, heir).includes(element) ? heir : [];
  });
}

/** The words in the types of all attributes and operations. */
const typeWordsIn = answering<ModelIndex, undefined, Set<string>>((index) => {
  const typed = index.elements.flatMap(({ attributes = [], operations = [] }) => [
    ...attributes,
    ...operations.flatMap((one) => [one, ...(one.parameters ?? [])]),
  ]);
  return new Set(typed.flatMap(({ type = '' }) => [type, ...type.split(/[^\p{L}\p{N}_]+/u)]));
});

const isTypeWord = summary('is type word', ({ index }, word) => typeWordsIn(index, undefined).has(word));

/** A mapped superclass that nothing has as its type only lends its members, so no document has to tell its heirs apart. */
const onlyLends = (run: Run, element: Element): boolean =>
  run.option('discriminator') === 'needed' &&
  isMappedSuperclass(run, element) &&
  !isTypeWord(run, element.name) &&
  !run.index.connectorsOf(element.guid).some(({ kind, source, target }) => {
    const user = run.index.element(source.element === element.guid ? target.element : source.element);
    const leadsHere = ({ link }: Member): boolean => link?.far.element === element.guid;
    return kind !== 'Generalization' && user !== undefined && allMembersOf(run.index, user).some(leadsHere);
  });

/** Its objects name their class. */
export const isTyped = (run: Run, element: Element): boolean =>
  codeBasesOf(run.index, element).some((base) => !onlyLends(run, base)) ||
  (directHeirsOf(run.index, element).length > 0 && !onlyLends(run, element));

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
