/**
 * What UML says about a graph of objects. It imports nothing, so it shares no code with any mapping.
 *
 * A sketch has `classes` and `associations`. A graph has `objects`, each with a list of values for each attribute,
 * and `links`: for each association a list of `{ from, to, key }`.
 */

export const literals = ['RED', 'GREEN'];

export const lineageOf = (type) => (type.base ? [...lineageOf(type.base), type] : [type]);
export const extentOf = ({ objects }, type) => objects.filter((object) => lineageOf(object.type).includes(type));

const repeats = (items) => new Set(items).size < items.length;

function countFaults(count, { lower, upper }) {
  if (count < lower) return ['missing'];
  return count > upper ? ['too many'] : [];
}

function attributeFaults({ type, values }) {
  const attributes = lineageOf(type).flatMap((one) => one.attributes);
  const faults = attributes.flatMap((attribute) => {
    const own = values[attribute.name];
    const kinds = [
      ...(type.isUnion ? [] : countFaults(own.length, attribute)),
      ...(attribute.type === 'Colour' && own.some(({ value }) => !literals.includes(value)) ? ['wrong literal'] : []),
      ...(!attribute.isBag && repeats(own.map(({ key, value }) => key ?? value)) ? ['duplicate'] : []),
    ];
    return kinds.map((kind) => ({ kind, member: attribute.name, type }));
  });
  const chosen = attributes.filter(({ name }) => values[name].length > 0).length;
  if (!type.isUnion || chosen === 1) return faults;
  return [...faults, { kind: chosen === 0 ? 'no alternative' : 'two alternatives', member: type.name, type }];
}

const compositionsOf = ({ associations }, part) => associations.filter((one) => one.isComposite && one.to === part);

function linkFaults(sketch, graph, association) {
  const { from, to, near, far, isQualified, isComposite } = association;
  const links = graph.links[association.name];
  const forward = extentOf(graph, from).flatMap((object) => {
    const own = links.filter((link) => link.from === object);
    const isRepeated = !far.isBag && repeats(own.map((link) => (isQualified ? link.key : link.to)));
    return [...(isQualified ? [] : countFaults(own.length, far)), ...(isRepeated ? ['duplicate'] : [])];
  });
  // Of several wholes a part has one, whatever each of them says.
  const bounds = isComposite && compositionsOf(sketch, to).length > 1 ? { lower: 0, upper: 1 } : near;
  const backward = extentOf(graph, to).flatMap((object) =>
    countFaults(links.filter((link) => link.to === object).length, bounds),
  );
  return [
    ...forward.map((kind) => ({ kind, member: far.role, type: from, isOfParts: isComposite && !isQualified })),
    ...backward.map((kind) => ({ kind, member: near.role, type: to, isBackward: true })),
  ];
}

function ownerFaults(sketch, graph, part) {
  const wholes = compositionsOf(sketch, part.type);
  if (wholes.length < 2) return [];
  const count = wholes.filter(({ name }) => graph.links[name].some(({ to }) => to === part)).length;
  const lower = Math.max(...wholes.map(({ near }) => near.lower));
  return countFaults(count, { lower, upper: 1 }).map((kind) => ({
    kind: kind === 'missing' ? 'no owner' : 'two owners',
    member: part.type.name,
    type: part.type,
    isBackward: true,
  }));
}

export function faultsOf(sketch, graph) {
  return [
    ...graph.objects.flatMap(attributeFaults),
    ...sketch.associations.flatMap((association) => linkFaults(sketch, graph, association)),
    ...graph.objects.flatMap((object) => ownerFaults(sketch, graph, object)),
  ];
}
