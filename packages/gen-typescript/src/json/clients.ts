/** A class for each service, whose methods call it with `fetch`. */
import {
  NameScope,
  parametersIn,
  SourceText,
  stringLiteral,
  type PlannedMethod,
  type TypeReference,
} from '@mdakit/codegen';
import {
  bareObjectIn,
  callsOf,
  isSpread,
  jsonTypesOf,
  type CallPart,
  type JsonCall,
  type JsonEntry,
  type JsonShape,
  type JsonType,
} from '@mdakit/json-form';
import { isInterface, type Element } from '@mdakit/model';
import type { FileContext } from '../file-context';
import { exportedNameOf, moduleOf } from '../module-imports';
import { objectCode, shapeCode } from './shape-code';

export interface JsonContext extends Pick<FileContext, 'model' | 'properties' | 'methods' | 'entries'> {
  readonly pathOf: (element: Element) => string;
  /** Where the model's classes check themselves. */
  readonly rulesPath: string | undefined;
}

type IdOf = (type: JsonType) => string;

const unknown: TypeReference = { name: 'unknown' };

/** The objects in a parameter of the query whose members are parameters too. */
function spreadsIn(name: string, shape: JsonShape, context: JsonContext, around: readonly Element[] = []): string[] {
  if (!isSpread(shape) || around.includes(shape.type.element)) return [];
  const { element } = shape.type;
  const members = context.entries.get(element)?.members ?? [];
  return [
    name,
    ...members.flatMap((one) => spreadsIn(`${name}.${one.name}`, one.shape, context, [...around, element])),
  ];
}

function partsCode(
  { parts }: JsonCall,
  { signature }: PlannedMethod,
  service: Element,
  idOf: IdOf,
  context: JsonContext,
): string[] {
  const placed = (place: string): CallPart[] => parts.filter((part) => part.place === place);
  const namesIn = ({ element }: JsonType): string[] =>
    context.entries.get(element)?.members.map(({ name }) => name) ?? [];
  const bare = bareObjectIn([...placed('path'), ...placed('query')], namesIn);
  return parametersIn(context.model, service, signature).flatMap(({ type, isVariadic }, at) => {
    const part = parts.find((one) => one.at === at && one.place !== 'response');
    if (!part) return [];
    const isMember = part.place === 'body' && (!part.isWhole || placed('body').length > 1);
    const spreads = part.place === 'query' ? spreadsIn(part.name, part.shape, context) : [];
    return objectCode([
      `name: ${stringLiteral(part.name)}`,
      `in: "${isMember ? 'member' : part.place}"`,
      `at: ${at}`,
      `shape: ${shapeCode(part.shape, type, idOf)}`,
      isVariadic && 'isRest: true',
      spreads.length > 0 && `spreads: [${spreads.map(stringLiteral).join(', ')}]`,
      part.name === bare && 'isBare: true',
    ]);
  });
}

function callLines(
  call: JsonCall,
  method: PlannedMethod,
  service: JsonEntry,
  idOf: IdOf,
  context: JsonContext,
): string[] {
  const answers = call.parts.filter(({ place }) => place === 'response');
  const result = answers.find(({ isWhole }) => isWhole);
  const parts = partsCode(call, method, service.element, idOf, context);
  const errors = call.errors.map(({ status, shape }) => `[${Number(status)}, ${shapeCode(shape, unknown, idOf)}]`);
  return [
    `name: ${stringLiteral(`${service.name}.${method.name}`)},`,
    `method: ${stringLiteral(call.method)},`,
    `path: ${stringLiteral(call.path)},`,
    ...(parts.length > 0 ? ['parts: [', ...parts.map((part) => `  ${part},`), '],'] : ['parts: [],']),
    ...(result ? [`result: ${shapeCode(result.shape, method.signature.returns ?? unknown, idOf)},`] : []),
    ...(result && answers.length > 1 ? [`resultIn: ${stringLiteral(result.name)},`] : []),
    ...(errors.length > 0 ? [`errors: [${errors.join(', ')}],`] : []),
  ];
}

/** Nothing for a model without services. */
export function clientsOf(path: string, idOf: IdOf, context: JsonContext): SourceText | undefined {
  const { model, methods, properties, entries, pathOf } = context;
  const [types, out, names] = [jsonTypesOf(model), new SourceText('  '), new NameScope((name) => name)];
  for (const taken of ['HttpCaller', 'Fetch', 'modelJson']) names.claim(taken);
  const services = [...entries.values()]
    .map((entry) => ({ entry, calls: callsOf(types, entry), name: exportedNameOf(model, entry.element) }))
    .filter(({ calls }) => calls.length > 0)
    .map((service) => ({ ...service, local: names.claim(service.name) }));
  if (services.length === 0) return undefined;
  for (const { entry, name, local } of services) {
    const from = stringLiteral(moduleOf(pathOf(entry.element), path));
    out.line(`import type { ${local === name ? name : `${name} as ${local}`} } from ${from};`);
  }
  out.lines([
    'import { HttpCaller, type Fetch } from "./HttpCaller.js";',
    'import { modelJson } from "./ModelJson.js";',
  ]);
  for (const { entry, calls, local } of services) {
    const lineage = [entry.element, ...model.ancestorsOf(entry.element)];
    const offered = lineage.flatMap((one) => methods.methodsOf(one));
    const called = calls.flatMap((call) => {
      const method = offered.find(({ signature }) => signature.operation?.origin?.source === call.source);
      return method ? { call, method } : [];
    });
    const isWhole =
      lineage.every((one) => isInterface(one) && properties.propertiesOf(one).length === 0) &&
      offered.every(({ name }) => called.some(({ method }) => method.name === name));
    out
      .gap()
      .line(`/** Calls ${local} at an address, such as "https://example.com/api". A refusal throws an HttpFault. */`);
    const printMembers = (): void => {
      out.line('readonly #http: HttpCaller;').gap();
      out.block('constructor(address: string, fetch?: Fetch) {', [
        'this.#http = new HttpCaller(modelJson, address, fetch);',
      ]);
      for (const { call, method } of called) {
        const head = `readonly ${method.name}: ${local}[${stringLiteral(method.name)}] = (...given) => this.#http.call({`;
        const lines = callLines(call, method, entry, idOf, context);
        out.gap().item(method.signature.operation?.guid ?? '', () => out.block(head, lines, undefined, '}, given);'));
      }
    };
    const opening = `export class ${names.claim(`${local}Client`)}${isWhole ? ` implements ${local}` : ''} {`;
    out.item(entry.element.guid, () => out.block(opening, printMembers));
  }
  return out;
}
