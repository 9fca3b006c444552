import {
  fractionSpelling,
  initialValueOf,
  spellDefault,
  stringLiteral,
  type Spelling,
  type TypeReference,
} from '@mdakit/codegen';
import type { Member } from '@mdakit/model';
import type { FileContext } from './file-context';
import { kindOf } from './holding';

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
  return `new ${imports.name(type.name)}(${items.length > 0 ? list : ''})`;
}

export function initializerOf(
  written: string,
  declared: TypeReference,
  context: FileContext,
  member?: Member,
): string | undefined {
  const { model, imports } = context;
  return initialValueOf(model, written, declared, {
    isCollection: (type) => collectionOf(type, context) !== undefined,
    collection: (type, items) => collectionOf(type, context, items),
    literal: (element, literal) => `${imports.value(element)}.${literal}`,
    newGuid: ({ name }) => (name === 'string' ? `${imports.crypto()}.randomUUID()` : undefined),
    plain(text, { name }) {
      const kind = name === 'string' && member && kindOf(member);
      if (kind) {
        const date = imports.name('globalThis.Date');
        const local = `new ${date}(${date}.now() - new ${date}().getTimezoneOffset() * 60_000).toISOString()`;
        return spellDefault(text, [kind, stringLiteral], '', `${local}.slice(0, ${kind === 'date' ? 10 : -1})`);
      }
      if (name !== 'globalThis.Date') return spellDefault(text, spellings[name], '', '');
      const date = imports.name(name);
      const as = (kind: Spelling[0]): string | undefined =>
        spellDefault(text, [kind, (value) => `new ${date}("${value}")`], date, `new ${date}()`);
      return as('datetime') ?? as('instant');
    },
  });
}
