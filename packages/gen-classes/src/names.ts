/** The names of classes and members, from those of tables and columns. */
import { capitalize, toIdentifier, toSnakeCase } from '@mdakit/codegen';
import pluralize from 'pluralize';

/** In lower case, whether they are parted by signs or by capitals. */
export const wordsOf = (name: string): string[] => toSnakeCase(toIdentifier(name, '_')).split('_').filter(Boolean);

export const memberName = (words: readonly string[]): string => toIdentifier(words.join(' '));

export const typeName = (words: readonly string[]): string => capitalize(memberName(words));

/** The library would make a datum of data, and an `i` of `is`. */
const invariable = /^(\w*data|media|criteria|.{1,2}|[a-z]ms)$/;

function inflected(words: readonly string[], inflect: (word: string) => string): string[] {
  const last = words.at(-1) ?? '';
  return [...words.slice(0, -1), /^[a-z]+$/.test(last) && !invariable.test(last) ? inflect(last) : last];
}

export const singular = (words: readonly string[]): string[] => inflected(words, (word) => pluralize.singular(word));

export const plural = (words: readonly string[]): string[] => inflected(words, (word) => pluralize.plural(word));

/** Without some words at its start, unless nothing would be left. */
export function withoutStart(words: readonly string[], start: readonly string[]): readonly string[] {
  return words.length > start.length && start.every((word, at) => words[at] === word)
    ? words.slice(start.length)
    : words;
}

export const withoutEnd = (words: readonly string[], end: readonly string[]): readonly string[] =>
  withoutStart(words.toReversed(), end.toReversed()).toReversed();
