/** The mapping of any member, as the class that declares its field has to state it. */
import type { Element } from '@mdakit/model';
import {
  classOf,
  elementScopeOf,
  hasRole,
  holdsKey,
  inheritanceOf,
  isCollection,
  isEmbedded,
  lineageOf,
  memberScope,
  perMember,
  perRun,
  scopeOfMember,
  storedLinksOf,
  storedMembersOf,
  surrogateOf,
} from '@mdakit/storage';
import {
  attributeScope,
  declaredMembersOf,
  linkScope,
  nestingOf,
  required,
  type Run,
  type Scope,
} from '@mdakit/template-engine';
import { collectionMapping, singleMapping } from './attribute-mapping';
import { associationObjectsOf, fitsLink, hasField, linkOf, shapeObstacleOf } from './code-members';
import { mappedHeirsOf, counterOf, isEntity, keyColumnsOf, ownTableOf, superclassesOf } from './entities';
import { associationObjectsMapping, linkMapping } from './link-mapping';
import { unmapped, type Mapping } from './mapping';
import { needsTextAsKey } from './text-keys';

const idOf = ({ attribute, link }: Scope): string => attribute?.guid ?? link?.id ?? '';

const isStored = (run: Run, scope: Scope): boolean =>
  storedMembersOf(run, required(scope.element)).some(({ id }) => id === idOf(scope));

/** The same member, as one of another class. */
const seenFrom = (run: Run, element: Element, scope: Scope): Scope => ({
  ...scope,
  ...elementScopeOf(run, element),
  level: scope.level,
});

const mappingInEntity = perMember((run, scope): Mapping => {
  const [entity, owner] = [required(scope.element), required(scope.owner)];
  if (scope.attribute && scope.attribute === surrogateOf(run, entity)?.attribute)
    return { kind: 'column', column: keyColumnsOf(run, entity)?.[0] };
  const objects = associationObjectsOf(run, entity).find(({ attribute }) => attribute === scope.attribute);
  if (objects) return associationObjectsMapping(run, objects);
  if (!hasField(run, { ...scope, owner, id: idOf(scope) })) return { kind: 'none' };
  const obstacle = shapeObstacleOf(run, scope);
  if (obstacle) return unmapped(obstacle);
  if (isStored(run, scope)) return isCollection(run, scope) ? collectionMapping(run, scope) : singleMapping(run, scope);
  const link = linkOf(run, entity, scope);
  const type = classOf(run, scope);
  if (!link)
    return unmapped(type && !isEntity(run, type) ? 'its type is no entity' : 'ddl does not store it for this class');
  return fitsLink(run, scope, link)
    ? linkMapping(run, entity, link, owner)
    : unmapped('it differs from the association that it is drawn as');
});

/** In a value the columns are for each owner to name. */
function mappingInValue(run: Run, scope: Scope): Mapping {
  if (!isStored(run, scope)) return { kind: 'none' };
  return { kind: classOf(run, scope) ? 'embedded' : 'column' };
}

/** Of a member of a class without a table: how each entity that inherits it stores it. */
const mappingsInHeirs = (run: Run, scope: Scope): Mapping[] =>
  mappedHeirsOf(run, required(scope.element)).map((heir) => mappingInEntity(run, seenFrom(run, heir, scope)));

/** What a class without a table can state for all its heirs: the same, or columns that each of them may rename. */
function sharedMapping(run: Run, scope: Scope): Mapping | undefined {
  const heirs = mappedHeirsOf(run, required(scope.element));
  const [first, ...others] = mappingsInHeirs(run, scope);
  // A counter serves one hierarchy alone.
  if (first?.column?.isInKey && heirs.some((one) => counterOf(run, one))) return undefined;
  if (first?.column?.isInKey && needsTextAsKey(run, scope)) return undefined;
  if (!first || [first, ...others].every(({ kind }) => kind === 'column')) return first;
  const isAlike = (other: Mapping): boolean => storageOf(other) === storageOf(first);
  return others.every(isAlike) && nestingOf(scope, run).item.kind !== 'variable' ? first : undefined;
}

function storageOf({ kind, column, table, columns = [], leaves = [] }: Mapping): string {
  const all = [column, ...[...columns, ...leaves].map((one) => one.column)];
  return JSON.stringify([kind, table?.name, all.map((one) => one?.name)]);
}

/** Nothing in a class that is not mapped at all. */
export function mappingOf(run: Run, scope: Scope): Mapping | undefined {
  const element = required(scope.element);
  if (!run.followed) return undefined;
  if (isEntity(run, element)) return mappingInEntity(run, scope);
  if (isEmbedded(run, element)) return mappingInValue(run, scope);
  return mappedHeirsOf(run, element).length > 0 ? (sharedMapping(run, scope) ?? { kind: 'none' }) : undefined;
}

/** A member of a class without a table, which its heirs store differently. */
export const isMappedByHeirs = (run: Run, scope: Scope): boolean =>
  mappedHeirsOf(run, required(scope.element)).length > 0 && !sharedMapping(run, scope);

/** A member as the entity stores it, and in the class whose field it is. */
export interface HeldMember {
  readonly own: Scope;
  readonly declared: Scope;
}

/** Its members that are in no entity above it. */
export const heldMembersOf = perRun((run, entity): readonly HeldMember[] => {
  const scope = elementScopeOf(run, entity);
  const surrogates = [surrogateOf(run, entity) ?? []].flat().map((member) => memberScope(scope, member));
  const objects = associationObjectsOf(run, entity).map(({ attribute }) => attributeScope(scope, attribute));
  const declared = [...superclassesOf(run, entity).toReversed(), entity].flatMap((element) =>
    declaredMembersOf(run.index, element).map((member) => scopeOfMember(run, element, member)),
  );
  return [...surrogates, ...declared, ...objects].map((one) => ({ own: seenFrom(run, entity, one), declared: one }));
});

/** The mappings that share a member's field: one for each heir of a class without a table, or else its own. */
export function mappingsOfField(run: Run, scope: Scope): Mapping[] {
  const element = required(scope.element);
  const held = isEntity(run, element) ? heldMembersOf(run, element) : [];
  const declared = held.find(({ own }) => idOf(own) === idOf(scope))?.declared ?? scope;
  const inHeirs = mappingsInHeirs(run, declared);
  return inHeirs.length > 0 ? inHeirs : [mappingOf(run, scope) ?? []].flat();
}

/** The keys that its table holds for associations which it has no member for. */
export function hiddenReferencesOf(run: Run, entity: Element): { scope: Scope; mapping: Mapping }[] {
  const seen = heldMembersOf(run, entity).filter(({ own }) => mappingInEntity(run, own).kind === 'reference');
  const known = new Set(seen.map(({ own }) => linkOf(run, entity, own)?.id));
  return storedLinksOf(run, entity)
    .filter(({ link }) => holdsKey(run, link) && !known.has(link.id))
    .map(({ link, owner }) => ({
      scope: linkScope(elementScopeOf(run, entity), link, owner),
      mapping: linkMapping(run, entity, link, owner),
    }))
    .filter(({ mapping }) => mapping.kind === 'reference');
}

/** The inherited members whose columns have other names in its table than the class that declares them states. */
export function renamedMembersOf(run: Run, entity: Element): { scope: Scope; mapping: Mapping }[] {
  const isCopiedDown = inheritanceOf(run, entity) === 'copy-down' && ownTableOf(run, entity) !== undefined;
  const bases = isCopiedDown ? lineageOf(run, entity).toReversed().slice(1) : [];
  const inherited = heldMembersOf(run, entity).filter(
    ({ declared }) => declared.element !== entity && !isMappedByHeirs(run, declared),
  );
  const fromSuperclasses = inherited.map(({ own, declared }) => ({
    scope: own,
    stated: mappingOf(run, declared),
    mapping: mappingInEntity(run, own),
  }));
  const copied = bases.flatMap((base) =>
    heldMembersOf(run, base).map(({ own }) => {
      const stated = mappingInEntity(run, own);
      return { scope: own, stated, mapping: withColumnsOf(run, entity, stated) };
    }),
  );
  return [...fromSuperclasses, ...copied].filter(
    ({ stated, mapping }) => stated && storageOf(stated) !== storageOf(mapping),
  );
}

/** A base's mapping, with the columns that a table below it has for the same. */
function withColumnsOf(run: Run, entity: Element, mapping: Mapping): Mapping {
  if (!['column', 'embedded', 'reference'].includes(mapping.kind)) return mapping;
  const [table, [key]] = [required(ownTableOf(run, entity)), keyColumnsOf(run, entity) ?? []];
  const copied = <Holder extends { readonly column?: Mapping['column'] }>(holder: Holder): Holder => {
    const origin = holder.column?.origin;
    return origin ? { ...holder, column: hasRole(origin, 'surrogate') ? key : table.column(origin) } : holder;
  };
  return { ...copied(mapping), columns: mapping.columns?.map(copied), leaves: mapping.leaves?.map(copied) };
}
