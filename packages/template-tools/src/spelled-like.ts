import { markedEncoding } from '@mdakit/model-io';

/** A text with the line ends and the byte-order mark of the file that it replaces. One in a code page becomes UTF-8. */
export function spelledLike(former: Uint8Array | undefined, text: string): Buffer {
  if (!former) return Buffer.from(text);
  const encoding = markedEncoding(former);
  const isWide = encoding === 'utf-16le' || encoding === 'utf-16be';
  const before = new TextDecoder(isWide ? encoding : 'utf-8', { ignoreBOM: true }).decode(former);
  const lines = before.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
  const bytes = Buffer.from(before.startsWith('\uFEFF') ? `\uFEFF${lines}` : lines, isWide ? 'utf16le' : 'utf8');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
