import { drawnConnectors, otherEnd } from '@mdakit/diagrams';
import {
  columnNamesOf,
  fail,
  indexOf,
  isTable,
  type Connector,
  type Element,
  type Guid,
  type Item,
  type ModelIndex,
  type Package,
} from '@mdakit/model';
import { selectionGone } from '../messages';
import { labelOf, locate, marksIn, marksOf, selection } from './browsing';
import { call } from './call';
import { completeFigureOf } from './complete-figure';
import { endText, factsOf, foreignKeyFor } from './facts';

const mostConnectors = 100;

function connectorKindOf({ kind, source, target }: Connector): string {
  const aggregation = source.aggregation ?? target.aggregation;
  if (aggregation) return aggregation === 'composite' ? 'Composition' : 'Aggregation';
  return kind.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function kindOf(index: ModelIndex, item: Item, holder: Element | Package): string {
  const connector = index.connector(item.guid);
  if (connector) return foreignKeyFor(index, connector) ? 'Foreign key' : connectorKindOf(connector);
  if (!('kind' in holder)) return 'Package';
  if (item === holder)
    return isTable(holder) ? 'Table' : index.associationOf(holder.guid) ? 'Association class' : holder.kind;
  if (holder.operations?.some((one) => one === item)) return isTable(holder) ? 'Constraint' : 'Operation';
  return isTable(holder) ? 'Column' : holder.kind === 'Enumeration' ? 'Literal' : 'Attribute';
}

/** A connector as one of the elements that it joins sees it. Its association class sees both ends. */
function connectorRows(index: ModelIndex, connector: Connector, from: Guid) {
  const { guid, name, source, target } = connector;
  const key = foreignKeyFor(index, connector)?.operation;
  const isBetween = source.element !== from && target.element !== from;
  const ends = isBetween ? [source, target] : [otherEnd(connector, from) === target.element ? target : source];
  return ends.map((end) => {
    const other = index.element(end.element);
    const words = [end.role ? '' : name || connectorKindOf(connector).toLowerCase(), endText(end)];
    return {
      guid,
      label: key ? `${key.name} (${columnNamesOf(key).join(', ')})` : words.filter(Boolean).join(' '),
      isOutgoing: isBetween || end === target,
      other: end.element,
      otherName: other ? labelOf(other) : '',
    };
  });
}

export const details = call(selection, async (request, workspace) => {
  const model = await workspace.model(request.model, () => undefined);
  const index = indexOf(model);
  const { item, holder } = locate(model, request.guid) ?? fail(selectionGone());
  const connector = index.connector(item.guid);
  const figure = completeFigureOf(index, holder);
  const connectors = drawnConnectors(index, holder.guid);
  const marks = await marksOf(workspace, request.model);
  const around = index.packagesAround(holder.guid).map(({ name }) => name);
  const attached = item === holder ? connectors.map((one) => index.element(otherEnd(one, holder.guid))) : [];
  return {
    name: (connector && foreignKeyFor(index, connector)?.operation.name) ?? item.name,
    kind: kindOf(index, item, holder),
    path: item === holder ? around.join('.') : index.pathOf(holder),
    notes: item.notes,
    /** The texts of the notes that are tied to it. */
    remarks: attached.flatMap((other) => (other?.kind === 'Note' ? (other.notes ?? other.name) : [])),
    madeBy: item.origin?.namespace,
    facts: factsOf(index, item, holder),
    tags: (item.tags ?? []).map(({ name, value }) => ({ name, value })),
    /** A feature or a connector. The figure and the connectors are then those of the element that has it. */
    isPart: item !== holder,
    figure,
    marks: Object.fromEntries(marksIn(figure, marks)),
    mark: marks.get(item.guid),
    connectorCount: connectors.length,
    connectors: connectors.slice(0, mostConnectors).flatMap((one) => connectorRows(index, one, holder.guid)),
  };
});
