/** Fills the tables that have a row for each value or link. */
import { type Slot } from '@mdakit/storage';
import { common, overlap, without } from './class-sets';
import type { Conversion } from './conversion';
import type { MovePlan } from './move-plan';
import { allOf, presenceOf, type ObjectDatum, type Row } from './old-rows';
import { turned, type Source } from './sources';
import { changing, deleteRows, insertRows, updateRows, type Assignments } from './statements';

function ownerAt({ rows }: MovePlan, { owner, via }: Source, row: Row): ObjectDatum | undefined {
  const stored = rows.datumAt(row, owner) as ObjectDatum;
  return via ? (turned(via).flatMap((back) => rows.read(back, stored))[0] as ObjectDatum | undefined) : stored;
}

function valuesFor(plan: MovePlan, conversion: Conversion, slot: Slot, source: Source, row: Row): Assignments {
  const owner = ownerAt(plan, source, row);
  const ours = owner && conversion.convert(owner, slot.table, slot.owner);
  const theirs = conversion.fromRow(slot, source, row);
  return new Map(ours?.size && theirs.size > 0 ? [...ours, ...theirs] : []);
}

function copyFrom(plan: MovePlan, conversion: Conversion, slot: Slot, source: Source): void {
  const { rows } = plan;
  const row = rows.row(source.slot.table);
  changing(plan, slot.table, () => {
    const [owner, values] = [ownerAt(plan, source, row), valuesFor(plan, conversion, slot, source, row)];
    if (!owner || values.size === 0) return;
    const hasPartner = source.via && `${presenceOf(owner)} IS NOT NULL`;
    const isLinked = source.slot.isRow ? undefined : rows.hasValue(row, source.slot.value);
    const wanted = new Set([...slot.owner.classes, ...without(owner.classes, plan.now.classes)]);
    insertRows(plan, slot.table, values, row, allOf(isLinked, hasPartner, rows.leadsTo(owner, wanted)));
  });
}

export function copyMember(plan: MovePlan, conversion: Conversion, slot: Slot): void {
  const { table } = slot;
  const objects = plan.now.objectTables.get(table.id);
  // The links of an association class that has objects move with those.
  if (objects && overlap(objects.classes, plan.old.classes)) return;
  const sources = plan.sources.of(slot);
  const own = sources.find((source) => source.slot.table.id === table.id);
  if (own) {
    const row = plan.rows.ownRow(own.slot.table);
    const values = changing(plan, table, () => valuesFor(plan, conversion, slot, own, row));
    updateRows(plan, table, values, row);
    const leaving = common(without(own.owner.classes, slot.owner.classes), plan.now.classes);
    const isLeaving = (at: Row): string | undefined =>
      plan.rows.leadsTo(plan.rows.datumAt(at, own.owner) as ObjectDatum, leaving);
    if (leaving.size > 0) deleteRows(plan, own.slot.table, 'departures', isLeaving);
  }
  for (const source of sources) if (source !== own) copyFrom(plan, conversion, slot, source);
}
