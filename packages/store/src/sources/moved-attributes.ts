/** Follows attributes to another class, in a format without ids. */
import { ancestorsOf, indexOf, linksOf, type Element, type Model, type ModelIndex } from '@mdakit/model';
import type { Pairing } from './pairing';

/** Its bases and subclasses, and its partners in one-to-one associations. */
function areKin(index: ModelIndex, one: Element, other: Element): boolean {
  const isPartner = (from: Element, to: Element): boolean =>
    linksOf(index, from).some(
      ({ far, multiplicity }) => far.element === to.guid && far.multiplicity !== undefined && multiplicity.upper === 1,
    );
  return (
    ancestorsOf(index, one).includes(other) ||
    ancestorsOf(index, other).includes(one) ||
    (isPartner(one, other) && isPartner(other, one))
  );
}

/** An attribute that has left a class, as one of its name and type has come to a related class, has moved. */
export function pairMovedAttributes(outline: Model, model: Model, pairing: Pairing): void {
  const [before, now] = [indexOf(outline), indexOf(model)];
  const successors = new Map(now.elements.map((element) => [pairing.olds.get(element.guid), element]));
  const takers = now.elements.filter(({ attributes }) => attributes?.some((attribute) => pairing.isNew(attribute)));
  for (const old of takers.length > 0 ? before.elements : []) {
    const giver = successors.get(old.guid);
    if (!giver || !old.attributes?.some((attribute) => pairing.isGone(attribute))) continue;
    for (const taker of takers.filter((one) => one !== giver && areKin(now, giver, one)))
      pairing.pair(old.attributes, taker.attributes, [({ name, type }) => `${name} ${type}`]);
  }
}
