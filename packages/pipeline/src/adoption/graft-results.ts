/** Puts Enterprise Architect's results into the project's model, in their own packages. */
import {
  deriveGuid,
  indexOf,
  isTable,
  sparse,
  tagValue,
  writtenForTag,
  type Connector,
  type ConnectorEnd,
  type Element,
  type Guid,
  type Item,
  type Model,
  type ModelIndex,
  type Package,
} from '@mdakit/model';
import { slug } from '@mdakit/stages';
import type { ResultSet } from './find-results';

export interface Grafting {
  /** Of the transformation that takes over. */
  readonly namespace: string;
  /** Below generated/. */
  readonly folder: string;
}

const elementsBelow = (holder: Package): Element[] => [
  ...(holder.elements ?? []),
  ...(holder.packages ?? []).flatMap(elementsBelow),
];

function inNamespace<T extends Item>(item: T, namespace: string): T {
  return item.origin ? { ...item, origin: { ...item.origin, namespace } } : item;
}

/** Its columns are about to get cross references, which would make their defaults those of a class. */
function asWritten(element: Element): Element {
  const { language, tags = [] } = element;
  return isTable(element) && language
    ? { ...element, tags: [...tags, { name: writtenForTag, value: language }] }
    : element;
}

/** The file's packages, as far as they hold the wanted elements. A connector goes with its source. */
function cutOut(index: ModelIndex, wanted: ReadonlySet<Guid>, stored: ModelIndex, namespace: string): Package {
  const end = (it: ConnectorEnd): ConnectorEnd =>
    wanted.has(it.element) || stored.element(it.element)
      ? it
      : sparse({ ...it, elementName: index.element(it.element)?.name ?? it.elementName });
  const connectorsFrom = ({ guid, elements = [] }: Element): Connector[] => [
    ...index
      .connectorsOf(guid)
      .filter(({ source }) => source.element === guid)
      .map((it) => inNamespace({ ...it, source: it.source, target: end(it.target) }, namespace)),
    ...elements.flatMap(connectorsFrom),
  ];
  const taken = (elements: readonly Element[] = []): Element[] =>
    elements.flatMap((element) =>
      wanted.has(element.guid)
        ? sparse<Element>({
            ...asWritten(inNamespace(element, namespace)),
            attributes: element.attributes?.map((it) => inNamespace(it, namespace)),
            operations: element.operations?.map((it) => inNamespace(it, namespace)),
            elements: taken(element.elements),
          })
        : taken(element.elements),
    );
  const cut = (holder: Package): Package => {
    const elements = taken(holder.elements);
    const packages = holder.packages?.map(cut).filter((child) => child.elements ?? child.packages);
    return sparse({
      ...holder,
      origin: undefined,
      linked: undefined,
      packages,
      elements,
      connectors: elements.flatMap(connectorsFrom),
    });
  };
  return cut(index.model.root);
}

function asRoot(holder: Package, folder: string): Package {
  const tags = [...(holder.tags ?? []).filter(({ name }) => name !== 'folder'), { name: 'folder', value: folder }];
  return { ...holder, namespaceRoot: true, tags };
}

/** Code keeps its namespaces: each namespace root stays one, and what stands below none keeps its whole path. */
function rootsOfCode(all: Package, wrapper: Package, folder: string): Package[] {
  const roots: Package[] = [];
  const rest = (holder: Package): Package =>
    sparse({
      ...holder,
      packages: holder.packages?.flatMap((child) => {
        const remaining = rest(child);
        if (!remaining.elements && !remaining.packages) return [];
        return child.namespaceRoot ? (roots.push(remaining), []) : remaining;
      }),
    });
  const { packages, elements, connectors } = rest(all);
  if (packages ?? elements) roots.push(sparse({ ...wrapper, packages, elements, connectors }));
  return roots.map((root) => asRoot(root, folder));
}

function hasRivals(holder: Package): boolean {
  const named = (table: Element): string => `${tagValue(table, 'Owner') ?? ''}.${table.name}`.toLowerCase();
  const names = [{ elements: holder.elements }, ...(holder.packages ?? [])].flatMap((part) => [
    ...new Set(elementsBelow({ ...holder, packages: undefined, elements: undefined, ...part }).map(named)),
  ]);
  return new Set(names).size < names.length;
}

function isSelfContained(holder: Package, index: ModelIndex): boolean {
  const own = new Set(elementsBelow(holder).map(({ guid }) => guid));
  const leadsOut = ({ stereotypes, source, target }: Connector): boolean =>
    !!stereotypes?.includes('FK') && !(own.has(source.element) && own.has(target.element));
  return [...own].every((guid) => !index.connectorsOf(guid).some(leadsOut));
}

/** Packages with tables of one name, and no key between them, are for different databases. Each gets a folder. */
function schemasApart(holder: Package, folder: string, index: ModelIndex): Package {
  const isSplit = hasRivals(holder);
  const packages = holder.packages?.map((child) => {
    const own = `${folder}/${slug(child.name)}`;
    return isSplit && isSelfContained(child, index)
      ? asRoot(schemasApart(child, own, index), own)
      : sparse<Package>({ ...schemasApart(child, folder, index), namespaceRoot: undefined });
  });
  return sparse({ ...holder, packages });
}

/** Tables have no namespaces, so their root is the innermost package that holds them all. */
function rootOfTables(all: Package, wrapper: Package, folder: string, index: ModelIndex): Package {
  let root: Package = { ...all, ...wrapper };
  while (!root.elements && root.packages?.length === 1) root = root.packages[0] ?? root;
  return asRoot(schemasApart(root, folder, index), folder);
}

/** A package that the project has from an earlier adoption takes what is new in it. */
function mergedInto(stored: Package, added: Package): Package {
  const packages = [...(stored.packages ?? [])];
  for (const child of added.packages ?? []) {
    const at = packages.findIndex(({ guid }) => guid === child.guid);
    packages[at < 0 ? packages.length : at] = at < 0 ? child : mergedInto(packages[at] ?? child, child);
  }
  const elements = [...(stored.elements ?? []), ...(added.elements ?? [])];
  const connectors = [...(stored.connectors ?? []), ...(added.connectors ?? [])];
  return sparse({ ...stored, packages, elements, connectors });
}

/** Where the project has a package already, or a root for its folder, the new root is laid over that one. */
function atItsPlace(root: Package, stored: ModelIndex): Package {
  const isSameSchema = (holder: Package): boolean =>
    !!holder.namespaceRoot && tagValue(holder, 'folder') === tagValue(root, 'folder');
  const known = stored.package(root.guid);
  const host = known ? undefined : elementsBelow(root).some(isTable) && stored.packages.find(isSameSchema);
  const guest = host ? sparse<Package>({ ...root, namespaceRoot: undefined }) : root;
  const above = known ? stored.packagesAround(known.guid) : host ? [...stored.packagesAround(host.guid), host] : [];
  return above.reduceRight((inner, { guid, name }) => ({ guid, name, packages: [inner] }), guest);
}

/** `stored`, with those of the set's elements that it lacks. */
export function graftResults(stored: Model, set: ResultSet, { namespace, folder }: Grafting): Model {
  const index = indexOf(stored);
  const fresh = [...set.results, ...set.companions].filter(({ guid }) => !index.element(guid));
  if (fresh.length === 0) return stored;
  const all = cutOut(set.index, new Set(fresh.map(({ guid }) => guid)), index, namespace);
  const wrapper = { guid: deriveGuid('adopted', namespace), name: set.namespace };
  const roots = set.results.some(isTable)
    ? [rootOfTables(all, wrapper, folder, set.index)]
    : rootsOfCode(all, wrapper, folder);
  const packages = roots.map((root) => atItsPlace(root, index));
  return { ...stored, root: mergedInto(stored.root, { ...stored.root, elements: [], connectors: [], packages }) };
}
