/**
 * Stops a run that renames or removes what written SQL names. That SQL is its author's to change, but for the columns of a
 * check, and for what is certain in the SQL around imported tables.
 */
import {
  append,
  definitionKindOf,
  definitionTextOf,
  hasStereotype,
  isExact,
  isTable,
  perObject,
  wordsInSql,
  type Element,
  type Guid,
  type Item,
  type SqlWord,
} from '@mdakit/model';
import { pathIn, top, type FlatModel } from '../flat-model';
import { sqlMaybeOutdated, sqlOutdated, type OutdatedName } from '../messages';
import type { Run } from '../run';
import { renamedValuesIn, valuesNamedIn } from './renamed-values';
import { replacementFor, rewriteSql } from './follow-written-sql';
import { referencesIn, referencesInTexts, triggerTableIn, type SqlReference } from './sql-references';

type Outdated = Omit<OutdatedName, 'kind'> & { readonly isCertain: boolean };

/** A view, trigger, routine or check. */
interface WrittenSql {
  readonly item: Item;
  /** It, or the element whose operation it is. */
  readonly element: Element;
  readonly kind: string;
  readonly sql: string;
}

/** Every transformation of a run asks for all results, of which it changes few. */
const writtenSqlOf = perObject((element: Element): WrittenSql[] =>
  [element, ...(element.operations ?? [])].flatMap((item) => {
    const kind = item.stereotypes && (definitionKindOf(item) ?? (hasStereotype(item, 'check') && 'check'));
    const sql = kind && ('kind' in item ? definitionTextOf(item) : (item.code ?? item.behavior));
    return sql ? { item, element, kind, sql } : [];
  }),
);

function writtenSqlIn({ elements }: FlatModel): Map<Guid, WrittenSql> {
  const all = [...elements.values()].flatMap(({ item }) => writtenSqlOf(item));
  return new Map(all.map((written) => [written.item.guid, written]));
}

/** The outermost package, which keeps the tables of one database apart from their namesakes in another. */
function databaseOf(model: FlatModel, guid: Guid): Guid {
  const parent = (model.elements.get(guid) ?? model.packages.get(guid))?.parent ?? top;
  if (parent !== top) return databaseOf(model, parent);
  return model.packages.has(guid) ? guid : top;
}

/** The stored tables of a database by their names. SQL that was changed ahead of the run finds them by their new ones. */
function tableFinder(stored: FlatModel, merged: FlatModel): (database: Guid, word: SqlWord) => readonly Element[] {
  const [byOldName, byNewName] = [new Map<string, Element[]>(), new Map<string, Element[]>()];
  for (const [guid, { item }] of stored.elements) {
    if (!isTable(item)) continue;
    const database = databaseOf(stored, guid);
    append(byOldName, database + item.name.toLowerCase(), item);
    append(byNewName, database + (merged.elements.get(guid)?.item ?? item).name.toLowerCase(), item);
  }
  return (database, { text }) =>
    byOldName.get(database + text.toLowerCase()) ?? byNewName.get(database + text.toLowerCase()) ?? [];
}

/** A name without quotes is taken in any case. */
const spells = ({ text, quote }: SqlWord, name: string): boolean =>
  text === name || (quote === '' && text.toLowerCase() === name.toLowerCase());

function tablesBeside(model: FlatModel, database: Guid): Element[] {
  const tables = [...model.elements.values()].map(({ item }) => item).filter(isTable);
  return tables.filter(({ guid }) => databaseOf(model, guid) === database);
}

function outdatedIn(
  { word, table, column, isCertain }: SqlReference,
  stored: FlatModel,
  merged: FlatModel,
): Outdated | undefined {
  const tableNow = merged.elements.get(table.guid)?.item;
  // That the table is gone is said once.
  if (column && !tableNow) return undefined;
  const renamed = (column ? tableNow?.attributes?.find(({ guid }) => guid === column.guid) : tableNow)?.name;
  if (renamed !== undefined && (renamed === (column ?? table).name || spells(word, renamed))) return undefined;
  const siblings: readonly Item[] = column
    ? (tableNow?.attributes ?? [])
    : tablesBeside(merged, databaseOf(stored, table.guid));
  const isTakenOver = siblings.some(({ name }) => spells(word, name));
  if (isTakenOver && renamed === undefined) return undefined;
  const subject = column ? `the column "${table.name}"."${column.name}"` : `the table "${table.name}"`;
  // After a swap of names, nothing shows whether the SQL was changed ahead of the run.
  return { subject, renamed, isCertain: isCertain && !isTakenOver };
}

export function guardWrittenSql({ stored, prune, report }: Run, merged: FlatModel): void {
  const written = [...writtenSqlIn(merged).values()];
  if (written.length === 0) return;
  const [former, renamedValues] = [writtenSqlIn(stored), renamedValuesIn(stored, merged)];
  const findTables = tableFinder(stored, merged);
  // The tables of the triggers, by each trigger and by each word in it.
  const firedBy = new Map<Item | string, SqlWord[]>();
  for (const { item, kind, sql } of written) {
    const table = kind === 'trigger' ? triggerTableIn(sql) : undefined;
    if (!table) continue;
    for (const key of new Set([item, ...wordsInSql(sql).map(({ text }) => text.toLowerCase())]))
      append(firedBy, key, table);
  }
  const referencesOf = ({ item, element, kind, sql }: WrittenSql): SqlReference[] => {
    const database = databaseOf(stored, element.guid);
    const tablesNamed = (word: SqlWord): readonly Element[] => findTables(database, word);
    // A trigger may leave its work to a function, which then sees its rows.
    const rowTables = (firedBy.get(kind === 'trigger' ? item : item.name.toLowerCase()) ?? []).flatMap(tablesNamed);
    const inTexts = referencesInTexts(sql, tablesNamed, rowTables).filter(({ table }) => isExact(table));
    return [...referencesIn(sql, tablesNamed, rowTables), ...inTexts];
  };

  for (const one of written) {
    const { item, element, kind, sql } = one;
    // SQL that comes with this run was written for the new names. A check has followed its columns.
    const isCheck = kind === 'check';
    if (isCheck ? !former.has(item.guid) : former.get(item.guid)?.sql !== sql) continue;
    const references = isCheck ? [] : referencesOf(one);
    const tables = new Set([element, ...references.map(({ table }) => table)].map(({ guid }) => guid));
    const values = valuesNamedIn(
      sql,
      [...tables].flatMap((table) => renamedValues.get(table) ?? []),
    );
    const replacements = new Map<SqlWord, string>();
    const names = references.flatMap((reference) => {
      const use = outdatedIn(reference, stored, merged);
      const replacement = use?.isCertain && use.renamed ? replacementFor(reference, use.renamed) : undefined;
      if (replacement !== undefined) replacements.set(reference.word, replacement);
      return use && replacement === undefined ? use : [];
    });
    if (replacements.size > 0) rewriteSql(merged, element, item, sql, replacements);
    const outdated: Outdated[] = [
      ...names,
      ...values.map(({ from, to }) => ({ subject: `the value "${from}"`, renamed: to, isCertain: false })),
    ];
    for (const subject of new Set(outdated.map((use) => use.subject))) {
      const uses = outdated.filter((use) => use.subject === subject);
      const name = { kind, subject, renamed: uses[0]?.renamed };
      const place = { element: pathIn([merged], element.guid) + (item === element ? '' : `.${item.name}`) };
      if (uses.some(({ isCertain }) => isCertain)) report(sqlOutdated(name, place));
      else if (!prune) report(sqlMaybeOutdated(name, place));
    }
  }
}
