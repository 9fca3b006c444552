import {
  fractionSpelling,
  isNewGuid,
  itemDefaults,
  literalFor,
  spellDefault,
  stringLiteral,
  type Spelling,
  type TypeReference,
} from '@mdakit/codegen';
import { isEnumeration } from '@mdakit/model';
import type { FileContext } from './file-context';

const spellings: Readonly<Record<string, Spelling>> = {
  string: ['text', stringLiteral],
  unknown: ['text', stringLiteral],
  boolean: ['boolean', (value) => value],
  number: ['decimal', (value) => fractionSpelling(1e308)[1](value, '') && value],
  bigint: ['integer', (value) => `${value}n`],
};

/** A new collection with these items; nothing for another type. */
export function collectionOf(
  type: TypeReference,
  { imports }: FileContext,
  items: readonly string[] = [],
): string | undefined {
  const list = `[${items.join(', ')}]`;
  if (type.dimensions || type.name === 'globalThis.Array') return list;
  if (type.isOptional || !/^globalThis\.(Set|Map)$/.test(type.name)) return undefined;
  return `new ${imports.global(type.name)}(${items.length > 0 ? list : ''})`;
}

/** A default as an expression of the type, or nothing when it is not one of its values. */
export function initializerOf(written: string, type: TypeReference, context: FileContext): string | undefined {
  const { model, imports } = context;
  if (collectionOf(type, context) !== undefined) {
    const [only, second] = type.dimensions ? [{ ...type, dimensions: type.dimensions - 1 }] : (type.arguments ?? []);
    const items = itemDefaults(written, (one) => (only && !second ? initializerOf(one, only, context) : undefined));
    return items && collectionOf(type, context, items);
  }
  if (type.element) {
    const literal = isEnumeration(type.element) ? literalFor(model, type.element, written) : undefined;
    return literal && `${imports.spell(type, true)}.${literal}`;
  }
  if (type.name === 'string' && isNewGuid(written)) return `${imports.crypto()}.randomUUID()`;
  if (type.name !== 'globalThis.Date') return spellDefault(written, spellings[type.name], '', '');
  const date = imports.global(type.name);
  const as = (kind: Spelling[0]): string | undefined =>
    spellDefault(written, [kind, (value) => `new ${date}("${value}")`], date, `new ${date}()`);
  return as('datetime') ?? as('instant');
}
