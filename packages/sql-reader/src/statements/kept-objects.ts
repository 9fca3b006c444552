/** Views, routines, triggers, types and their like stay as written. Only their names are read, to follow what befalls them. */
import { isTable, type Catalogue, type Kept } from '../catalogue/catalogue';
import { dropObject, namesObject, renameObject } from '../catalogue/renames';
import { Cursor, type QualifiedName } from '../script/cursor';
import { readType, typeText } from './column-type';
import { leftOut, type Context } from './context';

// prettier-ignore
export const objectKinds = [
  'TABLE', 'MATERIALIZED VIEW', 'VIEW', 'SEQUENCE', 'FUNCTION', 'PROCEDURE', 'PROC', 'AGGREGATE', 'EVENT TRIGGER', 'TRIGGER',
  'TYPE BODY', 'TYPE', 'DOMAIN', 'EXTENSION', 'RULE', 'POLICY', 'EVENT', 'PACKAGE BODY', 'PACKAGE', 'SYNONYM', 'COLLATION',
  'SCHEMA', 'STATISTICS', 'PUBLICATION', 'SERVER',
];

const kindOf = (word: string): string => (word === 'PROC' ? 'PROCEDURE' : word);
const typeAliases: Readonly<Record<string, string>> = {
  int: 'integer',
  int4: 'integer',
  int8: 'bigint',
  bool: 'boolean',
  varchar: 'character varying',
  timestamptz: 'timestamp with time zone',
};

/** PostgreSQL tells routines of one name by the types that they take. */
function readSignature(cursor: Cursor, catalogue: Catalogue): string | undefined {
  if (catalogue.product !== 'postgresql' || !cursor.sees('(')) return undefined;
  const types = cursor
    .group()
    .items()
    .flatMap((item) => {
      if (item.take('IN OUT', 'INOUT', 'IN', 'OUT', 'VARIADIC') === 'OUT') return [];
      if (item.sees('*')) return '*';
      const first = readType(item, catalogue);
      const isNamed = !item.isDone && !item.sees('DEFAULT', '=', 'ORDER');
      const { name } = isNamed ? readType(item, catalogue) : first;
      return (typeAliases[name] ?? name).replace(/^public\./, '');
    });
  return types.join(', ');
}

interface Identity {
  readonly name: QualifiedName;
  readonly signature?: string | undefined;
  readonly on?: Kept['on'];
}

function readIdentity(cursor: Cursor, what: string, catalogue: Catalogue): Identity {
  const name = cursor.peek()?.kind === 'text' ? { name: cursor.text() } : cursor.qualifiedName();
  if (/^(FUNCTION|PROCEDURE|AGGREGATE)$/.test(what)) return { name, signature: readSignature(cursor, catalogue) };
  if (!/^(TRIGGER|RULE|POLICY)$/.test(what)) return { name };
  const from = cursor.at;
  cursor.until(what === 'RULE' && cursor.sees('AS') ? 'TO' : 'ON');
  const table = cursor.take('TO', 'ON') ? cursor.qualifiedName() : undefined;
  const on = table && catalogue.relation(table);
  if (!table) cursor.at = from;
  // Its table may exist without this script.
  if (table && !on && catalogue.product === 'postgresql') return { name, signature: catalogue.sqlName(table) };
  return on ? { name: { schema: on.schema ?? catalogue.usualSchema, name: name.name }, on } : { name };
}

function find({ name, signature, on }: Identity, what: string, catalogue: Catalogue): Kept[] {
  const all = on
    ? catalogue.dependentsOf(on).filter((one) => one.what === what && catalogue.named([one], name.name))
    : catalogue.keptNamed(name, [what]);
  return all.filter((one) => signature === undefined || one.signature === signature);
}

export function readKept(cursor: Cursor, word: string, catalogue: Catalogue): Kept[] {
  return find(readIdentity(cursor, kindOf(word), catalogue), kindOf(word), catalogue);
}

/** The statement as it reads in any session: whatever the search path, the database's name and the users. */
export function selfContained(sql: string, { catalogue, leaveOut }: Context): string {
  let text = sql;
  if (catalogue.product === 'mysql') {
    text = sql.replace(/^(CREATE\b[^(]*?)\s+DEFINER\s*=\s*(?:CURRENT_USER(?:\(\))?|\S+?(?:@\S+)?)(?=\s)/i, '$1');
    if (text !== sql) leaveOut(leftOut.privileges);
  }
  const hasOtherPath = catalogue.searchPath.some((schema) => schema !== undefined);
  if (!hasOtherPath && !(catalogue.product === 'mysql' && catalogue.usualSchema)) return text;
  const cursor = Cursor.over(text, catalogue.product);
  const { words } = cursor;
  return words.reduceRight((result, word, at) => {
    if ((word.kind !== 'word' && word.kind !== 'name') || words[at - 1]?.key === '.') return result;
    const [name, local] = [cursor.nameOf(word), words[at + 2]];
    if (words[at + 1]?.key === '.') {
      const isOwnDatabase = catalogue.product === 'mysql' && local && catalogue.ownerOf(name) === undefined;
      const isObject =
        isOwnDatabase && (catalogue.relation({ name: cursor.nameOf(local) }) ?? namesObject(words, at + 2));
      return isObject ? result.slice(0, word.start) + result.slice(local.start) : result;
    }
    const found = catalogue.table({ name }) ?? catalogue.keptNamed({ name }).find(({ on }) => !on);
    const isObject = namesObject(words, at) ?? (found && !isTable(found) && words[at + 1]?.key === '(');
    if (found?.schema === undefined || !isObject) return result;
    return `${result.slice(0, word.start)}${catalogue.quote(found.schema)}.${result.slice(word.start)}`;
  }, text);
}

/** `OWNED BY` needs the table, which needs the sequence, so it is a statement of its own. */
function ownSequence(sequence: Kept, cursor: Cursor, { catalogue }: Context): void {
  const [column = '', name = '', schema] = cursor.path().reverse();
  const head = `ALTER SEQUENCE ${catalogue.sqlName(sequence)} OWNED BY `;
  if (name === '')
    return catalogue.kept.filter(({ sql }) => sql.startsWith(head)).forEach((one) => catalogue.drop(one));
  const on = catalogue.requireRelation({ schema, name });
  catalogue.keep({ what: '', name: '', sql: `${head}${catalogue.sqlName(on)}.${catalogue.quote(column)}`, on });
}

export function enumSql(type: Kept, catalogue: Catalogue): string {
  return `CREATE TYPE ${catalogue.sqlName(type)} AS ENUM (${type.values?.map(catalogue.dialect.text).join(', ')})`;
}

/** Follows `CREATE … VIEW` and so on. One that replaces another takes its place in the order. */
export function createKept(cursor: Cursor, word: string, context: Context): void {
  const { catalogue } = context;
  const what = kindOf(word);
  const mayExist = cursor.take('IF NOT EXISTS');
  if (what === 'SCHEMA') cursor.take('AUTHORIZATION');
  const identity = readIdentity(cursor, what, catalogue);
  const name = /^(SCHEMA|EXTENSION)$/.test(what) ? identity.name : catalogue.placed(identity.name);
  const [earlier] = find(
    { ...identity, name: { ...name, schema: name.schema ?? catalogue.usualSchema } },
    what,
    catalogue,
  );
  if (earlier && mayExist) return;
  const parent =
    what === 'TABLE' && cursor.take('PARTITION OF') ? catalogue.requireRelation(cursor.qualifiedName()) : undefined;
  const kept =
    earlier ?? catalogue.keep({ what, ...name, signature: identity.signature, on: identity.on ?? parent, sql: '' });
  let sql = cursor.source.replace(/^ALTER\b/i, 'CREATE');
  if (what === 'TYPE' && cursor.take('AS ENUM'))
    kept.values = cursor
      .group()
      .items()
      .map((item) => item.text());
  else if (what === 'DOMAIN' || (what === 'TYPE' && cursor.take('FROM')))
    kept.baseType = (cursor.take('AS'), typeText(readType(cursor, catalogue)));
  else if (what === 'SCHEMA') {
    if (cursor.sees('AUTHORIZATION')) context.leaveOut(leftOut.privileges);
    sql = catalogue.dialect.owners?.create(name.name)[0]?.replace(/;$/, '') ?? sql;
  } else if (what === 'SEQUENCE' && (cursor.until('OWNED BY'), cursor.sees('OWNED BY'))) {
    const start = cursor.peek()?.start;
    cursor.take('OWNED BY');
    ownSequence(kept, cursor, context);
    sql = `${sql.slice(0, start)}${cursor.rest()}`.trim();
  }
  kept.sql = kept.values ? enumSql(kept, catalogue) : selfContained(sql, context);
}

function alterEnum(cursor: Cursor, type: Kept, values: string[], catalogue: Catalogue): void {
  if (cursor.expect('ADD VALUE IF NOT EXISTS', 'ADD VALUE', 'RENAME VALUE') === 'RENAME VALUE') {
    const from = cursor.text();
    cursor.expect('TO');
    const to = cursor.text();
    type.values = values.map((value) => (value === from ? to : value));
    const { text } = catalogue.dialect;
    for (const column of [...catalogue.tables].flatMap(({ columns }) => columns))
      if (column.type.defined?.name === type.name)
        column.default &&= column.default.replace(text(from), () => text(to));
  } else {
    const value = cursor.text();
    const side = cursor.take('BEFORE', 'AFTER');
    const at = side ? values.indexOf(cursor.text()) + Number(side === 'AFTER') : values.length;
    if (!values.includes(value)) values.splice(at, 0, value);
  }
  type.sql = enumSql(type, catalogue);
}

/** Follows `ALTER … name`. */
export function alterKept(cursor: Cursor, kept: Kept, context: Context): void {
  const { catalogue } = context;
  if (cursor.take('RENAME TO')) renameObject(kept, { schema: kept.schema, name: cursor.name() }, catalogue);
  else if (kept.what !== 'EXTENSION' && cursor.take('SET SCHEMA'))
    renameObject(kept, { schema: catalogue.ownerOf(cursor.name()), name: kept.name }, catalogue);
  else if (kept.what === 'SEQUENCE' && cursor.take('OWNED BY')) ownSequence(kept, cursor, context);
  else if (kept.what === 'SEQUENCE' && cursor.sees('RESTART')) context.leaveOut(leftOut.rows);
  else if (kept.values && cursor.sees('ADD VALUE', 'RENAME VALUE')) alterEnum(cursor, kept, kept.values, catalogue);
  else if (!(kept.what === 'TRIGGER' && cursor.sees('ENABLE'))) context.keep(cursor.source, kept);
}

/** Follows `DROP VIEW` and so on. */
export function dropKept(cursor: Cursor, word: string, { catalogue }: Context): void {
  cursor.take('IF EXISTS');
  const cascades = cursor.words.at(-1)?.key === 'CASCADE';
  for (const kept of cursor.items().flatMap((item) => readKept(item, word, catalogue))) {
    dropObject(kept, catalogue, cascades);
    if (kept.what !== 'SCHEMA' || !cascades) continue;
    for (const held of [...catalogue.tables, ...catalogue.kept]) if (held.schema === kept.name) catalogue.drop(held);
  }
}
