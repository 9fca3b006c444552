import type { Shape } from './shape';

export const fontFamily = 'Helvetica, Arial, "Liberation Sans", "Nimbus Sans", sans-serif';

/** Helvetica's widths from the space to the tilde, in hundredths of the font size. */
// prettier-ignore
const widths = [
  28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58,
  58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67,
  61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50,
  72, 50, 50, 50, 33, 26, 33, 58,
];

/** An estimate on the generous side, so that a diagram is laid out alike with and without a browser. */
export function widthOf(text: string | undefined, size: number): number {
  let width = 0;
  for (const character of text ?? '') {
    const code = character.codePointAt(0) ?? 0;
    width += widths[code - 32] ?? (code < 0x2000 ? 70 : 105);
  }
  return Math.ceil((width * size * 1.03) / 100);
}

/** A text that nearly fills its room is given its length, so that it fits in whatever font is at hand. */
export function heldTo(room: number, width: number): Shape['attributes'] {
  return width > room * 0.8 ? { textLength: Math.min(room, width), lengthAdjust: 'spacingAndGlyphs' } : {};
}

/** A model's text as one line that is short enough for a diagram. */
export function oneLine(text: string, longest = 60): string {
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
}

/** A text broken into lines of at most a width, at spaces where it has some. */
export function wrapped(text: string, width: number, size: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    let line = '';
    for (const word of oneLine(paragraph, 4000).split(' ')) {
      const pieces = widthOf(word, size) > width ? [...word] : [word];
      pieces.forEach((piece, at) => {
        const longer = line && at === 0 ? `${line} ${piece}` : line + piece;
        const isFull = line !== '' && widthOf(longer, size) > width;
        if (isFull) lines.push(line);
        line = isFull ? piece : longer;
      });
    }
    return [...lines, line];
  });
}
