/**
 * Gives adopted results the baseline that they lack. Each is paired with what the document emits, takes its identity,
 * and has that for its baseline. The merge that follows so finds every difference to be a hand edit. What was stored
 * keeps its GUIDs, which migrations may have recorded.
 */
import { groupBy, sparse, type Connector, type Element, type Guid, type Item, type Package } from '@mdakit/model';
import { baselineOf, type ElementEntry, type Entries, type FeatureList } from '../baseline';
import type { SyncInput } from '../contract';
import { assemble, copyOf, type FlatModel } from '../flat-model';
import { Declarations, type Declaration } from '../realize/declarations';
import { compose } from '../realize/features';
import { presentState } from '../realize/present-state';
import { Run } from '../run';
import { Sources } from '../sources';
import { pairConnectors, pairFeatures, type FeaturePairs } from './pair-features';
import { pairElements, pairPackages } from './pair-holders';

const featureLists = ['attributes', 'operations'] as const;

/** The run that follows reports what there is to report. */
const trial = (input: SyncInput, stored: FlatModel): Run =>
  new Run({ ...input, stored: assemble(input.stored, stored) }, () => undefined);

/** The input, with the stored model and the baseline as if the transformation had made the adopted results itself. */
export function takeOver(input: SyncInput): SyncInput {
  if (!input.adopted?.size) return input;
  const run = new Run(input, () => undefined);
  const waiting = [...input.adopted].flatMap((guid) =>
    run.base.elements.has(guid) ? [] : (run.stored.elements.get(guid)?.item ?? []),
  );
  if (waiting.length === 0) return input;
  const others = copyOf(run.stored);
  for (const { guid } of waiting) others.elements.delete(guid);
  const sources = new Sources(input);
  const declarations = new Declarations(trial(input, others));
  const elements = pairElements(run, sources, declarations, waiting);
  return elements.size === 0 ? input : new TakeOver(run, sources, declarations, elements).input();
}

interface Pairs {
  readonly now: Entries;
  readonly connectors: ReadonlyMap<Connector, Connector>;
  /** By element. */
  readonly features: ReadonlyMap<Guid, FeaturePairs>;
}

class TakeOver {
  readonly #taken: ReadonlySet<Guid>;
  readonly #packages: ReadonlyMap<Declaration, Package>;

  constructor(
    private readonly run: Run,
    private readonly sources: Sources,
    private readonly declarations: Declarations,
    private readonly elements: ReadonlyMap<Declaration, Element>,
  ) {
    this.#taken = new Set([...elements.values()].map(({ guid }) => guid));
    this.#packages = pairPackages(run, declarations, elements);
  }

  /** What is emitted is worked out twice: the GUIDs of features and connectors follow from the pairs of the first time. */
  input(): SyncInput {
    const { input, base } = this.run;
    const seed = this.#seed();
    const pairs = this.#pair(this.#seedWith(seed, this.#pair(seed)));
    const fresh = baselineOf(this.#baseline(pairs), base, this.sources);
    return { ...input, stored: assemble(input.stored, this.#stored(pairs)), baseline: fresh };
  }

  #isNew = ({ guid, source, target }: Connector): boolean =>
    !this.run.base.connectors.has(guid) && (this.#taken.has(source.element) || this.#taken.has(target.element));

  /** A stored model in which the paired packages and elements are found as ours, and hold nothing. */
  #seed(): FlatModel {
    const seed = copyOf(this.run.stored);
    for (const [{ name, origin, parent }, { guid }] of this.#packages) {
      // One without a cross reference is known by its place.
      const place = origin ? (seed.packages.get(guid)?.parent ?? parent) : parent;
      seed.packages.set(guid, { parent: place, item: compose({ guid, name, origin }) });
      for (let above = this.declarations.packages.get(place); above && !seed.packages.has(above.guid);) {
        seed.packages.set(above.guid, { parent: above.parent, item: { guid: above.guid, name: above.name } });
        above = this.declarations.packages.get(above.parent);
      }
    }
    for (const [{ name, origin }, { guid, kind }] of this.elements)
      replace(seed.elements, { guid, kind, name, origin });
    for (const [guid, { item }] of seed.connectors) if (this.#isNew(item)) seed.connectors.delete(guid);
    return seed;
  }

  #seedWith(bare: FlatModel, { now, connectors, features }: Pairs): FlatModel {
    const seed = copyOf(bare);
    for (const [ours, { guid }] of connectors) seed.connectors.set(guid, { parent: '', item: { ...ours, guid } });
    for (const [guid, pairs] of features) {
      const element = seed.elements.get(guid)?.item ?? now.elements.get(guid)?.item;
      const lists = featureLists.map((list) => {
        const paired = [...pairs[list]].map(([ours, theirs]) => ({ ...ours, guid: theirs.guid }));
        const rest = (element?.[list] ?? []).filter((it) => !paired.some((one) => one.guid === it.guid));
        return { [list]: [...rest, ...paired] };
      });
      replace(seed.elements, compose<Element>(element ?? {}, ...lists));
    }
    return seed;
  }

  #pair(seed: FlatModel): Pairs {
    const { input, stored } = this.run;
    const now = presentState(trial(input, seed), this.sources);
    const newAmong = (list: FlatModel['connectors']): Connector[] =>
      [...list.values()].map(({ item }) => item).filter(this.#isNew);
    const connectors = pairConnectors(newAmong(now.connectors), newAmong(stored.connectors));
    const outgoing = groupBy(connectors, (pair) => pair[0].source.element);

    const features = new Map<Guid, FeaturePairs>();
    for (const [guid, entry] of now.elements) {
      const theirs = input.adopted?.has(guid) && !entry.guest ? stored.elements.get(guid)?.item : undefined;
      const open = theirs && this.#openFeatures(entry, now);
      if (!open || (open.size === 0 && !this.#taken.has(guid))) continue;
      const known = this.#featuresIn(this.run.base.elements.get(guid)?.item);
      const stays = new Set([...(theirs.attributes ?? []), ...(theirs.operations ?? [])]);
      const isOpen = (feature: Item): boolean => open.has(feature) || (stays.has(feature) && !known.has(feature.guid));
      const sourceOf = (source: Guid): Item | undefined => this.sources.itemOf(source);
      features.set(
        guid,
        pairFeatures({ ours: entry.item, theirs, connectors: outgoing.get(guid) ?? [], isOpen, sourceOf }),
      );
    }
    return { now, connectors, features };
  }

  #featuresIn(element: Element | undefined): Set<Guid> {
    return new Set(featureLists.flatMap((list) => (element?.[list] ?? []).map(({ guid }) => guid)));
  }

  /** All of an element that is taken over now. Of one that was before, what its keys to the present ones add. */
  #openFeatures({ item, lent }: ElementEntry, now: Entries): Set<Item> {
    const known = this.#featuresIn(this.run.base.elements.get(item.guid)?.item);
    const isLentAnew = ({ guid }: Item): boolean =>
      !known.has(guid) &&
      (lent?.[guid] ?? []).some((foreignKey) => {
        const connector = now.connectors.get(foreignKey)?.item;
        return connector !== undefined && this.#isNew(connector);
      });
    const all = featureLists.flatMap((list): readonly Item[] => item[list] ?? []);
    return new Set(this.#taken.has(item.guid) ? all : all.filter(isLentAnew));
  }

  #stored({ now, connectors, features }: Pairs): FlatModel {
    const stored = copyOf(this.run.stored);
    for (const [, theirs] of this.#packages) {
      const ours = now.packages.get(theirs.guid)?.item;
      if (ours) replace(stored.packages, withIdentity(withTagsOf(ours, theirs), ours));
    }
    for (const [guid, pairs] of features) {
      const [ours, theirs] = [now, stored].map(({ elements }) => elements.get(guid)?.item);
      if (!ours || !theirs) continue;
      const known = this.#featuresIn(this.run.base.elements.get(guid)?.item);
      const lists = featureLists.map((list) => ({ [list]: identified(theirs, list, pairs, known) }));
      replace(stored.elements, compose<Element>(withIdentity(theirs, ours), ...lists));
    }
    const partners = new Map([...connectors].map(([ours, theirs]) => [theirs, ours]));
    for (const [guid, { parent, item }] of this.run.stored.connectors) {
      if (!this.#isNew(item)) continue;
      const identified = withIdentity(item, partners.get(item));
      if (identified.guid !== guid) stored.connectors.delete(guid);
      stored.connectors.set(identified.guid, { parent, item: identified });
    }
    return stored;
  }

  /** The old one, with what is taken over and what is withheld. The rest of what is emitted is new to it. */
  #baseline({ now, connectors, features }: Pairs): Entries {
    const { base, input } = this.run;
    const entries = copyOf(base);
    for (const [, { guid }] of this.#packages) {
      const entry = now.packages.get(guid);
      if (entry) entries.packages.set(guid, entry);
    }
    const sourcesOf = (guids: Iterable<Guid>): Set<Guid | undefined> =>
      new Set([...guids].map((guid) => now.elements.get(guid)?.item.origin?.source));
    const [adopted, taken] = [sourcesOf(input.adopted ?? []), sourcesOf(this.#taken)];
    for (const [guid, entry] of now.elements) {
      const old = base.elements.get(guid);
      if (features.has(guid))
        entries.elements.set(guid, old ? extended(old, entry, this.#openFeatures(entry, now)) : entry);
      if (old || entry.guest || features.has(guid)) continue;
      // A by-product of adopted classes, such as a child table, would store a second time what they store their own way.
      const behind = this.sources.elementsBehind(entry.item.origin?.source);
      if (behind.some((it) => taken.has(it)) && behind.every((it) => adopted.has(it)))
        entries.elements.set(guid, { ...entry, withheld: true });
    }
    for (const [guid, entry] of now.connectors) {
      const { item } = entry;
      if (connectors.has(item)) entries.connectors.set(guid, entry);
      else if (
        this.#isNew(item) &&
        (features.has(item.source.element) || entries.elements.get(item.source.element)?.withheld)
      )
        entries.connectors.set(guid, { ...entry, withheld: true });
    }
    return entries;
  }
}

function replace<T extends Item>(list: Map<Guid, { parent: Guid; item: T }>, item: T): void {
  const placed = list.get(item.guid);
  if (placed) list.set(item.guid, { ...placed, item });
}

/** Without a partner it counts as made by hand, and loses a cross reference that something of ours might claim. */
function withIdentity<T extends Item>(theirs: T, ours: Item | undefined): T {
  return sparse<T>({ ...theirs, guid: ours?.guid ?? theirs.guid, origin: ours?.origin });
}

/** Our tags on packages and columns tell generators and migrations what they are for. Nobody has deleted those. */
function withTagsOf<T extends Item>(ours: Item, theirs: T): T {
  const lacking = (ours.tags ?? []).filter(({ name }) => !theirs.tags?.some((tag) => tag.name === name));
  return lacking.length === 0 ? theirs : { ...theirs, tags: [...(theirs.tags ?? []), ...lacking] };
}

function identified(theirs: Element, list: FeatureList, pairs: FeaturePairs, known: ReadonlySet<Guid>): Item[] {
  const partners = new Map<Item, Item>([...pairs[list]].map(([ours, partner]) => [partner, ours]));
  return (theirs[list] ?? []).map((feature) => {
    if (known.has(feature.guid)) return feature;
    const ours = partners.get(feature);
    return withIdentity(ours?.stereotypes?.includes('column') ? withTagsOf(ours, feature) : feature, ours);
  });
}

function extended(old: ElementEntry, fresh: ElementEntry, added: ReadonlySet<Item>): ElementEntry {
  const lists = featureLists.map((list) => ({
    [list]: [...(old.item[list] ?? []), ...(fresh.item[list] ?? []).filter((feature) => added.has(feature))],
  }));
  const [lent, keyColumns] = [
    { ...fresh.lent, ...old.lent },
    { ...fresh.keyColumns, ...old.keyColumns },
  ];
  return { ...old, item: compose(old.item, ...lists), lent, keyColumns };
}
