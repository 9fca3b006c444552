/** The steps that change the columns of the tables that stay, and the values in them. */
import type { Column, Dialect, Table } from '@mdakit/sql';
import { stepByHand } from '../messages';
import { match } from './diff-schemas';
import type { MigrationContext, TablePlan } from './migration-context';
import { inSafeOrder } from './rename-order';
import { lacksValues, markedPlace } from './risks';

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

export function renameColumns(
  { before, after, names, columns }: TablePlan,
  { product, printer }: MigrationContext,
): string[] {
  const renamings = before.columns.map(({ id, name }) => ({ from: name, to: names.get(id) ?? name }));
  const steps = inSafeOrder(renamings).map(({ from, to }) => product.renameColumn(after.name, from, to));
  const computed = columns.kept.filter((pair) => pair.before.written?.generated !== pair.after.written?.generated);
  if (steps.length === 0 || computed.length === 0 || !product.renameAndRestate) return steps;
  const restated = computed.map((pair) => ({ from: pair.before.name, column: pair.after }));
  const others = renamings.filter(({ from, to }) => from !== to && !restated.some((one) => one.from === from));
  return [product.renameAndRestate(after.name, others, restated, printer)];
}

/** An `ENUM` holds both the old and the new values while its rows are rewritten. One that differs only in case is there. */
function withValuesAdded(column: Column, values: readonly string[], { text }: Dialect): Column {
  const listed = (column.values ?? []).map(({ name }) => name);
  const added = values.filter((value) => !listed.some((one) => one.toLowerCase() === value.toLowerCase()));
  return { ...column, type: column.type.replace(/\(.*\)/s, () => `(${[...listed, ...added].map(text).join(',')})`) };
}

/** Deletes the lookup rows that are gone, and makes stored values follow their literals. */
export function followLiterals(
  { before, after, names, literals, columns }: TablePlan,
  context: MigrationContext,
): string[] {
  const { dialect, deferred } = context;
  const { quote, text } = dialect;
  const [table, nameOf] = [quote(after.name), (id = ''): string => quote(names.get(id) ?? '')];
  const deletions = match(before.rows, after.rows).removed.map(
    ({ name }) => `DELETE FROM ${table} WHERE ${nameOf(before.columns[0]?.id)} = ${text(name)};`,
  );
  // One value at a time, since a unique key is checked row by row.
  const updates = [...literals].flatMap(([id, { kept }]) => {
    const renamings = inSafeOrder(
      kept.map((pair) => ({ from: pair.before.name, to: pair.after.name })),
      '~~',
    );
    const column = columns.kept.find((pair) => pair.before.id === id)?.before;
    const named = column?.values && { ...column, name: names.get(id) ?? column.name };
    return [
      ...(named
        ? alterColumn(
            after,
            named,
            withValuesAdded(
              named,
              renamings.map(({ to }) => to),
              dialect,
            ),
            context,
          )
        : []),
      ...renamings.map(
        ({ from, to }) => `UPDATE ${table} SET ${nameOf(id)} = ${text(to)} WHERE ${nameOf(id)} = ${text(from)};`,
      ),
    ];
  });
  return [...deletions, ...updates].map(deferred);
}

/** A column that needs values starts out nullable, so that no product makes some up. */
export function asAdded(column: Column): Column {
  return lacksValues(column) ? { ...column, notNull: false } : column;
}

function fillHere(table: Table, column: Column, { settled, dialect, deferred }: MigrationContext): string[] {
  return settled.has(table.id + column.id) ? [] : [deferred(markedPlace(table.name, column.name, dialect))];
}

export function addColumns({ after: table, columns }: TablePlan, context: MigrationContext): string[] {
  const { product, printer, dialect } = context;
  return columns.added.flatMap((column) => [
    ...product.addColumn(table.name, asAdded(column), printer),
    ...(dialect.comments === 'statement' && column.comment !== undefined ? [printer.commentOn(table, column)] : []),
    ...(lacksValues(column) ? fillHere(table, column, context) : []),
  ]);
}

export function dropColumns({ after, columns, names }: TablePlan, { product }: MigrationContext): string[] {
  return columns.removed.flatMap((column) =>
    product.dropColumn(after.name, { ...column, name: names.get(column.id) ?? column.name }),
  );
}

export function alterColumns({ after: table, columns, unnumbered }: TablePlan, context: MigrationContext): string[] {
  const { quote } = context.dialect;
  const change = (before: Column, after: Column, isNew: boolean): string[] => {
    if (before.notNull || !after.notNull || after.written?.generated || (isNew && after.default === undefined))
      return alterColumn(table, before, after, context);
    const nullable = { ...after, notNull: false, autoNumber: undefined };
    const name = quote(after.name);
    const fill =
      after.default === undefined
        ? fillHere(table, after, context)
        : [context.deferred(`UPDATE ${quote(table.name)} SET ${name} = ${after.default} WHERE ${name} IS NULL;`)];
    return [...alterColumn(table, before, nullable, context), ...fill, ...alterColumn(table, nullable, after, context)];
  };
  return [
    ...columns.kept.flatMap(({ before, after }) =>
      change(before === unnumbered ? { ...before, autoNumber: undefined } : before, after, false),
    ),
    ...columns.added.flatMap((column) => change(asAdded(column), column, true)),
  ];
}
