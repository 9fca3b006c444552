/** Adds constraints and indexes to tables, under the names that the product gives those that have none. */
import { Cursor, cutTo } from '../script/cursor';
import type { Catalogue, Column, Constraint, Table } from './catalogue';

/** The columns of a table that an expression names. */
export function columnsIn(sql: string, table: Table, catalogue: Catalogue): string[] {
  const cursor = Cursor.over(sql, catalogue.product);
  const names = cursor.words.flatMap((word, at) => {
    const isName = word.kind === 'word' || word.kind === 'name';
    if (!isName || cursor.words[at + 1]?.key === '(' || cursor.words[at - 1]?.key === '::') return [];
    return catalogue.named(table.columns, cursor.nameOf(word))?.name ?? [];
  });
  return [...new Set(names)];
}

/** PostgreSQL shortens the longer of the two parts until all fits. */
function postgresName(table: string, columns: string, label: string): string {
  let [left, right] = [Buffer.byteLength(table), Buffer.byteLength(columns)];
  while (left + right + label.length + (columns ? 2 : 1) > 63) {
    if (left > right) left--;
    else right--;
  }
  return [cutTo(left, table), cutTo(right, columns), label].filter(Boolean).join('_');
}

export const usualSequenceOf = (table: Table, { name }: Column): string => postgresName(table.name, name, 'seq');

const labels = { PK: 'pkey', unique: 'key', index: 'idx', check: 'check', FK: 'fkey' };
const prefixes = { PK: 'PK', unique: 'UQ', index: 'IX', check: 'CK', FK: 'FK' };

function firstFree(nameFor: (count: number) => string, isTaken: (name: string) => boolean): string {
  let count = 0;
  while (isTaken(nameFor(count))) count++;
  return nameFor(count);
}

function mysqlName({ kind, columns }: Constraint, table: Table, catalogue: Catalogue): string {
  const isIndex = (one: Pick<Constraint, 'kind'>): boolean => one.kind !== 'FK' && one.kind !== 'check';
  if (isIndex({ kind })) {
    const [first = 'functional_index'] = columns;
    const isTaken = (name: string): boolean => !!catalogue.named(table.constraints.filter(isIndex), name);
    return firstFree((count) => (count ? `${first}_${count + 1}` : first), isTaken);
  }
  const stem = kind === 'FK' ? `${table.name}_ibfk_` : catalogue.isMariaDb ? 'CONSTRAINT_' : `${table.name}_chk_`;
  const numbers = table.constraints.map(({ name }) => (name.startsWith(stem) && Number(name.slice(stem.length))) || 0);
  return stem + (Math.max(0, ...numbers) + 1);
}

/** PostgreSQL tells two expressions of one index apart as `expr` and `expr1`. */
const numbered = (parts: readonly string[]): string[] =>
  parts.map((part, at) => part + (parts.slice(0, at).filter((earlier) => earlier === part).length || ''));

export function usualName(
  constraint: Constraint,
  table: Table,
  catalogue: Catalogue,
  isTaken: (name: string) => boolean,
): string {
  const { kind, columns, nameParts = columns } = constraint;
  const { product } = catalogue;
  if (product === 'mysql') return mysqlName(constraint, table, catalogue);
  const parts = kind === 'PK' || (kind === 'check' && columns.length !== 1) ? [] : numbered(nameParts);
  // SQL Server and Oracle number such names by chance, so these are ours.
  if (product === 'sqlserver' || product === 'oracle')
    return firstFree(
      (count) => [prefixes[kind], table.name, ...parts, ...(count ? [count + 1] : [])].join('_'),
      isTaken,
    );
  return firstFree((count) => postgresName(table.name, parts.join('_'), labels[kind] + (count || '')), isTaken);
}

const serves = (key: Constraint, columns: readonly string[]): boolean =>
  key.kind !== 'FK' &&
  key.kind !== 'check' &&
  !key.tags['modifier'] &&
  !key.tags['definition']?.match(/^\([^,]*\(/) &&
  columns.every((column, at) => key.columns[at] === column);

function add(constraint: Constraint, table: Table, catalogue: Catalogue): void {
  const { schema } = table;
  if (constraint.kind === 'PK' && catalogue.product === 'mysql') constraint.name = 'PRIMARY';
  constraint.name ||= usualName(constraint, table, catalogue, (name) =>
    [
      catalogue.tableAt({ schema, name }),
      catalogue.named(table.constraints, name),
      ...catalogue.holdersOf({ schema, name }),
    ].some(Boolean),
  );
  const isSuperseded = (other: Constraint): boolean =>
    (other.kind === constraint.kind && (other.kind === 'PK' || other.name === constraint.name)) ||
    (other.isImplicit === true && serves(constraint, other.columns));
  table.constraints = [...table.constraints.filter((other) => !isSuperseded(other)), constraint];
  catalogue.noteConstraint(table, constraint.name);
}

/** Those of one statement. None is added if one names a column that the table lacks. */
export function addConstraints(constraints: readonly Constraint[], table: Table, catalogue: Catalogue): void {
  const { product } = catalogue;
  for (const constraint of constraints) {
    const expression = constraint.condition ?? (constraint.columns.length === 0 && constraint.tags['definition']);
    constraint.columns = expression
      ? columnsIn(expression, table, catalogue)
      : constraint.columns.map((name) => catalogue.column(table, name).name);
  }
  const repeatsKey = (one: Constraint, at: number): boolean =>
    (product === 'postgresql' || product === 'sqlite') &&
    one.kind === 'unique' &&
    one.name === '' &&
    constraints.some(
      ({ kind, columns }, other) =>
        (kind === 'PK' || (kind === 'unique' && other < at)) && columns.join() === one.columns.join(),
    );
  const added = constraints.filter((one, at) => !repeatsKey(one, at));
  const statedNames = added.map(({ name, nameParts }) => name || (nameParts?.[0] ?? ''));
  for (const constraint of added) {
    add(constraint, table, catalogue);
    // In SQLite a primary key takes nulls unless its column says otherwise.
    if (constraint.kind === 'PK' && product !== 'sqlite')
      for (const name of constraint.columns) catalogue.column(table, name).notNull = true;
  }
  if (product !== 'mysql') return;
  added.forEach(({ kind, columns, place }, at) => {
    if (kind !== 'FK' || table.constraints.some((key) => serves(key, columns))) return;
    const name = statedNames[at] ?? '';
    add({ kind: 'index', name, columns: [...columns], isImplicit: true, tags: {}, place }, table, catalogue);
  });
}
