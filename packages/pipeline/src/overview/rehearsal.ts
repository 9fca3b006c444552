/** One step of a run, made ready but not run, so that its templates can be tried as the run would call them. */
import { attemptAsync, indexOf, type Model, type Result } from '@mdakit/model';
import { PendingFiles } from '@mdakit/project';
import {
  findTransformation,
  leaderOf,
  narrowed,
  select,
  selectElements,
  type Selection,
  type Selector,
  type StepToRun,
} from '@mdakit/stages';
import type { RunRecord } from '@mdakit/store';
import type { Project } from '../open-project';
import { allSteps, type PlannedStep } from '../transform/plan-steps';
import { ChainRunner } from '../transform/run-chains';
import { contextFor } from '../transform/run-jobs';
import { stepsInForce, type StepsRequest } from './settings';

export interface RehearsalRequest extends StepsRequest {
  /** The step to make ready. It is added to the others if they lack it. */
  readonly step: { readonly name: string; readonly as?: string | undefined };
  readonly selector?: Selector | undefined;
  /** Where the model holds results: the namespaces of those that the step runs on. */
  readonly on?: readonly string[] | undefined;
}

export interface Rehearsal {
  readonly toRun: StepToRun;
  readonly selection: Selection;
}

const quietly = (): void => undefined;

/** The step that is asked for, and the one of the same run that it follows. */
function stepsFor(
  project: Project,
  request: RehearsalRequest,
  model: Model,
  runs: ReadonlyMap<string, RunRecord>,
): { step: PlannedStep; leader?: PlannedStep | undefined } {
  const { registry } = project;
  const adding = (more: RehearsalRequest['step']) =>
    stepsFor(project, { ...request, transformations: [...request.transformations, more] }, model, runs);
  // What narrows a step on the source names nothing among results.
  const first = stepsInForce(project, request, model, runs).map((one) =>
    request.on ? { ...one, selector: undefined } : one,
  );
  const steps = allSteps(first);
  const { name } = findTransformation(registry, request.step.name);
  const step = steps.find(({ transformation, as }) => transformation.name === name && (request.step.as ?? as) === as);
  if (!step) return adding(request.step);
  const followed = leaderOf(registry, step);
  const leader = steps.find(({ transformation }) => transformation.namespace === followed?.namespace);
  if (!followed || leader || step.transformation.follows?.optional) return { step, leader };
  return adding({ name: followed.name, as: step.options['follows'] || undefined });
}

/** Nothing is written. What is wrong with the step that is followed is told only if it stops that step. */
export function rehearse(project: Project, request: RehearsalRequest, model: Model): Promise<Result<Rehearsal>> {
  return attemptAsync(async () => {
    const { on, selector = {} } = request;
    const context = await contextFor(project, new PendingFiles(project.folder), { onConflict: 'keep' }, quietly);
    const { step, leader } = stepsFor(project, request, model, context.state.runs);
    const made = on && indexOf(model).elements.filter(({ origin }) => on.includes(origin?.namespace ?? ''));
    const selection = made
      ? narrowed(
          selectElements(
            model,
            made.map(({ guid }) => guid),
          ),
          selector,
        )
      : select(model, selector);
    const chains = new ChainRunner(context);
    if (leader && !on) await chains.run({ ...leader, chain: [] }, selection);
    return chains.rehearse(step, selection);
  });
}
