/** Where an item stands in generated code, when that is not just under its own GUID in its own file. */
import {
  isInterface,
  isNavigable,
  isTable,
  type Connector,
  type Element,
  type Guid,
  type Item,
  type ModelIndex,
  type Package,
} from '@mdakit/model';
import { codeNames } from '@mdakit/pipeline';
import { foreignKeyFor } from './facts';

interface Printed {
  /** Those whose lines are its own. */
  readonly items: readonly Guid[];
  /** Those whose files hold some of the lines. */
  readonly holders: readonly Guid[];
}

/** A connector has no file of its own. It is printed as a foreign key, or as a member of the classes that it leads from. */
function ofConnector(index: ModelIndex, connector: Connector): Printed {
  const key = foreignKeyFor(index, connector)?.operation.guid;
  if (key) return { items: [key], holders: [key] };
  const near = [
    isNavigable(connector, 'target') ? connector.source : [],
    isNavigable(connector, 'source') ? connector.target : [],
  ].flat();
  const holders = near.flatMap(({ element }) => index.element(element) ?? []).filter((one) => !isTable(one));
  return { items: [connector.guid], holders: holders.map((one) => one.guid) };
}

/** An interface's attribute may be printed as its accessors alone. Other classes may configure or test a feature. */
function ofFeature(index: ModelIndex, feature: Item, owner: Element): Printed {
  const source = isInterface(owner) && owner.attributes?.some((one) => one === feature) && feature.origin?.source;
  const accessors = source ? (owner.operations ?? []).filter(({ origin }) => origin?.source === source) : [];
  return {
    items: [feature, ...accessors].map(({ guid }) => guid),
    holders: index.elements.filter((one) => codeNames(one, feature)).map(({ guid }) => guid),
  };
}

export function printedAs(index: ModelIndex, item: Item, holder: Element | Package): Printed {
  const connector = index.connector(item.guid);
  if (connector) return ofConnector(index, connector);
  return item !== holder && 'kind' in holder ? ofFeature(index, item, holder) : { items: [item.guid], holders: [] };
}
