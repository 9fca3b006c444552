/** Which constraints and indexes go, come or are renamed, those that only stand in the way of a change included. */
import {
  columnIdsIn,
  leadsWith,
  statedRuleOf,
  type Alterations,
  type Check,
  type Dialect,
  type ForeignKey,
  type Index,
  type Key,
  type Table,
} from '@mdakit/sql';
import { match, type Pair, type SchemaDiff, type TableDiff } from './diff-schemas';

export type Constraint =
  | (Key & { readonly kind: 'primaryKey' | 'unique' })
  | (Index & { readonly kind: 'index' })
  | (Check & { readonly kind: 'check' })
  | (ForeignKey & { readonly kind: 'foreignKey' });

export interface ConstraintDiff {
  readonly dropped: Constraint[];
  readonly added: Constraint[];
  readonly renamed: Pair<Constraint>[];
}

function constraintsOf(table: Table): Constraint[] {
  const as = <Kind extends string, T>(kind: Kind, items: readonly T[]) => items.map((item) => ({ ...item, kind }));
  return [
    ...as('primaryKey', table.primaryKey ? [{ ...table.primaryKey, id: 'primary key' }] : []),
    ...as('unique', table.uniques),
    ...as('check', table.checks),
    ...as('index', table.indexes),
    ...as('foreignKey', table.foreignKeys),
  ];
}

function definitionOf(constraint: Constraint): string {
  const values = 'values' in constraint ? constraint.values.map(({ name }) => name).sort() : undefined;
  // The SQL of a rule holds names, which a rename changes by itself.
  const stated = constraint.kind === 'check' && statedRuleOf(constraint);
  if (stated) return JSON.stringify(stated.term);
  return JSON.stringify(
    { ...constraint, name: undefined, origin: undefined, ruleName: undefined, values },
    (_key, value: unknown) => value || undefined,
  );
}

function columnsOf(constraint: Constraint, table: Table): readonly string[] {
  if ('columns' in constraint) return constraint.columns;
  if ('column' in constraint) return [constraint.column];
  if (constraint.stated) return columnIdsIn(constraint.stated.term);
  const condition = constraint.condition.toLowerCase();
  return table.columns.filter(({ name }) => condition.includes(name.toLowerCase())).map(({ id }) => id);
}

export const dropsKeyOver = (diff: ConstraintDiff | undefined, columns: readonly string[]): boolean =>
  diff?.dropped.some((one) => one.kind !== 'foreignKey' && 'columns' in one && leadsWith(one, columns)) ?? false;

const ranks = { checks: 1, references: 2, all: 3 };

/** For each column, how much of what names it has to make way. */
function blockedColumns({ columns, literals }: TableDiff, product: Alterations): Map<string, number> {
  const blocked = new Map(columns.removed.map(({ id }) => [id, ranks.all]));
  if (product.rebuilds) return blocked;
  for (const { before, after } of columns.kept) {
    const blockers = product.blockers(before, after);
    blocked.set(after.id, Math.max(blockers ? ranks[blockers] : 0, literals.has(after.id) ? ranks.references : 0));
  }
  return blocked;
}

export function diffConstraints(diff: SchemaDiff, dialect: Dialect, product: Alterations): Map<string, ConstraintDiff> {
  const tables = [...diff.kept].map(([id, table]) => {
    const { removed, added, kept } = match(constraintsOf(table.before), constraintsOf(table.after));
    const result: ConstraintDiff = { dropped: [...removed], added: [...added], renamed: [] };
    return { id, table, kept, result, blocked: blockedColumns(table, product) };
  });
  const byId = new Map(tables.map((entry) => [entry.id, entry]));
  const isBlocked = (table: string, columns: readonly string[], rank: number): boolean =>
    columns.some((id) => (byId.get(table)?.blocked.get(id) ?? 0) >= rank);
  const losesKey = (table: string, columns: readonly string[]): boolean =>
    dropsKeyOver(byId.get(table)?.result, columns);

  const standsInTheWay = (constraint: Constraint, table: Table): boolean => {
    const columns = columnsOf(constraint, table);
    if (constraint.kind === 'check') return isBlocked(table.id, columns, ranks.checks);
    if (constraint.kind === 'index' && (constraint.skipsNulls ?? constraint.written?.definition))
      return isBlocked(table.id, columns, ranks.checks);
    if (constraint.kind !== 'foreignKey') return isBlocked(table.id, columns, ranks.all);
    if (product.rebuilds) return false;
    return (
      isBlocked(table.id, columns, ranks.references) ||
      isBlocked(constraint.table, constraint.references, ranks.references) ||
      losesKey(constraint.table, constraint.references) ||
      (dialect.limits.indexesForeignKeys === true && losesKey(table.id, columns))
    );
  };

  // Foreign keys rest on the other keys, so they are decided last.
  for (const isForeign of [false, true]) {
    for (const { table, kept, result } of tables) {
      for (const pair of kept.filter(({ before }) => (before.kind === 'foreignKey') === isForeign)) {
        const { before, after } = pair;
        const isRenamed = before.name !== after.name;
        const cannotRename = isRenamed && !product.renameConstraint[after.kind];
        if (cannotRename || definitionOf(before) !== definitionOf(after) || standsInTheWay(before, table.before)) {
          result.dropped.push(before);
          result.added.push(after);
        } else if (isRenamed) result.renamed.push(pair);
      }
    }
  }
  return new Map(tables.map(({ id, result }) => [id, result]));
}
