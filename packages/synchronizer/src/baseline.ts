import { sparse, type Connector, type Element, type Guid, type Package } from '@mdakit/model';
import type { Placed } from './flat-model';

/** What a transformation's runs have emitted so far, each list in the order of a full run. */
export interface Baseline {
  /** @internal */
  readonly packages: readonly Entry<Package>[];
  /** @internal */
  readonly elements: readonly ElementEntry[];
  /** @internal */
  readonly connectors: readonly ConnectorEntry[];
  /** @internal The parent of each source package that is a `home`, up to its model's root. */
  readonly sourceParents: Readonly<Record<Guid, Guid>>;
}

export const emptyBaseline: Baseline = { packages: [], elements: [], connectors: [], sourceParents: {} };

export interface Entry<T> extends Placed<T> {
  /** The source package that held its source. It tells a deleted source from one in another source model. */
  readonly home?: Guid;
  /** For what has no source of its own. */
  readonly coverage?: Coverage;
  /** It was there before the transformation first emitted it. */
  readonly borrowed?: boolean;
  /** The adopted results went without it, so it counts as deleted by hand. */
  readonly withheld?: boolean;
  /** No longer emitted, and kept for the hand edits in it. */
  readonly stale?: boolean;
  /** Open conflicts: the value, or null, that was emitted before the two sides parted, by `disputeKey`. */
  readonly disputed?: Readonly<Record<string, unknown>>;
}

/** The sources of the run that emitted something. */
export interface Coverage {
  readonly home?: Guid;
  readonly sources: readonly Guid[];
}

export interface ElementEntry extends Entry<Element> {
  /** Someone else's table. The item holds only what our foreign keys added to it. */
  readonly guest?: boolean;
  /** The foreign-key connectors that a column or key owes its existence to. */
  readonly lent?: Readonly<Record<Guid, readonly Guid[]>>;
  /** The column that each parameter of a key names. */
  readonly keyColumns?: Readonly<Record<Guid, Guid>>;
  /** The same for hand-written parameters, so that they still follow when a column is renamed a second time. */
  readonly handKeyColumns?: Readonly<Record<Guid, Guid>>;
  /** Stale features, as last emitted. */
  readonly leftovers?: Pick<Element, FeatureList>;
  /** Emitted features that gave way to a hand-made one of the same name. */
  readonly displaced?: readonly Guid[];
}

export interface ConnectorEntry extends Entry<Connector> {
  /** The key operations that the roles of a foreign key name. */
  readonly keys?: { readonly source: Guid; readonly target: Guid };
}

export type FeatureList = 'attributes' | 'operations';

/** Entries by GUID, in order. */
export interface Entries {
  readonly packages: Map<Guid, Entry<Package>>;
  readonly elements: Map<Guid, ElementEntry>;
  readonly connectors: Map<Guid, ConnectorEntry>;
}

export function entriesOf(baseline: Baseline | undefined): Entries {
  const byGuid = <E extends Placed<{ guid: Guid }>>(entries: readonly E[] = []): Map<Guid, E> =>
    new Map(entries.map((entry) => [entry.item.guid, entry]));
  return {
    packages: byGuid(baseline?.packages),
    elements: byGuid(baseline?.elements),
    connectors: byGuid(baseline?.connectors),
  };
}

export function disputeKey(guid: Guid, property: string): string {
  return `${guid} ${property}`;
}

export function baselineOf(
  now: Entries,
  base: Entries,
  sources: { parentsOf(homes: readonly (Guid | undefined)[]): Baseline['sourceParents'] },
): Baseline {
  const listed = <E extends { parent: string }>(entries: ReadonlyMap<string, E>, old: ReadonlyMap<string, E>): E[] =>
    [...entries].map(([guid, entry]) =>
      old.get(guid) === entry ? entry : { ...sparse<E>(entry), parent: entry.parent },
    );
  const lists = {
    packages: listed(now.packages, base.packages),
    elements: listed(now.elements, base.elements),
    connectors: listed(now.connectors, base.connectors),
  };
  const homes = [...lists.packages, ...lists.elements, ...lists.connectors].flatMap((it) => [
    it.home,
    it.coverage?.home,
  ]);
  return { ...lists, sourceParents: sources.parentsOf(homes) };
}
