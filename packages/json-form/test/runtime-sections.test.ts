import { featuresOf, runtimeFor } from '../src';

const runtime = ['a', '//#if map json', 'b', '//#if choice', 'c', '//#end', 'd', '//#end', 'e'].join('\r\n');

test.each([
  [[], 'a e'],
  [['choice'], 'a e'],
  [['json'], 'a b d e'],
  [['map', 'choice'], 'a b c d e'],
])('a model with %j gets %s', (features, lines) => {
  expect(runtimeFor(runtime, features)).toBe(lines.replaceAll(' ', '\n'));
});

test('the features of a model are those of its types and members, at any depth', () => {
  const shape = {
    kind: 'map',
    key: { kind: 'literal' },
    value: { kind: 'list', item: { kind: 'value', name: 'json' } },
  };
  const entries = [
    { isChoice: true, members: [] },
    { isChoice: false, members: [{ shape, flags: ['refused'] }] },
  ];
  expect(featuresOf(entries)).toEqual(['choice', 'map', 'literal', 'json', 'refused']);
});
