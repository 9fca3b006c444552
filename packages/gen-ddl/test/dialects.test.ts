/** What the parser of Transact-SQL and H2 let pass, but the products or their clients do not. */
import { association, cls, enumeration, model, pkg } from '@mdakit/model/testing';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { generated, key, table, tablesFor } from './tables-of';

const schemaOf = async (db, ...contents) => (await tablesFor(model(...contents), `db=${db}`)).file('schema.sql');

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

test('SQL Server gets one cascade path to a table, and no cycle', async () => {
  const part = (name, whole) => association(`${name} *`, { is: `${whole} 0..1`, aggregation: 'composite' });
  const project = await tablesFor(
    model(
      ...[...'ABCD'].map((name) => cls(name)),
      part('B', 'A'),
      part('C', 'A'),
      part('D', 'B'),
      part('D', 'C'),
      part('A', 'A'),
    ),
    'db=sqlserver',
  );
  expect(project.file('schema.sql').match(/FK_\w+(?=.*CASCADE)/g)).toEqual(['FK_B_A', 'FK_C_A', 'FK_D_B']);
  expect(project.diagnostics.map(({ code }) => code)).toEqual(['action-left-out', 'action-left-out']);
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
  run(`${project.file('schema.sql')} INSERT INTO A (a, b) VALUES (1, 1)`);
  expect(rows('SELECT c FROM A')).toEqual([{ c: 7 }]);
  for (const values of ['1, 2, 3', '2, 1, 3', '2, 2, 0'])
    expect(() => run(`INSERT INTO A VALUES (${values})`)).toThrow(/UNIQUE|CHECK/);
});

test('namespace roots of one name each get a script', async () => {
  const root = (name) =>
    pkg(name, [pkg('Tables', [table(name, 'SQLite', ['a: INTEGER'])], { id: `${name} tables`, namespaceRoot: true })]);
  const project = await generated(root('A'), root('B'));
  expect(Object.keys(project.files)).toEqual(['tables/schema.sql', 'tables2/schema.sql']);
});
