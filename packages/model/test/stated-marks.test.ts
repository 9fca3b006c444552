import { housekeepingOf, isIdentifyingEnd, isMarkedAuto, suitsHousekeeping, tagValues } from '../src';

const tagged = (name, value = 'true') => ({ guid: 'g', name: 'a', tags: [{ name, value }] });

test.each([
  ['version', tagged('Row_Version')],
  ['created', tagged('created-at', 'Yes')],
  ['updated', { guid: 'g', name: 'a', stereotypes: ['LastModified'] }],
  [undefined, tagged('version', '1.2')],
  [undefined, tagged('created', 'false')],
])('housekeeping is %s for %j', (kind, attribute) => {
  expect(housekeepingOf(attribute)).toBe(kind);
});

test('a version is a whole number, and the others are times', () => {
  const suited = (kind) => ['long', 'instant', 'string', undefined].filter((type) => suitsHousekeeping(kind, type));
  expect(['version', 'created', 'updated'].map(suited)).toEqual([['long'], ['instant'], ['instant']]);
});

test('keys and automatic numbers have their usual spellings', () => {
  const marks = ['id', 'primaryKey', 'auto', 'AUTO_INCREMENT'].map((name) => ({ ...tagged(name), element: 'e' }));
  expect(marks.map(isIdentifyingEnd)).toEqual([true, true, false, false]);
  expect(marks.map(isMarkedAuto)).toEqual([false, false, true, true]);
});

test('a tag can be repeated, and a long value is in its notes', () => {
  const tags = [
    { name: 'Index', value: ' a ' },
    { name: 'other', value: 'b' },
    { name: 'index', value: '<memo>', notes: 'c, d' },
  ];
  expect(tagValues({ tags }, ['index'])).toEqual(['a', 'c, d']);
});
