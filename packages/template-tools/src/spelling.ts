import { markedEncoding } from '@mdakit/model-io';

/** How a file's text is written as bytes. One in a code page counts as UTF-8, which is what it becomes. */
export interface Spelling {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly hasByteOrderMark: boolean;
  readonly hasCrlf: boolean;
}

export function spellingOf(bytes: Uint8Array): Spelling {
  const marked = markedEncoding(bytes);
  const encoding = marked === 'utf-16le' || marked === 'utf-16be' ? marked : 'utf-8';
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  return { encoding, hasByteOrderMark: text.startsWith('\uFEFF'), hasCrlf: text.includes('\r\n') };
}

export function spelled(text: string, spelling: Spelling | undefined): Buffer {
  const { encoding = 'utf-8', hasByteOrderMark, hasCrlf } = spelling ?? {};
  const lines = hasCrlf ? text.replace(/\r?\n/g, '\r\n') : text;
  const bytes = Buffer.from(hasByteOrderMark ? `\uFEFF${lines}` : lines, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
