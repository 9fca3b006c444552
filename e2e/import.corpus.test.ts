/** Published schemas are imported, read through both mappers, and then changed with their rows in place. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpusPath } from './support/corpus';
import { mysql, postgresql, postgresql18 } from './support/databases';
import { answersOf, jpaOptions, provider, sqliteFile, throughEfCore, throughJpa } from './support/orm-runners';
import { execute } from './support/programs';
import { scratch, TestProject } from './support/project';

const pathOf = (file) => join(`${corpusPath('.')}-schemas`, file);

function sqlite() {
  const { file, run } = sqliteFile(scratch());
  const rows = (query) => JSON.parse(execute('sqlite3', ['-json', file, query]) || '[]');
  return { file, url: `sqlite:${file}`, run, rows };
}

const values = [
  [/^(timestamp|date)/i, "'2022-02-02 00:00:00'"],
  [/blob$/i, "x'01'"],
  [/bool/i, 'TRUE'],
  [/^year/i, '2006'],
  [/uuid/i, "'7d444840-9dc0-11d1-b245-5ffdce74fad2'"],
  [/vector\(/i, `'[${Array(20).fill(1)}]'`],
  [/\[\]/, "'{a,b}'"],
  [/^set/i, "'Trailers'"],
  [/public.year/, '2006'],
  [/int|numeric|decimal/i, '1'],
];

/** Each has the key 1 or the like, and so refers to the one row of any other table. */
function rowFor({ name, attributes }, quote) {
  const has = (column, tag) => column.tags?.some((one) => one.name === tag);
  const isLeftOut = (column) =>
    has(column, 'generated') ||
    has(column, 'value') ||
    (column.name === 'special_features' && /char/i.test(column.type)) ||
    column.name === 'rating';
  const given = attributes.filter((column) => !isLeftOut(column));
  const valueOf = ({ type, name: column }) =>
    column === 'release_year' ? '2006' : (values.find(([pattern]) => pattern.test(type))?.[1] ?? "'1'");
  return `INSERT INTO ${name} (${given.map((one) => quote + one.name + quote)}) VALUES (${given.map(valueOf)});`;
}

const inPostgresql = { unchecked: 'SET session_replication_role = replica;', quote: '"' };
const sakila = { changed: 'Actor', table: 'actor', text: 'firstName', column: 'first_name' };
const schemas = {
  'pagila.sql': { server: postgresql18, ...inPostgresql, ...sakila },
  'sakila-postgres.sql': { server: postgresql, ...inPostgresql, ...sakila },
  'ndb2.sql': {
    server: postgresql18,
    ...inPostgresql,
    changed: 'Season',
    table: 'seasons',
    text: 'name',
    column: 'name',
  },
  'sakila-mysql.sql': { server: mysql, unchecked: 'SET foreign_key_checks = 0;', quote: '`', ...sakila },
  'sakila-sqlite.sql': { server: sqlite, unchecked: '', quote: '"', ...sakila },
};

/** The MySQL script makes a database of its own. */
function loaded(file) {
  const database = schemas[file].server();
  database.run(
    readFileSync(pathOf(file), 'utf8').replace(/^(DROP SCHEMA|CREATE SCHEMA|USE) .*sakila.*$|\bsakila\./gm, ''),
  );
  return database;
}

async function imported(source, name) {
  const project = new TestProject();
  await project.json('import', source);
  const mappers = `      - { name: jpa, options: { basePackage: ${name}, api: ${jpaOptions.api} } }\n      - { name: efcore, options: { basePackage: ${name} } }\n`;
  project.write('mda.config.yaml', project.read('mda.config.yaml').replace(/^ {8}db: .*\n/m, `$&${mappers}`));
  await project.json('run');
  return project;
}

async function fill(project, database, { unchecked, quote }) {
  const tables = project
    .files('models/DDL', '.json')
    .map((path) => JSON.parse(readFileSync(project.path(path), 'utf8')));
  const rows = tables
    .filter(({ stereotypes }) => stereotypes?.includes('table'))
    .map((table) => [table.name, rowFor(table, quote)]);
  // A trigger or the script may have given a table its row.
  for (const [name, row] of rows)
    if (database.rows(`SELECT 1 FROM ${name}`).length === 0) database.run(`${unchecked}\n${row}`);
}

const edit = (project, from, to) => project.write('model.puml', project.read('model.puml').replace(from, to));

async function migrate(project, { url }, name) {
  await project.json('run');
  await project.json('migrate', '--name', name);
  await project.json('db', 'apply', '--url', url);
  await project.json('db', 'diff', '--url', url);
}

describe.each(['file', 'database'])('from the %s', (origin) => {
  test('each schema is taken as it is, read by both mappers, and migrated with its rows', async () => {
    const jobs = [];
    for (const [file, schema] of Object.entries(schemas)) {
      const database = loaded(file);
      const project = await imported(origin === 'file' ? pathOf(file) : database.url, `schema${jobs.length}`);
      await project.json('db', 'diff', '--url', database.url);
      await project.json('migrate', '--check');
      await fill(project, database, schema);
      jobs.push({ project, database, steps: [{ count: true }], file });
    }

    for (const run of [throughJpa, throughEfCore]) {
      // Hibernate itself has no dialect for SQLite.
      const fit = jobs.filter(({ database }) => run !== throughJpa || provider !== 'hibernate' || !database.file);
      answersOf(run, ...fit).forEach(([counts], at) => {
        const classes = fit[at].project.read('model.puml').match(/^class /gm);
        expect([fit[at].file, Object.values(counts).filter((count) => count > 0).length]).toEqual([
          jobs[at].file,
          classes.length,
        ]);
      });
    }

    for (const { project, database, file } of jobs) {
      const { changed, table, text, column } = schemas[file];
      const before = database.rows(`SELECT ${column} FROM ${table}`);
      edit(project, `class ${changed} {\n`, '$&  remark : string(40) [0..1]\n');
      await migrate(project, database, 'attribute');

      await project.json('rename', changed, 'Renamed');
      edit(project, new RegExp(`\\b${changed}\\b`, 'g'), 'Renamed');
      edit(project, `  {table=${table}}\n`, '');
      await migrate(project, database, 'class');

      edit(project, 'class Renamed {\n', `$&  {inv filled: ${text}.size() > 0}\n`);
      await migrate(project, database, 'rule');
      expect(database.rows(`SELECT ${column} FROM renamed WHERE remark IS NULL`)).toEqual(before);
      expect(before).toHaveLength(1);
      expect(() => database.run(`UPDATE renamed SET ${column} = ''`)).toThrow(/ck_renamed_filled/);

      const fresh = schemas[file].server();
      await project.json('db', 'apply', '--url', fresh.url);
      await project.json('db', 'diff', '--url', fresh.url);
    }
  }, 600_000);
});

test.each([
  ['sakila-sql-server.sql', 'sakila-mysql.sql'],
  ['sakila-oracle.sql', 'sakila-sqlite.sql'],
])('%s gives the classes and associations of %s', async (file, sibling) => {
  const outlineOf = async (source) => {
    const { diagram } = await new TestProject().json('import', pathOf(source), '--dry-run');
    return diagram
      .match(/^class \w+|^\w+ ".*/gm)
      .map((line) => line.replace('*--', '--'))
      .sort();
  };
  expect(await outlineOf(file)).toEqual(await outlineOf(sibling));
});
