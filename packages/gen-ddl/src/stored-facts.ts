/** What a table or column of a model says about what it stores. */
import { tagValue, type Attribute, type Item } from '@mdakit/model';
import type { Column, Origin } from '@mdakit/sql';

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
