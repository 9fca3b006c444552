import { attemptAsync, foldDiagnostics, unwrap, type Provenance, type Result } from '@mdakit/model';
import type { Stage } from './extension';

/** Stages in a row. It stops at the first that fails, and gathers and folds the diagnostics of all that ran. */
export interface Flow<Input, Output> {
  /** Adds a stage, which must take what the last one gives. */
  readonly pipe: <Next>(stage: Stage<Output, Next>) => Flow<Input, Next>;
  readonly run: (input: Input) => Promise<Result<Output>>;
}

const isIntermediary = (value: unknown): value is { readonly provenance?: Provenance | null } =>
  typeof value === 'object' && value !== null && ('blocks' in value || 'text' in value);

/** A stage that turns intermediary text or blocks into other text or blocks need not hand their provenance on. */
function withProvenanceKept<Input, Output>(stage: Stage<Input, Output>): Stage<Input, Output> {
  return async (input) => {
    const [result, provenance] = [await stage(input), isIntermediary(input) ? input.provenance : undefined];
    const isLacking = result.ok && isIntermediary(result.value) && result.value.provenance === undefined;
    return isLacking && provenance !== undefined ? { ...result, value: { ...result.value, provenance } } : result;
  };
}

/** `handingOn` is `run` with what a next stage needs beside the last one's value. */
function flowOf<Input, Output>(run: Stage<Input, Output>, handingOn: Stage<Input, Output>): Flow<Input, Output> {
  const then =
    <Next>(next: Stage<Output, Next>): Stage<Input, Next> =>
    async (input) => {
      const result = await attemptAsync(async (report) =>
        unwrap(await next(unwrap(await handingOn(input), report)), report),
      );
      return { ...result, diagnostics: foldDiagnostics(result.diagnostics) };
    };
  return { run: async (input) => run(input), pipe: (next) => flowOf(then(next), then(withProvenanceKept(next))) };
}

export function flow<Input, Output>(first: Stage<Input, Output>): Flow<Input, Output> {
  return flowOf(first, withProvenanceKept(first));
}
