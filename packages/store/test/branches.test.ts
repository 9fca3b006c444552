import { sidesOf } from '../src/branches/conflict-marks';
import { mergeVersions } from '../src/branches/merge-versions';

const lines = (...texts) => `${texts.join('\n')}\n`;

describe('conflict marks', () => {
  test('give both sides, with what merged cleanly, and the ancestor where git was asked to show it', () => {
    const text = lines('a', '<<<<<<< HEAD', 'b', '||||||| base', 'c', '=======', 'd', '>>>>>>> other', 'e');
    expect(sidesOf(text)).toEqual({ ours: 'a\nb\ne\n', ancestor: 'a\nc\ne\n', theirs: 'a\nd\ne\n', line: 2 });
    expect(sidesOf(text.replace(/\|.*\nc\n/, '').replaceAll('\n', '\r\n'))).toMatchObject({
      ours: 'a\r\nb\r\ne\r\n',
      ancestor: undefined,
    });
  });

  test.each([lines('Title', '======='), lines('<<<<<<< HEAD', 'a'), lines('x <<<<<<< y', '=======', '>>>>>>> z')])(
    'are not seen in %j',
    (text) => expect(sidesOf(text)).toBeUndefined(),
  );
});

describe('two versions of stored data', () => {
  const named = (...names) => ({
    attributes: names.map((name, at) => name && { guid: `g${at}`, name }).filter(Boolean),
  });

  test('merge item by item, removals included', () => {
    const versions = {
      ancestor: named('a', 'b', 'c'),
      ours: named('A', 'b', '', 'd'),
      theirs: named('a', 'B', 'c', '', 'e'),
    };
    const names = mergeVersions(versions).attributes.map(({ name }) => name);
    expect(names.toSorted()).toEqual(['A', 'B', 'd', 'e']);
  });

  test('leave to the policy only what both changed', () => {
    const decide = jest.fn(({ theirs }) => theirs);
    const merged = mergeVersions(
      { ancestor: named('a', 'b'), ours: named('x', 'B'), theirs: named('y', 'b') },
      { decide },
    );
    expect(merged).toEqual(named('y', 'B'));
    expect(decide.mock.calls).toMatchObject([[{ path: ['attributes', 'x', 'name'], ours: 'x', theirs: 'y' }]]);
  });
});
