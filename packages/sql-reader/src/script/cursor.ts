import { dialects, type Product } from './products';
import { isTrivia, lexisOf, tokensIn, unquoted, type Token } from './tokens';

/** A statement cannot be applied. The message says why. */
export class NotRead extends Error {}

export interface QualifiedName {
  readonly schema?: string | undefined;
  readonly name: string;
}

export interface Word extends Token {
  readonly raw: string;
  /** A bare word in capitals, or a sign. Empty for all else. */
  readonly key: string;
}

/** Reads a statement, or a part of one, from left to right. A phrase is keywords or signs with spaces between. */
export class Cursor {
  at = 0;

  private constructor(
    readonly source: string,
    readonly product: Product,
    readonly words: readonly Word[],
  ) {}

  static over(sql: string, product: Product): Cursor {
    const words = tokensIn(sql, lexisOf(product)).flatMap((token) => {
      if (isTrivia(token)) return [];
      const { kind, start, end } = token;
      const raw = sql.slice(start, end);
      return { kind, start, end, raw, key: kind === 'word' || kind === 'sign' ? raw.toUpperCase() : '' };
    });
    return new Cursor(sql, product, words);
  }

  get isDone(): boolean {
    return this.at >= this.words.length;
  }

  peek(ahead = 0): Word | undefined {
    return this.words[this.at + ahead];
  }

  /** The first of the phrases that comes next. */
  sees(...phrases: readonly string[]): string | undefined {
    const key = this.peek()?.key;
    if (!key) return undefined;
    return phrases.find(
      (phrase) => phrase.startsWith(key) && phrase.split(' ').every((one, ahead) => this.peek(ahead)?.key === one),
    );
  }

  take(...phrases: readonly string[]): string | undefined {
    const phrase = this.sees(...phrases);
    if (phrase) this.at += phrase.split(' ').length;
    return phrase;
  }

  expect(...phrases: readonly string[]): string {
    return this.take(...phrases) ?? this.refuse(phrases.join(' or '));
  }

  refuse(expected: string): never {
    const found = this.peek()?.raw.slice(0, 30);
    throw new NotRead(`${expected} is expected ${found === undefined ? 'at its end' : `where it has ${found}`}`);
  }

  /** What a word stands for as a name in the database. */
  nameOf({ kind, raw }: Word): string {
    if (kind !== 'word') return unquoted(raw, lexisOf(this.product));
    const foldsTo = dialects[this.product].bareNames?.foldsTo;
    if (foldsTo === 'lower') return raw.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
    return foldsTo ? raw.toUpperCase() : raw;
  }

  name(): string {
    const word = this.peek();
    const isName =
      word?.kind === 'word' || word?.kind === 'name' || (word?.kind === 'text' && this.product === 'sqlite');
    if (!word || !isName) return this.refuse('a name');
    this.at++;
    const name = this.nameOf(word);
    // PostgreSQL cuts a longer name, with a notice.
    return this.product === 'postgresql' ? cutTo(63, name) : name;
  }

  path(): string[] {
    const parts = [this.name()];
    while (this.take('.')) if (!this.sees('.')) parts.push(this.name());
    return parts;
  }

  qualifiedName(): QualifiedName {
    const [name = '', schema] = this.path().reverse();
    return { schema, name };
  }

  /** The value of a text, which may be written in several pieces. */
  text(): string {
    const isText = (word: Word | undefined): word is Word => word?.kind === 'text' || word?.raw[0] === '"';
    if (!isText(this.peek())) this.refuse('a text');
    let value = '';
    for (let word = this.peek(); isText(word); word = this.words[++this.at])
      value += unquoted(word.raw, lexisOf(this.product));
    return value;
  }

  /** Passes one token, or all in parentheses, and gives it as written. */
  skip(): string {
    const from = this.at;
    let depth = 0;
    do {
      const key = this.words[this.at++]?.key;
      if (key === '(' || key === '[') depth++;
      if (key === ')' || key === ']') depth--;
    } while (depth > 0 && !this.isDone);
    if (depth > 0) throw new NotRead('a parenthesis is not closed');
    return this.since(from);
  }

  /** Passes all up to one of the phrases outside parentheses, and gives it as written. */
  until(...phrases: readonly string[]): string {
    const from = this.at;
    while (!this.isDone && !this.sees(...phrases)) this.skip();
    return this.since(from);
  }

  rest(): string {
    const from = this.at;
    this.at = this.words.length;
    return this.since(from);
  }

  since(from: number): string {
    const last = this.words[Math.min(this.at, this.words.length) - 1];
    return this.at > from ? this.source.slice(this.words[from]?.start ?? Infinity, last?.end) : '';
  }

  /** What stands in the parentheses that come next. */
  group(): Cursor {
    if (!this.sees('(')) this.refuse('a parenthesis');
    const from = this.at;
    this.skip();
    return new Cursor(this.source, this.product, this.words.slice(from + 1, this.at - 1));
  }

  /** The rest, split at its commas. */
  items(): Cursor[] {
    const items: Cursor[] = [];
    while (!this.isDone) {
      const from = this.at;
      this.until(',');
      if (this.at > from) items.push(new Cursor(this.source, this.product, this.words.slice(from, this.at)));
      this.take(',');
    }
    return items;
  }

  names(): string[] {
    return this.group()
      .items()
      .map((item) => item.name());
  }
}

export function cutTo(bytes: number, name: string): string {
  if (Buffer.byteLength(name) <= bytes) return name;
  return Buffer.from(name)
    .toString('utf8', 0, bytes)
    .replace(/\uFFFD+$/, '');
}
