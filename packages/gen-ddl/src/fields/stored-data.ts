/** What a model says about keeping its objects as data: which have state, and what identifies them. */
import {
  ancestorsOf,
  basesOf,
  columnNamesOf,
  foldName,
  isClassLike,
  isEnumeration,
  isInterface,
  isMarkedIdentifier,
  isTable,
  linksOf,
  multiplicityOf,
  perElement,
  primaryKeyOf,
  reachable,
  subtypesOf,
  supertypesOf,
  type Attribute,
  type Element,
  type Link,
  type ModelIndex,
} from '@mdakit/model';
import { resolveType, type Run } from '@mdakit/template-engine';

/** A class; or an interface that is associated and no mere service, or has attributes and no class to carry them. */
export const holdsData = perElement((index, element): boolean => {
  if (!isInterface(element)) return isClassLike(element);
  const hasAttributes = [element, ...ancestorsOf(index, element)].some(({ attributes }) => attributes);
  if (linksOf(index, element).length > 0) return hasAttributes || !element.operations;
  const isImplemented =
    subtypesOf(index, element).some(isClassLike) ||
    index
      .connectorsOf(element.guid)
      .some(({ kind, target }) => kind === 'Realization' && target.element === element.guid);
  return hasAttributes && !isImplemented;
});

/** The first base that holds data. */
export function dataBaseOf(index: ModelIndex, element: Element): Element | undefined {
  const bases = basesOf(index, element);
  return supertypesOf(index, element).find((base) => bases.includes(base) && holdsData(index, base));
}

/** From the topmost base down to the element itself. */
export const lineageOf = perElement((index, element): readonly Element[] =>
  [element, ...reachable(element, (at) => [dataBaseOf(index, at) ?? []].flat())].reverse(),
);

export const heirsOf = perElement((index, element): readonly Element[] =>
  subtypesOf(index, element).filter((subtype) => holdsData(index, subtype) && dataBaseOf(index, subtype) === element),
);

export function isPlainValue(run: Run, attribute: Attribute): boolean {
  const { element, isCollection } = resolveType(run, attribute);
  const isSingle = multiplicityOf(attribute).upper === 1 && !isCollection && !attribute.collection;
  return isSingle && (!element || isEnumeration(element));
}

/** The attributes marked as identifier; failing that, one that is named `<Class>ID`. */
export function identifiersOf(run: Run, element: Element): readonly Attribute[] {
  const attributes = element.attributes ?? [];
  if (isTable(element)) {
    return columnNamesOf(primaryKeyOf(element)).flatMap((key) => attributes.find(({ name }) => name === key) ?? []);
  }
  const marked = attributes.filter((attribute) => isMarkedIdentifier(attribute) && isPlainValue(run, attribute));
  if (marked.length > 0) return marked;
  const wanted = `${foldName(element.name)}id`;
  const named = attributes.find(({ name }) => name.length >= wanted.length && foldName(name) === wanted);
  return named && isPlainValue(run, named) ? [named] : [];
}

/** The links to what an association class or n-ary association joins, when those can identify it. */
export const identifyingLinksOf = perElement((index, element): readonly Link[] => {
  const links = linksOf(index, element).filter(({ toParticipant }) => toParticipant);
  // A participant that is identified by links itself could lead back here.
  const isSimple = (link: Link): boolean => {
    const far = index.element(link.far.element);
    const joins = (one: Element): boolean => linksOf(index, one).some(({ toParticipant }) => toParticipant);
    return far !== undefined && holdsData(index, far) && !lineageOf(index, far).some(joins);
  };
  return links.length > 1 && links.every(isSimple) ? links : [];
});
