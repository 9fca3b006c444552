/** The states of the rows in which values cannot all move. Each is checked before anything is changed. */
import { append } from '@mdakit/model';
import { keysOf, type Column, type Table } from '@mdakit/sql';
import { columnsOf, type Classes, type ObjectTable, type Slot } from '@mdakit/storage';
import { common, overlap, without } from './class-sets';
import { named, placeOf, type MovePlan } from './move-plan';
import { allOf, anyOf, presenceOf, where, type ObjectDatum } from './old-rows';
import { isUniqueIn, turned, type Source } from './sources';

function guardRepeats(plan: MovePlan, table: Table, columns: readonly Column[], reason: string): void {
  if (isUniqueIn(table, columns) || columns.length === 0) return;
  const row = plan.rows.row(table);
  const cells = plan.rows.cells(row, columns);
  const present = allOf(...cells.filter((_, at) => !columns[at]?.notNull).map((cell) => `${cell} IS NOT NULL`));
  plan.guard(
    `EXISTS (SELECT 1 FROM ${plan.rows.from(row)}${where(present)} GROUP BY ${cells.join(', ')} HAVING count(*) > 1)`,
    reason,
  );
}

const repeated = (table: Table, columns: readonly Column[]): string =>
  `A value of ${named(table, columns)} stands in several rows`;

/** A new key over columns that stay as they are. One that is a rule of the model has its rows counted instead. */
export function guardNewKeys(plan: MovePlan, table: Table): void {
  const old = plan.oldTable(table);
  for (const key of old ? keysOf(table).filter(({ ruleName }) => ruleName === undefined) : []) {
    const stays = (id: string): Column[] =>
      plan.replaced.has(placeOf(table, { id })) ? [] : [plan.oldColumn(table, { id }) ?? []].flat();
    const columns = key.columns.flatMap(stays);
    if (old && columns.length === key.columns.length && isUniqueIn(table, columns))
      guardRepeats(plan, old, columns, repeated(old, columns));
  }
}

/** Where the new slot holds fewer values for an owner, or owners for a value, than the old one could. */
function guardCounts(plan: MovePlan, now: Slot, { slot, owner, value }: Source): void {
  const [owners, values] = [owner.columns, columnsOf(value)];
  const [newOwners, newValues] = [now.owner.columns, columnsOf(now.value)];
  if (isUniqueIn(now.table, newOwners)) guardRepeats(plan, slot.table, owners, repeated(slot.table, owners));
  if (value.kind === 'record') return;
  if (isUniqueIn(now.table, newValues)) guardRepeats(plan, slot.table, values, repeated(slot.table, values));
  else if (now.isRow && isUniqueIn(now.table, [...newOwners, ...newValues]))
    guardRepeats(plan, slot.table, [...owners, ...values], repeated(slot.table, [...owners, ...values]));
}

/** Two members that become one must agree in each object that has both. */
function guardAgreement(plan: MovePlan, first: Source, second: Source): void {
  if (first.slot.isRow || second.slot.isRow || !overlap(first.owner.classes, second.owner.classes)) return;
  const { rows } = plan;
  const row = rows.row(first.slot.table);
  const [ours] = presenceOf(rows.datumAt(row, first.value));
  const theirs = rows.read(second, rows.datumAt(row, first.owner) as ObjectDatum).flatMap(presenceOf)[0];
  const names = [first, second].map(({ slot, value }) => named(slot.table, columnsOf(value))).join(' and ');
  if (theirs) plan.guard(rows.exists(row, `${ours} <> ${theirs}`), `${names} become one, and differ in a row`);
}

/** That an object has a value in a source, which may hold several. */
function holdsValue({ rows }: MovePlan, source: Source, object: ObjectDatum): string[] {
  return rows.atSource(source, object, (at, wrap) => {
    const when = `CASE WHEN ${rows.hasValue(at, source.value) ?? '1 = 1'} THEN 1`;
    return `${wrap(at === object.row ? `${when} ELSE 0 END` : `count(${when} END)`)} > 0`;
  });
}

/** Values whose owners have no place for them any more. */
function guardStranded(plan: MovePlan, uses: readonly { now: Slot; source: Source }[]): void {
  const { rows } = plan;
  const [{ source } = { source: undefined }] = uses;
  if (!source) return;
  const { slot, owner, via } = source;
  const row = rows.row(slot.table);
  const object = rows.datumAt(row, owner) as ObjectDatum;
  const [name, hasValue] = [named(slot.table, columnsOf(slot.value)), rows.hasValue(row, slot.value)];
  if (via) {
    const ways = [...new Set(uses.flatMap((use) => use.source.via ?? []))].flatMap(turned);
    const isAlone = allOf(
      ...ways.flatMap((back) => holdsValue(plan, back, { ...object, row })).map((holds) => `NOT (${holds})`),
    );
    return plan.guard(
      rows.exists(row, allOf(hasValue, isAlone)),
      `A row with a value in ${name} has no partner to give it to`,
    );
  }
  const covered = new Set(
    uses.flatMap((use) => [...(use.source.isReversed === source.isReversed ? use.now.owner.classes : owner.classes)]),
  );
  const stranded = common(without(owner.classes, covered), plan.now.classes);
  if (stranded.size === 0) return;
  // A column that stays loses only the rows of a class that has left its hierarchy.
  if (!slot.isRow && uses.some(({ now }) => now.table.id === slot.table.id))
    return void plan.losses.push(`drop ${name} for the classes that no longer inherit it`);
  const objects = slot.isRow || source.isReversed ? undefined : plan.old.objectTables.get(slot.table.id);
  const isStranded = objects ? rows.isOf(row, objects, stranded) : rows.leadsTo(object, stranded);
  plan.guard(
    rows.exists(row, allOf(hasValue, isStranded)),
    `${name} has a value in a row of a class that no longer has it`,
  );
}

/** Where each class has its own copy of a member, that of a class which no longer has the member must be empty. */
function guardLeftCopy(plan: MovePlan, { table, owner, value, isRow, extras }: Slot): void {
  const columns = columnsOf(value);
  if (!overlap(owner.classes, plan.now.classes) || columns.some((column) => plan.isKept(table, column))) return;
  const row = plan.rows.row(table);
  plan.guard(
    plan.rows.exists(row, plan.rows.hasValue(row, value)),
    `${named(table, columns)} has a value in a row of a class that no longer has it`,
  );
  plan.carry(table, [...columns, ...extras.values(), ...(isRow ? owner.columns : [])]);
}

export function guardMoves(plan: MovePlan): void {
  const uses = new Map<Slot, { now: Slot; source: Source }[]>();
  for (const now of plan.now.slots) {
    const sources = plan.sources
      .of(now)
      .filter(({ slot }) =>
        columnsOf(slot.value).some((one) => plan.carried.has(placeOf(slot.table, one)) || plan.isKept(slot.table, one)),
      );
    for (const source of sources) {
      append(uses, source.slot, { now, source });
      if (source.slot.table.id !== now.table.id || source.isReversed) guardCounts(plan, now, source);
    }
    sources.forEach((first, at) => sources.slice(at + 1).forEach((second) => guardAgreement(plan, first, second)));
  }
  for (const used of uses.values()) guardStranded(plan, used);
  const staying = new Set([...uses.keys()].map(({ member }) => member));
  for (const slot of plan.old.slots) if (!uses.has(slot) && staying.has(slot.member)) guardLeftCopy(plan, slot);
}

/**
 * A required column needs a value for each object. Where a class cannot have one, the script asks for it. Where only
 * the rows can tell, they are checked.
 */
export function guardRequired(
  plan: MovePlan,
  objects: ObjectTable,
  old: ObjectTable,
  classes: Classes,
  isFilled: (column: Column) => boolean,
): void {
  const { rows } = plan;
  const hasSubclasses = new Set(
    [...plan.old.objectTables.values()].flatMap((one) => (one.children.length > 0 ? one.class : [])),
  );
  const ownersOf = ({ owner, via }: Source): Classes => (via?.owner ?? owner).classes;
  for (const slot of plan.newSlotsIn(objects.table)) {
    const column = columnsOf(slot.value).find((one) => one.notNull && one.default === undefined && isFilled(one));
    if (!column || slot.isRow || objects.key.includes(column) || plan.leftToUser.has(placeOf(objects.table, column)))
      continue;
    const sources = plan.sources.of(slot).filter((source) => overlap(ownersOf(source), classes));
    const covered = new Set(sources.flatMap((source) => [...ownersOf(source)]));
    const uncovered = without(classes, covered);
    // A base class may well be abstract, which its table does not tell.
    if (without(uncovered, hasSubclasses).size > 0) {
      plan.lacking.set(placeOf(objects.table, column), { table: objects.table, column });
      continue;
    }
    const isCertain = ({ slot: from, isReversed, via }: Source): boolean =>
      !from.isRow && !isReversed && !via && columnsOf(from.value).some(({ notNull }) => notNull);
    if (uncovered.size === 0 && sources.every(isCertain)) continue;
    const row = rows.row(old.table);
    const object = { ...rows.objectAt(row, old), classes };
    const hasValue = sources.flatMap((source) => holdsValue(plan, source, object));
    const reason = `A row of "${old.table.name}" has no value for ${named(objects.table, [column])}`;
    plan.guard(rows.exists(row, allOf(rows.isOf(row, old, classes), `NOT (${anyOf(hasValue)})`)), reason);
  }
}
