import { resolve } from 'node:path';
import { checkHistories } from '@mdakit/migrations';
import { attemptAsync, fail, type Result } from '@mdakit/model';
import { optionsUsedBy, sharedOptions, type Options } from '@mdakit/stages';
import type { RunRecord } from '@mdakit/store';
import { noConfig, outOfDate } from '../messages';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import { forgetRequests } from '../transform/last-requests';
import type { PlannedStep } from '../transform/plan-steps';
import { runJobs } from '../transform/run-jobs';
import type { RunPlan, RunSettings } from '../transform/requests';
import { planWithOutputs } from '../transform/step-outputs';

export interface RunRequest extends Omit<RunSettings, 'generate'> {
  /** Write nothing, and fail when a run would change a file, or could not. */
  readonly check?: boolean;
}

/** The config states every option, but a target that a command once named stays. */
function asConfigured(step: PlannedStep, runs: ReadonlyMap<string, RunRecord>, shared: Options): PlannedStep {
  return {
    ...step,
    target: step.target ?? runs.get(step.transformation.namespace)?.target,
    options: { ...optionsUsedBy(step.transformation, shared), ...step.options },
    chain: step.chain.map((next) => asConfigured(next, runs, shared)),
  };
}

/** @internal */
export function planRun(project: Project, settings: RunSettings): RunPlan {
  const { config, folder } = project;
  if (!config.models?.length) fail(noConfig());
  const plans = planWithOutputs(
    project,
    config.models.map(({ transformations }) => transformations),
  );
  const jobs = config.models.map(({ file, encoding, transformations, ...selector }, position) => ({
    source: { path: resolve(folder, file), name: file, encoding },
    selector,
    steps: plans[position] ?? [],
  }));
  return { jobs, settings, recall: (step, runs) => asConfigured(step, runs, sharedOptions(config)), stated: {} };
}

/** Does what the project's config says. */
export function run(project: Project, { check, ...settings }: RunRequest = {}): Promise<Result<Outcome>> {
  return attemptAsync(async (report) => {
    const all = { ...settings, generate: project.config.generate !== false, dryRun: check || settings.dryRun };
    const outcome = await runJobs(project, planRun(project, all), report, forgetRequests);
    if (!check) return outcome;
    checkHistories(project.folder, project.registry.dialects, report);
    const paths = outcome.files.filter(({ action }) => action !== 'kept').map(({ path }) => path);
    return paths.length > 0 ? fail(outOfDate({ paths })) : outcome;
  });
}
