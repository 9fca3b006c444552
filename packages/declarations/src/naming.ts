import { capitalize, dottedName, fitForFile, toIdentifier, type NamingPolicy } from '@mdakit/codegen';
import type { FileLanguage } from '@mdakit/template-engine';

const inAscii = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/\W/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`)
    .replace(/^_+/, 'x$&');

/** Gives the same text for names that the language takes for one. */
export const foldingOf =
  ({ ignoresCase }: FileLanguage) =>
  (name: string): string =>
    ignoresCase ? name.toLowerCase() : name;

/** A name is an identifier, and that of a type or a package also one that a file can have. */
export function namingOf(language: FileLanguage = {}): NamingPolicy {
  const { ascii, flat, capitalizes } = language;
  const fold = foldingOf(language);
  const wordsIn = (text = ''): Set<string> => new Set(text.split(/\s+/).map(fold));
  const [reserved, reservedForTypes] = [wordsIn(language.reserved), wordsIn(language.reservedForTypes)];
  return {
    isFlat: flat,
    namesEnds: true,
    legal(text, kind) {
      const isOfFile = kind === 'type' || kind === 'package';
      const legalPart = (part: string): string => {
        const identifier = toIdentifier(part, kind === 'literal' ? '_' : undefined);
        const plain = ascii ? inAscii(identifier) : identifier;
        const isCapital = capitalizes === 'all' ? kind !== 'parameter' && kind !== 'literal' : capitalizes && isOfFile;
        const name = isCapital ? capitalize(plain.replace(/^_+(?=\p{L})/u, '')) : plain;
        if (reserved.has(fold(name)) || (isOfFile && reservedForTypes.has(fold(name)))) return `${name}_`;
        return isOfFile ? fitForFile(name) : name;
      };
      return kind === 'package' && language.namespace !== undefined ? dottedName(text, legalPart) : legalPart(text);
    },
  };
}
