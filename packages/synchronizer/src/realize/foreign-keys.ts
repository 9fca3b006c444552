import type { Block } from '@mdakit/intermediary';
import type { Attribute, Connector, Guid } from '@mdakit/model';
import type { ConnectorEntry, Entries } from '../baseline';
import { boundToPrimaryKey, unpairedColumns } from '../messages';
import type { Run } from '../run';
import { childrenOf, compose, tagsOf } from './features';
import { areSameColumns, type Key, type TableDraft } from './table-draft';
import type { Tables } from './tables';

interface ForeignKey {
  readonly entry: ConnectorEntry;
  readonly block: Block;
  readonly holder: TableDraft;
  readonly referenced: TableDraft;
  readonly sourceEnd: Block;
  readonly sourceColumns: readonly Block[];
  readonly targetColumns: readonly Block[];
}

/** The referenced key, and its columns in the order in which the source's columns pair with them. */
interface Binding {
  readonly key: Key;
  readonly columns: readonly Attribute[];
}

const names = (columns: readonly Attribute[]): string => columns.map(({ name }) => name).join(', ');

/**
 * Adds the columns and keys of all foreign keys to their tables, in the order of a full run. A connector that has no
 * block is not part of this run, and gets back what it had.
 */
export function addForeignKeys(run: Run, tables: Tables, now: Entries, blocks: ReadonlyMap<Guid, Block>): void {
  const open = (guid: Guid): TableDraft | undefined => {
    const entry = now.elements.get(guid);
    return tables.open(guid, entry && !entry.guest && run.emitted.has(guid) ? entry : undefined);
  };
  for (const [guid, { keys, item }] of run.base.connectors) {
    if (keys && (run.emitted.has(guid) || !now.connectors.has(guid)))
      [item.source, item.target].forEach((end) => open(end.element));
  }

  const steps = [...now.connectors.values()].flatMap((entry): (ForeignKey | { carried: Connector })[] => {
    const block = blocks.get(entry.item.guid);
    if (!block) return entry.keys ? [{ carried: entry.item }] : [];
    const [holder, referenced] = [open(entry.item.source.element), open(entry.item.target.element)];
    const [sourceEnd, targetEnd] = [childrenOf([block], 'Source').at(-1), childrenOf([block], 'Target').slice(-1)];
    if (!holder || !referenced || !sourceEnd) return [];
    const [sourceColumns, targetColumns] = [childrenOf([sourceEnd], 'Column'), childrenOf(targetEnd, 'Column')];
    return [{ entry, block, holder, referenced, sourceEnd, sourceColumns, targetColumns }];
  });
  const each = (restore: (table: Guid, foreignKey: Guid) => void, add: (key: ForeignKey) => void): void => {
    for (const step of steps) {
      if ('entry' in step) add(step);
      else for (const end of [step.carried.target, step.carried.source]) restore(end.element, step.carried.guid);
    }
  };

  each((table, foreignKey) => tables.restorePrimaryKey(table, foreignKey), addPrimaryKeyParts);
  const bindings = new Map<ForeignKey, Binding | undefined>();
  for (const step of steps) if ('entry' in step) bindings.set(step, bind(run, step));
  const columns = new Map<ForeignKey, Attribute[]>();
  each(
    (table, foreignKey) => tables.restoreColumns(table, foreignKey),
    (key) => columns.set(key, addSourceColumns(key, bindings.get(key))),
  );
  tables.settleKeys();
  tables.keepColumnNames();
  each(
    (table, foreignKey) => tables.restoreKeys(table, foreignKey),
    (key) => {
      const binding = bindings.get(key);
      const own = (columns.get(key) ?? []).flatMap(({ guid }) => key.holder.columnOf(guid) ?? []);
      if (binding) now.connectors.set(key.entry.item.guid, addKeys(key, binding, own));
      else now.connectors.delete(key.entry.item.guid);
    },
  );
}

function addPrimaryKeyParts({ entry: { item }, holder, sourceColumns }: ForeignKey): void {
  for (const block of sourceColumns) {
    if (block.properties.primaryKey) holder.addToPrimaryKey(holder.column(block, 'key', item.guid), item.guid);
  }
}

function bind(
  run: Run,
  { entry: { item }, block, holder, referenced, sourceColumns, targetColumns }: ForeignKey,
): Binding | undefined {
  const { primaryKey } = referenced;
  const keyColumns = referenced.columnsOf(primaryKey);
  const [from, to] = [sourceColumns.length, targetColumns.length || keyColumns.length];
  if (from !== to || from === 0) {
    run.report(
      unpairedColumns({ source: holder.table.name, target: referenced.table.name, from, to }, run.placeOf(block)),
    );
    return undefined;
  }
  const bound = (key: Key, columns: readonly Attribute[]): Binding => {
    for (const { guid } of [key, ...columns]) referenced.noteRequired(guid, item.guid);
    return { key, columns };
  };
  if (primaryKey && targetColumns.length === 0) return bound(primaryKey, keyColumns);

  const found = targetColumns.map((column) => referenced.find(column));
  const named = referenced.uniqueKeyOver(found);
  const known = found.filter((column) => column !== undefined);
  if (named) return bound(named, known);
  if (primaryKey && keyColumns.length === to && !(to === 1 && found[0]?.unique)) {
    const wanted = targetColumns.map(({ properties }) => properties.name ?? '').join(', ');
    run.report(
      boundToPrimaryKey({ table: referenced.table.name, named: wanted, key: names(keyColumns) }, run.placeOf(block)),
    );
    return bound(primaryKey, keyColumns);
  }

  const columns = targetColumns.map((column) => referenced.column(column, 'key', item.guid));
  if (!primaryKey) for (const column of columns) referenced.addToPrimaryKey(column, item.guid);
  if (!primaryKey && referenced.primaryKey) return { key: referenced.primaryKey, columns };
  const serves = item.origin ? { ...item.origin, name: `${item.origin.name}.target` } : `${item.guid}.target`;
  const name = ['UQ', referenced.table.name, ...columns.map((column) => column.name)].join('_');
  const key = referenced.addKey('unique', name, serves, item.guid);
  for (const column of columns) referenced.addToKey(key, column);
  return { key, columns };
}

/** Gives them in the order of the referenced key, which is how a generator pairs them. */
function addSourceColumns(
  { entry, holder, referenced, sourceColumns }: ForeignKey,
  binding: Binding | undefined,
): Attribute[] {
  if (!binding) return [];
  const columns = sourceColumns.map((block, at) => {
    const column = holder.column(block, 'key', entry.item.guid);
    const { type, length, precision, scale } = binding.columns[at] ?? {};
    return column.type === undefined ? holder.update({ type, length, precision, scale, ...column }) : column;
  });
  const position = (guid: Guid): number => binding.columns.findIndex((column) => column.guid === guid);
  return referenced.columnsOf(binding.key).flatMap(({ guid }) => columns[position(guid)] ?? []);
}

function addKeys(
  { entry, block, holder, referenced, sourceEnd }: ForeignKey,
  binding: Binding,
  columns: readonly Attribute[],
): ConnectorEntry {
  const { item } = entry;
  const { cascade = [], indexed, unique } = block.properties;
  const add = (stereotype: string, name: string): Key => {
    const key = holder.addKey(stereotype, name, item.origin ?? item.guid, item.guid);
    for (const column of columns) holder.addToKey(key, column);
    return key;
  };
  const key = add('FK', sourceEnd.properties.name || `FK_${holder.table.name}_${referenced.table.name}`);
  const cascades = ['Delete', 'Update'].filter((name) => cascade.includes(name.toLowerCase()));
  key.tags = [
    ...(tagsOf([block]) ?? []).filter(({ name }) => !cascades.includes(name)),
    ...cascades.map((name) => ({ name, value: 'Cascade' })),
  ];

  const primary = holder.columnsOf(holder.primaryKey);
  const isUnique = (columns.length === 1 && holder.columnOf(columns[0]?.guid)?.unique) || holder.uniqueKeyOver(columns);
  const stem = key.name.replace(/^FK_/i, '');
  const lower = key.name.startsWith('fk_');
  if (unique && !isUnique) add('unique', `${lower ? 'uq' : 'UQ'}_${stem}`);
  else if (indexed && !isUnique && !areSameColumns(primary.slice(0, columns.length), columns))
    add('index', `${lower ? 'ix' : 'IX'}_${stem}`);

  const paired = referenced.columnsOf(binding.key);
  const connector = compose<Connector>(item, {
    name: item.name || `(${columns.map(({ name }, at) => `${name} = ${paired[at]?.name}`).join(', ')})`,
    source: { ...item.source, role: key.name },
    target: { ...item.target, role: binding.key.name },
  });
  return { ...entry, item: connector, keys: { source: key.guid, target: binding.key.guid } };
}
