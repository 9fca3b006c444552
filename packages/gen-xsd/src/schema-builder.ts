import { memoized, renamedInCode } from '@mdakit/codegen';
import { subtypesOf, type Element } from '@mdakit/model';
import { ComplexTypes } from './complex-types';
import { DistinctValues } from './distinct-values';
import { Nesting } from './nesting';
import { formOf, oneOf, setting } from './profile';
import { References } from './references';
import { toNamespace, type Declaration, type Schema } from './schema-set';
import { builtIn, type SchemaTypes } from './schema-types';
import { SimpleTypes } from './simple-types';
import { annotation, givenBy, xml, type XmlNode } from './xml';
import { toXmlName } from './xml-names';

/** Builds the `schema` element of each schema of a set. */
export class SchemaBuilder {
  readonly #simple: SimpleTypes;
  readonly #complex: ComplexTypes;
  readonly #distinct: DistinctValues;
  readonly #referencesOf: (schema: Schema) => References;

  constructor(
    private readonly types: SchemaTypes,
    /** The file that a schema is printed in. */
    pathOf: (schema: Schema) => string,
  ) {
    this.#referencesOf = memoized((schema) => {
      const prefix = setting(schema.holder, 'targetNamespacePrefix')?.replace(/^xs$/, 'tns') ?? 'tns';
      return new References(types.set, pathOf(schema), { [prefix]: schema.namespace });
    });
    this.#simple = new SimpleTypes(types);
    this.#complex = new ComplexTypes(types, this.#simple, new Nesting(types.set), this.#referencesOf);
    this.#distinct = new DistinctValues(types.set, (type) => this.#complex.namesIn(type));
  }

  build(schema: Schema): XmlNode {
    const { holder, namespace, elements } = schema;
    const references = this.#referencesOf(schema);
    const declarations = elements.flatMap((element) => {
      const declaration = this.types.set.declarationOf(element);
      const nodes = declaration ? this.#declare(element, declaration, references) : [];
      return nodes.map((node) => givenBy(element.guid, this.#distinct.addedTo(node, schema, references)));
    });
    const attributes = {
      xmlns: (!references.usesNoNamespace && toNamespace(setting(holder, 'defaultNamespace'))) || undefined,
      ...references.declarations,
      targetNamespace: namespace || undefined,
      elementFormDefault: formOf(holder, 'elementFormDefault'),
      attributeFormDefault: formOf(holder, 'attributeFormDefault'),
      version: setting(holder, 'version'),
    };
    return xml('xs:schema', attributes, [annotation(holder), ...references.directives(schema), ...declarations]);
  }

  #declare(element: Element, { construct, name, elementName }: Declaration, references: References): XmlNode[] {
    if (name !== toXmlName(element.name))
      this.types.warn(renamedInCode, { name: element.name, renamed: name, target: 'XSD' }, element);
    const notes = annotation(element);
    switch (construct) {
      case 'simpleType':
        return [xml('xs:simpleType', { name }, [notes, this.#simple.definition(element, references)])];
      case 'complexType': {
        const type = references.to(this.types.targetOf(element) ?? builtIn('anyType'));
        const document =
          elementName === undefined ? [] : [{ ...xml('xs:element', { name: elementName, type }), holds: element }];
        for (const member of this.#distinct.hiddenBehindBase(element))
          this.types.notCarried(
            'unique',
            'it is not checked where a subclass stands for its base',
            element,
            member.name,
          );
        const between = this.#complex.contentOf(element)?.narrowedBase ?? [];
        return [document, between, this.#complexType(element, name, notes)].flat();
      }
      case 'group':
      case 'attributeGroup':
        return [xml(`xs:${construct}`, { name }, [notes, ...(this.#complex.contentOf(element)?.children ?? [])])];
      case 'element':
        return [this.#globalElement(element, name, references)];
      case 'attribute': {
        const base = this.types
          .basesOf(element)
          .find(({ target }) => /simpleType|foreign/.test(target?.construct ?? ''));
        const type = base?.target ?? builtIn('string');
        const value = this.#simple.valueOf(element, type, new Map(), element);
        return [xml('xs:attribute', { name, type: references.to(type), ...value }, [notes])];
      }
      default:
        return [];
    }
  }

  #complexType(element: Element, name?: string, notes?: XmlNode): XmlNode {
    const { children = [], isMixed } = this.#complex.contentOf(element) ?? {};
    if (element.abstract && name !== undefined && !this.#complex.nesting.isAbstract(element) && element.origin)
      this.types.notCarried(
        'abstract',
        'a type that no concrete one extends stays concrete, so that it can be written',
        element,
      );
    const isFinal = element.isLeaf && name !== undefined && subtypesOf(this.types.index, element).length === 0;
    const final = isFinal ? '#all' : undefined;
    const abstract = this.#complex.nesting.isAbstract(element) && name !== undefined ? 'true' : undefined;
    return xml('xs:complexType', { name, abstract, final, mixed: isMixed ? 'true' : undefined }, [notes, ...children]);
  }

  /** It has the type that it specializes and can stand for an element that it specializes; else its members are its type. */
  #globalElement(element: Element, name: string, references: References): XmlNode {
    const bases = this.types.basesOf(element).flatMap(({ target }) => target ?? []);
    const type = bases.find(({ construct }) => /Type$|foreign/.test(construct));
    const head = bases.find(({ construct }) => construct === 'element');
    const facts = {
      substitutionGroup: head && references.to(head),
      abstract: element.abstract ? 'true' : undefined,
      nillable: oneOf(element, 'nillable', 'true'),
    };
    if ((!type && !head) || (type?.construct === 'complexType' && element.attributes))
      return xml('xs:element', { name, ...facts }, [annotation(element), this.#complexType(element)]);
    const value = type && this.#simple.valueOf(element, type, new Map(), element);
    return xml('xs:element', { name, type: type && references.to(type), ...facts, ...value }, [annotation(element)]);
  }
}
