/** A dump creates a partition as a table, and attaches it. In the model it takes its columns from its parent. */
import type { Catalogue, Constraint, Kept, Table } from '../catalogue/catalogue';
import { usualName } from '../catalogue/constraints';

/** The statement that adds it, in PostgreSQL. */
export function constraintSql(constraint: Constraint, table: Table, catalogue: Catalogue): string {
  const { kind, name, columns, descending, condition, references, tags } = constraint;
  const list = (names: readonly string[]): string =>
    `(${names.map((one, at) => catalogue.quote(one) + (descending?.[at] ? ' DESC' : '')).join(', ')})`;
  const [owner, own, parts] = [catalogue.sqlName(table), catalogue.quote(name), tags['definition'] ?? list(columns)];
  const clause = (head: string, value: string | undefined): string | undefined => value && `${head} ${value}`;
  const add = `ALTER TABLE ${owner} ADD CONSTRAINT ${own}`;
  const target =
    references &&
    `${catalogue.sqlName(references.table)}${references.columns.length > 0 ? ` ${list(references.columns)}` : ''}`;
  const start = {
    PK: [add, 'PRIMARY KEY', parts],
    unique: [add, 'UNIQUE', tags['modifier'], parts],
    check: [add, `CHECK (${condition})`],
    index: ['CREATE', tags['Unique'] && 'UNIQUE', 'INDEX', own, 'ON', owner, parts],
    FK: [add, 'FOREIGN KEY', parts, 'REFERENCES', target, tags['modifier']],
  }[kind];
  const actions = ['Delete', 'Update'].map((event) => clause(`ON ${event}`, tags[event])?.toUpperCase());
  const timing = clause('DEFERRABLE INITIALLY', tags['deferrable']?.toUpperCase());
  return [...start, ...actions, tags['options'], timing, clause('WHERE', tags['where'])].filter(Boolean).join(' ');
}

export const keptConstraint = (constraint: Constraint, table: Table, catalogue: Catalogue): Kept => ({
  what: constraint.kind === 'index' ? 'INDEX' : 'CONSTRAINT',
  schema: table.schema,
  name: constraint.name,
  sql: constraintSql(constraint, table, catalogue),
  on: table,
});

/** What a partition has that its parent does not give it. */
function ownStatementsOf(partition: Table, parent: Table, catalogue: Catalogue): Kept[] {
  const name = catalogue.sqlName(partition);
  const statement = (sql: string): Kept => ({ what: '', name: '', sql, on: partition });
  const columns = partition.columns.flatMap((column) => {
    const inherited = catalogue.named(parent.columns, column.name);
    const [own, head] = [catalogue.quote(column.name), `ALTER TABLE ${name} ALTER COLUMN`];
    return [
      column.default !== inherited?.default &&
        `${head} ${own} ${column.default ? `SET DEFAULT ${column.default}` : 'DROP DEFAULT'}`,
      column.notNull && !inherited?.notNull && `${head} ${own} SET NOT NULL`,
      column.notes && `COMMENT ON COLUMN ${name}.${own} IS ${catalogue.dialect.text(column.notes)}`,
    ];
  });
  const notes = partition.notes && `COMMENT ON TABLE ${name} IS ${catalogue.dialect.text(partition.notes)}`;
  const given = new Set<string>();
  const constraints = partition.constraints.flatMap((constraint) => {
    if (constraint.isAttached) {
      const usual = usualName(constraint, partition, catalogue, (one) => given.has(one));
      given.add(usual);
      const rename = `ALTER INDEX ${catalogue.sqlName({ schema: partition.schema, name: usual })} RENAME TO ${catalogue.quote(constraint.name)}`;
      return usual === constraint.name ? [] : statement(rename);
    }
    const isInherited = /check|FK/.test(constraint.kind) && catalogue.named(parent.constraints, constraint.name);
    return isInherited ? [] : keptConstraint(constraint, partition, catalogue);
  });
  return [...[notes, ...columns].flatMap((sql) => (sql ? statement(sql) : [])), ...constraints];
}

/** All that is kept, with each partition followed by what is its own. */
export function keptWithPartitions(catalogue: Catalogue): Kept[] {
  const partitions = new Map([...catalogue.tables].map((table) => [table.partition?.kept, table]));
  return catalogue.kept.flatMap((kept) => {
    const table = partitions.get(kept);
    if (!table?.partition) return kept;
    const sql = [kept.sql, table.tags['options']].filter(Boolean).join(' ');
    const hasOwnNotNulls = table.columns.some(({ notNull, tags }) => notNull && !tags['not null name']);
    return [Object.assign(kept, { sql, hasOwnNotNulls }), ...ownStatementsOf(table, table.partition.parent, catalogue)];
  });
}
