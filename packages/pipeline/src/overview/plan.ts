import { attempt, type Result } from '@mdakit/model';
import { findTransformation, optionsUsedBy, productName, type OptionRule, type Step } from '@mdakit/stages';
import type { Project } from '../open-project';
import { planSteps, type PlannedStep } from '../transform/plan-steps';

/** A step of the config, with its transformation's own name however the config spells it. */
export interface Plan {
  readonly name: string;
  readonly as?: string;
  readonly target?: string;
  readonly output?: string;
  readonly options: Readonly<Record<string, string>>;
  readonly chain: readonly Plan[];
}

const planned = ({ transformation, selector, chain, ...rest }: PlannedStep): Plan => ({
  ...rest,
  name: transformation.name,
  chain: chain.map(planned),
});

export function planOf({ registry }: Project, steps: readonly Step[]): Result<Plan[]> {
  return attempt(() => planSteps(registry, steps).map(planned));
}

/** The choice of database product, for a transformation whose templates ask for one. */
export function databaseOption({ registry }: Project, transformation: string): OptionRule | undefined {
  if (!('db' in optionsUsedBy(findTransformation(registry, transformation), { db: '' }))) return undefined;
  const values = new Set(registry.typeTables.filter(({ database }) => database).map(({ name }) => name));
  return { default: productName(registry), values: [...values], description: 'The database product' };
}
