/**
 * What a schema stores, read from the cross references of its tables and columns: which tables hold the objects of
 * which classes, and where each member has its values. A table without cross references is a class of its own.
 */
import type { Column, ForeignKey, Literal, Origin, Schema, Table } from '@mdakit/sql';
import { hasRole, pathIn, roleNameOf } from './cross-references';

/** The GUIDs of classes. An object counts for its own class alone, not for its bases. */
export type Classes = ReadonlySet<string>;

export interface ObjectTable {
  readonly table: Table;
  readonly class: string;
  /** Those whose objects have a row here. */
  readonly classes: Set<string>;
  readonly key: readonly Column[];
  /** The table of its base class, in which each of its rows has one with the same key. */
  parent?: ObjectTable;
  readonly children: ObjectTable[];
  readonly discriminator?: { readonly column: Column; readonly values: readonly Literal[] } | undefined;
}

export interface Reference {
  readonly kind: 'reference';
  readonly columns: readonly Column[];
  readonly classes: Set<string>;
  /** The name of the key column that its first column leads to, where a foreign key says so. */
  readonly keyName?: string | undefined;
}

export type Value =
  | { readonly kind: 'plain'; readonly column: Column }
  | Reference
  /** A value object that is embedded, by its members. */
  | { readonly kind: 'record'; readonly fields: Map<string, Value> };

/** One place in which a member has its values. */
export interface Slot {
  readonly member: string;
  readonly table: Table;
  readonly owner: Reference;
  readonly value: Value;
  /** Each value is a row, rather than a part of its owner's row. */
  readonly isRow: boolean;
  /** The end of its association that the value is at, where that is known. */
  readonly end?: 'source' | 'target' | undefined;
  /** Positions and qualifiers, by the names of their cross references. */
  readonly extras: ReadonlyMap<string, Column>;
}

export interface Storage {
  readonly objectTables: ReadonlyMap<string, ObjectTable>;
  readonly roots: readonly ObjectTable[];
  readonly slots: readonly Slot[];
  readonly classes: Set<string>;
}

const rootOf = (objects: ObjectTable): ObjectTable => (objects.parent ? rootOf(objects.parent) : objects);

/** Each comes before the tables of its subclasses. */
export const withSubclasses = (objects: ObjectTable): ObjectTable[] => [
  objects,
  ...objects.children.flatMap(withSubclasses),
];

export function columnsOf(value: Value): Column[] {
  if (value.kind === 'record') return [...value.fields.values()].flatMap(columnsOf);
  return value.kind === 'plain' ? [value.column] : [...value.columns];
}

export const isLookup = ({ rows }: Table): boolean => rows.length > 0;
export const isSurrogate = (key: readonly Column[]): boolean =>
  key.length === 1 && hasRole(key[0]?.origin, 'surrogate');

const holdsMember = ({ origin }: Table): boolean => hasRole(origin, 'childTable', 'linkTable');
const embeddedPath = (origin: Origin | undefined): string[] => pathIn(origin, 'embedded');

export function columnsIn(table: Table, ids: readonly string[] = []): Column[] {
  return ids.flatMap((id) => table.columns.find((column) => column.id === id) ?? []);
}

export const keyColumnsOf = (table: Table): Column[] => columnsIn(table, table.primaryKey?.columns);

function objectTableOf(table: Table): ObjectTable {
  const column = table.columns.find(({ origin }) => hasRole(origin, 'discriminator'));
  const check = table.checks.find((one) => 'column' in one && one.column === column?.id);
  const discriminator = column && check && 'values' in check ? { column, values: check.values } : undefined;
  const own = table.origin?.source ?? table.id;
  const classes = new Set(discriminator?.values.map(({ id }) => id) ?? [own]);
  return { table, class: own, classes, key: keyColumnsOf(table), children: [], discriminator };
}

const leadsToBase = ({ primaryKey }: Table, { origin, columns }: ForeignKey): boolean =>
  hasRole(origin, 'base') && columns.join() === primaryKey?.columns.join();

function joinHierarchies(objectTables: ReadonlyMap<string, ObjectTable>): void {
  for (const objects of objectTables.values()) {
    const link = objects.table.foreignKeys.find((key) => leadsToBase(objects.table, key));
    const parent = objectTables.get(link?.table ?? '');
    if (!parent || rootOf(parent) === objects) continue;
    objects.parent = parent;
    parent.children.push(objects);
  }
  const gather = (objects: ObjectTable): Classes => {
    for (const child of objects.children) for (const one of gather(child)) objects.classes.add(one);
    return objects.classes;
  };
  for (const objects of objectTables.values()) if (!objects.parent) gather(objects);
}

interface Part {
  readonly origin?: Origin | undefined;
  /** Stands for the member where there is no origin. */
  readonly id: string;
  readonly value: Value;
}

/** Its foreign keys to objects, and the references for which none can be stated. */
function referencesIn(table: Table, objectTables: ReadonlyMap<string, ObjectTable>): Part[] {
  const stated = table.foreignKeys.flatMap((key): Part[] => {
    const target = objectTables.get(key.table);
    if (!target || leadsToBase(table, key) || key.references.join() !== target.table.primaryKey?.columns.join())
      return [];
    const columns = columnsIn(table, key.columns);
    const origin = embeddedPath(columns[0]?.origin).length > 0 ? columns[0]?.origin : key.origin;
    const keyName = target.key[0]?.name;
    return [{ origin, id: key.id, value: { kind: 'reference', columns, classes: target.classes, keyName } }];
  });
  const unstated = new Map<string, Part & { value: { columns: Column[] } }>();
  for (const column of table.columns.filter(({ refersTo }) => refersTo)) {
    const { origin, id, refersTo } = column;
    const name = [roleNameOf(origin), origin?.source, ...embeddedPath(origin)].join();
    const part = unstated.get(name) ?? {
      origin,
      id,
      value: { kind: 'reference', columns: [], classes: new Set(refersTo) },
    };
    unstated.set(name, part);
    part.value.columns.push(column);
  }
  return [...stated, ...unstated.values()];
}

const isExtra = ({ origin }: Column): boolean => hasRole(origin, 'position', 'qualifier');

/** The references and plain columns of a table. An attribute that also holds a foreign key is both. */
function partsIn(table: Table, objectTables: ReadonlyMap<string, ObjectTable>): Part[] {
  const references = referencesIn(table, objectTables);
  const referring = new Set(references.flatMap(({ value }) => columnsOf(value)));
  const inherited = objectTables.get(table.id)?.parent ? keyColumnsOf(table) : [];
  const isPlain = (column: Column): boolean =>
    !isExtra(column) &&
    !inherited.includes(column) &&
    !hasRole(column.origin, 'surrogate', 'discriminator') &&
    !(referring.has(column) && hasRole(column.origin, 'reference', 'secondReference', 'owner', 'base', 'embedded'));
  const plain = table.columns.filter(isPlain);
  return [...references, ...plain.map((column): Part => ({ ...column, value: { kind: 'plain', column } }))];
}

function memberOf({ origin, id }: Part): string {
  // A further base class is a reference, whose cross reference names that base.
  const [base = ''] = pathIn(origin, 'base');
  return origin ? origin.source + base : id;
}

/** By member, with the columns of each embedded value gathered in a record. */
function valuesOf(parts: readonly Part[], nameOf = memberOf): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const part of parts) {
    let [holder, name] = [values, nameOf(part)];
    for (const inner of embeddedPath(part.origin)) {
      const found = holder.get(name);
      const record: Value = found?.kind === 'record' ? found : { kind: 'record', fields: new Map() };
      holder.set(name, record);
      [holder, name] = [record.fields, inner];
    }
    holder.set(name, part.value);
  }
  return values;
}

function extrasIn({ columns }: Table, member: string): Map<string, Column> {
  const extras = columns.filter((column) => isExtra(column) && column.origin?.source === member);
  return new Map(extras.map((column) => [column.origin?.name ?? '', column]));
}

/** Each association whose two ends a table holds. See `origins.linkEnd` for their order. */
function linkSlots(table: Table, parts: readonly Part[]): Slot[] {
  return parts.flatMap((first): Slot[] => {
    const member = memberOf(first);
    const second = parts.find((other) => hasRole(other.origin, 'secondReference') && memberOf(other) === member)?.value;
    if (!hasRole(first.origin, 'reference') || second?.kind !== 'reference') return [];
    const end = holdsMember(table) ? 'target' : 'source';
    return [{ member, table, owner: second, value: first.value, isRow: true, end, extras: extrasIn(table, member) }];
  });
}

function childSlots(table: Table, parts: readonly Part[]): Slot[] {
  const owner = parts.find(({ origin }) => hasRole(origin, 'owner'))?.value;
  const member = table.origin?.source ?? '';
  const value = valuesOf(parts.filter((part) => part.value !== owner)).get(member);
  if (owner?.kind !== 'reference' || !value) return [];
  return [{ member, table, owner, value, isRow: true, extras: extrasIn(table, member) }];
}

function objectSlots({ table, key, classes }: ObjectTable, parts: readonly Part[]): Slot[] {
  const owner: Reference = { kind: 'reference', columns: key, classes };
  const links = linkSlots(table, parts);
  const isLink = (part: Part): boolean => links.some(({ member }) => member === memberOf(part));
  const nameOf = (part: Part): string =>
    isLink(part) ? `${memberOf(part)} ${roleNameOf(part.origin)}` : memberOf(part);
  const own = [...valuesOf(parts, nameOf)].map(([member, value]): Slot => {
    const { end } = columnsOf(value)[0] ?? {};
    return { member, table, owner, value, isRow: false, end, extras: extrasIn(table, member) };
  });
  return [...own, ...links];
}

export function storageOf({ tables }: Schema): Storage {
  const holders = tables.filter((table) => !holdsMember(table) && !isLookup(table));
  const objectTables = new Map(holders.map((table) => [table.id, objectTableOf(table)]));
  joinHierarchies(objectTables);
  const slots = tables.flatMap((table) => {
    const [objects, parts] = [objectTables.get(table.id), partsIn(table, objectTables)];
    return objects ? objectSlots(objects, parts) : [...linkSlots(table, parts), ...childSlots(table, parts)];
  });
  const roots = [...objectTables.values()].filter(({ parent }) => !parent);
  return { objectTables, roots, slots, classes: new Set(roots.flatMap(({ classes }) => [...classes])) };
}
