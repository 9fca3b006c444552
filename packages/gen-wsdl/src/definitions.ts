import { NameScope, operationLeftOut, renamedInCode } from '@mdakit/codegen';
import {
  builtIn,
  documentation,
  givenBy,
  oneOf,
  References,
  setting,
  toNamespace,
  toUriName,
  toXmlName,
  xml,
} from '@mdakit/gen-xsd';
import type { SchemaTypes, XmlNode } from '@mdakit/gen-xsd';
import { basesOf, hasStereotype, linksOf, realizedBy } from '@mdakit/model';
import type { Annotated, Element, Item, Operation, Package } from '@mdakit/model';
import { unboundBinding } from './messages';
import { distantSubclassesOf } from './subclasses';

/** An operation of a port type, with its messages. */
interface Exchange {
  readonly operation: Operation;
  readonly name: string;
  readonly input: Element;
  readonly output?: Element;
  readonly faults: readonly Element[];
}

const notesOf = ({ notes }: Annotated): XmlNode | undefined => documentation('wsdl', notes);

function namesOf<Named extends Item>(items: readonly Named[] = []): Map<Named, string> {
  const names = new NameScope((name) => name).claimAll(items, ({ name }) => toXmlName(name));
  return new Map(items.map((item) => [item, names.get(item) ?? item.name]));
}

function nodesOf<Named extends Item>(
  names: ReadonlyMap<Named, string>,
  build: (item: Named, name: string) => XmlNode | undefined,
): XmlNode[] {
  return [...names].flatMap(([item, name]) => {
    const node = build(item, name);
    return node ? givenBy(item.guid, node) : [];
  });
}

/** One WSDL file, as the WS-I Basic Profile wants it. */
export class Definitions {
  readonly #namespace: string;
  readonly #references: References;
  readonly #messages: Map<Element, string>;
  readonly #portTypes: Map<Element, string>;
  readonly #bindings: Map<Element, string>;
  readonly #services: Map<Element, string>;
  readonly #exchanges: Map<Element, Exchange[]>;

  constructor(
    private readonly types: SchemaTypes,
    private readonly holder: Package,
    elements: readonly Element[],
    path: string,
  ) {
    const stereotyped = (name: string): Map<Element, string> =>
      namesOf(elements.filter((one) => hasStereotype(one, name)));
    this.#namespace = toNamespace(setting(holder, 'targetNamespace') ?? `urn:model:${toUriName(holder.name)}`);
    this.#references = new References(types.set, path, {
      wsdl: 'http://schemas.xmlsoap.org/wsdl/',
      soap: 'http://schemas.xmlsoap.org/wsdl/soap/',
      tns: this.#namespace,
    });
    this.#messages = stereotyped('WSDLmessage');
    this.#portTypes = stereotyped('WSDLportType');
    this.#bindings = stereotyped('WSDLbinding');
    this.#services = stereotyped('WSDLservice');
    this.#exchanges = new Map([...this.#portTypes.keys()].map((portType) => [portType, this.#exchangesOf(portType)]));
  }

  build(schemas: readonly XmlNode[]): XmlNode {
    const body = [
      ...nodesOf(this.#messages, (message, name) => this.#message(message, name)),
      ...nodesOf(this.#portTypes, (portType, name) => this.#portType(portType, name)),
      ...nodesOf(this.#bindings, (binding, name) => this.#binding(binding, name)),
      ...nodesOf(this.#services, (service, name) => this.#service(service, name)),
    ];
    for (const heir of distantSubclassesOf(this.types, [...this.#messages.keys()]))
      this.#references.to(this.types.targetOf(heir) ?? builtIn('anyType'));
    const imports = this.#references.directives();
    const all = imports.length > 0 ? [xml('xs:schema', {}, imports), ...schemas] : schemas;
    const attributes = {
      ...this.#references.declarations,
      name: toXmlName(this.holder.name),
      targetNamespace: this.#namespace,
    };
    const types = all.length > 0 ? xml('wsdl:types', {}, all) : undefined;
    return xml('wsdl:definitions', attributes, [notesOf(this.holder), types, ...body]);
  }

  /** An operation names its messages by its parameters `input`, `output` and `fault`, or by tags of those names. */
  #exchangesOf(portType: Element): Exchange[] {
    const { index } = this.types;
    return [...namesOf(portType.operations)].flatMap(([operation, name]) => {
      const messages = (role: string): Element[] => {
        const typed = (operation.parameters ?? []).filter((parameter) => parameter.name.toLowerCase().startsWith(role));
        const found = (typed.length > 0 ? typed : [{ type: setting(operation, role), classifier: undefined }]).map(
          ({ type = '', classifier }) =>
            index.element(classifier) ?? index.elementsNamed(type).find((one) => this.#messages.has(one)),
        );
        return [...new Set(found)].flatMap((message) => (message && this.#messages.has(message) ? message : []));
      };
      const [[input], [output]] = [messages('input'), messages('output')];
      if (name !== toXmlName(operation.name))
        this.types.warn(renamedInCode, { name: operation.name, renamed: name, target: 'WSDL' }, portType);
      if (input) return { operation, name, input, output, faults: output ? messages('fault') : [] };
      this.types.warn(operationLeftOut, { name: operation.name, reason: 'it names no input message' }, portType);
      return [];
    });
  }

  #message(message: Element, name: string): XmlNode {
    const parts = nodesOf(namesOf(message.attributes), (part, partName) => {
      const target = this.types.resolve(part, message);
      const isUsable = /Type$|element|foreign/.test(target.construct);
      const kind = target.construct === 'element' ? 'element' : 'type';
      const reference = this.#references.to(isUsable ? target : builtIn('anyType'));
      return xml('wsdl:part', { name: partName, [kind]: reference }, [notesOf(part)]);
    });
    return xml('wsdl:message', { name }, [notesOf(message), ...parts]);
  }

  #portType(portType: Element, name: string): XmlNode {
    const use = (role: string, message: Element): XmlNode => {
      const own = this.#messages.get(message);
      return xml(`wsdl:${role}`, { name: role === 'fault' ? own : undefined, message: `tns:${own}` });
    };
    const operations = (this.#exchanges.get(portType) ?? []).map(
      ({ operation, input, output, faults, ...exchange }) => {
        const parts = new Set([input, output].flatMap((message) => [...namesOf(message?.attributes).values()]));
        const order = setting(operation, 'parameterOrder')
          ?.split(/\s+/)
          .filter((part) => parts.has(part));
        const node = xml('wsdl:operation', { name: exchange.name, parameterOrder: order?.join(' ') || undefined }, [
          notesOf(operation),
          use('input', input),
          output && use('output', output),
          ...faults.map((fault) => use('fault', fault)),
        ]);
        return givenBy(operation.guid, node);
      },
    );
    return xml('wsdl:portType', { name }, [notesOf(portType), ...operations]);
  }

  #portTypeOf(binding: Element): Element | undefined {
    const { index } = this.types;
    return [...realizedBy(index, binding), ...basesOf(index, binding)].find((one) => this.#portTypes.has(one));
  }

  #binding(binding: Element, name: string): XmlNode | undefined {
    const portType = this.#portTypeOf(binding);
    if (!portType) {
      this.types.warn(unboundBinding, undefined, binding);
      return undefined;
    }
    const style = oneOf(binding, 'style', 'document') ?? 'rpc';
    const body = [xml('soap:body', { use: 'literal', namespace: style === 'rpc' ? this.#namespace : undefined })];
    const actions = new Map(binding.operations?.map((operation) => [operation.name, setting(operation, 'soapAction')]));
    const operations = (this.#exchanges.get(portType) ?? []).map(({ operation, output, faults, ...exchange }) =>
      givenBy(
        (binding.operations?.find((own) => own.name === operation.name) ?? operation).guid,
        xml('wsdl:operation', { name: exchange.name }, [
          xml('soap:operation', { soapAction: toNamespace(actions.get(operation.name)) }),
          xml('wsdl:input', {}, body),
          output && xml('wsdl:output', {}, body),
          ...faults.map((message) => {
            const fault = { name: this.#messages.get(message) };
            return xml('wsdl:fault', fault, [xml('soap:fault', { ...fault, use: 'literal' })]);
          }),
        ]),
      ),
    );
    const transport = setting(binding, 'transport') ?? 'http://schemas.xmlsoap.org/soap/http';
    return xml('wsdl:binding', { name, type: `tns:${this.#portTypes.get(portType)}` }, [
      notesOf(binding),
      xml('soap:binding', { style, transport }),
      ...operations,
    ]);
  }

  /** A port is an attribute whose type is a binding, or an association to one. */
  #service(service: Element, name: string): XmlNode {
    const { index } = this.types;
    const drawn = linksOf(index, service).map(({ connector, far }) => ({ ...connector, classifier: far.element }));
    const ports = nodesOf(namesOf([...(service.attributes ?? []), ...drawn]), (port, portName) => {
      const binding = index.element(port.classifier);
      if (!binding || !this.#bindings.has(binding) || !this.#portTypeOf(binding)) return undefined;
      const location = toNamespace(setting(port, 'location') ?? setting(port, 'address') ?? 'http://localhost/');
      const attributes = { name: portName, binding: `tns:${this.#bindings.get(binding)}` };
      return xml('wsdl:port', attributes, [notesOf(port), xml('soap:address', { location })]);
    });
    return xml('wsdl:service', { name }, [notesOf(service), ...ports]);
  }
}
