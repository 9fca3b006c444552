/** Tiny inline models for tests. GUIDs follow from names, or from `id` where a test renames something. */
import type { Result } from './diagnostics';
import { deriveGuid, type Guid } from './guid';
import type { ConnectorKind } from './kinds';
import type { Attribute, Connector, ConnectorEnd, Draft, Element, Model, Operation, Package, Parameter } from './model';
import { indexOf, type ModelIndex } from './model-index';
import { boundsOf, parseMultiplicity } from './multiplicity';
import { sparse } from './sparse';

/** Any properties of an item, and what its GUID follows from in place of its name. */
export type Stated<T> = Partial<T> & { readonly id?: string };

/** Text, or properties, or both, as in `{ is: 'code: string', isId: true }`. */
export type Sketched<T> = string | (Stated<T> & { readonly is?: string });

/** `'total: decimal [0..1] = 0'` or `'renew(days: int): Loan [*]'`. */
export type SketchedMember = Sketched<
  Attribute & Omit<Operation, 'parameters'> & { readonly parameters: readonly Sketched<Parameter>[] }
>;

type Feature = Exclude<SketchedMember, string>;

export const guidOf = (id: string): Guid => deriveGuid('test', id);

function typed(text: string): Feature {
  const [, name, type, bounds, initial] = /^(.*?)(?:: (.*?))?(?: \[(.*?)\])?(?: = (.*))?$/s.exec(text) ?? [];
  return { name, type, default: initial, ...boundsOf(parseMultiplicity(bounds)) };
}

function signature(text: string): Feature {
  const [, name, parameters, returned = ''] = /^(.*?)\((.*)\)(.*)$/s.exec(text) ?? [];
  return { ...typed(returned), name, parameters: parameters ? parameters.split(', ') : [] };
}

const spelledOut = <T extends { is?: string }>(sketch: string | T): T =>
  typeof sketch === 'string' ? ({ is: sketch } as T) : sketch;

function feature(owner: string, { is, id, ...rest }: Feature, parse: typeof typed): Attribute & Operation {
  const parsed = { ...(is !== undefined && parse(is)), ...rest };
  const guid = guidOf(`${owner}.${id ?? (parse === typed ? parsed.name : `${owner}.${is ?? parsed.name}`)}`);
  const parameters = parsed.parameters?.map((parameter) => feature(guid, spelledOut<Feature>(parameter), typed));
  return sparse({ guid, ...parsed, parameters }) as Attribute & Operation;
}

/** Members with parentheses are operations. */
export function cls(
  name: string,
  members: readonly SketchedMember[] = [],
  { id = name, ...rest }: Stated<Element> = {},
): Element {
  const features = members.map(spelledOut<Feature>);
  const isOperation = ({ is = '', parameters }: Feature): boolean => parameters !== undefined || /^[^:=]*\(/.test(is);
  const attributes = features.filter((one) => !isOperation(one)).map((one) => feature(id, one, typed));
  const operations = features.filter(isOperation).map((one) => feature(id, one, signature));
  return sparse<Element>({ guid: guidOf(id), kind: 'Class', name, attributes, operations, ...rest });
}

export const iface = (name: string, members?: readonly SketchedMember[], rest?: Stated<Element>): Element =>
  cls(name, members, { kind: 'Interface', ...rest });

export function enumeration(name: string, literals: readonly SketchedMember[], rest?: Stated<Element>): Element {
  const members = literals.map((literal) => (typeof literal === 'string' ? { name: literal } : literal));
  return cls(name, members, { kind: 'Enumeration', ...rest });
}

/** `'Airport'`, `'Airport 0..1'` or `'Airport 1 origin'`. */
export type SketchedEnd = Sketched<ConnectorEnd>;

function end(sketch: SketchedEnd): ConnectorEnd {
  const { is, id, ...rest } = spelledOut(sketch);
  const [element = '', multiplicity, role] = is?.split(' ') ?? [];
  return sparse({ element: guidOf(id ?? element), multiplicity, role, ...rest });
}

export function connector(
  kind: ConnectorKind,
  source: SketchedEnd,
  target: SketchedEnd,
  { id, ...rest }: Stated<Connector> = {},
): Connector {
  const guid = guidOf(id ?? JSON.stringify([kind, source, target, rest.name]));
  return { guid, kind, name: '', source: end(source), target: end(target), ...rest };
}

export const association = (source: SketchedEnd, target: SketchedEnd, rest?: Stated<Connector>): Connector =>
  connector('Association', source, target, rest);
export const generalization = (child: string, parent: string): Connector =>
  connector('Generalization', { id: child }, { id: parent });
export const realization = (child: string, parent: string): Connector =>
  connector('Realization', { id: child }, { id: parent });

export type Content = Package | Element | Connector;

export function pkg(name: string, contents: readonly Content[], { id = name, ...rest }: Stated<Package> = {}): Package {
  return sparse({
    guid: guidOf(`package ${id}`),
    name,
    packages: contents.filter((item): item is Package => !('kind' in item)),
    elements: contents.filter((item): item is Element => 'kind' in item && !('source' in item)),
    connectors: contents.filter((item) => 'source' in item),
    ...rest,
  });
}

/** A model of these packages. A type that names one of its elements gets that element as classifier. */
export function modelOf(...packages: readonly Content[]): Model {
  const root = structuredClone(pkg('Model', packages, { id: 'root' }));
  const { elements } = indexOf({ root });
  const named = new Map(elements.toReversed().map((element) => [element.name, element.guid]));
  for (const { attributes = [], operations = [] } of elements) {
    const items = [...attributes, ...operations, ...operations.flatMap(({ parameters = [] }) => parameters)];
    for (const item of items as Draft<Attribute>[]) item.classifier ??= named.get(item.type ?? '\0');
  }
  return JSON.parse(JSON.stringify({ root })) as Model;
}

/** A model with one package, `shop`. */
export const model = (...contents: readonly Content[]): Model => modelOf(pkg('shop', contents));

/** The value of a result that must have succeeded. */
export function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(result.diagnostics.map((diagnostic) => JSON.stringify(diagnostic)).join('\n'));
  return result.value;
}

export const codesOf = ({ diagnostics }: Pick<Result<unknown>, 'diagnostics'>): string[] =>
  diagnostics.map(({ code }) => code);

/** All of a model, as a generator is given it. */
export function unitOf(source: Model): {
  index: ModelIndex;
  root: Package;
  elements: Element[];
  options: Record<string, string>;
} {
  const index = indexOf(source);
  return { index, root: source.root, elements: index.elements.filter(({ guid }) => !index.outerOf(guid)), options: {} };
}
