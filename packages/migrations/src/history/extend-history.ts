/** Adds the next migration of one schema to its history. */
import { posix } from 'node:path';
import { fail, unwrap, type Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import type { Dialect, Schema } from '@mdakit/sql';
import type { GivenValues } from '../plan/moves/given-values';
import { planMigration } from '../plan/plan-migration';
import type { History } from './histories';
import { productChanged, snapshotLost } from './messages';
import { checkFiles, markOf, nextVersion } from './migration-files';
import { replay, showEditsInConflicts } from './replay';
import { patchBetween } from './schema-patch';
import { effectPath, idOf, lacksScript, startPath, writeEffect, writeStart, type Start } from './stored-histories';

export interface NextMigration {
  readonly path: string;
  readonly script: string;
  /** The steps that can lose data. */
  readonly losses: readonly string[];
}

interface Writing {
  readonly files: PendingFiles;
  readonly dialects: readonly Dialect[];
  readonly report: Report;
  readonly given?: GivenValues;
}

function startAnew(files: PendingFiles, { start: old, effects, folder }: History, start: Start): void {
  if (old && old.name !== start.name) files.remove(startPath(old.name));
  for (const id of effects.keys()) files.remove(effectPath(folder, id));
  writeStart(files, start);
}

/** Records that the migrations which exist give the tables as they are now. */
export function recordBaseline(history: History, { files, report }: Writing): void {
  const { name, folder, schema, start, migrations } = history;
  const earlier = start && migrations.length > 0 && lacksScript(start) ? { hasEarlier: true } : {};
  const includes = migrations.flatMap(({ effects }) => effects);
  checkFiles(migrations, report);
  startAnew(files, history, { name, folder, last: migrations.at(-1)?.path, includes, ...earlier, ...schema });
}

/** Where a history starts. An empty folder starts from nothing, or from a baseline that needs no file. */
function startOf(history: History, files: PendingFiles): Pick<History, 'effects'> & { start: Start } {
  const { name, folder, schema, start, effects, migrations } = history;
  if (migrations.length > 0 && !start) fail(snapshotLost(undefined, { file: folder }));
  if (start && migrations.length > 0) {
    if (start.name !== name) {
      files.remove(startPath(start.name));
      writeStart(files, { ...start, name });
    }
    return { start, effects };
  }
  const isBaseline = start && start.last === undefined && (effects.size === 0 || start.dialect === schema.dialect);
  const fresh = isBaseline ? { ...start, name } : { name, folder, dialect: schema.dialect, tables: [] };
  startAnew(files, history, fresh);
  return { start: fresh, effects: new Map() };
}

/** The order of tables means nothing, and would make each effect name them all. */
function inOrderOf(before: Schema, after: Schema): Schema {
  const ranks = new Map(before.tables.map(({ id }, rank) => [id, rank]));
  const rankOf = ({ id }: { id: string }): number => ranks.get(id) ?? ranks.size;
  return { ...after, tables: after.tables.toSorted((left, right) => rankOf(left) - rankOf(right)) };
}

/** Writes the migration that takes the schema from where its migrations lead to where it is now, if it needs one. */
export function extendHistory(
  history: History,
  title: string,
  { files, dialects, report, given }: Writing,
): NextMigration[] {
  const { folder, schema, migrations } = history;
  if (!checkFiles(migrations, report)) {
    if (history.start) showEditsInConflicts({ ...history, start: history.start }, dialects, report);
    return [];
  }
  const { start, effects } = startOf(history, files);
  if (start.dialect !== schema.dialect)
    fail(productChanged({ from: start.dialect, to: schema.dialect }, { file: folder }));
  const { schema: before, latest, withdrawn } = replay({ start, effects, migrations }, dialects, report);
  for (const id of withdrawn) files.remove(effectPath(folder, id));

  const { script, losses } = unwrap(planMigration(before, schema, dialects, given), report);
  if (script === '') return [];
  const path = `${folder}/V${nextVersion(migrations)}__${title}.sql`;
  const facts = { file: posix.basename(path), follows: latest, patch: patchBetween(before, inOrderOf(before, schema)) };
  const id = idOf(facts);
  writeEffect(files, folder, { id, ...facts });
  files.write(path, script + markOf(id));
  return [{ path, script, losses }];
}
