/** Diagrams of results. None is stored: each is worked out from a diagram of the source, by the results' origins. */
import { deriveGuid, groupBy, indexOf } from '@mdakit/model';
import type { Element, Guid, Item, Model, ModelIndex, StoredDiagram } from '@mdakit/model';
import { resultBoxes, type Derivation } from './result-boxes';
import { resultLines } from './result-lines';

/** What a result was made from in a source model, through any chain of transformations. */
function firstSourceOf(index: ModelIndex, { origin }: Item): Guid | undefined {
  const passed = new Set<Guid>();
  let source = origin?.source;
  while (source !== undefined && !passed.has(source)) {
    passed.add(source);
    source = (index.element(source) ?? index.connector(source))?.origin?.source ?? source;
  }
  return source;
}

/** The package that holds most of the results of the diagram's own package, or else most of all. */
function ownerOf({ index, source, diagram, sourceOf }: Derivation, shown: readonly Element[]): Guid {
  const home = source.package(diagram.owner) ?? source.packageOf(diagram.owner);
  const own = shown.filter((result) => source.packageOf(sourceOf(result) ?? '') === home);
  const byPackage = groupBy(own.length > 0 ? own : shown, ({ guid }) => index.packageOf(guid) ?? index.model.root);
  return [...byPackage].reduce((most, one) => (one[1].length > most[1].length ? one : most))[0].guid;
}

function derived(derivation: Derivation): StoredDiagram | undefined {
  const { index, diagram, namespace } = derivation;
  const boxes = resultBoxes(derivation);
  const shown = boxes.flatMap(({ box }) => index.element(box.subject) ?? []);
  if (shown.length === 0) return undefined;
  return {
    guid: deriveGuid(diagram.guid, namespace),
    name: diagram.name,
    owner: ownerOf(derivation, shown),
    ...(diagram.parameters && { parameters: diagram.parameters }),
    boxes: boxes.map(({ box }) => box),
    lines: resultLines(derivation, boxes),
  };
}

/** One for each diagram of the sources and each transformation that made something of what it shows. */
export function resultDiagrams(results: Model, sources: readonly Model[]): StoredDiagram[] {
  const index = indexOf(results);
  const sourceOf = (result: Item): Guid | undefined => firstSourceOf(index, result);
  // An artifact is a file that templates wrote.
  const drawn = index.elements.filter(({ kind, origin }) => origin && kind !== 'Artifact');
  const diagrams = [...groupBy(drawn, ({ origin }) => origin?.namespace ?? '')].flatMap(([namespace, elements]) => {
    const bySource = groupBy(elements, sourceOf);
    return sources.flatMap((model) =>
      (model.diagrams ?? []).flatMap(
        (diagram) => derived({ index, source: indexOf(model), diagram, namespace, bySource, sourceOf }) ?? [],
      ),
    );
  });
  // Files that refer to each other may hold the same diagram.
  return [...new Map(diagrams.map((diagram) => [diagram.guid, diagram])).values()];
}
