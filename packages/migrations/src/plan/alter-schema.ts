/** The statements that take the tables from one schema to another. They move no value from one column to another. */
import type { Report } from '@mdakit/model';
import { SchemaPrinter, type Dialect, type Schema, type Table } from '@mdakit/sql';
import { addColumns, alterColumns, dropColumns, followLiterals, renameColumns, stopNumbering } from './column-steps';
import { diffConstraints } from './diff-constraints';
import { diffSchemas } from './diff-schemas';
import { planTable, type MigrationContext, type TablePlan } from './migration-context';
import { stopIfBroken, type NewRule } from './new-rules';
import { renameTables } from './rename-tables';
import { addConstraint, dropConstraints, dropForeignKeys, dropStandIns, insertRows, needsRebuild } from './table-steps';

export interface Alteration {
  /** Groups of statements. */
  readonly groups: readonly (readonly string[])[];
  /** The tables that are rebuilt, as they were. */
  readonly rebuilt: readonly Table[];
  /** It drops a table or rewrites values. */
  readonly needsCare: boolean;
}

/** The statements in groups. Whatever stands in the way goes first, and what rests on other things comes last. */
function stepsOf(context: MigrationContext, rebuilt: ReadonlySet<TablePlan>, rules: readonly NewRule[]): string[][] {
  const { diff, dialect, product, printer, deferred } = context;
  const tables = [...context.tables.values()];
  const each = (step: (table: TablePlan, context: MigrationContext) => string[]): string[] =>
    tables.flatMap((table) => step(table, context));
  const add = (isForeign: boolean): string[] =>
    each((plan) =>
      (rebuilt.has(plan) ? [] : plan.constraints.added)
        .filter(({ kind }) => (kind === 'foreignKey') === isForeign)
        .map((constraint) => addConstraint(plan.after, constraint, context)),
    );
  const literals = each(followLiterals);
  // A new table may take the name of one that is there when the script starts.
  const names = new Set([...diff.removed, ...tables.map(({ before }) => before)].map(({ name }) => name.toLowerCase()));
  return [
    dropForeignKeys(context),
    diff.removed.map(({ name }) => `DROP TABLE ${dialect.quote(name)};`),
    [...each(dropConstraints), ...each(stopNumbering)],
    [...renameTables(context), ...each(renameColumns)],
    product.rebuilds && literals.length > 0 ? product.rebuilds.unchecked(literals) : literals,
    each(addColumns),
    [...each(dropColumns), ...each(alterColumns)],
    each(({ after }) => rules.flatMap((rule) => (rule.table === after.id ? stopIfBroken(rule, after, dialect) : []))),
    ...[...rebuilt].map(({ after }) => product.rebuilds?.table(after, printer) ?? []),
    ...diff.added.map((table) => [
      names.has(table.name.toLowerCase()) ? deferred(printer.definition(table)) : printer.definition(table),
    ]),
    [...each(insertRows), ...add(false), ...each(dropStandIns)],
    add(true),
    dialect.hasInlineForeignKeys
      ? []
      : diff.added.flatMap((table) => table.foreignKeys.map((key) => printer.addForeignKey(table, key))),
    each(({ before, after }) =>
      before.comment === after.comment || !product.alterNotes ? [] : [product.alterNotes(after, printer)],
    ),
    each(({ before, after }) =>
      before.options === after.options ? [] : (product.alterOptions?.(before, after) ?? []),
    ),
  ];
}

interface Settings {
  readonly dialect: Dialect;
  readonly settled: ReadonlySet<string>;
  readonly warn: Report;
  /** Those to try on the rows once the columns are as they will be. */
  readonly rules?: readonly NewRule[];
}

export function alterSchema(
  before: Schema,
  after: Schema,
  { dialect, settled, warn, rules = [] }: Settings,
): Alteration {
  const product = dialect.alterations;
  const diff = diffSchemas(before, after);
  const constraints = diffConstraints(diff, dialect, product);
  const none = { dropped: [], added: [], renamed: [] };
  const context: MigrationContext = {
    dialect,
    product,
    printer: new SchemaPrinter(after, dialect),
    diff,
    tables: new Map([...diff.kept].map(([id, table]) => [id, planTable(table, constraints.get(id) ?? none, dialect)])),
    settled,
    deferred: product.deferred ?? ((statement) => statement),
    warn,
  };
  const rebuilt = [...context.tables.values()].filter((table) => product.rebuilds && needsRebuild(table));
  const needs = ({ tables }: Schema): string[] => [
    ...context.printer.createOwners(tables),
    ...context.printer.createExtensions(tables),
  ];
  const created = needs(before);
  const extensions = needs(after).filter((one) => !created.includes(one));
  return {
    groups: [extensions, ...stepsOf(context, new Set(rebuilt), rules)],
    rebuilt: rebuilt.map((table) => table.before),
    needsCare: diff.removed.length > 0 || [...diff.kept.values()].some(({ literals }) => literals.size > 0),
  };
}
