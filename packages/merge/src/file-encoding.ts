/** A file's text, and the way back to bytes of the same sort. */
export interface DecodedFile {
  readonly text: string;
  /** The line end that most lines have. */
  readonly lineEnd: string;
  /** Gives the first character that the encoding lacks, when there is one. */
  readonly encode: (text: string) => Uint8Array | string;
}

type Codec = Pick<DecodedFile, 'text' | 'encode'>;

function utf16(bytes: Buffer): Codec | undefined {
  const mark = bytes.length % 2 === 0 && bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  if (mark !== 0xfffe && mark !== 0xfeff) return undefined;
  const ordered = (buffer: Buffer): Buffer => (mark === 0xfeff ? Buffer.from(buffer).swap16() : buffer);
  return {
    text: ordered(bytes).toString('utf16le').slice(1),
    encode: (text) => ordered(Buffer.from(`\uFEFF${text}`, 'utf16le')),
  };
}

function utf8(bytes: Buffer): Codec | undefined {
  const whole = bytes.toString();
  if (!Buffer.from(whole).equals(bytes)) return undefined;
  const mark = whole.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { text: whole.slice(mark.length), encode: (text) => Buffer.from(mark + text) };
}

/** Bytes 0x80 to 0x9F. The five unassigned ones stand for themselves, so that any bytes come back as they were. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

function singleByte(bytes: Buffer): Codec {
  return {
    text: bytes.toString('latin1').replace(/[\x80-\x9F]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80)),
    encode: (text) => {
      const mapped = text.replace(/[\u0100-\uFFFF]/g, (character) => {
        const at = windows1252.indexOf(character);
        return at === -1 ? character : String.fromCharCode(0x80 + at);
      });
      return /[\u0100-\u{10FFFF}]/u.exec(mapped)?.[0] ?? Buffer.from(mapped, 'latin1');
    },
  };
}

export function decodeFile(content: Uint8Array): DecodedFile {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const { text, encode } = utf16(bytes) ?? utf8(bytes) ?? singleByte(bytes);
  if (text.includes('\r') && !text.includes('\n')) {
    return { text: text.replaceAll('\r', '\n'), lineEnd: '\n', encode: (it) => encode(it.replaceAll('\n', '\r')) };
  }
  const count = (end: string): number => text.split(end).length - 1;
  return { text, lineEnd: count('\r\n') * 2 > count('\n') ? '\r\n' : '\n', encode };
}
