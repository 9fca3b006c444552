/** SQL that reads the rows of the old schema, by its names. */
import type { Column, Dialect, Table } from '@mdakit/sql';
import { columnsOf, keyColumnsOf, type Classes, type ObjectTable, type Storage, type Value } from '@mdakit/storage';
import { common, overlap, without } from './class-sets';
import type { Source } from './sources';

export interface Row {
  readonly table: Table;
  /** Quoted. */
  readonly alias: string;
}

/** An object, by the SQL of its old key. */
export interface ObjectDatum {
  readonly kind: 'reference';
  readonly key: readonly string[];
  readonly classes: Classes;
  /** Its own row, where a statement has that at hand. */
  readonly row?: Row;
  /** Where it was read as a reference. */
  readonly place?: { readonly table: Table; readonly columns: readonly Column[] };
}

/** A value of the old schema, as SQL. */
export type Datum =
  | { readonly kind: 'plain'; readonly sql: string; readonly table: Table; readonly column: Column }
  | ObjectDatum
  /** `holder` is the key of the row that it is embedded in. */
  | {
      readonly kind: 'record';
      readonly fields: ReadonlyMap<string, Datum>;
      readonly table: Table;
      readonly value: Value;
      readonly holder: readonly string[];
    };

export const allOf = (...conditions: readonly (string | undefined)[]): string | undefined =>
  conditions.filter(Boolean).join(' AND ') || undefined;
export const anyOf = (conditions: readonly string[]): string =>
  conditions.length > 1 ? `(${conditions.join(' OR ')})` : (conditions[0] ?? '1 = 0');
export const where = (condition: string | undefined): string => (condition ? ` WHERE ${condition}` : '');
export const firstOf = (choices: readonly string[]): string | undefined =>
  new Set(choices).size > 1 ? `COALESCE(${[...new Set(choices)].join(', ')})` : choices[0];

/** Something of a datum that is null just when there is no value. */
export function presenceOf(datum: Datum): string[] {
  if (datum.kind === 'record') return [...datum.fields.values()].flatMap(presenceOf);
  return datum.kind === 'plain' ? [datum.sql] : datum.key.slice(0, 1);
}

export class OldRows {
  /** The table that the statement in hand changes, which some products can read only through a copy. */
  changing: Table | undefined;
  #aliases = 0;

  constructor(
    readonly storage: Storage,
    readonly dialect: Dialect,
  ) {}

  row(table: Table): Row {
    return { table, alias: `r${++this.#aliases}` };
  }

  /** The row that an `UPDATE` or `DELETE` is at. */
  ownRow(table: Table): Row {
    return { table, alias: this.dialect.quote(table.name) };
  }

  from({ table, alias }: Row): string {
    const name = this.dialect.quote(table.name);
    const isCopied = this.dialect.alterations.updatesThroughCopy && table.id === this.changing?.id;
    return `${isCopied ? `(SELECT DISTINCT * FROM ${name})` : name} ${alias}`;
  }

  cells({ alias }: Row, columns: readonly Pick<Column, 'name'>[]): string[] {
    return columns.map(({ name }) => `${alias}.${this.dialect.quote(name)}`);
  }

  matches(row: Row, columns: readonly Pick<Column, 'name'>[], values: readonly string[]): string {
    return this.cells(row, columns)
      .map((cell, at) => `${cell} = ${values[at]}`)
      .join(' AND ');
  }

  exists(row: Row, condition: string | undefined): string {
    return `EXISTS (SELECT 1 FROM ${this.from(row)}${where(condition)})`;
  }

  objectAt(row: Row, { key, classes }: ObjectTable): ObjectDatum {
    return { kind: 'reference', key: this.cells(row, key), classes, row };
  }

  /** A value in a row. `wrap` may make a subquery of each cell. */
  datumAt(row: Row, value: Value, wrap = (cell: string): string => cell): Datum {
    const { table } = row;
    const cells = (columns: readonly Column[]): string[] => this.cells(row, columns).map(wrap);
    if (value.kind === 'plain') return { ...value, table, sql: cells([value.column]).join() };
    if (value.kind === 'reference')
      return { kind: 'reference', key: cells(value.columns), classes: value.classes, place: { table, ...value } };
    const fields = new Map([...value.fields].map(([member, field]) => [member, this.datumAt(row, field, wrap)]));
    return { kind: 'record', fields, table, value, holder: cells(keyColumnsOf(table)) };
  }

  /** Calls `read` with the row that holds an object's value in a source, and with how to select from that row. */
  atSource<T>(source: Source, object: ObjectDatum, read: (row: Row, wrap: (sql: string) => string) => T): T[] {
    const { slot, owner, isReversed, via } = source;
    if (via) {
      const partners = this.read(via, object).filter((one) => one.kind === 'reference');
      return partners.flatMap((partner) =>
        this.atSource({ slot, owner, value: source.value, isReversed }, partner, read),
      );
    }
    if (!overlap(owner.classes, object.classes)) return [];
    if (object.row?.table === slot.table && !isReversed && !slot.isRow) return [read(object.row, (sql) => sql)];
    if (object.key.length !== owner.columns.length || object.key.length === 0) return [];
    const row = this.row(slot.table);
    const rest = `FROM ${this.from(row)} WHERE ${this.matches(row, owner.columns, object.key)}`;
    return [read(row, (sql) => `(SELECT ${sql} ${rest})`)];
  }

  /** An object's one value in a source. Nothing when the source is not for its class. */
  read(source: Source, object: ObjectDatum): Datum[] {
    return this.atSource(source, object, (row, wrap) => this.datumAt(row, source.value, wrap));
  }

  /** That a row holds a value. Nothing when every row does. */
  hasValue(row: Row, value: Value): string | undefined {
    if (columnsOf(value).some(({ notNull }) => notNull)) return undefined;
    return anyOf(presenceOf(this.datumAt(row, value)).map((cell) => `${cell} IS NOT NULL`));
  }

  /** That the object of a row is of one of some classes. Nothing when every row's is. */
  isOf(row: Row, objects: ObjectTable, classes: Classes): string | undefined {
    const { discriminator, children, key } = objects;
    if (without(objects.classes, classes).size === 0) return undefined;
    if (discriminator) {
      const texts = discriminator.values.filter(({ id }) => classes.has(id)).map(({ name }) => this.dialect.text(name));
      return texts.length > 0 ? `${this.cells(row, [discriminator.column])} IN (${texts.join(', ')})` : anyOf([]);
    }
    const inChild = (child: ObjectTable, wanted: Classes): string => {
      const below = this.row(child.table);
      return this.exists(
        below,
        allOf(this.matches(below, child.key, this.cells(row, key)), this.isOf(below, child, wanted)),
      );
    };
    const within = (wanted: Classes): string[] =>
      children.filter((child) => overlap(child.classes, wanted)).map((child) => inChild(child, wanted));
    if (!classes.has(objects.class)) return anyOf(within(classes));
    return allOf(...within(without(objects.classes, classes)).map((exists) => `NOT ${exists}`));
  }

  /** That a reference leads to an object of one of some classes. Nothing when every one does. */
  leadsTo({ key, classes: possible }: ObjectDatum, classes: Classes): string | undefined {
    if (without(possible, classes).size === 0) return undefined;
    const roots = this.storage.roots.filter(
      (root) => overlap(root.classes, possible) && overlap(root.classes, classes),
    );
    return anyOf(
      roots.map((root) => {
        const table = this.narrowest(root, common(classes, root.classes));
        const row = this.row(table.table);
        return this.exists(row, allOf(this.matches(row, table.key, key), this.isOf(row, table, classes)));
      }),
    );
  }

  /** The lowest table at or below another that has all objects of some classes. */
  narrowest(objects: ObjectTable, classes: Classes): ObjectTable {
    const child = objects.children.find((one) => without(classes, one.classes).size === 0);
    return child ? this.narrowest(child, classes) : objects;
  }
}
