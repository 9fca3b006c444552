/** Pairs what `ddl` makes of classes with the tables that those classes were read from. */
import {
  constraintsOf,
  foreignKeysOf,
  isTable,
  primaryKeyOf,
  tagValue,
  type Attribute,
  type Element,
  type ForeignKey,
  type Guid,
  type Item,
  type ModelIndex,
  type Operation,
} from '@mdakit/model';
import { hasRole } from '@mdakit/storage';
import { valueListOf } from './enumerations';
import { associationsOf, columnsOf, hasSameItems, lookupIndexesOf, uniqueKeysOf } from './references';
import { ruleNamesOf } from './rules';

/** By the GUID of a table, column, key or foreign key's connector that was read: what is made in its place. */
export type Counterparts = ReadonlyMap<Guid, Item>;

interface Sides {
  readonly made: ModelIndex;
  readonly read: ModelIndex;
  /** The table, column or connector that a class, attribute or association was read from. */
  readonly sourceOf: (guid: Guid) => Guid | undefined;
}

class Pairs {
  readonly found = new Map<Guid, Item>();
  readonly #readFor = new Map<Item, Item>();

  constructor(private readonly sides: Sides) {}

  add(made: Item | undefined, read: Item | undefined): void {
    if (!made || !read || this.found.has(read.guid) || this.#readFor.has(made)) return;
    this.found.set(read.guid, made);
    this.#readFor.set(made, read);
  }

  readFor<T extends Item>(made: T | undefined): T | undefined {
    return made && (this.#readFor.get(made) as T | undefined);
  }

  sourceOf({ origin }: Item): Guid | undefined {
    return origin && this.sides.sourceOf(origin.source);
  }
}

/** A link table's first reference leads to the association's target, which was read from its second key. */
function readKeyOf({ read }: Sides, table: Element, key: ForeignKey, pairs: Pairs): ForeignKey | undefined {
  const [keys, source] = [associationsOf(read, table), pairs.sourceOf(key.connector)];
  if (source !== table.guid) return keys.find(({ connector }) => connector.guid === source);
  return keys[hasRole(key.connector.origin, 'reference') ? 1 : 0];
}

/** The columns of a reference are paired by those that they refer to, which may be a reference's too. */
function pairReferences(sides: Sides, tables: readonly (readonly [Element, Element])[], pairs: Pairs): void {
  const keys = tables.flatMap(([made, read]) =>
    foreignKeysOf(sides.made, made).flatMap((key) => {
      const other = readKeyOf(sides, read, key, pairs);
      return other ? [{ made, read, key, other }] : [];
    }),
  );
  for (let known = -1; known < pairs.found.size;) {
    known = pairs.found.size;
    for (const { made, read, key, other } of keys) {
      pairs.add(key.operation, other.operation);
      pairs.add(key.connector, other.connector);
      const [holding, referred] = [columnsOf(read, other.operation), columnsOf(other.referenced, other.referencedKey)];
      const madeReferred = columnsOf(key.referenced, key.referencedKey);
      columnsOf(made, key.operation).forEach((column, at) =>
        pairs.add(column, holding[referred.findIndex((one) => one === pairs.readFor(madeReferred[at]))]),
      );
    }
  }
}

function pairConstraints(made: Element, read: Element, pairs: Pairs): void {
  const readColumns = (key: Operation): (Attribute | undefined)[] =>
    columnsOf(made, key).map((one) => pairs.readFor(one));
  const over = (key: Operation, among: readonly Operation[]): Operation | undefined => {
    const fitting = among.filter(
      (one) => !pairs.found.has(one.guid) && hasSameItems(columnsOf(read, one), readColumns(key)),
    );
    return fitting.find((one) => columnsOf(read, one)[0] === readColumns(key)[0]) ?? fitting[0];
  };
  pairs.add(primaryKeyOf(made), primaryKeyOf(read));
  for (const key of constraintsOf(made, 'unique')) pairs.add(key, over(key, uniqueKeysOf(read)));
  for (const key of constraintsOf(made, 'index')) pairs.add(key, over(key, lookupIndexesOf(read)));
  const rules = [...ruleNamesOf(read)];
  for (const check of constraintsOf(made, 'check')) {
    const [rule, [column]] = [tagValue(check, 'rule name'), readColumns(check)];
    if (rule) pairs.add(check, rules.find(([, name]) => rule.endsWith(`.${name}`))?.[0]);
    else if (column) pairs.add(check, valueListOf(read, column)?.check);
  }
}

export function counterpartsOf(made: ModelIndex, read: ModelIndex, sourceOf: Sides['sourceOf']): Counterparts {
  const sides = { made, read, sourceOf };
  const pairs = new Pairs(sides);
  const tables = made.elements.flatMap((table): [Element, Element][] => {
    const source =
      isTable(table) && hasRole(table.origin, 'classTable', 'linkTable') && read.element(pairs.sourceOf(table));
    return source ? [[table, source]] : [];
  });
  for (const [table, source] of tables) {
    pairs.add(table, source);
    const columns = new Map(source.attributes?.map((column) => [column.guid, column]));
    for (const column of table.attributes ?? [])
      if (hasRole(column.origin, 'column')) pairs.add(column, columns.get(pairs.sourceOf(column) ?? ''));
  }
  pairReferences(sides, tables, pairs);
  for (const [table, source] of tables) pairConstraints(table, source, pairs);
  return pairs.found;
}
