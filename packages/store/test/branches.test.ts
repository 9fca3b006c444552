import { ScratchProject } from '@mdakit/project/testing';
import { sidesOf } from '../src/branches/conflict-marks';
import { mergeVersions } from '../src/branches/merge-versions';
import { closestTo, versionsOf } from '../src/branches/versions';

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

test('a list that both sides have emptied between them is left out', () => {
  const [a, b] = [{ guid: 'a' }, { guid: 'b' }];
  expect(mergeVersions({ ancestor: { items: [a, b] }, ours: { items: [a] }, theirs: { items: [b] } })).toStrictEqual(
    {},
  );
});

test('without an ancestor ours stands, and items without a GUID are known by their names', () => {
  const ours = { notes: 'ours', tags: [{ name: 'a', value: '1' }] };
  const theirs = { notes: 'theirs', alias: 'x', tags: [{ name: 'a', value: '2' }, { name: 'b' }] };
  expect(mergeVersions({ ours, theirs })).toEqual({
    notes: 'ours',
    alias: 'x',
    tags: [{ name: 'a', value: '1' }, { name: 'b' }],
  });
});

describe('the versions of a stored part', () => {
  const part = (name, ...attributes) => ({
    guid: 'g',
    name,
    attributes: attributes.map((guid) => ({ guid, name: guid })),
  });
  const read = async (...texts) => {
    const project = new ScratchProject();
    texts.forEach((text, at) => project.write(`${at}`, text));
    return (await project.session((files) => versionsOf(files, Object.keys(texts)))).value;
  };
  const [a, b, c] = ['a', 'b', 'c'].map((name) => JSON.stringify(part(name)));

  test('come from its conflict marks, or from its two files, where git does not know them', async () => {
    const marked = lines('<<<<<<< x', a, '||||||| y', c, '=======', b, '>>>>>>> z');
    expect(await read(marked)).toMatchObject({ ours: { name: 'a' }, theirs: { name: 'b' }, ancestor: { name: 'c' } });
    expect(await read(c, marked)).toMatchObject({ ours: { name: 'c' }, theirs: { name: 'b' }, ancestor: undefined });
    expect(await read(a)).toBeUndefined();
  });

  test('give the baseline that is closest to the stored part', () => {
    const versions = {
      ours: { format: 2, ...part('ours', 'x', 'y') },
      theirs: { format: 2, ...part('theirs', 'x', 'z') },
    };
    expect(closestTo(part('theirs', 'x', 'z'), versions, 'f')).toEqual(part('theirs', 'x', 'z'));
    expect(closestTo(part('mine', 'x'), versions, 'f')).toEqual(part('ours', 'x'));
    expect(closestTo(undefined, versions, 'f').attributes).toHaveLength(3);
  });
});
