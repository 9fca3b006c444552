import { pathsOf, read, tryRead } from './reading';
import { rows, sqlite } from './samples';

// The logs are written here after SQLite's description of the format. The toolchain test has those of SQLite itself.
const pageSize = 512;
const salt = [7, 9];
const named = (Name) => sqlite({ ...rows, t_object: [{ ...rows.t_object[0], Name }] });

function words(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, at) => bytes.writeUInt32BE(value, 4 * at));
  return bytes;
}

function logOf(transactions, { magic = 0x377f0682, version = 3007000, size = pageSize } = {}) {
  let [first, second] = [0, 0];
  const checksumAfter = (bytes) => {
    const word = (at) => (magic & 1 ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at));
    for (let at = 0; at < bytes.length; at += 8) {
      first = (first + word(at) + second) >>> 0;
      second = (second + word(at + 4) + first) >>> 0;
    }
    return words(first, second);
  };
  const header = words(magic, version, size, 0, ...salt);
  const parts = [header, checksumAfter(header)];
  for (const { database, isOpen, salts = salt } of transactions) {
    const count = database.length / pageSize;
    for (let page = 1; page <= count; page++) {
      const start = words(page, page === count && !isOpen ? count : 0);
      const content = database.subarray((page - 1) * pageSize, page * pageSize);
      parts.push(start, words(...salts), checksumAfter(Buffer.concat([start, content])), content);
    }
  }
  return Buffer.concat(parts);
}

const beside = (log) => ({ name: 'shop.qea', files: { 'shop.qea-wal': log } });
const namesWith = async (log) => pathsOf(await read(await named('stored'), beside(log)));

test.each([0x377f0682, 0x377f0683])('the last commit of a log with the mark %d is read', async (magic) => {
  const long = 'x'.repeat(2000);
  const [grown, shrunk] = [{ database: await named(long) }, { database: await named('short') }];
  expect(await namesWith(logOf([grown], { magic }))).toEqual([`shop.${long}`]);
  expect(await namesWith(logOf([grown, shrunk], { magic }))).toEqual(['shop.short']);
});

test('a log ends where it is not committed, is torn, is damaged or is left from before', async () => {
  const [kept, lost] = [{ database: await named('kept') }, { database: await named('lost') }];
  const whole = logOf([kept, lost]);
  const logs = [
    logOf([kept, { ...lost, isOpen: true }]),
    logOf([kept, { ...lost, salts: [7, 8] }]),
    whole.subarray(0, -1),
    whole.map((byte, at) => (at === whole.length - 1 ? ~byte : byte)),
  ];
  for (const log of logs) expect(await namesWith(log)).toEqual(['shop.kept']);
  expect(await namesWith(logOf([]))).toEqual(['shop.stored']);
});

test.each([
  ['cut short', logOf([]).subarray(0, 31)],
  ['not a log', logOf([], { magic: 0x377f0684 })],
  ['damaged', logOf([]).fill(1, 24, 25)],
  ['newer format', logOf([], { version: 3007001 })],
  ['page size', logOf([], { size: 1024 })],
])('a log is refused: %s', async (cause, log) => {
  expect((await tryRead(await named('stored'), beside(log))).diagnostics).toMatchObject([
    { code: 'unusable-write-ahead-log', message: expect.stringContaining(cause) },
  ]);
});
