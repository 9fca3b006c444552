/** The key that each old object has in the new schema. */
import { plainType, ruleFor, type Column, type Table } from '@mdakit/sql';
import { isSurrogate, type Classes, type ObjectTable } from '@mdakit/storage';
import { common, overlap, without } from './class-sets';
import { keysReplaced } from '../../messages';
import { named, type MovePlan } from './move-plan';
import { allOf, anyOf, firstOf, where, type ObjectDatum } from './old-rows';
import { changing, insertSelect, updateRows, type Assignments } from './statements';

/** A table in which an old key leads to a new one. */
export interface KeyMap {
  readonly table: Table;
  readonly olds: readonly Pick<Column, 'name'>[];
  readonly news: readonly Pick<Column, 'name'>[];
}

/** The values that an old object has for some columns of a new table. */
export type ReadColumns = (objects: ObjectTable, object: ObjectDatum, columns: readonly Column[]) => Assignments;

/** Adds a table that is to map old keys to new ones. */
export function addKeyMap(plan: MovePlan, oldKey: readonly Column[], newKey: readonly Column[]): KeyMap {
  const name = `mda_keys_${plan.scaffolds.length + 1}`;
  const copyOf =
    (stem: string, notNull: boolean) =>
    (column: Column, at: number): Column => ({
      id: `${stem}_${at + 1}`,
      name: `${stem}_${at + 1}`,
      type: plainType(column.type),
      notNull,
    });
  const [olds, news] = [oldKey.map(copyOf('old', true)), newKey.map(copyOf('new', false))];
  const primaryKey = { id: name, name: `${name}_pk`, columns: olds.map(({ id }) => id) };
  const none = { uniques: [], indexes: [], checks: [], foreignKeys: [], rows: [] };
  const table = { id: name, name, columns: [...olds, ...news], primaryKey, ...none };
  plan.scaffolds.push(table);
  return { table, olds, news };
}

export function lookUp({ rows }: MovePlan, { table, olds, news }: KeyMap, key: readonly string[]): string[] {
  const row = rows.row(table);
  return rows
    .cells(row, news)
    .map((cell) => `(SELECT ${cell} FROM ${rows.from(row)} WHERE ${rows.matches(row, olds, key)})`);
}

export const countOf = ({ dialect }: MovePlan, { name }: Table): string =>
  `(SELECT count(*) FROM ${dialect.quote(name)})`;

export class NewKeys {
  /** By old and new table. Nothing stands for keys that stay as they are. */
  readonly #maps = new Map<string, KeyMap | undefined>();

  constructor(
    private readonly plan: MovePlan,
    private readonly readColumns: ReadColumns,
  ) {}

  /** The new key of an object that is to be one of some classes. Nothing when it cannot be told. */
  of(object: ObjectDatum, classes: Classes): string[] | undefined {
    const { plan } = this;
    const shared = common(object.classes, classes);
    const pairs = plan
      .oldRootsOf(shared)
      .flatMap((old) =>
        plan.newRootsOf(common(old.classes, shared)).map((now) => ({ old, now, map: this.#mapFor(old, now) })),
      );
    if (pairs.length === 0 || pairs.some(({ old }) => old.key.length !== object.key.length)) return undefined;
    // A reference that may now lead to several tables does not say which, so their keys must differ.
    const merged = plan.newRootsOf(classes).length > 1 ? plan.oldRootsOf(classes) : [];
    if (merged.length > plan.oldRootsOf(shared).length) this.guardDistinct(merged);
    if (pairs.every(({ map }) => !map)) return [...object.key];
    this.#refuseAmbiguous(object, [...new Set(pairs.map(({ old }) => old))]);
    const choices = pairs.map(({ old, now, map }) => {
      const { row } = object;
      if (map?.table === row?.table && map && row) return plan.rows.cells(row, map.news);
      if (map) return lookUp(plan, map, object.key);
      const own = plan.rows.row(old.table);
      const condition = allOf(plan.rows.matches(own, old.key, object.key), plan.rows.isOf(own, old, now.classes));
      return plan.rows
        .cells(own, old.key)
        .map((cell) => `(SELECT ${cell} FROM ${plan.rows.from(own)}${where(condition)})`);
    });
    return choices[0]?.map((_, at) => firstOf(choices.flatMap((choice) => choice[at] ?? [])) ?? '');
  }

  /** Without a foreign key, a reference does not say in which table of a hierarchy its object is. */
  #refuseAmbiguous({ place }: ObjectDatum, roots: readonly ObjectTable[]): void {
    if (!place || roots.length < 2) return;
    const { plan } = this;
    const condition = changing(plan, undefined, () => {
      const row = plan.rows.row(place.table);
      const counts = roots.map(({ table, key }) => {
        const other = plan.rows.row(table);
        return `(SELECT count(*) FROM ${plan.rows.from(other)} WHERE ${plan.rows.matches(other, key, plan.rows.cells(row, place.columns))})`;
      });
      return plan.rows.exists(row, `${counts.join(' + ')} > 1`);
    });
    plan.guard(condition, `A value of ${named(place.table, place.columns)} is the key of rows in several tables`);
  }

  #mapFor(old: ObjectTable, now: ObjectTable): KeyMap | undefined {
    const id = old.table.id + now.table.id;
    if (this.#maps.has(id)) return this.#maps.get(id);
    // A key that refers to itself stays.
    this.#maps.set(id, undefined);
    const map = old.key.length > 0 && now.key.length > 0 ? this.#makeMap(old, now) : undefined;
    this.#maps.set(id, map);
    return map;
  }

  #makeMap(old: ObjectTable, now: ObjectTable): KeyMap | undefined {
    const { plan } = this;
    // The table that stays comes first, and keeps its keys.
    const merged = plan
      .oldRootsOf(now.classes)
      .toSorted((left, right) => Number(right.table.id === now.table.id) - Number(left.table.id === now.table.id));
    const isInPlace =
      old.table.id === now.table.id &&
      merged.length === 1 &&
      !overlap(without(old.classes, now.classes), plan.now.classes);
    const row = isInPlace ? plan.rows.ownRow(old.table) : plan.rows.row(old.table);
    const object = plan.rows.objectAt(row, old);
    const values = changing(plan, isInPlace ? old.table : undefined, () =>
      this.#keyValues(old, now, object, merged, isInPlace),
    );
    if (now.key.every((column, at) => values.get(column) === object.key[at]) && now.key.length === old.key.length)
      return undefined;

    if (isSurrogate(old.key) || [...values.keys()].some(({ isGuid }) => isGuid)) {
      plan.carry(old.table, old.key);
      plan.cautions.push(keysReplaced(undefined, { element: old.table.name }));
    }
    if (isInPlace) {
      updateRows(plan, now.table, values, row);
      for (const column of now.key.filter(
        (one) => !values.has(one) && !one.autoNumber && !plan.oldColumn(now.table, one),
      ))
        plan.askForValues(now.table, column, 'copies');
      return {
        table: old.table,
        olds: old.key,
        news: now.key.map((column) => ({ name: plan.columnName(now.table, column) })),
      };
    }
    const map = addKeyMap(plan, old.key, now.key);
    const cells = [...object.key, ...now.key.map((column) => values.get(column) ?? 'NULL')];
    const inserted = new Map(map.table.columns.map(({ name }, at) => [name, cells[at] ?? 'NULL']));
    const from = changing(plan, undefined, () => plan.rows.from(row) + where(plan.rows.isOf(row, old, now.classes)));
    plan.statements.copies.push(insertSelect(plan, map.table.name, inserted, from));
    return map;
  }

  /** A column that the database numbers, or that nothing gives a value for, is left out. */
  #keyValues(
    old: ObjectTable,
    now: ObjectTable,
    object: ObjectDatum,
    merged: readonly ObjectTable[],
    isInPlace: boolean,
  ): Assignments {
    const { plan } = this;
    const { dialect } = plan;
    const [[was], [is, second]] = [old.key, now.key];
    const isWhole = (column: Column | undefined): boolean =>
      column !== undefined && (/^number/i.test(column.type) || ruleFor(column.type, dialect).kind === 'integer');
    const read = isSurrogate(now.key) ? new Map<Column, string>() : this.readColumns(now, object, now.key);
    if (!is || second) return this.#distinct(read, merged);

    const isGuid = is.isGuid || ruleFor(is.type, dialect).kind === 'uuid';
    const wasKey =
      old.key.length === 1 && (isSurrogate(now.key) ? isSurrogate(old.key) : read.get(is) === object.key[0]);
    const randomGuid = dialect.alterations.randomGuid ?? dialect.newUuid;
    if (isGuid && randomGuid && (wasKey ? isWhole(was) : !read.has(is) && !plan.oldColumn(now.table, is)))
      return new Map([[is, randomGuid]]);
    if (wasKey && is.autoNumber) return new Map([[is, this.#renumbered(old, object, merged)]]);
    if (wasKey) return this.#distinct(new Map([[is, object.key.join()]]), merged);
    if (read.has(is) || !is.autoNumber) return this.#distinct(read, merged);
    if (isInPlace) return new Map();
    const earlier = merged.slice(0, merged.indexOf(old)).map(({ table }) => countOf(plan, table));
    return new Map([[is, [`ROW_NUMBER() OVER (ORDER BY ${object.key.join(', ')})`, ...earlier].join(' + ')]]);
  }

  /** Tables that each counted from 1 become one. A row keeps its number unless an earlier table has that too. */
  #renumbered(old: ObjectTable, { key }: ObjectDatum, merged: readonly ObjectTable[]): string {
    const { rows, dialect } = this.plan;
    const numbered = merged.filter((one) => one.key.length === 1);
    const earlier = numbered.slice(0, numbered.indexOf(old));
    if (earlier.length === 0) return key.join();
    const isTaken = earlier.map((other) => {
      const row = rows.row(other.table);
      return rows.exists(row, rows.matches(row, other.key, key));
    });
    const highest = numbered.map(
      ({ table, key: [column] }) =>
        `SELECT max(${dialect.quote(column?.name ?? '')}) AS n FROM ${dialect.quote(table.name)}`,
    );
    const shift = `${earlier.length} * (SELECT max(n) FROM (${highest.join(' UNION ALL ')}) highest)`;
    return `CASE WHEN ${anyOf(isTaken)} THEN ${key} + ${shift} ELSE ${key} END`;
  }

  /** Keys that the model gives cannot be changed, so tables that become one must not share any. */
  #distinct(values: Assignments, merged: readonly ObjectTable[]): Assignments {
    if (!merged.some(({ key }) => isSurrogate(key))) this.guardDistinct(merged);
    return values;
  }

  guardDistinct(merged: readonly ObjectTable[]): void {
    const { plan } = this;
    const [first, second] = merged;
    if (!first || !second || merged.some(({ key }) => key.length !== first.key.length)) return;
    const { quote } = plan.dialect;
    const keys = merged.map(
      ({ table, key }) =>
        `SELECT ${key.map(({ name }, at) => `${quote(name)} AS k${at}`).join(', ')} FROM ${quote(table.name)}`,
    );
    const grouped = `(${keys.join(' UNION ALL ')}) all_keys GROUP BY ${first.key.map((_, at) => `k${at}`).join(', ')}`;
    const names = merged.map(({ table }) => `"${table.name}"`).join(', ');
    plan.guard(`EXISTS (SELECT 1 FROM ${grouped} HAVING count(*) > 1)`, `Rows of ${names} have the same key`);
  }
}
