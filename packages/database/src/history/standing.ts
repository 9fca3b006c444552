/** Pairs a project's migrations with what a database has noted of them. */
import { hash } from 'node:crypto';
import { posix } from 'node:path';
import type { WrittenHistory } from '@mdakit/migrations';
import type { Statement } from '../apply/statements';
import type { Contents, Entry } from './ledger';

export interface Migration {
  readonly path: string;
  readonly version: string;
  /** With `\n` line ends and no byte-order mark, so that every checkout gives the same checksum. */
  readonly text: () => string;
}

/** A history with the texts of its files. */
export interface Course extends WrittenHistory {
  readonly textOf: (path: string) => string;
}

/**
 * `baseline`: the database has it, but not from `apply`. `changed`: it has run, and its file is another now. `missing`:
 * it has run, and its file is gone. `late`: it is pending, and one after it has run. `unfinished`: a part has run.
 */
export type MigrationState = 'applied' | 'baseline' | 'pending' | 'late' | 'unfinished' | 'changed' | 'missing';

export interface Standing extends Migration {
  readonly state: MigrationState;
  readonly entry?: Entry;
}

/** The version of the schema that `mda import` or `mda migrate --baseline` recorded. */
export const baselineVersion = 'baseline';

export const checksumOf = (text: string): string => hash('sha256', text.trimEnd(), 'hex');
export const checksumOfPart = (statements: readonly Statement[], count: number): string =>
  checksumOf(
    statements
      .slice(0, count)
      .map(({ sql }) => sql)
      .join('\n'),
  );

export const compareVersions = (left: string, right: string): number =>
  Number(right === baselineVersion) - Number(left === baselineVersion) ||
  left.localeCompare(right, 'en', { numeric: true });

const titleOf = (path: string): string => posix.basename(path).replace(/^.*?__/, '');
const isFinished = ({ state }: Entry): boolean => state === 'applied' || state === 'baseline';

/** A migration keeps its entry when it gets another number, as after a merge, or another title, or another text. */
function entriesFor(migrations: readonly Migration[], entries: readonly Entry[]): Map<Migration, Entry> {
  const checksums = new Map(migrations.map((one) => [one, checksumOf(one.text())]));
  const likenesses: ((migration: Migration, entry: Entry) => boolean)[] = [
    (one, { version, checksum }) => version === one.version && checksum === checksums.get(one),
    (one, { file, checksum }) => checksum === checksums.get(one) && titleOf(file) === titleOf(one.path),
    (one, { version }) => version === one.version,
  ];
  const [paired, free] = [new Map<Migration, Entry>(), new Set(entries)];
  for (const isLike of likenesses) {
    for (const migration of migrations) {
      const entry = paired.has(migration) ? undefined : [...free].find((one) => isLike(migration, one));
      if (entry && free.delete(entry)) paired.set(migration, entry);
    }
  }
  return paired;
}

function stateOf(migration: Migration, entry: Entry): MigrationState {
  if (!isFinished(entry)) return 'unfinished';
  const isSame = migration.version === baselineVersion || entry.checksum === checksumOf(migration.text());
  return !isSame ? 'changed' : entry.state === 'applied' ? 'applied' : 'baseline';
}

/** In the order of their versions. The baseline is among them where the database has noted it, or has noted nothing. */
export function standingsOf(course: Course, contents: Contents): Standing[] {
  const { folder, baseline, textOf } = course;
  const all = contents.entries.filter((entry) => entry.folder === folder);
  const entries = all.filter(({ version }) => version !== baselineVersion);
  const migrations = course.migrations.map(({ path, version }) => ({ path, version, text: () => textOf(path) }));
  const paired = entriesFor(migrations, entries);
  const latest = migrations.findLastIndex((one) => paired.has(one));
  const standings = migrations.map((migration, at): Standing => {
    const entry = paired.get(migration);
    return entry
      ? { ...migration, entry, state: stateOf(migration, entry) }
      : { ...migration, state: at < latest ? 'late' : 'pending' };
  });
  const taken = new Set(paired.values());
  for (const entry of entries.filter((one) => !taken.has(one)))
    standings.push({
      path: `${folder}/${entry.file}`,
      version: entry.version,
      text: () => '',
      state: 'missing',
      entry,
    });
  const entry = all.find(({ version }) => version === baselineVersion);
  if (baseline?.script && (entry || all.length === 0)) {
    const start = { path: baseline.path, version: baselineVersion, text: baseline.script };
    standings.push(entry ? { ...start, entry, state: stateOf(start, entry) } : { ...start, state: 'pending' });
  }
  return standings.sort((left, right) => compareVersions(left.version, right.version));
}

/** Whether the database was filled by other means, so that nothing says which migrations it has. */
export function isUnaccounted({ folder, schema, migrations }: Course, { home, entries, tables }: Contents): boolean {
  if (entries.some((entry) => entry.folder === folder)) return false;
  const ours = [schema, ...migrations.map((one) => one.schema)].flatMap((one) => one.tables);
  const owners = new Set([home, ...ours.flatMap(({ owner }) => owner ?? [])]);
  const names = new Set(ours.map(({ name }) => name.toLowerCase()));
  // Where another schema of the project has a history, the other tables are its.
  return tables.some(({ owner, name }) => owners.has(owner) && (entries.length === 0 || names.has(name.toLowerCase())));
}
