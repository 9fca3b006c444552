/** Plans by what is stored, not by which columns come and go: each value goes where its member is stored now. */
import type { Dialect, Schema } from '@mdakit/sql';
import { hasRole, isLookup, isSurrogate, storageOf, withSubclasses, type Classes } from '@mdakit/storage';
import { overlap, without } from './class-sets';
import { withOrigins } from '../recorded-origins';
import { replacedId } from '../risks';
import { Conversion } from './conversion';
import { copyMember } from './copy-members';
import { copyObjects } from './copy-objects';
import { carryCounters } from './counters';
import { fillGivenColumns, type GivenValues } from './given-values';
import { guardMoves, guardNewKeys } from './guards';
import { MovePlan, placeOf } from './move-plan';
import { mergeIntoBases, removeClasses, renameMerged } from './removed-classes';
import { mergeClasses, splitClasses } from './split-classes';

/**
 * A member's table has one id whichever class has the member. With quite other owners, it is another table. So is that
 * of an enumeration which has become a class, or the reverse.
 */
function withoutNamesakes(before: Schema, after: Schema): Schema {
  const ownersIn = (schema: Schema): Map<string, Classes> =>
    new Map(
      storageOf(schema).slots.flatMap(({ table, owner }) =>
        hasRole(table.origin, 'childTable') ? [[table.id, owner.classes]] : [],
      ),
    );
  const [olds, news] = [ownersIn(before), ownersIn(after)];
  const lookups = new Map(after.tables.map((table) => [table.id, isLookup(table)]));
  const turned = new Set(
    before.tables.flatMap((table) => (lookups.get(table.id) === !isLookup(table) ? table.id : [])),
  );
  const idOf = (id: string): string => {
    const [was, is] = [olds.get(id), news.get(id)];
    return (was && is && !overlap(was, is)) || turned.has(id) ? replacedId(id) : id;
  };
  const tables = before.tables.map((table) => ({
    ...table,
    id: idOf(table.id),
    foreignKeys: table.foreignKeys.map((key) => ({ ...key, table: idOf(key.table) })),
  }));
  return { ...before, tables };
}

/** The objects of an association class live on as its links. */
function dissolveAssociationClasses(plan: MovePlan): void {
  for (const slot of plan.now.slots) {
    const olds = plan.sources.of(slot).filter(({ slot: old }) => old.isRow && old.member === slot.member);
    for (const { slot: old } of olds) {
      const objects = plan.old.objectTables.get(old.table.id);
      if (objects && !plan.now.classes.has(objects.class)) plan.dissolved.add(objects.class);
    }
  }
}

/** What only told the class or the identity of an object is no loss once the object is stored otherwise. */
function carryIdentities(plan: MovePlan): void {
  for (const { table, classes, key, parent, discriminator } of plan.old.objectTables.values()) {
    if (discriminator) plan.carry(table, [discriminator.column]);
    if (without(without(classes, plan.now.classes), plan.dissolved).size > 0 && !plan.newTable(table)) continue;
    if (parent || isSurrogate(key)) plan.carry(table, key);
    plan.emptied.add(table.id);
  }
  for (const table of plan.before.tables.filter(({ id }) => !plan.old.objectTables.has(id))) {
    // A lookup table holds nothing but the literals, unless it has been given more columns.
    if (isLookup(table)) plan.carry(table, table.columns.slice(0, 1));
    if (table.columns.some((column) => plan.carried.has(placeOf(table, column)))) plan.emptied.add(table.id);
  }
}

export function planMoves(before: Schema, after: Schema, dialect: Dialect, given: GivenValues): MovePlan {
  const plan = new MovePlan(withoutNamesakes(withOrigins(before, after.tables), after), after, dialect);
  const conversion = new Conversion(plan);
  fillGivenColumns(plan, given);
  mergeIntoBases(plan);
  for (const objects of plan.now.roots.flatMap(withSubclasses)) copyObjects(plan, conversion, objects);
  for (const slot of plan.now.slots.filter(({ isRow }) => isRow)) copyMember(plan, conversion, slot);
  splitClasses(plan, conversion);
  mergeClasses(plan);
  dissolveAssociationClasses(plan);
  for (const root of plan.old.roots) removeClasses(plan, conversion, root);
  for (const root of plan.old.roots) renameMerged(plan, root);
  guardMoves(plan);
  for (const table of after.tables) guardNewKeys(plan, table);
  carryCounters(plan, conversion.keys);
  carryIdentities(plan);
  return plan;
}
