/** The limits that tags set on the values of a member or a plain type. */
import {
  basesOf,
  declarationOf,
  foldName,
  isValueType,
  reachable,
  type Annotated,
  type Element,
  type Member,
} from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { call, itemOf, literal, numberLiteral, test, wholeType } from '../check/build';
import type { Checker } from '../check/checker';
import { ordering } from '../check/operators';
import { matching } from '../check/value-operations';
import { wrong } from '../faults';
import type { Expression, Operator } from '../tree';
import type { Facet, FacetName } from './rule';

const spellings: Readonly<Record<FacetName, string>> = {
  min: 'min minimum minInclusive minValue',
  max: 'max maximum maxInclusive maxValue',
  minExclusive: 'minExclusive exclusiveMinimum',
  maxExclusive: 'maxExclusive exclusiveMaximum',
  minLength: 'minLength',
  maxLength: 'maxLength',
  pattern: 'pattern regex regexp',
};

/** The tags that state facets. */
export const facetTags: readonly string[] = Object.values(spellings).flatMap((names) => names.split(' '));

const byTag = new Map(
  Object.entries(spellings).flatMap(([name, tags]) =>
    tags.split(' ').map((tag) => [foldName(tag), name as FacetName] as const),
  ),
);

/** As they are written. Tools write every tag of a profile, also without a value. */
export function facetsStatedOn({ tags = [] }: Annotated): Facet[] {
  return tags.flatMap(({ name: tag, value, notes }) => {
    const [name, stated] = [byTag.get(foldName(tag)), value === '<memo>' ? notes : value];
    return name && stated ? { name, value: stated } : [];
  });
}

/** The plain types that a member's values are of, nearest first. */
export function plainTypesOf({ index }: Run, member: Member): Element[] {
  const type = index.element(member.classifier);
  return type && isValueType(type) ? [type, ...reachable(type, (at) => basesOf(index, at))] : [];
}

/** Its own facet replaces that of its type, but every pattern must match. */
export function facetsOf(member: Member, plainTypes: readonly Element[]): Facet[] {
  const stated = [declarationOf(member) ?? {}, ...plainTypes].flatMap(facetsStatedOn);
  return stated.filter(
    ({ name }, position) => name === 'pattern' || stated.findIndex((one) => one.name === name) === position,
  );
}

const comparisons: Readonly<Record<Exclude<FacetName, 'pattern'>, readonly [Operator, string]>> = {
  min: ['atLeast', '>='],
  max: ['atMost', '<='],
  minExclusive: ['greater', '>'],
  maxExclusive: ['less', '<'],
  minLength: ['atLeast', '>='],
  maxLength: ['atMost', '<='],
};

/** What a facet demands of one value, and the facet in its plain form. Throws a `RuleFault` where it does not suit. */
export function checkFacet(
  checker: Checker,
  { name, value }: Facet,
  of: Expression,
): { condition: Expression; facet: Facet } {
  if (name === 'pattern')
    return { condition: matching(checker.demand(of, ['text'], 0), value, 0), facet: { name, value } };
  const isLength = name.endsWith('Length');
  const measured = isLength ? call('length', wholeType, checker.demand(of, ['text'], 0)) : of;
  const type = itemOf(measured.type);
  if (type.kind === 'text') wrong(`A text has no ${name}. For its length, write ${name.slice(0, 3)}Length.`, 0);
  const limit =
    checker.textAs(type, value.trim(), 0) ?? numberLiteral(value.trim()) ?? wrong(`"${value}" is no number.`, 0);
  const plain = limit.kind === 'literal' ? limit.value : value;
  if (isLength && !/^\d+$/.test(plain)) wrong(`"${value}" is no length.`, 0);
  const [operator] = comparisons[name];
  const condition = isLength
    ? test(operator, measured, literal(wholeType, plain))
    : ordering(checker, operator, of, limit, 0);
  return { condition, facet: { name, value: plain } };
}

/** `slot >= 1`. */
export function facetText(member: string, { name, value }: Facet): string {
  if (name === 'pattern') return `${member} matches ${value}`;
  return `${member}${name.endsWith('Length') ? '.size()' : ''} ${comparisons[name][1]} ${value}`;
}
