/** What a command asks the pipeline to do. */
import type { RunRecord } from '@mdakit/store';
import type { Outcome } from '../outcome';
import type { SourceRequest } from '../sources/take-sources';
import type { Ending } from './conclude';
import type { PlannedStep } from './plan-steps';
import type { Policy } from './run-chains';
import type { Conventions, Selector, Step } from '@mdakit/stages';

/** One source model and what to do with it. */
export interface Job extends SourceRequest {
  readonly steps: readonly PlannedStep[];
}

export interface RunSettings extends Policy, Ending {
  /** Also rerun whatever was earlier run on the results. */
  readonly chain?: boolean | undefined;
}

export interface RunPlan {
  readonly jobs: readonly Job[];
  readonly settings: RunSettings;
  /** Completes a step with what earlier runs remembered. */
  readonly recall: (step: PlannedStep, runs: ReadonlyMap<string, RunRecord>) => PlannedStep;
  /** Whatever `recall` depends on. */
  readonly stated: object;
}

export interface Finished {
  readonly outcome: Outcome;
  /** False when running again would give more. */
  readonly isComplete: boolean;
}

export interface TransformRequest extends Selector, RunSettings {
  /** The model file, absolute or relative to the working directory. */
  readonly model: string;
  readonly encoding?: string;
  readonly transformations: readonly Step[];
  /** @internal Where the config lists the model more than once: the position of the entry that is meant. */
  readonly entry?: number;
  /** The target package of each transformation, by its name. Remembered, as `db` and `options` are. */
  readonly targets?: Readonly<Record<string, string>>;
  /** The folder that gets each one's sources, absolute or relative to the working directory. Remembered too. */
  readonly outputs?: Readonly<Record<string, string>>;
  readonly db?: string;
  readonly conventions?: Conventions;
  readonly options?: Readonly<Record<string, string>>;
}
