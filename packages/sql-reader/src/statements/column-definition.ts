import type { Column, Constraint, Table } from '../catalogue/catalogue';
import { usualSequenceOf } from '../catalogue/constraints';
import { Cursor } from '../script/cursor';
import { clauseStarts, readType } from './column-type';
import { readColumnConstraint } from './constraint-definition';
import { leftOut, type Context } from './context';

export interface ColumnDefinition {
  readonly column: Column;
  readonly constraints: Constraint[];
  /** In MySQL: the column that it comes after, or the empty text for the first place. */
  after?: string;
  /** It says `NULL`. */
  isNullable?: boolean;
}

export function readDefault(cursor: Cursor, { catalogue }: Context): string | undefined {
  const { product, dialect } = catalogue;
  const [from, first] = [cursor.at, cursor.peek()];
  if (!first) cursor.refuse('a default');
  cursor.take('NEXT VALUE FOR');
  if (cursor.sees('CASE')) cursor.until('END');
  cursor.skip();
  cursor.until(...clauseStarts);
  const sql = cursor.since(from);
  // Only these two keep a default of null apart from none.
  if (/^\(*NULL\)*$/i.test(sql) && product !== 'postgresql' && product !== 'sqlite') return undefined;
  const isText =
    first?.raw.startsWith('"') ||
    (product === 'sqlite' && first?.kind === 'word' && !/^(NULL|TRUE|FALSE|CURRENT_\w+)$/.test(first.key));
  if (first && isText && sql === first.raw && (product === 'mysql' || product === 'sqlite'))
    return dialect.text(cursor.nameOf(first));
  return sql.replace(/(?<=\bnextval\(')[^'.]+(?=')/i, (sequence) => {
    const [found] = catalogue.keptNamed(Cursor.over(sequence, product).qualifiedName(), ['SEQUENCE']);
    return found?.schema === undefined ? sequence : catalogue.sqlName(found);
  });
}

const usualOptions = /\b(NO\s*(MINVALUE|MAXVALUE|CYCLE|ORDER|KEEP|SCALE)|CACHE\s+1|MAXVALUE\s+9{28})\b/gi;

/** Follows `GENERATED`. */
export function readIdentity(cursor: Cursor, column: Column, table: Table): boolean {
  const when = cursor.take(
    'ALWAYS AS IDENTITY',
    'BY DEFAULT AS IDENTITY',
    'BY DEFAULT ON NULL AS IDENTITY',
    'AS IDENTITY',
  );
  if (!when) return false;
  const from = cursor.at;
  let options = '';
  if (cursor.sees('(')) options = cursor.group().rest();
  else if (cursor.product === 'oracle') options = cursor.until(...clauseStarts) && cursor.since(from);
  const taken = (pattern: RegExp): string => {
    const value = pattern.exec(options)?.[1] ?? '1';
    options = options.replace(pattern, '');
    return value;
  };
  const [start, increment] = [taken(/\bSTART\s+(?:WITH\s+)?(-?\d+)/i), taken(/\bINCREMENT\s+(?:BY\s+)?(-?\d+)/i)];
  const sequenceName = /\bSEQUENCE\s+NAME\s+(?:\S+\.)?"?([^\s"]+)"?/i;
  if (cursor.product === 'postgresql')
    column.sequence = sequenceName.exec(options)?.[1] ?? usualSequenceOf(table, column);
  options = options.replace(sequenceName, '').replace(usualOptions, '');
  const least = /\bMINVALUE\s+(-?\d+)/i.exec(options)?.[1] ?? '1';
  // Our own scripts make the start the least value.
  options = options.replace(/\bMINVALUE\s+-?\d+/i, '') + (least === start ? '' : ` MINVALUE ${least}`);
  column.autoNumber = { start, increment };
  column.notNull = true;
  column.tags['numbering'] =
    when === 'BY DEFAULT AS IDENTITY' ? undefined : when.replace(/ ?AS IDENTITY/, '') || 'ALWAYS';
  column.tags['sequence options'] = options.replace(/\s+/g, ' ').trim() || undefined;
  return true;
}

/** The clauses that say something of the column alone. Gives whether it read one. */
function readClause(
  cursor: Cursor,
  definition: ColumnDefinition,
  name: string | undefined,
  table: Table,
  context: Context,
): boolean {
  const { column } = definition;
  const { tags } = column;
  const { product } = context.catalogue;
  if (cursor.take('NOT NULL')) {
    column.notNull = true;
    if (product === 'postgresql' || product === 'oracle') tags['not null name'] = name;
    if (cursor.take('ON CONFLICT')) tags['options'] = `NOT NULL ON CONFLICT ${cursor.skip()}`;
  } else if (cursor.take('NULL')) definition.isNullable = true;
  else if (cursor.take('DEFAULT ON NULL', 'DEFAULT')) {
    column.default = readDefault(cursor, context);
    if (product === 'sqlserver' && column.default !== undefined) tags['default name'] = name;
  } else if (cursor.take('ON UPDATE')) tags['on update'] = cursor.skip() + (cursor.sees('(') ? cursor.skip() : '');
  else if (cursor.take('AUTO_INCREMENT'))
    Object.assign(column, { autoNumber: { start: '1', increment: '1' }, notNull: true });
  else if (cursor.take('AUTOINCREMENT')) tags['numbering'] = 'AUTOINCREMENT';
  else if (cursor.take('IDENTITY')) {
    const [start = '1', increment = '1'] = cursor.sees('(')
      ? cursor
          .group()
          .items()
          .map((item) => item.rest())
      : [];
    Object.assign(column, { autoNumber: { start, increment }, notNull: true });
  } else if (cursor.sees('GENERATED ALWAYS AS (', 'AS (') ?? (product === 'sqlserver' && cursor.sees('AS'))) {
    cursor.take('GENERATED ALWAYS AS', 'AS');
    const expression =
      product === 'sqlserver' ? cursor.until('PERSISTED', 'NOT NULL', 'CONSTRAINT') : cursor.group().rest();
    tags['generated'] = product === 'sqlserver' ? withoutParentheses(expression, cursor) : expression;
    const storage = cursor.take('STORED', 'PERSISTENT', 'PERSISTED', 'VIRTUAL');
    tags['stored'] = storage && storage !== 'VIRTUAL' ? 'true' : undefined;
  } else if (cursor.sees('GENERATED') && !cursor.sees('GENERATED ALWAYS AS ROW')) {
    cursor.skip();
    if (!readIdentity(cursor, column, table)) cursor.refuse('AS IDENTITY');
  } else if (cursor.take('COMMENT')) column.notes = cursor.text() || undefined;
  else if (cursor.take('COLLATE')) tags['COLLATE'] = readCollation(cursor);
  else if (cursor.take('CHARACTER SET', 'CHARSET')) tags['CHARACTER SET'] = readCollation(cursor);
  else if (cursor.take('UNSIGNED')) tags['Unsigned'] = 'true';
  else if (cursor.take('ZEROFILL')) tags['Zerofill'] = 'true';
  else if (cursor.take('FIRST')) definition.after = '';
  else if (cursor.take('AFTER')) definition.after = cursor.name();
  else if (cursor.take('NOT FOR REPLICATION')) context.leaveOut(leftOut.storage);
  else return !!cursor.take('SIGNED', 'ENABLE', 'WITH VALUES');
  return true;
}

function withoutParentheses(sql: string, { product }: Cursor): string {
  const cursor = Cursor.over(sql, product);
  const inner = cursor.sees('(') && cursor.group().rest();
  return inner && cursor.isDone ? inner : sql;
}

export function readCollation(cursor: Cursor): string | undefined {
  if (cursor.product === 'mysql') return cursor.peek()?.kind === 'text' ? cursor.text() : cursor.name();
  const from = cursor.at;
  const name = cursor.path().at(-1) ?? '';
  return /^(default|USING_NLS_COMP)$/.test(name) ? undefined : cursor.since(from);
}

const plainOptions = ['BINARY', 'INVISIBLE', 'SPARSE', 'ROWGUIDCOL', 'FILESTREAM'];

/** A name, a type and clauses in any order. Those that are not understood stay as written, in the tag `options`. */
export function readColumn(cursor: Cursor, table: Table, context: Context): ColumnDefinition {
  const { catalogue, place } = context;
  const column: Column = { name: cursor.name(), type: readType(cursor, catalogue), tags: {} };
  const definition: ColumnDefinition = { column, constraints: [] };
  if (catalogue.product === 'mysql' && /^serial$/i.test(column.type.name)) {
    Object.assign(column, { type: { name: 'BIGINT' }, notNull: true, autoNumber: { start: '1', increment: '1' } });
    column.tags['Unsigned'] = 'true';
    definition.constraints.push({ kind: 'unique', name: '', columns: [column.name], tags: {}, place });
  }
  if (catalogue.product === 'postgresql' && /^(small|big)?serial[248]?$/.test(column.type.name))
    Object.assign(column, { notNull: true, sequence: usualSequenceOf(table, column) });
  const [options, unknown]: [string[], string[]] = [[], []];
  while (!cursor.isDone) {
    const name = cursor.take('CONSTRAINT') && cursor.name();
    if (readClause(cursor, definition, name, table, context)) continue;
    const constraint = readColumnConstraint(cursor, name ?? '', column.name, context);
    if (constraint) definition.constraints.push(constraint);
    else if (!cursor.isDone) {
      const from = cursor.at;
      if (cursor.take('STORAGE', 'COMPRESSION', 'COLUMN_FORMAT', 'SRID')) cursor.skip();
      else if (!cursor.take(...plainOptions)) unknown.push(cursor.skip());
      options.push(cursor.since(from));
    }
  }
  if (unknown.length > 0) context.noteKept(`${column.name} … ${unknown.join(' ')}`);
  if (options.length > 0) column.tags['options'] = options.join(' ');
  return definition;
}
