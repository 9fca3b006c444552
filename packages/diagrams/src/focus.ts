import type { Connector, Element, Guid, ModelIndex, Package } from '@mdakit/model';
import { erdOwnerOf } from './erd';
import { elementsBelow, packageFigure } from './figures';
import { drawnConnectors, hasFigure, mostFigures, otherEnd, sceneOf, type Scene } from './scene';

export interface Focused extends Scene {
  /** Equal for equal scenes of one model. */
  readonly key: string;
  readonly title: string;
  /** What was left out. */
  readonly note?: string;
}

const mostNeighbours = 16;
const mostInFull = 6;
const mostLines = 60;
const mostPackages = 200;
const count = (number: number): string => number.toLocaleString('en');

function neighbourhood(index: ModelIndex, centre: Element, reason?: string): Focused {
  // What an element refers to says more about it than what refers to it.
  const isIncoming = ({ source }: Connector): number => Number(source.element !== centre.guid);
  const all = drawnConnectors(index, centre.guid).sort((left, right) => isIncoming(left) - isIncoming(right));
  const neighbours = new Set(all.map((connector) => otherEnd(connector, centre.guid)));
  neighbours.delete(centre.guid);
  const shown = new Set([centre.guid, ...[...neighbours].slice(0, mostNeighbours)]);
  const connectors = all.filter((connector) => shown.has(otherEnd(connector, centre.guid))).slice(0, mostLines);
  for (const { source, target, associationClass } of connectors)
    for (const guid of [source.element, target.element, associationClass ?? centre.guid]) shown.add(guid);
  const cut =
    connectors.length < all.length ? `${connectors.length} of its ${count(all.length)} connectors are drawn.` : '';
  const { figures, lines } = sceneOf(
    index,
    [...shown].flatMap((guid) => index.element(guid) ?? []),
    connectors,
  );
  const isInFull = (guid: Guid): boolean => guid === centre.guid || neighbours.size <= mostInFull;
  return {
    figures: figures.map((figure) => (isInFull(figure.guid) ? figure : { ...figure, compartments: [] })),
    lines,
    key: centre.guid,
    title: `Around ${centre.name}`,
    note: [reason, cut].join(' ').trim() || undefined,
  };
}

/** Nothing, when the elements are too many or too entangled for one diagram. */
function whole(index: ModelIndex, holder: Package, elements: readonly Element[]): Focused | undefined {
  if (elements.length > mostFigures) return undefined;
  const inside = new Set(elements.map(({ guid }) => guid));
  const all = [...new Set(elements.flatMap(({ guid }) => drawnConnectors(index, guid)))];
  const inner = all.filter(({ source, target }) => inside.has(source.element) && inside.has(target.element));
  if (inner.length > mostLines) return undefined;
  const outer = all.length - inner.length;
  const isCrowded = outer > mostNeighbours;
  return {
    ...sceneOf(index, elements, isCrowded ? inner : all),
    key: holder.guid,
    title: holder.name,
    note: isCrowded ? `${count(outer)} connectors to other packages are not drawn.` : undefined,
  };
}

const ownElements = (index: ModelIndex, holder: Package): Element[] =>
  elementsBelow({ ...holder, packages: [] }).filter((element) => hasFigure(index, element));

function ofPackage(index: ModelIndex, holder: Package): Focused {
  const own = ownElements(index, holder);
  const [only, second] = holder.packages ?? [];
  if (own.length === 0 && only && !second) return ofPackage(index, only);
  const elements = own.length > 0 ? own : elementsBelow(holder).filter((element) => hasFigure(index, element));
  const scene = elements.length > 0 ? whole(index, holder, elements) : undefined;
  if (scene) return scene;
  if (own.length > 0) {
    const degree = ({ guid }: Element): number => index.connectorsOf(guid).length;
    const centre = own.reduce((best, element) => (degree(element) > degree(best) ? element : best));
    return neighbourhood(
      index,
      centre,
      `${holder.name} is too large to draw whole; this is its most connected element.`,
    );
  }
  const packages = holder.packages ?? [];
  return {
    figures: packages.slice(0, mostPackages).map(packageFigure),
    lines: [],
    key: holder.guid,
    title: holder.name,
    note:
      packages.length > mostPackages ? `${mostPackages} of ${count(packages.length)} packages are drawn.` : undefined,
  };
}

/** The diagram for a selection: its package if that can be read whole, and else its neighbourhood. */
export function focusOn(index: ModelIndex, guid: Guid, wantsNeighbours: boolean): Focused {
  const element = erdOwnerOf(index, guid) ?? index.element(guid);
  const holder = index.package(guid) ?? index.packageOf(element?.guid ?? guid) ?? index.model.root;
  if (!element) return ofPackage(index, holder);
  return (
    (wantsNeighbours ? undefined : whole(index, holder, ownElements(index, holder))) ?? neighbourhood(index, element)
  );
}
