/** The errors that operations declare. */
import { hasStereotype, tagValue } from './annotations';
import { isClassLike } from './classification';
import { ancestorsOf } from './hierarchy';
import { typesNamed } from './type-names';
import type { Element, Operation } from './model';
import type { ModelIndex } from './model-index';

/** An «exception», or a class below one. */
export const isException = (index: ModelIndex, element: Element): boolean =>
  [element, ...ancestorsOf(index, element)].some((one) => hasStereotype(one, 'exception'));

/** The classes of the model that an operation's tag `throws` names. */
export function exceptionsOf(index: ModelIndex, operation: Operation, owner: Element | undefined): Element[] {
  const names = (tagValue(operation, 'throws') ?? '').split(/[,;]/).map((name) => name.trim());
  return [...new Set(names.flatMap((name) => (name && typesNamed(index, name, owner).find(isClassLike)) || []))];
}
