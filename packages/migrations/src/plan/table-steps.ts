/** The steps that change tables as a whole, and their constraints. */
import { standIns, type Column, type Named, type Table } from '@mdakit/sql';
import { asAdded } from './column-steps';
import { dropsKeyOver, type Constraint } from './diff-constraints';
import { match } from './diff-schemas';
import type { MigrationContext, TablePlan } from './migration-context';

export function dropForeignKeys({ tables, diff, product }: MigrationContext): string[] {
  const drop = (table: Table, { name }: Named): string[] => product.dropConstraint(table.name, name, 'foreignKey');
  const ofKept = [...tables.values()].flatMap(({ before, constraints }) =>
    constraints.dropped.flatMap((one) => (one.kind === 'foreignKey' ? drop(before, one) : [])),
  );
  const amongRemoved = diff.removed.flatMap((table) =>
    table.foreignKeys.flatMap((key) => (diff.kept.has(key.table) ? [] : drop(table, key))),
  );
  return [...ofKept, ...amongRemoved];
}

/** The auto-numbered column that is about to lose a key which it needs. */
function unkeyedColumn({ before, constraints }: TablePlan, { dialect }: MigrationContext): Column | undefined {
  if (dialect.limits.autoNumbers !== 'key') return undefined;
  return before.columns.find(({ id, autoNumber }) => autoNumber && dropsKeyOver(constraints, [id]));
}

export function dropConstraints(plan: TablePlan, context: MigrationContext): string[] {
  const { quote } = context.dialect;
  const { name: table } = plan.before;
  const unkeyed = unkeyedColumn(plan, context);
  return [
    ...(unkeyed ? [`CREATE INDEX ${quote(standIns.old)} ON ${quote(table)} (${quote(unkeyed.name)});`] : []),
    ...plan.constraints.dropped.flatMap(({ kind, name }) =>
      kind === 'foreignKey' ? [] : context.product.dropConstraint(table, name, kind),
    ),
  ];
}

export function dropStandIns(plan: TablePlan, context: MigrationContext): string[] {
  if (context.dialect.limits.autoNumbers !== 'key') return [];
  const { added, kept, removed } = plan.columns;
  const unkeyed = unkeyedColumn(plan, context);
  const isNumberedAnew =
    added.some(({ autoNumber }) => autoNumber) ||
    kept.some(({ before, after }) => after.autoNumber && !before.autoNumber);
  const names = [
    ...(unkeyed && !removed.includes(unkeyed) ? [standIns.old] : []),
    ...(isNumberedAnew ? [standIns.new] : []),
  ];
  return names.flatMap((name) => context.product.dropConstraint(plan.after.name, name, 'index'));
}

/** For a product that cannot alter a table: whether more changes than names, indexes and plain new columns. */
export function needsRebuild({ before, after, columns, constraints }: TablePlan): boolean {
  const saysOtherwise = (left: Column | Table, right: Column | Table): boolean =>
    JSON.stringify(left.written) !== JSON.stringify(right.written);
  const differ = (left: Column, right: Column): boolean =>
    left.type !== right.type ||
    left.notNull !== right.notNull ||
    left.default !== right.default ||
    saysOtherwise(left, right);
  return (
    columns.removed.length > 0 ||
    saysOtherwise(before, after) ||
    columns.added.some(({ written }) => written?.generated) ||
    columns.kept.some((pair) => differ(pair.before, pair.after)) ||
    columns.added.some((one) => one.autoNumber ?? (one.default?.startsWith('CURRENT_') || differ(asAdded(one), one))) ||
    [...constraints.dropped, ...constraints.added].some(({ kind }) => kind !== 'index')
  );
}

export function insertRows({ before, after }: TablePlan, { printer, deferred }: MigrationContext): string[] {
  return match(before.rows, after.rows).added.map((row) => deferred(printer.insert(after, row)));
}

export function addConstraint(
  table: Table,
  constraint: Constraint,
  { printer, dialect, deferred }: MigrationContext,
): string {
  const add = (definition: string): string => `ALTER TABLE ${dialect.quote(table.name)} ADD ${definition};`;
  switch (constraint.kind) {
    case 'primaryKey':
      return deferred(add(printer.primaryKey(table, constraint)));
    case 'unique':
      return add(printer.unique(table, constraint));
    case 'check':
      return deferred(add(printer.check(table, constraint)));
    case 'index':
      return (constraint.skipsNulls ?? constraint.written?.where)
        ? deferred(printer.createIndex(table, constraint))
        : printer.createIndex(table, constraint);
    case 'foreignKey':
      return printer.addForeignKey(table, constraint);
  }
}
