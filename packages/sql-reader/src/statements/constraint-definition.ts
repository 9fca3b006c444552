import type { Constraint } from '../catalogue/catalogue';
import type { Cursor } from '../script/cursor';
import { leftOut, type Context } from './context';

// prettier-ignore
const saysNothing = [
  'NOT DEFERRABLE', 'INITIALLY IMMEDIATE', 'MATCH SIMPLE', 'ENABLE VALIDATE', 'ENABLE', 'ENFORCED', 'VISIBLE', 'ASC',
];
// prettier-ignore
const keptOptions = [
  'NOT VALID', 'NO INHERIT', 'NOT ENFORCED', 'DISABLE', 'NOVALIDATE', 'RELY', 'NOT FOR REPLICATION', 'ON CONFLICT ROLLBACK',
  'ON CONFLICT ABORT', 'ON CONFLICT FAIL', 'ON CONFLICT IGNORE', 'ON CONFLICT REPLACE',
];

function addOption({ tags }: Constraint, sql: string): void {
  tags['options'] = [tags['options'], sql].filter(Boolean).join(' ');
}

function readAction(cursor: Cursor, constraint: Constraint, event: 'Delete' | 'Update'): void {
  const action = cursor.expect('CASCADE', 'SET NULL', 'SET DEFAULT', 'RESTRICT', 'NO ACTION');
  if (cursor.sees('(')) return addOption(constraint, `ON ${event.toUpperCase()} ${action} ${cursor.skip()}`);
  // MySQL's catalogue tells a stated NO ACTION from none.
  if (action === 'NO ACTION' && cursor.product !== 'mysql') return;
  constraint.tags[event] = action.replace(/\B\w+/g, (letters) => letters.toLowerCase());
}

/** What may follow a constraint or an index. After a column's constraint, what is unknown belongs to the column. */
export function readOptions(cursor: Cursor, constraint: Constraint, context: Context, takesAll: boolean): void {
  const { product } = cursor;
  const { tags } = constraint;
  while (!cursor.isDone) {
    if (cursor.take(...saysNothing)) continue;
    const from = cursor.at;
    if (constraint.kind === 'FK' && cursor.take('ON DELETE')) readAction(cursor, constraint, 'Delete');
    else if (constraint.kind === 'FK' && !cursor.sees('ON UPDATE CURRENT_TIMESTAMP') && cursor.take('ON UPDATE'))
      readAction(cursor, constraint, 'Update');
    else if (cursor.take('MATCH FULL', 'MATCH PARTIAL')) tags['modifier'] = cursor.since(from).toUpperCase();
    else if (cursor.take('INITIALLY DEFERRED')) tags['deferrable'] = 'deferred';
    else if (cursor.take('DEFERRABLE')) tags['deferrable'] ??= 'immediate';
    else if (cursor.take(...keptOptions)) addOption(constraint, cursor.since(from).toUpperCase());
    else if (constraint.kind === 'index' && cursor.take('WHERE'))
      tags['where'] = cursor.until(...(product === 'sqlserver' ? ['WITH', 'ON'] : []));
    else if (product === 'sqlserver' && cursor.take('WITH', 'ON')) {
      const settings = cursor.skip();
      if (/IGNORE_DUP_KEY\s*=\s*ON/i.test(settings)) addOption(constraint, 'WITH (IGNORE_DUP_KEY = ON)');
      context.leaveOut(leftOut.storage);
    } else if (product === 'oracle' && (takesAll || cursor.sees('USING INDEX'))) {
      cursor.skip();
      cursor.until('ENABLE', 'DISABLE', 'NOT NULL', 'CONSTRAINT');
      context.leaveOut(leftOut.storage);
    } else if (cursor.take('USING INDEX TABLESPACE PG_DEFAULT', 'TABLESPACE PG_DEFAULT')) continue;
    else if (takesAll) addOption(constraint, cursor.skip());
    else return;
  }
}

/** The list of a key or an index. One that is more than columns and their directions stays as written. */
export function readParts(cursor: Cursor, constraint: Constraint, method?: string): void {
  const from = cursor.at;
  const parts = cursor
    .group()
    .items()
    .map((item) => {
      const isName = item.peek()?.kind !== 'sign' && item.peek()?.kind !== 'number';
      const name = isName && !item.sees('CASE') ? item.path().at(-1) : undefined;
      // MySQL indexes the start of a column as name(10).
      const isCall = item.sees('(') && !(cursor.product === 'mysql' && item.peek(1)?.kind === 'number');
      const isColumn = name !== undefined && !isCall && (item.peek()?.kind !== 'sign' || !!item.sees('('));
      const isDescending = item.take('ASC', 'DESC') === 'DESC';
      item.take(isDescending ? 'NULLS FIRST' : 'NULLS LAST');
      if (item.take('AUTOINCREMENT')) constraint.tags['numbering'] = 'AUTOINCREMENT';
      return { name, isColumn, isDescending, isPlain: isColumn && item.isDone };
    });
  if (parts.length === 0) cursor.refuse('a column');
  constraint.nameParts = parts.map(({ name }) => name ?? 'expr');
  if (parts.every(({ isColumn }) => isColumn)) constraint.columns = constraint.nameParts;
  const isSorted = parts.some(({ isDescending }) => isDescending);
  if (method === undefined && parts.every(({ isPlain }) => isPlain) && (!isSorted || constraint.kind === 'index'))
    constraint.descending = parts.map(({ isDescending }) => isDescending);
  else constraint.tags['definition'] = (method === undefined ? '' : `USING ${method} `) + cursor.since(from);
}

function readReferences(cursor: Cursor, constraint: Constraint, { catalogue }: Context): void {
  cursor.expect('REFERENCES');
  const written = cursor.qualifiedName();
  const { schema, name } = catalogue.relation(written) ?? catalogue.placed(written);
  constraint.references = { table: { schema, name }, columns: cursor.sees('(') ? cursor.names() : [] };
}

function readModifier(cursor: Cursor, constraint: Constraint): void {
  const usual = constraint.kind === 'PK' ? 'CLUSTERED' : 'NONCLUSTERED';
  const modifier = cursor.take('CLUSTERED', 'NONCLUSTERED', 'NULLS NOT DISTINCT', 'NULLS DISTINCT');
  if (modifier && modifier !== usual && modifier !== 'NULLS DISTINCT') constraint.tags['modifier'] = modifier;
}

function readCheck(cursor: Cursor, constraint: Constraint): void {
  cursor.take('NOT FOR REPLICATION');
  constraint.condition = cursor.group().rest();
}

const kinds: Readonly<Record<string, Constraint['kind']>> = { P: 'PK', U: 'unique', C: 'check', F: 'FK', R: 'FK' };

export function readColumnConstraint(
  cursor: Cursor,
  name: string,
  column: string,
  context: Context,
): Constraint | undefined {
  const head =
    cursor.sees('REFERENCES') ?? cursor.take('PRIMARY KEY', 'UNIQUE KEY', 'UNIQUE', 'CHECK', 'FOREIGN KEY', 'KEY');
  if (!head) return undefined;
  const kind = kinds[head.charAt(0)] ?? 'PK';
  const constraint: Constraint = { kind, name, columns: [column], tags: {}, place: context.place };
  if (kind === 'check') readCheck(cursor, constraint);
  else if (kind === 'FK') {
    if (cursor.sees('(')) constraint.columns = cursor.names();
    readReferences(cursor, constraint, context);
  } else {
    readModifier(cursor, constraint);
    // SQL Server does without the comma before a table's key.
    if (cursor.sees('(')) readParts(cursor, constraint);
    if (cursor.take('DESC')) constraint.tags['definition'] = `(${context.catalogue.quote(column)} DESC)`;
  }
  if (kind === 'check' && context.catalogue.isMariaDb) constraint.name ||= column;
  readOptions(cursor, constraint, context, false);
  return constraint;
}

export function startsConstraint(cursor: Cursor): boolean {
  if (cursor.sees('CONSTRAINT', 'PRIMARY KEY', 'FOREIGN KEY', 'UNIQUE', 'CHECK (', 'CHECK NOT')) return true;
  if (cursor.product === 'mysql')
    return !!cursor.sees('KEY', 'INDEX', 'FULLTEXT', 'SPATIAL', 'VECTOR KEY', 'VECTOR INDEX');
  if (cursor.product === 'sqlserver') return !!cursor.sees('INDEX');
  // A script for no product in particular may have MySQL's INDEX name (column).
  return !!cursor.sees('INDEX', 'KEY') && cursor.peek(2)?.key === '(' && cursor.peek(3)?.kind !== 'number';
}

/** Follows the words `CONSTRAINT name`, if there are any. */
export function readConstraint(cursor: Cursor, name: string, context: Context): Constraint {
  const head = cursor.expect(
    'PRIMARY KEY',
    'FOREIGN KEY',
    'UNIQUE',
    'CHECK',
    'KEY',
    'INDEX',
    'FULLTEXT',
    'SPATIAL',
    'VECTOR',
  );
  const isSpecial = /^(FULLTEXT|SPATIAL|VECTOR)$/.test(head);
  const kind = (!isSpecial && kinds[head.charAt(0)]) || 'index';
  const constraint: Constraint = {
    kind,
    name,
    columns: [],
    tags: isSpecial ? { modifier: head } : {},
    place: context.place,
  };
  if (kind === 'check') readCheck(cursor, constraint);
  else {
    if (isSpecial || kind === 'unique') cursor.take('KEY', 'INDEX');
    cursor.take('IF NOT EXISTS');
    readModifier(cursor, constraint);
    const ownName = cursor.sees('(', 'USING') ? undefined : cursor.name();
    if (kind === 'FK') {
      constraint.columns = cursor.names();
      if (ownName && cursor.product === 'mysql') constraint.nameParts = [ownName];
      if (ownName && context.catalogue.isMariaDb) constraint.name ||= ownName;
      readReferences(cursor, constraint, context);
    } else {
      constraint.name = ownName ?? name;
      if (cursor.take('UNIQUE')) constraint.tags['Unique'] = '1';
      readModifier(cursor, constraint);
      if (cursor.take('USING')) addOption(constraint, `USING ${cursor.skip()}`);
      readParts(cursor, constraint);
    }
  }
  readOptions(cursor, constraint, context, true);
  return constraint;
}

export function readConstraintName(cursor: Cursor): string {
  if (!cursor.take('CONSTRAINT') || cursor.sees('PRIMARY KEY', 'FOREIGN KEY', 'UNIQUE', 'CHECK')) return '';
  cursor.take('IF NOT EXISTS');
  return cursor.name();
}
