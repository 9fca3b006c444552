import { attemptAsync, fail, type Model, type Result } from '@mdakit/model';
import { ProjectState } from '@mdakit/store';
import { emptyProject } from '../messages';
import type { Project } from '../open-project';
import { inProject } from '../session';
import { readSource } from '../sources/read-source';

export interface ModelRequest {
  /** A model file, absolute or relative to the working directory. Without one, the project's results. */
  readonly model?: string;
  readonly encoding?: string;
}

export function loadModel(project: Project, { model: file, encoding }: ModelRequest = {}): Promise<Result<Model>> {
  return attemptAsync(async (report) => {
    if (file !== undefined) return readSource(project, { path: file, name: file, encoding }, report);
    const { model } = await inProject(project, { readOnly: true }, report, (files) => ProjectState.load(files, report));
    return model.root.packages || model.root.elements ? model : fail(emptyProject());
  });
}
