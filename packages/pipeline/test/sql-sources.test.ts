import { valueOf } from '@mdakit/model/testing';
import { watch } from '../src';
import { LibraryProject } from './library-project';

const schemaOf = (project) => project.read('generated/ddl/schema.sql');

test('a script keeps its product, and one that shows none keeps the one that it was given', async () => {
  const project = new LibraryProject();
  project.write('a.sql', 'CREATE TABLE pot (id int) ENGINE=InnoDB;');
  await project.transform(project.path('a.sql'), 'ddl');
  expect(schemaOf(project)).toContain('ENGINE=InnoDB');

  const other = new LibraryProject();
  other.write('b.sql', 'CREATE TABLE pot (size int CHECK (size > 0));');
  await other.transform(other.path('b.sql'), 'ddl', { db: 'oracle' });
  const { diagnostics } = await other.transform(other.path('b.sql'), 'ddl');
  expect([diagnostics, schemaOf(other)]).toEqual([[], expect.stringContaining('CREATE TABLE "POT"')]);
});

test('a new or changed migration in a folder is seen by the next run', async () => {
  const project = new LibraryProject();
  const columnsAfter = async (path, sql) => {
    if (path) project.write(`db/${path}`, sql);
    await project.transform(project.path('db'), 'ddl', { db: 'sqlite' });
    return schemaOf(project)
      .match(/(?<=^ {2}")\w+/gm)
      .join();
  };
  expect(await columnsAfter('1/up.sql', 'CREATE TABLE pot (a int);')).toBe('a');
  expect(await columnsAfter(undefined, '')).toBe('a');
  expect(await columnsAfter('2/up.sql', 'ALTER TABLE pot ADD b int;')).toBe('a,b');
  expect(await columnsAfter('2/up.sql', 'ALTER TABLE pot ADD b int, ADD c int;')).toBe('a,b,c');
});

test('and by a watch', async () => {
  const project = new LibraryProject();
  project.write('mda.config.yaml', 'models:\n  - file: db\n    transformations: [{ name: ddl, db: sqlite }]\n');
  project.write('db/all/V1__a.sql', 'CREATE TABLE pot (a int);');
  const results = watch(project.folder);
  valueOf((await results.next()).value);
  project.write('db/all/V2__b.sql', 'ALTER TABLE pot ADD b int;');
  valueOf((await results.next()).value);
  await results.return(undefined);
  expect(schemaOf(project)).toContain('"b" int');
});
