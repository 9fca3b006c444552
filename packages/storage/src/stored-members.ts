/** Which members and associations a class has to store, and which of them exclude each other. */
import {
  isDerived,
  isDrawnAs,
  isEnumeration,
  isInterface,
  isUnion,
  linksOf,
  membersOf,
  originalOf,
  type Element,
  type Link,
  type Member,
} from '@mdakit/model';
import { commonTypeOf, declaredMembersOf, nestingOf, type Run } from '@mdakit/template-engine';
import { isCollection, scopeOfMember } from './member-scopes';
import { isEmbedded, isLeadingSide } from './embedded-values';
import { identifiersOf } from './identity';
import { reverseOf } from './key-holder';
import { isForOrm } from './orm';
import { perRun } from './per-run';
import { holdsData, isTransient, mappedSuperclassesOf } from './stored-data';

export interface OwnedLink {
  readonly owner: Element;
  readonly link: Link;
}

/** The member of a base class that stores what this one redefines. */
function isStoredAbove({ index }: Run, member: Pick<Member, 'owner' | 'id'>): boolean {
  const original = originalOf(index, member);
  return original !== undefined && !isDerived(original);
}

function typeElementOf(run: Run, element: Element, member: Member): Element | undefined {
  const { item } = nestingOf(scopeOfMember(run, element, member), run);
  return item.kind === 'element' ? item.element : undefined;
}

/** Of a member whose type has no table. Any other is stored as a value, or else as text. */
function hasNoColumn(run: Run, type: Element, { link }: Member): boolean {
  if (isForOrm(run)) return !isEnumeration(type) && !isEmbedded(run, type);
  return isTransient(run, type) || (link !== undefined && isInterface(type));
}

/** Its own members, those of interfaces without a table, and those of its bases without a table. */
export const ownMembersOf = perRun((run, element): readonly Member[] => {
  const { index } = run;
  const inherited = mappedSuperclassesOf(run, element).flatMap((base) => ownMembersOf(run, base));
  // An object is in one hierarchy of an ORM, so its class stores what it has from further bases too.
  const isCopied = (owner: Element): boolean => owner !== element && (isForOrm(run) || !holdsData(run, owner));
  const mixedIn = declaredMembersOf(index, element).filter(({ owner }) => isCopied(owner));
  const all = [...inherited, ...membersOf(index, element), ...mixedIn];
  return [...new Map(all.map((member) => [member.id, member])).values()];
});

/** Those that become columns, references or child tables. Associations between tables are not among them. */
export const storedMembersOf = perRun((run, element): readonly Member[] => {
  const { index } = run;
  const isValue = isEmbedded(run, element);
  // A class that repeats a member of its interface or of a further base does not store it twice.
  const isDeclared = (member: Member): boolean =>
    originalOf(index, member) !== undefined || declaredMembersOf(index, member.owner).includes(member);
  return ownMembersOf(run, element).filter((member) => {
    if (identifiersOf(run, element).includes(member)) return true;
    if (isDerived(member) || isStoredAbove(run, member) || !isDeclared(member)) return false;
    const { attribute, link, owner } = member;
    if (attribute?.static && isForOrm(run)) return false;
    const type = typeElementOf(run, element, member);
    if (!type) return true;
    if (link && (isValue || isEmbedded(run, type)) && !isLeadingSide(run, link)) return false;
    if (!holdsData(run, type)) return !hasNoColumn(run, type, member);
    return isValue || (attribute !== undefined && !linksOf(index, owner).some((one) => isDrawnAs(attribute, one)));
  });
});

/** The single attribute of a qualifier's name in the class that is looked up, which holds the qualifier already. */
export function namesakeIn(run: Run, element: Element, name: string): Member | undefined {
  const found = storedMembersOf(run, element).find(({ attribute }) => attribute?.name === name);
  return found && !isCollection(run, scopeOfMember(run, element, found)) ? found : undefined;
}

/** Those that lead to a service or the like, which has no table. */
export function unstoredReferencesOf(run: Run, element: Element): Member[] {
  return ownMembersOf(run, element).filter((member) => {
    const type = typeElementOf(run, element, member);
    if (!type || isDerived(member) || holdsData(run, type)) return false;
    return hasNoColumn(run, type, member);
  });
}

/** An embedded value has a part that is optional, many or large, so that no unique key can tell two of them apart. */
export const hasLooseParts = perRun(
  (run, element): boolean =>
    isEmbedded(run, element) &&
    storedMembersOf(run, element).some((member) => {
      if (isCollection(run, scopeOfMember(run, element, member)) || member.multiplicity.lower === 0) return true;
      const type = typeElementOf(run, element, member);
      return type ? hasLooseParts(run, type) : /^(text|blob|object|json|)$/.test(commonTypeOf(run, member));
    }),
);

export function redefinitionsOf(run: Run, element: Element): Member[] {
  return ownMembersOf(run, element).filter((member) => isStoredAbove(run, member));
}

/** One end may be derived from the other, which then has to be stored. */
function isDerivedAssociation(link: Link, back: Link): boolean {
  const isState = (one: Link): boolean => !isDerived({ link: one }) && one.navigable && one.far.role !== undefined;
  return [link, back].some((one) => isDerived({ link: one })) && ![link, back].some(isState);
}

/** Its associations with other classes that hold data, less those that are derived or redefine another. */
export const storedLinksOf = perRun((run, element): readonly OwnedLink[] => {
  const { index } = run;
  const owned = [...mappedSuperclassesOf(run, element), element].flatMap((owner) =>
    linksOf(index, owner).map((link) => ({ owner, link })),
  );
  return owned.filter(({ owner, link }) => {
    const far = index.element(link.far.element);
    if (!far || !holdsData(run, far)) return false;
    if (link.toParticipant || link.connector.associationClass) return true;
    const back = reverseOf(index, link);
    const isRedefinition =
      isStoredAbove(run, { owner, id: link.id }) || isStoredAbove(run, { owner: far, id: back.id });
    return !isRedefinition && !isDerivedAssociation(link, back);
  });
});

/** The members of a union, less the ends that merely lead back to what has the union. */
export const alternativesOf = perRun((run, element): readonly Member[] => {
  if (!isUnion(element)) return [];
  const links = new Set(storedLinksOf(run, element).map(({ link }) => link));
  const keys = identifiersOf(run, element);
  const isDrawn = ({ attribute }: Member): Link | undefined =>
    attribute && [...links].find((link) => isDrawnAs(attribute, link));
  const leadsOn = (link: Link): boolean =>
    !link.toParticipant &&
    !link.far.aggregation &&
    (link.far.role !== undefined || !reverseOf(run.index, link).navigable);
  return ownMembersOf(run, element).flatMap((member) => {
    const link = member.link ?? isDrawn(member);
    if (link && links.has(link)) return leadsOn(link) ? { ...member, attribute: undefined, link } : [];
    const isStored = storedMembersOf(run, element).includes(member);
    return isStored && !member.attribute?.static && !keys.includes(member) ? member : [];
  });
});
