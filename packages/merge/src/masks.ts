/**
 * A grammar always lags behind its language. This finds the smallest stretches of a file without which it parses.
 * Where a parser reports an error says little about the cause, so they are found by leaving things out and trying.
 */
import type { Lexicon } from './source-syntax';
import { blocksIn, flattened, isWord, spanOf, tokensOf, unitsOf, type Span, type Token } from './token-groups';

/** A stretch that the parser gets as white space, or as one name. */
export interface Mask extends Span {
  readonly shape: 'blank' | 'name' | 'modifier';
}

export interface Masked {
  /** As long as the original, so that positions hold. */
  readonly text: string;
  readonly masks: readonly Mask[];
}

const blank = (tokens: readonly Span[]): Mask[] => (tokens.length > 0 ? [{ ...spanOf(tokens), shape: 'blank' }] : []);
const asName = (tokens: readonly Span[]): Mask[] => (tokens.length > 0 ? [{ ...spanOf(tokens), shape: 'name' }] : []);
const emptied = (blocks: readonly Token[]): Mask[] => blocks.flatMap(({ inner = [] }) => blank(inner));
const covers = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Up to two words in lower case before a name, such as a modifier that is new in the language. */
function modifiersAt(tokens: readonly Token[], at: number): Mask[] {
  return [1, 2].flatMap((count) => {
    const [words, following] = [tokens.slice(at, at + count), tokens[at + count]];
    const leads = isWord(following) || following?.text === '*';
    return leads && words.every(({ text }) => /^[a-z]+$/.test(text)) ? { ...spanOf(words), shape: 'modifier' } : [];
  });
}

/** The parts of a declaration or statement, outside its braces, that the grammar may not know. */
function suspectsIn(tokens: readonly Token[]): Mask[] {
  const code = tokens.at(-1)?.text === ';' ? tokens.slice(0, -1) : tokens;
  return code.flatMap((token, at): Mask[] => {
    const { text, inner } = token;
    if (text === '{') return [];
    if (inner) return [...suspectsIn(inner), ...asName(inner), ...blank(inner), ...asName([token]), ...blank([token])];
    if (text === '?' && code[at + 1]?.text === '.') return blank([token]);
    if (/^(?:=|=>|->|return)$/.test(text)) return asName(code.slice(at + 1));
    if (text === '<') return blank(code.slice(at, code.findLastIndex((it) => it.text === '>') + 1));
    return modifiersAt(code, at);
  });
}

/** The first number from `start` for which a test fails that then fails for all later ones, or else `end`. */
function firstFailing(start: number, end: number, passes: (at: number) => boolean): number {
  let [low, high] = [start, start];
  for (let step = 1; high < end && passes(high); step *= 2) {
    low = high + 1;
    high = low === end ? end : Math.min(high + step, end - 1);
  }
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each costs a parse of the file. */
const mostSuspects = 100;

class Search {
  readonly masks: Mask[] = [];
  readonly #skeleton: string;

  constructor(
    private readonly text: string,
    tokens: readonly Token[],
    private readonly lexicon: Lexicon,
    private readonly parses: (text: string) => boolean,
  ) {
    // Comments and directives stay when code is blanked, so that an `#if` never loses its `#endif`.
    let skeleton = '';
    for (const { start, end } of flattened(tokens))
      skeleton += text.slice(skeleton.length, start) + ' '.repeat(end - start);
    this.#skeleton = skeleton + text.slice(skeleton.length);
  }

  textWithout(hidden: readonly Mask[]): string {
    const masks = [...this.masks, ...hidden].sort((left, right) => left.start - right.start || right.end - left.end);
    let text = '';
    for (const { start, end, shape } of masks) {
      if (start < text.length) continue;
      text += this.text.slice(text.length, start);
      text += shape === 'name' ? 'x'.repeat(end - start) : this.#skeleton.slice(start, end);
    }
    return text + this.text.slice(text.length);
  }

  /** Masks what does not parse among some tokens, while all that follows them is `hidden`. False if that fails. */
  mend(tokens: readonly Token[], hidden: readonly Mask[]): boolean {
    if (this.#parsesWithout(hidden)) return true;
    const units = unitsOf(tokens, this.text, this.lexicon);
    const spans = units.map(spanOf);
    let done = 0;
    // What has been passed is hidden too, to keep the trials short. The first unit stays: others may rest on its `case`.
    const upTo = (last: number): Mask[] => [...hidden, ...blank(spans.slice(1, done)), ...blank(spans.slice(last + 1))];
    for (; done < units.length; done++) {
      done = firstFailing(done, units.length, (last) => this.#parsesWithout(upTo(last)));
      const unit = units[done];
      if (unit) this.#mendUnit(unit, upTo(done));
    }
    return this.#parsesWithout(hidden);
  }

  #mendUnit(unit: readonly Token[], hidden: readonly Mask[]): void {
    let blocks = blocksIn(unit);
    const bare = [...hidden, ...emptied(blocks)];
    if (!this.#parsesWithout(bare)) {
      const suspects = suspectsIn(unit).sort((left, right) => left.end - left.start - (right.end - right.start));
      const culprit = suspects.slice(0, mostSuspects).find((mask) => this.#parsesWithout([...bare, mask]));
      this.masks.push(...(culprit ? [culprit] : blank(unit)));
      blocks = culprit ? blocks.filter((block) => !covers(culprit, block)) : [];
    }
    for (const [at, { inner = [] }] of blocks.entries()) {
      const before = this.masks.length;
      if (this.mend(inner, [...hidden, ...emptied(blocks.slice(at + 1))])) continue;
      this.masks.splice(before, Infinity, ...blank(inner));
    }
  }

  #parsesWithout(hidden: readonly Mask[]): boolean {
    return this.parses(this.textWithout(hidden).replace(/\s{2,}/g, (gap) => (gap.includes('\n') ? '\n' : ' ')));
  }
}

const conflictMarkers = /^(?:<{7}|>{7}) /m;

/** Nothing for a file that is damaged: its brackets do not match, or it holds the markers of a conflict. */
export function maskUnparsable(text: string, lexicon: Lexicon, parses: (text: string) => boolean): Masked | undefined {
  const tokens = conflictMarkers.test(text) ? undefined : tokensOf(text, lexicon);
  if (!tokens) return undefined;
  const search = new Search(text, tokens, lexicon, parses);
  return search.mend(tokens, []) ? { text: search.textWithout([]), masks: search.masks } : undefined;
}
