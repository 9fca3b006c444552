import { attempt, type Result } from '@mdakit/model';
import { dialectFor, type Dialect } from '../dialect';
import { SchemaPrinter } from '../print-schema';
import type { Schema } from '../schema';
import { carriedColumns } from './carried-references';
import {
  addColumns,
  alterColumns,
  carryOver,
  dropColumns,
  followLiterals,
  renameColumns,
  stopNumbering,
} from './column-steps';
import { diffConstraints } from './diff-constraints';
import { diffSchemas } from './diff-schemas';
import { planTable, type MigrationContext, type TablePlan } from './migration-context';
import { cautionsOf, lossesOf } from './risks';
import {
  addConstraint,
  dropConstraints,
  dropForeignKeys,
  dropStandIns,
  insertRows,
  needsRebuild,
  renameTables,
} from './table-steps';

export interface Migration {
  /** Empty when the database needs no change. */
  readonly script: string;
  /** The steps that can lose data, each as a phrase. */
  readonly losses: readonly string[];
}

/** The statements in groups. Whatever stands in the way goes first, and what rests on other things comes last. */
function stepsOf(context: MigrationContext, rebuilt: ReadonlySet<TablePlan>): string[][] {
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
    [...dropForeignKeys(context), ...each(dropConstraints), ...each(stopNumbering)],
    diff.removed.map(({ name }) => `DROP TABLE ${dialect.quote(name)};`),
    [...renameTables(context), ...each(renameColumns)],
    product.rebuilds && literals.length > 0 ? product.rebuilds.unchecked(literals) : literals,
    [...each(addColumns), ...[...context.carried.values()].map((carried) => carryOver(carried, context))],
    [...each(dropColumns), ...each(alterColumns)],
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
  ];
}

/** The script that takes a database from one schema to another of the same product, or from nothing. */
export function planMigration(
  before: Schema | undefined,
  after: Schema,
  dialects: readonly Dialect[],
): Result<Migration> {
  return attempt((warn) => {
    const dialect = dialectFor(after.dialect, dialects);
    const product = dialect.alterations;
    const diff = diffSchemas(before ?? { ...after, tables: [] }, after);
    const constraints = diffConstraints(diff, dialect, product);
    const none = { dropped: [], added: [], renamed: [] };
    const context: MigrationContext = {
      dialect,
      product,
      printer: new SchemaPrinter(after, dialect),
      diff,
      tables: new Map(
        [...diff.kept].map(([id, table]) => [id, planTable(table, constraints.get(id) ?? none, dialect)]),
      ),
      carried: carriedColumns(diff),
      deferred: product.deferred ?? ((statement) => statement),
      warn,
    };
    cautionsOf(diff, context.carried).forEach(warn);
    const rebuilt = new Set(
      [...context.tables.values()].filter((table) => product.rebuilds && needsRebuild(table, context)),
    );
    const created = context.printer.createExtensions(before?.tables ?? []);
    const extensions = context.printer.createExtensions(after.tables).filter((one) => !created.includes(one));
    const groups = [extensions, ...stepsOf(context, rebuilt)].filter(({ length }) => length > 0);
    const body = groups.map((group) => group.join('\n')).join('\n\n');
    const losses = lossesOf(diff, dialect);
    // A literal's text is the model's, and must not end a comment or be expanded in one.
    const head = losses.map((loss) => `-- Can lose data: ${loss.replace(/[\p{Cc}\u2028\u2029$&]/gu, ' ')}.\n`).join('');
    const needsCare =
      rebuilt.size > 0 || diff.removed.length > 0 || [...diff.kept.values()].some(({ literals }) => literals.size > 0);
    const script =
      product.rebuilds && !needsCare ? product.rebuilds.plainScript(body) : product.script(body, rebuilt.size);
    return { script: body === '' ? '' : `${head}${head && '\n'}${script}\n`, losses };
  });
}
