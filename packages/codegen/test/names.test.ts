import { NameScope, toFileName, toIdentifier, withinBytes } from '../src';

test('a name that is taken gets the lowest free number, whatever its case', () => {
  const scope = new NameScope();
  expect(['a', 'a2', 'A', 'a', 'utf8', 'utf8'].map((name) => scope.claim(name))).toEqual([
    'a',
    'a2',
    'A3',
    'a4',
    'utf8',
    'utf8_2',
  ]);
});

test('a number never displaces a name that can stay as it is', () => {
  const items = [{ name: 'due date' }, { name: 'dueDate' }];
  const names = new NameScope().claimAll(items, ({ name }) => toIdentifier(name));
  expect(items.map((item) => names.get(item))).toEqual(['dueDate2', 'dueDate']);
});

test('long names that differ only at the end stay apart, and no name leads out of its folder', () => {
  const [one, other] = ['a', 'b'].map((end) => withinBytes('x'.repeat(100) + end, 30));
  expect([one.length, one === other]).toEqual([30, false]);
  expect(toFileName('../a/b')).not.toMatch(/\/|^\.\./);
});
