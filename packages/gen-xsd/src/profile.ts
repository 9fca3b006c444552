/** What the stereotypes and tags of the XSD profile say. */
import {
  foldName,
  hasStereotype,
  isDeclaredType,
  isEnumeration,
  isTable,
  isValueType,
  tagValue,
  type Annotated,
  type Element,
  type ModelIndex,
  type Multiplicity,
  type Package,
} from '@mdakit/model';
import type { XmlAttributes } from './xml';

const constructs = {
  xsdcomplextype: 'complexType',
  xsdsimpletype: 'simpleType',
  xsdunion: 'simpleType',
  xsdtoplevelelement: 'element',
  xsdtoplevelattribute: 'attribute',
  xsdgroup: 'group',
  xsdattributegroup: 'attributeGroup',
  xsdsequence: 'sequence',
  xsdchoice: 'choice',
  xsdany: 'any',
} as const;

export type Construct = (typeof constructs)[keyof typeof constructs];

const byStereotype = new Map<string, Construct>(Object.entries(constructs));

function statedConstruct({ stereotypes = [] }: Element): Construct | undefined {
  return stereotypes.map((name) => byStereotype.get(foldName(name))).find(Boolean);
}

export function constructOf(element: Element): Construct {
  if (isEnumeration(element)) return 'simpleType';
  return statedConstruct(element) ?? (isValueType(element) ? 'simpleType' : 'complexType');
}

/**
 * Drawn classes say Java whatever they are, so their language means nothing. That of a result does: transformations
 * to code copy the stereotypes of their source.
 */
export function isCode({ origin, language }: Element): boolean {
  return origin !== undefined && language !== undefined && ![language, origin.namespace].some(isXmlLanguage);
}

const isXmlLanguage = (name: string): boolean => /^(XSD|WSDL)$/i.test(name);

export function isSchemaElement(element: Element, index: ModelIndex): boolean {
  if (!(isDeclaredType(element) || isValueType(element)) || isCode(element)) return false;
  if (statedConstruct(element) || element.language?.toUpperCase() === 'XSD') return true;
  const outer = index.outerOf(element.guid);
  if (outer && isSchemaElement(outer, index)) return true;
  return !isTable(element) && hasStereotype(index.packageOf(element.guid) ?? {}, 'XSDschema');
}

/** The «WSDLnamespace» around an element, whose file holds it. */
export function serviceNamespaceOf(element: Element, index: ModelIndex): Package | undefined {
  return index.packagesAround(element.guid).findLast((holder) => hasStereotype(holder, 'WSDLnamespace'));
}

/** A tag that says something: a profile puts all of its tags on an item, most of them empty. */
export function setting(item: Annotated | undefined, name: string): string | undefined {
  const value = item && tagValue(item, name)?.trim();
  return value && !/^(#NOTES#)?(Description|Values|Default):/.test(value) ? value : undefined;
}

export function oneOf(item: Annotated | undefined, name: string, ...allowed: string[]): string | undefined {
  const value = setting(item, name)?.toLowerCase();
  return allowed.find((candidate) => candidate === value);
}

export const formOf = (item: Annotated | undefined, name: string): string | undefined =>
  oneOf(item, name, 'qualified', 'unqualified');

/** The tags `minOccurs` and `maxOccurs`, or else the given bounds. */
export function occurrenceOf(item: Annotated | undefined, usual: Multiplicity = { lower: 1, upper: 1 }): Multiplicity {
  const [min = '', max = ''] = [setting(item, 'minOccurs'), setting(item, 'maxOccurs')];
  const lower = /^\d+$/.test(min) ? Number(min) : usual.lower;
  const upper = /^\d+$/.test(max) ? Number(max) : /^(unbounded|\*)$/i.test(max) ? Infinity : usual.upper;
  return { lower, upper: Math.max(lower, upper) };
}

/** Validators refuse, or run out of memory on, counts much above this. */
const largestCount = 5000;

export function occurs({ lower, upper }: Multiplicity): XmlAttributes {
  return {
    minOccurs: lower === 1 ? undefined : String(Math.min(lower, largestCount)),
    maxOccurs: upper === 1 ? undefined : upper > largestCount ? 'unbounded' : String(upper),
  };
}
