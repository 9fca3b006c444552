/** A database schema in one product's terms. Names are final and unquoted; an `id` stays when a name changes. */
import { columnNamesInSql, namedBy, type DefinitionKind, type Diagnostic } from '@mdakit/model';
import { columnIdsIn, type Term } from './terms/term';

export interface Schema {
  /** The dialect's `name`. */
  readonly dialect: string;
  readonly tables: readonly Table[];
  /** In an order that loads. */
  readonly definitions?: readonly Definition[];
  /** Names are written without quotes where the product reads them the same. */
  readonly quotesSparingly?: boolean;
}

export interface Named {
  readonly id: string;
  readonly name: string;
}

/** A view, sequence, procedure, function or trigger, which the model states in SQL. */
export interface Definition {
  readonly id: string;
  readonly kind: DefinitionKind;
  /** As its SQL spells it, with any quotes and owner. */
  readonly name: string;
  /** Without a closing semicolon. */
  readonly sql: string;
  /** Tables may need it, so it comes before them. */
  readonly isEarly?: boolean;
  /** @internal It was read from a script. Where `kind` has no word for it, that is `procedure`, and `what` tells. */
  readonly kept?: { readonly what: string; readonly drop?: string; readonly values?: readonly Literal[] };
}

/** A value of an enumeration. Its `name` is the text that is stored. */
export type Literal = Named;

/** What was transformed into a table, column or key, and as which of its results. It tells a migration what is stored. */
export interface Origin {
  readonly name: string;
  readonly source: string;
}

export interface Table extends Named {
  readonly origin?: Origin;
  /** The schema or user that it belongs to. */
  readonly owner?: string;
  /** What follows its columns, as SQL. */
  readonly options?: string;
  readonly comment?: string;
  readonly columns: readonly Column[];
  readonly primaryKey?: Key;
  readonly uniques: readonly Key[];
  readonly indexes: readonly Index[];
  readonly checks: readonly Check[];
  readonly foreignKeys: readonly ForeignKey[];
  /** The values of a lookup table's first column. */
  readonly rows: readonly Literal[];
  /** @internal It exists or loads as it is. */
  readonly isExact?: boolean;
  /** @internal As SQL: what stands before `TABLE`, and at the very end. */
  readonly written?: { readonly modifier?: string; readonly options?: string };
}

export interface Column extends Named {
  readonly origin?: Origin;
  /** The end of its association that it refers to, where the classes do not tell. */
  readonly end?: 'source' | 'target';
  /** The classes whose objects it refers to, where no foreign key can say so. */
  readonly refersTo?: readonly string[];
  /** It is a key that holds GUIDs, whatever its type. */
  readonly isGuid?: boolean;
  /** With its sizes. */
  readonly type: string;
  readonly notNull: boolean;
  /** An SQL expression. */
  readonly default?: string;
  /** The expression that it is set to when its row changes. */
  readonly onUpdate?: string;
  readonly autoNumber?: { readonly start: string; readonly increment: string };
  readonly comment?: string;
  /** @internal Of MySQL's `ENUM`. */
  readonly values?: readonly Literal[];
  /** @internal */
  readonly written?: ColumnClauses;
}

/** @internal What a script says of a column in its product's own SQL. */
export interface ColumnClauses {
  /** The expression that computes it. */
  readonly generated?: string;
  readonly isStored?: boolean;
  /** `ALWAYS`, `BY DEFAULT ON NULL` or SQLite's `AUTOINCREMENT`. */
  readonly numbering?: string;
  readonly sequenceOptions?: string;
  readonly options?: string;
  readonly defaultName?: string;
  readonly notNullName?: string;
}

/** @internal The same of a constraint or index. */
export interface KeyClauses {
  /** Such as `FULLTEXT`, `NONCLUSTERED` or `MATCH FULL`. */
  readonly modifier?: string;
  /** In place of the list of columns. */
  readonly definition?: string;
  readonly options?: string;
  readonly where?: string;
  readonly isDeferrable?: boolean;
  /** Actions other than a `ReferentialAction`. */
  readonly onDelete?: string;
  readonly onUpdate?: string;
}

export interface Key extends Named {
  /** Column ids. */
  readonly columns: readonly string[];
  /** It holds when the transaction commits. A primary key that the product cannot check so late is an index. */
  readonly isDeferred?: boolean;
  /** @internal Of a unique key that the model lists the members of: how messages name it. */
  readonly ruleName?: string;
  /** @internal */
  readonly written?: KeyClauses;
}

export interface Index extends Key {
  readonly isUnique?: boolean;
  /** The ids of the columns that are sorted from the greatest down. */
  readonly descending?: readonly string[];
  /** It leaves out the rows in which one of its columns is null. */
  readonly skipsNulls?: boolean;
}

/** Which of some columns may hold a value together. Each list holds column ids, and `columns` holds them all. */
export type Presence = { readonly columns: readonly string[] } & (
  | { readonly rule: 'exactly one' | 'at most one'; readonly alternatives: readonly (readonly string[])[] }
  | { readonly rule: 'all or none'; readonly required: readonly string[] }
);

/** @internal A rule of the model. */
export interface StatedRule {
  readonly name: string;
  readonly term: Term;
}

/** A column with the values that it may hold, a rule over several columns, or a condition that the model states in SQL. */
export type Check = Named &
  (
    | { readonly column: string; readonly values: readonly Literal[] }
    | Presence
    | {
        readonly condition: string;
        /** @internal The condition is printed from it. */
        readonly stated?: StatedRule;
        /** @internal */
        readonly written?: KeyClauses;
      }
  );

/** @internal */
export const statedRuleOf = (check: Check): StatedRule | undefined => ('condition' in check ? check.stated : undefined);

export type ReferentialAction = 'CASCADE' | 'SET NULL';

export interface ForeignKey extends Key {
  readonly origin?: Origin;
  /** The ids of the referenced table and of its columns. */
  readonly table: string;
  readonly references: readonly string[];
  /** @internal The model says that each row of that table is referred to. */
  readonly isToEachRow?: boolean;
  readonly onDelete?: ReferentialAction;
  readonly onUpdate?: ReferentialAction;
}

export type Warn = (table: Table, diagnostic: Diagnostic) => void;

/** All of a table that has an index behind it. */
export function keysOf({ primaryKey, uniques, indexes }: Table): Index[] {
  return [...(primaryKey ? [primaryKey] : []), ...uniques, ...indexes];
}

/** The ids of the columns that a check reads. */
export function columnsCheckedBy(check: Check, { columns }: Table): readonly string[] {
  if ('columns' in check) return check.columns;
  if ('column' in check) return [check.column];
  if (check.stated) return columnIdsIn(check.stated.term);
  return columnNamesInSql(check.condition).flatMap((word) => namedBy(word, columns)?.id ?? []);
}

export function leadsWith(key: Key, columns: readonly string[]): boolean {
  return columns.every((id, at) => key.columns[at] === id);
}
