/** A model cut into the parts that are stored as a file each, so that changes to different elements never meet. */
import {
  append,
  perObject,
  sparse,
  type Connector,
  type Element,
  type Guid,
  type Model,
  type Package,
} from '@mdakit/model';
import { byPosition, positionsOf, type Positions } from './positions';

type Positioned<T> = T & { readonly position?: number };
type WithConnectors<T> = Positioned<Omit<T, 'connectors'>> & { readonly connectors?: readonly Positioned<Connector>[] };

/** With its nested elements, and the connectors of its package that start, or else end, at one of these. */
export type ElementContent = WithConnectors<Element>;
/** With the connectors that touch none of its elements. Only a file written by hand also holds elements. */
export type PackageContent = WithConnectors<Omit<Package, 'packages'>>;

export interface StorePart {
  /** The package that holds it. The root has none. */
  readonly parent: Guid | undefined;
  readonly content: ElementContent | PackageContent;
}

export function isElementContent(content: StorePart['content']): content is ElementContent {
  return 'kind' in content;
}

function positioned<T extends { guid: Guid }>(items: readonly T[] = [], earlier?: Positions): readonly Positioned<T>[] {
  if (!earlier) return items;
  const positions = positionsOf(items, earlier);
  return items.map((item, at) => ({ ...item, position: positions[at] }));
}

/** For each element of a package, nested ones included, the outermost one around it. */
function outermostOf(elements: readonly Element[]): Map<Guid, Guid> {
  const outermost = new Map<Guid, Guid>();
  const visit = (element: Element, outer: Guid): void => {
    outermost.set(element.guid, outer);
    for (const nested of element.elements ?? []) visit(nested, outer);
  };
  for (const element of elements) visit(element, element.guid);
  return outermost;
}

/** Each package comes before what it holds. Without `earlier` positions, the parts do not say their order. */
export function splitModel({ root }: Model, earlier?: Positions): StorePart[] {
  const parts: StorePart[] = [];
  const add = ({ packages, elements = [], connectors, ...own }: Package, parent: Guid | undefined): void => {
    const outermost = connectors && outermostOf(elements);
    const held = new Map<Guid, Positioned<Connector>[]>();
    for (const connector of positioned(connectors, earlier)) {
      const owner = outermost?.get(connector.source.element) ?? outermost?.get(connector.target.element);
      append(held, owner ?? own.guid, connector);
    }
    const withConnectors = <T extends { guid: Guid }>(item: T): T =>
      held.has(item.guid) ? { ...item, connectors: held.get(item.guid) } : item;
    parts.push({ parent, content: withConnectors(own) });
    for (const element of positioned(elements, earlier))
      parts.push({ parent: own.guid, content: withConnectors(element) });
    for (const child of positioned(packages, earlier)) add(child, own.guid);
  };
  add(root, undefined);
  return parts;
}

export function positionsIn(parts: readonly StorePart[]): Positions {
  const positions = new Map<Guid, number>();
  for (const { content } of parts) {
    for (const { guid, position } of [content, ...(content.connectors ?? [])])
      if (position !== undefined) positions.set(guid, position);
  }
  return positions;
}

// A baseline is joined from the very parts of the results. Where the two share an object, a merge has nothing to compare.
const elementIn = perObject(({ position, connectors, ...element }: ElementContent): Element => element);
const connectorIn = perObject(({ position, ...connector }: Positioned<Connector>): Connector => connector);

/** The model of some parts. What lacks its package stands in the root. */
export function joinParts(root: PackageContent, parts: readonly StorePart[]): Model {
  const packages = new Set(parts.flatMap(({ content }) => (isElementContent(content) ? [] : content.guid)));
  const children = new Map<Guid, StorePart['content'][]>();
  for (const { parent, content } of parts)
    if (parent !== undefined) append(children, packages.has(parent) ? parent : root.guid, content);

  const fill = ({ position, connectors = [], elements = [], ...own }: PackageContent): Package => {
    const held = (children.get(own.guid) ?? []).sort(byPosition);
    // A repeated GUID, which is reported elsewhere, must not make a package hold itself.
    children.delete(own.guid);
    const stored = held.filter(isElementContent);
    const allConnectors = [...connectors, ...stored.flatMap((element) => element.connectors ?? [])];
    return sparse<Package>({
      ...own,
      packages: held.filter((content) => !isElementContent(content)).map(fill),
      elements: [...stored.map(elementIn), ...elements],
      connectors: allConnectors.sort(byPosition).map(connectorIn),
    });
  };
  return { root: fill(root) };
}
