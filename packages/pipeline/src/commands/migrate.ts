import { withinBytes } from '@mdakit/codegen';
import { planMigration, type Dialect } from '@mdakit/gen-ddl';
import { attemptAsync, checkModel, fail, Failure, unwrap, type Report, type Result } from '@mdakit/model';
import { historiesOf, type History } from '../migrations/histories';
import {
  destructiveStep,
  lossAhead,
  migrationLost,
  nameMissing,
  noTables,
  productChanged,
  snapshotLost,
} from '../migrations/messages';
import { snapshotPath, writeSnapshot } from '../migrations/snapshots';
import type { Project } from '../open-project';
import { ProjectState } from '../project/project-state';
import { inProject } from '../project/session';

export interface MigrateRequest {
  /** Becomes part of the file's name. Needed unless `baseline` is set. */
  readonly name?: string;
  readonly allowDestructive?: boolean;
  /** Writes no migration, and records that those which exist give the tables as they are now. */
  readonly baseline?: boolean;
  /** Writes nothing. Steps that can lose data are then warnings. */
  readonly dryRun?: boolean;
}

export interface MigrateOutcome {
  /** One for each schema that has changed. */
  readonly migrations: readonly {
    readonly path: string;
    readonly script: string;
    /** The steps that can lose data. */
    readonly losses: readonly string[];
  }[];
  readonly written: boolean;
}

/** A migration may have been given a higher number, as after a merge. */
function isPresent(last: string, migrations: History['migrations']): boolean {
  const [, number = '0', title = last] = /\/V(\d+)[\d._]*?(__[^/]*)$/.exec(last) ?? [];
  return migrations.some(({ path, version }) => path.endsWith(title) && parseInt(version) >= Number(number));
}

/** The next migration of one schema, if it has changed. An empty folder starts from nothing. */
function nextMigration(
  { schema, snapshot, folder, migrations }: History,
  name: string,
  dialects: readonly Dialect[],
  report: Report,
): MigrateOutcome['migrations'] {
  const latest = migrations.at(-1);
  if (latest && !snapshot) fail(snapshotLost(undefined, { file: folder }));
  const before = latest || snapshot?.last === undefined ? snapshot : undefined;
  if (before && before.dialect !== schema.dialect)
    fail(productChanged({ from: before.dialect, to: schema.dialect }, { file: folder }));
  if (before?.last !== undefined && !isPresent(before.last, migrations))
    fail(migrationLost(undefined, { file: before.last }));
  const { script, losses } = unwrap(planMigration(before, schema, dialects), report);
  const version = BigInt(latest?.version.split('.')[0] ?? 0) + 1n;
  return script === '' ? [] : [{ path: `${folder}/V${version}__${name}.sql`, script, losses }];
}

/** Writes the SQL that takes a database from the last migration to the tables in the project's results. */
export function migrate(project: Project, request: MigrateRequest): Promise<Result<MigrateOutcome>> {
  const { allowDestructive = false, baseline = false, dryRun = false } = request;
  const name = withinBytes((request.name ?? '').match(/[\p{L}\p{M}\p{N}]+/gu)?.join('_') ?? '', 120);
  return attemptAsync((outer) => {
    if (name === '' && !baseline) fail(nameMissing());
    return inProject(project, { readOnly: dryRun }, outer, async (files, report) => {
      const { model } = await ProjectState.load(files, report);
      const errors = checkModel(model).filter(({ severity }) => severity === 'error');
      if (errors.length > 0) throw new Failure(errors);
      const histories = historiesOf(model, project.registry, files, report);
      if (histories.length === 0) fail(noTables());
      const migrations = histories.flatMap((history) => {
        const { snapshot, folder, schema } = history;
        const next = baseline ? [] : nextMigration(history, name, project.registry.dialects, report);
        for (const { path, script, losses } of next) {
          for (const loss of losses)
            report((allowDestructive || dryRun ? lossAhead : destructiveStep)({ loss }, { file: path }));
          files.write(path, script);
        }
        if (snapshot && snapshot.name !== history.name) files.remove(snapshotPath(snapshot.name));
        const last = baseline ? history.migrations.at(-1)?.path : (next[0]?.path ?? snapshot?.last);
        writeSnapshot(files, { name: history.name, folder, last, ...schema });
        return next;
      });
      return { migrations, written: !dryRun };
    });
  });
}
