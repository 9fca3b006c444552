import { drawStored, resultDiagrams, type Drawing } from '@mdakit/diagrams';
import { fail, type Guid, type Model, type StoredDiagram } from '@mdakit/model';
import type { Mark } from '@mdakit/pipeline';
import { selectionGone } from '../messages';
import type { ModelId, Workspace } from './workspace';

export interface DiagramEntry {
  readonly guid: Guid;
  readonly name: string;
  /** A package or element of the model, or its root. */
  readonly owner: Guid;
}

export interface TitledDrawing extends Drawing {
  readonly key: string;
  readonly title: string;
  readonly note: string | undefined;
  readonly marks: Record<Guid, Mark>;
}

/** The diagrams of the results, with the models that they were worked out from. */
const derived = new WeakMap<Model, { sources: readonly Model[]; diagrams: readonly StoredDiagram[] }>();

async function storedIn(workspace: Workspace, id: ModelId): Promise<[Model, readonly StoredDiagram[]]> {
  const model = await workspace.model(id, () => undefined);
  if (id !== '') return [model, model.diagrams ?? []];
  const sources = [...(await workspace.models()).values()].filter(({ diagrams }) => diagrams);
  let last = derived.get(model);
  if (last?.sources.length !== sources.length || last.sources.some((source, at) => source !== sources[at]))
    derived.set(model, (last = { sources, diagrams: sources.length > 0 ? resultDiagrams(model, sources) : [] }));
  return [model, last.diagrams];
}

/** A source's stored diagrams, or those of the results, which start from them. */
export async function diagramsOf(workspace: Workspace, model: ModelId): Promise<readonly DiagramEntry[]> {
  const [, diagrams] = await storedIn(workspace, model);
  return diagrams.map(({ guid, name, owner }) => ({ guid, name, owner }));
}

export async function storedDrawing(workspace: Workspace, id: ModelId, guid: Guid): Promise<TitledDrawing> {
  const [model, diagrams] = await storedIn(workspace, id);
  const diagram = diagrams.find((one) => one.guid === guid) ?? fail(selectionGone());
  const { contents, note, ...drawing } = drawStored(model, diagram);
  const all = id === '' ? (await workspace.results(() => undefined)).marks : undefined;
  const marks: Record<Guid, Mark> = {};
  for (const { guid: shown = '' } of contents.flatMap((content) => [content, ...content.compartments.flat()])) {
    const mark = all?.get(shown);
    if (mark) marks[shown] = mark;
  }
  return { ...drawing, key: guid, title: diagram.name, note, marks };
}
