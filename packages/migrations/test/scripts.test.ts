/** fixtures/ has the scripts of the dialects that have no embedded database. */
import { join } from 'node:path';
import { expectedText } from '@mdakit/testing';
import { withOrigins } from '../src';
import { planned, planner } from './migrated';
import { column, key, table } from './small-schemas';

const numbered = { notNull: true, autoNumber: { start: '1', increment: '1' } };
const reference = (name, from, to) => key(name, [from], { table: to, references: ['id'] });
const keyed = (name, columns = [], rest?, id = column('id', 'int', { notNull: true })) =>
  table(name, [id, ...columns], { primaryKey: key(`pk_${name}`, ['id']), ...rest });
const referring = keyed('b', [column('a')], { foreignKeys: [reference('fk', 'a', 'a')] });
const guarded = (name, type) => [
  table('a', [column('x', type, { name }), column('y')], {
    uniques: [key('uq', ['x'])],
    indexes: [key('ix', ['y'], { name: `ix_${name}` })],
    checks: [
      { id: 'ck', name: 'ck', condition: `${name} > 0` },
      { id: 'other', name: 'other', condition: 'y > 0' },
    ],
  }),
];

const changes = {
  'A key grows under a foreign key': [
    [keyed('a'), referring],
    [keyed('a', [], {}, column('id', 'numeric(20)', { notNull: true })), referring],
  ],
  'A column is renamed under its constraints': [guarded('x', 'int'), guarded('z', 'int')],
  'A column changes its type under its constraints': [guarded('x', 'int'), guarded('x', 'numeric(20)')],
  'Columns come and go, and a table gets notes': [
    [table('a', [column('x'), column('y')])],
    [
      table(
        'a',
        [column('x', 'int', { notNull: true, default: '1' }), column('z', 'int', { notNull: true, comment: 'New' })],
        { comment: 'Noted' },
      ),
    ],
  ],
  'Another column is the numbered key': [
    [keyed('a', [], {}, column('id', 'int', numbered))],
    [
      table('a', [column('id', 'int', { notNull: true }), column('no', 'int', numbered)], {
        primaryKey: key('pk_a', ['no']),
      }),
    ],
  ],
  'Two tables with a key between them are dropped': [[keyed('a'), referring, keyed('c')], [keyed('c')]],
  'Tables swap their names, and one changes its owner': [
    [keyed('a'), keyed('b'), keyed('c')],
    [keyed('a', [], { name: 'b' }), keyed('b', [], { name: 'a' }), keyed('c', [], { owner: 'o' })],
  ],
};

const shown = (title, { script, codes }) => `==> ${title} <==\n${codes.map((code) => `${code}\n`).join('')}${script}`;

describe.each(['postgresql', 'mysql', 'sqlserver', 'oracle'])('for %s', (dialect) => {
  const expectAsSaved = (name, text) =>
    expect(text).toBe(expectedText(join(__dirname, 'fixtures', `${dialect}.${name}.txt`), text));

  test('each change of tables has the expected script, and no change has none', () => {
    const scripts = Object.entries(changes).map(([title, versions]) => {
      const [before, after] = versions.map((tables) => ({ dialect, tables }));
      expect(planned(after, after).script).toBe('');
      return shown(title, planned(before, after));
    });
    expectAsSaved('tables', scripts.join('\n'));
  });

  test('rows are copied before their old table is dropped', async () => {
    const plan = planner(dialect);
    const source = 'class A {; x : int; }; class B {; y : int; }; B --|> A; C "*" --> "1 b" B';
    await plan(source);
    const migration = await plan(source, { inheritance: 'single-table' });
    expect(migration.script).toMatch(/UPDATE .A. SET[^]*DROP TABLE .B./);
    expectAsSaved('rows', shown('A hierarchy becomes one table', migration));
  });
});

const schema = (tables, ...definitions) => ({ dialect: 'postgresql', tables, definitions });
const statementsOf = (before, after) =>
  planned(before, after)
    .script.split('\n')
    .filter((line) => !/^(BEGIN;|COMMIT;|)$/.test(line));
const defined = (kind, name, rest, more?) => ({
  id: name,
  kind,
  name,
  sql: `CREATE ${kind.toUpperCase()} ${name} ${rest}`.trim(),
  ...more,
});

test('the views that rest on a changed table make way, and others stay', () => {
  const views = [
    defined('view', 'v', 'AS TABLE a'),
    defined('view', 'w', 'AS TABLE v'),
    defined('view', 'u', 'AS TABLE b'),
    defined('function', 'f', 'a'),
  ];
  const [before, renamed, grown] = [[column('x')], [column('x', 'int', { name: 'y' })], [column('x'), column('y')]].map(
    (columns) => schema([table('a', columns)], ...views),
  );
  expect(statementsOf(before, renamed)).toEqual([
    'DROP VIEW w;',
    'DROP VIEW v;',
    'ALTER TABLE "a" RENAME COLUMN "x" TO "y";',
    'CREATE VIEW v AS TABLE a;',
    'CREATE VIEW w AS TABLE v;',
  ]);
  expect(statementsOf(before, grown)).toEqual(['ALTER TABLE "a" ADD "y" int;']);
});

test('a view is dropped although it could replace itself', () => {
  const view = (body) => schema([], { id: 'v', kind: 'view', name: 'v', sql: `CREATE OR REPLACE VIEW v ${body}` });
  expect(statementsOf(view('a'), view('b'))).toEqual(['DROP VIEW v;', 'CREATE OR REPLACE VIEW v b;']);
});

const sequence = (name, options, id = 's') => defined('sequence', name, options, { id, isEarly: true });
const replacing = (body) => ({ id: 'f', kind: 'function', name: 'f', sql: `CREATE OR REPLACE FUNCTION f ${body}` });

test.each([
  [
    'a sequence is altered in place',
    [sequence('s', 'START 1 INCREMENT 2')],
    [sequence('t', 'START 5 CACHE 9')],
    ['ALTER SEQUENCE s RENAME TO t;', 'ALTER SEQUENCE t CACHE 9 INCREMENT BY 1;'],
  ],
  [
    'one of the same name is the same sequence',
    [sequence('s', 'CACHE 9')],
    [sequence('s', 'START 5 CACHE 9', 'new')],
    [],
  ],
  [
    'a dropped sequence is a loss',
    [sequence('s', '')],
    [sequence('t', '', 't')],
    ['-- Can lose data: drop the sequence s.', 'CREATE SEQUENCE t;', 'DROP SEQUENCE s;'],
  ],
  [
    'a function that replaces itself is not dropped',
    [replacing('a')],
    [replacing('b')],
    ['CREATE OR REPLACE FUNCTION f b;'],
  ],
  [
    'another function is',
    [defined('function', 'f', 'a')],
    [defined('function', 'f', 'b')],
    ['DROP FUNCTION f;', 'CREATE FUNCTION f b;'],
  ],
])('%s', (_title, before, after, expected) => {
  expect(statementsOf(schema([], ...before), schema([], ...after))).toEqual(expected);
});

test('each step that can lose data is named', () => {
  const rows = (...names) => ({ rows: names.map((name) => ({ id: name, name })) });
  const lookup = (...names) => table('l', [column('code', 'text'), column('label', 'text')], rows(...names));
  const before = schema([
    table('a', [column('x', 'bigint'), column('y'), column('z')]),
    table('b', [column('x')]),
    lookup('p', 'q'),
  ]);
  expect(planned(before, schema([table('a', [column('x'), column('y', 'bigint')]), lookup('p')])).losses).toEqual([
    'drop the table "b"',
    'drop the column "a"."z"',
    'change "a"."x" from bigint to int',
    'delete the row "q" of "l"',
  ]);
});

test('a foreign key over values that referred to nothing is called out', () => {
  const before = schema([keyed('a'), { ...referring, foreignKeys: [] }]);
  expect(planned(before, schema([keyed('a'), referring])).codes).toEqual(['existing-values-referenced']);
});

test('a recorded schema without cross references gets those of the known tables', () => {
  const origin = (name) => ({ origin: { name } });
  const known = table('a', [column('x', 'int', origin('X')), column('y', 'int', origin('Y'))], origin('A'));
  const [filled] = withOrigins(schema([table('a', [column('y'), column('x', 'int', origin('own'))])]), [known]).tables;
  expect([filled, ...filled.columns].map((one) => one.origin.name)).toEqual(['A', 'Y', 'own']);
});
