/** What a step is run with, beside what it states. A run and the studio both ask here. */
import type { Model } from '@mdakit/model';
import type { Options, Registry } from '@mdakit/stages';
import { servingFollowers } from './followers';
import type { PlannedStep } from './plan-steps';
import { withProductOfScript } from './script-products';

/** `steps` are all of the run. They and the step have been completed with what earlier runs remembered. */
export function stepInForce(
  registry: Registry,
  step: PlannedStep,
  steps: readonly PlannedStep[],
  model: Model,
): PlannedStep {
  return servingFollowers(registry, withProductOfScript(step, model), steps);
}

/** Those of an adoption's options that a step does not reset. */
export const adoptedOptionsFor = (step: PlannedStep, known: Options): Options =>
  Object.fromEntries(Object.entries(known).filter(([name]) => step.options[name] !== ''));
