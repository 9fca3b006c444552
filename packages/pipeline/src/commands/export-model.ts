import { diagramNamed, drawStored, exportSvg, printDrawing } from '@mdakit/diagrams';
import { attemptAsync, unwrap, type Model, type Result } from '@mdakit/model';
import { writeModel, type ExportFormat } from '@mdakit/model-io';
import { select, selectedPart, type Selector } from '@mdakit/stages';
import { withDiagramsOf } from '../layouts/with-diagrams';
import type { Project } from '../open-project';
import { modelOf, type ModelRequest } from './load-model';

export interface ExportRequest extends ModelRequest, Selector {
  readonly format: ExportFormat;
}

export interface PictureRequest extends ModelRequest, Selector {
  /** The name of a stored diagram. Without one, the whole selection is laid out automatically. */
  readonly diagram?: string | undefined;
}

/** The whole model, unless the selector names a part of it. */
function partOf(model: Model, selector: Selector): Model {
  const { packages = [], elements = [], exclude = [], children = true } = selector;
  if (packages.length + elements.length + exclude.length === 0 && children) return model;
  return withDiagramsOf(selectedPart(select(model, selector)), model.diagrams ? [model] : []);
}

/** A source model, or the project's results, as the text of a file. */
export function exportModel(project: Project, request: ExportRequest): Promise<Result<string>> {
  return attemptAsync(async (report) => {
    const model = await modelOf(project, request, request.format === 'xmi', report);
    return unwrap(await writeModel(partOf(model, request), request.format), report);
  });
}

/** The same as SVG. A selection says among which diagrams to look for the name. */
export function exportPicture(project: Project, request: PictureRequest): Promise<Result<string>> {
  return attemptAsync(async (report) => {
    const model = await modelOf(project, request, request.diagram !== undefined, report);
    if (request.diagram === undefined) return exportSvg(partOf(model, request));
    const selected = new Set(partOf(model, request).diagrams?.map(({ guid }) => guid));
    const diagrams = model.diagrams?.filter(({ guid }) => selected.has(guid));
    return printDrawing(drawStored(model, diagramNamed({ ...model, diagrams }, request.diagram)));
  });
}
