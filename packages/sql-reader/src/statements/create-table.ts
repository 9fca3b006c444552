import { isTable, type Constraint, type Table } from '../catalogue/catalogue';
import { addConstraints } from '../catalogue/constraints';
import { NotRead, type Cursor } from '../script/cursor';
import { readCollation, readColumn, readDefault } from './column-definition';
import { readConstraint, readConstraintName, startsConstraint } from './constraint-definition';
import { leftOut, type Context } from './context';

// prettier-ignore
const taggedOptions = [
  'ENGINE', 'ROW_FORMAT', 'CHECKSUM', 'AVG_ROW_LENGTH', 'MIN_ROWS', 'MAX_ROWS', 'PACK_KEYS', 'DELAY_KEY_WRITE',
  'INSERT_METHOD', 'KEY_BLOCK_SIZE',
];

/** Gives whether it read one of MySQL's options that the model has a place for. */
export function readMysqlOption(cursor: Cursor, table: Table): boolean {
  const from = cursor.at;
  cursor.take('DEFAULT', 'CONVERT TO');
  const option = cursor.take(
    'CHARACTER SET',
    'CHARSET',
    'COLLATE',
    'COMMENT',
    'AUTO_INCREMENT',
    'TYPE',
    ...taggedOptions,
  );
  if (!option) {
    cursor.at = from;
    return false;
  }
  cursor.take('=');
  if (option === 'COMMENT') table.notes = cursor.text() || undefined;
  else if (option === 'AUTO_INCREMENT') {
    const start = cursor.skip();
    for (const { autoNumber } of table.columns) if (autoNumber) autoNumber.start = start;
  } else if (option.startsWith('CHAR')) {
    const charset = readCollation(cursor);
    if (!table.tags['COLLATE']?.startsWith(`${charset}_`)) table.tags['COLLATE'] = undefined;
    table.tags['CHARACTER SET'] = charset;
  } else
    table.tags[option === 'TYPE' ? 'ENGINE' : option] =
      cursor.peek()?.kind === 'number' ? cursor.skip() : readCollation(cursor);
  return true;
}

function readTableOptions(cursor: Cursor, table: Table, context: Context): void {
  const { product } = cursor;
  const options: string[] = [];
  while (!cursor.isDone) {
    const from = cursor.at;
    if (product === 'mysql' && (cursor.take(',') ?? readMysqlOption(cursor, table))) continue;
    if (cursor.take('WITHOUT OIDS', 'WITH ( OIDS = FALSE )', 'TABLESPACE PG_DEFAULT')) continue;
    if (cursor.sees('PARTITION BY') ?? (product === 'sqlite' || product === 'postgresql')) options.push(cursor.rest());
    else if (product === 'oracle' && !cursor.sees('ON COMMIT', 'ORGANIZATION INDEX')) {
      cursor.until('PARTITION BY', 'ON COMMIT', 'ORGANIZATION INDEX');
      context.leaveOut(leftOut.storage);
    } else if (product === 'sqlserver' && cursor.take('ON', 'TEXTIMAGE_ON', 'FILESTREAM_ON')) {
      cursor.skip();
      if (cursor.sees('(')) cursor.skip();
      context.leaveOut(leftOut.storage);
    } else {
      if (!cursor.take('ON COMMIT DELETE ROWS', 'ON COMMIT PRESERVE ROWS', 'ORGANIZATION INDEX')) cursor.skip();
      options.push(cursor.since(from));
    }
  }
  table.tags['options'] = options.join(' ').replaceAll(' = ', '=') || undefined;
}

function copyTable(cursor: Cursor, table: Table, { catalogue }: Context): Constraint[] {
  const original = catalogue.requireRelation(cursor.qualifiedName());
  if (!isTable(original)) throw new NotRead(`"${original.name}" is not a table`);
  const including = cursor.rest().toUpperCase();
  const isMysql = catalogue.product === 'mysql';
  const has = (part: string): boolean =>
    isMysql ||
    (new RegExp(`INCLUDING\\s+(ALL|${part})`).test(including) && !new RegExp(`EXCLUDING\\s+${part}`).test(including));
  if (isMysql) table.tags = { ...original.tags };
  for (const column of structuredClone(original.columns)) {
    column.sequence = undefined;
    if (!has('DEFAULTS')) column.default = undefined;
    if (!has('IDENTITY')) column.autoNumber = undefined;
    if (!has('GENERATED')) column.tags['generated'] = undefined;
    if (!has('COMMENTS')) column.notes = undefined;
    table.columns.push(column);
  }
  return structuredClone(original.constraints)
    .filter(({ kind }) => kind !== 'FK' && has(kind === 'check' ? 'CONSTRAINTS' : 'INDEXES'))
    .map((one) => ({ ...one, name: isMysql === (one.kind === 'check') ? '' : one.name }));
}

/** One item of a table's list that is no column. */
export function readTableConstraint(cursor: Cursor, table: Table, context: Context): Constraint[] {
  const { catalogue } = context;
  const name = readConstraintName(cursor);
  if (cursor.take('DEFAULT')) {
    const initial = readDefault(cursor, context);
    cursor.expect('FOR');
    const column = catalogue.column(table, cursor.name());
    column.default = initial;
    column.tags['default name'] = (initial && name) || undefined;
  } else if (cursor.take('NOT NULL')) {
    const column = catalogue.column(table, cursor.name());
    column.notNull = true;
    column.tags['not null name'] = name || undefined;
  } else if (cursor.sees('EXCLUDE')) {
    const sql = `ALTER TABLE ${catalogue.sqlName(table)} ADD ${name && `CONSTRAINT ${catalogue.quote(name)} `}${cursor.rest()}`;
    catalogue.keep({ what: name ? 'CONSTRAINT' : '', schema: table.schema, name, sql, on: table });
  } else return [readConstraint(cursor, name, context)];
  return [];
}

export const isConstraint = (item: Cursor): boolean =>
  startsConstraint(item) || !!item.sees('EXCLUDE USING', 'EXCLUDE (', 'DEFAULT', 'NOT NULL');

const notesIn = (lines: string | undefined): string | undefined =>
  lines
    ?.match(/--.*/g)
    ?.map((line) => line.replace(/^-- ?/, '').trimEnd())
    .filter((line, at, all) => /[\p{L}\p{N}]/u.test(line) || (at > 0 && at < all.length - 1))
    .join('\n')
    .trim() || undefined;

/** The `--` lines above a column, or else the one beside it. */
function remarkOn({ source, words }: Cursor): string | undefined {
  const start = words[0]?.start ?? 0;
  let from = source.lastIndexOf('\n', start);
  if (source.slice(from + 1, start).trim() !== '') from = start;
  while (from > 0 && /^\s*--/.test(source.slice(source.lastIndexOf('\n', from - 1) + 1, from)))
    from = source.lastIndexOf('\n', from - 1);
  return notesIn(source.slice(from, start)) ?? notesIn(/^[ \t,]*--.*/.exec(source.slice(words.at(-1)?.end))?.[0]);
}

/** Follows `CREATE … TABLE`. Gives whether it is a table with a list of columns of its own. */
export function createTable(cursor: Cursor, modifier: string | undefined, context: Context): boolean {
  const { catalogue } = context;
  const mayExist = cursor.take('IF NOT EXISTS');
  const name = catalogue.placed(cursor.qualifiedName());
  if (catalogue.isTaken(name)) {
    if (mayExist) return true;
    throw new NotRead(`the table "${name.name}" has been created already`);
  }
  const table: Table = { ...name, columns: [], constraints: [], tags: { modifier }, notes: notesIn(context.remark) };
  if (!cursor.sees('(', 'LIKE')) {
    if (!cursor.sees('AS', 'SELECT', 'PARTITION OF', 'OF', 'USING', 'ENGINE', 'WITH'))
      cursor.refuse('a list of columns');
    return false;
  }
  const items = (cursor.sees('(') ? cursor.group() : cursor).items();
  const ending = cursor.at;
  cursor.until('INHERITS', 'AS', 'SELECT');
  if (!cursor.isDone || items.length === 0) return false;
  cursor.at = ending;

  const constraints: Constraint[] = [];
  for (const item of items) {
    context.tolerate(item.source.slice(item.peek()?.start, item.words.at(-1)?.end), () => {
      if (item.take('LIKE')) constraints.push(...copyTable(item, table, context));
      else if (isConstraint(item)) constraints.push(...readTableConstraint(item, table, context));
      else if (item.sees('PERIOD FOR', 'SUPPLEMENTAL LOG')) throw new NotRead('a model has no place for it');
      else {
        const { column, constraints: own } = readColumn(item, table, context);
        if (catalogue.named(table.columns, column.name)) throw new NotRead('the table has that column already');
        if (catalogue.dialect.comments === 'line') column.notes ??= remarkOn(item);
        table.columns.push(column);
        constraints.push(...own);
      }
    });
  }
  if (!cursor.isDone) readTableOptions(cursor, table, context);
  catalogue.addTable(table);
  const sound = constraints.filter(({ name: own, columns }) => {
    let isSound = false;
    context.tolerate(
      own || `(${columns.join(', ')})`,
      () => (isSound = columns.every((one) => catalogue.column(table, one))),
    );
    return isSound;
  });
  addConstraints(sound, table, catalogue);
  return true;
}
