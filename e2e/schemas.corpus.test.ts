/** Published scripts, read and printed again, give the database that they give themselves. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { columnNamesOf, constraintsOf, foreignKeysOf, indexOf, isTable, primaryKeyOf } from '@mdakit/model';
import { catalogueAfter, printedSchemaOf } from './support/catalogues';
import { corpusPath } from './support/corpus';
import { mariadb, mysql, postgresql, postgresql18, sqlite } from './support/databases';
import { TestProject } from './support/project';

const pathOf = (file) => join(corpusPath('.'), '../corpus-schemas', file);

/** Into the test's own database, and without the rows and users that its server lacks. */
const loadable = (script) =>
  script
    .replace(/^((DROP|CREATE) SCHEMA.*sakila|USE sakila|CREATE PROCEDURAL LANGUAGE|ALTER PROCEDURAL LANGUAGE).*;/gm, '')
    .replaceAll(/\bsakila\./g, '');

test.each([
  ['pagila.sql', 'postgresql', postgresql18],
  ['ndb2.sql', 'postgresql', postgresql18],
  ['sakila-postgres.sql', 'postgresql', postgresql],
  ['sakila-mysql.sql', 'mysql', mysql],
  ['sakila-mysql.sql', 'mysql', mariadb],
  ['sakila-sqlite.sql', 'sqlite', sqlite],
])('%s gives the same catalogue', async (file, db, open) => {
  const { script, warnings } = await printedSchemaOf(pathOf(file), db);
  expect(warnings).toEqual([]);
  const original = catalogueAfter(open, loadable(readFileSync(pathOf(file), 'utf8')).replaceAll('\r', ''));
  expect(original.length).toBeGreaterThan(150);
  expect(catalogueAfter(open, script)).toEqual(original);
});

async function keysIn(file) {
  const { text, diagnostics } = await new TestProject().json('export', pathOf(file), '--format', 'json');
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
  const index = indexOf(JSON.parse(text));
  const lines = index.elements
    .filter(isTable)
    .flatMap((table) => [
      `${table.name} has ${table.attributes.map(({ name }) => name)}`,
      `${table.name} is known by ${columnNamesOf(primaryKeyOf(table))}`,
      ...foreignKeysOf(index, table).map(
        (key) => `${table.name}.${columnNamesOf(key.operation)} refers to ${key.referenced.name}`,
      ),
    ]);
  expect(index.connectors).toHaveLength(index.elements.flatMap((table) => constraintsOf(table, 'FK')).length);
  return lines.map((line) => line.toLowerCase()).sort();
}

test.each(['sakila-sql-server.sql', 'sakila-oracle.sql'])(
  '%s has the tables and keys of its siblings',
  async (file) => {
    expect(await keysIn(file)).toEqual(await keysIn('sakila-sqlite.sql'));
  },
);

test('Chinook is read past its rows', async () => {
  const lines = await keysIn('chinook-sql-server.sql');
  expect(lines).toHaveLength(33);
  expect(lines).toContain('playlisttrack is known by playlistid,trackid');
});

test.each([
  ['pagila.sql', 'mysql', mysql],
  ['sakila-mysql.sql', 'postgresql', postgresql],
  ['chinook-sql-server.sql', 'sqlite', sqlite],
  ['users.dbml', 'postgresql', postgresql],
])('%s is converted for %s, and loads', async (file, db, open) => {
  const project = new TestProject();
  await project.transform(pathOf(file), 'ddl', '--db', db);
  expect(catalogueAfter(open, project.read('generated/ddl/schema.sql')).length).toBeGreaterThan(10);
});
