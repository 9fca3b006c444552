/** What a table or column of a model says about what it stores. */
import { tagValue, type Attribute, type Item } from '@mdakit/model';
import type { Column, Origin, Schema, Table } from './schema';

export function originOf({ origin }: Item): Origin | undefined {
  return origin && { name: origin.name, source: origin.source };
}

export function storedFactsOf(column: Attribute): Pick<Column, 'origin' | 'end' | 'refersTo' | 'isGuid'> {
  if (!column.tags) return { origin: originOf(column) };
  const end = tagValue(column, 'end');
  return {
    origin: originOf(column),
    end: end === 'source' || end === 'target' ? end : undefined,
    refersTo: tagValue(column, 'refers to')?.match(/\{[^}]*\}/g) ?? undefined,
    isGuid: tagValue(column, 'holds') === 'guid' || undefined,
  };
}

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
