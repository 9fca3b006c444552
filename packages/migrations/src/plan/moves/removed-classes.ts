/** What becomes of the objects of a class that the new schema does not store. */
import type { Literal, Table } from '@mdakit/sql';
import { columnsIn, columnsOf, withSubclasses, type Classes, type ObjectTable, type Slot } from '@mdakit/storage';
import { common, overlap, without } from './class-sets';
import type { Conversion } from './conversion';
import { named, type MovePlan } from './move-plan';
import { allOf, type ObjectDatum } from './old-rows';
import { nameOf } from './sources';
import { deleteRows } from './statements';

/** A subclass whose attributes have moved up as it was removed has become its base, and its objects stay as those. */
export function mergeIntoBases(plan: MovePlan): void {
  const { old, now } = plan;
  const oldMembers = new Set(old.slots.map(({ member }) => member));
  const isSame = (was: Slot, is: Slot): boolean =>
    was.member === is.member || (!oldMembers.has(is.member) && nameOf(was.value) === nameOf(is.value));
  for (const { table, class: own, parent } of old.roots.flatMap(withSubclasses)) {
    const base = plan.mergedInto.get(parent?.class ?? '') ?? parent?.class;
    if (base === undefined || now.classes.has(own)) continue;
    const ofBase = now.slots.filter(({ owner }) => owner.classes.has(base));
    if (old.slots.some((was) => was.table === table && ofBase.some((is) => isSame(was, is)))) plan.mergeInto(own, base);
  }
}

/** Where a column goes on naming the class of each row, the objects of a merged class get the name of their base. */
export function renameMerged(plan: MovePlan, { table, discriminator }: ObjectTable): void {
  const values = plan.now.objectTables.get(table.id)?.discriminator?.values;
  if (!discriminator || !values) return;
  const { quote, text } = plan.dialect;
  const column = quote(discriminator.column.name);
  for (const { id, name } of discriminator.values) {
    const isBase = (one: Literal): boolean => one.id === plan.mergedInto.get(id);
    const base = values.some(isBase) ? (discriminator.values.find(isBase) ?? values.find(isBase)) : undefined;
    if (!base) continue;
    // A base that was abstract has a name that the old check does not allow.
    if (!discriminator.values.includes(base)) plan.gaining.add(table.id);
    plan.statements.departures.push(
      `UPDATE ${quote(table.name)} SET ${column} = ${text(base.name)} WHERE ${column} = ${text(name)};`,
    );
    plan.vacated.add(id);
  }
}

/** The rows that foreign keys would delete along, which are off or absent while the rows move. */
function cascade(plan: MovePlan, from: Table, path: readonly Table[]): void {
  for (const table of plan.before.tables.filter((one) => !path.includes(one))) {
    for (const key of table.foreignKeys.filter((one) => one.table === from.id && one.onDelete === 'CASCADE')) {
      deleteRows(plan, table, 'removals', (row) => {
        const [parent, cells] = [plan.rows.row(from), plan.rows.cells(row, columnsIn(table, key.columns))];
        return `${cells[0]} IS NOT NULL AND NOT ${plan.rows.exists(parent, plan.rows.matches(parent, columnsIn(from, key.references), cells))}`;
      });
      cascade(plan, table, [...path, table]);
    }
  }
}

/** What stays must not refer to an object that goes, unless it goes along. */
function guardReferences(plan: MovePlan, gone: Classes): void {
  const { rows } = plan;
  const staying = new Set(plan.now.slots.flatMap((slot) => plan.sources.of(slot).map((source) => source.slot)));
  for (const { table, value, owner } of staying) {
    const [first] = columnsOf(value);
    const cascades = table.foreignKeys.some(
      ({ columns, onDelete }) => onDelete === 'CASCADE' && columns[0] === first?.id,
    );
    if (value.kind !== 'reference' || cascades || !overlap(value.classes, gone)) continue;
    const row = rows.row(table);
    const leadsTo = (reference: typeof owner, classes: Classes): string | undefined =>
      rows.leadsTo(rows.datumAt(row, reference) as ObjectDatum, classes);
    const condition = allOf(
      rows.hasValue(row, value),
      leadsTo(value, gone),
      leadsTo(owner, without(owner.classes, gone)),
    );
    plan.guard(
      rows.exists(row, condition),
      `${named(table, value.columns)} refers to an object of a class that is removed`,
    );
  }
}

function guardInstances(plan: MovePlan, objects: ObjectTable): void {
  const row = plan.rows.row(objects.table);
  const condition = plan.rows.exists(row, plan.rows.isOf(row, objects, new Set([objects.class])));
  plan.guard(condition, `A row of "${objects.table.name}" is of no subclass, and has no place to go`);
}

/** Deletes from a hierarchy the objects of its removed subclasses, so that they leave no rows in their bases' tables. */
export function removeClasses(plan: MovePlan, conversion: Conversion, root: ObjectTable): void {
  const gone = without(root.classes, plan.now.classes);
  for (const objects of withSubclasses(root).filter((one) => gone.has(one.class) && !one.discriminator)) {
    if (conversion.guardUnowned(objects)) plan.dissolved.add(objects.class);
    // A class with subclasses that stay is most likely abstract, and has no objects of its own.
    else if (overlap(objects.classes, plan.now.classes)) {
      guardInstances(plan, objects);
      plan.dissolved.add(objects.class);
    }
  }
  const deleted = without(gone, plan.dissolved);
  if (deleted.size === 0 || common(root.classes, plan.now.classes).size === 0) return;
  const names = root.discriminator?.values.filter(({ id }) => deleted.has(id)).map(({ name }) => `"${name}"`);
  if (names) plan.losses.push(`delete the rows of ${names.join(', ')} from "${root.table.name}"`);
  for (const one of deleted) plan.vacated.add(one);
  guardReferences(plan, deleted);
  deleteRows(plan, root.table, 'removals', (row) => plan.rows.isOf(row, root, deleted));
  cascade(plan, root.table, [root.table]);
}
