import { deriveGuid, sparse, type Guid } from '@mdakit/model';
import { qualifierText, type ConnectorDraft, type EndDraft } from '../drafts';
import { childrenOf, valueOf, type XmlNode } from '../xml/xml-node';
import type { References } from './references';
import { isTrue, multiplicityIn, nameOf, notesOf, orderingOf, refinementsOf, visibilityOf } from './uml-features';
import { referenceOf, referencesOf } from './xmi-ids';
import type { Property, XmiModel } from './xmi-model';

interface Association {
  readonly guid: Guid;
  readonly name: string;
  readonly notes: string | undefined;
  readonly owner: Guid | undefined;
  readonly ends: readonly string[];
  readonly navigable: readonly string[];
  readonly isClass: boolean;
}

/** An association's ends may stand anywhere in a file, so they are paired after it has been read. */
export class Associations {
  /** Associations of which the file holds fewer than two ends. */
  readonly incomplete: Guid[] = [];
  /** UML says that an end without bounds has exactly one. Some tools mean by it that nobody has said. */
  impliedMultiplicity: '1' | undefined = '1';
  readonly #associations: Association[] = [];

  constructor(
    readonly model: XmiModel,
    readonly references: References,
  ) {}

  addEnd(node: XmlNode, owner: Guid | undefined): void {
    const [aggregation, isNavigable] = [valueOf(node, 'aggregation'), valueOf(node, 'isNavigable')];
    const end = sparse<EndDraft>({
      element: referenceOf(node, 'type') ?? '',
      role: nameOf(node),
      notes: notesOf(node),
      multiplicity: multiplicityIn(node) ?? this.impliedMultiplicity,
      navigability: (isNavigable ?? String(owner !== undefined)) === 'true' ? 'Navigable' : undefined,
      access: visibilityOf(node),
      changeable: isTrue(node, 'isReadOnly') ? 'frozen' : undefined,
      derived: isTrue(node, 'isDerived'),
      ...orderingOf(node),
      ...refinementsOf(node, this.references),
    });
    const holds = aggregation === 'shared' || aggregation === 'composite' ? aggregation : undefined;
    const keys = childrenOf(node, 'qualifier').map((it) => ({ name: nameOf(it), type: referenceOf(it, 'type') }));
    const guid = this.references.guidOf(this.references.idOf(node));
    this.model.assembly.roles.set(guid, end.role);
    this.model.properties.set(guid, { references: this.references, end, holds, keys, owner });
  }

  add(node: XmlNode, guid: Guid, owner: Guid | undefined, isClass: boolean): void {
    const owned = childrenOf(node, 'ownedEnd');
    for (const end of owned) this.addEnd(end, undefined);
    const ends = [...new Set([...referencesOf(node, 'memberEnd'), ...owned.map((end) => this.references.idOf(end))])];
    const navigable = referencesOf(node, 'navigableOwnedEnd');
    this.#associations.push({ guid, name: nameOf(node), notes: notesOf(node), owner, ends, navigable, isClass });
  }

  connect(): void {
    for (const association of this.#associations) {
      const guids = association.ends.map((id) => this.references.guidOf(id));
      const properties = association.ends.flatMap((id, at): Property[] => {
        const guid = guids[at] ?? '';
        const property = this.model.properties.get(guid);
        if (!property?.end.element) return [];
        const end: EndDraft = Object.assign({}, property.end, {
          element: property.references.elementOf(property.end.element),
        });
        if (association.navigable.includes(id)) end.navigability = 'Navigable';
        this.model.ends.set(guid, end);
        const keys = property.keys.map(({ name, type }) => ({ name, type: type && property.references.nameOf(type) }));
        return [{ ...property, end, keys }];
      });
      const [first, second] = properties;
      if (properties.length > 2) this.#connectMany(association, properties);
      else if (first && second) this.#connectTwo(association, first, second);
      else if (first?.owner)
        this.#connectTwo(association, first, {
          ...first,
          end: { element: first.owner },
          holds: undefined,
          keys: [],
          owner: undefined,
        });
      else this.incomplete.push(association.guid);
    }
  }

  #connectTwo({ guid, name, notes, isClass }: Association, first: Property, second: Property): void {
    const pointsBack = !first.end.navigability && second.end.navigability;
    const [source, target] = pointsBack ? [first, second] : [second, first];
    source.end.aggregation = target.holds;
    target.end.aggregation = source.holds;
    source.end.qualifier = qualifierText(target.keys);
    target.end.qualifier = qualifierText(source.keys);
    const connector: ConnectorDraft = {
      guid,
      kind: 'Association',
      name,
      notes,
      source: source.end,
      target: target.end,
    };
    const attached = { guid: deriveGuid(guid, 'association'), name: '', notes: undefined, associationClass: guid };
    this.model.assembly.connectors.push(isClass ? { ...connector, ...attached } : connector);
  }

  #connectMany({ guid, name, notes, owner, isClass }: Association, properties: readonly Property[]): void {
    if (!isClass)
      this.model.assembly.addElement({ guid, kind: 'Association', name, notes, attributes: [], operations: [] }, owner);
    properties.forEach(({ end }, at) => {
      const link = { guid: deriveGuid(guid, String(at)), name: '', source: { element: guid }, target: end };
      this.model.assembly.connectors.push({ ...link, kind: 'Association' });
    });
  }
}
