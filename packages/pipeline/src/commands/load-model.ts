import { resolve } from 'node:path';
import { attemptAsync, fail, type Model, type Report, type Result } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import { ProjectState } from '@mdakit/store';
import { readLayouts, withResultDiagrams } from '../layouts/with-diagrams';
import { emptyProject } from '../messages';
import type { Project } from '../open-project';
import { inProject } from '../session';
import { configuredSources, readSource, type SourceSettings } from '../sources/read-source';
import { readLastRequests } from '../transform/last-requests';

export interface ModelRequest {
  /** A model file, absolute or relative to the working directory. Without one, the project's results. */
  readonly model?: string;
  readonly encoding?: string;
}

export function loadModel(project: Project, request: ModelRequest = {}): Promise<Result<Model>> {
  return attemptAsync((report) => modelOf(project, request, false, report));
}

/** Where a project's results came from: the config's models, and those that `mda transform` was last given here. */
function sourcesOfResults(project: Project, files: PendingFiles): SourceSettings[] {
  const named = Object.values(readLastRequests(files)).flatMap((request) =>
    request ? { path: resolve(project.folder, request.model), name: request.model, encoding: request.encoding } : [],
  );
  return [...new Map([...named, ...configuredSources(project)].map((source) => [source.path, source])).values()];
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
