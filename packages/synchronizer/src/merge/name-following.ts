/**
 * A type names its classifier, a key names its columns, and a foreign key's roles name keys. Each of these follows
 * the name that its subject ends up with, whoever chose it. Emitted references follow before the merge, so the
 * baseline records what was written and following never looks like a hand edit.
 */
import {
  hasStereotype,
  mapOrKeep,
  type ConnectorEnd,
  type Element,
  type Guid,
  type Item,
  type Operation,
  type Typed,
} from '@mdakit/model';
import type { Entries, FeatureList } from '../baseline';
import type { FlatModel } from '../flat-model';
import { isKey } from '../identity';
import type { Run } from '../run';
import { Disputes, ThreeWay } from './three-way';

function withLists<T extends object>(item: T, lists: Partial<T>): T {
  const changed = Object.entries(lists).filter(([name, list]) => list !== item[name as keyof T]);
  return changed.length === 0 ? item : { ...item, ...Object.fromEntries(changed) };
}

const hasClassifier = ({ classifier }: Typed): boolean => classifier !== undefined;
const refersToClassifier = (operation: Operation): boolean =>
  hasClassifier(operation) || !!operation.parameters?.some(hasClassifier);

function retyped(
  element: Element,
  typeOf: (classifier: Guid, type: string | undefined) => string | undefined,
): Element {
  const follow = <T extends Typed>(item: T): T => {
    const type = item.classifier === undefined ? undefined : typeOf(item.classifier, item.type);
    return !type || type === item.type ? item : { ...item, type };
  };
  if (!element.attributes?.some(hasClassifier) && !element.operations?.some(refersToClassifier)) return element;
  return withLists(element, {
    attributes: mapOrKeep(element.attributes, follow),
    operations: mapOrKeep(element.operations, (it) =>
      withLists(follow(it), { parameters: mapOrKeep(it.parameters, follow) }),
    ),
  });
}

export function followInEmitted(run: Run, now: Entries, modeOf: (guid: Guid) => Run['mode']): void {
  if (run.stored.elements.size === 0) return;
  const finalName = (owner: Guid, base: Item | undefined, stored: Item | undefined, item: Item): string => {
    if (!stored || stored.name === item.name) return item.name;
    const disputes = new Disputes(modeOf(owner), run.base.elements.get(owner)?.disputed);
    return new ThreeWay(item.guid, disputes, !!base).value('name', base?.name, stored.name, item.name) ?? item.name;
  };
  const elementName = (guid: Guid): string | undefined => {
    const [entry, stored] = [now.elements.get(guid), run.stored.elements.get(guid)?.item];
    return entry && !entry.guest
      ? finalName(guid, run.base.elements.get(guid)?.item, stored, entry.item)
      : stored?.name;
  };
  const featureNames = new Map<string, Map<Guid, string>>();
  const featureName = (owner: Guid, list: FeatureList, guid: Guid | undefined): string | undefined => {
    let names = featureNames.get(owner + list);
    if (!names) {
      const [base, stored] = [run.base, run.stored].map(
        ({ elements }) => new Map<Guid, Item>(elements.get(owner)?.item[list]?.map((it) => [it.guid, it])),
      );
      names = new Map([...(stored ?? [])].map(([key, { name }]) => [key, name]));
      for (const it of now.elements.get(owner)?.item[list] ?? []) {
        names.set(it.guid, finalName(owner, base?.get(it.guid), stored?.get(it.guid), it));
      }
      featureNames.set(owner + list, names);
    }
    return names.get(guid ?? '');
  };

  const isAsStored = (guid: Guid): boolean => now.elements.get(guid)?.item === run.stored.elements.get(guid)?.item;

  for (const [guid, entry] of now.elements) {
    const { keyColumns } = entry;
    let item = retyped(entry.item, elementName);
    if (keyColumns && !isAsStored(guid)) {
      const follow = <T extends Item>(parameter: T): T => {
        const name = featureName(guid, 'attributes', keyColumns[parameter.guid]) ?? parameter.name;
        return name === parameter.name ? parameter : { ...parameter, name };
      };
      const operations = mapOrKeep(item.operations, (key) =>
        withLists(key, { parameters: mapOrKeep(key.parameters, follow) }),
      );
      item = withLists(item, { operations });
    }
    if (item !== entry.item) now.elements.set(guid, { ...entry, item });
  }
  for (const [guid, entry] of now.connectors) {
    const { item, keys } = entry;
    if (!keys) continue;
    const isUntouched = item === run.stored.connectors.get(guid)?.item;
    if (isUntouched && isAsStored(item.source.element) && isAsStored(item.target.element)) continue;
    const [source, target] = (['source', 'target'] as const).map((side) =>
      withRole(item[side], featureName(item[side].element, 'operations', keys[side])),
    );
    const followed = withLists(item, { source, target });
    if (followed !== item) now.connectors.set(guid, { ...entry, item: followed });
  }
}

function withRole(end: ConnectorEnd, role: string | undefined): ConnectorEnd {
  return role === undefined || role === end.role ? end : { ...end, role };
}

/** Makes hand-made references, and those of other transformations, follow what this run renamed. */
export function followInOthers(run: Run, now: Entries, merged: FlatModel): void {
  const oldNames = new Map<Guid, (string | undefined)[]>();
  const roles = new Map<string, string>();
  for (const guid of now.elements.keys()) {
    const [base, stored, result] = [run.base, run.stored, merged].map(({ elements }) => elements.get(guid)?.item);
    if (!result || !stored || (result === stored && result === base)) continue;
    const old = [stored.name, base?.name].filter((name) => name && name !== result.name);
    if (old.length > 0) oldNames.set(guid, old);
    const keys = new Map(result.operations?.filter(isKey).map((key) => [key.guid, key.name]));
    for (const key of keys.size > 0 ? [...(base?.operations ?? []), ...(stored.operations ?? [])] : []) {
      roles.set(`${guid}${key.name}`, keys.get(key.guid) ?? key.name);
    }
  }
  if (oldNames.size > 0) {
    const typeOf = (classifier: Guid, type: string | undefined): string | undefined =>
      oldNames.get(classifier)?.includes(type) ? merged.elements.get(classifier)?.item.name : type;
    for (const [guid, placed] of merged.elements)
      merged.elements.set(guid, { ...placed, item: retyped(placed.item, typeOf) });
  }
  for (const [guid, placed] of merged.connectors) {
    const { item } = placed;
    const emitted = now.connectors.get(guid);
    if (emitted?.item === item || !hasStereotype(item, 'FK')) continue;
    const [source, target] = (['source', 'target'] as const).map((side) => {
      const end = item[side];
      return emitted && emitted.item[side].role === end.role
        ? end
        : withRole(end, roles.get(`${end.element}${end.role}`));
    });
    merged.connectors.set(guid, { ...placed, item: withLists(item, { source, target }) });
  }
}
