/** A database schema in one product's terms. Names are final and unquoted; an `id` stays when a name changes. */
import type { Diagnostic } from '@mdakit/model';

export interface Schema {
  /** The dialect's `name`. */
  readonly dialect: string;
  readonly tables: readonly Table[];
  /** Names are written without quotes where the product reads them the same. */
  readonly quotesSparingly?: boolean;
}

export interface Named {
  readonly id: string;
  readonly name: string;
}

/** A value of an enumeration. Its `name` is the text that is stored. */
export type Literal = Named;

export interface Table extends Named {
  readonly comment?: string;
  readonly columns: readonly Column[];
  readonly primaryKey?: Key;
  readonly uniques: readonly Key[];
  readonly indexes: readonly Index[];
  readonly checks: readonly Check[];
  readonly foreignKeys: readonly ForeignKey[];
  /** The values of a lookup table's first column. */
  readonly rows: readonly Literal[];
}

export interface Column extends Named {
  /** With its sizes. */
  readonly type: string;
  readonly notNull: boolean;
  /** An SQL expression. */
  readonly default?: string;
  readonly autoNumber?: { readonly start: string; readonly increment: string };
  readonly comment?: string;
}

export interface Key extends Named {
  /** Column ids. */
  readonly columns: readonly string[];
}

export interface Index extends Key {
  readonly isUnique?: boolean;
  /** It leaves out the rows in which one of its columns is null. */
  readonly skipsNulls?: boolean;
}

/** Which of some columns may hold a value together. Each list holds column ids, and `columns` holds them all. */
export type Presence = { readonly columns: readonly string[] } & (
  | { readonly rule: 'exactly one' | 'at most one'; readonly alternatives: readonly (readonly string[])[] }
  | { readonly rule: 'all or none'; readonly required: readonly string[] }
);

/** A column with the values that it may hold, a rule over several columns, or a condition that the model states in SQL. */
export type Check = Named &
  ({ readonly column: string; readonly values: readonly Literal[] } | Presence | { readonly condition: string });

export type ReferentialAction = 'CASCADE' | 'SET NULL';

export interface ForeignKey extends Key {
  /** The ids of the referenced table and of its columns. */
  readonly table: string;
  readonly references: readonly string[];
  readonly onDelete?: ReferentialAction;
  readonly onUpdate?: ReferentialAction;
  /** It is checked when the transaction commits. */
  readonly isDeferred?: boolean;
}

export type Warn = (table: Table, diagnostic: Diagnostic) => void;

/** All of a table that has an index behind it. */
export function keysOf({ primaryKey, uniques, indexes }: Table): Index[] {
  return [...(primaryKey ? [primaryKey] : []), ...uniques, ...indexes];
}

export function leadsWith(key: Key, columns: readonly string[]): boolean {
  return columns.every((id, at) => key.columns[at] === id);
}
