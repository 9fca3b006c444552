import { indexOf, sparse, type Element, type Guid, type Model, type Package } from '@mdakit/model';
import type { Adoption } from '@mdakit/store';

function without(model: Model, gone: ReadonlySet<Guid>): Model {
  const remaining = (elements: readonly Element[] = []): Element[] =>
    elements
      .filter(({ guid }) => !gone.has(guid))
      .map((element) => (element.elements ? sparse({ ...element, elements: remaining(element.elements) }) : element));
  const thinned = (holder: Package): Package =>
    sparse({
      ...holder,
      packages: holder.packages?.map(thinned),
      elements: remaining(holder.elements),
      connectors: holder.connectors?.filter(
        ({ source, target }) => !gone.has(source.element) && !gone.has(target.element),
      ),
    });
  return { ...model, root: thinned(model.root) };
}

/** A source model without the results that were adopted from it. Their packages stay, for a selector may name them. */
export function withoutAdoptedResults(model: Model, adoptions: Iterable<Adoption>): Model {
  const adopted = [...adoptions].flatMap(({ elements }) => elements.filter((guid) => indexOf(model).element(guid)));
  return adopted.length === 0 ? model : without(model, new Set(adopted));
}
