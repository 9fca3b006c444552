/** Which lines of a file each item gave. Only a unit that is `traced` asks for them. */

/** @internal An item may have several. Lines count from 1. */
export interface Span {
  /** Starts with the item's GUID. */
  readonly id: string;
  readonly first: number;
  readonly last: number;
}

/** @internal A piece of a text, by its offsets. */
export interface TextRange {
  readonly id: string;
  readonly from: number;
  readonly to: number;
}

/** @internal For a generator whose library prints, and tells where things have come to stand. */
export function spansAt(text: string, ranges: readonly TextRange[]): Span[] {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const lineAt = (offset: number): number => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
  return ranges.map(({ id, from, to }) => {
    const piece = text.slice(from, to);
    return { id, first: lineAt(to - piece.trimStart().length), last: lineAt(from + piece.trimEnd().length - 1) };
  });
}

/** @internal Says of a piece of text which item gave it. */
export type Marker = (id: string, text: string) => string;

/** @internal */
export const unmarked: Marker = (_id, text) => text;

/** @internal For a generator that joins texts. It brackets a piece with Unicode's noncharacters, until `withSpans`. */
export const marked: Marker = (id, text) => `\uFDE0${id}\uFDE1${text}\uFDE2`;

/** @internal The text without its marks, and the lines that they stood around. */
export function withSpans(text: string): { content: string; spans: Span[] } {
  const open: Omit<TextRange, 'to'>[] = [];
  const ranges: TextRange[] = [];
  let removed = 0;
  const content = text.replace(/\uFDE0([^\uFDE1]*)\uFDE1|\uFDE2/g, (mark, id: string | undefined, offset: number) => {
    const at = offset - removed;
    removed += mark.length;
    const closed = id === undefined ? open.pop() : void open.push({ id, from: at });
    if (closed) ranges.push({ ...closed, to: at });
    return '';
  });
  return { content, spans: spansAt(content, ranges) };
}
