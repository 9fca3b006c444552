import { isAssociation, isNavigable, multiplicityOf, opposite, parseMultiplicity, qualifiersOf } from '@mdakit/model';
import type {
  Attribute,
  Connector,
  Element,
  Guid,
  ModelIndex,
  Multiplicity,
  Operation,
  Package,
  Scope,
  Typed,
} from '@mdakit/model';
import { isBetweenNodes, isNode, nodeTypeOf, writeBehaviours } from './behaviours';
import { idOf, partId } from './ea-spelling';
import type { DiagramsPart } from './extension-diagrams';
import type { XmlWriter } from './xml-writer';

const umlTypes =
  /^(Class|Interface|Enumeration|DataType|PrimitiveType|Signal|Component|Actor|UseCase|Artifact|Node|Device|Activity|StateMachine|Collaboration)$/;
const visibility = (scope: Scope = 'Public'): string => scope.toLowerCase();

export function umlTypeOf(element: Element): string {
  const { kind } = element;
  if (isNode(element)) return `uml:${nodeTypeOf(element)}`;
  return `uml:${umlTypes.test(kind) ? kind : kind === 'Object' ? 'InstanceSpecification' : 'Class'}`;
}

/** The part of the export that any UML tool reads. */
export class StandardPart {
  /** The ids given to types that are only names. */
  readonly primitives = new Map<string, string>();
  /** The names of classifiers that lie outside the model. */
  readonly stubs = new Map<Guid, string | undefined>();

  constructor(
    readonly xml: XmlWriter,
    readonly index: ModelIndex,
    readonly diagrams: DiagramsPart,
  ) {}

  referenceTo(guid: Guid, name?: string): string {
    if (this.index.package(guid)) return idOf(guid, 'EAPK');
    if (!this.index.element(guid)) this.stubs.set(guid, this.stubs.get(guid) ?? name);
    return idOf(guid);
  }

  writeContent(holder: Package): void {
    this.diagrams.writeComments(holder.guid);
    this.#elements(holder, 'packagedElement', 'packagedElement');
    for (const connector of holder.connectors ?? [])
      if (!isBetweenNodes(connector, this.index)) this.#connector(connector);
    for (const child of holder.packages ?? []) {
      const attributes = { 'xmi:type': 'uml:Package', 'xmi:id': idOf(child.guid, 'EAPK'), name: child.name };
      this.xml.element('packagedElement', { ...attributes, visibility: visibility(child.scope) }, () =>
        this.writeContent(child),
      );
    }
  }

  #elements({ guid, elements = [] }: Package | Element, tag: string, tagOfBehaviour: string): void {
    for (const element of elements) if (!isNode(element)) this.#element(element, tag);
    writeBehaviours(this.xml, this.index, guid, elements, tagOfBehaviour);
  }

  #element(element: Element, tag: string): void {
    const { guid, name, classifier } = element;
    const association = element.kind === 'Class' ? this.index.associationOf(guid) : undefined;
    const attributes = {
      'xmi:type': association ? 'uml:AssociationClass' : umlTypeOf(element),
      'xmi:id': idOf(guid),
      name,
      visibility: visibility(element.scope),
      isAbstract: element.abstract,
      isLeaf: element.isLeaf,
      classifier: classifier && this.referenceTo(classifier),
    };
    this.xml.element(tag, attributes, () => {
      this.#rules(element);
      this.#templateSignature(element);
      if (association) this.#ends(association, guid);
      for (const attribute of element.attributes ?? []) this.#attribute(attribute, element.kind === 'Enumeration');
      for (const operation of element.operations ?? []) this.#operation(operation);
      for (const { kind, source, target, guid: id } of this.index.connectorsOf(guid)) {
        if (kind !== 'Generalization' || source.element !== guid) continue;
        const general = this.referenceTo(target.element, target.elementName);
        this.xml.element('generalization', { 'xmi:type': 'uml:Generalization', 'xmi:id': idOf(id), general });
      }
      this.#elements(element, 'nestedClassifier', 'ownedBehavior');
    });
  }

  #rules({ guid, constraints = [] }: Element): void {
    constraints.forEach(({ name, text: body }, at) => {
      const id = partId(guid, `rule ${at}`);
      const rule = {
        'xmi:type': 'uml:Constraint',
        'xmi:id': id,
        name: name || undefined,
        constrainedElement: idOf(guid),
      };
      this.xml.element('ownedRule', rule, () =>
        this.xml.element('specification', { 'xmi:type': 'uml:OpaqueExpression', 'xmi:id': `${id}_text`, body }),
      );
    });
  }

  #templateSignature({ guid, templateParameters }: Element): void {
    if (!templateParameters) return;
    const { xml } = this;
    xml.element(
      'ownedTemplateSignature',
      { 'xmi:type': 'uml:RedefinableTemplateSignature', 'xmi:id': partId(guid, 'signature') },
      () => {
        templateParameters.forEach(({ name, ...own }, at) => {
          xml.element(
            'ownedParameter',
            { 'xmi:type': 'uml:ClassifierTemplateParameter', 'xmi:id': partId(guid, `parameter ${at}`) },
            () => {
              xml.element('ownedParameteredElement', {
                'xmi:type': 'uml:Class',
                'xmi:id': partId(guid, `formal ${at}`),
                name,
              });
              if (own.type ?? own.default)
                xml.element('xmi:Extension', { extender: 'mdakit' }, () => xml.element('mdakit', own));
            },
          );
        });
      },
    );
  }

  #typeReference({ type, classifier }: Typed): string | undefined {
    if (classifier !== undefined) return this.referenceTo(classifier, type);
    if (type === undefined) return undefined;
    if (!this.primitives.has(type)) {
      this.primitives.set(
        type,
        `EAnone_${/^\w+$/.test(type) ? type : `${type.replace(/\W/g, '_')}.${this.primitives.size}`}`,
      );
    }
    return this.primitives.get(type);
  }

  #bounds(id: string, multiplicity: Multiplicity | undefined): void {
    if (!multiplicity) return;
    const { lower, upper } = multiplicity;
    this.xml.element('lowerValue', { 'xmi:type': 'uml:LiteralInteger', 'xmi:id': `${id}_lower`, value: lower });
    this.xml.element('upperValue', {
      'xmi:type': 'uml:LiteralUnlimitedNatural',
      'xmi:id': `${id}_upper`,
      value: upper === Infinity ? '*' : upper,
    });
  }

  #default(id: string, value: string | undefined, tag = 'defaultValue'): void {
    if (value !== undefined)
      this.xml.element(tag, { 'xmi:type': 'uml:LiteralString', 'xmi:id': `${id}_default`, value });
  }

  #attribute(attribute: Attribute, isLiteral: boolean): void {
    const id = idOf(attribute.guid);
    const type = this.#typeReference(attribute);
    const common = { 'xmi:id': id, name: attribute.name, visibility: visibility(attribute.scope) };
    // A literal's type, which UML has no place for, is needed only where it is an element.
    if (isLiteral && attribute.classifier === undefined)
      return this.xml.element('ownedLiteral', { 'xmi:type': 'uml:EnumerationLiteral', ...common }, () =>
        this.#default(id, attribute.default, 'specification'),
      );
    const flags = {
      isStatic: attribute.static,
      isReadOnly: attribute.constant,
      isDerived: attribute.derived,
      isDerivedUnion: attribute.derivedUnion,
      isOrdered: attribute.ordered,
      isUnique: attribute.allowDuplicates && 'false',
      isID: attribute.isId,
    };
    this.xml.element('ownedAttribute', { 'xmi:type': 'uml:Property', ...common, ...flags }, () => {
      if (type) this.xml.element('type', { 'xmi:idref': type });
      this.#bounds(id, multiplicityOf(attribute));
      this.#default(id, attribute.default);
    });
  }

  #operation(operation: Operation): void {
    const id = idOf(operation.guid);
    const flags = { isStatic: operation.static, isAbstract: operation.abstract, isQuery: operation.isQuery };
    this.xml.element(
      'ownedOperation',
      { 'xmi:id': id, name: operation.name, visibility: visibility(operation.scope), ...flags },
      () => {
        // The result comes first, since a parameter may be of kind `return` too.
        const result = {
          'xmi:id': `${id}_return`,
          name: 'return',
          direction: 'return',
          type: this.#typeReference(operation),
        };
        if (
          result.type ||
          operation.parameters?.some(({ kind }) => kind === 'return') ||
          operation.upperBound ||
          operation.lowerBound
        ) {
          this.xml.element('ownedParameter', result, () => this.#bounds(result['xmi:id'], multiplicityOf(operation)));
        }
        for (const parameter of operation.parameters ?? []) {
          const attributes = {
            'xmi:id': idOf(parameter.guid),
            name: parameter.name,
            direction: parameter.kind ?? 'in',
          };
          this.xml.element('ownedParameter', { ...attributes, type: this.#typeReference(parameter) }, () => {
            this.#bounds(attributes['xmi:id'], multiplicityOf(parameter));
            this.#default(attributes['xmi:id'], parameter.default);
          });
        }
      },
    );
  }

  #connector(connector: Connector): void {
    const { guid, kind, name, source, target } = connector;
    const common = { 'xmi:id': idOf(guid), name: name || undefined };
    if (isAssociation(connector)) {
      if (this.index.element(connector.associationClass)?.kind === 'Class') return;
      this.xml.element('packagedElement', { 'xmi:type': 'uml:Association', ...common }, () =>
        this.#ends(connector, guid),
      );
    } else if (kind !== 'Generalization') {
      const type = /^(Realization|Usage|Abstraction|Substitution)$/.test(kind) ? kind : 'Dependency';
      const [client, supplier] = [source, target].map((end) => this.referenceTo(end.element, end.elementName));
      this.xml.element('packagedElement', { 'xmi:type': `uml:${type}`, ...common, client, supplier });
    }
  }

  #ends(connector: Connector, association: Guid): void {
    for (const side of ['target', 'source'] as const) {
      const end = connector[side];
      const id = `${idOf(connector.guid)}_${side}`;
      this.xml.element('memberEnd', { 'xmi:idref': id });
      if (isNavigable(connector, side)) this.xml.element('navigableOwnedEnd', { 'xmi:idref': id });
      const attributes = {
        'xmi:type': 'uml:Property',
        'xmi:id': id,
        name: end.role,
        visibility: visibility(end.access),
        association: idOf(association),
        aggregation: connector[opposite(side)].aggregation,
        isOrdered: end.ordered,
        isUnique: end.allowDuplicates && 'false',
        isDerived: end.derived,
        isDerivedUnion: end.derivedUnion,
        isReadOnly: end.changeable === 'frozen' || undefined,
      };
      this.xml.element('ownedEnd', attributes, () => {
        this.xml.element('type', { 'xmi:idref': this.referenceTo(end.element, end.elementName) });
        this.#bounds(id, parseMultiplicity(end.multiplicity));
        qualifiersOf(connector[opposite(side)]).forEach((key, at) => {
          const type = this.#typeReference(key);
          this.xml.element('qualifier', { 'xmi:id': `${id}_qualifier${at}`, name: key.name, type });
        });
      });
    }
  }
}
