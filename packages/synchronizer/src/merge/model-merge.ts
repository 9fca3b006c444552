import { sparse, type Connector, type Guid, type Item } from '@mdakit/model';
import { packagesInUse, placeAmongAdopted } from '../adoption/newcomers';
import type { ConnectorEntry, ElementEntry, Entries, Entry } from '../baseline';
import type { Change, ConflictMode } from '../contract';
import { equal } from '../equality';
import { copyOf, pathIn, top, type FlatModel, type Placed } from '../flat-model';
import type { PresentState } from '../realize/present-state';
import type { Run } from '../run';
import type { Sources } from '../sources';
import { arranged, attachOrphans } from './arrangement';
import { ChangeLog, type Subject } from './change-log';
import { mergeElement } from './element-merge';
import type { MergeContext } from './merge-context';
import { guardForeignKeys } from './guard-foreign-keys';
import { followKeptClauses } from './follow-kept-clauses';
import { guardWrittenSql } from './guard-written-sql';
import { followInEmitted, followInOthers } from './name-following';
import { Disputes, ThreeWay } from './three-way';

type ListName = keyof FlatModel;
const kinds = { packages: 'package', elements: 'element', connectors: 'connector' } as const;

/** Merges one item's own properties and parts, and gives what its baseline entry gains by that. */
type MergeItem<E extends Entry<Item>> = (
  base: E | undefined,
  stored: E['item'],
  now: E,
  context: MergeContext,
) => Partial<E> & Pick<E, 'item'>;

/** Someone else's table, which this transformation only adds to. */
const isExternalTable = (entry: Entry<Item>): boolean => 'guest' in entry && Boolean(entry.guest);

/** The last run left nothing open about it. */
function isSettled(recorded: Entry<Item> | undefined): boolean {
  if (!recorded) return true;
  return !recorded.disputed && !('leftovers' in recorded && recorded.leftovers);
}

/** Merges the present state into the stored model. `now` ends up as the next baseline. */
export class ModelMerge {
  readonly #merged: FlatModel;
  readonly #log: ChangeLog;
  readonly #wantedPackages: ReadonlySet<Guid> | undefined;
  readonly #postponed: [ListName, Guid][] = [];
  readonly #placeOfNew: (entry: ElementEntry) => Guid;

  constructor(
    private readonly run: Run,
    private readonly sources: Sources,
    private readonly now: PresentState,
  ) {
    this.#merged = copyOf(run.stored);
    this.#log = new ChangeLog(run);
    this.#placeOfNew = placeAmongAdopted(run, now);
    this.#wantedPackages = run.input.adopted && packagesInUse(run, now, this.#placeOfNew);
  }

  merge(): { merged: FlatModel; changes: readonly Change[] } {
    const { run, now } = this;
    const merged = this.#merged;
    followInEmitted(run, now, (guid) => this.#modeOf(guid));
    this.#mergeList('packages', (base, stored, entry, { own }) => ({ item: own.item(base?.item, stored, entry.item) }));
    this.#mergeList('elements', (base, stored, entry, context) => mergeElement({ base, stored, now: entry }, context));
    for (const [guid, entry] of run.base.elements)
      if (!now.elements.has(guid) && !entry.guest) merged.elements.delete(guid);
    attachOrphans(merged, now);
    this.#mergeList('connectors', (base, stored, entry, { own }) => ({
      item: own.item(base?.item, stored, entry.item),
    }));
    this.#removeConnectors();
    this.#removePackages();
    followInOthers(run, now, merged);
    guardForeignKeys(run, now, merged, this.#log);
    guardWrittenSql(run, merged);
    followKeptClauses(run, merged);
    for (const list of ['packages', 'elements', 'connectors'] as const) this.#logTheRest(list);
    for (const [guid, { guest, lent, leftovers }] of now.elements) {
      if (guest && ((!lent && !leftovers) || !merged.elements.has(guid))) now.elements.delete(guid);
    }
    const changes = this.#log.close();
    for (const [list, guid] of this.#postponed) now[list].delete(guid);
    const { base, stored } = run;
    return {
      merged: {
        packages: arranged(merged.packages, base.packages, stored.packages, now.packages),
        elements: arranged(
          merged.elements,
          ...([base, stored, now].map(withoutExternalTables) as [Elements, Elements, Elements]),
        ),
        connectors: arranged(merged.connectors, base.connectors, stored.connectors, now.connectors),
      },
      changes,
    };
  }

  #isInRun(guid: Guid): boolean {
    return this.run.emitted.has(guid);
  }

  #modeOf(guid: Guid): ConflictMode {
    return this.#isInRun(guid) || this.#isRebuilt(guid) ? this.run.mode : 'keep';
  }

  #isRebuilt(guid: Guid): boolean {
    return (
      this.now.rebuilt.has(guid) && !equal(this.now.elements.get(guid)?.item, this.run.base.elements.get(guid)?.item)
    );
  }

  #mergeList<List extends ListName, E extends EntryOf<List> = EntryOf<List>>(list: List, merge: MergeItem<E>): void {
    const { run } = this;
    const [entries, merged] = [this.now[list] as Map<Guid, E>, this.#merged[list] as Map<Guid, Placed<Item>>];
    for (const [guid, now] of entries) {
      const stored: Placed<Item> | undefined = run.stored[list].get(guid);
      const recorded = run.base[list].get(guid) as E | undefined;
      const mayAgree = isSettled(recorded) && stored?.parent === now.parent;
      if (mayAgree && !now.stale && stored?.item === now.item) continue;

      const subject = { ...this.#subject(list, now.item), quiet: !this.#isInRun(guid) && !this.#isRebuilt(guid) };
      if (!stored) {
        if (this.#isInRun(guid)) this.#create(list, now, subject);
        continue;
      }
      if (now.stale && list !== 'packages') this.#log.add('stale', subject);
      if (mayAgree && equal(stored.item, now.item)) {
        // Model and baseline share one object, which halves the memory and makes the next comparison instant.
        merged.set(guid, { parent: now.parent, item: now.item });
        continue;
      }
      const { placed, entry } = this.#mergeVersions(list, { recorded, stored, now }, subject, merge);
      merged.set(guid, placed);
      entries.set(guid, entry);
    }
  }

  /** Gives what the model holds from now on, and what the baseline records. */
  #mergeVersions<E extends Entry<Item>>(
    list: ListName,
    { recorded, stored, now }: { recorded: E | undefined; stored: Placed<Item>; now: E },
    subject: Subject,
    merge: MergeItem<E>,
  ): { placed: Placed<Item>; entry: E } {
    const { guid, name } = now.item;
    // An item that was there before us has no baseline. All of it but its name counts as written by hand.
    const isNewlyShared = !recorded && (now.borrowed || isExternalTable(now));
    if (isNewlyShared && list === 'elements' && !isExternalTable(now)) this.#log.namesake(subject, name);
    const base = isNewlyShared ? { ...now, item: { guid, name } } : recorded;

    const disputes = new Disputes(this.#modeOf(guid), recorded?.disputed);
    const own = new ThreeWay(guid, disputes, base !== undefined);
    const context = { log: this.#log, subject, disputes, own, prune: this.run.prune };
    const { item, ...record } = merge(base, stored.item as E['item'], now, context);

    const wasMovedByHand = base?.parent !== stored.parent;
    const parent = wasMovedByHand || isExternalTable(now) ? stored.parent : now.parent;
    if (list !== 'connectors' && !isExternalTable(now) && stored.parent !== now.parent) {
      const [was, is, will] = [base?.parent, stored.parent, now.parent].map((it) => it && this.#path(it));
      const detail = { property: 'parent', baseline: was, stored: is, now: will };
      (own.findings[wasMovedByHand ? 'kept' : 'updated'] ??= []).push(detail);
    }
    this.#log.findings(subject, own.findings);
    return { placed: { parent, item }, entry: { ...now, ...record, disputed: disputes.open } };
  }

  #create(list: ListName, entry: Entry<Item>, subject: Subject): void {
    const { run } = this;
    const { item } = entry;
    if (list === 'packages' && this.#wantedPackages?.has(item.guid) === false) return;
    const entries = this.now[list] as Map<Guid, Entry<Item>>;
    const isWithheld = this.#isWithheld(list, item);
    if (isWithheld || (list === 'connectors' && this.#wasDeletedByHand(run.base.connectors.get(item.guid)))) {
      if (isWithheld) entries.set(item.guid, { ...entry, withheld: true });
      this.#log.add('kept', subject, [{ property: 'exists', baseline: true, stored: false, now: true }]);
      return;
    }
    this.#log.add('created', subject);
    if (run.input.createsNothing) return void this.#postponed.push([list, item.guid]);
    const parent = list === 'elements' ? this.#placeOfNew(entry as ElementEntry) : entry.parent;
    (this.#merged[list] as Map<Guid, Placed<Item>>).set(item.guid, { parent, item });
  }

  #isWithheld(list: ListName, item: Item): boolean {
    if (this.run.base[list].get(item.guid)?.withheld && this.run.mode !== 'overwrite') return true;
    const ends = list === 'connectors' ? [(item as Connector).source, (item as Connector).target] : [];
    return ends.some(({ element }) => this.now.elements.get(element)?.withheld);
  }

  /** A connector that vanished together with an end or its package comes back with them. */
  #wasDeletedByHand(entry: ConnectorEntry | undefined): boolean {
    if (!entry || this.run.mode === 'overwrite') return false;
    const { packages, elements } = this.run.stored;
    const { source, target } = entry.item;
    const isThere = [source, target].map((end) => elements.has(end.element) || end.elementName !== undefined);
    return isThere.every(Boolean) && (entry.parent === top ? elements.size > 0 : packages.has(entry.parent));
  }

  #removeConnectors(): void {
    const { run, now } = this;
    const { packages, elements, connectors } = this.#merged;
    const hasLeft = (guid: Guid | undefined): boolean => !!guid && run.stored.elements.has(guid) && !elements.has(guid);
    for (const [guid, placed] of connectors) {
      const { item } = placed;
      if (
        hasLeft(item.source.element) ||
        hasLeft(item.target.element) ||
        (run.base.connectors.has(guid) && !now.connectors.has(guid))
      ) {
        connectors.delete(guid);
        now.connectors.delete(guid);
        continue;
      }
      const parent = packages.has(placed.parent) ? placed.parent : top;
      if (hasLeft(item.associationClass))
        connectors.set(guid, { parent, item: sparse({ ...item, associationClass: undefined }) });
      else if (parent !== placed.parent) connectors.set(guid, { parent, item });
    }
  }

  /** A package that is no longer emitted goes once it is empty, and may so empty its parent. */
  #removePackages(): void {
    const { run, now, sources } = this;
    const merged = this.#merged;
    const sizes = new Map<Guid, number>();
    const count = (parent: Guid, by: number): void => void sizes.set(parent, (sizes.get(parent) ?? 0) + by);
    for (const list of Object.values(merged) as Map<Guid, Placed<Item>>[])
      for (const { parent } of list.values()) count(parent, 1);
    const holders = new Set(
      [now.packages, now.elements].flatMap((list) => [...list.values()].map(({ parent }) => parent)),
    );

    const consider = (guid: Guid): void => {
      const [entry, found] = [now.packages.get(guid), merged.packages.get(guid)];
      if (!entry || run.emitted.has(guid) || sizes.get(guid)) return;
      if (entry.coverage && !entry.stale && !sources.speaksFor(entry)) return;
      if (!found) {
        if (!holders.has(guid)) now.packages.delete(guid);
      } else if (entry.borrowed) now.packages.delete(guid);
      else if (run.prune || (found.parent === entry.parent && equal(found.item, entry.item))) {
        now.packages.delete(guid);
        merged.packages.delete(guid);
        count(found.parent, -1);
        consider(found.parent);
      } else now.packages.set(guid, { ...entry, stale: true });
    };
    for (const guid of [...now.packages.keys()]) consider(guid);
    for (const [guid, entry] of now.packages) {
      if (entry.stale && !sizes.get(guid)) this.#log.add('stale', this.#subject('packages', entry.item));
    }
  }

  /** What left the model, and what was added by hand among this run's results. */
  #logTheRest(list: ListName): void {
    for (const [guid, { parent, item }] of this.run.stored[list]) {
      if (!this.#merged[list].has(guid)) this.#log.add('removed', this.#subject(list, item));
      else if (list !== 'packages' && !item.origin && !this.now[list].has(guid) && this.#isInRun(parent)) {
        this.#log.add('kept', this.#subject(list, item));
      }
    }
  }

  #subject(list: ListName, item: Item): Subject {
    const { guid } = item;
    const path = (): string => (list === 'connectors' ? this.#connectorPath(item as Connector) : this.#path(guid));
    return { kind: kinds[list], guid, path };
  }

  #connectorPath({ source, target, name }: Connector): string {
    const [from, to] = [source, target].map((end) => end.elementName ?? this.#path(end.element));
    return `${from} -> ${to}${name && ` ${name}`}`;
  }

  #path(guid: Guid): string {
    return pathIn([this.#merged, this.run.stored, this.now], guid);
  }
}

type EntryOf<List extends ListName> = NonNullable<ReturnType<Entries[List]['get']>>;
type Elements = FlatModel['elements'];

/** Someone else's table has no place in our order. */
function withoutExternalTables({ elements }: Entries): Elements {
  return new Map([...elements].filter(([, entry]) => !entry.guest));
}
