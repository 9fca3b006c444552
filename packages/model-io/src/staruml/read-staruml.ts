import { boundsOf, parseMultiplicity, sparse } from '@mdakit/model';
import type { Bounded, ConnectorKind, ElementKind, Guid, Model, TemplateParameter, Typed } from '@mdakit/model';
import { Assembly } from '../assembly';
import { parameterKindOf, qualifierText, scopeOf } from '../drafts';
import type { AttributeDraft, ConnectorDraft, EndDraft, OperationDraft, ParameterDraft } from '../drafts';
import { withStarDiagrams } from '../layouts/star-diagrams';
import type { ReadOptions, SourceFile } from '../reader';
import { textOf as decodedText } from '../text/decode-text';
import { parseJson } from '../text/parse-json';
import { connectorKindOf, elementKindOf, omissionOf } from '../type-kinds';
import { asNode, constraintIn, listOf, StarDocument, textOf, type StarNode } from './star-node';
import { StarTables } from './star-tables';

const holders = new Set(['UMLModel', 'UMLPackage', 'UMLSubsystem', 'ERDDataModel']);

/** Reads a StarUML project (`.mdj`) or fragment (`.mfj`). */
export function read(file: SourceFile, { encoding, diagrams }: ReadOptions): Model {
  const top = asNode(parseJson(decodedText(file, encoding), file.name)) ?? {};
  const project =
    top._type === 'Project' ? top : { _id: `root of ${textOf(top, '_id')}`, name: top.name, ownedElements: [top] };
  const reading = new Reading(new Assembly(file.name), new StarDocument(project, file.name));
  const model = reading.finish(project);
  return diagrams ? withStarDiagrams(model, reading.diagrams, reading.document) : model;
}

function holdsClasses(node: StarNode): boolean {
  return node._type === 'UMLClass' || node._type === 'ERDEntity' || listOf(node, 'ownedElements').some(holdsClasses);
}

class Reading {
  /** With their owners. */
  readonly diagrams = new Map<StarNode, Guid | undefined>();
  readonly #tables: StarTables;
  readonly #associations = new Map<StarNode, ConnectorDraft>();
  readonly #classLinks: StarNode[] = [];

  constructor(
    readonly assembly: Assembly,
    readonly document: StarDocument,
  ) {
    this.#tables = new StarTables(assembly, document);
  }

  finish(project: StarNode): Model {
    const tops = listOf(project, 'ownedElements');
    // Every project starts with a model called Model. It is a namespace only where another holds classes too.
    const models = tops.filter(({ _type }) => _type === 'UMLModel' || _type === 'ERDDataModel');
    const merged = models.filter(holdsClasses).length > 1 ? models.filter((model) => !holdsClasses(model)) : models;
    for (const node of tops.flatMap((top) => (merged.includes(top) ? listOf(top, 'ownedElements') : [top])))
      this.#add(node, undefined);
    for (const link of this.#classLinks) {
      const attached = this.document.referenced(link, 'classSide');
      const association = this.#associations.get(this.document.referenced(link, 'associationSide') ?? {});
      if (attached && association) association.associationClass = this.document.guidOf(attached);
    }
    this.#tables.connect();
    // Lines also join ports, attributes and other lines.
    const { connectors, elements, packages } = this.assembly;
    const isKept = ({ element }: EndDraft): boolean => elements.has(element) || packages.has(element);
    this.assembly.connectors = connectors.filter(({ source, target }) => isKept(source) && isKept(target));
    this.assembly.omit('connectors of omitted elements', connectors.length - this.assembly.connectors.length);
    return this.assembly.finish({ ...this.document.itemOf(project), author: textOf(project, 'author') });
  }

  #add(node: StarNode, owner: Guid | undefined): void {
    const fullType = textOf(node, '_type') ?? '';
    const type = fullType.replace(/^UML/, '');
    if (type.endsWith('Diagram')) {
      for (const child of listOf(node, 'ownedElements')) this.#add(child, owner);
      this.diagrams.set(node, owner);
      return this.assembly.omit('diagrams');
    }
    if (type === 'Profile') return this.assembly.omit('profiles');
    const guid = this.document.guidOf(node);
    const kind = type === 'NaryAssociationNode' ? 'Association' : elementKindOf(type);
    const relation = node.source ? connectorKindOf(type) : undefined;
    if (holders.has(fullType)) this.assembly.addPackage(this.document.itemOf(node), owner);
    else if (type === 'ERDEntity') this.#tables.addEntity(node, owner);
    else if (type === 'ERDRelationship') this.#tables.addRelationship(node);
    else if (type === 'AssociationClassLink') this.#classLinks.push(node);
    else if (type === 'Association') this.#addAssociation(node);
    else if (type === 'Constraint') this.#addConstraint(node, owner);
    else if (relation) this.#addRelation(node, relation);
    else if (kind) this.#addElement(node, kind, owner);
    else this.assembly.leaveOut(guid, omissionOf(type), owner);
    for (const child of listOf(node, 'ownedElements')) this.#add(child, guid);
  }

  /** One that lies in a package names what it is about. Any other is read with its owner. */
  #addConstraint(node: StarNode, owner: Guid | undefined): void {
    const { assembly, document } = this;
    if (owner !== undefined && !assembly.packages.has(owner)) return;
    const guid = document.guidOf(node);
    assembly.leaveOut(guid, 'constraints', owner);
    assembly.constraints.add(owner, constraintIn(node), guid);
    for (const reference of listOf(node, 'constrainedElements')) {
      const item = document.referenced({ reference }, 'reference');
      if (item) assembly.constraints.link(guid, document.guidOf(item));
    }
  }

  #addElement(node: StarNode, kind: ElementKind, owner: Guid | undefined): void {
    const attributes = listOf(node, kind === 'Enumeration' ? 'literals' : 'attributes');
    if (kind === 'Enumeration') this.assembly.omit('attributes of enumerations', listOf(node, 'attributes').length);
    this.assembly.omit('receptions', listOf(node, 'receptions').length);
    this.assembly.addElement(
      {
        ...this.document.itemOf(node),
        kind,
        scope: scopeOf(textOf(node, 'visibility')),
        abstract: node.isAbstract === true,
        isLeaf: node.isLeaf === true || node.isFinalSpecialization === true,
        isActive: node.isActive === true,
        templateParameters: this.#templateParameters(node),
        attributes: attributes.map((it) => this.#attribute(it)),
        operations: listOf(node, 'operations').map((it) => this.#operation(it)),
      },
      owner,
    );
  }

  #templateParameters(node: StarNode): TemplateParameter[] {
    return listOf(node, 'templateParameters').map((it) =>
      sparse({
        name: textOf(it, 'name') ?? '',
        type: this.document.nameIn(it, 'parameterType')?.replace(/^(class|typename)$/i, ''),
        default: this.document.nameIn(it, 'defaultValue'),
      }),
    );
  }

  #typed(node: StarNode | undefined): Typed & Bounded & Pick<AttributeDraft, 'ordered' | 'collectionKind'> {
    const classifier = this.document.referenced(node, 'type');
    const isMany = (parseMultiplicity(textOf(node, 'multiplicity'))?.upper ?? 1) > 1;
    return {
      type: this.document.nameIn(node, 'type'),
      classifier: classifier && this.document.guidOf(classifier),
      ...boundsOf(parseMultiplicity(textOf(node, 'multiplicity'))),
      ordered: node?.isOrdered === true,
      // StarUML's default is not unique, so only the opposite says anything.
      collectionKind: isMany && node?.isUnique === true ? 'set' : undefined,
    };
  }

  #attribute(node: StarNode): AttributeDraft {
    return {
      ...this.document.itemOf(node),
      ...this.#typed(node),
      scope: scopeOf(textOf(node, 'visibility')),
      default: textOf(node, 'defaultValue'),
      static: node.isStatic === true,
      constant: node.isReadOnly === true || node.isLeaf === true,
      derived: node.isDerived === true,
      exactlyOne: /^1(\.\.1)?$/.test(textOf(node, 'multiplicity') ?? ''),
      isId: node.isID === true,
    };
  }

  #operation(node: StarNode): OperationDraft {
    const all = listOf(node, 'parameters');
    const returned = all.find(({ direction }) => direction === 'return');
    const parameter = (it: StarNode): ParameterDraft => ({
      ...this.document.itemOf(it),
      ...this.#typed(it),
      kind: parameterKindOf(textOf(it, 'direction')),
      default: textOf(it, 'defaultValue'),
      fixed: it.isReadOnly === true,
    });
    return {
      ...this.document.itemOf(node),
      ...this.#typed(returned),
      scope: scopeOf(textOf(node, 'visibility')),
      behavior: textOf(node, 'specification'),
      static: node.isStatic === true,
      abstract: node.isAbstract === true,
      isQuery: node.isQuery === true,
      templateParameters: this.#templateParameters(node),
      parameters: all.filter(({ direction }) => direction !== 'return').map(parameter),
    };
  }

  #addRelation(node: StarNode, kind: ConnectorKind): void {
    const [source, target] = [this.#endAt(node, 'source'), this.#endAt(node, 'target')];
    if (!source || !target) return this.assembly.omit('connectors without two ends');
    const substitutions = listOf(node, 'parameterSubstitutions').map((it) => ({
      formal: this.document.nameIn(it, 'formal') ?? '',
      actual: this.document.nameIn(it, 'actual') ?? '',
    }));
    this.assembly.connectors.push({ ...this.document.itemOf(node), kind, source, target, substitutions });
  }

  #addAssociation(node: StarNode): void {
    const [source, target] = [this.#end(asNode(node.end1)), this.#end(asNode(node.end2))];
    if (!source || !target) return this.assembly.omit('associations without two ends');
    const connector: ConnectorDraft = { ...this.document.itemOf(node), kind: 'Association', source, target };
    this.assembly.connectors.push(connector);
    this.#associations.set(node, connector);
  }

  #endAt(node: StarNode | undefined, property: string): EndDraft | undefined {
    const element = this.document.referenced(node, property);
    return element && { element: this.document.guidOf(element), elementName: textOf(element, 'name') };
  }

  #end(node: StarNode | undefined): EndDraft | undefined {
    const end = this.#endAt(node, 'reference');
    if (!node || !end) return undefined;
    const { aggregation, navigable } = node;
    // Up to version 3 `navigable` is a flag, and later a word.
    const blocked = navigable === false || navigable === 'notNavigable';
    return {
      ...end,
      ...this.document.annotationsOf(node),
      role: textOf(node, 'name'),
      multiplicity: textOf(node, 'multiplicity'),
      aggregation: aggregation === 'shared' || aggregation === 'composite' ? aggregation : undefined,
      navigability: navigable === 'navigable' ? 'Navigable' : blocked ? 'Non-Navigable' : undefined,
      access: scopeOf(textOf(node, 'visibility')),
      qualifier: qualifierText(
        listOf(node, 'qualifiers').map((it) => ({ name: textOf(it, 'name'), type: this.document.nameIn(it, 'type') })),
      ),
      ordered: node.isOrdered === true,
      derived: node.isDerived === true,
      changeable: node.isReadOnly === true ? 'frozen' : undefined,
    };
  }
}
