import { append, deriveGuid, groupBy, sparse } from '@mdakit/model';
import type { Connector, ConnectorEnd, Element, Guid, Item, Model, Operation, Package } from '@mdakit/model';
import { takeNotesFromTags } from './documentation-tags';
import { featuresOf, type ConnectorDraft, type ElementDraft, type EndDraft, type PackageDraft } from './drafts';
import { FactCollector } from './ea/repository-facts';
import type { EaDiagrams } from './layouts/ea-diagrams';
import { checkLimit } from './limits';
import { nameRefinedMembers } from './refined-members';
import { StatedConstraints } from './stated-constraints';
import { bindTypes } from './type-binding';

/**
 * Collects the parts that a reader meets, in any order, and makes a model of them: nested, sparse, with unique GUIDs
 * and with types bound to the elements that they name.
 */
export class Assembly {
  readonly packages = new Map<Guid, PackageDraft>();
  readonly elements = new Map<Guid, ElementDraft>();
  connectors: ConnectorDraft[] = [];
  /** The names of elements that lie outside the file. */
  readonly outsideNames = new Map<Guid, string>();
  /** The roles of association ends that have ids of their own. */
  readonly roles = new Map<Guid, string | undefined>();
  /** The files in which Enterprise Architect saves its controlled packages. */
  readonly controlledPaths = new Map<Guid, string>();
  /** Where a tool records its own order of packages and elements, apart from the order in the file. */
  readonly positions = new Map<Guid, number>();
  readonly constraints = new StatedConstraints();
  readonly facts = new FactCollector((guid, constraint) => this.constraints.add(guid, constraint));

  readonly #owners = new Map<Guid, Guid | undefined>();
  /** With the heading under which each is counted. */
  readonly #leftOut = new Map<Guid, string>();
  readonly #omitted = new Map<string, number>();

  constructor(
    readonly file: string,
    /** Where layouts are asked for. */
    readonly diagrams?: EaDiagrams,
  ) {}

  /** An owner that is unknown in the end stands for the root. */
  addPackage(draft: PackageDraft, owner: Guid | undefined): void {
    this.#place(draft, owner);
    this.packages.set(draft.guid, draft);
  }

  addElement(draft: ElementDraft, owner: Guid | undefined): void {
    this.#place(draft, owner);
    this.elements.set(draft.guid, draft);
  }

  ownerOf(guid: Guid): Guid | undefined {
    return this.#owners.get(guid);
  }

  move(guid: Guid, owner: Guid | undefined): void {
    this.#owners.set(guid, owner);
  }

  omit(kind: string, count = 1): void {
    if (count > 0) this.#omitted.set(kind, (this.#omitted.get(kind) ?? 0) + count);
  }

  /** Leaves an element out, and its connectors with it. What it holds moves up to its owner. */
  leaveOut(guid: Guid, kind: string, owner = this.#owners.get(guid)): void {
    if (!this.#leftOut.has(guid)) this.#leftOut.set(guid, kind);
    this.#owners.set(guid, owner);
    this.elements.delete(guid);
  }

  /** For an element that another part of the file describes after all. Gives its owner, if it was left out. */
  takeBack(guid: Guid): Guid | undefined {
    const owner = this.#leftOut.delete(guid) ? this.#owners.get(guid) : undefined;
    this.#owners.delete(guid);
    return owner;
  }

  finish(root: PackageDraft, facts: Pick<Model, 'idsFromNames'> = {}): Model {
    for (const guid of this.constraints.settle(this)) this.#leftOut.delete(guid);
    this.packages.forEach(takeNotesFromTags);
    for (const element of this.elements.values()) {
      takeNotesFromTags(element);
      for (const feature of featuresOf(element)) takeNotesFromTags(feature);
    }
    for (const it of this.connectors) [it, it.source, it.target].forEach(takeNotesFromTags);
    return this.finishAsStated(root, facts);
  }

  /** For a file that was written from a model, and so needs no interpreting. */
  finishAsStated(root: PackageDraft, facts: Pick<Model, 'idsFromNames' | 'repository'>): Model {
    for (const kind of this.#leftOut.values()) this.omit(kind);
    nameRefinedMembers(this);
    this.#settleOwners(root.guid);
    bindTypes(this);
    const packages = this.#grouped(this.packages.values());
    const elements = this.#grouped(this.elements.values());
    const connectors = this.#connectorsByPackage(root.guid);
    const taken = new Set([root.guid, ...this.packages.keys(), ...this.elements.keys()]);
    const claimed = <T extends Item>(item: T): T => {
      const before = taken.size;
      if (taken.add(item.guid).size > before) return sparse<T>(item);
      return claimed({ ...item, guid: this.#unused(item.guid, taken) });
    };
    const element = (draft: ElementDraft): Element => {
      const { attributes, operations } = draft;
      // Letting go of each draft's features early halves the peak memory of a large model.
      [draft.attributes, draft.operations] = [[], []];
      return sparse<Element>(
        Object.assign({}, draft, {
          attributes: attributes.map(claimed),
          operations: operations.map((it) => claimed<Operation>({ ...it, parameters: it.parameters.map(claimed) })),
          elements: elements.get(draft.guid)?.map(element),
        }),
      );
    };
    const holder = (draft: PackageDraft): Package =>
      sparse<Package>({
        ...draft,
        elements: elements.get(draft.guid)?.map(element),
        connectors: connectors
          .get(draft.guid)
          ?.map((it) => claimed<Connector>({ ...it, source: this.#end(it.source), target: this.#end(it.target) })),
        packages: packages.get(draft.guid)?.map(holder),
      });
    const omitted = this.#omitted.size > 0 ? Object.fromEntries([...this.#omitted].sort()) : undefined;
    return sparse<Model>({ root: holder(root), omitted, repository: this.facts.finish(), ...facts });
  }

  readonly #repeats = new Map<Guid, number>();

  #unused(wanted: Guid, taken: { has(guid: Guid): boolean }): Guid {
    let guid = wanted;
    while (taken.has(guid)) {
      const repeat = (this.#repeats.get(wanted) ?? 1) + 1;
      this.#repeats.set(wanted, repeat);
      guid = deriveGuid(wanted, String(repeat));
    }
    return guid;
  }

  #place(draft: { guid: Guid }, owner: Guid | undefined): void {
    draft.guid = this.#unused(draft.guid, this.#owners);
    this.#owners.set(draft.guid, owner);
  }

  /** Afterwards every owner is the root or a part that may hold the item, and no chain of owners is a circle. */
  #settleOwners(root: Guid): void {
    const place = { file: this.file };
    this.packages.delete(root);
    this.elements.delete(root);
    this.#owners.delete(root);
    for (const guid of [...this.packages.keys(), ...this.elements.keys()]) {
      const above: Guid[] = [];
      let at = this.#owners.get(guid);
      for (; at !== undefined && at !== guid && !above.includes(at); at = this.#owners.get(at)) {
        checkLimit('modelDepth', above.push(at) - 1, place);
      }
      const nests = this.elements.has(guid);
      const owner = above.find((it) => this.packages.has(it) || (nests && this.elements.has(it)));
      this.#owners.set(guid, at === guid ? root : (owner ?? root));
    }
  }

  #grouped<T extends { guid: Guid }>(drafts: Iterable<T>): Map<Guid | undefined, T[]> {
    return groupBy(drafts, ({ guid }) => this.#owners.get(guid));
  }

  #connectorsByPackage(root: Guid): Map<Guid, ConnectorDraft[]> {
    const groups = new Map<Guid, ConnectorDraft[]>();
    for (const connector of this.connectors) {
      const ends = [connector.source.element, connector.target.element];
      let at = ends.find((end) => this.elements.has(end) || this.packages.has(end));
      if (ends.some((end) => this.#leftOut.has(end))) {
        this.omit('connectors of omitted elements');
        continue;
      }
      while (at !== undefined && !this.packages.has(at)) at = this.#owners.get(at);
      append(groups, at ?? root, connector);
    }
    return groups;
  }

  #end(draft: EndDraft): ConnectorEnd {
    const inside = this.elements.has(draft.element) || this.packages.has(draft.element);
    const elementName = inside ? undefined : (draft.elementName ?? this.outsideNames.get(draft.element));
    return sparse<ConnectorEnd>(elementName === draft.elementName ? draft : { ...draft, elementName });
  }
}
