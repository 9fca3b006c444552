/** Which members of the model are fields in the code, and which associations they stand for. */
import {
  ancestorsOf,
  deriveGuid,
  foldName,
  isDerived,
  isDrawnAs,
  linksOf,
  membersOf,
  originalOf,
  plural,
  qualifiersOf,
  reachable,
  subtypesOf,
  type Attribute,
  type Element,
  type Link,
  type Member,
} from '@mdakit/model';
import { perRun, scopeOfMember, storedLinksOf } from '@mdakit/storage';
import { commonTypeOf, declaredMembersOf, nestingOf, typedOf, type Run, type Scope } from '@mdakit/template-engine';
import { isEntity } from './entities';

/** It has a value of its own in each object. */
export function hasField({ index }: Run, member: Pick<Member, 'owner' | 'id' | 'attribute' | 'link'>): boolean {
  const original = originalOf(index, member);
  const isStatic = member.attribute?.static || member.link?.far.scope === 'classifier';
  return !isStatic && !isDerived(member) && (!original || isDerived(original));
}

/** Why no ORM, or not this one, can hold a member's values in the collection that the class has for them. */
export function shapeObstacleOf(run: Run, scope: Scope): string | undefined {
  const { levels, item, innermost } = nestingOf(scope, run);
  const holdsBytes = levels.length > 0 && commonTypeOf(run, typedOf(scope, run)) === 'blob';
  if (item.kind === 'variable') return 'its type is a type parameter';
  if (innermost === 'array' || (holdsBytes && scope.attribute?.collectionKind === 'array'))
    return 'it is an array of arrays';
  if (levels.length > 1 && run.option('nestedCollections') !== 'true') return 'it is a collection of collections';
  return undefined;
}

/** The association between entities that a member is an end of, or is drawn as. */
export function linkOf(
  run: Run,
  entity: Element,
  { attribute, link }: Pick<Member, 'attribute' | 'link'>,
): Link | undefined {
  const isIt = (one: Link): boolean => (attribute ? isDrawnAs(attribute, one) : one.id === link?.id);
  return storedLinksOf(run, entity).find((one) => isIt(one.link))?.link;
}

/** An attribute that is drawn as an association has to hold as many values as that does. */
export function fitsLink(run: Run, scope: Scope, link: Link): boolean {
  if (!scope.attribute) return true;
  const { levels } = nestingOf(scope, run);
  return qualifiersOf(link.near).length === 0 && levels.length === Number(link.multiplicity.upper > 1) && !levels[0];
}

/** The member by which an entity reaches the far end of one of its associations. */
export function memberFor(run: Run, entity: Element, link: Link): Scope | undefined {
  const member = declaredMembersOf(run.index, entity).find(
    (one) => one.owner === entity && hasField(run, one) && linkOf(run, entity, one)?.id === link.id,
  );
  const scope = member && scopeOfMember(run, entity, member);
  return scope && fitsLink(run, scope, link) && !shapeObstacleOf(run, scope) ? scope : undefined;
}

export interface AssociationObjects {
  /** The end that they lead to. */
  readonly link: Link;
  readonly type: Element;
  /** The member that holds them, which the model does not have. */
  readonly attribute: Attribute;
}

/** For each end with an association class that an entity can reach, the objects of that class. */
export const associationObjectsOf = perRun((run, entity): readonly AssociationObjects[] => {
  const { index } = run;
  const lineage = [entity, ...ancestorsOf(index, entity)];
  const relatives = [...lineage, ...reachable(entity, (at) => subtypesOf(index, at))];
  const taken = new Set(relatives.flatMap((one) => [one, ...membersOf(index, one)]).map(({ name }) => foldName(name)));
  return linksOf(index, entity).flatMap((link) => {
    const type = index.element(link.connector.associationClass);
    if (!type || link.toParticipant || !link.navigable || !isEntity(run, type) || !isEntity(run, entity)) return [];
    const noun = plural(type.name.charAt(0).toLowerCase() + type.name.slice(1));
    const isReflexive = lineage.some(({ guid }) => guid === link.far.element);
    let name = isReflexive ? `${noun} as ${link.near.role ?? (link.side === 'target' ? 'source' : 'target')}` : noun;
    while (taken.has(foldName(name))) name += ' objects';
    taken.add(foldName(name));
    const guid = deriveGuid(link.connector.guid, link.side);
    const attribute = { guid, name, type: type.name, classifier: type.guid, lowerBound: '0', upperBound: '*' };
    return { link, type, attribute };
  });
});
