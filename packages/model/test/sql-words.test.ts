import { columnNamesInSql, namedBy, respelled, withNamesReplaced, wordsInSql } from '../src';

test.each([
  ['CASE WHEN a IS NULL THEN "b ""c" ELSE `end` END > [d]', ['a', 'b "c', 'end', 'd']],
  ["lower(a) = N'it''s b' -- c\n/* d */ AND t.e = @f", ['a', 'e']],
  ["CAST(a AS date) > DATE '2030-01-01' + INTERVAL 1 DAY AND b::text COLLATE nocase", ['a', 'b']],
  ['EXTRACT(year FROM day) = tags[size] AND doc IS NOT JSON', ['day', 'tags', 'size', 'doc']],
])('the columns in %s', (condition, names) => {
  expect(columnNamesInSql(condition).map(({ text }) => text)).toEqual(names);
});

test('each word has its kind, its text without quotes, and its place', () => {
  expect(
    wordsInSql("AND t.End /* x */ [a]>'b'").map(({ kind, text, quote, start, end }) => [kind, text, quote, start, end]),
  ).toEqual([
    ['keyword', 'and', '', 0, 3],
    ['name', 't', '', 4, 5],
    ['sign', '.', '', 5, 6],
    ['name', 'End', '', 6, 9],
    ['name', 'a', '[', 18, 21],
    ['sign', '>', '', 21, 22],
    ['constant', "'b'", '', 22, 25],
  ]);
});

test.each([
  ['json IS "json" OR a IS json OR b IS c OR NOT unknown', ['json', 'json', 'a', 'b', 'c', 'unknown']],
  ['datediff(day, a, year) + lower(day) + extract(b) + "c" 1', ['a', 'year', 'day', 'b', 'c']],
  ['a "as" OR "not" OR x IS "not" json', ['a', 'not', 'x', 'not']],
])('in %s a word is a column by where it stands', (condition, names) => {
  expect(columnNamesInSql(condition).map(({ text }) => text)).toEqual(names);
});

test.each([
  ['a', 'b_1', 'b_1'],
  ['a', 'b c', undefined],
  ['a', 'Order', undefined],
  ['"a"', 'b"c', '"b""c"'],
  ['[a]', 'b]c', '[b]]c]'],
])('%s is respelled for the name %s as %s', (sql, name, expected) =>
  expect(respelled(wordsInSql(sql)[0], name)).toBe(expected),
);

test('names are replaced where they stand, and found by their exact case first', () => {
  const columns = [
    { name: 'Ab', now: 'first' },
    { name: 'ab', now: 'second' },
  ];
  const sql = "ab > AB AND c = 'ab'";
  expect(withNamesReplaced(sql, columnNamesInSql(sql), (word) => namedBy(word, columns)?.now)).toBe(
    "second > first AND c = 'ab'",
  );
});
