/** What Enterprise Architect's transformations left in a model. */
import type { Generator } from '@mdakit/codegen';
import {
  append,
  indexOf,
  mostCommon,
  type Element,
  type Guid,
  type Model,
  type ModelIndex,
  type Package,
} from '@mdakit/model';

/** The results of one of its transformations. */
export interface ResultSet {
  readonly index: ModelIndex;
  /** The transformation's name there. */
  readonly namespace: string;
  /** Those with a cross reference, nested ones too. */
  readonly results: readonly Element[];
  /** What was made by hand among them: a table of one's own, a view, a helper class. */
  readonly companions: readonly Element[];
  /** The generator that prints most of them. */
  readonly generator: Generator | undefined;
}

const allBelow = (holder: Package): Package[] => [holder, ...(holder.packages ?? []).flatMap(allBelow)];

/** The packages that belong to some results: all below the namespace root of each, or else below its own package. */
function territoryOf(index: ModelIndex, results: readonly Element[]): Set<Package> {
  const tops = results.flatMap(({ guid }) => {
    const around = index.packagesAround(guid);
    return around.findLast(({ namespaceRoot }) => namespaceRoot) ?? around.at(-1) ?? [];
  });
  return new Set([...new Set(tops)].flatMap(allBelow));
}

export function resultSetsIn(model: Model, generators: readonly Generator[]): ResultSet[] {
  const index = indexOf(model);
  const byNamespace = new Map<string, Element[]>();
  for (const element of index.elements) if (element.origin) append(byNamespace, element.origin.namespace, element);
  const sources = [...byNamespace.values()].flat().flatMap(({ origin }) => index.element(origin?.source) ?? []);
  const ofSources = new Set(sources.flatMap(({ guid, origin }) => (origin ? [] : index.packageOf(guid))));
  const generatorOf = (element: Element): Generator | undefined =>
    generators.find((generator) => generator.accepts(element, index));
  const claimed = new Set<Guid>();

  return [...byNamespace].map(([namespace, results]) => {
    const generator = mostCommon(results.map(generatorOf));
    const found = new Set(results);
    const isCompanion = (element: Element): boolean =>
      !element.origin && !claimed.has(element.guid) && !sources.includes(element) && generatorOf(element) === generator;
    for (const holder of generator ? territoryOf(index, results) : [])
      if (!ofSources.has(holder))
        for (const element of holder.elements ?? []) if (isCompanion(element)) found.add(element);
    // The set grows while it is walked: a table elsewhere comes along when a foreign key ties it to one of these.
    for (const { guid, elements = [] } of found) {
      for (const nested of elements) if (!nested.origin) found.add(nested);
      for (const { stereotypes, source, target } of index.connectorsOf(guid)) {
        const other = index.element(source.element === guid ? target.element : source.element);
        if (other && stereotypes?.includes('FK') && isCompanion(other)) found.add(other);
      }
    }
    for (const { guid } of found) claimed.add(guid);
    return { index, namespace, results, companions: [...found].slice(results.length), generator };
  });
}
