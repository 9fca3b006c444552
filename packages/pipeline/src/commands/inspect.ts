import { attemptAsync, checkModel, countModel, unwrap, type Counts, type Result } from '@mdakit/model';
import type { Project } from '../open-project';
import { loadModel, type ModelRequest } from './load-model';

export interface Inspection {
  readonly counts: Counts;
  /** What the reader saw and left out, by kind. */
  readonly omitted: Readonly<Record<string, number>>;
}

/** Counts a model's parts. Its problems are the result's diagnostics. */
export function inspect(project: Project, request: ModelRequest = {}): Promise<Result<Inspection>> {
  return attemptAsync(async (report) => {
    const model = unwrap(await loadModel(project, request), report);
    // What would stop a transformation does not stop counting.
    for (const problem of checkModel(model)) report({ ...problem, severity: 'warning' });
    return { counts: countModel(model), omitted: model.omitted ?? {} };
  });
}
