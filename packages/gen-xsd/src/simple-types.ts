import {
  baseLeftOut,
  isCurrentTime,
  isNewGuid,
  isNullDefault,
  literalNamedBy,
  readDefault,
  unusableDefault,
} from '@mdakit/codegen';
import { hasStereotype, isEnumeration, literalsOf, tagValue } from '@mdakit/model';
import type { Annotated, Attribute, Element } from '@mdakit/model';
import { allowsFacet, lexicalValue } from './built-in-types';
import { notInSchema } from './messages';
import { oneOf, setting } from './profile';
import type { References } from './references';
import { builtIn, type SchemaTypes, type Target } from './schema-types';
import { annotation, givenBy, holdable, xml, type XmlAttributes, type XmlNode } from './xml';

type Facets = ReadonlyMap<string, string>;

const counts = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'];
const limits = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'];

const textOf = (literal: Attribute): string => holdable(tagValue(literal, 'text') ?? literal.name);
function valueOf(literal: Attribute): string | undefined {
  const written = literal.values?.join(', ') ?? literal.default;
  const value = written && readDefault(written, 'text');
  return typeof value === 'string' && value !== textOf(literal) ? value : undefined;
}
const isList = (element: Element): boolean => oneOf(element, 'derivation', 'list') !== undefined;

export const facetNodes = (facets: Facets): XmlNode[] =>
  [...facets].map(([name, value]) => xml(`xs:${name}`, { value }));

function satisfies(value: string, facet: string, limit: string): boolean {
  const [whole = '', fraction = ''] = value.replace(/^-?0*/, '').split('.');
  const decimals = fraction.replace(/0+$/, '').length;
  const sizes: Record<string, number> = { totalDigits: whole.length + decimals, fractionDigits: decimals };
  const size = sizes[facet] ?? (/length$/i.test(facet) ? [...value].length : Number(value));
  if (facet === 'pattern' || facet === 'whiteSpace' || Number.isNaN(size)) return true;
  if (size === Number(limit)) return !facet.endsWith('Exclusive');
  return facet !== 'length' && facet.startsWith('min') === size > Number(limit);
}

/** Enumerations, restrictions, lists and unions, and the values that they allow. */
export class SimpleTypes {
  constructor(private readonly types: SchemaTypes) {}

  definition(element: Element, references: References): XmlNode {
    const bases = this.#basesOf(element);
    const [base = builtIn('string')] = bases;
    for (const { name, target } of this.types.basesOf(element)) {
      if (target?.construct !== 'simpleType' && target?.construct !== 'foreign')
        this.types.warn(baseLeftOut, { base: name, reason: 'that is not a known simple type' }, element);
    }
    if (isEnumeration(element)) {
      const literals = new Map(literalsOf(this.types.index, element).map((literal) => [textOf(literal), literal]));
      const own = this.#builtInOf(base) ?? 'string';
      const fits = [...literals.keys()].every((text) => lexicalValue(text, own) === text);
      const values = [...literals].map(([value, literal]) =>
        givenBy(literal.guid, xml('xs:enumeration', { value }, [annotation(literal, valueOf(literal))])),
      );
      return xml('xs:restriction', { base: `xs:${fits ? own : 'string'}` }, values);
    }
    if (hasStereotype(element, 'XSDunion'))
      return xml('xs:union', { memberTypes: (bases[0] ? bases : [base]).map((one) => references.to(one)).join(' ') });
    if (isList(element)) return xml('xs:list', { itemType: references.to(base) });
    return xml('xs:restriction', { base: references.to(base) }, facetNodes(this.facetsOf(element, base, element)));
  }

  /** The facets that an item's tags and sizes state, as far as its type has them. */
  facetsOf(item: Annotated & Pick<Attribute, 'length' | 'precision' | 'scale'>, type: Target, owner: Element): Facets {
    const facets = new Map<string, string>();
    if (!item.tags && !item.length && !item.precision) return facets;
    const own = this.#builtInOf(type);
    if (own !== undefined && !type.element) {
      if (/^[1-9]\d*$/.test(item.length ?? '') && allowsFacet(own, 'length')) facets.set('maxLength', `${item.length}`);
      const [precision, scale] = [Number(item.precision), Number(item.scale ?? 0)];
      if (own === 'decimal' && Number.isInteger(precision + scale) && precision > 0 && scale >= 0 && scale <= precision)
        facets.set('totalDigits', String(precision)).set('fractionDigits', String(scale));
    }
    for (const name of [...counts, ...limits, 'whiteSpace', 'pattern']) {
      const stated = setting(item, name);
      // On an attribute, modelling tools mean by a length the most that it holds, and 0 for no limit.
      const facet = name === 'length' && item !== owner ? 'maxLength' : name;
      if (
        stated === undefined ||
        (item !== owner && (stated === '0' || !own || !allowsFacet(own, facet)) && counts.includes(name))
      )
        continue;
      const value = this.#facetValue(facet, stated, own);
      if (value !== undefined) facets.set(facet, value);
      else this.types.warn(notInSchema, { what: `${name}="${stated}"`, reason: `it does not fit ${type.name}` }, owner);
    }
    if (facets.has('length')) for (const implied of ['minLength', 'maxLength']) facets.delete(implied);
    for (const end of ['min', 'max']) if (facets.has(`${end}Exclusive`)) facets.delete(`${end}Inclusive`);
    return facets;
  }

  /** `default` or `fixed`, when the model's value is one of the type. */
  valueOf(
    item: Annotated & Pick<Attribute, 'default' | 'constant'>,
    type: Target,
    facets: Facets,
    owner: Element,
  ): XmlAttributes {
    const fixed = setting(item, 'fixed');
    const written =
      (fixed === 'false' && type.name !== 'boolean' ? undefined : fixed) ?? setting(item, 'default') ?? item.default;
    if (written === undefined || isNullDefault(written)) return {};
    const isComputed = isNewGuid(written) || isCurrentTime(written);
    const value = isComputed ? undefined : this.#valueIn(written, type, new Set());
    if (value !== undefined && [...facets].every(([facet, limit]) => satisfies(value, facet, limit)))
      return { [written === fixed || item.constant ? 'fixed' : 'default']: value };
    this.types.warn(unusableDefault, { value: written, type: type.name }, owner);
    return {};
  }

  #valueIn(written: string, type: Target, seen: Set<Element>): string | undefined {
    const { element, construct, name } = type;
    if (!element) return construct === 'foreign' ? written : lexicalValue(written, name);
    if (construct !== 'simpleType' || seen.has(element)) return undefined;
    if (isEnumeration(element)) {
      const texts = literalsOf(this.types.index, element).map(textOf);
      return texts[literalNamedBy(holdable(written), texts)];
    }
    const [first = builtIn('string'), ...further] = this.#basesOf(element);
    const value = [first, ...(hasStereotype(element, 'XSDunion') ? further : [])]
      .map((base) => this.#valueIn(written, base, seen.add(element)))
      .find((one) => one !== undefined);
    const facets = [...this.facetsOf(element, first, element)];
    return value !== undefined && facets.every(([facet, limit]) => satisfies(value, facet, limit)) ? value : undefined;
  }

  #facetValue(facet: string, stated: string, own: string | undefined): string | undefined {
    if (own !== undefined && !allowsFacet(own, facet)) return undefined;
    if (counts.includes(facet)) return (facet === 'totalDigits' ? /^[1-9]\d*$/ : /^\d+$/).exec(stated)?.[0];
    if (facet === 'whiteSpace') return /^(preserve|replace|collapse)$/.exec(stated)?.[0];
    return facet === 'pattern' || own === undefined ? stated : lexicalValue(stated, own);
  }

  #basesOf(element: Element): Target[] {
    return this.types.basesOf(element).flatMap(({ target }) => {
      if (target?.construct !== 'simpleType' && target?.construct !== 'foreign') return [];
      return !target.element && target.name === 'anySimpleType' ? builtIn('string') : target;
    });
  }

  /** The built-in type that a type restricts. A list has the facets of `NMTOKENS`, and a union those of `boolean`. */
  #builtInOf(type: Target): string | undefined {
    const seen = new Set<Element>();
    let at = type;
    for (; at.element && !seen.has(at.element); at = this.#basesOf(at.element)[0] ?? builtIn('string')) {
      if (isEnumeration(at.element)) return 'string';
      if (isList(at.element)) return 'NMTOKENS';
      if (hasStereotype(at.element, 'XSDunion')) return 'boolean';
      seen.add(at.element);
    }
    return at.construct === 'simpleType' && !at.element && at.name !== 'anySimpleType' ? at.name : undefined;
  }
}
