import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codesOf } from '@mdakit/model/testing';
import { pathsOf, read, tryRead } from './reading';
import { rows, sqlite } from './samples';

const folder = mkdtempSync(join(tmpdir(), 'mdakit-wal-'));
afterAll(() => rmSync(folder, { recursive: true }));
let count = 0;

/** The two files as SQLite has them while it is still running. */
async function whileOpen(...statements) {
  const path = join(folder, `${count++}.qea`);
  writeFileSync(path, await sqlite(rows));
  const script = ['PRAGMA journal_mode = WAL;', 'PRAGMA wal_autocheckpoint = 0;', ...statements];
  const copy = `.system cp ${path} ${path}.copy && cp ${path}-wal ${path}.log`;
  execFileSync('sqlite3', ['-bail', path], { input: [...script, copy].join('\n') });
  return { database: readFileSync(`${path}.copy`), log: readFileSync(`${path}.log`), path };
}

const rename = (name) => `UPDATE t_object SET Name = '${name}' WHERE Object_ID = 7;`;
const addMany = `WITH RECURSIVE n(i) AS (SELECT 100 UNION ALL SELECT i + 1 FROM n WHERE i < 599)
  INSERT INTO t_object (Object_ID, Object_Type, Name, Package_ID) SELECT i, 'Class', 'added' || i, 1 FROM n;`;
const beside = (log) => ({ name: 'models/shop.qea', files: { 'shop.qea-wal': log } });
const namesIn = async ({ database, log }) => pathsOf(await read(database, beside(log)));

test('committed changes are read, also those that grow the database', async () => {
  const files = await whileOpen(rename('first'), addMany, rename('second'));
  expect(pathsOf(await read(files.database))).toEqual(['shop.loan']);
  const names = await namesIn(files);
  expect([names.length, names.at(-1)]).toEqual([501, 'shop.second']);
  expect(await read(files.database, beside(files.log))).toEqual(await read(readFileSync(files.path)));
});

test('a transaction that has spilled into the log and is not committed is not read', async () => {
  const committed = await whileOpen(rename('kept'));
  const files = await whileOpen(rename('kept'), 'PRAGMA cache_size = 2;', 'BEGIN;', rename('lost'), addMany);
  expect(files.log.length).toBeGreaterThan(committed.log.length);
  expect(await namesIn(files)).toEqual(['shop.kept']);
});

test('frames from before a restart of the log are not read, and a database may shrink', async () => {
  const remove = 'DELETE FROM t_object WHERE Object_ID > 7;';
  expect(await namesIn(await whileOpen(addMany, 'PRAGMA wal_checkpoint(RESTART);', remove))).toEqual(['shop.loan']);
  expect(await namesIn(await whileOpen(addMany, remove, 'VACUUM;', rename('small')))).toEqual(['shop.small']);
});

test('a log that is torn or damaged anywhere gives what SQLite itself recovers', async () => {
  const { database, log, path } = await whileOpen(...['a', 'b', 'c', 'd'].map(rename));
  const seen = new Set();
  for (let at = 40; at < log.length; at += 181) {
    for (const harmed of [log.subarray(0, at), log.map((byte, position) => (position === at ? ~byte : byte))]) {
      const recovered = join(folder, `${count++}.qea`);
      copyFileSync(`${path}.copy`, recovered);
      writeFileSync(`${recovered}-wal`, harmed);
      const name = execFileSync('sqlite3', [recovered, 'SELECT Name FROM t_object']).toString().trim();
      expect(await namesIn({ database, log: harmed })).toEqual([`shop.${name}`]);
      seen.add(name);
    }
  }
  expect([...seen]).toEqual(['loan', 'a', 'b', 'c']);
});

test('a log that cannot be applied is refused with the cause, and an empty one is none', async () => {
  const { database, log } = await whileOpen(rename('a'));
  const causes = async (bytes, other = database) => (await tryRead(other, beside(bytes))).diagnostics;
  const refusal = (cause) => [
    {
      code: 'unusable-write-ahead-log',
      message: expect.stringContaining(cause),
      place: { file: 'models/shop.qea-wal' },
    },
  ];
  expect(await causes(log.subarray(0, 20))).toMatchObject(refusal('cut short'));
  expect(await causes(Buffer.alloc(64, 'text'))).toMatchObject(refusal('not a log'));
  expect(await causes(log.map((byte, at) => (at === 17 ? ~byte : byte)))).toMatchObject(refusal('damaged'));
  expect(await causes(log, await sqlite(rows, 'PRAGMA page_size = 1024'))).toMatchObject(refusal('page size'));
  expect(codesOf(await tryRead(database, beside('')))).toEqual([]);
});
