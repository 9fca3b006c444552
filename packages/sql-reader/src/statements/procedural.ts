/** Migration tools wrap plain statements in procedures and blocks, mostly to run them only once. */
import { isTable } from '../catalogue/catalogue';
import { renameColumn, renameObject } from '../catalogue/renames';
import { Cursor, NotRead } from '../script/cursor';
import { renameConstraint } from './alter-table';
import type { Context } from './context';

const changesSchema = (cursor: Cursor): boolean => /\b(CREATE|ALTER|DROP)\s/i.test(cursor.source);

/** Applies the statements of a block, as if each condition held. Gives false for one that loops, chooses or builds them. */
function applyBlock(body: Cursor, context: Context): boolean {
  const isPlain = body.words.every(({ key }) => !/^(EXECUTE|LOOP|WHILE|REPEAT|ELSE|ELSIF|ELSEIF)$/.test(key));
  if (!isPlain && changesSchema(body)) return false;
  while (!body.isDone) {
    if (body.take('BEGIN', 'EXCEPTION', ';')) continue;
    const isCondition = body.sees('IF', 'WHEN');
    const isDefinition = body.sees('CREATE', 'ALTER', 'DROP', 'COMMENT', 'RENAME');
    const sql = body.until(isCondition ? 'THEN' : ';');
    body.take('THEN');
    if (isDefinition) context.run(sql);
  }
  return true;
}

/** Follows PostgreSQL's `DO`. */
export function doBlock(cursor: Cursor, context: Context): void {
  if (cursor.take('LANGUAGE')) cursor.skip();
  if (!applyBlock(Cursor.over(cursor.text(), cursor.product), context)) context.keep(cursor.source);
}

/** Follows `CALL`. MySQL has conditions only in a procedure, so a migration makes one, calls it and drops it. */
export function call(cursor: Cursor, context: Context): void {
  const [procedure] = context.catalogue.keptNamed(cursor.qualifiedName(), ['PROCEDURE']);
  const body = Cursor.over(procedure?.sql ?? '', cursor.product);
  body.until('BEGIN');
  if (body.isDone || !applyBlock(body, context)) throw new NotRead('a procedure is not run');
}

/** Oracle's anonymous block. What it runs by `EXECUTE IMMEDIATE` is applied, if that is a plain text. */
export function anonymousBlock(cursor: Cursor, context: Context): void {
  for (; !cursor.isDone; cursor.at++) {
    if (!cursor.take('EXECUTE IMMEDIATE')) continue;
    const sql = cursor.peek()?.kind === 'text' ? cursor.text() : undefined;
    if (sql !== undefined && cursor.sees(';')) context.run(sql);
    else if (!/^\s*DROP\b/i.test(sql ?? '')) throw new NotRead('it builds a statement as it runs');
  }
}

/** The arguments of a procedure, by name or else by place. */
function argumentsOf(cursor: Cursor, names: readonly string[]): Record<string, string | undefined> {
  const entries = cursor.items().map((item, at) => {
    const name = item.peek(1)?.key === '=' ? item.skip().slice(1).toLowerCase() : names[at];
    item.take('=');
    return [name, item.peek()?.kind === 'text' ? item.text() : item.take('NULL') ? undefined : item.name()];
  });
  return Object.fromEntries(entries) as Record<string, string | undefined>;
}

function rename(cursor: Cursor, context: Context): void {
  const { catalogue } = context;
  const { objname = '', newname = '', objtype = '' } = argumentsOf(cursor, ['objname', 'newname', 'objtype']);
  const [last = '', name = '', schema] = Cursor.over(objname, cursor.product).path().reverse();
  const object = { schema: name || undefined, name: last };
  const subject = /^(column|index)$/i.test(objtype)
    ? undefined
    : (catalogue.relation(object) ?? catalogue.keptNamed(object)[0]);
  if (subject) return renameObject(subject, { schema: subject.schema, name: newname }, catalogue);
  const table = catalogue.table({ schema, name }) ?? catalogue.holdersOf(object)[0];
  if (!table) throw new NotRead(`the script has not created "${objname}"`);
  const column = /^index$/i.test(objtype) ? undefined : catalogue.named(table.columns, last);
  if (column) renameColumn(table, column, newname, catalogue);
  else renameConstraint(table, 'CONSTRAINT', last, newname, context);
}

function describe(cursor: Cursor, context: Context): void {
  const { catalogue } = context;
  const levels = [0, 1, 2].flatMap((level) => [`level${level}type`, `level${level}name`]);
  const stated = argumentsOf(cursor, ['name', 'value', ...levels]);
  const table = catalogue.relation({ schema: stated['level0name'], name: stated['level1name'] ?? '' });
  const isOnColumn = /^column$/i.test(stated['level2type'] ?? '');
  if (!stated['name']?.endsWith('_Description') || !table || !isTable(table) || (stated['level2type'] && !isOnColumn))
    return context.keep(cursor.source, table);
  (isOnColumn ? catalogue.column(table, stated['level2name'] ?? '') : table).notes = stated['value'];
}

/** Follows SQL Server's `EXEC`. */
export function execute(cursor: Cursor, context: Context): void {
  const procedure = cursor.sees('(') ? 'sp_executesql' : cursor.qualifiedName().name.toLowerCase();
  if (procedure === 'sp_rename') return rename(cursor, context);
  if (/^sp_(add|update)extendedproperty$/.test(procedure)) return describe(cursor, context);
  if (/^sp_(fulltext_database|db_vardecimal\w+|addrolemember|dbcmptlevel)$/.test(procedure)) return;
  if (procedure !== 'sp_executesql') throw new NotRead('a procedure is not run');
  const text = cursor.sees('(') ? cursor.group() : cursor;
  if (text.peek(1)?.key === '=') text.at += 2;
  const sql = text.peek()?.kind === 'text' ? text.text() : undefined;
  if (sql !== undefined && text.isDone) return context.run(sql);
  // This is how the default goes that `dropFoundDefault` has seen.
  if (!/DROP CONSTRAINT|@mda_statement/i.test(cursor.source)) throw new NotRead('it builds a statement as it runs');
}

/** SQL Server names a default by chance, so a script looks the name up in order to drop it. */
export function dropFoundDefault({ source, product }: Cursor, { catalogue }: Context): void {
  if (!/^SELECT\s+@[^]*\bdefault_(object_id|constraints)\b/i.test(source)) return;
  const textAfter = (start: string): string | undefined =>
    new RegExp(String.raw`${start}\s*N?'((?:[^']|'')+)'`, 'i').exec(source)?.[1]?.replaceAll("''", "'");
  const [tableName, columnName] = [textAfter(String.raw`OBJECT_ID\(`), textAfter(String.raw`\bname\]?\s*=`)];
  const table = tableName && catalogue.table(Cursor.over(tableName, product).qualifiedName());
  const column = table && columnName && catalogue.named(table.columns, columnName);
  if (column) column.default = column.tags['default name'] = undefined;
}
