/** The steps that change the columns of the tables that stay, and the values in them. */
import { stepByHand } from '../messages';
import type { Column, Table } from '../schema';
import type { CarriedColumn } from './carried-references';
import { match } from './diff-schemas';
import type { MigrationContext, TablePlan } from './migration-context';
import { inSafeOrder } from './rename-order';
import { lacksValues } from './risks';

function alterColumn(
  table: Table,
  before: Column,
  after: Column,
  { product, printer, warn }: MigrationContext,
): string[] {
  const byHand = (task: string): string => {
    warn(stepByHand({ column: after.name, task }, { element: `${table.name}.${after.name}` }));
    return `-- To do by hand for "${table.name}"."${after.name}": ${task}.`;
  };
  return product.alterColumn({ table, before: { ...before, name: after.name }, after, printer, byHand });
}

export function stopNumbering({ before, unnumbered }: TablePlan, context: MigrationContext): string[] {
  return unnumbered ? alterColumn(before, unnumbered, { ...unnumbered, autoNumber: undefined }, context) : [];
}

export function renameColumns({ before, after, names }: TablePlan, { product }: MigrationContext): string[] {
  const renamings = before.columns.map(({ id, name }) => ({ from: name, to: names.get(id) ?? name }));
  return inSafeOrder(renamings).map(({ from, to }) => product.renameColumn(after.name, from, to));
}

/** Deletes the lookup rows that are gone, and makes stored values follow their literals. */
export function followLiterals(
  { before, after, names, literals }: TablePlan,
  { dialect, deferred }: MigrationContext,
): string[] {
  const { quote, text } = dialect;
  const [table, nameOf] = [quote(after.name), (id = ''): string => quote(names.get(id) ?? '')];
  const deletions = match(before.rows, after.rows).removed.map(
    ({ name }) => `DELETE FROM ${table} WHERE ${nameOf(before.columns[0]?.id)} = ${text(name)};`,
  );
  // One value at a time, since a unique key is checked row by row.
  const updates = [...literals].flatMap(([id, { kept }]) =>
    inSafeOrder(
      kept.map((pair) => ({ from: pair.before.name, to: pair.after.name })),
      '~~',
    ).map(({ from, to }) => `UPDATE ${table} SET ${nameOf(id)} = ${text(to)} WHERE ${nameOf(id)} = ${text(from)};`),
  );
  return [...deletions, ...updates].map(deferred);
}

/** A column that needs values starts out nullable, so that no product makes some up. */
export function asAdded(table: Table, column: Column, { carried }: MigrationContext): Column {
  if (carried.has(table.id + column.id)) return { ...column, notNull: false, default: undefined };
  return lacksValues(column) ? { ...column, notNull: false } : column;
}

const fillHere = (table: Table, { name }: Column): string =>
  `-- "${table.name}"."${name}" will be NOT NULL and has no default. Give the existing rows a value here.`;

export function addColumns({ after: table, columns }: TablePlan, context: MigrationContext): string[] {
  const { product, printer, dialect, carried } = context;
  return columns.added.flatMap((column) => [
    ...product.addColumn(table.name, asAdded(table, column, context), printer),
    ...(dialect.comments === 'statement' && column.comment !== undefined ? [printer.commentOn(table, column)] : []),
    ...(lacksValues(column) && !carried.has(table.id + column.id) ? [fillHere(table, column)] : []),
  ]);
}

export function carryOver(
  { holder, column, referenced, source, oldKey }: CarriedColumn,
  context: MigrationContext,
): string {
  const { quote } = context.dialect;
  const nameIn = ({ id }: Table, of = ''): string => quote(context.tables.get(id)?.names.get(of) ?? '');
  const [table, far, alias] = [quote(holder.after.name), referenced.after, quote('mda_referenced')];
  const pairs = oldKey.columns.map(
    (id, at) => `${alias}.${nameIn(far, oldKey.references[at])} = ${table}.${nameIn(holder.after, id)}`,
  );
  const read = [...new Set([source, ...oldKey.references])].map((id) => nameIn(far, id)).join(', ');
  const isCopied = context.product.updatesThroughCopy && holder === referenced;
  const from = isCopied ? `(SELECT DISTINCT ${read} FROM ${table})` : quote(far.name);
  return context.deferred(
    `UPDATE ${table} SET ${nameIn(holder.after, column)} =\n  (SELECT ${alias}.${nameIn(far, source)} FROM ${from} ${alias} WHERE ${pairs.join(' AND ')});`,
  );
}

export function dropColumns({ after, columns, names }: TablePlan, { product }: MigrationContext): string[] {
  return columns.removed.flatMap((column) =>
    product.dropColumn(after.name, { ...column, name: names.get(column.id) ?? column.name }),
  );
}

export function alterColumns({ after: table, columns, unnumbered }: TablePlan, context: MigrationContext): string[] {
  const { quote } = context.dialect;
  const change = (before: Column, after: Column, isNew: boolean): string[] => {
    if (before.notNull || !after.notNull || (isNew && after.default === undefined))
      return alterColumn(table, before, after, context);
    const nullable = { ...after, notNull: false, autoNumber: undefined };
    const name = quote(after.name);
    const fill =
      after.default === undefined
        ? fillHere(table, after)
        : context.deferred(`UPDATE ${quote(table.name)} SET ${name} = ${after.default} WHERE ${name} IS NULL;`);
    return [...alterColumn(table, before, nullable, context), fill, ...alterColumn(table, nullable, after, context)];
  };
  return [
    ...columns.kept.flatMap(({ before, after }) =>
      change(before === unnumbered ? { ...before, autoNumber: undefined } : before, after, false),
    ),
    ...columns.added.flatMap((column) => change(asAdded(table, column, context), column, true)),
  ];
}
