import { indexOf, type Item, type Model } from '@mdakit/model';

/** A package, element, feature or connector, with the dotted path by which people name it. */
export interface Part {
  readonly guid: string;
  readonly path: string;
  readonly kind: string;
  readonly item: Item;
  /** The GUID of a feature's element, or of the package that holds anything else. */
  readonly holder: string | undefined;
}

export function partsOf(model: Model): Part[] {
  const index = indexOf(model);
  const parts: Part[] = [];
  const add = (item: Item, kind: string, path: string, holder = index.packageOf(item.guid)?.guid): void => {
    parts.push({ guid: item.guid, path, kind, item, holder });
  };
  for (const holder of index.packages) add(holder, 'Package', index.pathOf(holder));
  for (const element of index.elements) {
    const path = index.pathOf(element);
    add(element, element.stereotypes?.includes('table') ? 'Table' : element.kind, path);
    for (const attribute of element.attributes ?? []) {
      add(
        attribute,
        attribute.stereotypes?.includes('column') ? 'Column' : 'Attribute',
        `${path}.${attribute.name}`,
        element.guid,
      );
    }
    for (const operation of element.operations ?? [])
      add(operation, 'Operation', `${path}.${operation.name}`, element.guid);
  }
  for (const connector of index.connectors) {
    const [source, target] = [index.element(connector.source.element), index.element(connector.target.element)];
    const name = connector.target.role ?? (connector.name || `(${target?.name ?? ''})`);
    add(connector, connector.kind, source ? `${index.pathOf(source)}.${name}` : name);
  }
  return parts;
}
