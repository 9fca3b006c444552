/** The keys that hold more than plain attributes: a reference, an embedded value, or an end that leads to a literal. */
import {
  isDerived,
  isDrawnAs,
  isMarkedAsKey,
  isTable,
  linkMember,
  membersOf,
  reachable,
  type Element,
  type Member,
} from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { isEmbedded } from './embedded-values';
import { identifiersOf, identifyingLinksOf, namedAsKey } from './identity';
import { holdsKey, isToMany, reverseOf } from './key-holder';
import { classOf, isCollection, scopeOfMember } from './member-scopes';
import { perRun } from './per-run';
import { holdsData, isMappedSuperclass, lineageOf, mappedSuperclassesOf } from './stored-data';
import { hasLooseParts, storedLinksOf, storedMembersOf } from './stored-members';

/** A member of a key. */
export interface Identifier {
  /** What the class has in code. */
  readonly member: Member;
  /** What is stored: the same, or the end that an attribute is drawn as. */
  readonly stored: Member;
  /** The class that it refers to. */
  readonly target?: Element;
  /** The embedded value that it is. */
  readonly value?: Element;
}

export const plainIdentifier = (member: Member): Identifier => ({ member, stored: member });

/** All its parts are plain, required and short. */
function canBeKey(run: Run, value: Element): boolean {
  const parts = storedMembersOf(run, value).map((part) => classOf(run, scopeOfMember(run, value, part)));
  const isSound = isEmbedded(run, value) && !hasLooseParts(run, value) && parts.length > 0;
  return isSound && parts.every((type) => !type || canBeKey(run, type));
}

/** Nothing for a plain attribute, and for what no key can hold. */
function asIdentifier(run: Run, element: Element, member: Member): Identifier | undefined {
  const scope = scopeOfMember(run, element, member);
  const { attribute } = member;
  const type = classOf(run, scope);
  if ((attribute && !type) || attribute?.static || isDerived(member) || isCollection(run, scope)) return undefined;
  const isStored = storedMembersOf(run, element).some(({ id }) => id === member.id);
  if (!type) return isStored ? plainIdentifier(member) : undefined;
  if (isEmbedded(run, type))
    return isStored && canBeKey(run, type) ? { member, stored: member, value: type } : undefined;
  if (!holdsData(run, type) || isMappedSuperclass(run, type)) return undefined;
  if (isStored) return { member, stored: member, target: type };
  const end = storedLinksOf(run, element).find(({ link }) =>
    attribute ? isDrawnAs(attribute, link) : link.id === member.id,
  );
  return end && holdsKey(run, end.link)
    ? { member, stored: linkMember(run.index, end.owner, end.link), target: type }
    : undefined;
}

const membersIn = (run: Run, element: Element): Member[] =>
  isTable(element) ? [] : [...mappedSuperclassesOf(run, element), element].flatMap((one) => membersOf(run.index, one));

const markedOf = perRun((run, element): readonly Identifier[] =>
  membersIn(run, element).flatMap((one) => (isMarkedAsKey(one) && asIdentifier(run, element, one)) || []),
);

/** A key cannot contain itself. */
function leadsBack(run: Run, target: Element, element: Element): boolean {
  const needed = (at: Element): Element[] =>
    lineageOf(run, at).flatMap((one) => [
      ...markedOf(run, one).flatMap((part) => part.target ?? []),
      ...identifyingLinksOf(run, one).flatMap(({ far }) => run.index.element(far.element) ?? []),
    ]);
  return [target, ...reachable(target, needed)].some((one) => lineageOf(run, one).includes(element));
}

function valueNamedAsKey(run: Run, element: Element): Identifier[] {
  if (run.option('values') !== 'embedded' || isEmbedded(run, element)) return [];
  const members = membersIn(run, element).filter(({ attribute }) => attribute);
  const found = namedAsKey(run, element, members, (one) => asIdentifier(run, element, one)?.value !== undefined);
  return [(found && asIdentifier(run, element, found)) ?? []].flat();
}

/** Ends come first, so that the parts of one whole stand together. Empty where plain attributes are all of the key. */
export const compoundKeyOf = perRun((run, element): readonly Identifier[] => {
  const marked = markedOf(run, element).filter(({ target }) => !target || !leadsBack(run, target, element));
  const plain = identifiersOf(run, element);
  if (marked.length === 0) {
    const isIdentified = plain.length + identifyingLinksOf(run, element).length > 0;
    return isIdentified ? [] : valueNamedAsKey(run, element);
  }
  const all = [...marked, ...plain.filter(isMarkedAsKey).map(plainIdentifier)];
  const [only, second] = all;
  // What many objects share does not tell them apart.
  if (!second && only?.stored.link && only.target && isToMany(reverseOf(run.index, only.stored.link))) return [];
  const order = membersIn(run, element).map(({ id }) => id);
  const rank = ({ member, stored }: Identifier): number => order.indexOf(member.id) - (stored.link ? order.length : 0);
  return all.sort((left, right) => rank(left) - rank(right));
});
