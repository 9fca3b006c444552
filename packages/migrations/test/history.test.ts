import { renameSync, rmSync } from 'node:fs';
import { ScratchProject } from '@mdakit/project/testing';
import { mysql, postgresql } from '@mdakit/sql';
import { checkHistories, extendHistory, historiesOf, recordBaseline, writtenHistories } from '../src';
import { column, table } from './small-schemas';

const dialects = [postgresql, mysql];
const columnOf = (one) => (typeof one === 'string' ? column(one) : one);
const book = (...columns) => ({
  dialect: 'postgresql',
  tables: [table('{book}', columns.map(columnOf), { name: 'book' })],
});

class Migrating extends ScratchProject {
  async #each(schemas, work) {
    const { value, ...said } = await this.session((files, report) =>
      historiesOf(new Map(Object.entries(schemas)), files, report).flatMap(
        (history) => work(history, { files, dialects, report }) ?? [],
      ),
    );
    return { ...said, ...value[0], paths: value.map(({ path }) => path) };
  }

  migrateAll = (schemas, title = 'x') =>
    this.#each(schemas, (history, writing) => extendHistory(history, title, writing));
  migrate = (schema, title?) => this.migrateAll({ ddl: schema }, title);
  baseline = (schema) => this.#each({ ddl: schema }, recordBaseline);
  remove = (path) => rmSync(this.path(path), { recursive: true });
  rename = (from, to) => renameSync(this.path(`migrations/${from}.sql`), this.path(`migrations/${to}.sql`));

  starts = () => this.files('.mda/migrations').filter((path) => path.split('/').length === 3);

  check() {
    const codes = [];
    checkHistories(this.folder, dialects, ({ code }) => codes.push(code));
    return codes;
  }
}

async function migrated(...schemas) {
  const project = new Migrating();
  for (const [at, schema] of schemas.entries()) await project.migrate(schema, `step${at + 1}`);
  return project;
}

/** Two branches have each added the second migration, and have been merged. */
async function merged(ours, theirs) {
  const [project, other] = [await migrated(book('a'), ours), await migrated(book('a'))];
  await other.migrate(theirs, 'theirs');
  for (const [path, text] of Object.entries(other.snapshot())) project.write(path, text);
  return project;
}

test('each migration starts where the last one led, and none is written for no change', async () => {
  const project = await migrated(book('a'), book('a', 'b'));
  const before = project.snapshot();
  expect([(await project.migrate(book('a', 'b'))).paths, project.snapshot(), project.check()]).toEqual([
    [],
    before,
    [],
  ]);
  expect(await project.migrate(book('a', 'b', 'c'))).toMatchObject({
    path: 'migrations/V3__x.sql',
    script: 'BEGIN;\n\nALTER TABLE "book" ADD "c" int;\n\nCOMMIT;\n',
  });
});

test('migrations that were added by hand are counted', async () => {
  const project = await migrated(book('a'));
  for (const name of ['V09.1__data.sql', 'V10_2__more.sql', 'V99__x.sql.conf'])
    project.write(`migrations/${name}`, 'SELECT 1;');
  expect((await project.migrate(book('a', 'b'))).path).toBe('migrations/V11__x.sql');
});

test('a lost record is refused until a baseline is recorded, whose last migration must stay', async () => {
  const project = await migrated(book('a'), book('a', 'b'));
  project.remove('.mda/migrations');
  await expect(project.migrate(book('a'))).rejects.toMatchObject({
    diagnostics: [{ code: 'schema-snapshot-missing' }],
  });
  await project.baseline(book('a', 'b'));
  expect((await project.migrate(book('a', 'b', 'c'))).script).toMatch(
    /^BEGIN;\s+ALTER TABLE "book" ADD "c" int;\s+COMMIT/,
  );
  project.remove('migrations/V2__step2.sql');
  await expect(project.migrate(book('a'))).rejects.toMatchObject({ diagnostics: [{ code: 'migration-missing' }] });
});

test('a baseline needs no file', async () => {
  const project = new Migrating();
  await project.baseline(book('a'));
  expect((await project.migrate(book('a', 'b'))).script).not.toContain('CREATE');
});

test.each([
  ['migration-missing', (project) => project.remove('migrations/V2__step2.sql')],
  ['migration-twice', (project) => project.write('migrations/V3__copy.sql', project.read('V2__step2.sql'))],
  ['migration-out-of-order', (project) => project.rename('V1__step1', 'V3__step1')],
  [
    'state-damaged',
    (project) =>
      project.write(
        project.starts()[0],
        '{"format":1,"name":"ddl","folder":"migrations","dialect":"postgresql","tables":[null]}',
      ),
  ],
  ['state-damaged', (project) => project.edit(project.starts()[0], '"migrations"', '"migrations/../.."')],
])('a history that cannot be replayed is refused with %s', async (code, damage) => {
  const project = await migrated(book('a'), book('a', 'b'));
  damage(project);
  expect(() => project.check()).toThrow(expect.objectContaining({ diagnostics: [expect.objectContaining({ code })] }));
});

test('another database is refused until the old migrations are out of the way', async () => {
  const [project, other] = [await migrated(book('a')), { ...book('a'), dialect: 'mysql' }];
  await expect(project.migrate(other)).rejects.toThrow('for postgresql, but the tables are now for mysql');
  project.remove('migrations');
  expect((await project.migrate(other)).script).toContain('CREATE TABLE `book`');
  expect(project.files('.mda/migrations')).toHaveLength(2);
});

test('migrations of two branches that do not touch each other need only their own numbers', async () => {
  const project = await merged(book('a', 'b'), book('a', 'c'));
  expect([project.check(), (await project.migrate(book('a', 'd'))).paths]).toEqual([['migration-version-twice'], []]);
  project.rename('V2__theirs', 'V3__theirs');
  expect((await project.migrate(book('a', 'b', 'c'))).paths).toEqual([]);
  expect((await project.migrate(book('a', 'b', 'c', 'd'))).paths).toEqual(['migrations/V4__x.sql']);
  expect(project.check()).toEqual([]);
});

test.each([
  ['takes the same name', book('a', column('other', 'int', { name: 'B' })), book('a', 'b')],
  ['would have had other SQL', book(column('a', 'bigint')), book(column('a', 'int', { name: 'z' }))],
])('a migration of another branch that %s is refused, and can be withdrawn', async (_why, theirs, ours) => {
  const project = await merged(ours, theirs);
  project.rename('V2__theirs', 'V3__theirs');
  project.edit('V3__theirs.sql', 'COMMIT;', 'SELECT 7;\nCOMMIT;');
  const said = [];
  expect(() => checkHistories(project.folder, dialects, ({ message }) => said.push(message))).toThrow('V2__step2.sql');
  expect(said).toEqual([expect.stringMatching(/:\n\+ SELECT 7;$/)]);
  project.remove('migrations/V3__theirs.sql');
  expect([(await project.migrate(ours)).codes, project.check()]).toEqual([['migration-withdrawn'], []]);
});

test('a migration with conflict markers is reported, with what was edited in it', async () => {
  const project = await migrated(book('a'));
  project.write(
    'migrations/V1__step1.sql',
    `<<<<<<< a\nSELECT 7;\n${project.read('V1__step1.sql')}=======\n>>>>>>> b\n`,
  );
  expect(project.check()).toEqual([expect.stringContaining('conflict'), 'migration-edited']);
});

test('several schemas have a folder each, which they keep under another name', async () => {
  const [project, other] = [new Migrating(), { dialect: 'mysql', tables: [table('{shelf}', [column('a')])] }];
  expect((await project.migrateAll({ one: book('a'), two: other })).paths).toEqual([
    'migrations/one/V1__x.sql',
    'migrations/two/V1__x.sql',
  ]);
  const { paths, said } = await project.migrateAll({ renamed: book('a', 'b') });
  expect([paths, said]).toMatchObject([['migrations/one/V2__x.sql'], [{ message: expect.stringContaining('two') }]]);
  expect(project.starts().map((path) => /(\w+)\.\w+\.json$/.exec(path)[1])).toEqual(['renamed', 'two']);
});

test('a schema that joins a first one gets a folder beside it', async () => {
  const project = await migrated(book('a'));
  expect((await project.migrateAll({ ddl: book('a'), remote: book('a') })).paths).toEqual([
    'migrations-remote/V1__x.sql',
  ]);
});

test('those who run a history get the schema after each migration, and a script for a baseline that no file creates', async () => {
  const project = new Migrating();
  const written = () => project.session((files, report) => writtenHistories(files, dialects)[0].read(report));
  await project.migrate(book('a'));
  await project.baseline(book('a'));
  expect((await written()).value.baseline).toEqual({ path: expect.any(String), schema: book('a'), includes: 1 });

  project.remove('migrations');
  await project.baseline(book('a'));
  await project.migrate(book('a', 'b'));
  await project.baseline(book('a', 'b'));
  project.write('migrations/V2__own.sql', '');
  project.write('migrations/R__view.sql', '');
  await project.migrate(book('a', 'b', 'c'));
  const { value, codes } = await written();
  expect([value.baseline.includes, value.baseline.script(), codes]).toEqual([
    1,
    expect.stringContaining('"b" int'),
    ['not-a-migration'],
  ]);
  expect(
    value.migrations.map(({ version, isByHand, schema }) => [version, isByHand, schema.tables[0].columns.length]),
  ).toEqual([
    ['1', false, 2],
    ['2', true, 2],
    ['3', false, 3],
  ]);
});
