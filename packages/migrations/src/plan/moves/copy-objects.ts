/** Fills the tables of classes: the new columns of the rows that they have, and the rows that they lack. */
import { type Classes, type ObjectTable } from '@mdakit/storage';
import { common, without } from './class-sets';
import type { Conversion } from './conversion';
import { guardRequired } from './guards';
import { placeOf, type MovePlan } from './move-plan';
import type { ObjectDatum, Row } from './old-rows';
import { changing, deleteRows, insertRows, updateRows, type Assignments } from './statements';

/** The text that names the class of an old row. Nothing when the row has it already. */
function discriminatorOf(
  plan: MovePlan,
  objects: ObjectTable,
  old: ObjectTable,
  row: Row,
  classes: Classes,
): Assignments {
  const { discriminator, table } = objects;
  if (!discriminator) return new Map();
  const { column, values } = discriminator;
  if (old.discriminator) plan.carry(old.table, [old.discriminator.column]);
  if (old.table.id === table.id && old.discriminator?.column.id === column.id) return new Map();
  const known = plan.oldDomains.get(placeOf(table, column));
  const cases = [...classes].map((one) => {
    const isIt = ({ id }: { id: string }): boolean => id === (plan.mergedInto.get(one) ?? one);
    const text = plan.dialect.text((known?.find(isIt) ?? values.find(isIt))?.name ?? '');
    return { text, condition: classes.size > 1 ? plan.rows.isOf(row, old, new Set([one])) : undefined };
  });
  const choice = cases.map(({ text, condition }) => `WHEN ${condition} THEN ${text}`).join('\n      ');
  return new Map(
    cases.length === 0 ? [] : [[column, cases.length > 1 ? `CASE ${choice} END` : (cases[0]?.text ?? '')]],
  );
}

function valuesFor(
  plan: MovePlan,
  conversion: Conversion,
  objects: ObjectTable,
  old: ObjectTable,
  row: Row,
  classes: Classes,
): Assignments {
  const { table, key } = objects;
  const object: ObjectDatum = { ...plan.rows.objectAt(row, old), classes };
  const newKey = conversion.keys.of(object, objects.classes);
  const keyValues = newKey?.length === key.length ? key.map((column, at) => [column, newKey[at] ?? ''] as const) : [];
  // A subclass's key only repeats that of its base, and a surrogate means nothing of its own.
  if (keyValues.length > 0 && old.parent) plan.carry(old.table, old.key);
  const members = plan
    .newSlotsIn(table)
    .filter(({ value }) => !(keyValues.length > 0 && value.kind === 'plain' && key.includes(value.column)));
  return new Map([
    ...conversion.members(members, object),
    ...keyValues,
    ...discriminatorOf(plan, objects, old, row, classes),
  ]);
}

function fillOwnRows(plan: MovePlan, conversion: Conversion, objects: ObjectTable, old: ObjectTable): void {
  const { table } = objects;
  const [row, staying] = [plan.rows.ownRow(old.table), common(old.classes, objects.classes)];
  const values = changing(plan, old.table, () => valuesFor(plan, conversion, objects, old, row, staying));
  // A key that the database numbers has its values already.
  for (const [column, sql] of values)
    if (sql === plan.rows.cells(row, [{ name: plan.columnName(table, column) }]).join()) values.delete(column);
  updateRows(plan, table, values, row);
  guardRequired(plan, objects, old, staying, (column) => plan.filled.has(placeOf(table, column)));
  const leaving = common(without(old.classes, objects.classes), plan.now.classes);
  if (leaving.size > 0) deleteRows(plan, old.table, 'departures', (own) => plan.rows.isOf(own, old, leaving));
}

function addRows(plan: MovePlan, conversion: Conversion, objects: ObjectTable, classes: Classes): void {
  for (const root of plan.oldRootsOf(classes)) {
    const coming = common(root.classes, classes);
    const old = plan.rows.narrowest(root, coming);
    const row = plan.rows.row(old.table);
    const [values, condition] = changing(
      plan,
      objects.table,
      () => [valuesFor(plan, conversion, objects, old, row, coming), plan.rows.isOf(row, old, coming)] as const,
    );
    if (values.size > 0) insertRows(plan, objects.table, values, row, condition);
    guardRequired(plan, objects, old, coming, (column) => values.has(column));
  }
}

/** Bases come before their subclasses, whose old rows they read. */
export function copyObjects(plan: MovePlan, conversion: Conversion, objects: ObjectTable): void {
  const old = plan.old.objectTables.get(objects.table.id);
  if (old) fillOwnRows(plan, conversion, objects, old);
  addRows(plan, conversion, objects, common(without(objects.classes, old?.classes ?? new Set()), plan.old.classes));
}
