/** Whether the results in models/ still follow from their sources. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { attemptAsync, Failure, indexOf, isTable, type Model } from '@mdakit/model';
import { PendingFiles } from '@mdakit/project';
import { readRuns, type RunRecord } from '@mdakit/store';
import { planRun } from '../commands/run';
import { planTransform } from '../commands/transform';
import type { Project } from '../open-project';
import { readLastRequests, type LastRequests } from '../transform/last-requests';
import { contextFor, transformSources } from '../transform/run-jobs';
import type { RunPlan } from '../transform/requests';

const quietly = (): void => undefined;

/** How the tables were last made: by the commands that this machine remembers, or else by the config. */
function plansFor(project: Project, stored: Model, files: PendingFiles, preferConfig: boolean): RunPlan[] {
  const configured = project.config.models?.length ? [planRun(project, {})] : [];
  const namespaces = new Set(indexOf(stored).elements.flatMap((one) => (isTable(one) && one.origin?.namespace) || []));
  const requests = Object.entries(readLastRequests(files)).filter(([namespace]) => namespaces.has(namespace));
  if (requests.length === 0 || (preferConfig && configured.length > 0)) return configured;
  return repeated(
    project,
    requests.map(([, request]) => request),
  );
}

function repeated(project: Project, requests: readonly LastRequests[string][]): RunPlan[] {
  return requests.flatMap((request) => {
    const model = resolve(project.folder, request?.model ?? '');
    return request && existsSync(model) ? planTransform(project, { ...request, model }, quietly) : [];
  });
}

/** The results as transforming again would leave them. Nothing is written. */
export async function resultsAfterRerun(project: Project, stored: Model, preferConfig: boolean): Promise<Model> {
  return (await resultsAfter(project, stored, (files) => plansFor(project, stored, files, preferConfig))).model;
}

/** The same for all results: the config is run, and then each command that has been given since its last run. */
export function resultsAfterFullRerun(project: Project, stored: Model): Promise<{ model: Model; runs: RunRecord[] }> {
  return resultsAfter(project, stored, (files) => {
    const requests = new Map(Object.values(readLastRequests(files)).map((one) => [JSON.stringify(one), one]));
    return [
      ...(project.config.models?.length ? [planRun(project, {})] : []),
      ...repeated(project, [...requests.values()]),
    ];
  });
}

async function resultsAfter(
  project: Project,
  stored: Model,
  plansIn: (files: PendingFiles) => RunPlan[],
): Promise<{ model: Model; runs: RunRecord[] }> {
  const files = new PendingFiles(project.folder);
  const result = await attemptAsync(async (report) => {
    const plans = plansIn(files);
    if (plans.length === 0) return { model: stored, runs: [...readRuns(files).values()] };
    const context = await contextFor(project, files, { onConflict: 'keep' }, report);
    for (const plan of plans) await transformSources(plan, context);
    return { model: context.state.model, runs: [...context.state.runs.values()] };
  });
  if (result.ok) return result.value;
  throw new Failure(result.diagnostics.filter(({ severity }) => severity === 'error'));
}
