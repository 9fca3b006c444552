import { PGlite } from '@electric-sql/pglite';
import { cls, model } from '@mdakit/model/testing';
import { awkwardText, hardModel } from '@mdakit/testing/samples/hard-models';
import { randomModels } from '@mdakit/testing/samples/random-data-models';
import { sqlite } from './support/databases';
import { TestProject, transformed } from './support/project';

test('a domain type is mapped by one line of config', async () => {
  const project = new TestProject();
  project.write('mda.config.yaml', 'types:\n  Percentage: decimal(5,2)\n');
  const { diagnostics } = await project.transform(model(cls('Tax', ['rate: Percentage'])), 'ddl,java');
  expect(diagnostics).toEqual([]);
  expect(project.read('schema.sql')).toContain('"rate" decimal(5,2) NOT NULL');
  expect(project.read('Tax.java')).toContain('private BigDecimal rate;');
});

test('PostgreSQL loads the hard models, with long names apart and text intact', async () => {
  const database = new PGlite();
  await database.exec((await transformed(hardModel(), 'ddl')).read('schema.sql'));
  const one = async (query) => Object.values((await database.query(query)).rows[0]);
  expect(await one("SELECT count(*)::int FROM pg_tables WHERE tablename LIKE '表%'")).toEqual([2]);
  expect(await one(`SELECT obj_description('"Noted"'::regclass)`)).toEqual([awkwardText]);
  const [columns] = await one(
    "SELECT string_agg(quote_ident(column_name), ',') FROM information_schema.columns WHERE table_name = 'Noted' AND data_type = 'integer'",
  );
  expect(await one(`INSERT INTO "Noted" (${columns}) VALUES (1, 2, 3) RETURNING remark`)).toEqual([awkwardText]);
  await database.close();
});

test.each([
  ['MySql', 'INTEGER DOUBLE VARCHAR TEXT DATETIME BLOB TEXT'],
  ['SQL Server 2008', 'int real varchar text datetime image nvarchar'],
  ['Oracle', 'NUMBER BINARY_DOUBLE VARCHAR2 CLOB DATE BLOB VARCHAR2'],
])("CONVERT_DB_TYPE gives Enterprise Architect's types for %s", async (product, types) => {
  const project = new TestProject();
  const calls = ['integer', 'double', 'varchar', 'text', 'datetime', 'blob', ''].map(
    (type) => `{{CONVERT_DB_TYPE "${product}" "${type}"}}`,
  );
  project.write('templates/probe/Class.hbs', `Class { name="Probe" notes="${calls.join(' ')}" }`);
  await project.json('transform', project.source(model(cls('A'))), '-t', 'probe');
  expect(JSON.stringify(await project.results())).toContain(`"${types}"`);
});

test.each(['joined', 'single-table', 'copy-down'])(
  'hard and random models load with %s inheritance',
  async (strategy) => {
    const flags = ['--conventions', 'modern', '--option', `inheritance=${strategy}`];
    for (const source of [hardModel(), randomModels(7, 8)]) {
      const project = await transformed(source, 'ddl', '--db', 'sqlite', ...flags);
      const { run, rows } = sqlite();
      run(project.read('schema.sql'));
      expect(rows('PRAGMA foreign_key_check')).toEqual([]);
      const expected = /name-clash|unknown-type|default-left-out|not-carried|column-type-adjusted|key-not-enforced/;
      expect(project.outcome.diagnostics.filter(({ code }) => !expected.test(code))).toEqual([]);
    }
  },
);
