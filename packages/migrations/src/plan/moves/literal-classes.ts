/** An enumeration that becomes a class, with an object for each literal; and the reverse. */
import { foldName } from '@mdakit/model';
import { ruleFor, type Column, type Literal, type Table } from '@mdakit/sql';
import type { ObjectTable, Reference } from '@mdakit/storage';
import { named, placeOf, type MovePlan } from './move-plan';
import type { Datum, ObjectDatum } from './old-rows';
import { noteInserted } from './statements';

const usualNames = ['code', 'name', 'key', 'value'];

/** The column that holds what an object is called: a key that is a text, one with a usual name, or else the first text. */
function nameColumnOf({ dialect }: MovePlan, { table, key }: ObjectTable): Column | undefined {
  const isText = (column: Column): boolean => ruleFor(column.type, dialect).kind === 'text' && !column.isGuid;
  const texts = table.columns.filter(
    (column) => isText(column) && !table.foreignKeys.some(({ columns }) => columns.includes(column.id)),
  );
  const usual = usualNames.flatMap((name) => texts.filter((one) => foldName(one.name) === name));
  return [...(key.length === 1 ? key.filter(isText) : []), ...usual, ...texts][0];
}

function insertLiterals(plan: MovePlan, { table }: ObjectTable, column: Column, literals: readonly Literal[]): void {
  const { quote, text } = plan.dialect;
  const into = `INSERT INTO ${quote(plan.tableName(table))} (${quote(column.name)})`;
  plan.statements.copies.push(...literals.map(({ name }) => `${into} VALUES (${text(name)});`));
  noteInserted(plan, table, new Set([column]));
}

/** The key of the object that stands for a literal. */
export function keyForLiteral(
  plan: MovePlan,
  datum: Extract<Datum, { kind: 'plain' }>,
  { classes }: Reference,
): string[] | undefined {
  const [literals, [objects]] = [plan.oldDomains.get(placeOf(datum.table, datum.column)), plan.newRootsOf(classes)];
  const column = objects && nameColumnOf(plan, objects);
  if (!literals || !objects || !column) return undefined;
  if (!plan.gaining.has(objects.table.id)) insertLiterals(plan, objects, column, literals);
  plan.carry(datum.table, [datum.column]);
  if (objects.key.length === 1 && objects.key[0] === column) return [datum.sql];
  const row = plan.rows.row({ ...objects.table, name: plan.tableName(objects.table) });
  return plan.rows
    .cells(row, objects.key)
    .map(
      (cell) => `(SELECT ${cell} FROM ${plan.rows.from(row)} WHERE ${plan.rows.matches(row, [column], [datum.sql])})`,
    );
}

/** The literal that an object is called as, in any case. */
export function literalForObject(
  plan: MovePlan,
  object: ObjectDatum,
  table: Table,
  column: Column,
): string | undefined {
  const { rows, dialect } = plan;
  const [literals, [objects]] = [plan.newDomains.get(placeOf(table, column)), plan.oldRootsOf(object.classes)];
  const name = objects && nameColumnOf(plan, objects);
  if (!literals || !objects || !name || !object.place) return undefined;
  const row = rows.row(objects.table);
  const texts = literals.map((one) => dialect.text(one.name));
  const [cell = ''] = rows.cells(row, [name]);
  const cases = [
    ...texts.map((text) => `WHEN ${cell} = ${text} THEN ${text}`),
    ...texts.map((text) => `WHEN UPPER(${cell}) = UPPER(${text}) THEN ${text}`),
  ];
  const literal = `CASE ${cases.join('\n      ')} END`;
  plan.guard(rows.exists(row, `${literal} IS NULL`), `A value of ${named(objects.table, [name])} is no literal`);
  plan.carry(objects.table, [name]);
  plan.carry(object.place.table, object.place.columns);
  for (const one of object.classes) plan.dissolved.add(one);
  return `(SELECT ${literal} FROM ${rows.from(row)} WHERE ${rows.matches(row, objects.key, object.key)})`;
}
