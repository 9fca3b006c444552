import { GeneratedLines } from '@mdakit/code-files';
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

describe('the base of a file that two branches generated', () => {
  const [ours, theirs, both] = [
    ['a', 'ours', 'b', 'z'],
    ['a', 'theirs', 'b', 'z'],
    ['a', 'ours', 'theirs', 'b', 'z'],
  ].map((one) => ({ content: lines(...one) }));
  const baseOf = async (...edited) =>
    (await new GeneratedLines(both, [ours, theirs]).baseOf(lines(...edited))).base.content;

  test('follows how the user chose between the branches', async () => {
    expect(await baseOf('a', 'ours', 'b', 'z', 'mine')).toBe(ours.content);
    expect(await baseOf('a', 'theirs', 'ours', 'b', 'z')).toBe(lines('a', 'theirs', 'ours', 'b', 'z'));
  });

  test('keeps a line that both have, so that its deletion stays a hand edit', async () => {
    expect(await baseOf('a', 'ours', 'theirs', 'b')).toBe(both.content);
  });
});
