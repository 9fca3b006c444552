/** Makes the values of new columns from old data. */
import { keepsEveryValue, type Column, type Table } from '@mdakit/sql';
import {
  columnsOf,
  isSurrogate,
  keyColumnsOf,
  type ObjectTable,
  type Reference,
  type Slot,
  type Value,
} from '@mdakit/storage';
import { changesZone } from '../time-zones';
import { keyForLiteral, literalForObject } from './literal-classes';
import { named, placeOf, type MovePlan } from './move-plan';
import { addKeyMap, countOf, lookUp, NewKeys, type KeyMap } from './new-keys';
import { anyOf, firstOf, where, type Datum, type ObjectDatum, type Row } from './old-rows';
import { extraFrom } from './positions';
import type { Source } from './sources';
import { changing, insertRows, insertSelect, type Assignments } from './statements';

type Record = Extract<Datum, { kind: 'record' }>;

/** Of several values for a column, the first that is not null. */
export function joined(all: readonly Assignments[]): Assignments {
  const columns = new Set(all.flatMap((one) => [...one.keys()]));
  return new Map([...columns].map((column) => [column, firstOf(all.flatMap((one) => one.get(column) ?? [])) ?? '']));
}

export class Conversion {
  readonly keys: NewKeys;
  /** The references through which value objects were read to be embedded. */
  readonly embedded: (NonNullable<ObjectDatum['place']> & Pick<ObjectDatum, 'classes'>)[] = [];
  /** By embedded value, the keys that it gets in a table of its own. */
  readonly #promoted = new Map<Value, KeyMap & { readonly target: ObjectTable }>();

  constructor(private readonly plan: MovePlan) {
    this.keys = new NewKeys(plan, (objects, object, columns) => {
      const slots = plan
        .newSlotsIn(objects.table)
        .filter(({ value }) => columnsOf(value).some((one) => columns.includes(one)));
      return new Map([...this.members(slots, object)].filter(([column]) => columns.includes(column)));
    });
  }

  /** An old object's values for some slots of its new row. Where a column holds an attribute and a key, the key counts. */
  members(slots: readonly Slot[], object: ObjectDatum): Assignments {
    const { plan } = this;
    const ordered = slots.filter(({ isRow }) => !isRow).toReversed();
    return new Map(
      ordered.flatMap((slot) => {
        const read = (source: Source): Assignments[] =>
          plan.rows.atSource(source, object, (row, wrap) => this.fromRow(slot, source, row, wrap));
        return [...joined(plan.sources.of(slot).flatMap(read))];
      }),
    );
  }

  /** The value and the extras that a row of a source has for a slot. */
  fromRow(slot: Slot, source: Source, row: Row, wrap = (sql: string): string => sql): Assignments {
    const assignments = this.convert(this.plan.rows.datumAt(row, source.value, wrap), slot.table, slot.value);
    if (assignments.size === 0) return assignments;
    // What tied the value to its owner has done its job.
    if (source.isReversed || source.slot.isRow)
      this.plan.carry(row.table, columnsOf(source.slot.owner).concat(columnsOf(source.owner)));
    for (const [name, column] of slot.extras) {
      const sql = extraFrom(this.plan, { slot, name, column }, source, row);
      if (sql !== undefined) assignments.set(column, wrap(sql));
    }
    if (!slot.isRow && !source.isReversed)
      this.plan.carry(row.table, source.slot.isRow ? [...source.slot.extras.values()] : []);
    return assignments;
  }

  convert(datum: Datum, table: Table, value: Value): Assignments {
    if (value.kind === 'plain') {
      const sql =
        datum.kind === 'plain'
          ? this.#plain(datum, table, value.column)
          : datum.kind === 'reference'
            ? literalForObject(this.plan, datum, table, value.column)
            : undefined;
      return new Map(sql === undefined ? [] : [[value.column, sql]]);
    }
    if (value.kind === 'record')
      return joined(
        [...value.fields].flatMap(([member, field]) =>
          this.#fieldOf(datum, member).map((one) => this.convert(one, table, field)),
        ),
      );
    const key = this.#keyOf(datum, value);
    if (key?.length !== value.columns.length) return new Map();
    if (datum.kind === 'reference' && datum.place) this.plan.carry(datum.place.table, datum.place.columns);
    return new Map(value.columns.map((column, at) => [column, key[at] ?? '']));
  }

  #keyOf(datum: Datum, reference: Reference): string[] | undefined {
    if (datum.kind === 'plain') return keyForLiteral(this.plan, datum, reference);
    return datum.kind === 'record' ? this.#promote(datum, reference) : this.keys.of(datum, reference.classes);
  }

  #plain({ sql, table: from, column: old }: Extract<Datum, { kind: 'plain' }>, table: Table, column: Column): string {
    const { plan } = this;
    const { dialect } = plan;
    plan.carry(from, [old]);
    if (placeOf(from, old) === placeOf(table, column)) return sql;
    plan.changesZones ||= changesZone(old, column, dialect);
    if (!keepsEveryValue(old.type, column.type, dialect))
      plan.losses.push(`change ${named(from, [old])} from ${old.type} to ${column.type}`);
    // The literals of a column that stays are renamed later.
    const wanted = plan.oldDomains.get(placeOf(table, column)) ?? plan.newDomains.get(placeOf(table, column)) ?? [];
    const renamed = (plan.oldDomains.get(placeOf(from, old)) ?? []).flatMap(({ id, name }) => {
      const now = wanted.find((literal) => literal.id === id)?.name ?? name;
      return now === name ? [] : `WHEN ${dialect.text(name)} THEN ${dialect.text(now)}`;
    });
    if (renamed.length > 0) return `CASE ${sql} ${renamed.join(' ')} ELSE ${sql} END`;
    return dialect.alterations.convert?.(sql, old.type, column.type) ?? sql;
  }

  /** A member of a value object, whether that is embedded or has a table. */
  #fieldOf(datum: Datum, member: string): Datum[] {
    const { plan } = this;
    if (datum.kind === 'plain') return [];
    if (datum.kind === 'record') return [datum.fields.get(member) ?? []].flat();
    const fields = plan.sources
      .ofMember(member)
      .flatMap((source) => (source.slot.isRow ? [] : plan.rows.read(source, datum)));
    if (fields.length > 0 && datum.place) {
      plan.carry(datum.place.table, datum.place.columns);
      this.embedded.push({ ...datum.place, classes: datum.classes });
    }
    return fields;
  }

  /** Gives each embedded value a row in its class's table, and the SQL for that row's key. */
  #promote(record: Record, { classes }: Reference): string[] | undefined {
    const { plan } = this;
    const [target, other] = plan.newRootsOf(classes);
    const [key] = target?.key ?? [];
    if (!target || !key || other || !isSurrogate(target.key) || record.holder.length === 0) return undefined;
    const map =
      this.#promoted.get(record.value) ?? changing(plan, undefined, () => this.#insertValues(record, target, key));
    return lookUp(plan, map, record.holder);
  }

  #insertValues({ table, value }: Record, target: ObjectTable, key: Column): KeyMap {
    const { plan } = this;
    const { rows, dialect } = plan;
    const row = rows.row(table);
    const record = rows.datumAt(row, value) as Record;
    const map = addKeyMap(plan, keyColumnsOf(table), [key]);
    const old = plan.oldColumn(target.table, key);
    const taken = [
      ...[...this.#promoted.values()].filter((one) => one.target === target).map((one) => countOf(plan, one.table)),
      ...(old
        ? [`(SELECT COALESCE(max(${dialect.quote(old.name)}), 0) FROM ${dialect.quote(plan.tableName(target.table))})`]
        : []),
    ];
    this.#promoted.set(value, { ...map, target });
    const number = [`ROW_NUMBER() OVER (ORDER BY ${record.holder.join(', ')})`, ...taken].join(' + ');
    const cells = [...record.holder, number];
    const isThere = rows.hasValue(row, value);
    const numbers = new Map(map.table.columns.map(({ name }, at) => [name, cells[at] ?? '']));
    plan.statements.copies.push(insertSelect(plan, map.table.name, numbers, rows.from(row) + where(isThere)));

    const fields = plan
      .newSlotsIn(target.table)
      .flatMap((slot) =>
        slot.isRow
          ? []
          : this.#fieldOf(record, slot.member).map((field) => this.convert(field, target.table, slot.value)),
      );
    const values = new Map([[key, lookUp(plan, map, record.holder).join()], ...joined(fields)]);
    insertRows(plan, target.table, values, row, isThere);
    return map;
  }

  /** A value object that nothing refers to has no owner to be embedded in. */
  guardUnowned(objects: ObjectTable): boolean {
    const { rows } = this.plan;
    const places = this.embedded.filter(({ classes }) => classes.has(objects.class));
    if (places.length === 0) return false;
    const row = rows.row(objects.table);
    const distinct = new Map(places.map((place) => [named(place.table, place.columns), place]));
    const referred = [...distinct.values()].map(({ table, columns }) => {
      const owner = rows.row(table);
      return rows.exists(owner, rows.matches(owner, columns, rows.cells(row, objects.key)));
    });
    this.plan.guard(
      rows.exists(row, `NOT ${anyOf(referred)}`),
      `A row of "${objects.table.name}" has no owner to be embedded in`,
    );
    return true;
  }
}
