/** The SQL that came with imported tables follows their renames, as the database would have it do. */
import {
  definitionTextOf,
  isExact,
  respelled,
  sparse,
  withNamesReplaced,
  type Element,
  type Item,
  type SqlWord,
} from '@mdakit/model';
import type { FlatModel } from '../flat-model';
import type { SqlReference } from './sql-references';

/** What takes the place of a word. Nothing where it may mean something else, or the new name needs quotes. */
export function replacementFor(
  { word, table, isCertain, namesResult, mayBeInner }: SqlReference,
  renamed: string,
): string | undefined {
  const name = isExact(table) && isCertain && !mayBeInner ? respelled(word, renamed) : undefined;
  const isFolded = word.quote === '' && /^postgres/i.test(table.language ?? '') && renamed !== renamed.toLowerCase();
  if (name === undefined || isFolded) return undefined;
  // A view keeps the names of its columns.
  return namesResult ? `${name} AS ${respelled(word, word.text)}` : name;
}

/** `item` is the element, or one of its operations. */
export function rewriteSql(
  model: FlatModel,
  { guid }: Element,
  item: Item,
  sql: string,
  replacements: ReadonlyMap<SqlWord, string>,
): void {
  const placed = model.elements.get(guid);
  if (!placed) return;
  const words = [...new Map([...replacements.keys()].map((word) => [word.start, word])).values()];
  const text = withNamesReplaced(
    sql,
    words.sort((left, right) => left.start - right.start),
    (word) => replacements.get(word),
  );
  const { item: element } = placed;
  const replaced = (written: string | undefined): string | undefined => (written === sql ? text : written);
  const rewritten =
    item.guid === guid && definitionTextOf(element) === sql
      ? {
          tags: element.tags?.map((tag) =>
            tag.notes === sql ? { ...tag, notes: text } : { ...tag, value: replaced(tag.value) ?? '' },
          ),
        }
      : {
          operations: element.operations?.map((one) =>
            one.guid === item.guid
              ? sparse({ ...one, code: replaced(one.code), behavior: replaced(one.behavior) })
              : one,
          ),
        };
  model.elements.set(guid, { ...placed, item: { ...element, ...rewritten } });
}
