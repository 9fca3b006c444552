/** What follows from the project as it is now, and takes a run in memory to find out. */
import { isDeepStrictEqual } from 'node:util';
import {
  attemptAsync,
  fail,
  indexOf,
  unwrap,
  type Diagnostic,
  type Guid,
  type Model,
  type Report,
} from '@mdakit/model';
import {
  classRulesOf,
  holdersOf,
  migrate,
  placesOfRules,
  resultsAfterFullRerun,
  type MigrateRequest,
} from '@mdakit/pipeline';
import * as z from 'zod';
import { previewOutdated, selectionGone } from '../messages';
import { locate, selection } from './browsing';
import { call, quietly } from './call';
import type { Workspace } from './workspace';

/** The class in a source that a selection is, lies in, or was made from. */
async function sourceClassOf(workspace: Workspace, id: string, guid: Guid): Promise<{ model: Model; guid: Guid }> {
  const model = await workspace.joined(id);
  const { holder } = locate(model, guid) ?? fail(selectionGone());
  const source = id === '' ? holder.origin?.source : undefined;
  if (source === undefined) return { model, guid: holder.guid };
  const [home] = [...(await workspace.models())].find(([, other]) => indexOf(other).element(source)) ?? [];
  return home === undefined ? { model, guid: holder.guid } : sourceClassOf(workspace, home, source);
}

/** The rules of a class, each with what the targets make of it when the project is run. */
export const rules = call(selection, async (request, workspace) => {
  const project = await workspace.project(quietly);
  const { model, guid } = await sourceClassOf(workspace, request.model, request.guid);
  const stated = classRulesOf(project, model, guid, quietly);
  const { documented } = stated;
  if (stated.rules.length === 0) return { of: request.guid, rules: [], documented, isAhead: false };
  const stored = await workspace.results(quietly);
  // While a run would fail, the stored results are what is in force.
  const fresh = await workspace
    .derived('rerun', '', quietly, (opened) => attemptAsync(() => resultsAfterFullRerun(opened, stored.model)))
    .catch(() => stored);
  const places = unwrap(await placesOfRules(project, fresh.model, fresh.runs, stated.rules), quietly);
  return {
    of: request.guid,
    documented,
    /** The stored results are not yet as told. */
    isAhead: !isDeepStrictEqual(holdersOf(fresh.model, stated.rules), holdersOf(stored.model, stated.rules)),
    rules: stated.rules.map(({ name, text, owner }, at) => ({
      name,
      text,
      from: owner.guid === guid ? undefined : owner.name,
      places: (places[at] ?? []).map((place) => ({
        ...place,
        isStored: locate(stored.model, place.guid) !== undefined,
      })),
    })),
  };
});

const migration = z.object({
  name: z.string(),
  fill: z.record(z.string(), z.string()).optional(),
  sql: z.string().optional(),
  timeZone: z.string().optional(),
});

/** With stale results, the migration that will be next once they are transformed again. */
async function dryRun(workspace: Workspace, request: MigrateRequest, report: Report) {
  const project = await workspace.project(quietly);
  const present = await migrate(project, { ...request, dryRun: true });
  const isAhead = present.diagnostics.some(({ code }: Diagnostic) => code === 'results-stale');
  const { migrations } = unwrap(
    isAhead ? await migrate(project, { ...request, dryRun: true, ahead: true }) : present,
    report,
  );
  return { migrations, isAhead };
}

export const nextMigration = call(migration, (request, workspace, report) => dryRun(workspace, request, report));

/** `seen` has the scripts as they were shown. */
export const writeMigration = call(
  migration.extend({ allowDestructive: z.boolean(), seen: z.array(z.string()) }),
  async ({ seen, ...request }, workspace, report) => {
    const { migrations } = await dryRun(workspace, request, quietly);
    if (
      !isDeepStrictEqual(
        migrations.map(({ script }) => script),
        seen,
      )
    )
      fail(previewOutdated());
    const written = unwrap(await migrate(await workspace.project(quietly), request), report);
    return written.migrations.map(({ path }) => path);
  },
);
