import { isUtf8 } from 'node:buffer';
import { fail, placeInText, unlessThrown } from '@mdakit/model';
import { notUtf8, unknownEncoding } from '../messages';
import type { SourceFile } from '../reader';

const codePages: ReadonlyMap<string, string> = new Map([
  ['866', 'ibm866'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['10000', 'macintosh'],
  ['65001', 'utf-8'],
]);

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The standard name of an encoding that may be spelt `cp1251`, `1251` or `latin-1`. */
export function standardEncoding(name: string, file: string): string {
  const number = /^(?:cp|ms|windows)?[-_]?(\d+)$/i.exec(name)?.[1];
  const label =
    number === undefined
      ? name.replace(/^latin-/i, 'latin').replace(/^mac[-_]?roman$/i, 'macintosh')
      : (codePages.get(number) ?? `windows-${number}`);
  return unlessThrown(() => new TextDecoder(label).encoding) ?? fail(unknownEncoding(name, { file }));
}

/** The Unicode encoding that a byte-order mark or the pattern of zero bytes shows. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32' : 'utf-16le';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  let even = 0;
  let odd = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] === 0) even++;
    if (head[at + 1] === 0) odd++;
  }
  if (odd > head.length / 8 && even <= odd / 10) return 'utf-16le';
  return even > head.length / 8 && odd <= even / 10 ? 'utf-16be' : undefined;
}

/**
 * Valid UTF-8 wins over a stated code page: legacy text is hardly ever valid UTF-8 by chance, while editors often
 * re-save a file as UTF-8 and leave its declaration alone.
 */
export function encodingOf(file: SourceFile, stated: string | undefined): string {
  const marked = markedEncoding(file.bytes);
  if (marked) return standardEncoding(marked, file.name);
  if (isUtf8(file.bytes)) return 'utf-8';
  const encoding = stated === undefined ? 'utf-8' : standardEncoding(stated, file.name);
  return encoding.startsWith('utf-') ? refuseAsUtf8(file) : encoding;
}

function refuseAsUtf8({ name, bytes }: SourceFile): never {
  const buffer = bufferOf(bytes);
  let start = 0;
  let line = 1;
  for (
    let end = buffer.indexOf(10);
    end !== -1 && isUtf8(buffer.subarray(start, end));
    end = buffer.indexOf(10, start)
  ) {
    start = end + 1;
    line++;
  }
  const text = buffer.toString('utf8', start, start + 2 ** 20);
  const offset = Math.max(text.indexOf('\uFFFD'), 0);
  const byte = buffer[start + Buffer.byteLength(text.slice(0, offset))] ?? 0;
  const { column } = placeInText(text, offset);
  return fail(notUtf8(byte.toString(16).toUpperCase(), { file: name, line, column }));
}

// Some versions of Node decode windows-1252 as ISO 8859-1, which differs in these 32 bytes.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Decodes piece by piece, so that a large file never exists as one string. A byte-order mark is dropped. */
export function* decodeChunks(bytes: Uint8Array, encoding: string, size = 2 ** 16): Generator<string> {
  const buffer = bufferOf(bytes);
  if (encoding === 'windows-1252') {
    for (let at = 0; at < buffer.length; at += size) {
      const text = buffer.toString('latin1', at, at + size);
      yield text.replace(/[\x80-\x9F]/g, (char) => windows1252.charAt(char.charCodeAt(0) - 0x80));
    }
  } else if (encoding === 'utf-8') {
    for (let at = buffer.toString('latin1', 0, 3) === '\xEF\xBB\xBF' ? 3 : 0; at < buffer.length;) {
      let end = at + size;
      while (((buffer[end] ?? 0) & 0xc0) === 0x80) end++;
      yield buffer.toString('utf8', at, end);
      at = end;
    }
  } else {
    const decoder = new TextDecoder(encoding);
    for (let at = 0; at < buffer.length; at += size)
      yield decoder.decode(buffer.subarray(at, at + size), { stream: true });
    yield decoder.decode();
  }
}

export function decodeBytes(bytes: Uint8Array, encoding: string): string {
  return [...decodeChunks(bytes, encoding, bytes.length)].join('');
}

/** The start of a file as text, good enough to recognize its format by ASCII marks. */
export function headOf(bytes: Uint8Array, length = 2 ** 16): string {
  const marked = markedEncoding(bytes);
  return decodeBytes(bytes.subarray(0, length), marked?.startsWith('utf-16') ? marked : 'utf-8');
}
