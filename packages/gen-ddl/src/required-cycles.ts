/** Tables that require each other's rows can get their first ones only if the keys between them are checked late. */
import { componentsOf } from '@mdakit/codegen';
import { append, notCarried } from '@mdakit/model';
import type { Column, Dialect, ForeignKey, Table, Warn } from '@mdakit/sql';
import { requiredCycle } from './messages';

/** A row may refer to itself, so a key to its own table stands in nobody's way. */
function requiredKeysOf({ id, columns, foreignKeys, checks, isExact }: Table): ForeignKey[] {
  if (isExact) return [];
  const notNull = new Set(columns.filter((column) => column.notNull).map((column) => column.id));
  const referring = new Set(foreignKeys.flatMap((key) => key.columns));
  // Where every alternative is a reference, one of them is required.
  const choices = checks.flatMap((check) => ('rule' in check && check.rule === 'exactly one' ? [check.columns] : []));
  const chosen = new Set(choices.filter((ids) => ids.every((one) => referring.has(one))).flat());
  return foreignKeys.filter(
    (key) => key.table !== id && key.columns.every((one) => notNull.has(one) || chosen.has(one)),
  );
}

/** The tables that can get a first row in some order. */
function fillableOf(tables: readonly Table[]): Set<string> {
  const fillable = new Set<string>();
  const waiting = new Map<string, Table[]>();
  const keys = new Map(tables.map((table) => [table, requiredKeysOf(table)]));
  for (const [table, required] of keys) for (const key of required) append(waiting, key.table, table);
  const isReady = (table: Table): boolean => {
    const isMet = (key: ForeignKey): boolean => fillable.has(key.table) || key.table === table.id;
    const choices = table.checks.flatMap((check) => ('alternatives' in check ? [check.columns] : []));
    const hasWayOut = ({ columns: [first = ''] }: ForeignKey): boolean =>
      choices.some(
        (ids) =>
          ids.includes(first) && table.foreignKeys.some((key) => ids.includes(key.columns[0] ?? '') && isMet(key)),
      );
    return (keys.get(table) ?? []).every((key) => isMet(key) || hasWayOut(key));
  };
  const queue = [...tables];
  for (const table of queue) {
    if (fillable.has(table.id) || !isReady(table)) continue;
    fillable.add(table.id);
    queue.push(...(waiting.get(table.id) ?? []));
  }
  return fillable;
}

/** An ORM learns a row's number as it inserts the row, so it writes a key in a cycle, or to its own table, afterwards. */
function withNullableKeys(table: Table, inCycles: ReadonlySet<ForeignKey>, warn: Warn): Table {
  const opened = table.foreignKeys.filter((key) => inCycles.has(key) || key.table === table.id);
  const isOpened = ({ id, notNull }: Column): boolean =>
    notNull && opened.some(({ columns }) => columns.includes(id)) && !table.primaryKey?.columns.includes(id);
  if (table.isExact || !table.columns.some(isOpened)) return table;
  const instead = 'a required reference in a cycle may be null, or an ORM could not store the first object';
  warn(table, notCarried({ target: 'ddl', fact: 'bounds', instead }));
  return { ...table, columns: table.columns.map((one) => (isOpened(one) ? { ...one, notNull: false } : one)) };
}

export function withCyclesOpened(
  tables: readonly Table[],
  dialect: Dialect,
  warn: Warn,
  by: 'deferring' | 'nullable' = 'deferring',
): readonly Table[] {
  const fillable = fillableOf(tables);
  const stuck = tables.filter(({ id }) => !fillable.has(id));
  const edges = new Map(stuck.map((table) => [table.id, requiredKeysOf(table).map((key) => key.table)]));
  const components = componentsOf(edges.keys(), (id) => edges.get(id) ?? []);
  const inCycles = new Set<ForeignKey>();
  const cycles = new Map<number | undefined, Table[]>();
  for (const table of stuck) {
    const keys = requiredKeysOf(table).filter((key) => components.get(key.table) === components.get(table.id));
    for (const key of keys) inCycles.add(key);
    if (keys.length > 0) append(cycles, components.get(table.id), table);
  }
  if (by === 'nullable') return tables.map((table) => withNullableKeys(table, inCycles, warn));
  if (dialect.defersForeignKeys) {
    const deferred = (key: ForeignKey): ForeignKey => (inCycles.has(key) ? { ...key, isDeferred: true } : key);
    return tables.map((table) => ({ ...table, foreignKeys: table.foreignKeys.map(deferred) }));
  }
  for (const cycle of cycles.values())
    if (cycle[0]) warn(cycle[0], requiredCycle({ tables: cycle.map(({ name }) => name) }));
  return tables;
}
