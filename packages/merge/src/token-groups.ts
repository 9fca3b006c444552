/** The brackets, declarations and statements of a text, found without a grammar. */
import type { Lexicon } from './source-syntax';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A word, a literal or a sign; or a pair of brackets, whose `text` is the opening one, with what it holds. */
export interface Token extends Span {
  readonly text: string;
  readonly inner?: readonly Token[];
}

const closers: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export const isWord = (token: Token | undefined): boolean => /^[\p{L}_$]/u.test(token?.text ?? '');

export function spanOf(tokens: readonly Span[]): Span {
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
}

/** Nothing when the brackets do not match. */
export function tokensOf(text: string, { skipped, literal }: Lexicon): Token[] | undefined {
  const pattern = new RegExp(`(${skipped.source})|${literal.source}|[\\w$\\xa1-\\ufefe]+|=>|->|[=!<>]==?|\\S`, 'gm');
  const open: { readonly opener: Token; readonly outer: Token[] }[] = [];
  let tokens: Token[] = [];
  for (const { 0: found, 1: isSkipped, index: start } of text.matchAll(pattern)) {
    if (isSkipped) continue;
    const token = { text: found, start, end: start + found.length };
    if (Object.hasOwn(closers, found)) {
      open.push({ opener: token, outer: tokens });
      tokens = [];
    } else if (/^[)\]}]$/.test(found)) {
      const group = open.pop();
      if (!group || closers[group.opener.text] !== found) return undefined;
      group.outer.push({ ...group.opener, end: token.end, inner: tokens });
      tokens = group.outer;
    } else tokens.push(token);
  }
  return open.length === 0 ? tokens : undefined;
}

const continuations = /^(?:else|catch|finally|as|is|from|satisfies|extends|implements|where|instanceof|in)$/;

/** Splits a file, or what a pair of braces holds, into its declarations or statements. */
export function unitsOf(tokens: readonly Token[], text: string, { endsAtLineEnd }: Lexicon): Token[][] {
  const units: Token[][] = [];
  let unit: Token[] = [];
  const isLast = (token: Token, following: Token): boolean => {
    if (token.text === ';') return true;
    const isOnNewLine = text.slice(token.end, following.start).includes('\n');
    const startsAnother = isWord(following)
      ? !continuations.test(following.text) && !(following.text === 'while' && unit[0]?.text === 'do')
      : isOnNewLine && /^[@#[~]/.test(following.text);
    if (token.text === '{') return startsAnother;
    const mayEnd = /^[\p{L}\d_$'"`([]/u.test(token.text) && unit[0]?.text !== '@';
    return endsAtLineEnd === true && isOnNewLine && mayEnd && startsAnother;
  };
  for (const [at, token] of tokens.entries()) {
    unit.push(token);
    const following = tokens[at + 1];
    if (following && !isLast(token, following)) continue;
    units.push(unit);
    unit = [];
  }
  return units;
}

/** The outermost braces among some tokens, also those inside other brackets. */
export function blocksIn(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => (token.text === '{' ? token : blocksIn(token.inner ?? [])));
}

/** All tokens without the nesting, a group as its two brackets. */
export function flattened(tokens: readonly Token[]): Span[] {
  return tokens.flatMap(({ start, end, inner }) =>
    inner ? [{ start, end: start + 1 }, ...flattened(inner), { start: end - 1, end }] : { start, end },
  );
}
