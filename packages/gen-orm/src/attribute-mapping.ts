/** Where a member is stored that is no association between entities. */
import type { Element } from '@mdakit/model';
import { isEmbedded, keyAttributeOf, storedLinksOf } from '@mdakit/storage';
import { linkScope, required, type Run, type Scope } from '@mdakit/template-engine';
import { isEntity, memberKindOf, rowHolderOf, rowTableOf } from './entities';
import { entityNameOf } from './entity-names';
import { isWrittenAsReference } from './link-mapping';
import { noColumn, unmapped, type Mapping } from './mapping';
import { tableFor, type MappedTable } from './tables';
import { classOf, guidOf, joinColumnsTo, leavesOf, partsOf, placesOf, withPlaces } from './value-columns';

/** The columns of one value, with the kind that it has in an entity's own row. */
function valueIn(run: Run, scope: Scope, table: MappedTable, plainXref: string, stem: string): Mapping {
  const [type, source] = [classOf(run, scope), guidOf(scope)];
  if (!type) {
    const column = table.column(plainXref, source);
    return column ? { kind: 'column', column } : noColumn;
  }
  if (isEmbedded(run, type)) {
    const parts = partsOf(run, type, table, source);
    return parts ? { kind: 'embedded', parts, leaves: leavesOf(parts) } : noColumn;
  }
  if (!isEntity(run, type)) return unmapped('its type is no entity');
  const columns = joinColumnsTo(run, type, { table, xref: 'FK1', source, stem });
  return columns ? { kind: 'reference', columns, target: run.viewOfElement(type) } : noColumn;
}

/** An association writes the attribute that holds its key, unless that identifies the object too. */
function isWrittenByLink(run: Run, scope: Scope, entity: Element): boolean {
  return storedLinksOf(run, entity).some(({ link, owner }) => {
    const end = linkScope(scope, link, owner);
    return keyAttributeOf(end, run) === scope.attribute && isWrittenAsReference(run, end);
  });
}

export function singleMapping(run: Run, scope: Scope): Mapping {
  const entity = required(scope.element);
  const table = rowTableOf(run, entity);
  if (!table) return noColumn;
  const mapping = valueIn(
    run,
    scope,
    table,
    scope.link ? memberKindOf(scope.link) : 'Column',
    `${entityNameOf(run, entity)}.`,
  );
  const isReadOnly =
    mapping.column && !mapping.column.isInKey && scope.attribute && isWrittenByLink(run, scope, entity);
  return isReadOnly ? { ...mapping, isReadOnly } : mapping;
}

/** What a class takes over from another has a table for that class alone. */
function childTableOf(run: Run, scope: Scope): MappedTable | undefined {
  const entity = required(scope.element);
  const xref = `ChildTable ${scope.link ? memberKindOf(scope.link) : 'Attribute'}`;
  const copies = scope.owner === entity ? [''] : [entity.guid, rowHolderOf(run, entity)?.guid ?? ''];
  return copies.map((copy) => tableFor(run, xref + copy, guidOf(scope))).find(Boolean);
}

export function collectionMapping(run: Run, scope: Scope): Mapping {
  const table = childTableOf(run, scope);
  if (!table) return noColumn;
  const xref = `Owner ${scope.link ? memberKindOf(scope.link) : 'Attribute'}`;
  const ownerColumns = joinColumnsTo(run, required(scope.element), {
    table,
    xref,
    source: guidOf(scope),
    stem: 'Row.',
  });
  const value = valueIn(run, scope, table, 'Column', 'Row.');
  const places = placesOf(run, scope, { table });
  if (value.kind === 'none') return value;
  if (!places) return unmapped('the key of its map is an object');
  if (!ownerColumns) return noColumn;
  const kind = value.kind === 'reference' ? 'links' : 'values';
  return { ...value, ...withPlaces(places), kind, table, ownerColumns, isOwner: true };
}
