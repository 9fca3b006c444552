/** Compares two schemas by identity, so that a rename is never a removal and an addition. */
import type { Column, Literal, Named, Schema, Table } from '@mdakit/sql';

export interface Pair<T> {
  readonly before: T;
  readonly after: T;
}

export interface Matching<T> {
  readonly removed: readonly T[];
  readonly added: readonly T[];
  readonly kept: readonly Pair<T>[];
}

export interface TableDiff extends Pair<Table> {
  readonly columns: Matching<Column>;
  /** For each column that holds literals of which some are renamed, or are no longer allowed. */
  readonly literals: ReadonlyMap<string, Pick<Matching<Literal>, 'kept' | 'removed'>>;
}

export interface SchemaDiff {
  readonly removed: readonly Table[];
  readonly added: readonly Table[];
  /** By id. */
  readonly kept: ReadonlyMap<string, TableDiff>;
}

export function match<T extends Pick<Named, 'id'>>(before: readonly T[], after: readonly T[]): Matching<T> {
  const earlier = new Map(before.map((item) => [item.id, item]));
  const ids = new Set(after.map(({ id }) => id));
  return {
    removed: before.filter(({ id }) => !ids.has(id)),
    added: after.filter(({ id }) => !earlier.has(id)),
    kept: after.flatMap((item) => {
      const was = earlier.get(item.id);
      return was ? { before: was, after: item } : [];
    }),
  };
}

/** The literals that each column may hold, by table and column id: by a check, as a lookup, or as a foreign key. */
export function domainsOf({ tables }: Schema): Map<string, readonly Literal[]> {
  const domains = new Map<string, readonly Literal[]>();
  for (const { id, rows, columns, checks } of tables) {
    if (rows.length > 0) domains.set(id + columns[0]?.id, rows);
    for (const column of columns) if (column.values) domains.set(id + column.id, column.values);
    for (const check of checks) if ('values' in check) domains.set(id + check.column, check.values);
  }
  for (let known = 0; known < domains.size;) {
    known = domains.size;
    for (const { id, foreignKeys } of tables) {
      for (const { columns, table, references } of foreignKeys) {
        columns.forEach((column, at) => {
          const domain = domains.get(table + references[at]);
          if (domain && !domains.has(id + column)) domains.set(id + column, domain);
        });
      }
    }
  }
  return domains;
}

export function diffSchemas(before: Schema, after: Schema): SchemaDiff {
  const [old, now] = [domainsOf(before), domainsOf(after)];
  const literalsNow = new Map([...new Set(now.values())].flat().map((literal) => [literal.id, literal]));
  const literalsOf = (table: Table): TableDiff['literals'] =>
    new Map(
      table.columns.flatMap(({ id }) => {
        const [was, is] = [old.get(table.id + id), now.get(table.id + id)];
        if (!was) return [];
        // A column that is on its way out follows too, since references are carried over by its values.
        const { kept, removed } = match(was, is ?? was.flatMap((literal) => literalsNow.get(literal.id) ?? literal));
        const renamed = kept.filter((pair) => pair.before.name !== pair.after.name);
        return renamed.length + removed.length > 0 ? [[id, { kept: renamed, removed }] as const] : [];
      }),
    );
  const { removed, added, kept } = match(before.tables, after.tables);
  const diffs = kept.map((pair): [string, TableDiff] => [
    pair.after.id,
    { ...pair, columns: match(pair.before.columns, pair.after.columns), literals: literalsOf(pair.before) },
  ]);
  return { removed, added, kept: new Map(diffs) };
}
