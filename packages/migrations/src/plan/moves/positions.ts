import { keysOf, type Column } from '@mdakit/sql';
import { columnsOf, hasRole, keyColumnsOf, type Slot } from '@mdakit/storage';
import type { MovePlan } from './move-plan';
import { allOf, anyOf, type Row } from './old-rows';
import type { Source } from './sources';

interface Extra {
  readonly slot: Slot;
  readonly name: string;
  readonly column: Column;
}

/** Whether a position counts among the rows of one value, as that of a part does among the parts of its whole. */
function countsByValue({ slot, column }: Extra): boolean {
  const key = keysOf(slot.table).find(({ columns }) => columns.includes(column.id));
  const isIn = (columns: readonly Column[]): boolean => columns.every(({ id }) => key?.columns.includes(id));
  return slot.isRow ? !isIn(slot.owner.columns) && isIn(columnsOf(slot.value)) : true;
}

/** The position or qualifier in a row of a source. Values that had no order are counted from 0, in that of their keys. */
export function extraFrom(plan: MovePlan, extra: Extra, source: Source, row: Row): string | undefined {
  const { rows } = plan;
  const old = source.slot.extras.get(extra.name);
  if (old) {
    plan.carry(row.table, [old]);
    return rows.cells(row, [old]).join();
  }
  if (!hasRole(extra.column.origin, 'position')) return undefined;
  const group = countsByValue(extra) ? columnsOf(source.value) : source.owner.columns;
  const order = keyColumnsOf(row.table).filter((column) => !group.includes(column));
  if (order.length === 0) return '0';
  const other = rows.row(row.table);
  const [theirs, ours] = [rows.cells(other, order), rows.cells(row, order)];
  const isEarlier = order.map(
    (_, at) => `(${allOf(rows.matches(other, order.slice(0, at), ours), `${theirs[at]} < ${ours[at]}`)})`,
  );
  const count = `(SELECT count(*) FROM ${rows.from(other)} WHERE ${allOf(rows.matches(other, group, rows.cells(row, group)), anyOf(isEarlier))})`;
  const isLinked = rows.hasValue(row, source.slot.value);
  return isLinked ? `CASE WHEN ${isLinked} THEN ${count} END` : count;
}
