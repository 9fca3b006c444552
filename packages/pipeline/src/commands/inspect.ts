import { attemptAsync, checkModel, countModel, type Counts, type Result } from '@mdakit/model';
import type { Project } from '../open-project';
import { modelOf, type ModelRequest } from './load-model';

export interface Inspection {
  readonly counts: Counts;
  /** How many stored diagrams were read, where there are some. */
  readonly diagrams?: number;
  /** What the reader saw and left out, by kind. */
  readonly omitted: Readonly<Record<string, number>>;
}

/** Counts a model's parts. Its problems are the result's diagnostics. */
export function inspect(project: Project, request: ModelRequest = {}): Promise<Result<Inspection>> {
  return attemptAsync(async (report) => {
    const model = await modelOf(project, request, request.model !== undefined, report);
    // What would stop a transformation does not stop counting.
    for (const problem of checkModel(model)) report({ ...problem, severity: 'warning' });
    return {
      counts: countModel(model),
      omitted: model.omitted ?? {},
      ...(model.diagrams && { diagrams: model.diagrams.length }),
    };
  });
}
