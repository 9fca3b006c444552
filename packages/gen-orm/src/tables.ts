/** The tables that `ddl` left, as its script would create them, found by their cross references. */
import { followedSchemas } from '@mdakit/gen-ddl';
import { getOrAdd, indexOf, withTrace, type Element } from '@mdakit/model';
import {
  plainType,
  ruleFor,
  sizesIn,
  sparingQuote,
  type Column,
  type Dialect,
  type Origin,
  type Schema,
  type Table,
} from '@mdakit/sql';
import { oncePerRun } from '@mdakit/storage';
import { fingerprintOf, summary, type Followed, type Run } from '@mdakit/template-engine';
import { columnMarksOf, type ColumnMarks } from './column-marks';
import { definitionOf } from './column-definitions';

export interface MappedName {
  readonly name: string;
  /** As the script writes it. */
  readonly sqlName: string;
  /** In double quotes where the script has any quotes, as JPA writes it for every product. */
  readonly delimited: string;
}

export interface MappedColumn extends MappedName {
  readonly origin: Origin;
  readonly sqlType: string;
  /** Its type, where Hibernate would expect another for the member when it validates the tables. */
  readonly definition: string;
  readonly isNullable: boolean;
  readonly isInKey: boolean;
  readonly isUnique: boolean;
  /** The database numbers it. */
  readonly isNumbered: boolean;
  /** The database computes it, and takes no value. */
  readonly isComputed: boolean;
  /** Its type is an enumeration of PostgreSQL, which takes no value that is sent as a text. */
  readonly hasEnumType: boolean;
  /** Its type is none that holds a text, a number, a time or bytes, nor an enumeration. */
  readonly isOpaque: boolean;
  readonly maxLength: number | '';
  readonly precision: number | '';
  readonly scale: number | '';
  /** Its foreign key deletes the row along with what it refers to. */
  readonly cascades: boolean;
  /** The name of that key, or empty. */
  readonly foreignKey: string;
}

/** Nothing where a table or column has been deleted by hand. */
export function allFound<T>(items: readonly (T | undefined)[]): T[] | undefined {
  return items.includes(undefined) ? undefined : (items as T[]);
}

const keyOf = (origin: Origin | undefined): string => `${origin?.name}\0${origin?.source}`;

export class MappedTable implements MappedName {
  readonly name: string;
  readonly sqlName: string;
  readonly delimited: string;
  readonly owner: MappedName | undefined;
  readonly #columns: ReadonlyMap<string, Column>;
  readonly #mapped = new Map<Column, MappedColumn>();
  readonly #table: Table;
  readonly #marks: Readonly<Record<string, ColumnMarks>>;
  readonly #dialect: Dialect;
  readonly #quotesSparingly: boolean;
  readonly #quote: (name: string) => string;

  constructor(table: Table, element: Element, { quotesSparingly }: Schema, dialect: Dialect) {
    this.#marks = columnMarksOf(element);
    [this.#table, this.#dialect] = [table, dialect];
    this.#quotesSparingly = quotesSparingly === true;
    this.#quote = quotesSparingly ? sparingQuote(dialect) : dialect.quote;
    this.name = table.name;
    this.delimited = this.#named(table.name).delimited;
    this.owner = table.owner === undefined ? undefined : this.#named(table.owner);
    this.sqlName = [this.owner?.sqlName ?? [], this.#quote(table.name)].flat().join('.');
    this.#columns = new Map(table.columns.map((one) => [keyOf(one.origin), one]));
  }

  /** Of all that it is made from. */
  get fingerprint(): string {
    return fingerprintOf(JSON.stringify([this.#table, this.#marks, this.#dialect.name, this.#quotesSparingly]));
  }

  get hasMixedCaseNames(): boolean {
    const isMixed = (name: string): boolean => /[A-Z]/.test(name) && (/[a-z]/.test(name) || this.#quote(name) !== name);
    return [this.#table, ...this.#table.columns].some(({ name }) => isMixed(name));
  }

  #named(name: string): MappedName {
    const sqlName = this.#quote(name);
    return { name, sqlName, delimited: sqlName === name ? name : `"${name}"` };
  }

  column(origin: Origin): MappedColumn | undefined {
    const column = this.#columns.get(keyOf(origin));
    return column && getOrAdd(this.#mapped, column, () => this.#mappedColumn(column, origin));
  }

  #mappedColumn(column: Column, origin: Origin): MappedColumn {
    const { id, name, notNull, autoNumber } = column;
    const { baseType: type = column.type, isComputed = false, hasEnumType = false, hasValues } = this.#marks[id] ?? {};
    const { indexes, uniques, foreignKeys } = this.#table;
    const primaryKey = this.#table.primaryKey ?? indexes.find(({ isDeferred }) => isDeferred);
    const { kind } = ruleFor(type, this.#dialect);
    const [size, scale] = sizesIn(type);
    const hasDigits = kind === 'decimal' && size < Infinity;
    return {
      origin,
      ...this.#named(name),
      sqlType: plainType(type).replace(/ COLLATE .*/i, ''),
      definition: definitionOf(plainType(column.type).replace(/ COLLATE .*/i, ''), this.#dialect),
      isNullable: !notNull,
      isInKey: primaryKey?.columns.includes(id) ?? false,
      isUnique: uniques.some(({ columns }) => columns.join() === id),
      isNumbered:
        autoNumber !== undefined ||
        plainType(type) !== type ||
        this.#dialect.own?.sequenceIn?.(column.default ?? '') !== undefined,
      isComputed,
      hasEnumType,
      isOpaque: kind === 'other' && !hasValues && !/^(enum|set)\b/i.test(type),
      maxLength: kind === 'text' && size < Infinity ? size : '',
      precision: hasDigits ? size : '',
      scale: hasDigits ? scale : '',
      cascades: foreignKeys.some(({ columns, onDelete }) => onDelete === 'CASCADE' && columns.includes(id)),
      foreignKey: foreignKeys.find(({ columns }) => columns.includes(id))?.name ?? '',
    };
  }

  /** The text that a row, or a column with a check, has for the literal or class with this GUID. */
  textFor(guid: string): string | undefined {
    const { checks, rows } = this.#table;
    return [...rows, ...checks.flatMap((check) => ('values' in check ? check.values : []))].find(
      ({ id }) => id === guid,
    )?.name;
  }
}

function tablesIn(followed: Followed, db: string): Map<string, MappedTable> {
  const index = indexOf(followed.results);
  const found = new Map<string, MappedTable>();
  for (const { schema, dialect } of followedSchemas(followed, db)) {
    for (const table of schema.tables) {
      const element = index.element(table.id);
      if (element?.origin?.namespace === followed.namespace)
        found.set(keyOf(table.origin), new MappedTable(table, element, schema, dialect));
    }
  }
  return found;
}

const tablesOf = oncePerRun((run) => run.followed && tablesIn(run.followed, run.option('db')));

const fingerprintOfTable = summary('table', (run, key) => tablesOf(run)?.get(key)?.fingerprint ?? '');

/** Whoever asks depends on this table alone, and not on all results of `ddl`. */
export function tableFor(run: Run, origin: Origin): MappedTable | undefined {
  const key = keyOf(origin);
  if (run.summaries) fingerprintOfTable(run, key);
  return withTrace(undefined, () => tablesOf(run)?.get(key));
}

/** Some table or column cannot be found by its name in lower case. */
export const hasMixedCaseNames = summary('mixed case', (run) =>
  [...(tablesOf(run)?.values() ?? [])].some((table) => table.hasMixedCaseNames),
);
