import { columnNamesInSql } from '../src';

test.each([
  ['CASE WHEN a IS NULL THEN "b ""c" ELSE `end` END > [d]', ['a', 'b "c', 'end', 'd']],
  ["lower(a) = N'it''s b' -- c\n/* d */ AND t.e = @f", ['a', 'e']],
  ["CAST(a AS date) > DATE '2030-01-01' + INTERVAL 1 DAY AND b::text COLLATE nocase", ['a', 'b']],
  ['EXTRACT(year FROM day) = tags[size] AND doc IS NOT JSON', ['day', 'tags', 'size', 'doc']],
])('the columns in %s', (condition, names) => {
  expect(columnNamesInSql(condition).map(({ text }) => text)).toEqual(names);
});
