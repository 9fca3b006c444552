import type { Schema, Table } from '@mdakit/sql';

/** A schema that an earlier release recorded may lack cross references. Known tables of the same ids have them. */
export function withOrigins(recorded: Schema, known: readonly Table[]): Schema {
  const filled = <T extends { id: string; origin?: unknown }>(old: T, now: readonly T[] = []): T =>
    old.origin ? old : { ...old, origin: now.find(({ id }) => id === old.id)?.origin };
  const byId = new Map(known.map((table) => [table.id, table]));
  const tables = recorded.tables.map((table): Table => {
    const now = byId.get(table.id);
    return {
      ...filled(table, now && [now]),
      columns: table.columns.map((column) => filled(column, now?.columns)),
      foreignKeys: table.foreignKeys.map((key) => filled(key, now?.foreignKeys)),
    };
  });
  return { ...recorded, tables };
}
