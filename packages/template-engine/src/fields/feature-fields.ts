import {
  columnNamesOf,
  constraintsOf,
  hasStereotype,
  isEnumeration,
  isTable,
  tagValue,
  type Attribute,
  type Operation,
  type Parameter,
  type Typed,
} from '@mdakit/model';
import type { Scope } from '../scope';
import { family, identity, inScope, notHeld, verbatim, type Field, type Readers } from './field';
import { qualifiedTypeOf } from './qualified-names';

const typeReaders: Readers<Typed> = {
  Type: ({ type }) => type,
  QualType: (typed, { index }) => qualifiedTypeOf(typed, index),
  ClassifierGUID: ({ classifier }) => classifier,
};

function isInKey({ name }: Attribute, { element }: Scope, kind: 'PK' | 'FK'): boolean {
  if (!element || !isTable(element)) return false;
  return constraintsOf(element, kind).some((key) => columnNamesOf(key).includes(name));
}

/** Enterprise Architect keeps an auto-number in tags, where the model has a property. */
function autoNumberTag({ autoNumber }: Attribute, name: string): string | undefined {
  if (!autoNumber) return undefined;
  const { start, increment } = autoNumber;
  const property = `AutoNum=1;StartNum=${start};Increment=${increment};`;
  return new Map(Object.entries({ autonum: 'True', startnum: start, increment, property })).get(name.toLowerCase());
}

// On a column, four flags say what Enterprise Architect stores in them.
export const attributeReaders: Readers<Attribute> = {
  ...identity,
  ...typeReaders,
  ...verbatim<Attribute>('derived', 'length', 'precision', 'scale', 'volatile'),
  AllowDuplicates: ({ allowDuplicates, notNull }) => allowDuplicates || notNull,
  Collection: (attribute, _run, scope) => attribute.collection || isInKey(attribute, scope, 'FK'),
  OrderedMultiplicity: (attribute, _run, scope) => attribute.ordered || isInKey(attribute, scope, 'PK'),
  Static: (attribute) => attribute.static || attribute.unique,
  Const: ({ constant }) => constant,
  ContainerType: ({ container }) => container,
  Containment: ({ containment }) => containment ?? 'Not Specified',
  Initial: (attribute) => attribute.default,
  IsEnumLiteral: (attribute, _run, { element }) =>
    hasStereotype(attribute, 'enum') || (element && isEnumeration(element)),
  IsID: ({ isId }) => isId,
  LowerBound: ({ lowerBound }) => lowerBound ?? '1',
  Property: (attribute, _run, { element }) =>
    hasStereotype(attribute, 'property') ||
    element?.operations?.some((operation) => tagValue(operation, 'attribute_name') === attribute.name),
  Scope: ({ scope }) => scope ?? 'Public',
  Tag: (attribute, _run, _scope, name) => tagValue(attribute, name) ?? autoNumberTag(attribute, name),
  UpperBound: ({ upperBound }) => upperBound ?? '1',
};

export const operationReaders: Readers<Operation> = {
  ...identity,
  ...verbatim<Operation>('abstract', 'behavior', 'code', 'isQuery', 'pure', 'returnArray', 'static', 'synchronized'),
  Concurrency: ({ concurrency }) => concurrency ?? 'Sequential',
  Const: ({ constant }) => constant,
  HasSelfRefParam: ({ parameters }, _run, { element }) =>
    parameters?.some(({ type, classifier }) =>
      classifier === undefined ? type?.replace(/\s*[*&]$/, '') === element?.name : classifier === element?.guid,
    ),
  ImplMacros: notHeld('opImplMacros'),
  Macros: notHeld('opMacros'),
  Scope: ({ scope }) => scope ?? 'Public',
};

const parameterReaders: Readers<Parameter> = {
  ...identity,
  ...typeReaders,
  ...verbatim<Parameter>('default', 'fixed'),
  IsEnum({ classifier }, { index }) {
    const type = index.element(classifier);
    return type && isEnumeration(type);
  },
  Kind: ({ kind }) => kind ?? 'in',
};

export const featureFields = (): Field[] => [
  ...family('att', inScope('attribute'), attributeReaders),
  ...family('op', inScope('operation'), operationReaders),
  ...family('opReturn', inScope('operation'), typeReaders),
  ...family('param', inScope('parameter'), parameterReaders),
];
