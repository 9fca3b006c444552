/** What the parts of the planning share, and add to. */
import { append, type Diagnostic } from '@mdakit/model';
import type { Column, Dialect, Literal, Schema, Table } from '@mdakit/sql';
import { columnsOf, storageOf, type ObjectTable, type Slot, type Storage } from '@mdakit/storage';
import { domainsOf } from '../diff-schemas';
import { markedPlace } from '../risks';
import { OldRows } from './old-rows';
import { regrouped } from './regrouping';
import { Sources } from './sources';

/** A column of a table, where either schema may have the same column id in several tables. */
export const placeOf = (table: Pick<Table, 'id'>, column: Pick<Column, 'id'>): string => table.id + column.id;

/** A state of the rows in which the migration must not start. */
export interface Guard {
  readonly condition: string;
  readonly reason: string;
}

function groupedBy<Key, T>(items: Iterable<T>, keysOf: (item: T) => Iterable<Key>): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) for (const key of keysOf(item)) append(groups, key, item);
  return groups;
}

export class MovePlan {
  readonly old: Storage;
  readonly now: Storage;
  readonly rows: OldRows;
  readonly sources: Sources;
  /** By place, the literals that a column may hold. */
  readonly oldDomains: ReadonlyMap<string, readonly Literal[]>;
  readonly newDomains: ReadonlyMap<string, readonly Literal[]>;
  readonly #oldTables: ReadonlyMap<string, Table>;
  readonly #newTables: ReadonlyMap<string, Table>;
  readonly #oldRoots: ReadonlyMap<string, ObjectTable[]>;
  readonly #newRoots: Map<string, ObjectTable[]>;
  readonly #newSlots: ReadonlyMap<Table, Slot[]>;
  readonly #oldNames: ReadonlySet<string>;
  readonly #numbers: ReadonlyMap<string, number>;

  readonly guards: Guard[] = [];
  /** The statements, by when they run. Rows come to and leave the tables that stay last, since others read those. */
  readonly statements = {
    removals: [] as string[],
    copies: [] as string[],
    arrivals: [] as string[],
    departures: [] as string[],
    requests: [] as string[],
  };
  readonly losses: string[] = [];
  readonly cautions: Diagnostic[] = [];
  /** Tables that exist only while the rows move. */
  readonly scaffolds: Table[] = [];
  /** By place: the new columns that get values, and those of them that take the place of the old column of their id. */
  readonly filled = new Set<string>();
  readonly replaced = new Set<string>();
  /** By place: required columns for which some of the rows that move have no value. */
  readonly lacking = new Map<string, { readonly table: Table; readonly column: Column }>();
  /** By place: the old columns whose values, or whose meaning, the new schema has. */
  readonly carried = new Set<string>();
  /** The classes whose objects live on as links or as embedded values. */
  readonly dissolved = new Set<string>();
  /** For a removed subclass whose objects stay, the base that they now are of. */
  readonly mergedInto = new Map<string, string>();
  /** The removed classes that no row names once the rows have moved. */
  readonly vacated = new Set<string>();
  /** The ids of the old tables whose rows all have their place in the new schema. */
  readonly emptied = new Set<string>();
  /** By place: the columns for which the script has asked for values. */
  readonly asked = new Set<string>();
  /** By place: the columns whose values the user has given, as an expression or as statements. */
  readonly leftToUser = new Set<string>();
  /** A time that moves gains or loses its zone. */
  changesZones = false;
  /** The ids of the tables that get rows, and of those that lose some. */
  readonly gaining = new Set<string>();
  readonly losing = new Set<string>();

  constructor(
    readonly before: Schema,
    readonly after: Schema,
    readonly dialect: Dialect,
  ) {
    this.now = storageOf(after);
    this.old = regrouped(storageOf(before), this.now);
    [this.oldDomains, this.newDomains] = [domainsOf(before), domainsOf(after)];
    this.rows = new OldRows(this.old, dialect);
    this.sources = new Sources(this.old, this.now, (slot) =>
      [this.oldDomains, this.newDomains].some((domains) =>
        domains.has(placeOf(slot.table, columnsOf(slot.value)[0] ?? slot.table)),
      ),
    );
    this.#oldTables = new Map(before.tables.map((table) => [table.id, table]));
    this.#newTables = new Map(after.tables.map((table) => [table.id, table]));
    this.#oldRoots = groupedBy(this.old.roots, ({ classes }) => classes);
    this.#newRoots = groupedBy(this.now.roots, ({ classes }) => classes);
    this.#newSlots = groupedBy(this.now.slots, ({ table }) => [table]);
    this.#oldNames = new Set(before.tables.flatMap(namesIn).map((name) => name.toLowerCase()));
    this.#numbers = new Map(after.tables.map(({ id }, at) => [id, at + 1]));
  }

  oldTable({ id }: Pick<Table, 'id'>): Table | undefined {
    return this.#oldTables.get(id);
  }

  newTable({ id }: Pick<Table, 'id'>): Table | undefined {
    return this.#newTables.get(id);
  }

  /** Whether an old column is there in the new schema too. */
  isKept(table: Table, { id }: Column): boolean {
    return this.newTable(table)?.columns.some((column) => column.id === id) ?? false;
  }

  /** Has the new schema store the objects of a removed class wherever it stores those of its base. */
  mergeInto(removed: string, base: string): void {
    this.mergedInto.set(removed, base);
    const references = this.now.slots.flatMap(({ owner, value }) =>
      value.kind === 'reference' ? [owner, value] : owner,
    );
    for (const { classes } of [this.now, ...this.now.objectTables.values(), ...references])
      if (classes.has(base)) classes.add(removed);
    this.#newRoots.set(removed, this.newRootsOf([base]));
  }

  oldColumn(table: Table, { id }: Pick<Column, 'id'>): Column | undefined {
    return this.oldTable(table)?.columns.find((column) => column.id === id);
  }

  /** The topmost tables that hold objects of some classes. */
  oldRootsOf(classes: Iterable<string>): ObjectTable[] {
    return [...new Set([...classes].flatMap((one) => this.#oldRoots.get(one) ?? []))];
  }

  newRootsOf(classes: Iterable<string>): ObjectTable[] {
    return [...new Set([...classes].flatMap((one) => this.#newRoots.get(one) ?? []))];
  }

  newSlotsIn(table: Table): readonly Slot[] {
    return this.#newSlots.get(table) ?? [];
  }

  isNameTaken(name: string): boolean {
    return this.#oldNames.has(name.toLowerCase());
  }

  /** What a table of the new schema is called while the rows move: as before, or else as it will be if that is free. */
  tableName(table: Table): string {
    return (
      this.oldTable(table)?.name ??
      (this.isNameTaken(table.name) ? `mda_table_${this.#numbers.get(table.id)}` : table.name)
    );
  }

  columnName(table: Table, column: Column): string {
    const old = this.replaced.has(placeOf(table, column)) ? undefined : this.oldColumn(table, column);
    const isTaken = this.oldTable(table)?.columns.some(({ name }) => name.toLowerCase() === column.name.toLowerCase());
    return old?.name ?? (isTaken ? `mda_column_${table.columns.indexOf(column) + 1}` : column.name);
  }

  /** A marked place at which the user gives the rows a value. */
  askForValues(table: Table, column: Column, when: 'copies' | 'requests' = 'requests'): void {
    const place = placeOf(table, column);
    if (this.asked.has(place)) return;
    this.asked.add(place);
    this.statements[when].push(markedPlace(this.tableName(table), this.columnName(table, column), this.dialect));
  }

  guard(condition: string, reason: string): void {
    if (!this.guards.some((one) => one.reason === reason)) this.guards.push({ condition, reason });
  }

  carry(table: Table, columns: readonly Column[]): void {
    for (const column of columns) this.carried.add(placeOf(table, column));
  }
}

/** Those that some products keep in one scope for the whole schema. */
function namesIn({ name, primaryKey, uniques, indexes, checks, foreignKeys }: Table): string[] {
  return [name, ...[primaryKey ?? [], uniques, indexes, checks, foreignKeys].flat().map((one) => one.name)];
}

export const named = (table: Pick<Table, 'name'>, columns: readonly Pick<Column, 'name'>[]): string =>
  `"${table.name}".${columns.map(({ name }) => `"${name}"`).join(', ')}`;
