import { rmSync } from 'node:fs';
import { association, cls, enumeration, model } from '@mdakit/model/testing';
import { sqlite } from './support/databases';
import { TestProject } from './support/project';

/** A project on SQLite whose first migration has been run. */
async function started(source, rows = '', ...flags) {
  const [project, database] = [new TestProject(), sqlite()];
  const change = (next, db = 'sqlite') => project.transform(next, 'ddl', '--db', db, ...flags);
  const migrate = async (next, ...more) => {
    await change(next);
    const { migrations, diagnostics } = await project.json('migrate', '--name', 'next', ...more);
    return { ...migrations[0], codes: diagnostics.map(({ code }) => code) };
  };
  database.run((await migrate(source)).script + rows);
  return { project, database, change, migrate };
}

const book = (...members) => model(cls('Book', members));

test('the first migration is the whole schema, and a second has nothing to do', async () => {
  const { project } = await started(book('title: string'));
  expect(project.read('migrations/V1__next.sql')).toContain(project.read('schema.sql'));
  const before = project.snapshot();
  expect((await project.mda('migrate', '--name', 'again')).out).toMatch(/^Nothing to migrate/);
  expect(project.snapshot()).toEqual(before);
});

test('each step that can lose data is named and refused, and nothing is written', async () => {
  const project = new TestProject();
  await project.transform(
    model(cls('Book', ['title: string', 'pages: long', 'copies: int', 'isbn: varchar(13)']), cls('Shelf')),
    'ddl',
  );
  await project.json('migrate', '--name', 'first');
  await project.transform(book('pages: int', 'copies: long', 'isbn: varchar(10)'), 'ddl');
  const before = project.snapshot();
  const { status, err } = await project.mda('migrate', '--name', 'second');
  expect([status, err.match(/(?<=would ).*(?=, which)/g)]).toEqual([
    1,
    [
      'drop the table "Shelf"',
      'drop the column "Book"."title"',
      'change "Book"."pages" from bigint to integer',
      'change "Book"."isbn" from varchar(13) to varchar(10)',
    ],
  ]);
  expect((await project.mda('migrate', '--name', 'second', '--dry-run')).out).toContain('DROP TABLE "Shelf";');
  expect(project.snapshot()).toEqual(before);
  await project.json('migrate', '--name', 'second', '--allow-destructive');
  expect(project.read('V2__second.sql')).toMatch(/^-- Can lose data: drop the table "Shelf"/);
});

test('a literal that takes the name of a removed one is a loss, and a removal alone a warning', async () => {
  const states = (...literals) => model(cls('Loan', ['state: State']), enumeration('State', literals));
  const { migrate } = await started(states('open', 'late', 'lost'));
  expect((await migrate(states('open', 'late'))).codes).toEqual(['literal-gone']);
  expect((await migrate(states({ name: 'late', id: 'open' }), '--dry-run')).losses).toEqual([
    'merge the value "open" of "Loan"."state" with "late"',
  ]);
});

describe('a rebuild in SQLite', () => {
  const sales = (...members) =>
    model(cls('Sale', members), cls('Line'), association('Line *', { is: 'Sale 1', aggregation: 'composite' }));
  const rows =
    'INSERT INTO Sale VALUES (1, NULL); INSERT INTO Line VALUES (1, 1); CREATE VIEW Sales AS SELECT * FROM Sale;';
  const everything = (database) => database.rows('SELECT * FROM Sales, Line');

  /** As the sqlite3 shell does. */
  function runPastErrors(database, script) {
    return script.split(/;\n/).flatMap((statement) => {
      try {
        database.run(statement);
        return [];
      } catch ({ message }) {
        return message;
      }
    });
  }

  test('fires no cascade and keeps views', async () => {
    const { database, migrate } = await started(sales('a: int [0..1]'), rows);
    database.run((await migrate(sales('a: int = 3'))).script);
    expect(everything(database)).toEqual([{ SaleID: 1, a: 3, LineID: 1 }]);
    expect(database.rows('PRAGMA foreign_keys')).toEqual([{ foreign_keys: 1 }]);
  });

  test.each([
    ['a row does not fit', '', 'a: int', /every row must fit/],
    ['it is run in a transaction', 'BEGIN;\n', 'a: int = 3', /outside a transaction/],
  ])('is taken back when %s, also by a client that goes on after errors', async (_when, start, member, cause) => {
    const { database, migrate } = await started(sales('a: int [0..1]'), rows);
    expect(runPastErrors(database, start + (await migrate(sales(member))).script).join()).toMatch(cause);
    expect(everything(database)).toEqual([{ SaleID: 1, a: null, LineID: 1 }]);
  });
});

test('migrations added by hand are counted, and a name stays inside its file name', async () => {
  const { project, change } = await started(book());
  project.write('migrations/V9.1__data.sql', 'SELECT 1;');
  project.write('migrations/README.md', '');
  await change(book('a: int [0..1]'));
  expect((await project.mda('migrate', '--name', '../add a')).out).toBe('migrations/V10__add_a.sql: created\n');
  expect((await project.mda('migrate', '--name', '..')).err).toContain('migration-name-missing');
  expect((await project.mda('migrate')).status).toBe(2);
});

test('a lost snapshot is refused until a baseline is recorded', async () => {
  const { project, migrate } = await started(book());
  rmSync(project.path('.mda/migrations'), { recursive: true });
  expect((await project.mda('migrate', '--name', 'x')).err).toContain('schema-snapshot-missing');
  await project.json('migrate', '--baseline');
  expect((await migrate(book('a: int [0..1]'))).script).toBe(
    'SAVEPOINT mda;\n\nALTER TABLE "Book" ADD "a" INTEGER;\n\nRELEASE mda;\n',
  );
});

test('a missing last migration, a damaged snapshot and a project without tables are refused', async () => {
  const { project, migrate } = await started(book());
  rmSync(project.path((await migrate(book('a: int [0..1]'))).path));
  expect((await project.mda('migrate', '--name', 'x')).err).toContain('migration-missing');
  project.write(project.files('.mda/migrations')[0], '{"format":1,"tables":[null]}');
  expect((await project.mda('migrate', '--name', 'x')).err).toContain('state-damaged');
  expect((await new TestProject().mda('migrate', '--name', 'x')).err).toContain('no-tables');
});

test('another database is refused until the old migrations are out of the way', async () => {
  const { project, change } = await started(book());
  await change(book(), 'mysql');
  expect((await project.mda('migrate', '--name', 'x')).err).toContain('for sqlite, but the tables are now for mysql');
  rmSync(project.path('migrations'), { recursive: true });
  await project.json('migrate', '--name', 'x');
  expect(project.read('V1__x.sql')).toContain('CREATE TABLE `Book`');
});

test('a schema that joins a first one gets a folder beside it, and settings of Flyway are no migrations', async () => {
  const { project } = await started(book());
  project.write('migrations/V1__next.sql.conf', 'executeInTransaction=false\n');
  const transformations = [
    { name: 'ddl', db: 'sqlite' },
    { name: 'ddl', as: 'remote' },
  ];
  project.write('mda.config.yaml', JSON.stringify({ models: [{ file: project.source(book()), transformations }] }));
  await project.json('run');
  const { migrations, diagnostics } = await project.json('migrate', '--name', 'x');
  expect(migrations.map(({ path }) => path)).toEqual(['migrations-remote/V1__x.sql']);
  expect(diagnostics).toEqual([]);
});

const withPlaceholders = (...members) =>
  model(
    cls('Book', [...members, { is: 'title: varchar(20) = "${none}"', notes: 'Like ${this}.' }], { notes: '${that}' }),
  );

test.each(['postgresql', 'mysql', 'sqlite', 'sqlserver', 'oracle'])(
  'a script for %s holds no placeholder',
  async (db) => {
    const project = new TestProject();
    await project.transform(withPlaceholders(), 'ddl', '--db', db);
    const [{ script }] = (await project.json('migrate', '--name', 'x')).migrations;
    expect(script).toMatch(/none}[^]*this}|this}[^]*none}/);
    expect(script).not.toContain('${');
  },
);

test('a default that looks like a placeholder is stored as it is', async () => {
  const { database } = await started(withPlaceholders(), 'INSERT INTO "Book" DEFAULT VALUES;');
  expect(database.rows('SELECT title FROM "Book"')).toEqual([{ title: '${none}' }]);
});

test('each of several schemas has a folder, which it keeps', async () => {
  const project = new TestProject();
  const run = async (source, ...steps) => {
    project.write(
      'mda.config.yaml',
      JSON.stringify({ models: [{ file: project.source(source), transformations: steps }] }),
    );
    await project.json('run');
    return (await project.json('migrate', '--name', 'x')).migrations.map(({ path }) => path).sort();
  };
  const local = { name: 'ddl', as: 'local', db: 'sqlite' };
  expect(await run(book(), 'ddl', local)).toEqual(['migrations/ddl/V1__x.sql', 'migrations/local/V1__x.sql']);
  const moved = { name: 'ddl', options: { folder: 'sql' } };
  expect(await run(book('a: int = 1'), moved, local)).toEqual([
    'migrations/ddl/V2__x.sql',
    'migrations/local/V2__x.sql',
  ]);
  expect(project.files('.mda/migrations').filter((path) => path.split('/').length === 3)).toHaveLength(2);
});
