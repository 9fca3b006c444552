import { boundsOf, deriveGuid, parseMultiplicity, sparse } from '@mdakit/model';
import type { Annotated, Bounded, ElementKind, Guid, Model, Report, Tag, TemplateParameter } from '@mdakit/model';
import { Assembly } from '../assembly';
import {
  multiplicityText,
  type AttributeDraft,
  type ElementDraft,
  type EndDraft,
  type OperationDraft,
} from '../drafts';
import { LinkedFiles } from '../linked-files';
import { baseNameOf, type ReadOptions, type SourceFile } from '../reader';
import { plainText } from '../text/markup';
import { referenceOf, referencesOf, typeOf } from '../xmi/xmi-ids';
import { parseXml } from '../xml/walk-xml';
import { attributeOf, childOf, childrenOf, valueOf, type XmlNode } from '../xml/xml-node';
import { EcoreTypes, guidOfNode, rootPackagesOf, type Found } from './ecore-types';
import { constraintsIn, isOclDetail } from './ocl-annotations';

/** Reads an Ecore metamodel. A reference is an association, and two opposite ones are one. */
export function read(file: SourceFile, options: ReadOptions, report: Report): Model {
  const root = parseXml(file, options.encoding);
  const reading = new Reading(new Assembly(file.name), new EcoreTypes(root, new LinkedFiles(file, options, report)));
  const packages = rootPackagesOf(root);
  for (const each of reading.types.read.keys()) {
    for (const node of rootPackagesOf(each)) reading.addPackage(node, undefined, each !== root);
  }
  const name = baseNameOf(file.name);
  const [first] = reading.assembly.packages.keys();
  const idsFromNames = !packages[0]?.attributes['xmi:id'];
  return reading.assembly.finish({ guid: deriveGuid('root', first ?? name), name }, { idsFromNames });
}

class Reading {
  readonly #paired = new Set<XmlNode>();

  constructor(
    readonly assembly: Assembly,
    readonly types: EcoreTypes,
  ) {}

  addPackage(node: XmlNode, owner: Guid | undefined, linked = false): void {
    const item = this.#item(node, 'nsURI', 'nsPrefix');
    const holder = node.attributes['xmi:id']
      ? item
      : { ...item, guid: deriveGuid(baseNameOf(this.types.fileOf(node).path), item.guid) };
    this.assembly.addPackage(Object.assign(holder, { linked }), owner);
    for (const child of childrenOf(node, 'eClassifiers')) this.#addClassifier(child, holder.guid);
    for (const child of childrenOf(node, 'eSubpackages')) this.addPackage(child, holder.guid);
  }

  #guidOf(node: XmlNode): Guid {
    return guidOfNode(node, this.types.fileOf(node).path);
  }

  #item(node: XmlNode, ...tagged: string[]): Annotated & { guid: Guid; name: string } {
    const details = childrenOf(node, 'eAnnotations')
      .filter(({ attributes }) => attributes.source !== 'genmymodel')
      .flatMap((annotation) => childrenOf(annotation, 'details'))
      .filter((detail) => !isOclDetail(detail))
      .map((detail): Tag => ({
        name: detail.attributes.key ?? '',
        value: valueOf(detail, 'value')?.replace(/\r\n?/g, '\n') ?? '',
      }));
    const own = tagged
      .map((name) => ({ name, value: node.attributes[name] ?? '' }))
      .filter(({ value }) => value !== '');
    return {
      guid: this.#guidOf(node),
      name: attributeOf(node, 'name') ?? '',
      notes: plainText(details.find(isDocumentation)?.value),
      tags: [...own, ...details.filter((tag) => !isDocumentation(tag))],
      constraints: constraintsIn(node),
    };
  }

  #addClassifier(node: XmlNode, owner: Guid): void {
    const features = childrenOf(node, 'eStructuralFeatures');
    const kind = kindOf(node);
    const javaType = /^(?:java\.\w+\.)?([\w[\]]+)$/.exec(node.attributes.instanceClassName ?? '')?.[1];
    const element: ElementDraft = {
      ...this.#item(node, 'instanceClassName'),
      kind,
      abstract: kind === 'Class' && node.attributes.abstract === 'true',
      parents: kind === 'DataType' && javaType && javaType !== node.attributes.name ? [{ name: javaType }] : undefined,
      templateParameters: this.#templateParameters(node),
      attributes: [
        ...this.#literals(node),
        ...features.filter((it) => !this.#isAssociation(it)).map((it) => this.#attribute(it)),
      ],
      operations: childrenOf(node, 'eOperations').map((it) => this.#operation(it)),
    };
    this.assembly.addElement(element, owner);
    for (const feature of features) if (this.#isAssociation(feature)) this.#addAssociation(feature, element.guid);
    for (const reference of referencesOf(node, 'eSuperTypes'))
      this.#addBase(element, this.types.find(reference, node), []);
    for (const generic of childrenOf(node, 'eGenericSuperTypes')) {
      const reference = referenceOf(generic, 'eClassifier');
      if (reference !== undefined)
        this.#addBase(element, this.types.find(reference, node), this.types.argumentsOf(generic));
    }
  }

  /** A value of 0 is not written. */
  #literals(node: XmlNode): AttributeDraft[] {
    const literals = childrenOf(node, 'eLiterals');
    const unwritten = literals.filter(({ attributes }) => attributes.value === undefined).length > 1 ? undefined : '0';
    return literals.map((it) => ({ ...this.#item(it, 'literal'), default: it.attributes.value ?? unwritten }));
  }

  #templateParameters(node: XmlNode): TemplateParameter[] {
    return childrenOf(node, 'eTypeParameters').map((parameter) => {
      const bound = childOf(parameter, 'eBounds');
      return sparse({ name: parameter.attributes.name ?? '', type: bound && this.types.textOf(bound) });
    });
  }

  #addBase({ guid, kind: childKind }: ElementDraft, base: Found, actuals: readonly string[]): void {
    if (base.guid === undefined) return;
    const kind =
      base.node && kindOf(base.node) === 'Interface' && childKind === 'Class' ? 'Realization' : 'Generalization';
    const ends = { source: { element: guid }, target: { element: base.guid, elementName: base.name } };
    const formals = childrenOf(base.node, 'eTypeParameters');
    const substitutions = actuals.map((actual, at) => ({ formal: formals[at]?.attributes.name ?? '', actual }));
    this.assembly.connectors.push({ guid: deriveGuid(kind, guid, base.guid), kind, name: '', ...ends, substitutions });
  }

  /** A reference to `EObject` or to a type parameter has no element at its far end, and stays an attribute. */
  #isAssociation(node: XmlNode): boolean {
    return typeOf(node) === 'EReference' && this.#classifierOf(node)?.guid !== undefined;
  }

  #classifierOf(node: XmlNode): Found | undefined {
    const reference = this.types.referenceOfType(node);
    return reference === undefined ? undefined : this.types.find(reference, node);
  }

  /** The default of an enumeration is the text of a literal, which need not be its name. */
  #defaultOf(node: XmlNode): string | undefined {
    const text = node.attributes.defaultValueLiteral;
    const literals = text === undefined ? [] : childrenOf(this.#classifierOf(node)?.node, 'eLiterals');
    return literals.find(({ attributes }) => attributes.literal === text)?.attributes.name ?? text;
  }

  /** What UML says of a feature and Ecore cannot is kept in annotations that refer to other features. */
  #refinements(node: XmlNode): Pick<EndDraft, 'redefines' | 'subsets' | 'derivedUnion'> {
    const annotations = (source: string): XmlNode[] =>
      childrenOf(node, 'eAnnotations').filter(({ attributes }) => attributes.source === source);
    const names = (source: string): string[] =>
      annotations(source).flatMap((it) => referencesOf(it, 'references').map((one) => this.types.find(one, node).name));
    return { redefines: names('redefines'), subsets: names('subsets'), derivedUnion: annotations('union').length > 0 };
  }

  #attribute(node: XmlNode): AttributeDraft {
    const { attributes } = node;
    const bounds = boundsOf(parseMultiplicity(multiplicityOf(node)));
    return {
      ...this.#item(node),
      ...this.types.typeOf(node),
      ...bounds,
      ...this.#refinements(node),
      default: this.#defaultOf(node),
      isId: attributes.iD === 'true',
      constant: attributes.changeable === 'false' && attributes.derived !== 'true',
      derived: attributes.derived === 'true',
      ...orderingOf(node),
    };
  }

  #operation(node: XmlNode): OperationDraft {
    // Ecore's default of 0..1 says nothing about a parameter or a result.
    const typed = (it: XmlNode): AttributeDraft & Bounded => {
      const bounds = boundsOf(parseMultiplicity(multiplicityOf(it)));
      return {
        ...this.#item(it),
        ...this.types.typeOf(it),
        ...(bounds.upperBound !== undefined && bounds),
        ...orderingOf(it),
      };
    };
    const parameters = childrenOf(node, 'eParameters').map(typed);
    return { ...typed(node), templateParameters: this.#templateParameters(node), parameters };
  }

  #addAssociation(node: XmlNode, owner: Guid): void {
    if (this.#paired.has(node)) return;
    const reference = referenceOf(node, 'eOpposite');
    const found = reference === undefined ? undefined : this.types.find(reference, node).node;
    const opposite = found === node ? undefined : found;
    // Of two opposites in different files the same one must give its GUID, whichever file is the model's own.
    const isApart = opposite && this.types.fileOf(opposite) !== this.types.fileOf(node);
    if (isApart && this.#guidOf(opposite) < this.#guidOf(node) && referenceOf(opposite, 'eOpposite')) return;
    if (opposite) this.#paired.add(opposite);
    const { name: type, guid: classifier = '' } = this.#classifierOf(node) ?? {};
    const contains = node.attributes.containment === 'true';
    const unnamed: EndDraft = {
      element: owner,
      multiplicity: contains ? '0..1' : '0..*',
      navigability: 'Non-Navigable',
    };
    const source = opposite ? this.#end(opposite, owner) : unnamed;
    const target = { ...this.#end(node, classifier), elementName: type };
    if (contains) source.aggregation = 'composite';
    else if (opposite?.attributes.containment === 'true') target.aggregation = 'composite';
    const guid = this.#guidOf(node);
    this.assembly.connectors.push({ guid, kind: 'Association', name: '', source, target });
  }

  #end(node: XmlNode, element: Guid): EndDraft {
    const { name, notes, tags, constraints } = this.#item(node);
    const { type, classifier } = this.types.typeOf(node);
    const derived = node.attributes.derived === 'true';
    return {
      element,
      role: name,
      notes,
      tags,
      constraints,
      multiplicity: multiplicityOf(node),
      navigability: 'Navigable',
      memberType: classifier ? undefined : type,
      changeable: node.attributes.changeable === 'false' && !derived ? 'frozen' : undefined,
      derived,
      ...orderingOf(node),
      ...this.#refinements(node),
    };
  }
}

function kindOf(node: XmlNode): ElementKind {
  const type = typeOf(node);
  if (type === 'EEnum') return 'Enumeration';
  if (type === 'EDataType') return 'DataType';
  return node.attributes.interface === 'true' ? 'Interface' : 'Class';
}

function multiplicityOf({ attributes }: XmlNode): string {
  return multiplicityText(attributes.lowerBound ?? '0', attributes.upperBound ?? '1');
}

function orderingOf(node: XmlNode): Pick<EndDraft, 'ordered' | 'allowDuplicates'> {
  const { ordered, unique } = node.attributes;
  const isMany = !/^(0\.\.)?1$/.test(multiplicityOf(node));
  return { ordered: isMany && ordered !== 'false', allowDuplicates: isMany && unique === 'false' };
}

function isDocumentation({ name }: Tag): boolean {
  return name.toLowerCase() === 'documentation';
}
