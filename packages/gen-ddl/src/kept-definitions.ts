/** The definitions of a model that was read from a script. They have its order, which loads. */
import { definitionKindOf, definitionTextOf, groupBy, isTable, tagValue, type Element } from '@mdakit/model';
import {
  bareName,
  headOfStatement,
  keysOf,
  sqlName,
  wordsOf,
  type Definition,
  type Dialect,
  type Literal,
  type Table,
} from '@mdakit/sql';
import { valuesOf } from './written-clauses';

/** The values of each enum type, from the first column that has it. */
function enumValuesIn(elements: readonly Element[]): Map<string, Literal[]> {
  const columns = elements.filter(isTable).flatMap(({ attributes = [] }) => attributes);
  const byType = groupBy(columns, (column) => tagValue(column, 'enum type') && bareName(column.type ?? ''));
  return new Map(
    [...byType].flatMap(([type, [first = {}]]) => (type ? [[type, valuesOf(first, 'value')] as const] : [])),
  );
}

const enumList = /(?<=\bAS\s+ENUM\s*)\([^]*\)$/i;

function withValues(definition: Definition, stated: readonly Literal[] | undefined, { text }: Dialect): Definition {
  const list = enumList.exec(definition.sql)?.[0];
  if (definition.kept?.what !== 'TYPE' || list === undefined) return definition;
  const own = (list.match(/'(?:[^']|'')*'/g) ?? []).map((quoted) => quoted.slice(1, -1).replaceAll("''", "'"));
  const values = stated?.length ? stated : own.map((name) => ({ id: name, name }));
  const sql = definition.sql.replace(enumList, () => `(${values.map(({ name }) => text(name)).join(', ')})`);
  return { ...definition, sql, kept: { ...definition.kept, values } };
}

/** From PostgreSQL 18 on a `NOT NULL` has a name, and a partition that does not state its own gets its parent's. */
function withOwnNotNulls(sql: string, tables: ReadonlyMap<string, Table>, { quote }: Dialect): string {
  return sql.replace(new RegExp(String.raw`(?<=\bPARTITION OF )${sqlName}(?= FOR| DEFAULT)`, 'u'), (parent) => {
    const required = tables.get(bareName(parent))?.columns.filter(({ notNull }) => notNull) ?? [];
    return required.length > 0
      ? `${parent} (${required.map(({ name }) => `${quote(name)} NOT NULL`).join(', ')})`
      : parent;
  });
}

const neededByTables =
  /^(CREATE\s+SEQUENCE|(CREATE|ALTER)\s+(SCHEMA|EXTENSION|TYPE|DOMAIN|COLLATION|TEXT\s+SEARCH))\b/i;

function expressionsIn(table: Table): (string | undefined)[] {
  return [
    table.written?.options,
    ...table.columns.flatMap((column) => [column.default, column.written?.generated]),
    ...table.checks.map((check) => ('condition' in check ? check.condition : undefined)),
    ...keysOf(table).flatMap(({ written }) => [written?.definition, written?.where]),
  ];
}

/** Types and their like come before the tables, and so do the functions that these or the tables call. */
function earlyAmong(definitions: readonly Definition[], tables: readonly Table[]): Set<Definition> {
  const early = new Set(definitions.filter(({ sql }) => neededByTables.test(sql)));
  const functions = groupBy(
    definitions.filter(({ kind }) => kind === 'function'),
    ({ name }) => bareName(name),
  );
  const texts = [...tables.flatMap(expressionsIn), ...[...early].map(({ sql }) => sql)];
  for (const text of texts) {
    for (const name of wordsOf(text?.match(/[\p{L}\p{N}_$#]+(?=["`\]]?\s*\()/gu)?.join() ?? '')) {
      for (const called of functions.get(name) ?? []) {
        early.add(called);
        texts.push(called.sql);
      }
      functions.delete(name);
    }
  }
  return early;
}

export function keptDefinitions(
  kept: readonly Element[],
  all: readonly Element[],
  tables: readonly Table[],
  dialect: Dialect,
): Definition[] {
  if (kept.length === 0) return [];
  const values = enumValuesIn(all);
  const byName = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
  const definitions = kept.flatMap((element) => {
    const stated = definitionTextOf(element)
      ?.trim()
      .replace(/\s*;+$/, '');
    if (!stated) return [];
    const sql = tagValue(element, 'own not nulls') ? withOwnNotNulls(stated, byName, dialect) : stated;
    const { name = element.name, ...head } = headOfStatement(sql, dialect);
    const definition = { id: element.guid, kind: definitionKindOf(element) ?? 'procedure', name, sql, kept: head };
    return withValues(definition, values.get(bareName(name)), dialect);
  });
  const early = earlyAmong(definitions, tables);
  return [
    ...definitions.filter((one) => early.has(one)).map((one) => ({ ...one, isEarly: true })),
    ...definitions.filter((one) => !early.has(one)),
  ];
}
