/** The tokens of SQL. Every character beyond ASCII may be a letter, so this reads undecoded UTF-8 as well as text. */
import type { Product } from './products';

export interface Token {
  /** A `name` is in quotes. What is `unclosed` is an opening quote or comment alone. */
  readonly kind: 'word' | 'name' | 'text' | 'number' | 'sign' | 'space' | 'comment' | 'fence' | 'unclosed';
  readonly start: number;
  readonly end: number;
}

export interface Lexis {
  readonly product: Product;
  /** A backslash escapes in an ordinary text. */
  readonly backslashes: boolean;
}

export const lexisOf = (product: Product): Lexis => ({ product, backslashes: product === 'mysql' });

const space = /[ \t\n\r\f\v\uFEFF]+/y;
const number = /(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?![\w$])/iy;
const word = /[\w\x80-\uFFFF][\w$#\x80-\uFFFF]*/y;
const variable = /[@#]+[\w$#]+/y;
const dollarQuote = /\$(?:[A-Za-z_]\w*)?\$/y;
const textPrefix = /(?:[NEBX]|U&|_[a-z\d]+|N?Q)(?=')/iy;
/** MySQL runs what stands in `/*!50003 … *\/`. */
const fence = /\/\*!\d*|\*\//y;

export function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

export function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

function endOfQuoted(text: string, open: number, closing: string, backslashes: boolean): number {
  for (let at = text.indexOf(closing, open + 1); at >= 0; at = text.indexOf(closing, at + 1)) {
    let before = at;
    while (backslashes && text[before - 1] === '\\') before--;
    if ((at - before) % 2 === 1) continue;
    if (text[at + 1] !== closing) return at + 1;
    at++;
  }
  return -1;
}

function after(text: string, closing: string, from: number): number {
  const at = text.indexOf(closing, from);
  return at < 0 ? -1 : at + closing.length;
}

function endOfComment(text: string, start: number, nests: boolean): number {
  const first = after(text, '*/', start + 2);
  let [end, from] = [first, start + 2];
  while (nests && end >= 0) {
    const inner = text.slice(from, end - 2).indexOf('/*');
    if (inner < 0) return end;
    [from, end] = [from + inner + 2, after(text, '*/', end)];
  }
  return first;
}

const brackets: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}', '<': '>' };

export function tokenAt(text: string, start: number, { product, backslashes }: Lexis): Token {
  const token = (kind: Token['kind'], end: number): Token =>
    end < 0 ? { kind: 'unclosed', start, end: start + 1 } : { kind, start, end };
  const [first = '', second] = [text[start], text[start + 1]];
  if (first === "'") return token('text', endOfQuoted(text, start, "'", backslashes));
  if (first === '"' || first === '`')
    return token('name', endOfQuoted(text, start, first, first === '"' && product === 'mysql'));
  if (first === '[' && (product === 'sqlserver' || product === 'sqlite'))
    return token('name', endOfQuoted(text, start, ']', false));
  if ((first === '-' && second === '-') || (first === '#' && product === 'mysql'))
    return token('comment', endOfLine(text, start));
  let end: number | undefined;
  if (product === 'mysql' && (end = endOf(fence, text, start))) return token('fence', end);
  if (first === '/' && second === '*')
    return token('comment', endOfComment(text, start, product === 'postgresql' || product === 'sqlserver'));
  if (product === 'postgresql' && (end = endOf(dollarQuote, text, start)))
    return token('text', after(text, text.slice(start, end), end));
  if ((end = endOf(space, text, start))) return token('space', end);
  if ((end = endOf(textPrefix, text, start))) {
    if (!/q/i.test(text.charAt(end - 1)))
      return token('text', endOfQuoted(text, end, "'", backslashes || /e/i.test(first)));
    const opening = text.charAt(end + 1);
    if (product === 'oracle') return token('text', after(text, `${brackets[opening] ?? opening}'`, end + 2));
  }
  if ((end = endOf(number, text, start))) return token('number', end);
  if ((end = endOf(word, text, start) ?? (product === 'sqlserver' ? endOf(variable, text, start) : undefined)))
    return token('word', end);
  return token('sign', start + (first === ':' && second === ':' ? 2 : 1));
}

export const isTrivia = ({ kind }: Token): boolean => kind === 'space' || kind === 'comment' || kind === 'fence';

export function tokensIn(text: string, lexis: Lexis): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const token = tokenAt(text, at, lexis);
    tokens.push(token);
    at = token.end;
  }
  return tokens;
}

const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '0': '', '%': '\\%', _: '\\_' };

/** What a text or a quoted name stands for. */
export function unquoted(raw: string, { backslashes }: Lexis): string {
  const tag = /^\$\w*\$/.exec(raw)?.[0];
  if (tag) return raw.slice(tag.length, -tag.length);
  if (/^n?q'/i.test(raw)) return raw.slice(raw.indexOf("'") + 2, -2);
  const closing = raw.slice(-1);
  const inner = raw.slice(raw.search(/['"`[]/) + 1, -1);
  if (closing === '`' || !(backslashes || /^e/i.test(raw))) return inner.replaceAll(closing + closing, closing);
  return inner.replace(new RegExp(String.raw`${closing}{2}|\\([^])`, 'g'), (_all, letter?: string) =>
    letter === undefined ? closing : (escapes[letter] ?? letter),
  );
}
