import { looseName, Pairing } from '../src/adoption/pairing';

const shown = ({ pairs }) => [...pairs].map((pair) => pair.join('=')).join(' ');
const initial = (name) => name[0].replace('_', '');

test('names are alike in any spelling', () => {
  expect(['Ordér line', 'ORDER_LINE', 'OrderLine'].map(looseName)).toEqual(Array(3).fill('orderline'));
});

test('a key pairs two only where no third has it, and an empty key pairs none', () => {
  const pairing = new Pairing(['a1', 'b1', 'b2', 'c1', 'd1', '_1'], ['a3', 'b3', 'c3', 'c4', '_3']).byBoth(initial);
  expect([shown(pairing), pairing.unpaired]).toEqual([
    'a1=a3',
    { ours: ['b1', 'b2', 'c1', 'd1', '_1'], theirs: ['b3', 'c3', 'c4', '_3'] },
  ]);
});

test('a rule pairs two only where they fit nothing else', () => {
  const pairing = new Pairing(['a1', 'b1', 'b2', 'c1'], ['a3', 'b3', 'c3', 'c4']);
  expect(shown(pairing.where((ours, theirs) => ours[0] === theirs[0]))).toBe('a1=a3');
});

test('what is paired, unknown or missing is not paired again', () => {
  const pairing = new Pairing(['a', 'b'], ['x', 'y']);
  for (const [ours, theirs] of ['ax', 'ay', 'bx', 'cy', 'bz', 'b', [undefined, 'y']]) pairing.add(ours, theirs);
  expect(shown(pairing)).toBe('a=x');
});
