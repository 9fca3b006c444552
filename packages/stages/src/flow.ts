import { attemptAsync, foldDiagnostics, unwrap, type Result } from '@mdakit/model';
import type { Stage } from './extension';

/** Stages in a row. It stops at the first that fails, and gathers and folds the diagnostics of all that ran. */
export interface Flow<Input, Output> {
  /** Adds a stage, which must take what the last one gives. */
  readonly pipe: <Next>(stage: Stage<Output, Next>) => Flow<Input, Next>;
  readonly run: (input: Input) => Promise<Result<Output>>;
}

export function flow<Input, Output>(first: Stage<Input, Output>): Flow<Input, Output> {
  return {
    run: async (input) => first(input),
    pipe: (next) =>
      flow(async (input: Input) => {
        const result = await attemptAsync(async (report) =>
          unwrap(await next(unwrap(await first(input), report)), report),
        );
        return { ...result, diagnostics: foldDiagnostics(result.diagnostics) };
      }),
  };
}
