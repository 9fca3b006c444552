/** The settings that `transform` would run some steps with. */
import { attemptAsync, type Model, type Result } from '@mdakit/model';
import { PendingFiles } from '@mdakit/project';
import { leaderOf, optionsInForce, type OptionRule, type Selector } from '@mdakit/stages';
import { readAdoptions, readRuns, type RunRecord } from '@mdakit/store';
import { planTransform } from '../commands/transform';
import type { Project } from '../open-project';
import { allSteps, type PlannedStep } from '../transform/plan-steps';
import type { TransformRequest } from '../transform/requests';
import { adoptedOptionsFor, stepInForce } from '../transform/steps-in-force';
import { databaseOption } from './plan';

export type StepsRequest = Pick<TransformRequest, 'model' | 'entry' | 'transformations'>;

export interface OptionInForce extends Pick<OptionRule, 'values' | 'description'> {
  readonly name: string;
  readonly value: string;
  /** The step that it is taken from. Stating it has no effect. */
  readonly takenFrom?: string;
  /** The steps that follow this one, and need at least this value. */
  readonly neededBy: readonly string[];
}

export interface SettingsInForce {
  readonly name: string;
  readonly as?: string;
  readonly target?: string;
  readonly output?: string;
  /** How the config narrows this step alone. */
  readonly selector?: Selector;
  readonly options: readonly OptionInForce[];
  readonly chain: readonly SettingsInForce[];
}

export function stepsInForce(
  project: Project,
  request: StepsRequest,
  model: Model,
  runs: ReadonlyMap<string, RunRecord>,
): PlannedStep[] {
  const { jobs, recall } = planTransform(project, request, () => undefined);
  const steps = jobs.flatMap((job) => job.steps).map((step) => recall(step, runs));
  return steps.map((step) => stepInForce(project.registry, step, steps, model));
}

const labelOf = ({ as, transformation }: Pick<PlannedStep, 'as' | 'transformation'>): string =>
  as ?? transformation.name;

export function settingsInForce(
  project: Project,
  request: StepsRequest,
  model: Model,
): Promise<Result<SettingsInForce[]>> {
  return attemptAsync(async () => {
    const { registry } = project;
    const files = new PendingFiles(project.folder);
    const [runs, adoptions] = [readRuns(files), readAdoptions(files)];
    const steps = stepsInForce(project, request, model, runs);
    const statedFor = (step: PlannedStep) => ({
      ...adoptedOptionsFor(step, adoptions.get(step.transformation.namespace)?.options ?? {}),
      ...step.options,
    });

    /** As it will run first, or else as it last ran. */
    function leaderFor(step: PlannedStep) {
      const transformation = leaderOf(registry, step);
      if (!transformation) return undefined;
      const planned = allSteps(steps).find((one) => one.transformation.namespace === transformation.namespace);
      const run = runs.get(transformation.namespace);
      if (!planned && !run && step.transformation.follows?.optional) return undefined;
      const options = planned ? statedFor(planned) : (run?.options ?? {});
      return { transformation, as: (planned ?? run)?.as, options, results: model };
    }

    function settingsOf(step: PlannedStep): SettingsInForce {
      const { transformation, as, target, output, selector, chain } = step;
      const leader = leaderFor(step);
      const values = optionsInForce(registry, { transformation, options: statedFor(step), leader }, model);
      const followers = steps.filter((other) => leaderOf(registry, other)?.namespace === transformation.namespace);
      const db = databaseOption(project, transformation.name);
      const options = Object.entries({ ...(db && { db }), ...transformation.options }).map(([name, rule]) => ({
        name,
        value: values[name] ?? '',
        values: rule.values,
        description: rule.description,
        takenFrom: leader && transformation.follows?.takes?.includes(name) ? labelOf(leader) : undefined,
        neededBy: followers.filter((other) => other.transformation.follows?.needs?.[name]).map(labelOf),
      }));
      return { name: transformation.name, as, target, output, selector, options, chain: chain.map(settingsOf) };
    }
    return steps.map(settingsOf);
  });
}
