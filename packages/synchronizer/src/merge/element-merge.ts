import { hasStereotype, isExact, type Attribute, type Element, type Guid, type Operation } from '@mdakit/model';
import type { ElementEntry, FeatureList } from '../baseline';
import { equal } from '../equality';
import { isKey } from '../identity';
import { inOrder, mergeOrder } from '../order';
import { compose } from '../realize/features';
import type { Subject } from './change-log';
import { columnsNamedByHand, followColumns } from './hand-made-keys';
import type { ElementVersions, MergeContext } from './merge-context';
import { ThreeWay } from './three-way';

type Feature = Attribute & Operation;

const byGuid = <T extends Feature>(features: readonly T[]): Map<Guid, T> =>
  new Map(features.map((it) => [it.guid, it]));
const guids = (features: readonly Feature[]): Guid[] => features.map(({ guid }) => guid);

/** Two features with the same key cannot stand in one element. */
function clashKey(feature: Feature): string {
  if (hasStereotype(feature, 'PK')) return '\0PK';
  if (hasStereotype(feature, 'column') || isKey(feature)) return feature.name.toLowerCase();
  return [feature.name, ...(feature.parameters ?? []).map(({ type }) => type)].join('\0');
}

/** A database has named the constraint in its own way, and that is no conflict when ours would get another name. */
const hasOwnName = (table: Element, base: Feature, stored: Feature): boolean =>
  isKey(stored) && stored.name !== base.name && isExact(table);

export function mergeElement(
  versions: ElementVersions,
  context: MergeContext,
): Pick<ElementEntry, 'item' | 'leftovers' | 'displaced' | 'handKeyColumns'> {
  const { base, stored, now } = versions;
  const displaced: Guid[] = [];
  const operations = mergeFeatures('operations', versions, context, displaced, () => false);
  const named = columnsNamedByHand(operations.merged, versions);
  for (const { name } of now.item.attributes ?? []) named.delete(name);
  const attributes = mergeFeatures('attributes', versions, context, displaced, ({ name }) => named.has(name));
  const own = now.guest ? stored : context.own.item(base?.item, stored, now.item);
  const { keys, handKeyColumns } = followColumns(
    operations.merged,
    { ...own, attributes: attributes.merged },
    versions,
    context,
  );
  const leftovers = compose<object>({ attributes: attributes.leftovers, operations: operations.leftovers });
  return {
    item: compose(own, {
      attributes: attributes.merged,
      operations: keys,
    }),
    leftovers: Object.keys(leftovers).length > 0 ? leftovers : undefined,
    handKeyColumns: Object.keys(handKeyColumns).length > 0 ? handKeyColumns : undefined,
    displaced: displaced.length > 0 ? displaced : undefined,
  };
}

function mergeFeatures(
  list: FeatureList,
  { base: baseEntry, stored: storedElement, now: nowEntry }: ElementVersions,
  { log, subject: owner, disputes, own, prune }: MergeContext,
  displaced: Guid[],
  isNeeded: (feature: Feature) => boolean,
): { merged: Feature[]; leftovers: Feature[] } {
  const [baseList = [], storedList = [], nowList = []] = [
    baseEntry?.item[list],
    storedElement[list],
    nowEntry.item[list],
  ];
  const [base, stored, now] = [
    byGuid([...baseList, ...(baseEntry?.leftovers?.[list] ?? [])]),
    byGuid(storedList),
    byGuid(nowList),
  ];
  for (const guid of baseEntry?.displaced ?? []) base.delete(guid);
  const kind = list === 'attributes' ? 'attribute' : 'operation';
  const subjectOf = ({ guid, name }: Feature): Subject => ({
    ...owner,
    kind,
    guid,
    path: () => `${owner.path()}.${name}`,
  });

  const merged = new Map<Guid, Feature>();
  const leftovers: Feature[] = [];
  const taken = new Set<string>();
  for (const feature of storedList) {
    if (now.has(feature.guid)) continue;
    const emitted = base.get(feature.guid);
    if (emitted && (prune || (equal(emitted, feature) && !isNeeded(feature)))) {
      log.add('removed', subjectOf(feature));
      continue;
    }
    if (emitted) leftovers.push(emitted);
    if (emitted || !nowEntry.guest) log.add(emitted ? 'stale' : 'kept', subjectOf(feature));
    merged.set(feature.guid, feature);
    taken.add(clashKey(feature));
  }

  for (const feature of nowList) {
    const [before, found] = [base.get(feature.guid), stored.get(feature.guid)];
    const clashes = taken.size > 0 && taken.has(clashKey(feature));
    if (found && equal(found, feature)) merged.set(feature.guid, found);
    else if (found) {
      const threeWay = new ThreeWay(feature.guid, disputes, before !== undefined);
      const keepsName = before && hasOwnName(storedElement, before, found) && disputes.mode !== 'overwrite';
      const result = threeWay.item(before, found, keepsName ? { ...feature, name: before.name } : feature);
      merged.set(feature.guid, result);
      log.findings(subjectOf(result), threeWay.findings);
      if (clashes && clashKey(found) !== clashKey(result)) log.namesake(subjectOf(feature), feature.name);
    } else if (before && disputes.mode !== 'overwrite') {
      log.add('kept', subjectOf(feature), [{ property: 'exists', baseline: true, stored: false, now: true }]);
    } else if (clashes) {
      displaced.push(feature.guid);
      log.namesake(subjectOf(feature), feature.name);
    } else {
      merged.set(feature.guid, feature);
      log.add('created', subjectOf(feature));
    }
  }
  const order = mergeOrder(guids(baseList), guids(storedList), guids(nowList));
  own.noteOrder(list, guids(storedList), order);
  return { merged: [...inOrder(order, merged).values()], leftovers };
}
