/** Works out the schema that the migrations in a folder lead to, from their effects, and refuses where it cannot. */
import { fail, type Report } from '@mdakit/model';
import { stateDamaged } from '@mdakit/project';
import type { Dialect, Schema } from '@mdakit/sql';
import { sidesOf } from '@mdakit/store';
import { planMigration } from '../plan/plan-migration';
import { changesByHand } from './changes-by-hand';
import {
  effectLost,
  migrationEdited,
  migrationLost,
  migrationMisfit,
  migrationOutOfOrder,
  migrationTwice,
  migrationWithdrawn,
} from './messages';
import { effectsNamedIn, type MigrationFile } from './migration-files';
import { Misfit, patched } from './schema-patch';
import { effectPath, idOf, isSchema, startPath, type Effect, type Start } from './stored-histories';

export interface RecordedHistory {
  readonly start: Start;
  readonly effects: ReadonlyMap<string, Effect>;
  readonly migrations: readonly MigrationFile[];
}

export interface Replayed {
  readonly schema: Schema;
  /** The schema after each of the migrations. */
  readonly stages: readonly Schema[];
  /** What the next effect follows. */
  readonly latest: readonly string[];
  /** The effects whose migrations were deleted after a merge, to be written anew. */
  readonly withdrawn: readonly string[];
}

export const schemaOf = ({ name, folder, last, includes, hasEarlier, id, ...schema }: Start): Schema => schema;
export const startId = (start: Start): string =>
  start.id ?? idOf([start.last?.replace(/^.*?__/, ''), start.includes, start.tables]);
const titleOf = (path: string): string => path.replace(/^.*?__/, '');

/** For each effect, all that it was written after. */
function ancestriesOf(effects: ReadonlyMap<string, Effect>): Map<string, Set<string>> {
  return new Map(
    [...effects].map(([id, { follows }]) => {
      const ancestors = new Set(follows);
      for (const ancestor of ancestors) for (const older of effects.get(ancestor)?.follows ?? []) ancestors.add(older);
      return [id, ancestors];
    }),
  );
}

function hasRepeats(names: readonly string[]): boolean {
  return new Set(names.map((name) => name.toLowerCase())).size < names.length;
}

/** Whether two branches took one name, or one refers to what the other dropped. */
function isCoherent({ tables }: Schema): boolean {
  const columns = new Map(tables.map((table) => [table.id, new Set(table.columns.map(({ id }) => id))]));
  const exist = (table: string, ids: readonly string[]): boolean => ids.every((id) => columns.get(table)?.has(id));
  return (
    !hasRepeats(tables.map(({ owner = '', name }) => `${owner}.${name}`)) &&
    tables.every(
      ({ id, columns, primaryKey, uniques, indexes, checks, foreignKeys }) =>
        !hasRepeats(columns.map(({ name }) => name)) &&
        !hasRepeats([...uniques, ...indexes, ...checks, ...foreignKeys].map(({ name }) => name)) &&
        [primaryKey, ...uniques, ...indexes, ...foreignKeys].every((key) => exist(id, key?.columns ?? [])) &&
        checks.every((check) => !('column' in check) || exist(id, [check.column])) &&
        foreignKeys.every(({ table, references }) => exist(table, references)),
    )
  );
}

function afterEffect(schema: Schema, { patch }: Effect): Schema | undefined {
  try {
    const after = patched(schema, patch) as Schema;
    return isSchema(after) ? after : undefined;
  } catch (error) {
    if (error instanceof Misfit || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** An effect that was written on another branch fits where it would have been given the very same SQL. */
function fits(effect: Effect, there: Schema | undefined, here: Schema, dialects: readonly Dialect[]): boolean {
  const [afterThere, afterHere] = [there && afterEffect(there, effect), afterEffect(here, effect)];
  if (!afterThere || !afterHere || !isCoherent(afterHere)) return false;
  const [written, wanted] = [planMigration(there, afterThere, dialects), planMigration(here, afterHere, dialects)];
  return written.ok && wanted.ok && written.value.script === wanted.value.script;
}

/** The script that an effect was written as. Nothing if it was written on another baseline. */
function scriptOf(id: string, { start, effects }: RecordedHistory, dialects: readonly Dialect[]): string | undefined {
  const ancestries = ancestriesOf(effects);
  const [effect, ancestors] = [effects.get(id), ancestries.get(id)];
  if (!effect || !ancestors?.has(startId(start))) return undefined;
  // An effect has more ancestors than any that it was written after.
  const depthOf = (one: Effect): number => ancestries.get(one.id)?.size ?? 0;
  const before = [...ancestors]
    .flatMap((one) => effects.get(one) ?? [])
    .sort((left, right) => depthOf(left) - depthOf(right))
    .reduce<Schema | undefined>((schema, one) => schema && afterEffect(schema, one), schemaOf(start));
  const after = before && afterEffect(before, effect);
  const planned = after && planMigration(before, after, dialects);
  return planned?.ok ? planned.value.script : undefined;
}

/** Shows what would be lost with these files, beside an error that advises writing them anew. */
function showEdits(
  doomed: readonly Pick<MigrationFile, 'path' | 'text'>[],
  history: RecordedHistory,
  dialects: readonly Dialect[],
  report: Report,
): void {
  for (const { path, text } of doomed) {
    const scripts = effectsNamedIn(text).map((id) => scriptOf(id, history, dialects));
    const changes = scripts.includes(undefined) ? '' : changesByHand(scripts.join('\n'), text);
    if (changes !== '') report(migrationEdited({ changes }, { file: path }));
  }
}

export function showEditsInConflicts(history: RecordedHistory, dialects: readonly Dialect[], report: Report): void {
  const sides = history.migrations.flatMap(({ path, text }) => {
    const { ours, theirs } = sidesOf(text) ?? {};
    return [ours, theirs].flatMap((side) => (side === undefined ? [] : { path, text: side }));
  });
  showEdits(sides, history, dialects, report);
}

/** How many migrations a baseline includes. Its last may have been given a higher number, as after a merge. */
export function countIncluded({ name, last }: Start, migrations: readonly MigrationFile[]): number {
  if (last === undefined) return 0;
  const number = Number(/\/V(\d+)[^/]*$/.exec(last)?.[1] ?? 0);
  const isIt = ({ path, version }: MigrationFile): boolean =>
    titleOf(path) === titleOf(last) && parseInt(version) >= number;
  return migrations.findIndex(isIt) + 1 || fail(migrationLost({ record: startPath(name) }, { file: last }));
}

/** Only a migration from a merged branch may be deleted, and only if none that is left was written after it. */
function withdrawnIn(
  { start, effects, migrations }: RecordedHistory,
  ancestries: ReadonlyMap<string, ReadonlySet<string>>,
  report: Report,
): string[] {
  const present = new Set(migrations.flatMap((file) => file.effects));
  const follows = (id: string, other: string): boolean => ancestries.get(id)?.has(other) ?? false;
  const missing = [...effects.values()].filter(({ id }) => !present.has(id));
  for (const { id, file } of missing) {
    const hasParallel = [...effects.keys()].some((other) => other !== id && !follows(id, other) && !follows(other, id));
    const isNeeded = [...present].some((other) => follows(other, id));
    const isUnmarked = migrations.some((one) => one.effects.length === 0 && titleOf(one.path) === titleOf(file));
    const place = { file: `${start.folder}/${file}` };
    if (!hasParallel || isNeeded || isUnmarked) fail(migrationLost({ record: effectPath(start.folder, id) }, place));
    report(migrationWithdrawn(undefined, place));
  }
  return missing.map(({ id }) => id);
}

export function replay(history: RecordedHistory, dialects: readonly Dialect[], report: Report): Replayed {
  const { start, effects, migrations } = history;
  countIncluded(start, migrations);
  const [origin, ancestries] = [startId(start), ancestriesOf(effects)];
  const withdrawn = withdrawnIn(history, ancestries, report);
  const applied = new Map<string, { effect: Effect; path: string }>();
  const showEditsOf = (isDoomed: (id: string) => boolean): void => {
    const doomed = migrations.filter((file) => file.effects.some(isDoomed));
    showEdits(doomed, history, dialects, report);
  };
  let schema = schemaOf(start);
  const stages: Schema[] = [];

  for (const { path, effects: ids } of migrations) {
    for (const id of ids.filter((one) => !start.includes?.includes(one))) {
      const effect = effects.get(id) ?? fail(effectLost(undefined, { file: path }));
      const ancestors = ancestries.get(id) ?? new Set();
      const twin = applied.get(id);
      if (twin) {
        showEditsOf((other) => other === id);
        fail(migrationTwice({ other: twin.path }, { file: path }));
      }
      if (!ancestors.has(origin)) fail(migrationMisfit({ other: 'the baseline' }, { file: path }));
      const later = [...ancestors].find((one) => one !== origin && !applied.has(one));
      if (later) fail(migrationOutOfOrder({ other: effects.get(later)?.file ?? later }, { file: path }));

      const stranger = [...applied].findLast(([other]) => !ancestors.has(other))?.[1];
      const known = [...applied.values()].filter((one) => ancestors.has(one.effect.id));
      const there = (): Schema | undefined =>
        known.reduce<Schema | undefined>((before, one) => before && afterEffect(before, one.effect), schemaOf(start));
      if (stranger && !fits(effect, there(), schema, dialects)) {
        showEditsOf((other) => other === id || ancestries.get(other)?.has(id) === true);
        fail(migrationMisfit({ other: stranger.path }, { file: path }));
      }
      const damaged = stateDamaged({ cause: 'it changes what is not there' }, { file: effectPath(start.folder, id) });
      schema = afterEffect(schema, effect) ?? fail(damaged);
      applied.set(id, { effect, path });
    }
    stages.push(schema);
  }
  const followed = new Set([...applied.values()].flatMap(({ effect }) => effect.follows));
  const latest = [...applied.keys()].filter((id) => !followed.has(id)).sort();
  return { schema, stages, latest: latest.length > 0 ? latest : [origin], withdrawn };
}
