/** Runs the transformations that follow another after that one, and has it give them what they need. */
import { fail } from '@mdakit/model';
import { leaderOf, unmetNeeds, withOptions, type Leader, type Registry } from '@mdakit/stages';
import type { ProjectState, RunRecord } from '@mdakit/store';
import { leaderMissing } from '../messages';
import type { PlannedStep } from './plan-steps';

export function followersLast<Run extends { readonly step: PlannedStep }>(runs: readonly Run[]): Run[] {
  const rank = ({ step }: Run): number => Number(step.transformation.follows !== undefined);
  return runs.toSorted((left, right) => rank(left) - rank(right));
}

/** A step with the options that its followers among some steps need. */
export function servingFollowers(registry: Registry, step: PlannedStep, steps: readonly PlannedStep[]): PlannedStep {
  return steps
    .filter((other) => leaderOf(registry, other)?.namespace === step.transformation.namespace)
    .reduce(
      (leader, { transformation }) => ({
        ...leader,
        options: withOptions(leader.options, unmetNeeds(registry, transformation, leader)),
      }),
      step,
    );
}

/** What a step follows, as that was last run. `fruitless` has the runs that have just given nothing, and are not stored. */
export function storedLeaderOf(
  registry: Registry,
  step: PlannedStep,
  state: ProjectState,
  fruitless: ReadonlyMap<string, RunRecord>,
): Leader | undefined {
  const transformation = leaderOf(registry, step);
  if (!transformation) return undefined;
  const run = state.runs.get(transformation.namespace) ?? fruitless.get(transformation.namespace);
  const leader = { transformation, options: run?.options ?? {}, results: state.model };
  if (run && Object.keys(unmetNeeds(registry, step.transformation, leader)).length === 0) return leader;
  if (step.transformation.follows?.optional) return undefined;
  const names = { name: step.transformation.name, leader: transformation.name };
  return fail(leaderMissing({ ...names, as: step.options['follows'], hasRun: run !== undefined }));
}
