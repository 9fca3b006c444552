import { cls, model } from '@mdakit/model/testing';
import { TestProject } from './support/project';

const book = (...members) => model(cls('Book', members));
const url = ['--url', 'sqlite:shop.db'];

test('the commands say what they did, and diff exits with 1 for what is pending', async () => {
  const project = new TestProject();
  const db = (...args) => project.mda('db', ...args, ...url);
  expect((await db('apply')).err).toContain('no-migrations');
  await project.transform(book(), 'ddl', '--db', 'sqlite');
  await project.json('migrate', '--baseline');
  expect((await db('apply')).out).toBe('the baseline: applied\n');
  await project.transform(book('pages: int [0..1]'), 'ddl');
  await project.json('migrate', '--name', 'pages');
  project.write('migrations/V2__rows.sql', Buffer.from('\uFEFFUPDATE "Book" SET pages = 1;\r\n', 'utf16le'));
  project.write('migrations/V3_wrong.sql', '');
  expect((await db('status')).out).toMatch(
    /^applied +the baseline +\S+Z\npending +migrations\/V1__pages.sql\npending /,
  );
  expect(await db('diff')).toMatchObject({
    status: 1,
    out: expect.stringMatching(
      /V2__rows.sql, so mda db apply settles these:\n {2}The database lacks the column Book.pages.\n$/,
    ),
    err: expect.stringMatching(/not-a-migration.*\n.*V3_wrong.sql/),
  });
  expect((await db('apply', '--dry-run')).out).toMatch(/^-- migrations\/V1__pages.sql\n.*ADD.*-- Nothing was run.\n$/s);
  expect((await db('apply')).out).toBe('migrations/V1__pages.sql: applied\nmigrations/V2__rows.sql: applied\n');
  expect(await project.json('db', 'diff', ...url)).toMatchObject({ differences: [], pending: [] });
  expect((await project.mda('db', 'status', '--url', ' ')).err).toContain('url-missing');
  expect((await db('apply', '--resume', 'x')).status).toBe(2);
});

test('among several schemas the product chooses, or else a flag, and two may share a database', async () => {
  const project = new TestProject();
  const steps = [
    ['a', 'sqlite', 'Book'],
    ['b', 'sqlite', 'Shelf'],
    ['c', 'mysql', 'Book'],
  ];
  const models = steps.map(([as, db, name]) => {
    project.write(`${as}.puml`, `@startuml\npackage ${as} {\nclass ${name}\n}\n@enduml\n`);
    return { file: `${as}.puml`, transformations: [{ name: 'ddl', as, db }] };
  });
  project.write('mda.config.yaml', JSON.stringify({ models }));
  await project.json('run');
  await project.json('migrate', '--name', 'initial');
  const db = (...args) => project.mda('db', ...args, ...url);
  expect((await db('apply')).err).toMatch(/schema-unclear.*: a, b\.\n/);
  expect((await db('apply', '--schema', 'd')).err).toMatch(/schema-unclear.*: a, b, c\.\n/);
  expect((await db('apply', '--schema', 'c')).err).toContain('other-product');
  for (const name of ['a', 'b'])
    expect((await db('apply', '--schema', name)).out).toBe(`migrations/${name}/V1__initial.sql: applied\n`);
  for (const name of ['a', 'b']) expect(await db('diff', '--schema', name)).toMatchObject({ status: 0 });
});
