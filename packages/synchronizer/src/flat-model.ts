import { append, type Connector, type Element, type Guid, type Model, type Package } from '@mdakit/model';

/** The parent of what stands directly in the root, whatever the root's GUID is. */
export const top = '';

/** An item without the packages, elements and connectors in it. */
export interface Placed<T> {
  readonly parent: Guid;
  readonly item: T;
}

/** A model as three lists. Items with the same parent stand in their order. */
export interface FlatModel {
  readonly packages: Map<Guid, Placed<Package>>;
  readonly elements: Map<Guid, Placed<Element>>;
  readonly connectors: Map<Guid, Placed<Connector>>;
}

export function flatten({ root }: Model): FlatModel {
  const flat: FlatModel = { packages: new Map(), elements: new Map(), connectors: new Map() };
  const addElement = (element: Element, parent: Guid): void => {
    if (!element.elements) return void flat.elements.set(element.guid, { parent, item: element });
    const { elements, ...item } = element;
    flat.elements.set(item.guid, { parent, item });
    for (const nested of elements) addElement(nested, item.guid);
  };
  const addPackage = ({ packages = [], elements = [], connectors = [], ...item }: Package, parent?: Guid): void => {
    const guid = parent === undefined ? top : item.guid;
    if (parent !== undefined) flat.packages.set(guid, { parent, item });
    for (const element of elements) addElement(element, guid);
    for (const connector of connectors) flat.connectors.set(connector.guid, { parent: guid, item: connector });
    for (const child of packages) addPackage(child, guid);
  };
  addPackage(root);
  return flat;
}

export const copyOf = <Lists extends FlatModel>({ packages, elements, connectors }: Lists): Lists =>
  ({ packages: new Map(packages), elements: new Map(elements), connectors: new Map(connectors) }) as Lists;

export function byParent<T>(placed: ReadonlyMap<Guid, Placed<T>>): Map<Guid, T[]> {
  const groups = new Map<Guid, T[]>();
  for (const { parent, item } of placed.values()) append(groups, parent, item);
  return groups;
}

/** `model` with `flat` as its contents. */
export function assemble(model: Model, flat: FlatModel): Model {
  const [packagesIn, elementsIn] = [byParent(flat.packages), byParent(flat.elements)];
  const connectorsIn = byParent(flat.connectors);
  const fillElement = (item: Element): Element => {
    const elements = elementsIn.get(item.guid)?.map(fillElement);
    return elements ? { ...item, elements } : item;
  };
  const fillPackage = (item: Package, guid: Guid): Package => {
    const packages = packagesIn.get(guid)?.map((child) => fillPackage(child, child.guid));
    const elements = elementsIn.get(guid)?.map(fillElement);
    const connectors = connectorsIn.get(guid);
    return { ...item, ...(packages && { packages }), ...(elements && { elements }), ...(connectors && { connectors }) };
  };
  const { packages, elements, connectors, ...root } = model.root;
  return { ...model, root: fillPackage(root, top) };
}

/** The dotted path of a package or element, from the first of the models that knows each step. */
export function pathIn(models: readonly FlatModel[], guid: Guid): string {
  const names: string[] = [];
  for (let at = guid, seen = new Set([top]); !seen.has(at);) {
    seen.add(at);
    let found: Placed<Package> | undefined;
    for (const { elements, packages } of models) found ??= elements.get(at) ?? packages.get(at);
    if (!found) break;
    names.unshift(found.item.name);
    at = found.parent;
  }
  return names.join('.');
}
