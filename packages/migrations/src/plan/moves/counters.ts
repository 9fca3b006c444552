/** A counter that numbers the objects of several tables has to go on from the highest number that they have. */
import type { Table } from '@mdakit/sql';
import { hasRole } from '@mdakit/storage';
import type { MovePlan } from './move-plan';
import type { NewKeys } from './new-keys';

const isCounter = ({ origin }: Table): boolean => hasRole(origin, 'counter');

export function carryCounters(plan: MovePlan, keys: NewKeys): void {
  const { quote } = plan.dialect;
  for (const table of plan.before.tables.filter(isCounter)) plan.carry(table, table.columns);
  for (const table of plan.after.tables.filter(isCounter)) {
    const count = table.columns.find(({ refersTo }) => refersTo);
    if (!count?.refersTo) continue;
    const counted = plan.oldColumn(table, count)?.refersTo ?? [];
    const olds = plan.oldRootsOf(count.refersTo);
    if (plan.oldRootsOf(count.refersTo.filter((one) => !counted.includes(one))).length === 0) continue;
    keys.guardDistinct(olds);
    const highest = plan
      .newRootsOf(count.refersTo)
      .flatMap(({ table: holder, key: [column] }) =>
        column
          ? `SELECT max(${quote(plan.columnName(holder, column))}) AS n FROM ${quote(plan.tableName(holder))}`
          : [],
      );
    const name = quote(plan.columnName(table, count));
    const last = `(SELECT max(n) FROM (${highest.join(' UNION ALL ')}) highest)`;
    plan.statements.requests.push(
      `UPDATE ${quote(plan.tableName(table))} SET ${name} = ${last}\n  WHERE ${name} < ${last};`,
    );
  }
}
