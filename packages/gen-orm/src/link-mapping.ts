/** Where an association between entities is stored, seen from one of its ends. */
import { capitalize } from '@mdakit/codegen';
import { linkMember, linksOf, type Element, type Link } from '@mdakit/model';
import {
  reverseOf,
  elementScopeOf,
  hasLinkTable,
  holdsKey,
  keyAttributeOf,
  origins,
  writesLinks,
} from '@mdakit/storage';
import { attributeScope, linkScope, nestingOf, required, type Run, type Scope } from '@mdakit/template-engine';
import { associationObjectsOf, memberFor, type AssociationObjects } from './code-members';
import { isEntity, keyColumnsOf, rowTableOf } from './entities';
import { entityNameOf } from './entity-names';
import { noColumn, unmapped, type JoinColumn, type Mapping, type Place } from './mapping';
import { tableFor } from './tables';
import { joinColumnsTo, placesOf, withPlaces } from './value-columns';

/** One end of an association, in the entity that has it. */
interface End {
  readonly entity: Element;
  readonly link: Link;
  readonly scope: Scope;
}

const endOf = (run: Run, entity: Element, link: Link, owner = entity): End => ({
  entity,
  link,
  scope: linkScope(elementScopeOf(run, entity), link, owner),
});

/** Nothing where the far class is no entity, or has a class without a table as its type for this one. */
function farEndOf(run: Run, { entity, link, scope }: End): End | undefined {
  const far = run.index.element(link.far.element);
  const back = far && linksOf(run.index, far).find(({ id }) => id === reverseOf(run.index, link).id);
  return far && back && isEntity(run, far) && scope.owner === entity ? endOf(run, far, back) : undefined;
}

/** The columns by which an end's entity refers to the far one. */
function heldColumnsOf(run: Run, { entity, link, scope }: End): JoinColumn[] | undefined {
  const [table, target] = [rowTableOf(run, entity), run.index.element(link.far.element)];
  if (!table || !target || !isEntity(run, target)) return undefined;
  const reference = link.toParticipant ? origins.linkEnd(link) : origins.reference({ link });
  const stem = `${entityNameOf(run, entity)}.`;
  const attribute = link.toParticipant ? undefined : keyAttributeOf(scope, run);
  if (!attribute)
    return joinColumnsTo(run, target, table, reference, { entity, name: linkMember(run.index, entity, link).name });
  const [column, [referenced] = []] = [table.column(origins.column({ attribute })), keyColumnsOf(run, target)];
  const member = run.viewOf(attributeScope(scope, attribute, scope.owner));
  return column && referenced && [{ column, referenced, key: member, member, label: stem + column.name }];
}

/** The places of an end whose objects hold the key, in their own table. */
function placesAmongFar(run: Run, near: End, far: End): Place[] | undefined {
  const table = rowTableOf(run, far.entity);
  const { name } = linkMember(run.index, near.entity, near.link);
  const stem =
    entityNameOf(run, near.entity) + capitalize(run.naming(run.option('language'))?.legal(name, 'member') ?? name);
  return table && placesOf(run, near.scope, { table, stem, far: far.entity });
}

function backMemberOf(run: Run, near: End): Scope | undefined {
  const { entity, link } = near;
  if (link.toParticipant && link.connector.associationClass === entity.guid) {
    const far = required(run.index.element(link.far.element));
    const objects = associationObjectsOf(run, far).find((one) => one.type === entity && one.link.side !== link.side);
    return objects && attributeScope(elementScopeOf(run, far), objects.attribute);
  }
  const far = farEndOf(run, near);
  return far && placesAmongFar(run, far, near) && memberFor(run, far.entity, far.link);
}

function referenceMapping(run: Run, near: End): Mapping {
  const target = run.index.element(near.link.far.element);
  if (!target || !isEntity(run, target)) return unmapped('its type is no entity');
  const [columns, back] = [heldColumnsOf(run, near), backMemberOf(run, near)];
  if (!columns) return noColumn;
  const isReadOnly = columns.some(({ member, column }) => member && column.isInKey);
  return { kind: 'reference', columns, isReadOnly, target: run.viewOfElement(target), back: back && run.viewOf(back) };
}

function inverseMapping(run: Run, near: End, far: End): Mapping {
  const [columns, places] = [heldColumnsOf(run, far), placesAmongFar(run, near, far)];
  if (!columns) return noColumn;
  if (!places) return unmapped('its qualifier is an object');
  const back = memberFor(run, far.entity, far.link);
  const isReadOnly = columns.some(({ member, column }) => member && column.isInKey);
  const ends = { target: run.viewOfElement(far.entity), back: back && run.viewOf(back) };
  return { kind: 'inverse', columns, isReadOnly, ...withPlaces(places), ...ends };
}

/** As the end that writes the table sees it. */
function linkTableMapping(run: Run, near: End, far: End): Mapping {
  const table = tableFor(run, origins.linkTable(near.link));
  if (!table) return noColumn;
  const columns = joinColumnsTo(run, far.entity, table, origins.linkEnd(near.link));
  const ownerColumns = joinColumnsTo(run, near.entity, table, origins.linkEnd(far.link));
  const places = placesOf(run, near.scope, { table, end: near.link });
  if (!columns || !ownerColumns) return noColumn;
  if (!places) return unmapped('its qualifier is an object');
  return { kind: 'links', table, columns, ownerColumns, ...withPlaces(places), target: run.viewOfElement(far.entity) };
}

function linksMapping(run: Run, near: End, far: End): Mapping {
  const isOwner = writesLinks(run.index, near.link);
  const [owner, other] = isOwner ? [near, far] : [far, near];
  const written = linkTableMapping(run, owner, other);
  const isPlain = !nestingOf(other.scope, run).levels.some(Boolean);
  const [ownerMember, otherMember] = [owner, other].map(({ entity, link }) => memberFor(run, entity, link));
  if (written.kind === 'none') return written;
  if (isOwner) return { ...written, isOwner, back: isPlain && otherMember ? run.viewOf(otherMember) : undefined };
  if (!isPlain) return unmapped('only one end of an association can have a qualifier');
  if (!ownerMember) return unmapped('the other end of its association is not stored');
  return { ...written, isOwner, target: run.viewOfElement(far.entity), back: run.viewOf(ownerMember) };
}

/** The link of an association class to the participant that is at one side of the association. */
function participantLinkOf(run: Run, { type }: AssociationObjects, side: Link['side']): End {
  return endOf(run, type, required(linksOf(run.index, type).find((one) => one.toParticipant && one.side === side)));
}

export function associationObjectsMapping(run: Run, objects: AssociationObjects): Mapping {
  const back = participantLinkOf(run, objects, reverseOf(run.index, objects.link).side);
  const columns = heldColumnsOf(run, back);
  const ends = { target: run.viewOfElement(objects.type), back: run.viewOf(back.scope) };
  return columns ? { kind: 'inverse', columns, places: [], ...ends } : noColumn;
}

function throughMapping(run: Run, { entity, link, scope }: End): Mapping {
  const objects = associationObjectsOf(run, entity).find((one) => one.link.id === link.id);
  if (!objects) return unmapped('its association class is no entity');
  if (nestingOf(scope, run).levels.some(Boolean)) return unmapped('the rows of an association class have no qualifier');
  const holder = run.viewOf(attributeScope(scope, objects.attribute));
  return { kind: 'through', holder, step: run.viewOf(participantLinkOf(run, objects, link.side).scope) };
}

/** `owner` is the class that has the association: the entity, or a base of it without a table. */
export function linkMapping(run: Run, entity: Element, link: Link, owner: Element): Mapping {
  const near = endOf(run, entity, link, owner);
  if (holdsKey(run, link)) return referenceMapping(run, near);
  if (link.connector.associationClass) return throughMapping(run, near);
  const far = farEndOf(run, near);
  if (!far) return unmapped('a class of its association is no entity');
  return hasLinkTable(run.index, link) ? linksMapping(run, near, far) : inverseMapping(run, near, far);
}

/** A member at one end or the other writes the key that this end's class holds. */
export function isWrittenAsReference(run: Run, { element, link, owner }: Scope): boolean {
  const near = endOf(run, required(element), required(link), owner);
  if (!holdsKey(run, near.link) || referenceMapping(run, near).kind === 'none') return false;
  return memberFor(run, required(owner), near.link) !== undefined || backMemberOf(run, near) !== undefined;
}
