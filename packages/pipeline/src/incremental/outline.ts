import type { Recorded } from '@mdakit/template-engine';

/** One of Unicode's noncharacters, which stands around the key of a piece. */
const mark = '\uFDE0';

const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

function consistsOf(text: string, parts: readonly string[]): boolean {
  let at = 0;
  const isExact = parts.every((part) => text.slice(at, (at += part.length)) === part) && at === text.length;
  // A list may indent or trim what it is given.
  return isExact || withoutSpace(text) === withoutSpace(parts.join(''));
}

/**
 * The text with a key in place of each piece. Nothing where the templates around the pieces do more than put them in
 * place, such as look into them, since a part of the pieces would then give another text around them.
 */
export function outlineOf(text: string, { recording, textWith }: Recorded): string | undefined {
  const textOf = (key: string): string => recording.pieces.get(key)?.text ?? '';
  const outline = textWith((key) => {
    const piece = textOf(key);
    return /\S/.test(piece) ? `${mark}${key}${mark}${piece.endsWith('\n') ? '\n' : ''}` : piece;
  });
  const parts = outline?.split(mark).map((part, at) => (at % 2 === 1 ? textOf(part).replace(/\n$/, '') : part));
  return parts && consistsOf(text, parts) ? outline : undefined;
}
