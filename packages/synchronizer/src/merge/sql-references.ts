/** Which tables and columns the SQL of a view, trigger or routine names. */
import {
  followsValue,
  isSqlWord,
  mayBeColumn,
  namedBy,
  wordsInSql,
  type Attribute,
  type Element,
  type SqlWord,
} from '@mdakit/model';

export interface SqlReference {
  readonly word: SqlWord;
  readonly table: Element;
  readonly column?: Attribute;
  /** The word can mean nothing else. */
  readonly isCertain: boolean;
  /** It is a whole column of a query's result, which has its name from it. */
  readonly namesResult?: boolean;
  /** Without a qualifier, in a statement of several queries, it may be a column of an inner one. */
  readonly mayBeInner?: boolean;
}

type TablesNamed = (word: SqlWord) => readonly Element[];

/** The words between two parentheses. */
interface Level {
  clause: string;
  /** They are the list of columns of an INSERT into these. */
  readonly inserted?: readonly Element[];
}

const clauses = ['select', 'from', 'where', 'group', 'order', 'having', 'set', 'values', 'returning', 'into'];
const rowNames = ['new', 'old', 'inserted', 'deleted'];
const keyOf = ({ text }: SqlWord): string => text.toLowerCase();

/** The place of the last part of a name such as `sales.shelf`. */
function endOfName(words: readonly SqlWord[], at: number): number {
  return isSqlWord(words[at + 1], '.') && words[at + 2]?.kind === 'name' ? endOfName(words, at + 2) : at;
}

const startOfName = (words: readonly SqlWord[], at: number): number =>
  isSqlWord(words[at - 1], '.') ? startOfName(words, at - 2) : at;

function statementsIn(words: readonly SqlWord[]): SqlWord[][] {
  const statements: SqlWord[][] = [[]];
  for (const word of words) {
    if (isSqlWord(word, ';', 'begin')) statements.push([]);
    else statements.at(-1)?.push(word);
  }
  return statements;
}

/** The name of the table whose rows fire a trigger. */
export function triggerTableIn(sql: string): SqlWord | undefined {
  const words = wordsInSql(sql);
  const trigger = words.findIndex((word) => isSqlWord(word, 'trigger'));
  const on = words.findIndex((word, at) => at > trigger && isSqlWord(word, 'on'));
  return trigger < 0 || on < 0 ? undefined : words[endOfName(words, on + 1)];
}

/** The tables that a statement reads or writes, and the words in it that can be columns. */
function outlineOf(words: readonly SqlWord[], tablesNamed: TablesNamed) {
  const sources = new Map<SqlWord, readonly Element[]>();
  const aliases = new Map<string, Element[]>();
  const columns: (Level & { word: SqlWord; qualifier: SqlWord | undefined })[] = [];
  const outer: Level[] = [];
  let level: Level = { clause: '' };
  for (const [at, word] of words.entries()) {
    const before = words[at - 1];
    const startsTable =
      isSqlWord(before, 'from', 'join', 'update', 'into', 'only', 'using', 'table', 'setof') ||
      (level.clause === 'from' && isSqlWord(before, ',', '('));
    if (isSqlWord(word, '(')) {
      outer.push(level);
      const inserted = level.clause === 'into' ? before && sources.get(before) : undefined;
      level = { clause: startsTable && !isSqlWord(before, 'using') ? 'from' : '', inserted };
    } else if (isSqlWord(word, ')')) level = outer.pop() ?? level;
    else if (isSqlWord(word, ...clauses)) level.clause = word.text;
    else if (word.kind === 'name' && startsTable) {
      const end = endOfName(words, at);
      const [name = word, alias] = [words[end], words[end + (isSqlWord(words[end + 1], 'as') ? 2 : 1)]];
      const tables = tablesNamed(name);
      // EXTRACT(YEAR FROM day) and IS DISTINCT FROM are followed by a column.
      if (tables.length > 0) sources.set(name, tables);
      if (alias?.kind === 'name') aliases.set(keyOf(alias), [...(aliases.get(keyOf(alias)) ?? []), ...tables]);
    }
    if (!sources.has(word) && mayBeColumn(words, at))
      columns.push({ ...level, word, qualifier: isSqlWord(before, '.') ? words[at - 2] : undefined });
  }
  return { sources, aliases, columns };
}

/** `rowTables` are those that `NEW` and `OLD` stand for. */
export function referencesIn(sql: string, tablesNamed: TablesNamed, rowTables: readonly Element[]): SqlReference[] {
  const all = wordsInSql(sql);
  const ownNames = new Set(
    all
      .filter((word, at) => word.kind === 'name' && (followsValue(all, at) || isSqlWord(all[at - 1], 'declare')))
      .map(keyOf),
  );
  const toTables = (word: SqlWord, tables: readonly Element[]): SqlReference[] =>
    tables.map((table) => ({ word, table, isCertain: tables.length === 1 }));
  const fired = triggerTableIn(sql);

  const inStatements = statementsIn(all).flatMap((words) => {
    const { sources, aliases, columns } = outlineOf(words, tablesNamed);
    const isHead = words.some(({ start }) => start === fired?.start);
    const inScope = [...new Set([...sources.values(), isHead ? rowTables : []].flat())];
    const tablesOf = (qualifier: SqlWord): readonly Element[] =>
      rowNames.includes(keyOf(qualifier)) ? rowTables : (aliases.get(keyOf(qualifier)) ?? tablesNamed(qualifier));
    const readsQuery = words.some(
      (one, at) =>
        isSqlWord(one, 'select') && isSqlWord(words[at - 1], '(') && isSqlWord(words[at - 2], 'from', 'join', 'as'),
    );
    const toColumns = columns.flatMap(({ word, qualifier, clause, inserted }): SqlReference[] => {
      const mayBeOwn = !qualifier && !inserted && ownNames.has(keyOf(word));
      if (mayBeOwn && ['order', 'group', 'having'].includes(clause)) return [];
      const found = [...new Set(qualifier ? tablesOf(qualifier) : (inserted ?? inScope))].flatMap((table) => {
        const column = namedBy(word, table.attributes ?? []);
        return column ? [{ word, table, column }] : [];
      });
      const isTableName = qualifier && !aliases.has(keyOf(qualifier));
      const at = words.indexOf(word);
      const namesResult =
        clause === 'select' &&
        isSqlWord(words[at + 1], ',', 'from') &&
        isSqlWord(words[startOfName(words, at) - 1], ',', 'select', 'distinct');
      const mayBeInner = !qualifier && readsQuery;
      return [
        ...(isTableName ? toTables(qualifier, tablesNamed(qualifier)) : []),
        ...found.map((one) => ({ ...one, isCertain: found.length === 1 && !mayBeOwn, namesResult, mayBeInner })),
      ];
    });
    return [...[...sources].flatMap(([word, tables]) => toTables(word, tables)), ...toColumns];
  });
  return [...(fired ? toTables(fired, tablesNamed(fired)) : []), ...inStatements];
}

/** Those in the texts of a routine that are SQL themselves, and in the arguments of a trigger that are columns of its table. */
export function referencesInTexts(
  sql: string,
  tablesNamed: TablesNamed,
  rowTables: readonly Element[],
): SqlReference[] {
  const all = wordsInSql(sql);
  const argumentsAt = all.findIndex(
    (word, at) => isSqlWord(word, 'execute') && isSqlWord(all[at + 1], 'function', 'procedure'),
  );
  return all.flatMap(({ kind, text, start }, at): SqlReference[] => {
    if (kind !== 'constant' || !text.startsWith("'")) return [];
    const inner = ' '.repeat(start + 1) + text.slice(1, -1);
    if (/\b(select|insert|update|delete)\s/i.test(text)) return referencesIn(inner, tablesNamed, []);
    const [word, second] = argumentsAt >= 0 && at > argumentsAt ? wordsInSql(inner) : [];
    return rowTables.flatMap((table) => {
      const column = word && !second ? table.attributes?.find(({ name }) => name === word.text) : undefined;
      return word && column ? [{ word, table, column, isCertain: true }] : [];
    });
  });
}
