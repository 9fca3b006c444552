import { fitForFile, toIdentifier, type NamingPolicy } from '@mdakit/codegen';
import type { FileLanguage } from '../extension';

const inAscii = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/\W/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`)
    .replace(/^_+/, 'x$&');

/** A name is an identifier, and that of a type or a package also one that a file can have. */
export function namingOf({ reserved = '', ignoresCase, ascii, flat }: FileLanguage = {}): NamingPolicy {
  const fold = (word: string): string => (ignoresCase ? word.toLowerCase() : word);
  const words = new Set(reserved.split(/\s+/).map(fold));
  return {
    isFlat: flat,
    namesEnds: true,
    legal(text, kind) {
      const identifier = toIdentifier(text, kind === 'literal' ? '_' : undefined);
      const name = ascii ? inAscii(identifier) : identifier;
      const free = words.has(fold(name)) ? `${name}_` : name;
      return kind === 'type' || kind === 'package' ? fitForFile(free) : free;
    },
  };
}
