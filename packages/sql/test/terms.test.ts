import { mysql, oracle, parseTerm, postgresql, printTerm, sqlite, sqlserver, Unprintable } from '../src';
import { globOf, likeOf } from '../src/terms/wildcards';

const types = { n: 'integer', price: 'decimal(8,2)', ratio: 'real', name: 'varchar(20)' };
const names = {
  column: ([, id]) => types[id] && { sql: id, type: types[id] },
  from: ([, table]) => (table === 'Kiln' ? 'Kiln k' : undefined),
};
const printed = (term, dialect = postgresql) => printTerm(term, dialect, names);
const [n, price, ratio, name] = Object.keys(types).map((id) => ['column', id]);
const number = (value) => ['number', String(value)];
const positive = ['greater', n, number(0)];
const kilns = ['tables', ['table', 'Kiln']];

test.each([
  ['n - (n - 1)', ['minus', n, ['minus', n, number(1)]]],
  ['n - n - 1', ['minus', ['minus', n, n], number(1)]],
  ['(n + 1) * n', ['times', ['plus', n, number(1)], n]],
  ['n - (-1)', ['minus', n, number(-1)]],
  ['(n > 0 OR n IS NULL) AND NOT (n > 0)', ['and', ['or', positive, ['isNull', n]], ['not', positive]]],
  ['n IN (1, 2)', ['in', n, number(1), number(2)]],
  ['CASE WHEN n > 0 THEN 1 ELSE 2 END', ['case', positive, number(1), number(2)]],
  ['ratio <= 0.1::real', ['atMost', ratio, number(0.1)]],
  ['price <= 0.1', ['atMost', price, number(0.1)]],
  ["name = 'it''s $1'", ['equal', name, ['text', "it's $1"]]],
  ['EXISTS (SELECT 1 FROM Kiln k WHERE n > 0)', ['exists', kilns, positive]],
  ['(SELECT count(*) FROM Kiln k)', ['count', kilns, ['true']]],
  ['SELECT n, name\nFROM Kiln k\nWHERE n > 0', ['list', kilns, positive, n, name]],
])('a term is printed as %j', (sql, term) => {
  expect(printed(term)).toBe(sql);
});

test.each([
  ['its term has been damaged', number('1; SELECT 1')],
  ['its term has been damaged', ['constructor']],
  ['its term has been damaged', ['abs']],
  ['a column that it reads is not there', ['column', 'gone']],
  ['a table that it reads is not there', ['exists', ['tables', ['table', 'Gone']], positive]],
  ['it is too long as SQL', ['text', 'x'.repeat(100_000)]],
])('printing stops because %s', (reason, term) => {
  expect(() => printed(term)).toThrow(new Unprintable(reason));
});

test.each(['', '{}', '[]', '["abs", 1]', `${'["abs",'.repeat(600)}"n"${']'.repeat(600)}`])(
  'text %# is no term',
  (json) => {
    expect(parseTerm(json)).toBeUndefined();
  },
);

test('SQLite rounds to the scale of the decimals, but leaves whole and floating-point numbers', () => {
  expect([price, n, ratio].map((one) => printed(['times', one, one], sqlite))).toEqual([
    'round(price * price, 4)',
    'n * n',
    'ratio * ratio',
  ]);
  expect(printed(['sum', kilns, ['true'], price], sqlite)).toBe('round((SELECT SUM(price) FROM Kiln k), 2)');
});

test('each product takes the form of a pattern that it can say', () => {
  const matches = ['matches', name, '[A-Z]', '[A-Z]'];
  const either = ['either', matches, ['fits', name, ['among', 'AZ']]];
  expect([postgresql, mysql, sqlite, sqlserver, oracle].map((dialect) => printed(either, dialect))).toEqual([
    "name ~ '^[A-Z]$'",
    "name REGEXP '(?-i)^[A-Z]\\\\z'",
    "name GLOB '[A-Z]'",
    "name COLLATE Latin1_General_100_BIN2 LIKE N'[A-Z]'",
    "REGEXP_LIKE(name, '^[A-Z]\\z', 'c')",
  ]);
  expect(() => printed(matches, sqlite)).toThrow('sqlite cannot say this pattern');
});

test.each([
  ['any', '', '*', '%'],
  ['among', '**', '[*]', '*'],
  ['among', '__', '_', '[_]'],
  ['beside', '09', '[^0-9]', '[^0-9]'],
  ['among', 'az--', '[a-z-]', '[-a-z]'],
  ['among', '^^--', '[-^]', '[-^]'],
  ['among', 'Za', '[]Z-\\_-a^]', undefined],
])('a character %s "%s" is %s for GLOB and %s for LIKE', (kind, ranges, glob, like) => {
  expect([globOf([[kind, ranges]]), likeOf([[kind, ranges]])]).toEqual([glob, like]);
});
