/** `mda db` on the real servers. Where processes matter, it is the real command. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { schemaScriptOf } from '@mdakit/database';
import { cls, model } from '@mdakit/model/testing';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import { plantedChanges, respelledSchemas } from '@mdakit/testing/samples/respelled-schemas';
import { ruled } from '@mdakit/testing/samples/ruled-model';
import { mariadb, mysql, postgresql, postgresql18 } from './support/databases';
import { execute } from './support/programs';
import { filesIn, repository, scratch, TestProject } from './support/project';

/** Through the sqlite3 shell, which is another build of SQLite than ours. */
function sqliteFile() {
  const path = join(scratch(), 'test.db');
  const run = (input) => execute('sqlite3', ['-bail', '-json', path], { input });
  return { url: `sqlite:${path}`, path, run, rows: (query) => JSON.parse(run(query) || '[]') };
}

/** A statement that takes about so many seconds. */
const pauses = {
  postgresql: (seconds) => `SELECT pg_sleep(${seconds});`,
  mysql: (seconds) => `DO SLEEP(${seconds});`,
  sqlite: (seconds) =>
    `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${seconds * 4e6}) SELECT count(*) FROM n;`,
};

/** A project whose first migration makes the table `tally`, followed by migrations of its own. */
async function projectFor(db, ...scripts) {
  const project = new TestProject();
  await project.transform(model(cls('Tally', ['n: int'])), 'ddl', '--db', db, '--conventions', 'modern');
  await project.json('migrate', '--name', 'initial');
  scripts.forEach((script, at) => project.write(`migrations/V${at + 2}__own.sql`, script));
  return project;
}

function start(project, ...args) {
  const child = spawn(process.execPath, [join(repository, 'dist/mda.cjs'), ...args], { cwd: project.folder });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, printed })) };
}

const tallied = (database) => database.rows('SELECT n FROM tally ORDER BY n').map(({ n }) => Number(n));
const count = (n) => `INSERT INTO tally (n) VALUES (${n});`;

async function until(isThere) {
  while (!(await isThere())) await setTimeout(20);
}

/** Whether the pause in a migration has begun. */
const isPausing = {
  postgresql: (database) =>
    database.rows(`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'`)
      .length,
  mysql: (database) =>
    database.rows(`SELECT 1 FROM information_schema.PROCESSLIST WHERE DB = DATABASE() AND INFO LIKE 'DO SLEEP%'`)
      .length,
  sqlite: ({ path }) => filesIn(join(path, '..')).includes(`${path}-journal`),
};

describe.each([
  ['PostgreSQL', 'postgresql', postgresql],
  ['MariaDB', 'mysql', mariadb],
  ['MySQL', 'mysql', mysql],
  ['SQLite', 'sqlite', sqliteFile],
])('on %s', (_product, db, open) => {
  const isAtomic = db !== 'mysql';

  test('three applies at once run each migration once', async () => {
    const [project, database] = [await projectFor(db, `${count(1)}\n${pauses[db](0.5)}`, count(2), count(3)), open()];
    const endings = await Promise.all([1, 2, 3].map(() => start(project, 'db', 'apply', '--url', database.url).ended));
    expect(endings).toMatchObject([{ status: 0 }, { status: 0 }, { status: 0 }]);
    expect(endings.flatMap(({ printed }) => printed.match(/V\d(?=.*: applied)/g) ?? []).sort()).toEqual([
      'V1',
      'V2',
      'V3',
      'V4',
    ]);
    expect(tallied(database)).toEqual([1, 2, 3]);
  });

  test('one that is killed is taken back, or else explained, and the next goes on', async () => {
    const [project, database] = [await projectFor(db), open()];
    const apply = (...flags) => project.mda('db', 'apply', '--url', database.url, ...flags);
    await apply();
    project.write('migrations/V2__own.sql', `${count(1)}\n${pauses[db](0.7)}\n${count(2)}`);
    const { child, ended } = start(project, 'db', 'apply', '--url', database.url);
    await until(() => isPausing[db](database));
    child.kill('SIGKILL');
    await ended;
    const { migrations } = await project.json('db', 'status', '--url', database.url);
    expect(migrations.map(({ state }) => state)).toEqual(['applied', isAtomic ? 'pending' : 'unfinished']);
    if (!isAtomic) {
      const explained = /interrupted at line 2.*--resume 3, and if not, with mda db apply --resume 2/;
      for (const flags of [[], ['--resume']]) expect((await apply(...flags)).err).toMatch(explained);
    }
    expect(await apply(...(isAtomic ? [] : ['--resume', '3']))).toMatchObject({ status: 0 });
    expect(tallied(database)).toEqual([1, 2]);
  });

  test('a failure names its line and what has run, and the mended migration goes on', async () => {
    const script = (table) => `${count(1)}\n\nINSERT INTO ${table} (n) VALUES (2);\n${count(3)}`;
    const [project, database] = [await projectFor(db, script('nowhere'), count(4)), open()];
    const apply = (...flags) => project.mda('db', 'apply', '--url', database.url, ...flags);
    const { status, err } = await apply();
    expect([status, tallied(database)]).toEqual([1, isAtomic ? [] : [1]]);
    expect(err).toMatch(/nowhere.*\n.*\n {2}at migrations\/V2__own.sql:3\n/);
    expect(err).toContain(isAtomic ? 'and nothing of this one' : 'and what stands before line 3 of this one');
    project.write('migrations/V2__own.sql', script('tally'));
    if (!isAtomic) expect((await apply()).err).toContain('migration-unfinished');
    expect(await apply(...(isAtomic ? [] : ['--resume']))).toMatchObject({ status: 0 });
    expect(tallied(database)).toEqual([1, 2, 3, 4]);

    project.write('migrations/V3__own.sql', count(5));
    expect((await apply()).err).toContain('migration-changed');
    database.run('CREATE TABLE flyway_schema_history (installed_rank int)');
    expect((await apply()).err).toContain('managed-by-flyway');
  });

  test('a check of ours that stops a migration leaves nothing, and gives its own reason', async () => {
    const [project, database] = [await projectFor(db, count(-1)), open()];
    await project.transform(model(cls('Tally', [{ is: 'n: int', tags: [{ name: 'min', value: '0' }] }])), 'ddl');
    await project.json('migrate', '--name', 'rule');
    expect((await project.mda('db', 'apply', '--url', database.url)).err).toMatch(
      /^error migration-failed: Rows that break the rule .*: 1\.\n/,
    );
    database.run('DELETE FROM tally');
    expect(await project.mda('db', 'apply', '--url', database.url)).toMatchObject({ status: 0 });
  });

  test('diff is clean after our migrations of the hard models and of rules', async () => {
    for (const source of [hardModel(), ruled]) {
      const [project, { url }] = [new TestProject(), open()];
      for (const flags of [[], ['--conventions', 'modern', '--option', 'orm=jpa', '--option', 'enumerations=lookup']]) {
        await project.transform(project.source(source), 'ddl', '--db', db, ...flags);
        await project.json('migrate', '--name', 'next', '--allow-destructive');
      }
      await project.json('db', 'apply', '--url', url);
      expect(await project.json('db', 'diff', '--url', url)).toEqual({ differences: [], pending: [], diagnostics: [] });
    }
  });
});

test.each([
  ['PostgreSQL', 'postgresql', postgresql],
  ['PostgreSQL 18', 'postgresql', postgresql18],
  ['MariaDB', 'mysql', mariadb],
  ['MySQL', 'mysql', mysql],
  ['SQLite', 'sqlite', sqliteFile],
])(
  'on %s, respelling is no difference, the script loads, and each planted change is named',
  async (_product, db, open) => {
    const [project, database, copy] = [await projectFor(db, respelledSchemas[db]), open(), open()];
    await project.json('db', 'apply', '--url', database.url);
    const diff = ({ url }) => project.mda('db', 'diff', '--url', url);
    expect(await diff(database)).toEqual({
      status: 0,
      out: "The database's schema is as the migrations leave it.\n",
      err: '',
    });

    const { script } = (await schemaScriptOf(database.url, '.')).value;
    copy.run(script);
    expect(await diff(copy)).toMatchObject({ status: 0 });

    database.run(plantedChanges[db].map(([statement]) => `${statement};\n`).join(''));
    const { status, out } = await diff(database);
    expect([status, out.trim().split('\n').sort()]).toEqual([
      1,
      plantedChanges[db].map(([, sentence]) => sentence).sort(),
    ]);
  },
);

test("an application's open SQLite file in WAL mode keeps its rows, and sees the migration", async () => {
  const [project, database] = [await projectFor('sqlite'), sqliteFile()];
  await project.json('db', 'apply', '--url', database.url);
  const application = spawn('sqlite3', ['-bail', database.path]);
  let printed = '';
  application.stdout.on('data', (text) => (printed += text));
  application.stdin.write(`PRAGMA journal_mode = WAL; ${count(1)} BEGIN; ${count(2)} SELECT 'open';\n`);
  await until(() => printed.includes('open'));
  await project.transform(model(cls('Tally', ['n: int [0..1]', 'm: int = 7'])), 'ddl');
  await project.json('migrate', '--name', 'rebuild');
  const applying = project.mda('db', 'apply', '--url', database.url);
  await setTimeout(1000);
  application.stdin.write('COMMIT;\n');
  expect(await applying).toMatchObject({ status: 0, err: expect.stringContaining('Waiting') });
  application.stdin.end(`${count(3)} SELECT group_concat(n || m) FROM tally; PRAGMA integrity_check;\n`);
  await once(application, 'close');
  expect(printed).toBe('wal\nopen\n17,27,37\nok\n');
});

test('a transaction in a MySQL migration is resumed from its start', async () => {
  const script = (table) =>
    `${count(1)}\nSTART TRANSACTION;\n${count(2)}\nINSERT INTO ${table} (n) VALUES (3);\nCOMMIT;`;
  const [project, database] = [await projectFor('mysql', script('nowhere')), mysql()];
  expect((await project.mda('db', 'apply', '--url', database.url)).err).toContain('before line 2');
  project.write('migrations/V2__own.sql', script('tally'));
  await project.json('db', 'apply', '--resume', '--url', database.url);
  expect(tallied(database)).toEqual([1, 2, 3]);
});

test('MySQL takes a password of any characters, and no output or file holds it', async () => {
  const [project, database] = [await projectFor('mysql'), mysql()];
  const password = 'hush@/?#: %"\\hush';
  database.run(
    `CREATE USER ${database.name} IDENTIFIED BY '${password.replace('\\', '\\\\')}'; GRANT ALL ON ${database.name}.* TO ${database.name}`,
  );
  const urlWith = (secret) => database.url.replace('root', `${database.name}:${secret}`);
  const url = urlWith(password);
  const printed = [];
  try {
    for (const secret of [password, encodeURIComponent(password)])
      printed.push(await project.json('db', 'apply', '--url', urlWith(secret)));
    const refused = await project.mda('db', 'status', '--url', urlWith('hush'));
    expect(refused.err).toMatch(/^error cannot-connect: Cannot connect to .*Access denied.*\n$/);
    printed.push(refused);
  } finally {
    database.run(`DROP USER ${database.name}`);
  }
  const mistakes = [
    ['db', 'apply', `--ulr=${url}`],
    ['db', 'apply', '--resume', url],
    ['db', url],
    ['db', 'diff', url],
    [url],
    ['transform', url, '-t', 'ddl'],
    ['migrate', '--name', url],
    ['init', url],
    ['import', url.replace('mysql', 'mysqk')],
  ];
  for (const args of mistakes) printed.push(await project.mda(...args, '--json'));
  expect(printed.slice(3).map(({ status }) => status)).toEqual(mistakes.map(() => 2));
  printed.push(...filesIn(project.home).map((path) => path + readFileSync(path, 'latin1')));
  expect(JSON.stringify(printed)).not.toContain('hush');
});
