import type { Block } from '@mdakit/intermediary';
import { getOrAdd, indexOf, type Guid, type Item, type Model, type ModelIndex } from '@mdakit/model';
import type { Baseline, Coverage, Entry } from './baseline';
import type { SyncInput } from './contract';

/** Knows which sources a run speaks for: those it transformed, and those that have left its source model. */
export class Sources {
  readonly #index: ModelIndex | undefined;
  readonly #selected: ReadonlySet<Guid>;
  readonly #parents: Readonly<Record<Guid, Guid>>;
  readonly #covers = new Map<Coverage, boolean>();
  #features?: Map<Guid, { owner: Guid; item: Item }>;
  #coverage?: Coverage;

  constructor({ source, document, baseline }: Omit<SyncInput, 'stored'>) {
    this.#index = source && indexOf(source.model);
    this.#selected = source?.selected ?? mentionedIn(document.blocks, new Set());
    this.#parents = baseline?.sourceParents ?? {};
  }

  get hasModel(): boolean {
    return this.#index !== undefined;
  }

  /** The package of the current source model that holds a source. A package is its own home. */
  homeOf(source: Guid | undefined): Guid | undefined {
    const index = this.#index;
    if (!index || source === undefined) return undefined;
    if (index.package(source)) return source;
    return (index.packageOf(source) ?? index.packageOf(this.#ownerOf(source) ?? ''))?.guid;
  }

  /** The element or feature that a source is. */
  itemOf(source: Guid): Item | undefined {
    return this.#index?.element(source) ?? this.#feature(source)?.item;
  }

  /** The element that a source is or belongs to, or the two that it connects. */
  elementsBehind(source: Guid | undefined): Guid[] {
    if (source === undefined) return [];
    const connector = this.#index?.connector(source);
    return connector ? [connector.source.element, connector.target.element] : [this.#ownerOf(source) ?? source];
  }

  /** Whether the run would have emitted this again, if it were still to exist. */
  speaksFor({ item: { origin }, home, coverage }: Entry<Item>): boolean {
    if (origin && !this.#index && this.#selected.has(origin.source)) return true;
    if (origin && this.#index) {
      const present = this.homeOf(origin.source);
      if (present === undefined && this.#isFromThisModel(home)) return true;
      if (present !== undefined && present !== origin.source) return this.#isSelected(origin.source);
    }
    return coverage !== undefined && (!origin || this.hasModel) && this.#coversAll(coverage);
  }

  /** What to record for an item that has no source to be judged by. A wider, earlier record stays. */
  coverage(earlier: Coverage | undefined): Coverage {
    if (earlier && !this.#coversAll(earlier)) return earlier;
    if (!this.#coverage) {
      const sources = [...this.#selected].sort();
      const home = this.homeOf(sources[0]) ?? this.#index?.model.root.guid;
      this.#coverage = { ...(home !== undefined && { home }), sources };
    }
    return this.#coverage;
  }

  /** The parents of these source packages up to their roots, from the current model or else as recorded. */
  parentsOf(homes: Iterable<Guid | undefined>): Record<Guid, Guid> {
    const parents: Record<Guid, Guid> = {};
    for (let at of homes) {
      while (at !== undefined && !(at in parents)) {
        const parent: Guid | undefined = this.#index?.package(at) ? this.#index.packageOf(at)?.guid : this.#parents[at];
        if (parent !== undefined) parents[at] = parent;
        at = parent;
      }
    }
    return parents;
  }

  #coversAll(coverage: Coverage): boolean {
    return getOrAdd(this.#covers, coverage, () => {
      const ours = this.#isFromThisModel(coverage.home);
      const isCovered = (guid: Guid): boolean => this.#selected.has(guid) || (ours && !this.#index?.element(guid));
      return (ours || coverage.home === undefined) && coverage.sources.every(isCovered);
    });
  }

  #isSelected(source: Guid): boolean {
    const connector = this.#index?.connector(source);
    if (!connector) return this.#selected.has(this.#index?.element(source) ? source : (this.#ownerOf(source) ?? ''));
    const ends = [connector.source.element, connector.target.element].filter((end) => this.#index?.element(end));
    return ends.every((end) => this.#selected.has(end));
  }

  #isFromThisModel(home: Guid | undefined): boolean {
    const seen = new Set<Guid>();
    for (let at = home; at !== undefined && !seen.has(at); at = this.#parents[at]) {
      if (this.#index?.package(at)) return true;
      seen.add(at);
    }
    return false;
  }

  #ownerOf(feature: Guid): Guid | undefined {
    return this.#feature(feature)?.owner;
  }

  #feature(guid: Guid): { owner: Guid; item: Item } | undefined {
    if (!this.#features) {
      this.#features = new Map();
      for (const { guid: owner, attributes = [], operations = [] } of this.#index?.elements ?? []) {
        const parameters = operations.flatMap((operation) => operation.parameters ?? []);
        for (const item of [...attributes, ...operations, ...parameters])
          this.#features.set(item.guid, { owner, item });
      }
    }
    return this.#features.get(guid);
  }
}

/** @internal Some source is in another package than the baseline has noted, which a document need not show. */
export function hasMovedSource(baseline: Baseline, model: Model): boolean {
  const sources = new Sources({ source: { model, selected: new Set() }, document: { blocks: [] }, baseline });
  return [baseline.packages, baseline.elements, baseline.connectors].some((entries) =>
    entries.some(({ item, home }) => (sources.homeOf(item.origin?.source) ?? home) !== home),
  );
}

/** A connector end only refers to its element, so it is no mention. */
function mentionedIn(blocks: readonly Block[], sources: Set<Guid>): Set<Guid> {
  for (const { category, xref, children } of blocks) {
    if (xref) sources.add(xref.source);
    if (category !== 'connector') mentionedIn(children, sources);
  }
  return sources;
}
