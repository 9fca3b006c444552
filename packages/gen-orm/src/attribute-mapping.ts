/** Where a member is stored that is no association between entities. */
import { linkMember, type Element } from '@mdakit/model';
import type { Origin } from '@mdakit/sql';
import { classOf, isEmbedded, keyAttributeOf, origins, statedNameOf, storedLinksOf } from '@mdakit/storage';
import { commonTypeOf, linkScope, required, typedOf, type Run, type Scope } from '@mdakit/template-engine';
import { isEntity, rowHolderOf, rowTableOf } from './entities';
import type { Referrer } from './key-properties';
import { isWrittenAsReference } from './link-mapping';
import { noColumn, unmapped, type Mapping } from './mapping';
import { tableFor, type MappedColumn, type MappedTable } from './tables';
import { joinColumnsTo, leavesOf, partsOf, placesOf, withPlaces } from './value-columns';

/** JDBC gives any value as a text, and the providers of .NET do not. */
function lacksCounterpart(run: Run, scope: Scope, { isOpaque }: MappedColumn): boolean {
  const isText = (): boolean => /^(string|text)$/.test(commonTypeOf(run, typedOf(scope, run)));
  return isOpaque && run.option('language') === 'C#' && statedNameOf(scope.attribute ?? {}, 'type') !== '' && isText();
}

/** The columns of one value, with the kind that it has in an entity's own row. */
function valueIn(run: Run, scope: Scope, table: MappedTable, plain: Origin, referrer?: Referrer): Mapping {
  const type = classOf(run, scope);
  if (!type) {
    const column = table.column(plain);
    if (column && lacksCounterpart(run, scope, column))
      return unmapped(`EF Core cannot read the type ${column.sqlType} as a text`);
    return column ? { kind: 'column', column } : noColumn;
  }
  if (isEmbedded(run, type)) {
    const parts = partsOf(run, type, table, scope);
    return parts ? { kind: 'embedded', parts, leaves: leavesOf(parts) } : noColumn;
  }
  if (!isEntity(run, type)) return unmapped('its type is no entity');
  const columns = joinColumnsTo(run, type, table, origins.reference(scope), referrer);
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
  const { name } = scope.attribute ?? linkMember(run.index, entity, required(scope.link));
  const mapping = valueIn(run, scope, table, origins.column(scope), { entity, name });
  const isReadOnly =
    mapping.column && !mapping.column.isInKey && scope.attribute && isWrittenByLink(run, scope, entity);
  return isReadOnly ? { ...mapping, isReadOnly } : mapping;
}

function childTableOf(run: Run, scope: Scope): MappedTable | undefined {
  const entity = required(scope.element);
  const copies = scope.owner === entity ? [undefined] : [entity, rowHolderOf(run, entity)];
  return copies.map((copiedTo) => tableFor(run, origins.childTable(scope, copiedTo))).find(Boolean);
}

export function collectionMapping(run: Run, scope: Scope): Mapping {
  const table = childTableOf(run, scope);
  if (!table) return noColumn;
  const ownerColumns = joinColumnsTo(run, required(scope.element), table, origins.owner(scope));
  const value = valueIn(run, scope, table, origins.item(scope));
  const places = placesOf(run, scope, { table });
  if (value.kind === 'none') return value;
  if (!places) return unmapped('the key of its map is an object');
  if (!ownerColumns) return noColumn;
  const kind = value.kind === 'reference' ? 'links' : 'values';
  return { ...value, ...withPlaces(places), kind, table, ownerColumns, isOwner: true };
}
