import type { Report } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { ProjectState } from '@mdakit/store';
import { unlessUnchanged } from '../incremental/last-run';
import { RecordedSteps } from '../incremental/recorded-steps';
import { completeStarts } from '../migrations/format-1-starts';
import type { Project } from '../open-project';
import type { Outcome } from '../outcome';
import { inProject } from '../session';
import { runsOf } from '../sources/joint-runs';
import { takeSources } from '../sources/take-sources';
import { conclude } from './conclude';
import { followersLast } from './followers';
import type { PlannedStep } from './plan-steps';
import type { Finished, RunPlan } from './requests';
import { ChainRunner, type Policy, type RunContext } from './run-chains';
import { withProductOfSteps } from './script-products';
import { stepInForce } from './steps-in-force';

/** The whole flow: read, transform and chain, generate, store. Its writes wait in `files`. With the `setupOf` the project, it uses and leaves increments. */
export async function runPipeline(
  project: Project,
  files: PendingFiles,
  plan: RunPlan,
  report: Report,
  setup?: string,
): Promise<Finished> {
  const recordedSteps = setup === undefined ? undefined : new RecordedSteps(files, setup, project);
  const context = { ...(await contextFor(project, files, plan.settings, report)), recordedSteps };
  const chains = await transformSources(plan, context);
  const isComplete = chains.reportGaps();
  return { outcome: await conclude(chains.outcomes, chains.emitted, plan.settings, context), isComplete };
}

export async function transformSources({ jobs, settings, recall }: RunPlan, context: RunContext): Promise<ChainRunner> {
  const recalled = (step: PlannedStep): PlannedStep => recall(step, context.state.runs);
  const sources = jobs.map((job) => ({ ...job, source: withProductOfSteps(job.source, job.steps.map(recalled)) }));
  const taken = await takeSources(sources, context);
  const illustrated = taken.flatMap(({ source, selection }) => (selection.model.omitted?.['diagrams'] ? source : []));
  const chains = new ChainRunner(context, illustrated);
  const runs = followersLast(runsOf(taken));
  const steps = runs.map(({ step }) => recalled(step));
  for (const { step, selection } of runs)
    await chains.run(stepInForce(context.project.registry, recalled(step), steps, selection.model), selection);
  if (settings.chain) await chains.rerunDependents();
  return chains;
}

export async function contextFor(
  project: Project,
  files: PendingFiles,
  policy: Policy,
  report: Report,
): Promise<RunContext> {
  const { onConflict = project.config.onConflict, prune, keepIntermediary } = policy;
  const state = await ProjectState.load(files, report);
  if (state.isFormat1) completeStarts(files, state.model, project.registry);
  return { project, files, state, report, onConflict, prune, keepIntermediary };
}

/** Runs the pipeline in a project folder, and commits all that it wrote or nothing. `note` may add to that. */
export function runJobs(
  project: Project,
  plan: RunPlan,
  outer: Report,
  note: (files: PendingFiles) => void,
): Promise<Outcome> {
  return inProject(project, { readOnly: plan.settings.dryRun === true }, outer, (files, report) => {
    note(files);
    return unlessUnchanged(runPipeline, project, files, plan, report);
  });
}
