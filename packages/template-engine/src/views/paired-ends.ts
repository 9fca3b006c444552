/** Which association ends a class can keep in step, and what the methods for one of their values are called. */
import {
  ancestorsOf,
  isClassLike,
  isDerived,
  isTable,
  isUnion,
  linkBetween,
  membersOf,
  opposite,
  originalOf,
  qualifiersOf,
  reachable,
  subtypesOf,
  type Element,
  type Link,
  type Member,
  type ModelIndex,
} from '@mdakit/model';

/** The class, its heirs, and all that any of them inherits from. */
function relativesOf(index: ModelIndex, element: Element): Element[] {
  const family = [element, ...reachable(element, (at) => subtypesOf(index, at))];
  return [...new Set(family.flatMap((one) => [one, ...ancestorsOf(index, one)]))];
}

/** No other member bears its name or narrows it, so its accessors are the only way to its value. */
function standsAlone(index: ModelIndex, member: Member): boolean {
  const clashes = (other: Member): boolean =>
    other !== member && (other.name === member.name || originalOf(index, other)?.id === member.id);
  return (
    !originalOf(index, member) &&
    !relativesOf(index, member.owner).some((relative) => membersOf(index, relative).some(clashes))
  );
}

const isInGeneric = (index: ModelIndex, element: Element | undefined): boolean =>
  element !== undefined &&
  (element.templateParameters !== undefined || isInGeneric(index, index.outerOf(element.guid)));

function isPlainEnd(index: ModelIndex, link: Link): boolean {
  const { near, far } = link;
  const owner = index.element(near.element);
  if (!owner || !isClassLike(owner) || isUnion(owner) || isTable(owner) || isInGeneric(index, owner)) return false;
  const member = membersOf(index, owner).find(({ id }) => id === link.id);
  const isSpecial =
    far.changeable || far.scope || far.allowDuplicates || far.memberType || far.collectionKind === 'bag';
  return (
    member !== undefined && !isSpecial && !isDerived(member) && !qualifiersOf(near).length && standsAlone(index, member)
  );
}

/** Both ends are members that hold plain references, each object at most once. */
export function isPaired(index: ModelIndex, link: Link): boolean {
  if (link.toParticipant || link.connector.associationClass) return false;
  const back = linkBetween(index, link.connector, opposite(link.side));
  return !back.toParticipant && isPlainEnd(index, link) && isPlainEnd(index, back);
}

/** `line` for `lines`. A name that does not look plural stays. */
export function singularOf(name: string): string {
  if (/(ss|[^ao]us|x|ch|sh)es$/.test(name)) return name.slice(0, -2);
  if (/[^aeiou]ies$/.test(name)) return `${name.slice(0, -3)}y`;
  return /.[^su]s$/.test(name) ? name.slice(0, -1) : name;
}

/** Whether the class, a base or an heir has an operation of that name with one parameter. */
export function hasUnaryOperation(index: ModelIndex, element: Element, name: string): boolean {
  return relativesOf(index, element).some(({ operations = [] }) =>
    operations.some((one) => one.name.toLowerCase() === name.toLowerCase() && one.parameters?.length === 1),
  );
}
