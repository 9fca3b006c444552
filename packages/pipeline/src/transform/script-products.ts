/** SQL and DBML are read and transformed for the same product, unless the file or the user says otherwise. */
import { indexOf, isTable, tagValue, type Model } from '@mdakit/model';
import { optionsUsedBy } from '@mdakit/stages';
import type { SourceSettings } from '../sources/read-source';
import { allSteps, type PlannedStep } from './plan-steps';

/** With the `db` of its steps, which may be remembered from an earlier run. */
export function withProductOfSteps(source: SourceSettings, steps: readonly PlannedStep[]): SourceSettings {
  return {
    ...source,
    db:
      source.db ??
      allSteps(steps)
        .map(({ options }) => options['db'])
        .find(Boolean),
  };
}

export function withProductOfScript(step: PlannedStep, model: Model): PlannedStep {
  if (step.options['db'] !== undefined || !model.idsFromNames) return step;
  const db = indexOf(model).elements.find((element) => isTable(element) && tagValue(element, 'exact'))?.language;
  return db ? { ...step, options: { ...optionsUsedBy(step.transformation, { db }), ...step.options } } : step;
}
