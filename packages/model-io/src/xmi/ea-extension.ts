import { sparse, type Guid, type Substitution } from '@mdakit/model';
import type { Assembly } from '../assembly';
import type { ConnectorDraft, ElementDraft, EndDraft, PackageDraft } from '../drafts';
import { describeNode } from '../ea/behaviour-facts';
import { eaConnector, eaEnd } from '../ea/ea-connectors';
import { describeElement, describePackage } from '../ea/ea-elements';
import { isSet } from '../ea/ea-values';
import { constraintOf, idsInLinks } from '../stated-constraints';
import { plainText } from '../text/markup';
import { connectorKindOf, eaElementKindOf, hasClassifier, omissionOf } from '../type-kinds';
import { attributeOf, childOf, childrenOf, type XmlNode } from '../xml/xml-node';
import { field, overlayFeatures, tagsIn, xrefsIn } from './ea-extension-features';
import { addConnectorFacts, addElementFacts, addPackageFacts } from './ea-extension-facts';
import { ownFactsIn } from './own-facts';
import type { References } from './references';
import { typeOf } from './xmi-ids';

/** Enterprise Architect's extension block. It is closer to the repository than the standard part, so it wins. */
export class EaExtension {
  /** Whether the block described anything. */
  seen = false;
  readonly #associationClasses = new Set<Guid | undefined>();
  readonly #connectors = new Map<Guid, { connector: ConnectorDraft; age: number }>();

  constructor(
    readonly assembly: Assembly,
    readonly references: References,
  ) {}

  addElement(node: XmlNode): void {
    this.seen = true;
    const guid = this.references.guidOf(node.attributes['xmi:idref'] ?? '');
    this.assembly.positions.set(
      guid,
      Number(field(node, 'model', 'tpos') ?? field(node, 'packageproperties', 'tpos')) || 0,
    );
    const holder = this.assembly.packages.get(guid);
    const path = field(node, 'paths', 'xmlpath');
    if (holder && path) this.assembly.controlledPaths.set(guid, path);
    if (holder) addPackageFacts(node, guid, this.assembly.facts);
    if (holder) return overlayPackage(node, holder);
    const type = field(node, 'properties', 'sType') ?? typeOf(node);
    if (type === 'Package') return;
    const kind = eaElementKindOf(type);
    if (type === 'Constraint') this.#addConstraint(node, guid);
    if (!kind) return this.assembly.leaveOut(guid, omissionOf(type));
    let element = this.assembly.elements.get(guid);
    if (!element) {
      element = { guid, kind, name: attributeOf(node, 'name') ?? '', attributes: [], operations: [] };
      const owner = field(node, 'model', 'owner') ?? field(node, 'model', 'package');
      const classifier = hasClassifier(kind) ? attributeOf(node, 'classifier') : undefined;
      element.classifier = classifier && this.references.guidOf(classifier);
      const standardOwner = this.assembly.takeBack(guid);
      this.assembly.addElement(element, owner ? this.references.guidOf(owner) : standardOwner);
    }
    element.kind = kind;
    overlayElement(node, element);
    overlayFeatures(node, element, this.references);
    describeNode(element, field(node, 'properties', 'nType'));
    addElementFacts(node, guid, this.references, this.assembly.facts);
  }

  addConnector(node: XmlNode): void {
    const [source, target] = [this.#end(childOf(node, 'source')), this.#end(childOf(node, 'target'))];
    const kind = connectorKindOf(field(node, 'properties', 'ea_type') ?? '');
    if (source && target && field(node, 'properties', 'ea_type') === 'NoteLink')
      this.assembly.constraints.link(source.element, target.element);
    if (!source || !target || !kind) return this.assembly.omit('other connectors');
    const id = node.attributes['xmi:idref'] || `${source.element}${target.element}${this.#connectors.size}`;
    const guid = this.references.guidOf(id);
    const associationClass = field(node, 'extendedProperties', 'associationclass');
    const connector = eaConnector(
      { guid, kind, source, target },
      {
        name: attributeOf(node, 'name') ?? field(node, 'properties', 'name'),
        notes: field(node, 'documentation'),
        stereotype: field(node, 'properties', 'stereotype'),
        direction: field(node, 'properties', 'direction'),
        subtype: field(node, 'properties', 'subtype'),
        style: field(node, 'style'),
        data: [1, 2, 3].map((number) => field(node, 'extendedProperties', `privatedata${number}`)),
        sequenceNumber: field(node, 'appearance', 'seqno'),
        associationClass: associationClass && this.references.guidOf(associationClass),
        tags: tagsIn(node),
        xrefs: xrefsIn(node),
      },
    );
    addConnectorFacts(node, guid, this.assembly.facts);
    const substitutions = childrenOf(childOf(node, 'mdakit'), 'substitution').map(substitutionIn);
    if (substitutions.length > 0) connector.substitutions = substitutions;
    if (connector.associationClass) this.#associationClasses.add(connector.associationClass);
    this.#connectors.set(guid, { connector, age: Number(field(node, 'model', 'ea_localid')) || 0 });
  }

  describes(connector: Guid): boolean {
    return this.#connectors.has(connector) || this.#associationClasses.has(connector);
  }

  /** Replaces the standard part's connectors. They come in the order of their creation, as in a repository. */
  connect(): void {
    const described = [...this.#connectors.values()].sort((a, b) => a.age - b.age).map(({ connector }) => connector);
    // Older versions name a connector in the standard part only.
    for (const { guid, name } of this.assembly.connectors) {
      const connector = this.#connectors.get(guid)?.connector;
      if (connector) connector.name ||= name;
    }
    const isDescribed = ({ guid, source, associationClass }: ConnectorDraft): boolean =>
      this.#connectors.has(guid) ||
      this.assembly.elements.has(guid) ||
      this.#associationClasses.has(associationClass) ||
      this.assembly.elements.get(source.element)?.kind === 'Association';
    this.assembly.connectors = described.concat(this.assembly.connectors.filter((it) => !isDescribed(it)));
  }

  #addConstraint(node: XmlNode, guid: Guid): void {
    const owner = field(node, 'model', 'owner');
    const constraint = constraintOf(attributeOf(node, 'name'), plainText(field(node, 'properties', 'documentation')));
    this.assembly.constraints.add(owner && this.references.guidOf(owner), constraint, guid);
    for (const id of idsInLinks(field(node, 'extendedProperties', 'relatedlinks')))
      this.assembly.constraints.link(guid, this.references.guidOf(id));
  }

  #end(node: XmlNode | undefined): EndDraft | undefined {
    const id = node?.attributes['xmi:idref'];
    if (!node || !id) return undefined;
    const end = eaEnd(this.references.guidOf(id), {
      elementName: field(node, 'model', 'name'),
      role: field(node, 'role', 'name'),
      access: field(node, 'role', 'visibility'),
      scope: field(node, 'role', 'targetScope'),
      stereotype: field(node, 'role', 'stereotype'),
      memberType: field(node, 'role', 'type') ?? field(node, 'type', 'type'),
      multiplicity: field(node, 'type', 'multiplicity'),
      aggregation: field(node, 'type', 'aggregation'),
      containment: field(node, 'type', 'containment'),
      constraint: field(node, 'constraints', 'constraint'),
      qualifier: field(node, 'constraints', 'qualifier'),
      ordered: field(node, 'modifiers', 'isOrdered'),
      changeable: field(node, 'modifiers', 'changeable'),
      navigable: field(node, 'modifiers', 'isNavigable'),
      style: field(node, 'style'),
      notes: field(node, 'documentation'),
      tags: tagsIn(node),
      xrefs: xrefsIn(node),
    });
    return Object.assign(end, ownFactsIn(node));
  }
}

function substitutionIn({ attributes }: XmlNode): Substitution {
  const { formal = '', actual = '', formalClassifier, actualClassifier } = attributes;
  return { formal, actual, ...sparse<Partial<Substitution>>({ formalClassifier, actualClassifier }) };
}

export function commonFields(node: XmlNode): Parameters<typeof describePackage>[1] {
  return {
    alias: field(node, 'properties', 'alias'),
    notes: field(node, 'properties', 'documentation'),
    stereotype: field(node, 'properties', 'stereotype'),
    scope: field(node, 'properties', 'scope'),
    author: field(node, 'project', 'author'),
    version: field(node, 'project', 'version'),
    tags: tagsIn(node),
    xrefs: xrefsIn(node),
  };
}

function overlayPackage(node: XmlNode, holder: PackageDraft): void {
  describePackage(holder, commonFields(node));
  holder.namespaceRoot = isSet(field(node, 'flags', 'isnamespace'));
  holder.linked = field(node, 'mdakit', 'linked') === 'true';
}

function overlayElement(node: XmlNode, element: ElementDraft): void {
  // Versions differ in where they put these.
  const anywhere = (name: string): string | undefined =>
    field(node, 'properties', name) ?? field(node, 'extendedProperties', name) ?? field(node, 'code', name);
  element.arguments = field(node, 'mdakit', 'arguments');
  const fields = {
    abstract: anywhere('isAbstract'),
    isActive: anywhere('isActive'),
    isLeaf: anywhere('isLeaf'),
    isRoot: anywhere('isRoot'),
    isSpecification: anywhere('isSpecification'),
    language: anywhere('gentype') ?? anywhere('product_name'),
    filename: anywhere('genfile'),
    header: anywhere('header1'),
    import: anywhere('header2'),
    phase: field(node, 'project', 'phase'),
    status: field(node, 'project', 'status'),
    complexity: field(node, 'project', 'complexity'),
    keyword: field(node, 'project', 'keywords'),
    persistence: anywhere('persistence'),
    cardinality: anywhere('cardinality'),
    multiplicity: anywhere('multiplicity'),
    visibility: anywhere('visibility'),
    concurrency: anywhere('concurrency'),
    parents: anywhere('genlinks'),
  };
  describeElement(element, Object.assign(fields, commonFields(node)));
}
