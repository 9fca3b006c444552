import type { Diagnostic } from '@mdakit/model';
import type { Alterations, Column, Dialect, SchemaPrinter } from '@mdakit/sql';
import type { ConstraintDiff } from './diff-constraints';
import type { SchemaDiff, TableDiff } from './diff-schemas';

export interface TablePlan extends TableDiff {
  readonly constraints: ConstraintDiff;
  /** Each column's name once all are renamed, by id. One that is to go may have had to make way. */
  readonly names: ReadonlyMap<string, string>;
  /** Its auto-numbered column, where that must stop being one before another can start. */
  readonly unnumbered: Column | undefined;
}

/** What the steps of one migration share. */
export interface MigrationContext {
  readonly dialect: Dialect;
  readonly product: Alterations;
  /** Of the new schema. */
  readonly printer: SchemaPrinter;
  readonly diff: SchemaDiff;
  readonly tables: ReadonlyMap<string, TablePlan>;
  /** By table and column id: the columns that have been given values, or for which the script has asked for some. */
  readonly settled: ReadonlySet<string>;
  readonly deferred: (statement: string) => string;
  readonly warn: (diagnostic: Diagnostic) => void;
}

export function planTable(table: TableDiff, constraints: ConstraintDiff, dialect: Dialect): TablePlan {
  const names = new Map(table.after.columns.map(({ id, name }) => [id, name]));
  const taken = new Set(table.after.columns.map(({ name }) => name.toLowerCase()));
  table.columns.removed.forEach(({ id, name }, at) =>
    names.set(id, taken.has(name.toLowerCase()) ? `mda_old_${at + 1}` : name),
  );
  const [was, is] = [table.before, table.after].map(({ columns }) => columns.find(({ autoNumber }) => autoNumber));
  const unnumbered = dialect.limits.autoNumbers && is && is.id !== was?.id ? was : undefined;
  return { ...table, constraints, names, unnumbered };
}
