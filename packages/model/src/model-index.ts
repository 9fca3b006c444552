import { append, getOrAdd, groupBy } from './collections';
import type { Guid } from './guid';
import type { Connector, Element, Model, Package } from './model';
import { answering, noteRead, readKeys } from './reads';

/** Constant-time look-ups in a model. Get one with `indexOf`. */
export class ModelIndex {
  /** In model order, without the root. */
  readonly packages: readonly Package[];

  readonly #allElements: readonly Element[];
  readonly #allConnectors: readonly Connector[];
  readonly #packages = new Map<Guid, Package>();
  readonly #elements = new Map<Guid, Element>();
  readonly #connectors = new Map<Guid, Connector>();
  readonly #holders = new Map<Guid, Package>();
  readonly #outers = new Map<Guid, Element>();
  readonly #touching = new Map<Guid, Connector[]>();
  readonly #associations = new Map<Guid, Connector>();
  #named?: Map<string, Element[]>;

  constructor(readonly model: Model) {
    this.#addPackage(model.root);
    this.packages = [...this.#packages.values()].slice(1);
    this.#allElements = [...this.#elements.values()];
    this.#allConnectors = [...this.#connectors.values()];
  }

  /** In model order, nested ones after their outer element. */
  get elements(): readonly Element[] {
    noteRead(readKeys.everything);
    return this.#allElements;
  }

  get connectors(): readonly Connector[] {
    noteRead(readKeys.everything);
    return this.#allConnectors;
  }

  package(guid: Guid | undefined): Package | undefined {
    return guid === undefined ? undefined : this.#packages.get(guid);
  }

  element(guid: Guid | undefined): Element | undefined {
    if (guid === undefined) return undefined;
    noteRead(guid);
    return this.#elements.get(guid);
  }

  connector(guid: Guid | undefined): Connector | undefined {
    if (guid === undefined) return undefined;
    noteRead(guid);
    return this.#connectors.get(guid);
  }

  elementsNamed(name: string): readonly Element[] {
    this.#named ??= groupBy(this.#allElements, (element) => element.name);
    const found = this.#named.get(name) ?? [];
    noteRead(readKeys.named(name));
    for (const { guid } of found) noteRead(guid);
    return found;
  }

  /** The package that holds a package, element (nested or not) or connector. */
  packageOf(guid: Guid): Package | undefined {
    noteRead(guid);
    return this.#holders.get(guid);
  }

  /** The element that a nested element stands in. */
  outerOf(guid: Guid): Element | undefined {
    const outer = this.#outers.get(guid);
    noteRead(guid);
    if (outer) noteRead(outer.guid);
    return outer;
  }

  /** The connectors that touch an element at either end, each once. */
  connectorsOf(guid: Guid): readonly Connector[] {
    noteRead(guid);
    return this.#touching.get(guid) ?? [];
  }

  /** The association that an association class is attached to. */
  associationOf(guid: Guid): Connector | undefined {
    noteRead(guid);
    return this.#associations.get(guid);
  }

  /** The packages around an item, outermost first, without the root. */
  packagesAround(guid: Guid): Package[] {
    const around: Package[] = [];
    for (let at = this.packageOf(guid); at && at !== this.model.root; at = this.packageOf(at.guid)) around.push(at);
    return around.reverse();
  }

  /** The dotted path of a package or element, by which messages and users name it. */
  pathOf(item: Package | Element): string {
    const names = [item.name];
    for (let outer = this.outerOf(item.guid); outer; outer = this.outerOf(outer.guid)) names.unshift(outer.name);
    return [...this.packagesAround(item.guid).map(({ name }) => name), ...names].join('.');
  }

  #addPackage(holder: Package): void {
    this.#packages.set(holder.guid, holder);
    for (const element of holder.elements ?? []) this.#addElement(element, holder);
    for (const connector of holder.connectors ?? []) this.#addConnector(connector, holder);
    for (const child of holder.packages ?? []) {
      this.#holders.set(child.guid, holder);
      this.#addPackage(child);
    }
  }

  #addElement(element: Element, holder: Package): void {
    this.#elements.set(element.guid, element);
    this.#holders.set(element.guid, holder);
    for (const nested of element.elements ?? []) {
      this.#outers.set(nested.guid, element);
      this.#addElement(nested, holder);
    }
  }

  #addConnector(connector: Connector, holder: Package): void {
    const { guid, source, target, associationClass } = connector;
    this.#connectors.set(guid, connector);
    this.#holders.set(guid, holder);
    append(this.#touching, source.element, connector);
    if (target.element !== source.element) append(this.#touching, target.element, connector);
    if (associationClass !== undefined) this.#associations.set(associationClass, connector);
  }
}

const indexes = new WeakMap<Model, ModelIndex>();

/** Models never change, so each is indexed once. */
export function indexOf(model: Model): ModelIndex {
  return getOrAdd(indexes, model, () => new ModelIndex(model));
}

/** Caches a query's answer for each element of each model. */
export function perElement<T>(
  query: (index: ModelIndex, element: Element) => T,
): (index: ModelIndex, element: Element) => T {
  return answering(query);
}

/** The connectors that have both ends among some elements and packages. */
export function connectorsAmong(index: ModelIndex, among: ReadonlySet<Guid> | ReadonlyMap<Guid, unknown>): Connector[] {
  return [...among.keys()].flatMap((guid) =>
    index.connectorsOf(guid).filter(({ source, target }) => source.element === guid && among.has(target.element)),
  );
}
