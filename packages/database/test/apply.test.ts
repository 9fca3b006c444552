import { readFileSync, renameSync, rmSync } from 'node:fs';
import { plantedChanges, respelledSchemas } from '@mdakit/testing/samples/respelled-schemas';
import { schemaScriptOf } from '../src';
import { Migrating, pathsOf } from './migrating';

const add = (n) => `INSERT INTO book (a) VALUES (${n});\n`;
const started = () => new Migrating().migrate('book a');
const books = (project) => project.values('SELECT a FROM book ORDER BY rowid');

test('each migration runs once, in the order of the versions, and looking creates no file', async () => {
  const project = await started();
  project.own(10, add(10));
  project.own('2_1', add(2));
  expect(await project.states()).toBe('1 pending, 2.1 pending, 10 pending');
  expect((await project.preview()).migrations[1]).toEqual({ path: 'migrations/V2_1__own.sql', script: add(2) });
  expect((await project.diff()).said.message).toBe('Cannot connect to test.db: there is no such file.');
  expect(project.files('', '.db')).toEqual([]);
  expect(pathsOf(await project.apply())).toEqual(['V1', 'V2_1', 'V10']);
  expect(await project.apply()).toMatchObject({ migrations: [], recorded: [], codes: [] });
  expect(await books(project)).toEqual([2, 10]);
  expect((await project.status()).migrations[0]).toMatchObject({
    state: 'applied',
    appliedAt: expect.stringMatching(/T\d\d:\d\d:\d\dZ$/),
  });
  const bytes = readFileSync(project.path('test.db'));
  expect(await project.diff()).toMatchObject({ differences: [], pending: [] });
  expect(readFileSync(project.path('test.db')).equals(bytes)).toBe(true);
});

test('two applies in one process share the work', async () => {
  const project = await started();
  for (const n of [2, 3, 4]) project.own(n, add(n));
  const both = await Promise.all([project.apply(), project.apply()]);
  expect(both.flatMap(pathsOf).sort()).toEqual(['V1', 'V2', 'V3', 'V4']);
  expect(await books(project)).toEqual([2, 3, 4]);
});

test('a failure takes back its migration, with what stands before its BEGIN', async () => {
  const project = await started();
  project.own(2, `${add(1)}BEGIN;\n-- Wrong.\nINSERT INTO nowhere\n  VALUES (1);\nCOMMIT;`);
  expect((await project.apply()).said).toMatchObject({
    code: 'migration-failed',
    message: expect.stringMatching(/^no such table: nowhere\.\n.*nothing of this one\.$/),
    place: { file: 'migrations/V2__own.sql', line: 4, excerpt: 'INSERT INTO nowhere' },
  });
  expect([await books(project), await project.states()]).toEqual([[], '1 applied, 2 pending']);
});

test("a migration's own ROLLBACK takes back only its own transaction, and no cascade fires", async () => {
  const project = await started();
  project.own(2, `${add(1)}BEGIN; ${add(2)} ROLLBACK; ${add(3)}`);
  project.own(
    3,
    'CREATE TABLE p (id INTEGER PRIMARY KEY); CREATE TABLE c (p REFERENCES p ON DELETE CASCADE); INSERT INTO p VALUES (1); INSERT INTO c VALUES (1); PRAGMA foreign_keys = ON;',
  );
  project.own(4, 'DROP TABLE p;');
  await project.apply();
  expect([await books(project), await project.values('SELECT p FROM c')]).toEqual([[1, 3], [1]]);
});

describe('a migration that is half done', () => {
  const script = (first, table) => `${add(first)}VACUUM;\nINSERT INTO ${table} (a)\n  VALUES (2);\n${add(3)}`;
  async function halfDone() {
    const project = await started();
    project.own(2, script(1, 'nowhere'));
    expect((await project.apply()).said).toMatchObject({
      code: 'migration-half-done',
      message: expect.stringContaining('before line 3'),
    });
    return project;
  }

  test('is explained, and goes on where it stopped', async () => {
    const project = await halfDone();
    project.own(2, `-- Mended.\n${script(1, 'book')}`);
    expect((await project.apply()).said).toMatchObject({
      code: 'migration-unfinished',
      place: { line: 4, excerpt: 'INSERT INTO book (a)' },
    });
    expect((await project.status()).said).toMatchObject({ code: 'migration-unfinished', severity: 'warning' });
    expect((await project.preview({ resume: true })).migrations[0].script).toMatch(/^INSERT INTO book \(a\)\n/);
    await project.apply({ resume: true });
    expect([await books(project), await project.states()]).toEqual([[1, 2, 3], '1 applied, 2 applied']);
  });

  test('needs a line if its first part has been changed', async () => {
    const project = await halfDone();
    project.own(2, script(9, 'book'));
    expect((await project.apply({ resume: true })).codes).toEqual(['unfinished-migration-changed']);
    for (const resume of [4, 6]) expect((await project.apply({ resume })).codes).toEqual(['no-statement-there']);
    expect((await project.preview({ resume: 1 })).migrations[0].script).toBe(script(9, 'book'));
    expect((await project.preview({ resume: 2 })).migrations[0].script).toMatch(/^VACUUM/);
    await project.apply({ resume: 5 });
    expect(await books(project)).toEqual([1, 3]);
  });

  test('leaves to the user a statement that was interrupted', async () => {
    const project = await halfDone();
    await project.run("UPDATE mda_migrations SET state = 'running' WHERE version = '2'");
    expect((await project.apply({ resume: true })).said.message).toMatch(
      /at line 3.*--baseline 2, and if not.*--resume 3/,
    );
    expect(await project.apply({ baseline: 'V02' })).toMatchObject({
      recorded: ['migrations/V2__own.sql'],
      migrations: [],
    });
    expect(await project.states()).toBe('1 applied, 2 baseline');
  });

  test('counts a statement that fails alone as not run', async () => {
    const project = await started();
    project.own(2, `VACUUM nowhere;\n${add(1)}`);
    expect((await project.apply()).codes).toEqual(['migration-failed']);
    expect(await project.states()).toBe('1 applied, 2 pending');
    project.own(2, `${add(1)}VACUUM;\nVACUUM nowhere;`);
    expect((await project.apply()).said.message).toContain('before line 3');
  });
});

test('a changed migration is refused, and one with other line ends or another number is not', async () => {
  const project = await started();
  project.own(2, add(1) + add(2));
  await project.apply();
  project.own(2, `\uFEFF${add(1)}${add(2)}\n`.replaceAll('\n', '\r\n'));
  expect(await project.states()).toBe('1 applied, 2 applied');
  project.own(2, add(1));
  expect((await project.apply()).codes).toEqual(['migration-changed']);
  project.own(2, add(1) + add(2));
  renameSync(project.path('migrations/V2__own.sql'), project.path('migrations/V3__own.sql'));
  project.write('migrations/V2__theirs.sql', add(3));
  expect([await project.states(), (await project.apply()).codes]).toEqual([
    '1 applied, 2 late, 3 applied',
    ['migration-late'],
  ]);
  await project.apply({ outOfOrder: true });
  expect([await books(project), await project.states()]).toEqual([[1, 2, 3], '1 applied, 2 applied, 3 applied']);
});

test('a migration whose file is gone stops others until it is forgotten', async () => {
  const project = await started();
  project.own(2, add(1));
  await project.apply();
  rmSync(project.path('migrations/V2__own.sql'));
  expect(await project.apply()).toMatchObject({ ok: true, codes: ['database-ahead'] });
  project.own(3, add(3));
  expect((await project.apply()).codes).toEqual(['applied-migration-missing']);
  expect((await project.apply({ baseline: '7' })).codes).toEqual(['unknown-version']);
  expect(pathsOf(await project.apply({ baseline: '2' }))).toEqual(['V3']);
  expect(await project.states()).toBe('1 applied, 3 applied');
});

test("a client's command and Flyway's table stop it before anything runs", async () => {
  const project = await started();
  project.own(2, '\n.read other.sql');
  expect((await project.apply()).said).toMatchObject({ code: 'client-command', place: { line: 2 } });
  expect(await project.values('SELECT name FROM sqlite_master')).toEqual([]);
  await project.run('CREATE TABLE flyway_schema_history (a)');
  for (const command of [project.apply, project.status]) expect((await command()).codes).toEqual(['managed-by-flyway']);
});

describe('a database with tables and no history', () => {
  test('is refused with the version that it fits', async () => {
    const project = await (await (await started()).migrate('book a b')).migrate('book a b c');
    await project.run('CREATE TABLE other (a)');
    expect((await project.apply()).said).toMatchObject({
      code: 'database-not-empty',
      message: expect.stringContaining('none of them'),
    });
    await project.run('CREATE TABLE book (a integer, b integer)');
    expect((await project.apply()).said.message).toContain('are nearly those after the version 2.');
    await project.run('DROP TABLE other');
    expect((await project.status()).said.message).toContain('are those after the version 2.');
    expect(await project.diff()).toMatchObject({ differences: [{ name: 'c', isPending: false }], pending: [] });
    expect(pathsOf(await project.apply({ baseline: '2' }))).toEqual(['V3']);
    expect(await project.states()).toBe('1 baseline, 2 baseline, 3 applied');
  });

  const baselined = async () => (await new Migrating().baseline('book a')).migrate('book a b');

  test.each([
    ['CREATE TABLE book (a integer)', []],
    ['CREATE TABLE book (a text)', ['baseline-differs']],
  ])('is taken for the baseline after %s', async (sql, codes) => {
    const project = await baselined();
    await project.run(sql);
    expect(await project.states()).toBe('baseline baseline, 1 pending');
    expect((await project.diff()).differences.map(({ isPending }) => isPending)).toEqual([
      ...codes.map(() => false),
      true,
    ]);
    const applied = await project.apply();
    expect([pathsOf(applied), applied.recorded.length, applied.codes]).toEqual([['V1'], 1, codes]);
  });

  test.each([
    ['CREATE TABLE book (z integer)', 'not the baseline either. The database lacks the column book.a.'],
    ['CREATE TABLE book (a integer, b integer)', 'after the version 1.'],
  ])('is not taken for it after %s', async (sql, reason) => {
    const project = await baselined();
    await project.run(sql);
    expect((await project.apply()).said).toMatchObject({
      code: 'database-not-empty',
      message: expect.stringContaining(reason),
    });
  });

  test('an empty one gets the baseline from its record, also after a second baseline', async () => {
    const project = await baselined();
    expect(pathsOf(await project.apply())).toEqual(['.mda', 'V1']);
    await (await project.baseline('book a b')).migrate('book a b c');
    expect(pathsOf(await project.apply())).toEqual(['V2']);
    project.url = 'sqlite:below/other.db';
    expect(pathsOf(await project.apply())).toEqual(['.mda', 'V2']);
    expect(await project.states()).toBe('baseline applied, 1 baseline, 2 applied');
    expect((await project.diff()).differences).toEqual([]);
  });

  test('a baseline that includes whole migrations is made by running them', async () => {
    const project = await (await (await started()).baseline('book a')).migrate('book a b');
    expect(pathsOf(await project.apply())).toEqual(['V1', 'V2']);
    project.url = 'sqlite:other.db';
    await project.run('CREATE TABLE book (a integer)');
    expect(await project.apply()).toMatchObject({
      recorded: ['migrations/V1__x.sql'],
      migrations: [{ path: 'migrations/V2__x.sql' }],
    });
  });
});

test('what was written by hand is expected, and each planted change is named', async () => {
  const project = await started();
  project.own(2, respelledSchemas.sqlite);
  await project.apply();
  expect((await project.diff()).differences).toEqual([]);
  const { value } = await schemaScriptOf(project.url, project.folder);
  expect(value).toMatchObject({
    dialect: 'sqlite',
    name: 'test',
    script: expect.not.stringMatching(/mda_|words_data|sqlite_/),
  });
  await project.run(plantedChanges.sqlite.map(([sql]) => `${sql};`).join(''));
  expect((await project.diff()).differences.map(({ message }) => message).sort()).toEqual(
    plantedChanges.sqlite.map(([, sentence]) => sentence).sort(),
  );
});

test.each([
  ['sqlite:migrations', 'cannot-connect', 'it is a folder'],
  ['sqlite:migrations/V1__x.sql', 'database-error', 'not a database'],
  ['sqlite:migrations/V1__x.sql/a.db', 'cannot-connect', 'a.db'],
])('%s is no database', async (url, code, cause) => {
  const project = Object.assign(await started(), { url });
  expect((await project.apply()).said).toMatchObject({ code, message: expect.stringContaining(cause) });
});
