import { fileOutcomes } from '../src/file-outcomes';

const write = (path, before, after) => ({ path, before: before === undefined ? before : Buffer.from(before), after });

test('outcomes are sorted, leave out our own records, and say what the merge marked', async () => {
  const writes = [
    write('d', 'x', 'y'),
    write('c', 'x', 'y'),
    write('b', 'x'),
    write('a', undefined, 'y'),
    write('.mda/x', 'x'),
  ];
  const marks = new Map(Object.entries({ e: 'kept', d: 'merged' }));
  expect(await fileOutcomes(writes, marks, false)).toEqual(
    ['created', 'removed', 'updated', 'merged', 'kept'].map((action, at) => ({ path: 'abcde'[at], action })),
  );
});

const lines = (count, word) => Array.from({ length: count }, (_, at) => `${word}${at}\n`).join('');
const diffOf = async (before, after) => (await fileOutcomes([write('f', before, after)], new Map(), true))[0].diff;

test('a diff has three lines of context', async () => {
  expect(await diffOf(lines(9, 'a'), lines(9, 'a').replace('a4', 'b'))).toBe(
    '--- a/f\n+++ b/f\n@@ -2,7 +2,7 @@\n a1\n a2\n a3\n-a4\n+b\n a5\n a6\n a7\n',
  );
});

test('a file that comes, goes or changes in very many lines is shown whole', async () => {
  expect(await diffOf(undefined, 'x\n')).toBe('--- /dev/null\n+++ b/f\n@@ -0,0 +1,1 @@\n+x\n');
  expect(await diffOf('x\ny\n')).toBe('--- a/f\n+++ /dev/null\n@@ -1,2 +0,0 @@\n-x\n-y\n');
  expect(await diffOf('same\n', `same\n${lines(2100, 'b')}`)).toContain('@@ -1,1 +1,2101 @@\n-same\n+same\n+b0\n');
});
