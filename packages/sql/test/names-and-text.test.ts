import { writtenForTag } from '@mdakit/model';
import {
  bareName,
  columnsCheckedBy,
  constantIn,
  dialectFor,
  dialectsIn,
  findDialect,
  isAsWritten,
  isOwnExpression,
  keysOf,
  leadsWith,
  localName,
  mentionsIn,
  mysql,
  oracle,
  ownerIn,
  postgresql,
  qualified,
  scopeFor,
  shown,
  sparingQuote,
  splitInitial,
  sqlite,
  sqlNaming,
  sqlserver,
  storableName,
  unknownColumnsIn,
  withBareNames,
  withFoldedNames,
} from '../src';
import { column, dialects, key, table, tagged } from './small-schemas';

test.each([
  ['postgresql', String.raw`E'a''\\$\{b}&'`],
  ['mysql', String.raw`'a''\\$\{b}&'`],
  ['sqlite', String.raw`('a''\$' || '{b}&')`],
  ['sqlserver', String.raw`(N'a''\' + NCHAR(36) + N'{b}&')`],
  ['oracle', String.raw`('a''\' || CHR(36) || '{b}' || CHR(38))`],
])('a text for %s holds nothing that a client would act on', (name, expected) => {
  expect(dialects[name].text("a'\\${b}&")).toBe(expected);
});

test('notes are cut to what the product takes, and an empty text stays a text', () => {
  expect([mysql, oracle].map(({ comment }) => comment('x'.repeat(3000)).length - 2)).toEqual([1024, 2000]);
  expect([oracle.text(''), sqlserver.text('')]).toEqual(["' '", "N''"]);
});

test('Oracle states the kind of a date or time', () => {
  expect([
    oracle.moment('2030-01-02', 'date'),
    oracle.moment('10:00:00', 'time'),
    oracle.moment('2030-01-02T10:00:00', 'datetime'),
  ]).toEqual(["DATE '2030-01-02'", "INTERVAL '0 10:00:00' DAY TO SECOND", "TIMESTAMP '2030-01-02 10:00:00'"]);
});

test.each([
  ['postgresql', 63, 'item "Item" "ITEM" "order" "ORDER"'],
  ['mysql', 64, 'item Item ITEM `order` `ORDER`'],
  ['sqlserver', 128, 'item Item ITEM [order] [ORDER]'],
  ['oracle', 128, '"item" "Item" ITEM "order" "ORDER"'],
])('%s takes names of %i bytes, and needs these quotes: %s', (name, bytes, expected) => {
  expect(scopeFor(dialects[name]).claim('x'.repeat(200))).toHaveLength(bytes);
  expect(['item', 'Item', 'ITEM', 'order', 'ORDER'].map(sparingQuote(dialects[name])).join(' ')).toBe(expected);
});

test('a name loses what the product refuses', () => {
  expect([' a b"', ' ', 'pg_x'].map((name) => storableName(name, postgresql, postgresql.reservedTables))).toEqual([
    'a b_',
    'unnamed',
    '_pg_x',
  ]);
  expect(storableName('a&b', oracle, undefined)).toBe('a_b');
  expect([{}, { naming: 'snake_case' }].map((options) => sqlNaming(options).legal('dueOn'))).toEqual([
    'dueOn',
    'due_on',
  ]);
});

test('names are folded as the product folds them without quotes', () => {
  const tables = [
    table(
      'item',
      ['Due', 'rowid', 'a b'].map((name) => column(name, 'int')),
      { owner: 'shop', primaryKey: key('pk', []) },
    ),
  ];
  const namesIn = ([{ owner, name, primaryKey, columns }]) =>
    [owner, name, primaryKey.name, ...columns.map((one) => one.name)].join();
  expect([oracle, postgresql].map((dialect) => namesIn(withBareNames(tables, dialect)))).toEqual([
    'SHOP,ITEM,PK,Due,rowid,a b',
    'shop,item,pk,Due,rowid,a b',
  ]);
  expect([oracle, postgresql, mysql].map((dialect) => namesIn(withFoldedNames(tables, dialect)))).toEqual([
    'SHOP,ITEM,PK,DUE,ROWID,a b',
    'shop,item,pk,due,rowid,a b',
    'shop,item,pk,Due,rowid,a b',
  ]);
});

test('a qualified name comes apart again', () => {
  const name = qualified('shop', 'a.b');
  expect([ownerIn(name), localName(name), shown(name), ownerIn('a.b'), bareName('shop."A b"')]).toEqual([
    'shop',
    'a.b',
    'shop.a.b',
    undefined,
    'a b',
  ]);
});

test('a dialect is found by its name, or else as the latest that matches the product', () => {
  const [maria, bare] = [{ ...mysql, name: 'maria' }, { ...sqlite }];
  const all = dialectsIn([{ dialects: [mysql, sqlite] }, {}, { dialects: [maria, bare] }]);
  expect(['mysql', 'MySql 8'].map((product) => findDialect(product, all).name)).toEqual(['mysql', 'maria']);
  expect(dialectFor('SQLite', all)).toBe(bare);
  expect(() => dialectFor('DB2', all)).toThrow(/DB2/);
});

test('a table tells its keys, and a check its columns', () => {
  const [primaryKey, index] = [key('pk', ['a', 'b']), key('ix', ['b'])];
  const keyed = table('t', [column('a', 'int'), column('b', 'int')], { primaryKey, indexes: [index] });
  expect(keysOf(keyed)).toEqual([primaryKey, index]);
  expect([['a'], ['a', 'c']].map((columns) => leadsWith(primaryKey, columns))).toEqual([true, false]);
  expect(
    [{ column: 'a' }, { columns: ['b'] }, { condition: 'B > c' }].map((check) => columnsCheckedBy(check, keyed)),
  ).toEqual([['a'], ['b'], ['b']]);
});

test('a table speaks SQL where it was drawn for a product', () => {
  const [drawn, made] = [{ language: 'MySql' }, { language: 'MySql', origin: {}, attributes: [{}, { origin: {} }] }];
  const tables = [
    drawn,
    made,
    { language: 'Java' },
    { ...made, attributes: [{}] },
    tagged({ [writtenForTag]: 'MySql' }, made),
  ];
  expect(tables.map((one) => isAsWritten(one, mysql))).toEqual([true, false, false, true, true]);
  expect(made.attributes.map((one) => isAsWritten(made, mysql, one))).toEqual([true, false]);
});

test.each([
  [String.raw`('a','b''\n') DEFAULT 'a'`, { values: ['a', "b'\n"], initial: "'a'" }],
  ['NOW() ON UPDATE NOW()', { initial: 'NOW()', onUpdate: 'NOW()' }],
  ['', {}],
])('the initial value %j is taken apart', (written, expected) => {
  expect(splitInitial(written)).toEqual(expected);
});

test('a constant loses its cast, and a default names its sequence', () => {
  expect(["('a'::text)", 'f()'].map(constantIn)).toEqual(["'a'", 'f()']);
  const calls = [
    [postgresql, "nextval('s'::regclass)"],
    [sqlserver, 'NEXT VALUE FOR s'],
    [oracle, 's.nextval'],
  ];
  expect(calls.map(([{ own }, initial]) => own.sequenceIn(initial))).toEqual(['s', 's', 's']);
});

test.each([
  ['now()', 'datetime', true],
  ['getdate()', 'datetime', false],
  ["f(1, ';')", 'text', true],
  ["'{}'", 'other', true],
  ["'a'", 'text', false],
  ['word', 'other', false],
  ['f(); g()', 'text', false],
  ['f(), g()', 'text', false],
  ['f()) + (g()', 'text', false],
  ['f(()', 'text', false],
  ["f('&')", 'text', false],
])('whether the default %s of the kind %s stays as written for PostgreSQL is %s', (written, kind, stays) => {
  expect(isOwnExpression(written, kind, postgresql)).toBe(stays);
});

test('a condition tells the names that are no columns, and SQL the names that it mentions', () => {
  const unknownIn = (dialect) => unknownColumnsIn('A > gone AND "text" <> LOCALTIME', [column('a', 'int')], dialect);
  expect([postgresql, mysql].map(unknownIn)).toEqual([['gone', 'text'], ['gone']]);
  expect(['items', 'item', 'a b'].map(mentionsIn('SELECT * FROM Items, "A b"'))).toEqual([true, false, true]);
});
