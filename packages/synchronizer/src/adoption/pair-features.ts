/** Which connectors and features of adopted elements stand for those that we emit. Their makers left no record of most. */
import {
  columnNamesOf,
  hasStereotype,
  isTable,
  primaryKeyOf,
  tagValue,
  type Attribute,
  type Connector,
  type Element,
  type Guid,
  type Item,
  type Operation,
} from '@mdakit/model';
import { isKey, xrefKey } from '../identity';
import { looseName, Pairing } from './pairing';

export function pairConnectors(ours: readonly Connector[], theirs: readonly Connector[]): Map<Connector, Connector> {
  const ends = ({ kind, source, target }: Connector): string =>
    [kind === 'Aggregation' ? 'Association' : kind, source.element, target.element].join();
  return new Pairing(ours, theirs)
    .byBoth((it) => it.origin && ends(it) + xrefKey(it.origin))
    .byBoth((it) => it.origin && ends(it) + it.origin.source)
    .byBoth((it) => [ends(it), looseName(it.name), it.source.role, it.target.role].join())
    .byBoth(ends).pairs;
}

/** One element in both versions. */
export interface Versions {
  readonly ours: Element;
  readonly theirs: Element;
  /** The paired connectors that start at it. */
  readonly connectors: readonly (readonly [ours: Connector, theirs: Connector])[];
  /** Whether a feature of either side is still to be paired. */
  readonly isOpen: (feature: Item) => boolean;
  /** The attribute, operation or element that a feature of ours was made from. */
  readonly sourceOf: (guid: Guid) => Item | undefined;
}

export interface FeaturePairs {
  readonly attributes: ReadonlyMap<Attribute, Attribute>;
  readonly operations: ReadonlyMap<Operation, Operation>;
}

const columnsOf = (table: Element, key: Operation | undefined): (Attribute | undefined)[] =>
  columnNamesOf(key).map((wanted) => table.attributes?.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()));

function pairKeyColumns(
  { ours, theirs }: Versions,
  [ourKey, theirKey]: readonly (Operation | undefined)[],
  columns: Pairing<Attribute>,
): void {
  const [left, right] = [columnsOf(ours, ourKey), columnsOf(theirs, theirKey)];
  if (left.length === right.length) left.forEach((column, at) => columns.add(column, right[at]));
}

function pairByNames(attributes: Pairing<Attribute>, { sourceOf }: Versions): void {
  const source = ({ origin }: Attribute): Item | undefined => origin && sourceOf(origin.source);
  const loose = (name: string | undefined): string => looseName(name ?? '');
  attributes.byBoth(({ name }) => name);
  for (const ourName of [
    (it: Attribute) => it.name,
    (it: Attribute) => source(it)?.name,
    (it: Attribute) => source(it)?.alias,
  ])
    for (const theirName of ['name', 'alias'] as const)
      attributes.by(
        (it) => loose(ourName(it)),
        (it) => loose(it[theirName]),
      );
}

/** A wrong pair would tie a member to another's column, so each of these rules wants a sign beside the type. */
function pairRenamed(attributes: Pairing<Attribute>, { ours, theirs }: Versions): void {
  const keyed = (element: Element): Set<Attribute | undefined> =>
    new Set((element.operations ?? []).filter(isForeignOrPrimary).flatMap((key) => columnsOf(element, key)));
  const [ourKeys, theirKeys] = [keyed(ours), keyed(theirs)];
  attributes
    .byBoth(({ notes }) => notes)
    .where((left, right) => {
      const [shorter = '', longer = ''] = [left, right]
        .map(({ name }) => looseName(name))
        .sort((a, b) => a.length - b.length);
      const isExtended = shorter.length >= 4 && (longer.startsWith(shorter) || longer.endsWith(shorter));
      return (
        isExtended &&
        !ourKeys.has(left) &&
        (theirKeys.has(right) ? !isInPrimaryKey(theirs, right) : isSameType(left, right))
      );
    });

  const gapsOf = (element: Element, keys: Set<unknown>, partner: (it: Attribute) => Attribute | undefined) => {
    const gaps = new Map<Attribute | undefined, Attribute[]>();
    let gap: Attribute[] = [];
    gaps.set(undefined, gap);
    for (const attribute of (element.attributes ?? []).filter((it) => !keys.has(it))) {
      const before = partner(attribute);
      if (before) gaps.set(before, (gap = []));
      else gap.push(attribute);
    }
    return gaps;
  };
  const taken = new Set(attributes.pairs.values());
  const theirGaps = gapsOf(theirs, theirKeys, (it) => (taken.has(it) ? it : undefined));
  for (const [before, left] of gapsOf(ours, ourKeys, (it) => attributes.pairs.get(it))) {
    const right = theirGaps.get(before) ?? [];
    if (left.length === right.length && left.every((it, at) => isSameType(it, right[at])))
      left.forEach((it, at) => attributes.add(it, right[at]));
  }
}

const isForeignOrPrimary = (key: Operation): boolean => hasStereotype(key, 'PK') || hasStereotype(key, 'FK');

const isInPrimaryKey = (table: Element, column: Attribute): boolean =>
  columnsOf(table, primaryKeyOf(table)).includes(column);

const isSameType = (left: Attribute, right: Attribute | undefined): boolean =>
  looseName(left.type ?? '') === looseName(right?.type ?? '');

function pairOperations(
  operations: Pairing<Operation>,
  { ours, theirs }: Versions,
  attributes: ReadonlyMap<Attribute, Attribute>,
): void {
  const over = (key: Operation, columns: readonly (Attribute | undefined)[]): string | undefined =>
    isKey(key) && columns.length > 0 && columns.every(Boolean)
      ? [key.stereotypes?.[0]?.toLowerCase(), ...columns.map((column) => column?.guid)].join()
      : undefined;
  const renamed = new Map([...attributes].map(([left, right]) => [left.name, right.name]));
  const accessing = (operation: Operation, name = tagValue(operation, 'attribute_name')): string | undefined =>
    name && `${name}\0${operation.parameters?.length ?? 0}`;
  const named = ({ name, parameters = [] }: Operation, describe: (type: string) => string): string =>
    [looseName(name), ...parameters.map(({ type = '' }) => describe(type))].join();
  const partnersOf = (key: Operation) => columnsOf(ours, key).map((column) => column && attributes.get(column));
  operations
    .by(
      (key) => over(key, partnersOf(key)),
      (key) => over(key, columnsOf(theirs, key)),
    )
    .byBoth((it) => (isKey(it) ? undefined : named(it, looseName)))
    .byBoth((it) => (isKey(it) ? undefined : named(it, () => '')))
    .by((it) => accessing(it, renamed.get(tagValue(it, 'attribute_name') ?? '')), accessing)
    .byBoth((it) => `${isKey(it)}${looseName(it.name)}`);
}

export function pairFeatures(versions: Versions): FeaturePairs {
  const { ours, theirs, connectors, isOpen } = versions;
  const open = <T extends Item>(list: readonly T[] = []): T[] => list.filter(isOpen);
  const attributes = new Pairing(open(ours.attributes), open(theirs.attributes));
  const operations = new Pairing(open(ours.operations), open(theirs.operations));
  attributes.byBoth(({ origin }) => origin && xrefKey(origin)).byBoth(({ origin }) => origin?.source);
  operations.byBoth(({ origin }) => origin && xrefKey(origin));
  for (const pair of isTable(ours) ? connectors : []) {
    const keys = [ours, theirs].map((table, side) =>
      table.operations?.find((key) => hasStereotype(key, 'FK') && key.name === pair[side]?.source.role),
    );
    operations.add(keys[0], keys[1]);
    pairKeyColumns(versions, keys, attributes);
  }
  pairByNames(attributes, versions);
  const primaryKeys = [ours, theirs].map(primaryKeyOf);
  operations.add(primaryKeys[0], primaryKeys[1]);
  pairKeyColumns(versions, primaryKeys, attributes);
  pairRenamed(attributes, versions);
  pairOperations(operations, versions, attributes.pairs);
  return { attributes: attributes.pairs, operations: operations.pairs };
}
