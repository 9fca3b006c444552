import { draw, focusOn, layOut, toneOf, type Drawing, type Figure, type Shape, type Tone } from '@mdakit/diagrams';
import {
  fail,
  groupBy,
  indexOf,
  perObject,
  type Element,
  type Guid,
  type Item,
  type Model,
  type Package,
} from '@mdakit/model';
import type { Mark } from '@mdakit/pipeline';
import * as z from 'zod';
import { selectionGone } from '../messages';
import { call } from './call';
import { diagramsOf, storedDrawing } from './diagrams';
import type { ModelId, Workspace } from './workspace';

export interface TreeRow {
  readonly guid: Guid;
  readonly name: string;
  readonly tone: Tone | 'diagram';
  /** The model's root has 0. A row's children follow it. */
  readonly depth: number;
  readonly mark?: Mark;
}

export const selection = z.object({ model: z.string(), guid: z.string() });

export async function marksOf(workspace: Workspace, model: ModelId): Promise<ReadonlyMap<Guid, Mark>> {
  return model === '' ? (await workspace.results(() => undefined)).marks : new Map();
}

/** A note has no name, and is known by its first words. */
export function labelOf({ name, notes = '' }: Item): string {
  return name || (notes.trim().split('\n', 1)[0] ?? '').slice(0, 80);
}

export const tree = call(z.object({ model: z.string() }), async ({ model }, workspace, report) => {
  const { root } = await workspace.model(model, report);
  const marks = await marksOf(workspace, model);
  // Without results there is no need to wait for the sources.
  const isEmpty = !root.packages && !root.elements;
  const diagrams = groupBy(isEmpty && model === '' ? [] : await diagramsOf(workspace, model), ({ owner }) => owner);
  const rows: TreeRow[] = [];
  const visit = (item: Package | Element, depth: number): void => {
    const { guid } = item;
    rows.push({
      guid,
      name: labelOf(item),
      depth,
      tone: 'kind' in item ? toneOf(item) : 'package',
      mark: marks.get(guid),
    });
    for (const { guid, name } of diagrams.get(item.guid) ?? [])
      rows.push({ guid, name, depth: depth + 1, tone: 'diagram' });
    for (const child of [...('kind' in item ? [] : (item.packages ?? [])), ...(item.elements ?? [])])
      visit(child, depth + 1);
  };
  visit(root, 0);
  return rows;
});

export const featuresIn = perObject((model: Model) => {
  const features = new Map<Guid, { item: Item; holder: Element }>();
  for (const holder of indexOf(model).elements)
    for (const item of [...(holder.attributes ?? []), ...(holder.operations ?? [])])
      features.set(item.guid, { item, holder });
  return features;
});

/** Whatever has a GUID, with the element or package under which the tree and the diagrams show it. */
export function locate(model: Model, guid: Guid): { item: Item; holder: Element | Package } | undefined {
  const index = indexOf(model);
  const direct = index.element(guid) ?? index.package(guid);
  if (direct) return { item: direct, holder: direct };
  const connector = index.connector(guid);
  if (connector) return { item: connector, holder: index.element(connector.source.element) ?? model.root };
  return featuresIn(model).get(guid);
}

export function marksIn({ guid, compartments }: Figure, marks: ReadonlyMap<Guid, Mark>): [Guid, Mark][] {
  return [guid, ...compartments.flat().flatMap((row) => row.guid ?? [])].flatMap((one): [Guid, Mark][] => {
    const mark = marks.get(one);
    return mark ? [[one, mark]] : [];
  });
}

const lastDrawings = new WeakMap<Model, { key: string; drawing: Drawing }>();

const shows = (shapes: readonly (Shape | string)[], guid: Guid): boolean =>
  shapes.some((one) => typeof one !== 'string' && (one.attributes['data-guid'] === guid || shows(one.children, guid)));

const wanted = selection.extend({ neighbours: z.boolean(), stored: z.string().optional() });

/** A stored diagram stays in sight while its owner, or something on it, is selected. */
async function storedFor({ model: id, guid, stored }: z.infer<typeof wanted>, model: Model, workspace: Workspace) {
  const entry = stored === undefined ? undefined : (await diagramsOf(workspace, id)).find((one) => one.guid === stored);
  const drawing = entry && (await storedDrawing(workspace, id, entry.guid));
  const guids = [guid, locate(model, guid)?.holder.guid ?? guid];
  return drawing && (entry.owner === guid || guids.some((one) => shows(drawing.shapes, one))) ? drawing : undefined;
}

export const diagram = call(wanted, async (request, workspace) => {
  const model = await workspace.model(request.model, () => undefined);
  const stored = await storedFor(request, model, workspace);
  if (stored) return { ...stored, opensWhole: true };
  const { holder } = locate(model, request.guid) ?? fail(selectionGone());
  const scene = focusOn(indexOf(model), holder.guid, request.neighbours);
  const { key, title, note } = scene;
  let last = lastDrawings.get(model);
  if (last?.key !== key) lastDrawings.set(model, (last = { key, drawing: draw(await layOut(scene)) }));
  const marks = await marksOf(workspace, request.model);
  return {
    ...last.drawing,
    key,
    title,
    note,
    /** It is about all that it shows, and so opens with all of it in sight. */
    opensWhole: indexOf(model).element(key) !== undefined,
    marks: Object.fromEntries(scene.figures.flatMap((figure) => marksIn(figure, marks))),
  };
});

/** The row of the tree that stands for a selection. */
export const rowOf = call(selection, async ({ model, guid }, workspace) => ({
  guid,
  row: locate(await workspace.model(model, () => undefined), guid)?.holder.guid,
}));
