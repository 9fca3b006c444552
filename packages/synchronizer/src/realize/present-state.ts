import type { Guid, Item } from '@mdakit/model';
import type { ConnectorEntry, Entries, Entry } from '../baseline';
import { goneElements, remainingConnector, removedElements } from '../departures';
import { inOrder, interleaveGroups } from '../order';
import type { Run } from '../run';
import type { Sources } from '../sources';
import { realizeConnectors } from './connectors';
import { Declarations } from './declarations';
import { addForeignKeys } from './foreign-keys';
import { realizeObject, realizePackage } from './objects';
import { References } from './references';
import { numberClashingTables } from './table-names';
import { Tables } from './tables';

export interface PresentState extends Entries {
  /** The tables that were put together anew, emitted or not. */
  readonly rebuilt: ReadonlySet<Guid>;
}

/**
 * All that the transformation stands for now: what the document emits, and the baseline's entries for what the run
 * does not speak for. So a partial run merges just as a full one does.
 */
export function presentState(run: Run, sources: Sources): PresentState {
  const { base, emitted } = run;
  const declarations = new Declarations(run);
  for (const guid of [...declarations.packages.keys(), ...declarations.objects.keys()]) emitted.add(guid);
  const gone = goneElements(run, sources);
  const removed = removedElements(run, declarations, gone);
  const references = new References(run, declarations, gone);
  const tables = new Tables(run, references);

  const packages = mapValues(declarations.packages, realizePackage);
  const elements = mapValues(declarations.objects, (object) => realizeObject(run, references, tables, object));
  const { entries: connectors, foreignKeys } = realizeConnectors(run, references, declarations.connectors);
  for (const guid of connectors.keys()) emitted.add(guid);

  // Which end of a connector is visited first depends on the selection, so only a full run may reorder.
  const isPartial = [...base.elements.values()].some(
    ({ item: { guid, origin }, guest }) =>
      !emitted.has(guid) && !gone.has(guid) && !guest && (!sources.hasModel || sources.homeOf(origin?.source)),
  );
  const complete = <E extends Entry<Item>>(
    fresh: Map<Guid, E>,
    old: Map<Guid, E>,
    remains: (entry: E) => E | undefined,
    parentOf = (entry: E): Guid => entry.parent,
  ): Map<Guid, E> => {
    const groupOf = (guid: Guid): Guid => {
      const entry = fresh.get(guid) ?? old.get(guid);
      return entry ? parentOf(entry) : '';
    };
    const order = interleaveGroups([...old.keys()], [...fresh.keys()], !isPartial, groupOf);
    for (const [guid, entry] of old) {
      const remaining = fresh.has(guid) ? undefined : remains(entry);
      if (remaining) fresh.set(guid, remaining);
    }
    return inOrder(order, fresh);
  };
  const holders = {
    packages: complete(packages, base.packages, (entry) => entry),
    elements: complete(elements, base.elements, (entry) => {
      if (removed.has(entry.item.guid)) return undefined;
      return gone.has(entry.item.guid) ? { ...entry, stale: true } : entry;
    }),
  };
  const now: Entries = {
    ...holders,
    connectors: complete(
      connectors,
      base.connectors,
      (entry) => remainingConnector(run, sources, removed, entry),
      (entry) => packageOfConnector(holders, entry),
    ),
  };

  addForeignKeys(run, tables, now, foreignKeys);
  const rebuilt = tables.finish(now.elements);
  numberClashingTables(run, now.elements);
  for (const guid of removed) now.elements.delete(guid);
  placeConnectors(now);
  recordSources(run, sources, now);
  return { ...now, rebuilt };
}

function mapValues<From, To>(map: ReadonlyMap<Guid, From>, convert: (value: From) => To): Map<Guid, To> {
  return new Map([...map].map(([guid, value]) => [guid, convert(value)]));
}

/** A connector stands in the package of one of its ends, wherever its block stood. */
function packageOfConnector({ packages, elements }: Omit<Entries, 'connectors'>, connector: ConnectorEntry): Guid {
  const packageOf = (guid: Guid): Guid | undefined => {
    let entry = elements.get(guid);
    for (let left = elements.size; entry && left > 0 && elements.has(entry.parent); left--)
      entry = elements.get(entry.parent);
    return entry && !entry.guest && (entry.parent === '' || packages.has(entry.parent)) ? entry.parent : undefined;
  };
  return packageOf(connector.item.source.element) ?? packageOf(connector.item.target.element) ?? connector.parent;
}

function placeConnectors(now: Entries): void {
  for (const [guid, entry] of now.connectors) {
    const parent = packageOfConnector(now, entry);
    if (parent !== entry.parent) now.connectors.set(guid, { ...entry, parent });
  }
}

function recordSources(run: Run, sources: Sources, now: Entries): void {
  const filled = new Set(
    [now.packages, now.elements].flatMap((list) => [...list.values()].map(({ parent }) => parent)),
  );
  const record = <E extends Entry<Item>>(entries: Map<Guid, E>, base: Map<Guid, E>, isPackage: boolean): void => {
    for (const [guid, entry] of entries) {
      const source = entry.item.origin?.source;
      const home = sources.homeOf(source) ?? base.get(guid)?.home;
      // A package with contents goes when they have gone, so only an empty one needs a record.
      const hasNoSource = isPackage
        ? !filled.has(guid)
        : source === undefined || home === source || (sources.hasModel && !home);
      const isFresh = run.emitted.has(guid);
      const coverage = isFresh
        ? hasNoSource
          ? sources.coverage(base.get(guid)?.coverage)
          : undefined
        : entry.coverage;
      if (home !== entry.home || coverage !== entry.coverage) entries.set(guid, { ...entry, home, coverage });
    }
  };
  record(now.packages, run.base.packages, true);
  record(now.elements, run.base.elements, false);
  record(now.connectors, run.base.connectors, false);
}
