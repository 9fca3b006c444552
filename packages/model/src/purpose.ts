import { hasStereotype } from './annotations';
import { isClassLike, isEnumeration, isInterface, isValueType } from './classification';
import { supertypesOf } from './hierarchy';
import { subtypesOf } from './inheritance';
import type { Element } from './model';
import type { ModelIndex } from './model-index';
import { foldName } from './names';

export const purposes = ['entity', 'structure', 'value', 'enumeration', 'codeList', 'union', 'service'] as const;

/**
 * What an element is for. An `entity` has identity, a `structure` only features, and a `value` is another name for a
 * plain type. A `codeList` is an enumeration that may grow. A `union` holds exactly one of its members.
 */
export type Purpose = (typeof purposes)[number];

/** The stereotypes that state a purpose which an element's kind cannot. Those of profiles are translated to these. */
export const purposeStereotypes = {
  union: 'union',
  codeList: 'codeList',
  service: 'service',
  structure: 'dataType',
} as const satisfies Partial<Record<Purpose, string>>;

/** Of an element of an interpreted model, or of a result. An actor, a component or the like is `other`. */
export function purposeOf(element: Element): Purpose | 'other' {
  const isMarked = (purpose: keyof typeof purposeStereotypes): boolean =>
    hasStereotype(element, purposeStereotypes[purpose]);
  if (isValueType(element)) return 'value';
  if (isEnumeration(element)) return isMarked('codeList') ? 'codeList' : 'enumeration';
  if (isInterface(element)) return isMarked('service') || !element.attributes ? 'service' : 'entity';
  if (!isClassLike(element)) return 'other';
  if (isMarked('union')) return 'union';
  if (isMarked('service')) return 'service';
  return element.kind === 'DataType' || isMarked('structure') ? 'structure' : 'entity';
}

export const isUnion = (element: Element): boolean => purposeOf(element) === 'union';

/** A union that stands alone, so that a language can offer its alternatives as the only ways to make one. */
export function isClosedUnion(index: ModelIndex, element: Element): boolean {
  if (!isUnion(element) || element.abstract || element.templateParameters || element.parents) return false;
  const hasBehaviour = element.operations?.some(
    (one) => !one.stereotypes?.some((name) => foldName(name).startsWith('property')),
  );
  return !hasBehaviour && supertypesOf(index, element).length + subtypesOf(index, element).length === 0;
}
