/** Leaves out or restates the keys, indexes and referential actions that a product would refuse. */
import { append, reachable } from '@mdakit/model';
import {
  columnsCheckedBy,
  keysOf,
  leadsWith,
  type Dialect,
  type ForeignKey,
  type Index,
  type Key,
  type Table,
  type Warn,
} from '@mdakit/sql';
import { actionLeftOut, autoNumberLeftOut, cannotBeNumbered, constraintLeftOut, nullsCountAsEqual } from './messages';

interface KeyUsage {
  /** The keys that foreign keys refer to, each as its table's id and its columns' ids. */
  readonly referenced: ReadonlySet<string>;
  /** The ids of the tables that were drawn for this very product. */
  readonly nativeTables: ReadonlySet<string>;
}

function withoutRepeats(table: Table, dialect: Dialect, warn: Warn): Table {
  const seen = new Map([[table.primaryKey?.columns.join(), table.primaryKey]]);
  const isFirst = (key: Key, shape = key.columns.join()): boolean => {
    const earlier = seen.get(shape);
    if (earlier) warn(table, constraintLeftOut({ name: key.name, reason: `it repeats "${earlier.name}"` }));
    else seen.set(shape, key);
    return !earlier;
  };
  const uniques = table.uniques.filter((key) => isFirst(key));
  const kept = dialect.limits.refusesEqualIndexes
    ? table.indexes
        .toSorted((left, right) => Number(!left.isUnique) - Number(!right.isUnique))
        .filter((key) => isFirst(key))
    : table.indexes;
  const foreignKeys = table.foreignKeys.filter((key) => isFirst(key, [key.columns, key.table, key.references].join()));
  return { ...table, uniques, indexes: kept, foreignKeys };
}

function warnOfOtherThanRowIds(table: Table, warn: Warn): void {
  for (const { id, name, type, autoNumber } of table.columns) {
    if (!autoNumber || (table.primaryKey?.columns.join() === id && /^integer$/i.test(type))) continue;
    warn(
      table,
      cannotBeNumbered({ column: name, reason: 'the product numbers only an INTEGER that is the whole key' }),
    );
  }
}

function withOneAutoNumber(table: Table, { limits: { autoNumbers, numbersOnlyRowIds } }: Dialect, warn: Warn): Table {
  if (numbersOnlyRowIds) warnOfOtherThanRowIds(table, warn);
  if (!autoNumbers) return table;
  const kept = table.columns.find(
    ({ id, autoNumber }) => autoNumber && (autoNumbers === 'one' || keysOf(table).some((key) => leadsWith(key, [id]))),
  );
  const columns = table.columns.map((column) => {
    if (!column.autoNumber || column === kept) return column;
    warn(table, autoNumberLeftOut({ column: column.name }));
    return { ...column, autoNumber: undefined };
  });
  return { ...table, columns };
}

/** MySQL would add such an index by itself, where no migration knows of it. */
function withForeignKeyIndexes(table: Table): Table {
  const keys = keysOf(table);
  const indexes = [...table.indexes];
  for (const { id, name, columns } of table.foreignKeys) {
    if (keys.some((key) => leadsWith(key, columns))) continue;
    const index = { id: `${id}index`, name, columns };
    keys.push(index);
    indexes.push(index);
  }
  return { ...table, indexes };
}

/**
 * In the standard, a row that lacks a value of a unique key is no duplicate. Where a product says otherwise, the key
 * becomes an index without such rows. No foreign key can refer to that, and it cannot be deferred.
 */
function withNullsDistinct(table: Table, { limits }: Dialect, usage: KeyUsage, warn: Warn): Table {
  const nullable = new Set(table.columns.filter(({ notNull }) => !notNull).map(({ id }) => id));
  // Whoever draws a table for one product means that product's rule.
  const isNative = usage.nativeTables.has(table.id);
  const differs = ({ columns }: Key): boolean =>
    columns.some((id) => nullable.has(id)) &&
    (limits.countsNullsAsEqual === true || (limits.comparesPartlyNullKeys === true && columns.length > 1 && !isNative));
  const needsFilter = (key: Key): boolean => {
    if (!differs(key) || key.isDeferred) return false;
    if (!usage.referenced.has(table.id + key.columns.join())) return true;
    if (!isNative) warn(table, nullsCountAsEqual({ name: key.name }));
    return false;
  };
  const filtered = (key: Key): Index => ({ ...key, isUnique: true, skipsNulls: true });
  const moved = table.uniques.filter(needsFilter);
  const indexes = table.indexes.map((one) => (one.isUnique && !isNative && needsFilter(one) ? filtered(one) : one));
  return {
    ...table,
    uniques: table.uniques.filter((key) => !moved.includes(key)),
    indexes: [...indexes, ...moved.map(filtered)],
  };
}

function withoutChecksOnNumbers(table: Table, warn: Warn): Table {
  const numbered = table.columns.find(({ autoNumber }) => autoNumber);
  const checks = table.checks.filter((check) => {
    if (!numbered || !columnsCheckedBy(check, table).includes(numbered.id)) return true;
    const reason = `the product allows no check on the auto-numbered column "${numbered.name}"`;
    warn(table, constraintLeftOut({ name: check.name, reason }));
    return false;
  });
  return { ...table, checks };
}

/** Admits a cascade from one table to another, unless that gives some table a second path to any, or one to itself. */
function cascadePaths(): (from: string, to: string) => boolean {
  const [parents, children] = [new Map<string, string[]>(), new Map<string, string[]>()];
  const closure = (start: string, edges: Map<string, string[]>): string[] => [
    start,
    ...reachable(start, (at) => edges.get(at) ?? []),
  ];
  return (from, to) => {
    const above = new Set(closure(from, parents));
    if (closure(to, children).some((below) => closure(below, parents).some((one) => above.has(one)))) return false;
    append(parents, to, from);
    append(children, from, to);
    return true;
  };
}

function actionFitter({ limits }: Dialect, warn: Warn): (table: Table, key: ForeignKey) => ForeignKey {
  const paths = { onDelete: cascadePaths(), onUpdate: cascadePaths() };
  const obstacle = (table: Table, key: ForeignKey, event: 'onDelete' | 'onUpdate'): string | undefined => {
    if (event === 'onUpdate' && limits.refusesOnUpdate) return 'the product has no ON UPDATE';
    if (key[event] === 'SET NULL' && table.columns.some(({ id, notNull }) => notNull && key.columns.includes(id)))
      return 'its column cannot be null';
    const writesColumns = event === 'onUpdate' || key.onDelete === 'SET NULL';
    const check =
      writesColumns &&
      limits.refusesChecksOnWrittenColumns &&
      table.checks.find((one) => columnsCheckedBy(one, table).some((id) => key.columns.includes(id)));
    if (check) return `the product refuses it on a column that the check "${check.name}" names`;
    if (limits.refusesSeveralCascadePaths && !paths[event](key.table, table.id))
      return 'the product refuses a cycle of cascades, and a second path to a table';
    return undefined;
  };
  return (table, key) =>
    (['onDelete', 'onUpdate'] as const).reduce((fitted, event) => {
      const reason = key[event] && obstacle(table, key, event);
      if (!reason) return fitted;
      const action = `ON ${event.slice(2).toUpperCase()} ${key[event]}`;
      warn(table, actionLeftOut({ name: key.name, action, reason }));
      return { ...fitted, [event]: undefined };
    }, key);
}

export function fitConstraints(
  tables: readonly Table[],
  nativeTables: ReadonlySet<string>,
  dialect: Dialect,
  warn: Warn,
): Table[] {
  const { indexesForeignKeys, refusesChecksOnWrittenColumns } = dialect.limits;
  const referenced = new Set(
    tables.flatMap(({ foreignKeys }) => foreignKeys.map((key) => key.table + key.references.join())),
  );
  const fitActions = actionFitter(dialect, warn);
  return tables.map((stated) => {
    if (stated.isExact) return indexesForeignKeys ? withForeignKeyIndexes(stated) : stated;
    let table = withoutRepeats(stated, dialect, warn);
    if (indexesForeignKeys) table = withForeignKeyIndexes(table);
    table = withNullsDistinct(table, dialect, { referenced, nativeTables }, warn);
    table = withOneAutoNumber(table, dialect, warn);
    if (refusesChecksOnWrittenColumns) table = withoutChecksOnNumbers(table, warn);
    return { ...table, foreignKeys: table.foreignKeys.map((key) => fitActions(table, key)) };
  });
}
