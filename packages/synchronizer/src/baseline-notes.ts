/**
 * A baseline as a model and some notes. Where nothing was edited, that model equals the stored one, so it can be kept
 * in the very same files. Notes are independent of each other, and one that comes twice does no harm.
 */
import {
  attempt,
  fail,
  getOrAdd,
  isRecord,
  type Guid,
  type Item,
  type Model,
  type Package,
  type Result,
} from '@mdakit/model';
import type { Baseline, Coverage, Entry } from './baseline';
import { coverageNumbers, isEntry } from './baseline-file';
import { assemble, flatten, top, type FlatModel, type Placed } from './flat-model';
import { damagedBaseline } from './messages';

export interface BaselineNote {
  /** The GUID of an item of the model or of a source package, or `coverage`. */
  readonly of: string;
  readonly [fact: string]: unknown;
}

export interface NotedBaseline {
  readonly model: Model;
  readonly notes: readonly BaselineNote[];
}

type Facts = Record<string, unknown>;

const lists = { packages: 'package', elements: 'element', connectors: 'connector' } as const;
const listNames = ['packages', 'elements', 'connectors'] as const;

/** The properties of an entry that the model itself tells, or that are noted in another form. */
const placing = new Set(['item', 'parent', 'home', 'coverage']);

export function notedBaseline(baseline: Baseline, root: Package): NotedBaseline {
  const notes: BaselineNote[] = Object.entries(baseline.sourceParents).map(([of, sourceParent]) => ({
    of,
    sourceParent,
  }));
  const numberOf = coverageNumbers(({ home, sources }, number) => {
    notes.push({ of: 'coverage', number, home });
    for (const source of sources) notes.push({ of: 'coverage', number, source });
  });
  const holders = new Map([...baseline.packages, ...baseline.elements].map((entry) => [entry.item.guid, entry]));
  const place = <T extends Item>(entry: Entry<T>): [Guid, Placed<T>] => {
    const { item, parent, home, coverage } = entry;
    const holder = holders.get(parent);
    const isForeign = parent !== top && !holder;
    const isUsualHome = home === holder?.home && (home !== undefined || !item.origin);
    const facts: Facts = {
      parent: isForeign ? parent : undefined,
      home: isUsualHome ? undefined : (home ?? null),
      covered: coverage && numberOf(coverage),
    };
    for (const name in entry) if (!placing.has(name)) facts[name] = entry[name as keyof Entry<T>];
    const names = Object.keys(facts).filter((name) => facts[name] !== undefined);
    const stated = names.sort().map((name) => [name, facts[name]] as const);
    if (stated.length > 0) notes.push({ of: item.guid, ...Object.fromEntries(stated) });
    return [item.guid, { parent: isForeign ? top : parent, item }];
  };
  const flat: FlatModel = {
    packages: new Map(baseline.packages.map(place)),
    elements: new Map(baseline.elements.map(place)),
    connectors: new Map(baseline.connectors.map(place)),
  };
  return { model: assemble({ root }, flat), notes };
}

/** Two branches may each have left a note of one item. */
function factsByItem(notes: readonly BaselineNote[]): Map<Guid, Facts> {
  const byItem = new Map<Guid, Facts>();
  for (const { of, ...facts } of notes) {
    const known = getOrAdd(byItem, of, () => ({}));
    for (const [name, value] of Object.entries(facts)) {
      const first = known[name];
      known[name] = isRecord(first) && isRecord(value) ? { ...value, ...first } : (first ?? value);
    }
  }
  return byItem;
}

function coveragesIn(notes: readonly BaselineNote[]): Map<unknown, Coverage> {
  const found = new Map<unknown, { home?: Guid; sources: Set<Guid> }>();
  for (const { of, number, home, source } of notes) {
    if (of !== 'coverage') continue;
    const coverage = getOrAdd(found, number, () => ({ sources: new Set<Guid>() }));
    if (typeof home === 'string') coverage.home ??= home;
    if (typeof source === 'string') coverage.sources.add(source);
  }
  return new Map(
    [...found].map(([number, { home, sources }]) => [number, { ...(home && { home }), sources: [...sources].sort() }]),
  );
}

export function baselineFromNotes({ model, notes }: NotedBaseline, folder: string): Result<Baseline> {
  return attempt(() => {
    const sourceParents: Record<Guid, Guid> = {};
    for (const { of, sourceParent } of notes) if (typeof sourceParent === 'string') sourceParents[of] = sourceParent;
    const [sourceRoot, otherRoot] = new Set(Object.values(sourceParents).filter((guid) => !(guid in sourceParents)));
    const [facts, coverages] = [factsByItem(notes), coveragesIn(notes)];
    const homes = new Map<Guid, Guid | undefined>();
    const flat = flatten(model);
    const entriesOf = (list: keyof FlatModel): Entry<Item>[] =>
      [...flat[list].values()].map(({ parent, item }: Placed<Item>) => {
        // A source package may have the GUID of an item, when results are transformed in their turn.
        const { home: stated, covered, sourceParent, ...rest } = facts.get(item.guid) ?? {};
        // The note is missing when one branch removed what another changed.
        const usual = homes.get(parent) ?? (item.origin && otherRoot === undefined ? sourceRoot : undefined);
        const home = stated === undefined ? usual : ((stated ?? undefined) as Guid | undefined);
        if (list !== 'connectors') homes.set(item.guid, home);
        const coverage = coverages.get(covered);
        const entry = { parent, ...rest, item, ...(home && { home }), ...(coverage && { coverage }) };
        if (isEntry(lists[list], item, entry)) return entry;
        return fail(damagedBaseline({ cause: `one ${lists[list]} is incomplete` }, { file: folder }));
      });
    return { ...Object.fromEntries(listNames.map((list) => [list, entriesOf(list)])), sourceParents } as Baseline;
  });
}
