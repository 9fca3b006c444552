/** Writes values into the tables of the new schema, under the names that they have meanwhile. */
import type { Column, Table } from '@mdakit/sql';
import { placeOf, type MovePlan } from './move-plan';
import { where, type Row } from './old-rows';

/** The SQL for some columns of a new table. */
export type Assignments = Map<Column, string>;

/** Builds a statement's parts knowing which table it changes. Other statements may be built on the way. */
export function changing<T>({ rows }: MovePlan, table: Table | undefined, build: () => T): T {
  const outer = rows.changing;
  rows.changing = table;
  const built = build();
  rows.changing = outer;
  return built;
}

const listed = (items: readonly string[]): string => items.join(items.join().length > 100 ? ',\n    ' : ', ');

export function insertSelect(plan: MovePlan, table: string, values: ReadonlyMap<string, string>, from: string): string {
  const { quote } = plan.dialect;
  const columns = [...values.keys()].map(quote).join(', ');
  return `INSERT INTO ${quote(table)} (${columns})\n  SELECT ${listed([...values.values()])}\n  FROM ${from};`;
}

/** Gives a table a row for each row of an old one that meets a condition. */
export function insertRows(
  plan: MovePlan,
  table: Table,
  assignments: Assignments,
  source: Row,
  condition?: string,
): void {
  const { alterations } = plan.dialect;
  const values = new Map([...assignments].map(([column, sql]) => [plan.columnName(table, column), sql]));
  const name = plan.tableName(table);
  const from = changing(plan, table, () => plan.rows.from(source)) + where(condition);
  const insert = insertSelect(plan, name, values, from);
  const old = plan.oldTable(table);
  const numbered = [...assignments.keys()]
    .map((column) => (old ? !plan.replaced.has(placeOf(table, column)) && plan.oldColumn(table, column) : column))
    .find((column) => column && column.autoNumber);
  const statements = (numbered && alterations.insertNumbered?.(name, numbered, insert)) || [insert];
  plan.statements[old ? 'arrivals' : 'copies'].push(...statements);
  noteInserted(plan, table, new Set(assignments.keys()));
}

export function noteInserted(plan: MovePlan, table: Table, given: ReadonlySet<Column>): void {
  plan.gaining.add(table.id);
  for (const column of table.columns) {
    const place = placeOf(table, column);
    if (given.has(column)) plan.filled.add(place);
    else if (column.notNull && column.default === undefined && !column.autoNumber)
      plan.lacking.set(place, { table, column });
  }
}

/** Fills the columns of a table that stays. One that is given its own value needs nothing. */
export function updateRows(plan: MovePlan, table: Table, assignments: Assignments, row: Row): void {
  const changes = [...assignments].flatMap(([column, sql]) => {
    const [old, place] = [plan.oldColumn(table, column), placeOf(table, column)];
    if (plan.filled.has(place) || (old && sql === plan.rows.cells(row, [old]).join())) return [];
    if (old) {
      plan.replaced.add(place);
      plan.carried.add(place);
    }
    plan.filled.add(place);
    return `${plan.dialect.quote(plan.columnName(table, column))} = ${sql}`;
  });
  if (changes.length > 0) plan.statements.copies.push(`UPDATE ${row.alias} SET\n  ${changes.join(',\n  ')};`);
}

export function deleteRows(
  plan: MovePlan,
  table: Table,
  when: 'removals' | 'departures',
  condition: (row: Row) => string | undefined,
): void {
  const row = plan.rows.ownRow(table);
  const statement = `DELETE FROM ${row.alias}${where(changing(plan, table, () => condition(row)))};`;
  // A value asks for the class of its owner, and so leaves before that does.
  if (when === 'departures' && !plan.old.objectTables.has(table.id)) plan.statements[when].unshift(statement);
  else plan.statements[when].push(statement);
  plan.losing.add(table.id);
}
