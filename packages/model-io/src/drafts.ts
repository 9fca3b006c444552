/** The parts of a model while a reader is still filling them in. They may hold default values. */
import type {
  Attribute,
  Connector,
  ConnectorEnd,
  Draft,
  Element,
  Package,
  Parameter,
  Operation,
  Scope,
} from '@mdakit/model';

export type AttributeDraft = Draft<Attribute>;
export type ParameterDraft = Draft<Parameter>;
export type EndDraft = Draft<ConnectorEnd>;
export type PackageDraft = Draft<Omit<Package, 'packages' | 'elements' | 'connectors'>>;

export interface OperationDraft extends Draft<Omit<Operation, 'parameters'>> {
  parameters: ParameterDraft[];
}

export interface ElementDraft extends Draft<Omit<Element, 'attributes' | 'operations' | 'elements'>> {
  attributes: AttributeDraft[];
  operations: OperationDraft[];
}

export interface ConnectorDraft extends Draft<Connector> {
  source: EndDraft;
  target: EndDraft;
}

/** Everything of an element that has a type. */
export function* featuresOf(element: ElementDraft): Generator<AttributeDraft | OperationDraft | ParameterDraft> {
  yield* element.attributes;
  for (const operation of element.operations) {
    yield operation;
    yield* operation.parameters;
  }
}

const scopes: ReadonlyMap<string, Scope> = new Map([
  ['private', 'Private'],
  ['protected', 'Protected'],
  ['package', 'Package'],
]);

/** Reads a visibility in any letter case. */
export function scopeOf(visibility: string | undefined): Scope | undefined {
  return visibility === undefined ? undefined : scopes.get(visibility.toLowerCase());
}

export function parameterKindOf(direction: string | undefined): Parameter['kind'] {
  return direction === 'out' || direction === 'inout' || direction === 'return' ? direction : undefined;
}

/** `0..*` from its bounds, and `1` where they are equal. */
export function multiplicityText(lower: string, upper: string): string {
  const most = upper.startsWith('-') ? '*' : upper;
  return lower === most ? most : `${lower}..${most}`;
}

/** The text of a qualifier, as `qualifiersOf` reads it. */
export function qualifierText(keys: readonly { name?: string; type?: string }[]): string {
  return keys.flatMap(({ name, type }) => (name && type ? `${name} : ${type}` : name || [])).join(';');
}
