import { fail } from '@mdakit/model';
import { invalidOutput, outputFolder, type Step } from '@mdakit/stages';
import type { Project } from '../open-project';
import { allSteps, planSteps, type PlannedStep } from './plan-steps';

/** Plans the steps of several models. A transformation has one output, which any of its mentions may state. */
export function planWithOutputs(
  { registry, folder }: Project,
  stepsOfModels: readonly (readonly Step[])[],
): PlannedStep[][] {
  const plans = stepsOfModels.map((steps) => planSteps(registry, steps));
  const outputs = new Map<string, string>();
  for (const { transformation, output } of allSteps(plans.flat())) {
    if (output === undefined) continue;
    const [path, other] = [outputFolder(folder, output), outputs.get(transformation.namespace)];
    const cause = `${transformation.name} has the output "${other}" too; "as" makes two uses of it`;
    if (other !== undefined && other !== path) fail(invalidOutput({ output, cause }));
    outputs.set(transformation.namespace, path);
  }
  const placed = (step: PlannedStep): PlannedStep => ({
    ...step,
    output: outputs.get(step.transformation.namespace),
    chain: step.chain.map(placed),
  });
  return plans.map((steps) => steps.map(placed));
}
