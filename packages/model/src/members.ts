import { hasStereotype } from './annotations';
import { isDeclaredType, isEnumeration, isValueType } from './classification';
import { basesOf, reachable } from './inheritance';
import { linksOf, type Link } from './links';
import type { Attribute, ConnectorEnd, Element, Typed } from './model';
import { perElement, type ModelIndex } from './model-index';
import { multiplicityOf, type Multiplicity } from './multiplicity';
import { columnNamesOf } from './tables';

/** A piece of an object's state: an attribute, or an association end that it can reach. */
export interface Member extends Typed {
  /** The attribute's GUID or the link's id. */
  readonly id: string;
  readonly name: string;
  readonly owner: Element;
  readonly multiplicity: Multiplicity;
  readonly attribute?: Attribute;
  readonly link?: Link;
}

/** The attribute or association end that states a member's facts. */
export function declarationOf({
  attribute,
  link,
}: Pick<Member, 'attribute' | 'link'>): Attribute | ConnectorEnd | undefined {
  return attribute ?? link?.far;
}

export function isDerived(member: Pick<Member, 'attribute' | 'link'>): boolean {
  const { derived, derivedUnion } = declarationOf(member) ?? {};
  return derived === true || derivedUnion === true;
}

export function attributeMember(owner: Element, attribute: Attribute): Member {
  const { guid: id, name, type, classifier } = attribute;
  const stated = multiplicityOf(attribute);
  const multiplicity = attribute.collection && stated.upper === 1 ? { lower: 0, upper: Infinity } : stated;
  return { id, name, owner, type, classifier, multiplicity, attribute };
}

/** An end without a role is named after its class: `loan`, or `loans` when there are many. */
export function endNameAfter(className: string, isMany: boolean): string {
  const noun = className.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase());
  return isMany ? plural(noun) : noun;
}

export function linkMember(index: ModelIndex, owner: Element, link: Link): Member {
  const { id, far, multiplicity } = link;
  const type = index.element(far.element)?.name ?? far.elementName ?? '';
  const name =
    (isForeignKey(index, link) ? nameAfterColumn(owner, link) : far.role) ?? endNameAfter(type, multiplicity.upper > 1);
  return { id, name, owner, type, classifier: far.element, multiplicity, link };
}

/** The roles of a foreign key name constraints, such as `PK_gardener`, and are no names for members. */
function isForeignKey(index: ModelIndex, { connector, far }: Link): boolean {
  const operations = hasStereotype(connector, 'FK') ? index.element(far.element)?.operations : undefined;
  return operations?.some(({ name }) => name === far.role) ?? false;
}

/** `keeper` for a key in `keeper_id`. */
function nameAfterColumn({ operations, attributes }: Element, { near, side }: Link): string | undefined {
  const [column, second] = side === 'target' ? columnNamesOf(operations?.find(({ name }) => name === near.role)) : [];
  const stem = second === undefined ? column?.replace(/^id_|_id$|_ID$|(?<=[a-z])I[dD]$/, '') : undefined;
  return attributes?.some(({ name }) => name === stem) ? undefined : stem;
}

export function plural(noun: string): string {
  if (/(ss|us|x|z|ch|sh)$/.test(noun)) return `${noun}es`;
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /[a-rt-z]$/.test(noun) ? `${noun}s` : noun;
}

/** Modellers often draw an attribute a second time, as an association with that role. */
export function isDrawnAs(attribute: Attribute, link: Link): boolean {
  return attribute.classifier === link.far.element && attribute.name === link.far.role;
}

/** An element's own members. An enumeration has literals instead. */
export const membersOf = perElement((index, element): readonly Member[] => {
  if (isEnumeration(element)) return [];
  const attributes = element.attributes ?? [];
  const members = attributes.map((attribute) => attributeMember(element, attribute));
  const byName = new Map(
    attributes.filter(({ classifier }) => classifier).map((attribute) => [attribute.name, attribute]),
  );
  for (const link of linksOf(index, element)) {
    const far = index.element(link.far.element);
    if (!link.navigable || !far || !(isDeclaredType(far) || isValueType(far))) continue;
    const namesake = byName.get(link.far.role ?? '');
    if (!namesake || !isDrawnAs(namesake, link)) members.push(linkMember(index, element, link));
  }
  return members;
});

/** Two members of one name are the same member, declared twice, when their shapes are equal. */
export function shapeOf(member: Member): string {
  // An end without a role has no name by which it could repeat another.
  if (member.link && member.link.far.role === undefined) return member.id;
  const many = member.multiplicity.upper > 1 ? '*' : '';
  return `${member.attribute?.static ? 'static ' : ''}${member.classifier ?? member.type ?? ''}${many}`;
}

/** An enumeration's literals, then those that it inherits. */
export const literalsOf = perElement((index, element): readonly Attribute[] => {
  if (!isEnumeration(element)) return [];
  const own = element.attributes ?? [];
  const names = new Set(own.map(({ name }) => name));
  const inherited = reachable(element, (at) => basesOf(index, at).filter(isEnumeration))
    .flatMap((base) => base.attributes ?? [])
    .filter(({ name }) => !names.has(name) && names.add(name));
  return [...own, ...inherited];
});
