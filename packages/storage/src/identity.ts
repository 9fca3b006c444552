/** The plain attributes, and the links of an association class, that identify the objects of a class. */
import {
  columnNamesOf,
  foldName,
  isDerived,
  isMarkedIdentifier,
  isTable,
  linksOf,
  membersOf,
  originalOf,
  primaryKeyOf,
  type Element,
  type Link,
  type Member,
} from '@mdakit/model';
import { commonTypeOf, required, type Run } from '@mdakit/template-engine';
import { classOf, isCollection, scopeOfMember } from './member-scopes';
import { isForOrm } from './orm';
import { perRun } from './per-run';
import { dataBaseOf, holdsData, mappedSuperclassesOf, lineageOf } from './stored-data';

export function isPlainValue(run: Run, element: Element, member: Member): boolean {
  const scope = scopeOfMember(run, element, member);
  return !isCollection(run, scope) && !classOf(run, scope);
}

/** The one that is named `<Class>ID`, or by an option `id`. */
export function namedAsKey(
  run: Run,
  element: Element,
  attributes: readonly Member[],
  canIdentify: (member: Member) => boolean,
): Member | undefined {
  const named = (wanted: string): Member | undefined =>
    attributes.find((one) => one.name.length >= wanted.length && foldName(one.name) === wanted && canIdentify(one));
  const takesId = run.option('identity') === 'id' && !dataBaseOf(run, element);
  return named(`${foldName(element.name)}id`) ?? (takesId ? named('id') : undefined);
}

/** The plain attributes marked as identifier; failing that, one that is named as a key. */
export const identifiersOf = perRun((run, element): readonly Member[] => {
  const attributes = [...mappedSuperclassesOf(run, element), element]
    .flatMap((owner) => membersOf(run.index, owner))
    .filter(({ attribute }) => attribute);
  if (isTable(element)) {
    return columnNamesOf(primaryKeyOf(element)).flatMap((key) => attributes.find(({ name }) => name === key) ?? []);
  }
  const repeatsKey = (member: Member): boolean => {
    const original = originalOf(run.index, member);
    return original !== undefined && identifiersOf(run, original.owner).some(({ id }) => id === original.id);
  };
  const hasField = (member: Member): boolean => !isForOrm(run) || !(member.attribute?.static || isDerived(member));
  const canIdentify = (member: Member): boolean =>
    isPlainValue(run, element, member) &&
    !repeatsKey(member) &&
    hasField(member) &&
    commonTypeOf(run, member) !== 'json';
  const marked = attributes.filter((one) => isMarkedIdentifier(required(one.attribute)) && canIdentify(one));
  if (marked.length > 0) return marked;
  const found = namedAsKey(run, element, attributes, canIdentify);
  return found && !isDerived(found) ? [found] : [];
});

/** The links to what an association class or n-ary association joins, when those can identify it. */
export const identifyingLinksOf = perRun((run, element): readonly Link[] => {
  const { index } = run;
  const links = linksOf(index, element).filter(({ toParticipant }) => toParticipant);
  // A participant that is identified by links itself could lead back here.
  const isSimple = (link: Link): boolean => {
    const far = index.element(link.far.element);
    const joins = (one: Element): boolean => linksOf(index, one).some(({ toParticipant }) => toParticipant);
    return far !== undefined && holdsData(run, far) && !lineageOf(run, far).some(joins);
  };
  return links.length > 1 && links.every(isSimple) ? links : [];
});
