import {
  append,
  hasStereotype,
  indexOf,
  isTable,
  opposite,
  type Attribute,
  type Element,
  type Item,
  type Model,
  type Operation,
} from '@mdakit/model';
import type { Pairing } from './pairing';

export interface Rename {
  /** A dotted path. */
  readonly from: string;
  readonly to: string;
}

const featureNames = ({ attributes = [], operations = [] }: Element): string[] =>
  // An entity's constraints are named after it, so they change with it.
  [...attributes, ...operations.filter(({ name }) => !/^(PK|FK|UQ|IX|CK)_/.test(name))].map(({ name }) => name);

/** A new element that has most of the features of one that is gone; or, with none, that stands in its place. */
function renamedElements(outline: Model, model: Model, pairing: Pairing): [Element, Element][] {
  const news = indexOf(model).elements;
  const byFeature = new Map<string, Element[]>();
  for (const element of news.filter((one) => pairing.isNew(one)))
    for (const name of featureNames(element)) append(byFeature, name, element);
  const taken = new Set<Element>();
  return indexOf(outline).elements.flatMap((old, position): [Element, Element][] => {
    if (!pairing.isGone(old)) return [];
    const names = featureNames(old);
    const inPlace = news[position];
    const isAlike = (element: Element | undefined): element is Element => {
      if (!element || !pairing.isNew(element) || taken.has(element) || element.kind !== old.kind) return false;
      const others = featureNames(element);
      const shared = others.filter((name) => names.includes(name)).length;
      return (
        shared * 2 > Math.max(names.length, others.length) ||
        (element === inPlace && names.length + others.length === 0)
      );
    };
    const found = [inPlace, ...names.flatMap((name) => byFeature.get(name)?.slice(0, 20) ?? [])].find(isAlike);
    return found && taken.add(found) ? [[old, found]] : [];
  });
}

const shapeOf = (feature: Attribute & Operation): string =>
  [feature.type, ...(feature.parameters ?? []).map(({ type }) => type)].join();

/** A new feature of the type of one that is gone: in its place, or the only change of that type. */
function renamedFeatures<T extends Item>(olds: readonly T[] = [], news: readonly T[] = [], pairing: Pairing): [T, T][] {
  const gone = olds.filter((old) => pairing.isGone(old));
  return gone.flatMap((old): [T, T][] => {
    const alike = news.filter((one) => pairing.isNew(one) && shapeOf(one) === shapeOf(old));
    const isOnly = alike.length === 1 && gone.filter((other) => shapeOf(other) === shapeOf(old)).length === 1;
    const found = isOnly ? alike[0] : alike.find((one) => one === news[olds.indexOf(old)]);
    return found ? [[old, found]] : [];
  });
}

export function probableRenames(outline: Model, model: Model, pairing: Pairing): Rename[] {
  const before = indexOf(outline);
  const renames = renamedElements(outline, model, pairing).map(([old, now]) => ({
    from: before.pathOf(old),
    to: now.name,
  }));
  for (const element of indexOf(model).elements) {
    const old = before.element(pairing.olds.get(element.guid));
    if (!old) continue;
    const pairs = [
      ...renamedFeatures(old.attributes, element.attributes, pairing),
      // The constraints of a table are named after its columns, and hold no data.
      ...(isTable(element) ? [] : renamedFeatures(old.operations, element.operations, pairing)),
    ];
    for (const [was, now] of pairs) renames.push({ from: `${before.pathOf(old)}.${was.name}`, to: now.name });
  }
  for (const { old, now, isReversed } of pairing.doubtful.filter((pair) => !hasStereotype(pair.now, 'FK'))) {
    for (const side of ['source', 'target'] as const) {
      const [from, to] = [old[side].role, now[isReversed ? opposite(side) : side].role];
      const near = before.element(old[opposite(side)].element);
      if (near && from && to && from !== to) renames.push({ from: `${before.pathOf(near)}.${from}`, to });
    }
  }
  return renames;
}
