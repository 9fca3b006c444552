/** The stored values, such as literals, that a run spells anew. SQL that compares with the old text would match no row. */
import { append, wordsInSql, type Guid } from '@mdakit/model';
import type { FlatModel } from '../flat-model';
import { storedValuesOf } from '../stored-values';

export interface RenamedValue {
  readonly from: string;
  readonly to: string;
}

/** By the GUID of each table that can hold them. */
export function renamedValuesIn(stored: FlatModel, merged: FlatModel): Map<Guid, RenamedValue[]> {
  const renamedIn = (table: Guid, tagName: 'value' | 'row'): RenamedValue[] => {
    const [before, after] = [stored, merged].map(({ elements }) => elements.get(table)?.item);
    if (before === after) return [];
    const texts = new Map(storedValuesOf(after, tagName).map(({ notes, value }) => [notes, value]));
    return storedValuesOf(before, tagName)
      .map(({ notes, value }) => ({ from: value, to: texts.get(notes) ?? value }))
      .filter(({ from, to }) => from !== to);
  };
  const renamed = new Map<Guid, RenamedValue[]>();
  for (const table of stored.elements.keys())
    for (const value of [...renamedIn(table, 'value'), ...renamedIn(table, 'row')]) append(renamed, table, value);
  for (const { item } of stored.connectors.values())
    for (const value of renamedIn(item.target.element, 'row')) append(renamed, item.source.element, value);
  return renamed;
}

export function valuesNamedIn(sql: string, values: readonly RenamedValue[]): RenamedValue[] {
  if (values.length === 0) return [];
  const texts = wordsInSql(sql).flatMap(({ text }) => /^n?'(.*)'$/is.exec(text)?.[1]?.replaceAll("''", "'") ?? []);
  return values.filter(({ from }) => texts.includes(from));
}
