import { attemptAsync, fail, type Model, type Report, type Result } from '@mdakit/model';
import { ProjectState } from '@mdakit/store';
import { readLayouts, sourcesOfResults, withResultDiagrams } from '../layouts/with-diagrams';
import { emptyProject } from '../messages';
import type { Project } from '../open-project';
import { inProject } from '../session';
import { readSource } from '../sources/read-source';

export interface ModelRequest {
  /** A model file, absolute or relative to the working directory. Without one, the project's results. */
  readonly model?: string;
  readonly encoding?: string;
}

export function loadModel(project: Project, request: ModelRequest = {}): Promise<Result<Model>> {
  return attemptAsync((report) => modelOf(project, request, false, report));
}

/** With `diagrams`, a source has those that it stores, and results have those that start from them. */
export async function modelOf(
  project: Project,
  request: ModelRequest,
  diagrams: boolean,
  report: Report,
): Promise<Model> {
  const { model: file, encoding } = request;
  if (file !== undefined) return readSource(project, { path: file, name: file, encoding, diagrams }, report);
  return inProject(project, { readOnly: true }, report, async (files, inner) => {
    const { model } = await ProjectState.load(files, report);
    if (!model.root.packages && !model.root.elements) fail(emptyProject());
    const sources = diagrams ? await readLayouts(project, sourcesOfResults(project, files), inner) : [];
    return withResultDiagrams(model, sources);
  });
}
