import { longestRising, mapOrKeep, mostCommon, unlessThrown } from '../src';

test('the most common value is never the missing one, and the first wins a tie', () => {
  const lists = [['a', undefined, undefined, undefined, 'b', 'b'], ['a', 'b'], []];
  expect(lists.map(mostCommon)).toEqual(['b', 'a', undefined]);
});

test('a mapped list is the same one unless an item changes', () => {
  const list = [1, 2];
  expect(mapOrKeep(list, Math.abs)).toBe(list);
  expect(mapOrKeep([1, -2], Math.abs)).toEqual(list);
});

test('the longest rising subsequence skips gaps and repeats', () => {
  expect(longestRising([9, 1, undefined, 2, 2, 7, 3, 4])).toEqual([1, 4, 6, 7]);
});

test('work that throws gives nothing', () => {
  expect(['1', '{'].map((text) => unlessThrown(() => JSON.parse(text)))).toEqual([1, undefined]);
});
