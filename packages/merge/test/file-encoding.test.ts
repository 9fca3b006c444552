/** Whatever a file's encoding, its text is read and its bytes come back. */
import { decodeFile } from '../src/file-encoding';

test.each([
  ['', '', '\n'],
  ['61', 'a', '\n'],
  ['fffe', '', '\n'],
  ['fffe6100', 'a', '\n'],
  ['feff0061', 'a', '\n'],
  ['fffe61', 'ÿþa', '\n'],
  ['efbbbf61', 'a', '\n'],
  ['80819fe9', '€\x81Ÿé', '\n'],
  ['610d', 'a\n', '\n'],
  ['0d0a', '\r\n', '\r\n'],
  ['0d0a0d0a0a', '\r\n\r\n\n', '\r\n'],
  ['0d0a0d0a0a0a', '\r\n\r\n\n\n', '\n'],
])('the bytes %j are %j', (hex, text, lineEnd) => {
  const file = decodeFile(Buffer.from(hex, 'hex'));
  expect([file.text, file.lineEnd, Buffer.from(file.encode(text)).toString('hex')]).toEqual([text, lineEnd, hex]);
});
