/** The actions of `ALTER TABLE` on one column. */
import type { Column, Table } from '../catalogue/catalogue';
import { addConstraints, usualSequenceOf } from '../catalogue/constraints';
import { renameColumn } from '../catalogue/renames';
import { NotRead, type Cursor } from '../script/cursor';
import { readCollation, readColumn, readDefault, readIdentity, type ColumnDefinition } from './column-definition';
import { readType } from './column-type';
import type { Context } from './context';

function place({ column, constraints, after }: ColumnDefinition, table: Table, { catalogue }: Context): void {
  if (after !== undefined) {
    const others = table.columns.filter((one) => one !== column);
    const previous = after === '' ? undefined : catalogue.column(table, after);
    table.columns = others.toSpliced(previous ? others.indexOf(previous) + 1 : 0, 0, column);
  }
  addConstraints(constraints, table, catalogue);
}

export function addColumn(cursor: Cursor, table: Table, context: Context): void {
  const mayExist = cursor.take('IF NOT EXISTS');
  const definition = readColumn(cursor, table, context);
  if (context.catalogue.named(table.columns, definition.column.name)) {
    if (mayExist) return;
    throw new NotRead(`the table "${table.name}" has a column "${definition.column.name}" already`);
  }
  table.columns.push(definition.column);
  place(definition, table, context);
}

/** MySQL states the whole column anew, SQL Server its type and nullability, and Oracle only what changes. */
export function modifyColumn(cursor: Cursor, table: Table, context: Context, oldName?: string): void {
  const { catalogue } = context;
  const definition = readColumn(cursor, table, context);
  const { column: stated, isNullable } = definition;
  const column = catalogue.column(table, oldName ?? stated.name);
  if (oldName !== undefined) renameColumn(table, column, stated.name, catalogue);
  if (catalogue.product === 'mysql') {
    const isInKey = table.constraints.some(({ kind, columns }) => kind === 'PK' && columns.includes(column.name));
    const { default: initial, notes, autoNumber, type, tags } = stated;
    Object.assign(column, { type, tags, default: initial, notes, notNull: stated.notNull ?? isInKey });
    column.autoNumber = autoNumber && (column.autoNumber ?? autoNumber);
  } else {
    if (stated.type.name !== '') column.type = stated.type;
    if (stated.notNull ?? isNullable ?? catalogue.product === 'sqlserver') column.notNull = stated.notNull;
    if (cursor.words.some(({ key }, at) => key === 'DEFAULT' && cursor.words[at - 1]?.key !== 'BY'))
      column.default = stated.default;
    if (stated.autoNumber && !/\bLIMIT\s+VALUE\b/i.test(cursor.source))
      column.autoNumber = { ...stated.autoNumber, ...(column.autoNumber && { start: column.autoNumber.start }) };
    if (!stated.autoNumber) Object.assign(column.tags, stated.tags);
  }
  place({ ...definition, column }, table, context);
}

const serials: Readonly<Record<string, string>> = { serial: 'integer', bigserial: 'bigint', smallserial: 'smallint' };

/** A serial column is an integer with a sequence, which has to be said once one of the two changes. */
function spellOutSerial(column: Column, table: Table, { catalogue }: Context): void {
  const integer = serials[column.type.name];
  if (!integer) return;
  const sequence = { schema: table.schema, name: column.sequence ?? usualSequenceOf(table, column) };
  const [name, owner] = [catalogue.sqlName(sequence), `${catalogue.sqlName(table)}.${catalogue.quote(column.name)}`];
  catalogue.keep({ what: 'SEQUENCE', ...sequence, sql: `CREATE SEQUENCE IF NOT EXISTS ${name} AS ${integer}` });
  catalogue.keep({ what: '', name: '', sql: `ALTER SEQUENCE ${name} OWNED BY ${owner}`, on: table });
  column.type = { name: integer };
  column.sequence = undefined;
  column.default = `nextval(${catalogue.dialect.text(name)}::regclass)`;
}

export function dropIdentity(column: Column): void {
  column.autoNumber = column.sequence = column.tags['numbering'] = column.tags['sequence options'] = undefined;
}

/** Follows `ALTER [COLUMN]`. Gives whether it is understood. */
export function alterColumn(cursor: Cursor, table: Table, context: Context): boolean {
  const { catalogue } = context;
  const from = cursor.at;
  const column = catalogue.column(table, cursor.name());
  if (cursor.sees('SET DEFAULT', 'DROP DEFAULT', 'SET DATA TYPE', 'TYPE')) spellOutSerial(column, table, context);
  if (cursor.take('SET DEFAULT')) column.default = readDefault(cursor, context);
  else if (cursor.take('DROP DEFAULT')) column.default = undefined;
  else if (cursor.take('SET NOT NULL')) column.notNull = true;
  else if (cursor.take('DROP NOT NULL')) column.notNull = column.tags['not null name'] = undefined;
  else if (cursor.take('SET DATA TYPE', 'TYPE')) {
    column.type = readType(cursor, catalogue);
    column.tags['COLLATE'] = cursor.take('COLLATE') && readCollation(cursor);
  } else if (cursor.take('ADD GENERATED')) return readIdentity(cursor, column, table);
  else if (cursor.take('DROP IDENTITY')) dropIdentity(column);
  else if (cursor.take('DROP EXPRESSION')) column.tags['generated'] = column.tags['stored'] = undefined;
  else if (cursor.take('SET EXPRESSION AS')) column.tags['generated'] = cursor.group().rest();
  else if (cursor.take('SET GENERATED')) column.tags['numbering'] = cursor.take('ALWAYS');
  else if (column.autoNumber && cursor.take('SET INCREMENT BY', 'SET INCREMENT'))
    column.autoNumber.increment = cursor.rest();
  else if (cursor.take('RESTART')) return true;
  else if (cursor.sees('SET', 'RESET', 'ADD', 'DROP')) return false;
  else {
    cursor.at = from;
    modifyColumn(cursor, table, context);
  }
  return true;
}
