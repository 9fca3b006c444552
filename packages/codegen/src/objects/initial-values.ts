import { isEnumeration, type Element } from '@mdakit/model';
import { isNewGuid } from '../default-values';
import { itemDefaults, literalFor } from './declarations';
import type { TypeReference } from './language';
import type { ObjectModel } from './object-model';

/** How a language writes values. Each gives nothing for one that it cannot write. */
export interface ValueNotation {
  isCollection(type: TypeReference): boolean;
  /** Whether a default is the language's own code for a new, empty collection. */
  isEmptyCollection?(written: string, type: TypeReference): boolean;
  collection(type: TypeReference, items: readonly string[]): string | undefined;
  literal(enumeration: Element, name: string): string | undefined;
  newGuid?(type: TypeReference): string | undefined;
  /** Any other value, usually through `spellDefault`. */
  plain(written: string, type: TypeReference): string | undefined;
}

/** A default as an expression of the type, or nothing when it is not one of its values. */
export function initialValueOf(
  model: ObjectModel,
  written: string,
  type: TypeReference,
  notation: ValueNotation,
): string | undefined {
  const { element, dimensions } = type;
  if (notation.isCollection(type)) {
    const [item, mapped] = dimensions ? [{ ...type, dimensions: dimensions - 1 }] : (type.arguments ?? []);
    const write = (one: string): string | undefined =>
      item && !mapped ? initialValueOf(model, one, item, notation) : undefined;
    const items = notation.isEmptyCollection?.(written, type) ? [] : itemDefaults(written, write);
    return items && notation.collection(type, items);
  }
  if (dimensions) return undefined;
  if (!element) return (isNewGuid(written) ? notation.newGuid?.(type) : undefined) ?? notation.plain(written, type);
  const literal = isEnumeration(element) ? literalFor(model, element, written) : undefined;
  return literal && notation.literal(element, literal);
}
