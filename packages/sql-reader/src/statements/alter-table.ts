import { isTable, type Constraint, type Kept, type Table } from '../catalogue/catalogue';
import { addConstraints } from '../catalogue/constraints';
import { dropColumn, dropObject, renameColumn, renameObject } from '../catalogue/renames';
import { NotRead, type Cursor } from '../script/cursor';
import { addColumn, alterColumn, dropIdentity, modifyColumn } from './alter-column';
import { leftOut, type Context } from './context';
import { isConstraint, readMysqlOption, readTableConstraint } from './create-table';
import { alterKept } from './kept-objects';

const kindsDropped: Readonly<Record<string, readonly Constraint['kind'][]>> = {
  CONSTRAINT: ['FK', 'check', 'PK', 'unique', 'index'],
  'FOREIGN KEY': ['FK'],
  CHECK: ['check'],
  INDEX: ['index', 'unique', 'PK'],
  KEY: ['index', 'unique', 'PK'],
};

export function constraintNamed(
  table: Table,
  word: string,
  name: string,
  { catalogue }: Context,
): Constraint | undefined {
  const ofKind = (kind: Constraint['kind']): Constraint[] => table.constraints.filter((one) => one.kind === kind);
  return catalogue.named((kindsDropped[word] ?? []).flatMap(ofKind), name);
}

export function removeConstraint(table: Table, constraint: Constraint | undefined): void {
  table.constraints = table.constraints.filter((one) => one !== constraint);
}

const lacks = (table: Table, name: string): NotRead =>
  new NotRead(`the table "${table.name}" has nothing called "${name}"`);

function dropNamed(cursor: Cursor, word: string, table: Table, context: Context): void {
  const { catalogue } = context;
  const mayLack = cursor.take('IF EXISTS');
  const name = cursor.name();
  if (word === 'COLUMN') {
    const column = mayLack ? catalogue.named(table.columns, name) : catalogue.column(table, name);
    return column && dropColumn(table, column, catalogue);
  }
  const constraint = constraintNamed(table, word, name, context);
  const kept = catalogue.named(
    catalogue.dependentsOf(table).filter(({ what }) => what === 'CONSTRAINT'),
    name,
  );
  const [withDefault, required] = ['default name', 'not null name'].map((tag) =>
    table.columns.find(({ tags }) => catalogue.fold(tags[tag] ?? '') === catalogue.fold(name)),
  );
  if (constraint) removeConstraint(table, constraint);
  else if (kept) catalogue.drop(kept);
  else if (withDefault) withDefault.default = withDefault.tags['default name'] = undefined;
  else if (required) required.notNull = required.tags['not null name'] = undefined;
  else if (!mayLack) throw lacks(table, name);
}

function drop(cursor: Cursor, table: Table, context: Context): boolean {
  if (cursor.sees('PARTITION', 'SYSTEM VERSIONING', 'PERIOD FOR')) return false;
  if (cursor.take('PRIMARY KEY'))
    removeConstraint(
      table,
      table.constraints.find(({ kind }) => kind === 'PK'),
    );
  else if (cursor.sees('(')) for (const item of cursor.group().items()) dropNamed(item, 'COLUMN', table, context);
  else {
    const words = cursor.product === 'mysql' ? Object.keys(kindsDropped) : ['CONSTRAINT'];
    const usual = cursor.product === 'sqlserver' ? 'CONSTRAINT' : 'COLUMN';
    dropNamed(cursor, cursor.take('COLUMN', ...words) ?? usual, table, context);
  }
  return true;
}

export function renameConstraint(table: Table, word: string, from: string, to: string, context: Context): void {
  const constraint = constraintNamed(table, word, from, context);
  if (!constraint) throw lacks(table, from);
  Object.assign(constraint, { name: to, isImplicit: false });
  context.catalogue.noteConstraint(table, to);
}

function rename(cursor: Cursor, table: Table, context: Context): void {
  const { catalogue } = context;
  const word = cursor.take('COLUMN', 'CONSTRAINT', ...(cursor.product === 'mysql' ? ['INDEX', 'KEY'] : []));
  if (!word && (cursor.take('TO', 'AS') ?? cursor.peek(1)?.key !== 'TO')) {
    const to = cursor.qualifiedName();
    return renameObject(
      table,
      cursor.product === 'mysql' ? catalogue.placed(to) : { ...to, schema: table.schema },
      catalogue,
    );
  }
  const from = cursor.name();
  cursor.expect('TO');
  if (word && word !== 'COLUMN') renameConstraint(table, word, from, cursor.name(), context);
  else renameColumn(table, catalogue.column(table, from), cursor.name(), catalogue);
}

/** `ADD CONSTRAINT name UNIQUE USING INDEX other` makes a key of an index. */
function promoteIndex(cursor: Cursor, table: Table, context: Context): boolean {
  const from = cursor.at;
  const name = cursor.take('CONSTRAINT') && cursor.name();
  const head = cursor.take('PRIMARY KEY USING INDEX', 'UNIQUE USING INDEX');
  const index = head && constraintNamed(table, 'INDEX', cursor.name(), context);
  cursor.at = from;
  if (!index) return false;
  removeConstraint(table, index);
  const kind = head.startsWith('P') ? 'PK' : 'unique';
  addConstraints([{ ...index, kind, name: name ?? index.name, tags: {} }], table, context.catalogue);
  return true;
}

function add(cursor: Cursor, table: Table, context: Context): boolean {
  if (cursor.sees('PARTITION', 'PERIOD FOR', 'SYSTEM VERSIONING', 'SUPPLEMENTAL LOG')) return false;
  const isColumn = cursor.take('COLUMN');
  if (cursor.sees('('))
    return cursor
      .group()
      .items()
      .every((item) => add(item, table, context));
  if (isColumn || !isConstraint(cursor)) addColumn(cursor, table, context);
  else if (!promoteIndex(cursor, table, context)) {
    const constraints = readTableConstraint(cursor, table, context);
    // Oracle's exports create a key's index first.
    for (const { name } of cursor.product === 'oracle' ? constraints : [])
      removeConstraint(table, constraintNamed(table, 'INDEX', name, context));
    addConstraints(constraints, table, context.catalogue);
  }
  return true;
}

function modify(cursor: Cursor, table: Table, context: Context): boolean {
  if (cursor.sees('CONSTRAINT', 'PARTITION')) return false;
  cursor.take('COLUMN');
  cursor.take('IF EXISTS');
  for (const item of cursor.sees('(') ? cursor.group().items() : [cursor]) {
    if (item.peek(1)?.key === 'DROP') dropIdentity(context.catalogue.column(table, item.name()));
    else modifyColumn(item, table, context);
  }
  return true;
}

function attach(cursor: Cursor, parent: Table, { catalogue }: Context): boolean {
  const child = catalogue.table(cursor.qualifiedName());
  if (!child) return false;
  const sql = `CREATE TABLE ${catalogue.sqlName(child)} PARTITION OF ${catalogue.sqlName(parent)} ${cursor.rest()}`;
  child.partition = {
    parent,
    kept: catalogue.keep({ what: 'TABLE', schema: child.schema, name: child.name, sql, on: parent }),
  };
  return true;
}

// prettier-ignore
const passing = [
  'ALGORITHM', 'LOCK', 'DISABLE KEYS', 'ENABLE KEYS', 'FORCE ,', 'CHECK CONSTRAINT', 'DISABLE TRIGGER ALL', 'ENABLE TRIGGER ALL',
  'SET WITHOUT OIDS', 'NOCHECK CONSTRAINT ALL',
];

/** Gives whether the action is understood. */
function act(verb: string | undefined, cursor: Cursor, table: Table, context: Context): boolean {
  const { catalogue } = context;
  if (verb === 'ADD') return add(cursor, table, context);
  if (verb === 'DROP') return drop(cursor, table, context);
  if (verb === 'MODIFY') return modify(cursor, table, context);
  if (verb === 'ALTER')
    return !cursor.sees('CONSTRAINT', 'INDEX', 'CHECK') && (cursor.take('COLUMN'), alterColumn(cursor, table, context));
  if (verb === 'RENAME') rename(cursor, table, context);
  else if (verb === 'CHANGE') {
    cursor.take('COLUMN');
    modifyColumn(cursor, table, context, cursor.name());
  } else if (cursor.take('ATTACH PARTITION')) return attach(cursor, table, context);
  else if (cursor.take('OWNER TO')) context.leaveOut(leftOut.privileges);
  else if (cursor.take('SET SCHEMA'))
    renameObject(table, { schema: catalogue.ownerOf(cursor.name()), name: table.name }, catalogue);
  else if (cursor.take('VALIDATE CONSTRAINT')) {
    const tags = constraintNamed(table, 'CONSTRAINT', cursor.name(), context)?.tags ?? {};
    tags['options'] = tags['options']?.replace(/ ?NOT VALID/, '') || undefined;
  } else if (cursor.product === 'mysql' && readMysqlOption(cursor, table)) while (readMysqlOption(cursor, table));
  else return !!cursor.take(...passing);
  return true;
}

/** Follows `ALTER TABLE`. */
export function alterTable(cursor: Cursor, context: Context): void {
  const { catalogue } = context;
  const mayLack = cursor.take('IF EXISTS');
  cursor.take('ONLY');
  const name = cursor.qualifiedName();
  if (mayLack && !catalogue.relation(name)) return;
  if (cursor.sees('OWNER TO')) return context.leaveOut(leftOut.privileges);
  const table: Table | Kept = catalogue.requireRelation(name);
  if (!isTable(table)) return alterKept(cursor, table, context);
  cursor.take('WITH CHECK', 'WITH NOCHECK', '*');
  let verb: string | undefined;
  for (const action of cursor.items()) {
    const sql = `ALTER TABLE ${catalogue.sqlName(table)} ${action.rest()}`;
    action.at = 0;
    // SQL Server says ADD or DROP COLUMN once for a list.
    const inherited = cursor.product === 'sqlserver' ? verb : undefined;
    verb = action.take('ADD', 'DROP', 'ALTER', 'MODIFY', 'CHANGE', 'RENAME') ?? inherited;
    context.tolerate(sql, () => {
      const column =
        inherited === 'DROP' && catalogue.named(table.columns, action.nameOf(action.peek() ?? action.refuse('a name')));
      if (column) dropColumn(table, column, catalogue);
      else if (!act(verb, action, table, context)) context.keep(sql, table);
    });
  }
}

/** Follows `DROP TABLE`. Scripts drop what may not be there, so that is no fault. */
export function dropTables(cursor: Cursor, { catalogue }: Context): void {
  cursor.take('IF EXISTS');
  const cascades = cursor.words.some(({ key }) => key === 'CASCADE');
  for (const item of cursor.items()) {
    const table = catalogue.relation(item.qualifiedName());
    if (table) dropObject(table, catalogue, cascades);
  }
}
