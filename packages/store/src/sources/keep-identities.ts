/** Gives the parts of a model without ids the GUIDs that they had in its outline. */
import {
  deriveGuid,
  hasStereotype,
  indexOf,
  type Connector,
  type Element,
  type Guid,
  type Item,
  type Model,
  type Operation,
  type Package,
} from '@mdakit/model';
import { connectorGuidInDiagram, featureGuidInDiagram } from '@mdakit/model-io';
import { partsOf } from './model-parts';
import { pairMovedAttributes } from './moved-attributes';
import { pairConnectors, reversed } from './pair-connectors';
import { Pairing, type Key } from './pairing';

const byName = ({ name }: Item): string => name;
const bySignature = ({ name, parameters = [] }: Operation): string =>
  `${name}(${parameters.map(({ type }) => type).join()})`;

const byFirstParameter = ({ name, parameters = [] }: Operation): string =>
  `${name}(${parameters[0]?.name} ${parameters[0]?.type}`;

export function pairWithOutline(outline: Model, model: Model): Pairing {
  const pairing = new Pairing();
  const [before, now] = [indexOf(outline), indexOf(model)];
  const indexes = { old: before, new: now };
  const byPath: Key<Package | Element> = (item, side) => indexes[side].pathOf(item);
  pairing.pair([outline.root], [model.root], [() => '']);
  // What has the same name in another package was moved.
  pairing.pair(before.packages, now.packages, [byPath, byName]);
  for (const [old, element] of pairing.pair(before.elements, now.elements, [byPath, byName])) {
    pairing.pair(old.attributes, element.attributes, [byName]);
    for (const [was, operation] of pairing.pair(old.operations, element.operations, [
      bySignature,
      byFirstParameter,
      byName,
    ])) {
      pairing.pair(was.parameters, operation.parameters, [byName, (_item, _side, position) => String(position)]);
    }
  }
  pairMovedAttributes(outline, model, pairing);
  for (const pair of pairConnectors(
    before.connectors,
    now.connectors,
    (guid) => pairing.olds.get(guid) ?? `+${guid}`,
  )) {
    if (pair.isDoubtful) pairing.doubtful.push(pair);
    else pairing.olds.set(pair.now.guid, pair.old.guid);
    // A foreign key leads from the table that holds it, however the line was first drawn.
    if (pair.isReversed && !pair.isDoubtful && !hasStereotype(pair.now, 'FK')) pairing.reversed.add(pair.now.guid);
  }
  return pairing;
}

const references = new Set([
  'guid',
  'classifier',
  'element',
  'associationClass',
  'formalClassifier',
  'actualClassifier',
]);

/** What is added to a renamed class gets the GUID that it would have had before, as on a branch that lacks the rename. */
function underOldNames(model: Model, olds: ReadonlyMap<Guid, Guid>): Map<Guid, Guid> {
  const { elements, connectors } = indexOf(model);
  const guids = new Map<Guid, Guid>();
  const oldOf = (guid: Guid): Guid => olds.get(guid) ?? guid;
  for (const { guid: owner, attributes = [], operations = [] } of elements) {
    if (oldOf(owner) === owner) continue;
    for (const [kind, features] of [
      ['attribute', attributes],
      ['operation', operations],
    ] as const) {
      for (const { guid, name } of features) {
        if (guid === featureGuidInDiagram(owner, kind, name))
          guids.set(guid, featureGuidInDiagram(oldOf(owner), kind, name));
      }
    }
  }
  for (const connector of connectors) {
    if (olds.has(connector.guid) || connector.guid !== connectorGuidInDiagram(connector)) continue;
    const [source, target] = [connector.source, connector.target].map((end) => ({
      ...end,
      element: oldOf(end.element),
    }));
    if (source && target) guids.set(connector.guid, connectorGuidInDiagram({ ...connector, source, target }));
  }
  // A new class may have the old name, and then its features have those GUIDs.
  const present = new Set(partsOf(model).map(({ guid }) => guid));
  return new Map([...guids].filter(([, wanted]) => !present.has(wanted)));
}

export function keepIdentities(model: Model, { olds, reversed: turned }: Pairing): Model {
  if (turned.size === 0 && [...olds].every(([now, old]) => now === old)) return model;
  const inherited = new Set(olds.values());
  const preferred = underOldNames(model, olds);
  const stable = (guid: Guid): Guid => {
    const old = olds.get(guid);
    if (old !== undefined) return old;
    // Something new may bear a name that a renamed part still has the GUID of.
    let fresh = preferred.get(guid) ?? guid;
    while (inherited.has(fresh)) fresh = deriveGuid(fresh, 'again');
    return fresh;
  };
  // Results are named after a connector's ends, so it keeps the direction that it first had.
  const text = JSON.stringify(model, (key, value: unknown) =>
    key === 'connectors' && value
      ? (value as Connector[]).map((one) => (turned.has(one.guid) ? reversed(one) : one))
      : value,
  );
  return JSON.parse(text, (key, value: unknown) =>
    typeof value === 'string' && references.has(key) ? stable(value) : value,
  ) as Model;
}
