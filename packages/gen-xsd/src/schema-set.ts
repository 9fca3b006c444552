import { NameScope } from '@mdakit/codegen';
import { ancestorsOf, append, getOrAdd, isInterface, membersOf, tagValue } from '@mdakit/model';
import type { Element, ModelIndex, Package } from '@mdakit/model';
import { Locations, type Location } from './locations';
import { constructOf, isSchemaElement, oneOf, serviceNamespaceOf, setting, type Construct } from './profile';
import { holdable } from './xml';
import { asAttributeName, toXmlName } from './xml-names';

/** A package's declarations, or those of them that name a file of their own. */
export interface Schema {
  readonly id: string;
  readonly holder: Package;
  /** Empty for none. */
  readonly namespace: string;
  /** Its file, unless it stands inside the WSDL of `service`. */
  readonly location?: Location;
  readonly service?: Package;
  readonly elements: Element[];
}

/** What the global declarations of an element are called. */
export interface Declaration {
  readonly schema: Schema;
  readonly construct: Construct;
  readonly name: string;
  /** The name of the global element that it is, or that a complex type gets beside it. */
  readonly elementName?: string;
}

export function toNamespace(text: string | undefined): string {
  return holdable(text ?? '').replace(/%(?![\da-f]{2})|[^\w%:/?#@!$&'()*+,;=.~-]/giu, encodeURIComponent);
}

/** The schemas below one namespace root, with the file and the name of everything in them. */
export class SchemaSet {
  readonly schemas: Schema[] = [];
  readonly #declarations = new Map<Element, Declaration>();
  readonly #files = new Map<string, Schema[]>();
  readonly #scopes = new Map<string, NameScope>();
  readonly #locations: Locations;

  constructor(
    readonly index: ModelIndex,
    root: Package,
  ) {
    this.#locations = new Locations(index, root, '.xsd');
    this.#addPackage(root);
  }

  declarationOf(element: Element | undefined): Declaration | undefined {
    return element && this.#declarations.get(element);
  }

  /** Validators load one file for each namespace, so the first includes the others and is the one to import. */
  filesOf(namespace: string): readonly Schema[] {
    return this.#files.get(namespace) ?? [];
  }

  /** A name for a type that no element of the model stands for. */
  claimType(schema: Schema, wanted: string): string {
    return this.#scopeOf(schema, 'type').claim(toXmlName(wanted));
  }

  /** An interface that has operations alone says nothing about documents. */
  isHollow(element: Element): boolean {
    const isEmpty = (one: Element): boolean => membersOf(this.index, one).length === 0;
    return isInterface(element) && isEmpty(element) && ancestorsOf(this.index, element).every(isEmpty);
  }

  #addPackage(holder: Package): void {
    if (tagValue(holder, 'generate') === 'false') return;
    const byFile = new Map<string | undefined, Element[]>();
    const collect = (element: Element, around: string | undefined): void => {
      // Any other filename is that of a source file.
      const file = /\.xsd$/i.test(element.filename ?? '') ? element.filename : around;
      if (isSchemaElement(element, this.index) && !this.isHollow(element)) append(byFile, file, element);
      for (const nested of element.elements ?? []) collect(nested, file);
    };
    for (const element of holder.elements ?? []) collect(element, setting(holder, 'schemaLocation'));
    for (const [file, elements] of byFile) this.#addSchema(holder, file, elements);
    for (const child of holder.packages ?? []) if (!child.namespaceRoot) this.#addPackage(child);
  }

  #addSchema(holder: Package, file: string | undefined, elements: Element[]): void {
    const service = elements[0] && serviceNamespaceOf(elements[0], this.index);
    const schema: Schema = {
      id: holder.guid + (file === setting(holder, 'schemaLocation') ? '' : file),
      holder,
      namespace: toNamespace(setting(holder, 'targetNamespace') ?? setting(service, 'targetNamespace')),
      location: service ? undefined : this.#locations.claim(holder, file),
      service,
      elements,
    };
    this.schemas.push(schema);
    if (!service) append(this.#files, schema.namespace, schema);

    const statesElements = elements.some((element) => constructOf(element) === 'element');
    const rank = (element: Element): number =>
      (constructOf(element) === 'element' ? 0 : this.index.outerOf(element.guid) ? 4 : 2) +
      Number(toXmlName(element.name) !== element.name);
    for (const element of elements.toSorted((left, right) => rank(left) - rank(right))) {
      const construct = constructOf(element);
      const name = this.#claim(schema, construct.replace(/.*Type$/, 'type'), element);
      const isDocument = (oneOf(element, 'globalElement', 'true', 'false') ?? String(!statesElements)) === 'true';
      const beside = construct === 'complexType' && isDocument ? this.#claim(schema, 'element', element) : undefined;
      this.#declarations.set(element, {
        schema,
        construct,
        name,
        elementName: construct === 'element' ? name : beside,
      });
    }
  }

  /** Types, elements, attributes and groups each have names of their own in a namespace. */
  #claim(schema: Schema, space: string, element: Element): string {
    const wanted = space === 'attribute' ? asAttributeName(toXmlName(element.name)) : toXmlName(element.name);
    if (['sequence', 'choice', 'any'].includes(space)) return wanted;
    const scope = this.#scopeOf(schema, space);
    const outer = this.index.outerOf(element.guid);
    return scope.claim(outer && scope.has(wanted) ? toXmlName(`${outer.name} ${element.name}`) : wanted);
  }

  #scopeOf({ namespace, service }: Schema, space: string): NameScope {
    const key = `${space} ${service?.guid} ${namespace}`;
    return getOrAdd(this.#scopes, key, () => new NameScope((name) => name));
  }
}
