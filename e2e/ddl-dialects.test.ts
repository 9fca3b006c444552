/** What the parser of Transact-SQL and H2 let pass, but the products or their clients do not. */
import { association, cls, enumeration, model, pkg } from '@mdakit/model/testing';
import { sqlite } from './support/databases';
import { TestProject, transformed } from './support/project';

const schemaOf = async (db, ...contents) =>
  (await transformed(model(...contents), 'ddl', '--db', db)).read('schema.sql');

const key = (stereotype, name, columns, rest?) => ({ name, stereotypes: [stereotype], parameters: columns, ...rest });
const table = (name, language, members, rest?) => cls(name, members, { stereotypes: ['table'], language, ...rest });

async function generated(...contents) {
  const project = new TestProject();
  const { diagnostics } = await project.json('generate', project.source(model(...contents)));
  return Object.assign(project, { codes: diagnostics.map(({ code }) => code) });
}

const typed = cls(
  'T',
  ['string', 'text', 'int', 'double', 'datetime', 'blob', 'decimal', 'boolean'].map((type) => `${type}: ${type}`),
);

test.each([
  ['mysql', 'INTEGER|VARCHAR(255)|TEXT|INTEGER|DOUBLE|DATETIME(6)|LONGBLOB|DECIMAL(19,4)|BOOL'],
  ['sqlserver', 'int|nvarchar(255)|nvarchar(max)|int|float|datetime2|varbinary(max)|decimal(19,4)|bit'],
  ['oracle', 'NUMBER(10)|VARCHAR2(255 CHAR)|CLOB|NUMBER(10)|BINARY_DOUBLE|TIMESTAMP|BLOB|NUMBER|NUMBER(1)'],
])('%s gets types that lose nothing', async (db, types) => {
  expect((await schemaOf(db, typed)).match(/(?<=^ {2}\S+[\]"`] )\w+(\(.*?\))?/gm).join('|')).toBe(types);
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

test('SQL Server gets one cascade path to a table, and no cycle', async () => {
  const part = (name, whole) => association(`${name} *`, { is: `${whole} 0..1`, aggregation: 'composite' });
  const project = await transformed(
    model(
      ...[...'ABCD'].map((name) => cls(name)),
      part('B', 'A'),
      part('C', 'A'),
      part('D', 'B'),
      part('D', 'C'),
      part('A', 'A'),
    ),
    'ddl',
    '--db',
    'sqlserver',
  );
  expect(project.read('schema.sql').match(/FK_\w+(?=.*CASCADE)/g)).toEqual(['FK_B_A', 'FK_C_A', 'FK_D_B']);
  expect(project.outcome.diagnostics.map(({ code }) => code)).toEqual(['action-left-out', 'action-left-out']);
});

test('SQL Server lets many rows go without an optional one-to-one partner', async () => {
  expect(await schemaOf('sqlserver', cls('A'), cls('B'), association('A 0..1', 'B 0..1'))).toContain(
    'CREATE UNIQUE INDEX [UQ_B_A] ON [B] ([AID]) WHERE [AID] IS NOT NULL;',
  );
});

test('Oracle gets no empty text', async () => {
  expect(await schemaOf('oracle', cls('A', ['e: E']), enumeration('E', ['', 'x']))).toContain(`IN (' ', 'x')`);
});

test('a model of tables keeps its unique indexes, unique constraints, checks and defaults', async () => {
  const unique = [{ name: 'property', value: 'Unique=1;Clustered=0;' }];
  const project = await generated(
    table('A', 'SQLite', [
      'a: INTEGER',
      'b: INTEGER',
      'c: INTEGER = 7',
      key('index', 'IX', ['a'], { tags: unique }),
      key('unique', 'UQ', ['b']),
      key('check', 'CK', [], { code: 'c > 0' }),
    ]),
  );
  const { run, rows } = sqlite();
  run(`${project.read('schema.sql')} INSERT INTO A (a, b) VALUES (1, 1)`);
  expect(rows('SELECT c FROM A')).toEqual([{ c: 7 }]);
  for (const values of ['1, 2, 3', '2, 1, 3', '2, 2, 0'])
    expect(() => run(`INSERT INTO A VALUES (${values})`)).toThrow(/UNIQUE|CHECK/);
});

test('namespace roots of one name each get a script', async () => {
  const root = (name) =>
    pkg(name, [pkg('Tables', [table(name, 'SQLite', ['a: INTEGER'])], { id: `${name} tables`, namespaceRoot: true })]);
  const project = await generated(root('A'), root('B'));
  expect(project.files('generated')).toEqual([
    'generated/model/tables/schema.sql',
    'generated/model/tables2/schema.sql',
  ]);
});
