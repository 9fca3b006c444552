/** Which elements have state to store, and how their hierarchies are spread over tables. */
import {
  ancestorsOf,
  basesOf,
  hasStereotype,
  isClassLike,
  isDatabaseObject,
  isException,
  isInterface,
  isMarkedAsKey,
  isTable,
  linksOf,
  membersOf,
  purposeOf,
  reachable,
  subtypesOf,
  supertypesOf,
  tagValue,
  type Element,
  type Member,
} from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { isEmbedded } from './embedded-values';
import { classOf, scopeOfMember } from './member-scopes';
import { isForEclipseLink, isForOrm } from './orm';
import { perRun } from './per-run';

const strategies = ['joined', 'single-table', 'copy-down'];

const inheritanceTagOf = (element: Element): string => tagValue(element, 'inheritance')?.trim().toLowerCase() ?? '';

export function isTransient(run: Run, element: Element): boolean {
  if (isTable(element)) return false;
  if (isException(run.index, element)) return true;
  if (run.option('transient') !== 'omitted') return false;
  const isMarked = hasStereotype(element, 'dto') || hasStereotype(element, 'transient');
  const isService = hasStereotype(element, 'service') && purposeOf(element) === 'service';
  return isMarked || isService || element.persistence?.toLowerCase() === 'transient';
}

const isWithoutTable = (run: Run, element: Element): boolean =>
  !isTable(element) &&
  (element.templateParameters !== undefined ||
    isDatabaseObject(element) ||
    inheritanceTagOf(element) === 'mapped-superclass' ||
    isTransient(run, element));

/** A class; or an interface that is associated and no mere service, or has attributes and no class to carry them. */
function hasState(run: Run, element: Element): boolean {
  const { index } = run;
  if (!isInterface(element) || isForOrm(run)) return isClassLike(element);
  const hasAttributes = [element, ...ancestorsOf(index, element)].some(({ attributes }) => attributes);
  if (linksOf(index, element).length > 0) return hasAttributes || !element.operations;
  const isImplemented =
    subtypesOf(index, element).some(isClassLike) ||
    index
      .connectorsOf(element.guid)
      .some(({ kind, target }) => kind === 'Realization' && target.element === element.guid);
  return hasAttributes && !isImplemented;
}

/** Its objects are rows, in a table of its own or in those of its hierarchy. */
export const holdsData = perRun((run, element): boolean => {
  if (!hasState(run, element) || isEmbedded(run, element)) return false;
  return !isWithoutTable(run, element) || subtypesOf(run.index, element).some((heir) => holdsData(run, heir));
});

/** It has no table under any strategy, and its heirs store its members as their own. */
export const isMappedSuperclass = (run: Run, element: Element): boolean =>
  isWithoutTable(run, element) && holdsData(run, element);

/** The bases whose members it stores as its own, topmost first. */
export const mappedSuperclassesOf = perRun((run, element): readonly Element[] =>
  reachable(element, (at) => supertypesOf(run.index, at).filter((base) => isMappedSuperclass(run, base))).reverse(),
);

/** The first base that holds data. */
export const directBaseOf = perRun((run, element): Element | undefined => {
  const bases = basesOf(run.index, element);
  return supertypesOf(run.index, element).find((base) => bases.includes(base) && holdsData(run, base));
});

/** The same, past the mapped superclasses. */
export function dataBaseOf(run: Run, element: Element): Element | undefined {
  const base = directBaseOf(run, element);
  return base && isMappedSuperclass(run, base) ? dataBaseOf(run, base) : base;
}

/** From the topmost base down to the element itself. */
export const lineageOf = (run: Run, element: Element): readonly Element[] =>
  [element, ...reachable(element, (at) => [dataBaseOf(run, at) ?? []].flat())].reverse();

export const topBaseOf = perRun((run, element): Element => {
  const base = dataBaseOf(run, element);
  return base ? topBaseOf(run, base) : element;
});

export const heirsOf = perRun((run, element): readonly Element[] =>
  subtypesOf(run.index, element).filter((heir) => holdsData(run, heir) && directBaseOf(run, heir) === element),
);

export function familyOf(run: Run, element: Element): Element[] {
  return [element, ...reachable(element, (at) => heirsOf(run, at)).filter((heir) => !isMappedSuperclass(run, heir))];
}

const isKeyedByReferences = perRun((run, top): boolean => {
  const isReference = (member: Member): boolean => {
    const type = isMarkedAsKey(member) && classOf(run, scopeOfMember(run, top, member));
    return type ? holdsData(run, type) : false;
  };
  return (
    linksOf(run.index, top).some(({ toParticipant }) => toParticipant) ||
    [top, ...mappedSuperclassesOf(run, top)].some((owner) => membersOf(run.index, owner).some(isReference))
  );
});

/** The strategy that the top of its hierarchy is tagged with, or else the option's. */
export function inheritanceOf(run: Run, element: Element): string {
  const top = topBaseOf(run, element);
  // EclipseLink cannot take a key that consists of references into the table of a subclass.
  if (isForEclipseLink(run) && heirsOf(run, top).length > 0 && isKeyedByReferences(run, top)) return 'single-table';
  const tagged = inheritanceTagOf(top);
  return strategies.includes(tagged) ? tagged : run.option('inheritance');
}

/** Its tag `inheritance` names no strategy, or another than that of the hierarchy around it. */
export function hasIdleInheritanceTag(run: Run, element: Element): boolean {
  return !['', 'mapped-superclass', inheritanceOf(run, element)].includes(inheritanceTagOf(element));
}
