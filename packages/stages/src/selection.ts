import {
  indexOf,
  linkedElementsNeededBy,
  requireSound,
  type Element,
  type Guid,
  type Model,
  type ModelIndex,
  type Package,
  type Report,
} from '@mdakit/model';
import type { Selector } from './config';
import { lookUp, matching } from './look-up';

/** The part of a model that a transformation runs on. */
export interface Selection {
  readonly model: Model;
  readonly outermost: Guid;
  readonly elements: ReadonlySet<Guid>;
  /** @internal Only these elements and packages are written, as they would be among all that is selected. */
  readonly listed?: ReadonlySet<Guid>;
}

const ownPackagesOf = ({ packages = [] }: Package): Package[] => packages.filter(({ linked }) => !linked);

function within(item: Package | Element, withChildren = true): Element[] {
  const held = (item.elements ?? []).flatMap((element) => within(element));
  if ('kind' in item) return [item, ...held];
  return withChildren ? [...held, ...ownPackagesOf(item).flatMap((child) => within(child))] : held;
}

function commonPackage(index: ModelIndex, packages: Iterable<Package>): Guid {
  let common: Package[] | undefined;
  for (const holder of new Set(packages)) {
    const path = holder === index.model.root ? [] : [...index.packagesAround(holder.guid), holder];
    common = common?.filter((one, depth) => path[depth] === one) ?? path;
  }
  return (common?.at(-1) ?? index.model.root).guid;
}

export function selectElements(model: Model, guids: Iterable<Guid>): Selection {
  const index = indexOf(model);
  const elements = new Set(guids);
  return {
    model,
    elements,
    outermost: commonPackage(
      index,
      [...elements].flatMap((guid) => index.packageOf(guid) ?? []),
    ),
  };
}

/** The part of a selection that a selector means. It keeps its outermost package, and so its results keep their names. */
export function narrowed(selection: Selection, selector: Selector): Selection {
  const index = indexOf(selection.model);
  const find = finderIn(index, selection.elements);
  const chosen = [
    ...find(index.packages, selector.packages, 'package'),
    ...find(index.elements, selector.elements, 'element'),
  ];
  const excluded = find([...index.packages, ...index.elements], selector.exclude, 'element or package');
  const guidsIn = (items: readonly (Package | Element)[]): Set<Guid> =>
    new Set(items.flatMap((item) => within(item)).map(({ guid }) => guid));
  const [kept, dropped] = [chosen.length > 0 ? guidsIn(chosen) : new Set(selection.elements), guidsIn(excluded)];
  addOuterElements(index, chosen, kept);
  for (const { guid } of chosen.length > 0 ? linkedElementsNeededBy(index, kept) : []) kept.add(guid);
  const elements = [...selection.elements].filter((guid) => kept.has(guid) && !dropped.has(guid));
  return { ...selection, elements: new Set(elements) };
}

/** Templates reach a nested element through the ones around it. */
function addOuterElements(index: ModelIndex, chosen: readonly (Package | Element)[], elements: Set<Guid>): void {
  for (const { guid } of chosen)
    for (let outer = index.outerOf(guid); outer; outer = index.outerOf(outer.guid)) elements.add(outer.guid);
}

/** A name means what it does `among` some elements and their packages, if it means any of those. */
function finderIn(index: ModelIndex, among?: ReadonlySet<Guid>) {
  const isNear = (item: Package | Element): boolean => within(item).some(({ guid }) => among?.has(guid));
  return <T extends Package | Element>(items: readonly T[], names: readonly string[] = [], what: string): T[] => {
    const candidates =
      names.length > 0 ? items.map((item) => ({ item, guid: item.guid, path: index.pathOf(item) })) : [];
    return names.map((name) => {
      const near = among ? matching(candidates, name).filter(({ item }) => isNear(item)) : [];
      return lookUp(near.length > 0 ? near : candidates, name, what).item;
    });
  };
}

export function select(model: Model, selector: Selector): Selection {
  const index = indexOf(model);
  const find = finderIn(index);
  const chosen = find(index.elements, selector.elements, 'element');
  const packages = find(index.packages, selector.packages, 'package');
  if (packages.length + chosen.length === 0) {
    // A file that is one package is that package, as when it is chosen in Enterprise Architect.
    const [only, second] = ownPackagesOf(model.root);
    packages.push(only && !second && !model.root.elements ? only : model.root);
  }
  const elements = new Set(
    [...packages.flatMap((holder) => within(holder, selector.children)), ...chosen.flatMap((one) => within(one))].map(
      ({ guid }) => guid,
    ),
  );
  addOuterElements(index, chosen, elements);
  const excluded = new Set(
    find([...index.packages, ...index.elements], selector.exclude, 'element or package').flatMap((one) => within(one)),
  );
  for (const { guid } of excluded) elements.delete(guid);
  const needed = linkedElementsNeededBy(index, elements).filter((element) => !excluded.has(element));
  for (const { guid } of needed) elements.add(guid);
  return {
    model,
    elements,
    outermost: commonPackage(index, [
      ...packages,
      ...[...chosen, ...needed].flatMap(({ guid }) => index.packageOf(guid) ?? []),
    ]),
  };
}

/** Only what is selected has to be free of faults. */
export function soundSelection(model: Model, selector: Selector, report: Report): Selection {
  const selection = select(model, selector);
  requireSound(model, report, selection.elements);
  return selection;
}
