/** The migrations as they stand in the project, for those who run them. The results in models/ play no part. */
import { fail, Failure, unwrap, type Diagnostic, type Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import type { Dialect, Schema } from '@mdakit/sql';
import { planMigration } from '../plan/plan-migration';
import { notAMigration, snapshotLost } from './messages';
import { checkFiles, migrationsIn } from './migration-files';
import { countIncluded, replay, schemaOf } from './replay';
import { lacksScript, readEffects, readStarts, startPath, type Start } from './stored-histories';

export interface WrittenHistory {
  /** The schema's name. */
  readonly name: string;
  readonly folder: string;
  /** What all its migrations lead to. */
  readonly schema: Schema;
  /** The tables that a database had before mdakit knew it. */
  readonly baseline?: {
    readonly path: string;
    readonly schema: Schema;
    /** How many of the migrations it includes. */
    readonly includes: number;
    /** What creates it in an empty database, where those migrations do not. */
    readonly script?: () => string;
  };
  /** In order, each with the schema that it leads to. */
  readonly migrations: readonly {
    readonly path: string;
    readonly version: string;
    readonly schema: Schema;
    readonly isByHand: boolean;
  }[];
}

function historyFrom(start: Start, files: PendingFiles, dialects: readonly Dialect[], report: Report): WrittenHistory {
  const { name, folder } = start;
  const [migrations, schema, faults] = [migrationsIn(files, folder), schemaOf(start), [] as Diagnostic[]];
  if (!checkFiles(migrations, (fault) => faults.push(fault))) throw new Failure(faults);
  const { stages } = replay({ start, migrations, effects: readEffects(files, folder) }, dialects, report);
  const paths = new Set(migrations.map(({ path }) => path));
  for (const file of files.list(folder))
    if (/\.sql$/i.test(file) && !paths.has(file)) report(notAMigration(undefined, { file }));
  const script = (): string => unwrap(planMigration(undefined, schema, dialects), () => undefined).script;
  const baseline = { path: startPath(name), schema, includes: countIncluded(start, migrations) };
  return {
    name,
    folder,
    schema: stages.at(-1) ?? schema,
    ...(schema.tables.length > 0 && { baseline: lacksScript(start) ? { ...baseline, script } : baseline }),
    migrations: migrations.map(({ path, version, effects }, at) => ({
      path,
      version,
      schema: stages[at] ?? schema,
      isByHand: effects.length === 0,
    })),
  };
}

/** Each is read, and checked, only when it is asked for. */
export function writtenHistories(
  files: PendingFiles,
  dialects: readonly Dialect[],
): { readonly name: string; readonly dialect: string; readonly read: (report: Report) => WrittenHistory }[] {
  const starts = readStarts(files);
  if (starts.length === 0 && migrationsIn(files, 'migrations').length > 0)
    fail(snapshotLost(undefined, { file: 'migrations' }));
  return starts.map((start) => ({
    name: start.name,
    dialect: start.dialect,
    read: (report) => historyFrom(start, files, dialects, report),
  }));
}
