/** The schema in which the rows move: all that was there, and beside it all that is new. */
import {
  statedRuleOf,
  textsOf,
  withReplaced,
  type Check,
  type Column,
  type Named,
  type Schema,
  type Table,
} from '@mdakit/sql';
import { isLookup } from '@mdakit/storage';
import { lacksValues, replacedId } from '../risks';
import { placeOf, type MovePlan } from './move-plan';

function withColumnIds(check: Check, idFor: (id: string) => string): Check {
  if ('column' in check) return { ...check, column: idFor(check.column) };
  if (!('condition' in check && check.stated)) return check;
  const term = withReplaced(check.stated.term, 'column', (column) => ['column', ...textsOf(column).map(idFor)]);
  return { ...check, stated: { ...check.stated, term } };
}

/** The old schema, in which each column that is replaced by a new one of its id has another id, and so is dropped. */
export function withReplacedColumns({ before, replaced }: MovePlan): Schema {
  if (replaced.size === 0) return before;
  const tables = before.tables.map((table): Table => {
    const idIn =
      (holder: string) =>
      (id: string): string =>
        replaced.has(holder + id) ? replacedId(id) : id;
    const own = idIn(table.id);
    const over = <T extends { columns: readonly string[] }>(key: T): T => ({ ...key, columns: key.columns.map(own) });
    return {
      ...table,
      columns: table.columns.map((column) => ({ ...column, id: own(column.id) })),
      primaryKey: table.primaryKey && over(table.primaryKey),
      uniques: table.uniques.map(over),
      indexes: table.indexes.map(over),
      checks: table.checks.map((check) => withColumnIds(check, own)),
      foreignKeys: table.foreignKeys.map((key) => ({ ...over(key), references: key.references.map(idIn(key.table)) })),
    };
  });
  return { ...before, tables };
}

const optional = (column: Column): Column => ({ ...column, notNull: false, autoNumber: undefined });

function addedColumn(plan: MovePlan, table: Table, column: Column): Column {
  const renamed = { ...column, name: plan.columnName(table, column) };
  if (plan.filled.has(placeOf(table, column))) return { ...optional(renamed), default: undefined };
  return lacksValues(column) ? optional(renamed) : renamed;
}

/** A table that gets rows must not ask of them what is on its way out. */
function loosened(plan: MovePlan, old: Table, now: Table): Table {
  const stays = (id: string): boolean => now.columns.some((column) => column.id === id);
  const isWhole = ({ columns }: { columns: readonly string[] }): boolean => columns.every(stays);
  const isRequired = (column: Column): boolean =>
    plan.filled.has(placeOf(now, column)) &&
    !plan.lacking.has(placeOf(now, column)) &&
    now.columns.some(({ id, notNull }) => id === column.id && notNull);
  const keepsKey = old.primaryKey && isWhole(old.primaryKey);
  const isKey = ({ id }: Column): boolean => !!keepsKey && !!old.primaryKey?.columns.includes(id);
  const allowed = (id: string): readonly Named[] => plan.newDomains.get(placeOf(now, { id })) ?? [];
  return {
    ...old,
    columns: old.columns.map((column) => (isKey(column) || isRequired(column) ? column : optional(column))),
    primaryKey: keepsKey ? old.primaryKey : undefined,
    uniques: old.uniques.filter((key) => isWhole(key) && now.uniques.some(({ id }) => id === key.id)),
    checks: old.checks.flatMap((check) => {
      if (!('values' in check)) return [];
      const added = allowed(check.column).filter(({ id, name }) =>
        check.values.every((one) => one.id !== id && one.name !== name),
      );
      return { ...check, values: [...check.values, ...added] };
    }),
  };
}

function newTable(plan: MovePlan, table: Table, lookups: ReadonlySet<string>, number: number): Table {
  const aside = <T extends Named>(one: T, at: number, kind: string): T =>
    plan.isNameTaken(one.name) ? { ...one, name: `mda_${kind}_${number}_${at + 1}` } : one;
  const isLacking = (column: Column): boolean => plan.lacking.has(placeOf(table, column));
  const isKeyLacking = table.columns.some(
    (column) => isLacking(column) && table.primaryKey?.columns.includes(column.id),
  );
  // A value that is copied may be null where the default is to stand.
  const isOpen = (column: Column): boolean =>
    isLacking(column) || (plan.filled.has(placeOf(table, column)) && column.default !== undefined);
  // Its rules come when the rows are there, and are tried on them first.
  const getsRows = plan.gaining.has(table.id);
  return {
    ...table,
    name: plan.tableName(table),
    columns: table.columns.map((column) =>
      isOpen(column) && !(table.primaryKey?.columns.includes(column.id) && !isKeyLacking) ? optional(column) : column,
    ),
    primaryKey: isKeyLacking ? undefined : table.primaryKey && aside(table.primaryKey, 0, 'key'),
    uniques: table.uniques.flatMap((one, at) => (getsRows && one.ruleName ? [] : aside(one, at, 'unique'))),
    indexes: table.indexes.flatMap((one, at) => (getsRows && one.ruleName ? [] : aside(one, at, 'index'))),
    checks: table.checks.flatMap((one, at) => (getsRows && statedRuleOf(one) ? [] : aside(one, at, 'check'))),
    // Where foreign keys cannot be added later, they are off meanwhile.
    foreignKeys: plan.dialect.hasInlineForeignKeys ? table.foreignKeys.filter((key) => !lookups.has(key.table)) : [],
  };
}

export function expandedSchema(plan: MovePlan, before: Schema): Schema {
  const { after, gaining, losing, dialect } = plan;
  const afters = new Map(after.tables.map((table) => [table.id, table]));
  const lookups = new Set([...before.tables, ...after.tables].filter(isLookup).map(({ id }) => id));
  const isChanging = (id: string): boolean => gaining.has(id) || losing.has(id);
  const olds = before.tables.map((old): Table => {
    const now = afters.get(old.id);
    const table = now && gaining.has(old.id) ? loosened(plan, old, now) : old;
    const added = now?.columns.filter(({ id }) => old.columns.every((column) => column.id !== id)) ?? [];
    const isInTheWay = (key: Table['foreignKeys'][number]): boolean =>
      !dialect.hasInlineForeignKeys && !lookups.has(key.table) && (gaining.has(old.id) || isChanging(key.table));
    const columns = added.map((column) => addedColumn(plan, now ?? old, column));
    const numbered = dialect.limits.autoNumbers && columns.find(({ autoNumber }) => autoNumber);
    const index = numbered &&
      dialect.limits.autoNumbers === 'key' && { id: 'mda_numbers', name: 'mda_numbers', columns: [numbered.id] };
    return {
      ...table,
      columns: [
        ...table.columns.map((column) => (numbered ? { ...column, autoNumber: undefined } : column)),
        ...columns,
      ],
      indexes: index ? [...table.indexes, index] : table.indexes,
      foreignKeys: table.foreignKeys.filter((key) => !isInTheWay(key)),
    };
  });
  const news = after.tables.flatMap((table, at) =>
    plan.oldTable(table) ? [] : newTable(plan, table, lookups, at + 1),
  );
  return { ...before, tables: [...olds, ...news, ...plan.scaffolds] };
}
