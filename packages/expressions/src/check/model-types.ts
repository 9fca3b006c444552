/** What expressions know of a model: the members of its classes, and their types. */
import {
  ancestorsOf,
  answering,
  declarationOf,
  isEnumeration,
  linkMember,
  linksOf,
  membersOf,
  type Element,
  type Guid,
  type Member,
  type ModelIndex,
  perElement,
} from '@mdakit/model';
import {
  allMembersOf,
  attributeScope,
  collectionKindInScope,
  commonTypeOf,
  elementScope,
  itemInScope,
  linkScope,
  multiplicityInScope,
  qualifiersInScope,
  required,
  typedOf,
  type Run,
  type Scope,
} from '@mdakit/template-engine';
import type { Expression, MemberReference, Type } from '../tree';
import { booleanType, collectionOf, realType, textType, wholeType } from './build';

const each = (names: string, type: Type): [string, Type][] => names.split(' ').map((name) => [name, type]);

const byCommonType = new Map<string, Type>([
  ['boolean', booleanType],
  ...each('string text char uri', textType),
  ...each('byte short integer long biginteger', wholeType),
  ...each('float double decimal money', realType),
  ...(['date', 'time', 'datetime', 'instant'] as const).map((kind): [string, Type] => [kind, { kind }]),
  ['guid', { kind: 'other' }],
]);

export const objectType = ({ guid }: Element): Type => ({ kind: 'object', element: guid });

export function scopeOf({ index }: Run, element: Element, { attribute, link, owner }: Member): Scope {
  const outer = elementScope(index.packageOf(element.guid) ?? index.model.root, element);
  return attribute ? attributeScope(outer, attribute, owner) : linkScope(outer, required(link), owner);
}

/** What a rule can name in a class: its members first, then the ends that cannot be navigated. */
export const reachableMembersOf = perElement((index, element): readonly Member[] => {
  const ancestors = ancestorsOf(index, element);
  const hiddenEnds = (owner: Element): Member[] =>
    linksOf(index, owner)
      .filter(({ navigable, far }) => !navigable && index.element(far.element))
      .map((link) => linkMember(index, owner, link));
  return [
    ...allMembersOf(index, element),
    ...ancestors.flatMap((owner) => membersOf(index, owner)),
    ...[element, ...ancestors].flatMap(hiddenEnds),
  ];
});

function itemTypeOf(run: Run, scope: Scope): Type {
  const item = itemInScope(scope, run);
  if (item.kind === 'value') return byCommonType.get(commonTypeOf(run, typedOf(scope, run))) ?? { kind: 'unknown' };
  if (item.kind !== 'element' || item.element.templateParameters) return { kind: 'unknown' };
  return isEnumeration(item.element) ? { kind: 'enumeration', element: item.element.guid } : objectType(item.element);
}

/** Nothing for a map or a collection of collections. */
export function typeOfMember(run: Run, element: Element, member: Member): Type | undefined {
  const scope = scopeOf(run, element, member);
  const { kind } = itemInScope(scope, run);
  if (kind === 'map' || kind === 'collection' || qualifiersInScope(scope, run).length > 0) return undefined;
  const item = itemTypeOf(run, scope);
  if (multiplicityInScope(scope, run).upper <= 1) return item;
  const { ordered, allowDuplicates } = declarationOf(member) ?? {};
  const collection = collectionKindInScope(scope, run) ?? '';
  return collectionOf(item, {
    isOrdered: ordered === true || /^(list|array)$/.test(collection),
    isSet: collection === 'set' || (member.link !== undefined && !allowDuplicates && collection === ''),
  });
}

export function referenceTo({ id, name, owner, link }: Member): MemberReference {
  const memberKind = !link ? 'Attribute' : link.side === 'source' ? 'Source' : 'Target';
  return { id, name, owner: owner.guid, memberKind, guid: link?.connector.guid ?? id };
}

/** The member that a reference in a checked tree means, as the class of the object that has it sees it. */
export function memberRead(index: ModelIndex, { of, member }: Expression & { kind: 'member' }): Member {
  const element = required(index.element('element' in of.type ? of.type.element : member.owner));
  return required(reachableMembersOf(index, element).find(({ id }) => id === member.id));
}

export const isKindOf = (index: ModelIndex, element: Guid, base: Guid): boolean =>
  element === base || ancestorsOf(index, required(index.element(element))).some(({ guid }) => guid === base);

/** For messages. */
export function describe(index: ModelIndex, type: Type): string {
  if (type.kind === 'collection') return `a collection of ${describe(index, type.item).replace(/^an? /, '')}`;
  if ('element' in type) return `"${index.element(type.element)?.name}"`;
  const words = { absent: 'null', other: 'a GUID', unknown: 'a value of an unknown type', instant: 'an instant' };
  return (words as Partial<Record<Type['kind'], string>>)[type.kind] ?? `a ${type.kind}`;
}

/** The items of a model that have had another name. Only a name that nothing has now leads here. */
export const renamedTypes = answering((index: ModelIndex, name: string) =>
  index.elements.filter(({ formerNames }) => formerNames?.includes(name)),
);
