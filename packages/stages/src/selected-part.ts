import { indexOf, sparse, type Connector, type Element, type Model, type Package } from '@mdakit/model';
import type { Selection } from './selection';

/** A model of the selected elements alone, with the packages around them and the connectors between them. */
export function selectedPart({ model, elements }: Selection): Model {
  const index = indexOf(model);
  const isLeftOut = (guid: string | undefined): boolean =>
    guid !== undefined && !!index.element(guid) && !elements.has(guid);
  const stays = ({ source, target, associationClass }: Connector): boolean =>
    ![source.element, target.element, associationClass].some(isLeftOut);
  const kept = (held: readonly Element[] = []): Element[] =>
    held.filter(({ guid }) => elements.has(guid)).map((one) => sparse({ ...one, elements: kept(one.elements) }));
  const part = (holder: Package): Package =>
    sparse({
      ...holder,
      elements: kept(holder.elements),
      connectors: holder.connectors?.filter(stays),
      packages: holder.packages?.map(part).filter((child) => child.elements ?? child.packages ?? child.connectors),
    });
  return { ...model, root: part(model.root) };
}
