/** PostgreSQL is PGlite here, behind a socket of the test's own, so that the real driver is used. */
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { scratch } from '@mdakit/project/testing';
import { plantedChanges, respelledSchemas } from '@mdakit/testing/samples/respelled-schemas';
import { schemaScriptOf } from '../src';
import { readMysql } from '../src/catalogue/mysql';
import { Migrating, pathsOf } from './migrating';

const folder = scratch();
const url = `postgresql://postgres:hush@/postgres?host=${folder}`;
const database = new PGlite();
const welcome = Buffer.from('R\0\0\0\x08\0\0\0\0Z\0\0\0\x05I', 'latin1');

/** PGlite has one session, which each connection finds without a transaction. */
let queue = Promise.resolve();
const server = createServer((socket) => {
  let [held, hasStarted] = [Buffer.alloc(0), false];
  socket.on('data', (bytes) => {
    if (!hasStarted) return void ((hasStarted = true), socket.write(welcome));
    held = Buffer.concat([held, bytes]);
    while (held.length >= 5 && held.length > held.readInt32BE(1)) {
      const message = held.subarray(0, held.readInt32BE(1) + 1);
      held = held.subarray(message.length);
      queue = queue.then(async () => {
        if (message[0] !== 'X'.charCodeAt(0))
          return void socket.write(Buffer.from(await database.execProtocolRaw(message)));
        await database.exec('ROLLBACK');
        socket.end();
      });
    }
  });
});

beforeAll(async () => {
  await database.waitReady;
  await once(server.listen(join(folder, '.s.PGSQL.5432')), 'listening');
});
afterAll(async () => {
  server.close();
  await queue;
  await database.close();
});
beforeEach(async () => {
  await queue;
  await database.exec('DROP SCHEMA IF EXISTS public, works CASCADE; CREATE SCHEMA public; SET search_path = public');
});

test('respelling is no difference, and each planted change is named', async () => {
  const project = await new Migrating(url).migrate('book a');
  project.own(2, respelledSchemas.postgresql.replace(/create extension.*|mail citext,/g, ''));
  expect(pathsOf(await project.apply())).toEqual(['V1', 'V2']);
  expect(await project.diff()).toMatchObject({ differences: [], codes: [] });
  await project.run(
    `${plantedChanges.postgresql.map(([sql]) => `${sql};`).join('')} CREATE STATISTICS s ON id, big FROM site`,
  );
  const { differences, said } = await project.diff();
  expect(differences.map(({ message }) => message).sort()).toEqual(
    plantedChanges.postgresql.map(([, sentence]) => sentence).sort(),
  );
  expect(said.message).toBe("The database's statistics public.s is not read.");
});

test('a failure has the line of its place, and a setting ends with its migration', async () => {
  const project = await new Migrating(url).migrate('book a');
  project.own(2, "SET search_path = ''; CREATE TYPE public.mood AS ENUM ('a');");
  project.own(3, "ALTER TYPE mood ADD VALUE 'b'; SELECT 'b'::mood; CREATE INDEX CONCURRENTLY ON book (a);");
  project.own(4, 'INSERT INTO book VALUES (1);\nSELECT 1,\n  nothing\nFROM book;');
  expect((await project.apply()).said).toMatchObject({
    code: 'migration-failed',
    place: { line: 3, excerpt: 'nothing' },
  });
  expect([await project.states(), await project.values('SELECT a FROM book')]).toEqual([
    '1 applied, 2 applied, 3 applied, 4 pending',
    [],
  ]);
});

test('tables in the schema that the URL names are found there', async () => {
  await database.exec('CREATE SCHEMA works');
  const project = await new Migrating(`${url}&schema=works`).migrate('book a');
  await project.apply();
  expect(await project.values("SELECT tablename FROM pg_tables WHERE schemaname = 'works' ORDER BY 1")).toEqual([
    'book',
    'mda_migrations',
  ]);
  expect((await project.diff()).differences).toEqual([]);
});

test.each([
  `postgresql://ann:hush@/shop?host=${folder}/none&port=1`,
  `mysql://ann:hush@localhost/shop?socket=${folder}/none&port=1`,
])('a failed connection is one line with the cause', async (missing) => {
  expect((await schemaScriptOf(missing, '.')).diagnostics).toEqual([
    {
      code: 'cannot-connect',
      severity: 'error',
      message: `Cannot connect to shop at ${folder}/none:1: there is no such socket.`,
    },
  ]);
});

test('a server without TLS is asked again only if the URL allows that', async () => {
  const asked = [];
  const plain = createServer((socket) =>
    socket
      .on('error', () => undefined)
      .once('data', ({ length }) => (asked.push(length === 8 ? 'tls' : 'plain'), socket.end(length === 8 ? 'N' : ''))),
  );
  await once(plain.listen(0, '127.0.0.1'), 'listening');
  const ways = async (query) => {
    const { diagnostics } = await schemaScriptOf(
      `postgresql://ann@127.0.0.1:${plain.address().port}/shop${query}`,
      '.',
    );
    return [...asked.splice(0), diagnostics[0].message.replace(/.*: /, '')];
  };
  try {
    expect(await ways('')).toEqual(['tls', 'plain', expect.stringContaining('terminated')]);
    expect(await ways('?sslmode=require')).toEqual(['tls', 'The server does not support SSL connections.']);
    expect(await ways('?sslmode=disable')).toEqual(['plain', expect.any(String)]);
    expect(await ways('?sslrootcert=none.pem')).toEqual(['the file none.pem cannot be read.']);
  } finally {
    plain.close();
  }
});

test("MySQL's answers become a script that loads on another server", async () => {
  const texts = {
    'VIEW `shop`.`a`': 'CREATE ALGORITHM=UNDEFINED DEFINER=`x`@`%` SQL SECURITY DEFINER VIEW `a` AS select 1 from `b`',
    'VIEW `shop`.`b`': 'CREATE VIEW `b` AS select 1',
    'TABLE `shop`.`mda_migrations`': 'CREATE TABLE `mda_migrations` (a int)',
    'TABLE `works`.`t`':
      'CREATE TABLE `t` (KEY (`a`) REFERENCES `t` (`a`), KEY (`b`) REFERENCES `shop`.`u` (`b`)\n) ENGINE=InnoDB AUTO_INCREMENT=7',
    'TABLE `shop`.`u`': 'CREATE TABLE `u` (`b` int DEFAULT nextval(`shop`.`s`))',
    'FUNCTION `shop`.`hidden`': null,
    'PACKAGE `shop`.`p`': null,
  };
  const things = Object.keys(texts).map((key) => /(?<kind>\w+) `(?<owner>\w+)`.`(?<name>\w+)`/.exec(key).groups);
  const rows = async (sql) => {
    if (sql.includes('DATABASE()')) return [{ home: 'shop' }];
    if (sql.includes('information_schema')) return [things];
    return [...[...sql.matchAll(/SHOW CREATE (.*?);/g)].map(([, key]) => [{ 'Create It': texts[key] }]), [{ 1: 1 }]];
  };
  const { statements, unread } = await readMysql({ rows, run: async () => undefined }, ['works']);
  expect([statements.slice(2, -1), unread]).toEqual([
    [
      'CREATE DATABASE IF NOT EXISTS `works`;',
      'CREATE TABLE `works`.`t` (KEY (`a`) REFERENCES `works`.`t` (`a`), KEY (`b`) REFERENCES `u` (`b`)\n) ENGINE=InnoDB;',
      'CREATE TABLE `u` (`b` int DEFAULT nextval(`s`));',
      'CREATE VIEW `b` AS select 1;',
      'CREATE VIEW `a` AS select 1 from `b`;',
    ],
    ['function hidden', 'package p'],
  ]);
});
