/** The patterns of `GLOB` and of Transact-SQL's `LIKE`, whose brackets know no escapes. */
import { textsOf, type Term } from './term';

/** What has a meaning in brackets, unless it stands in the right place. */
const special = ['-', ']', '^'];

/** `ranges` holds the first and the last character of each. */
function listed(ranges: string): { plain: string; has: (character: string) => boolean } {
  const codes = [...ranges].map((character) => character.codePointAt(0) ?? 0);
  const pairs = codes.flatMap((code, at): [number, number][] => (at % 2 ? [] : [[code, codes[at + 1] ?? code]]));
  const parts = special.reduce((all, character) => {
    const code = character.charCodeAt(0);
    return all.flatMap(([first, last]): [number, number][] => [
      [first, Math.min(last, code - 1)],
      [Math.max(first, code + 1), last],
    ]);
  }, pairs);
  const plain = parts
    .filter(([first, last]) => first <= last)
    .map((range) => [...new Set(range)].map((code) => String.fromCodePoint(code)).join('-'))
    .join('');
  const has = (character: string): boolean =>
    pairs.some(([first, last]) => first <= character.charCodeAt(0) && character.charCodeAt(0) <= last);
  return { plain, has };
}

function patternOf(
  characters: readonly Term[],
  any: string,
  meaningful: RegExp,
  inBrackets: (list: ReturnType<typeof listed>) => string | undefined,
): string | undefined {
  const parts = characters.map((character) => {
    const [[kind], [ranges = '']] = [character, textsOf(character)];
    if (kind === 'any') return any;
    const [only = '', other] = new Set(ranges);
    if (kind === 'among' && other === undefined) return meaningful.test(only) ? `[${only}]` : only;
    const list = inBrackets(listed(ranges));
    return list && `[${kind === 'among' ? '' : '^'}${list}]`;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

export const globOf = (characters: readonly Term[]): string | undefined =>
  patternOf(characters, '*', /[*?[]/, ({ plain, has }) =>
    `${has(']') ? ']' : ''}${plain}${has('^') ? '^' : ''}${has('-') ? '-' : ''}`.replace(/^\^-$/, '-^'),
  );

export const likeOf = (characters: readonly Term[]): string | undefined =>
  patternOf(characters, '%', /[%_[]/, ({ plain, has }) =>
    has(']') ? undefined : `${has('-') ? '-' : ''}${plain}${has('^') ? '^' : ''}`,
  );
