import { attemptAsync, unwrap, type Model, type Result } from '@mdakit/model';
import { writeModel, type ExportFormat } from '@mdakit/model-io';
import { select, selectedPart, type Selector } from '@mdakit/stages';
import type { Project } from '../open-project';
import { loadModel, type ModelRequest } from './load-model';

export interface ExportRequest extends ModelRequest, Selector {
  readonly format: ExportFormat;
}

/** The whole model, unless the request selects a part of it. */
export function modelToExport(project: Project, request: ModelRequest & Selector): Promise<Result<Model>> {
  return attemptAsync(async (report) => {
    const model = unwrap(await loadModel(project, request), report);
    const { packages = [], elements = [], exclude = [], children = true } = request;
    const isWhole = packages.length + elements.length + exclude.length === 0 && children;
    return isWhole ? model : selectedPart(select(model, request));
  });
}

/** A source model, or the project's results, as the text of a file. */
export function exportModel(project: Project, request: ExportRequest): Promise<Result<string>> {
  return attemptAsync(async (report) =>
    unwrap(await writeModel(unwrap(await modelToExport(project, request), report), request.format), report),
  );
}
