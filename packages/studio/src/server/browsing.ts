import {
  draw,
  drawnConnectors,
  figureOf,
  focusOn,
  layOut,
  otherEnd,
  packageFigure,
  toneOf,
  type Drawing,
  type Figure,
  type Tone,
} from '@mdakit/diagrams';
import { fail, indexOf, perObject, type Element, type Guid, type Item, type Model, type Package } from '@mdakit/model';
import type { Mark } from '@mdakit/pipeline';
import * as z from 'zod';
import { selectionGone } from '../messages';
import { call } from './call';
import type { ModelId, Workspace } from './workspace';

export interface TreeRow {
  readonly guid: Guid;
  readonly name: string;
  readonly tone: Tone;
  /** The model's root has 0. A row's children follow it. */
  readonly depth: number;
  readonly mark?: Mark;
}

export const selection = z.object({ model: z.string(), guid: z.string() });
const mostConnectors = 100;

export async function marksOf(workspace: Workspace, model: ModelId): Promise<ReadonlyMap<Guid, Mark>> {
  return model === '' ? (await workspace.results(() => undefined)).marks : new Map();
}

export const tree = call(z.object({ model: z.string() }), async ({ model }, workspace, report) => {
  const { root } = await workspace.model(model, report);
  const marks = await marksOf(workspace, model);
  const rows: TreeRow[] = [];
  const visit = (item: Package | Element, depth: number): void => {
    const { guid, name } = item;
    rows.push({ guid, name, depth, tone: 'kind' in item ? toneOf(item) : 'package', mark: marks.get(guid) });
    for (const child of [...('kind' in item ? [] : (item.packages ?? [])), ...(item.elements ?? [])])
      visit(child, depth + 1);
  };
  visit(root, 0);
  return rows;
});

const featuresIn = perObject((model: Model) => {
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

export const figureFor = (model: Model, holder: Element | Package): Figure =>
  'kind' in holder ? figureOf(indexOf(model), holder) : packageFigure(holder);

export function marksIn({ guid, compartments }: Figure, marks: ReadonlyMap<Guid, Mark>): [Guid, Mark][] {
  return [guid, ...compartments.flat().flatMap((row) => row.guid ?? [])].flatMap((one): [Guid, Mark][] => {
    const mark = marks.get(one);
    return mark ? [[one, mark]] : [];
  });
}

const lastDrawings = new WeakMap<Model, { key: string; drawing: Drawing }>();

export const diagram = call(selection.extend({ neighbours: z.boolean() }), async (request, workspace) => {
  const model = await workspace.model(request.model, () => undefined);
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
    marks: Object.fromEntries(scene.figures.flatMap((figure) => marksIn(figure, marks))),
  };
});

export const details = call(selection, async (request, workspace) => {
  const model = await workspace.model(request.model, () => undefined);
  const index = indexOf(model);
  const { item, holder } = locate(model, request.guid) ?? fail(selectionGone());
  const figure = figureFor(model, holder);
  const connectors = drawnConnectors(index, holder.guid);
  const marks = await marksOf(workspace, request.model);
  const isFeature = item !== holder && !index.connector(item.guid);
  return {
    name: item.name,
    kind: 'kind' in item ? String(item.kind) : isFeature ? 'Feature' : 'Package',
    path:
      item === holder
        ? index
            .packagesAround(holder.guid)
            .map(({ name }) => name)
            .join('.')
        : index.pathOf(holder),
    notes: item.notes,
    madeBy: item.origin?.namespace,
    tags: (item.tags ?? []).map(({ name, value }) => ({ name, value })),
    figure,
    marks: Object.fromEntries(marksIn(figure, marks)),
    mark: marks.get(item.guid),
    connectorCount: connectors.length,
    connectors: connectors.slice(0, mostConnectors).map((connector) => {
      const { guid, kind, name, source, target } = connector;
      const isOutgoing = source.element === holder.guid;
      const other = otherEnd(connector, holder.guid);
      const label = (isOutgoing ? target.role : (source.role ?? target.role)) ?? (name || kind.toLowerCase());
      return { guid, label, isOutgoing, other, otherName: index.element(other)?.name ?? '' };
    }),
  };
});
