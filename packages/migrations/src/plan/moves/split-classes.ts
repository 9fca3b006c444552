/** A class that is split off another, and one that is merged into another. */
import { columnsOf, type ObjectTable, type Slot } from '@mdakit/storage';
import { common, overlap } from './class-sets';
import { joined, type Conversion } from './conversion';
import { named, type MovePlan } from './move-plan';
import { allOf, anyOf, presenceOf } from './old-rows';
import { matching, unmatchedIn, type Match } from './regrouping';
import { changing, insertRows } from './statements';

/** One for each old object that has a value to give it, or for each that must have one. */
function insertParts(
  plan: MovePlan,
  conversion: Conversion,
  { table }: ObjectTable,
  way: Slot,
  matches: readonly Match<Slot, Slot>[],
): void {
  const { rows } = plan;
  const old = plan.old.objectTables.get(matches[0]?.[0].table.id ?? '');
  if (!old || way.value.kind !== 'reference') return;
  const [row, classes] = [rows.row(old.table), common(old.classes, way.value.classes)];
  const key = table.foreignKeys.find(({ columns }) => columns[0] === columnsOf(way.value)[0]?.id);
  const hasValue = (from: Slot): string | undefined => rows.hasValue(row, from.value);
  const isForAll = (key?.isToEachRow && !old.discriminator) || matches.some(([from]) => !hasValue(from));
  const [values, condition] = changing(plan, table, () => {
    const owner = conversion.convert({ ...rows.objectAt(row, old), classes }, table, way.value);
    const moved = matches.map(([from, to]) => conversion.convert(rows.datumAt(row, from.value), table, to.value));
    const present = matches
      .flatMap(([from]) => presenceOf(rows.datumAt(row, from.value)))
      .map((cell) => `${cell} IS NOT NULL`);
    return [
      joined([owner, ...moved]),
      allOf(rows.isOf(row, old, classes), isForAll ? undefined : anyOf(present)),
    ] as const;
  });
  insertRows(plan, table, values, row, condition);
  for (const [from, to] of matches) {
    const required = columnsOf(to.value).find((column) => column.notNull && column.default === undefined);
    if (required && hasValue(from))
      plan.guard(
        rows.exists(row, allOf(condition, `NOT (${hasValue(from)})`)),
        `A row of "${old.table.name}" has no value for ${named(table, [required])}`,
      );
  }
}

/** Gives rows to each new class that refers to an old one, and has members which that has lost. */
export function splitClasses(plan: MovePlan, conversion: Conversion): void {
  const added = plan.now.roots.filter(
    ({ classes, table }) => !overlap(classes, plan.old.classes) && !plan.gaining.has(table.id),
  );
  const gone = added.length > 0 ? [...unmatchedIn(plan.old, plan.now).values()] : [];
  for (const objects of added) {
    const slots = plan.newSlotsIn(objects.table).filter(({ isRow }) => !isRow);
    const splits = slots.flatMap((way) => {
      const isReferred = ([first]: readonly Slot[]): boolean =>
        way.value.kind === 'reference' && first !== undefined && overlap(first.owner.classes, way.value.classes);
      const others = slots.filter((one) => one !== way);
      return gone
        .filter(isReferred)
        .map((olds) => ({ way, matches: matching(olds, others) }))
        .filter(({ matches }) => matches.length > 0);
    });
    const owners = splits.flatMap(({ matches }) => [...(matches[0]?.[0].owner.classes ?? [])]);
    // With two ways to the old class, or an object's members in two tables, nothing says which row gets which.
    if (new Set(splits.map(({ way }) => way)).size > 1 || new Set(owners).size < owners.length) continue;
    for (const { way, matches } of splits) insertParts(plan, conversion, objects, way, matches);
  }
}

/** The objects of a removed class live on in those that have taken its members. */
export function mergeClasses(plan: MovePlan): void {
  for (const { owner, via } of plan.now.slots.flatMap((now) => plan.sources.of(now))) {
    if (!via || overlap(owner.classes, plan.now.classes)) continue;
    for (const one of owner.classes) plan.dissolved.add(one);
    plan.carry(via.slot.table, columnsOf(via.slot.value));
  }
}
