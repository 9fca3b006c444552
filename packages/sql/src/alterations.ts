import { localName, withOwnerOf } from './owners';
import type { SchemaPrinter } from './print-schema';
import type { Column, Definition, Table } from './schema';

export type ConstraintKind = 'primaryKey' | 'unique' | 'index' | 'check' | 'foreignKey';

/** A column to change. The table and the column have their new names already. */
export interface ColumnChange {
  readonly table: Table;
  readonly before: Column;
  readonly after: Column;
  readonly printer: SchemaPrinter;
  /** Says what the product cannot do by a statement, and gives a comment for the script. */
  readonly byHand: (task: string) => string;
}

export type Rename = (table: string, from: string, to: string) => string[];

export interface Rebuilding {
  /** Replaces a table, which has all its new columns already, with one of the new definition. */
  readonly table: (table: Table, printer: SchemaPrinter) => string[];
  /** A statement that stops the script where a table has something of the user's own that a rebuild would lose. */
  readonly guard?: (table: Table) => string;
  /** Runs statements past the old checks, which stay on a table until it is rebuilt. */
  readonly unchecked: (statements: readonly string[]) => string[];
  /** In place of `script`, where no table is dropped or rebuilt and no value is rewritten. */
  readonly plainScript: (body: string) => string;
}

/** Where an auto-numbered column must lead a key at all times, these indexes stand in while its own are changed. */
export const standIns = { old: 'mda_old_numbers', new: 'mda_new_numbers' };

/** All in which database products differ when tables are changed. Names are unquoted; the results are statements. */
export interface Alterations {
  readonly dropConstraint: (table: string, name: string, kind: ConstraintKind) => string[];
  readonly renameTable: (from: string, to: string) => string;
  /** Gives a table, and its indexes, to another owner or to the usual one. Absent where no statement can. */
  readonly moveTable?: (table: string, owner: string | undefined) => string;
  /** By default `DROP`, its kind and its name. */
  readonly dropDefinition?: (definition: Definition) => string | undefined;
  /** Takes names as SQL. By default `ALTER SEQUENCE … RENAME TO`. */
  readonly renameSequence?: (from: string, to: string) => string;
  readonly renameColumn: (table: string, from: string, to: string) => string;
  /** A kind that is not listed is dropped and added. */
  readonly renameConstraint: Readonly<Partial<Record<ConstraintKind, Rename>>>;
  readonly addColumn: (table: string, column: Column, printer: SchemaPrinter) => string[];
  readonly dropColumn: (table: string, column: Column) => string[];
  readonly alterColumn: (change: ColumnChange) => string[];
  /** What must be off a column while it changes so: its `checks`, its `references` too, or `all` that names it. */
  readonly blockers: (before: Column, after: Column) => 'checks' | 'references' | 'all' | undefined;
  /** @internal `alterColumn` states the whole column anew, and so changes whatever it says. */
  readonly restatesColumns?: boolean;
  /** @internal One statement for both, where a column cannot be renamed while a computed one names it. */
  readonly renameAndRestate?: (
    table: string,
    renamed: readonly { from: string; to: string }[],
    restated: readonly { from: string; column: Column }[],
    printer: SchemaPrinter,
  ) => string;
  /** For a table whose notes have changed. */
  readonly alterNotes?: (table: Table, printer: SchemaPrinter) => string;
  /** For a table whose options have changed. */
  readonly alterOptions?: (before: Table, after: Table) => string[];
  /** Wraps a statement that may name a column which an earlier statement made. */
  readonly deferred?: (statement: string) => string;
  /** Statements that fail, with the reason, where a condition holds. By default the reason is cast to a number. */
  readonly stopIf?: (condition: string, reason: string) => string;
  /** @internal Statements that fail, with the reason and then the number, where a query's column `n` is above 0. */
  readonly stopIfAny?: (count: string, reason: string) => string;
  /** Has deferred keys checked at once, where a table cannot be altered while its checks are pending. */
  readonly checkAtOnce?: string;
  /** An `INSERT` that gives an auto-numbered column its values, with what that needs before and after. */
  readonly insertNumbered?: (table: string, column: Column, insert: string) => string[];
  /** An expression as one of another type, where assigning it does not convert it. */
  readonly convert?: (sql: string, from: string, to: string) => string;
  /** @internal Has the rest of the script convert times by a zone, which is given as a text. */
  readonly inTimeZone?: (zone: string) => string;
  /** An expression for a new GUID, where the product has none that can be a default. */
  readonly randomGuid?: string;
  /** An `UPDATE` cannot read from its own table but through a copy. */
  readonly updatesThroughCopy?: boolean;
  /** For a product in which keys, checks and column definitions change only with a new table. */
  readonly rebuilds?: Rebuilding;
  /** The whole script, in a transaction where the product has one for this. `checks` counts its rebuilds and guards. */
  readonly script: (body: string, checks: number) => string;
}

type Quote = (name: string) => string;

interface StandardAlterations {
  readonly alter: (table: string, action: string) => string;
  readonly alterations: Omit<Alterations, 'renameConstraint' | 'alterColumn' | 'blockers' | 'script'>;
  readonly renameConstraint: Rename;
  readonly renameIndex: Rename;
}

/** What most products spell alike. */
export function standardAlterations(quote: Quote): StandardAlterations {
  const alter = (table: string, action: string): string => `ALTER TABLE ${quote(table)} ${action};`;
  const alterations: StandardAlterations['alterations'] = {
    dropConstraint: (table, name, kind) => [
      kind === 'index'
        ? `DROP INDEX ${quote(withOwnerOf(table, name))};`
        : alter(table, `DROP CONSTRAINT ${quote(name)}`),
    ],
    renameTable: (from, to) => alter(from, `RENAME TO ${quote(localName(to))}`),
    renameColumn: (table, from, to) => alter(table, `RENAME COLUMN ${quote(from)} TO ${quote(to)}`),
    addColumn: (table, column, printer) => [alter(table, `ADD ${printer.column(column)}`)],
    dropColumn: (table, { name }) => [alter(table, `DROP COLUMN ${quote(name)}`)],
  };
  const renameConstraint: Rename = (table, from, to) => [
    alter(table, `RENAME CONSTRAINT ${quote(from)} TO ${quote(to)}`),
  ];
  const renameIndex: Rename = (table, from, to) => [
    `ALTER INDEX ${quote(withOwnerOf(table, from))} RENAME TO ${quote(to)};`,
  ];
  return { alter, alterations, renameConstraint, renameIndex };
}

/** For a product that renames both kinds of key in one way, and all other constraints in another. */
export function renamesBy(key: Rename, constraint: Rename, index: Rename): Alterations['renameConstraint'] {
  return { primaryKey: key, unique: key, check: constraint, foreignKey: constraint, index };
}

export function changesNumbering(before: Column, after: Column): boolean {
  return (before.autoNumber === undefined) !== (after.autoNumber === undefined);
}

export function changesIncrement({ autoNumber: before }: Column, { autoNumber: after }: Column): boolean {
  return before !== undefined && after !== undefined && before.increment !== after.increment;
}

/** Moves a column's values into a new, nullable column of the same name. */
export function replaceColumn(
  { table, before, after, printer }: ColumnChange,
  product: Alterations,
  quote: Quote,
): { statements: string[]; bare: Column } {
  const bare: Column = { id: after.id, name: after.name, type: after.type, notNull: false };
  const copy = `UPDATE ${quote(table.name)} SET ${quote('mda_new')} = ${quote(before.name)};`;
  const statements = [
    ...product.addColumn(table.name, { ...bare, name: 'mda_new' }, printer),
    product.deferred?.(copy) ?? copy,
    ...product.dropColumn(table.name, before),
    product.renameColumn(table.name, 'mda_new', after.name),
  ];
  return { statements, bare };
}
