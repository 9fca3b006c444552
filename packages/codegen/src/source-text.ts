import type { CodeUnit } from './generator';
import type { Span } from './spans';

/** Collects the lines of a source file, and the line of each declaration. */
export class SourceText {
  readonly symbols: Record<string, number> = {};
  /** @internal */
  readonly spans: Span[] = [];
  readonly #lines: string[] = [];
  #indent = '';
  #wantsGap = false;

  constructor(private readonly step = '    ') {}

  /** The text may not hold a line break. */
  line(text: string, declares?: string): this {
    if (this.#wantsGap) this.#lines.push('');
    this.#wantsGap = false;
    const number = this.#lines.push(text === '' ? '' : this.#indent + text);
    if (declares !== undefined) this.symbols[declares] = number;
    return this;
  }

  lines(texts: readonly string[]): this {
    for (const text of texts) this.line(text);
    return this;
  }

  /** @internal All that an item gives: its comment, its declaration and its body. */
  item(id: string, write: () => void): this {
    let first = this.#lines.length + 1;
    write();
    while (this.#lines[first - 1] === '') first++;
    if (first <= this.#lines.length) this.spans.push({ id, first, last: this.#lines.length });
    return this;
  }

  /** @internal A line that is all that an item gives here. */
  itemLine(id: string, text: string): this {
    return this.item(id, () => this.line(text));
  }

  /** @internal The item gives the line that was just written, and those that follow up to a length. */
  itemFromLastLine(id: string, length: number): void {
    this.spans.push({ id, first: this.#lines.length, last: this.#lines.length + length - 1 });
  }

  /** @internal The spans for a file that ends with this text, if its unit asks for them. */
  spansIn(content: string, { traced }: Pick<CodeUnit, 'traced'>): { spans?: Span[] } {
    if (!traced) return {};
    const offset = content.split('\n').length - this.content.split('\n').length;
    return { spans: this.spans.map(({ id, first, last }) => ({ id, first: first + offset, last: last + offset })) };
  }

  /** Another text, whose declarations keep their lines. A file's imports are known only after its code. */
  append(other: SourceText): this {
    this.lines(other.#lines);
    const offset = this.#lines.length - other.#lines.length;
    for (const [id, line] of Object.entries(other.symbols)) this.symbols[id] = line + offset;
    for (const { id, first, last } of other.spans) this.spans.push({ id, first: first + offset, last: last + offset });
    return this;
  }

  /** One empty line, if anything follows in the same block. */
  gap(): this {
    this.#wantsGap = this.#lines.length > 0;
    return this;
  }

  indented(write: () => void): this {
    const outer = this.#indent;
    this.#indent += this.step;
    write();
    this.#indent = outer;
    this.#wantsGap = false;
    return this;
  }

  /** The body one step further in, between the line that opens it and the one that closes it. */
  block(opening: string, body: readonly string[] | (() => void), declares?: string, closing = '}'): this {
    this.line(opening, declares).indented(typeof body === 'function' ? body : () => this.lines(body));
    return this.line(closing);
  }

  get content(): string {
    return this.toString();
  }

  toString(): string {
    return `${this.#lines.join('\n')}\n`;
  }
}

/** Splits at everything that some compiler takes for a line end, and blanks other control characters. */
export function linesOf(text: string | undefined): string[] {
  if (text === undefined || text.trim() === '') return [];
  return text
    .trim()
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => line.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069]/gu, ' ').trimEnd());
}

/** Notes as lines of a comment, broken at spaces. */
export function wrapped(text: string | undefined, width = 100): string[] {
  return linesOf(text).flatMap((line) => {
    if (line.length <= width) return [line];
    return (line.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? []).map((part) => part.trimEnd());
  });
}

const escapes: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** In double quotes, as Java, C# and TypeScript all read it. */
export function stringLiteral(text: string): string {
  const escape = (character: string): string =>
    escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/["\\\p{Cc}\u2028\u2029]/gu, escape)}"`;
}

export function characterLiteral(text: string): string | undefined {
  return text.length === 1 ? `'${text === "'" ? "\\'" : stringLiteral(text).slice(1, -1)}'` : undefined;
}

/** Java reads a backslash before `u` as an escape even in a comment, unless it is doubled. */
export function lineComments(text: string | undefined): string[] {
  return linesOf(text).map((line) => `// ${line.replace(/^\s*\/\/ ?/, '').replace(/\\+(?=u)/g, '$&$&')}`.trimEnd());
}
