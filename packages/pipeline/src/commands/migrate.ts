import { posix } from 'node:path';
import { withinBytes } from '@mdakit/codegen';
import {
  destructiveStep,
  extendHistory,
  filledBy,
  historiesOf,
  lossAhead,
  migrationNeeded,
  nameMissing,
  noTables,
  recordBaseline,
  resultsStale,
  wrongFill,
} from '@mdakit/migrations';
import { attemptAsync, checkModel, fail, Failure, type Model, type Report, type Result } from '@mdakit/model';
import { PendingFiles } from '@mdakit/project';
import { ProjectState } from '@mdakit/store';
import { equal } from '@mdakit/synchronizer';
import { schemasOf } from '../migrations/result-schemas';
import { resultsAfterRerun } from '../migrations/stale-results';
import type { Project } from '../open-project';
import { inProject } from '../session';

export interface MigrateRequest {
  /** Becomes part of the file's name. Needed unless `baseline` or `check` is set. */
  readonly name?: string;
  readonly allowDestructive?: boolean;
  /** By `Class.member` or `table.column`: an expression over the members or columns that its table had. */
  readonly fill?: Readonly<Record<string, string>>;
  /** Statements that run once the new tables and columns are there, and before the old ones go. */
  readonly sql?: string;
  /** The zone of the times that gain or lose one. By default UTC. */
  readonly timeZone?: string;
  /** Writes no migration, and records that those which exist give the tables as they are now. */
  readonly baseline?: boolean;
  /** Writes nothing. Steps that can lose data are then warnings. */
  readonly dryRun?: boolean;
  /** Writes nothing, and fails when a migration is missing, the results are stale or the history is unsound. */
  readonly check?: boolean;
  /** @internal In a dry run: for the tables that transforming again would give, in place of refusing stale ones. */
  readonly ahead?: boolean;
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

/** A check holds all results against the config. For a migration only the tables count. */
async function refuseStale(project: Project, model: Model, isCheck: boolean, report: Report): Promise<void> {
  const fresh = await resultsAfterRerun(project, model, isCheck);
  if (equal(fresh, model)) return;
  const tablesOf = (one: Model): unknown => [...schemasOf(one, project.registry, report)];
  if (isCheck || !equal(tablesOf(fresh), tablesOf(model))) fail(resultsStale());
}

/** Writes the SQL that takes a database from the last migration to the tables in the project's results. */
export function migrate(project: Project, request: MigrateRequest): Promise<Result<MigrateOutcome>> {
  const { allowDestructive = false, baseline = false, check = false } = request;
  const readOnly = check || request.dryRun === true;
  const name = withinBytes((request.name ?? '').match(/[\p{L}\p{M}\p{N}]+/gu)?.join('_') ?? '', 120);
  return attemptAsync((outer) => {
    if (name === '' && !baseline && !check) fail(nameMissing());
    return inProject(project, { readOnly }, outer, async (files, report) => {
      // Through files of its own, so that a conflict in models/ is left for a run to settle.
      const { model: stored } = await ProjectState.load(new PendingFiles(project.folder), report);
      const isAhead = request.dryRun === true && request.ahead === true;
      const model = isAhead ? await resultsAfterRerun(project, stored, false) : stored;
      const errors = checkModel(model).filter(({ severity }) => severity === 'error');
      if (errors.length > 0) throw new Failure(errors);
      if (!baseline && !isAhead) await refuseStale(project, model, check, report);
      const histories = historiesOf(schemasOf(model, project.registry, report), files, report);
      if (histories.length === 0) fail(noTables());

      const tables = histories.flatMap(({ schema }) => schema.tables);
      for (const target of Object.keys(request.fill ?? {}))
        if (!filledBy(tables, target)) fail(wrongFill({ target, cause: 'no table of that name has such a column' }));
      const writing = { files, dialects: project.registry.dialects, report, given: request };
      if (baseline) for (const history of histories) recordBaseline(history, writing);
      const migrations = baseline ? [] : histories.flatMap((history) => extendHistory(history, name, writing));
      for (const { path, losses } of migrations) {
        if (check) report(migrationNeeded(undefined, { file: posix.dirname(path) }));
        const message = allowDestructive || readOnly ? lossAhead : destructiveStep;
        for (const loss of losses) report(message({ loss }, { file: check ? posix.dirname(path) : path }));
      }
      return { migrations, written: !readOnly };
    });
  });
}
