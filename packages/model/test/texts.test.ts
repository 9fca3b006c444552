import {
  hasStereotype,
  isDefaultValue,
  numbered,
  Numbering,
  parseGuid,
  parseListValue,
  qualifiersOf,
  seniorityOf,
  seniorsAmong,
  sparse,
  splitList,
  tagValue,
  foldName,
} from '../src';
import { cls, guidOf, modelOf, pkg, unitOf } from '../src/testing';

test.each([
  ['a, (b, c), [d, {e, f}], Map<g, h>,, i', ['a', '(b, c)', '[d, {e, f}]', 'Map<g, h>', 'i']],
  [`"a, \\"b", 'c, d', it's, e`, ['"a, \\"b"', "'c, d'", "it's", 'e']],
  ['a < b, c -> d, f(x >= 1, y), g), h', ['a < b', 'c -> d', 'f(x >= 1, y)', 'g)', 'h']],
])('the list %s is split outside quotes and brackets', (text, parts) => expect(splitList(text)).toEqual(parts));

test.each([
  [' ["a", "b"] ', ['"a"', '"b"']],
  ['Set{1, 2}', ['1', '2']],
  ['List.of(1)', ['1']],
  ['[]', []],
  ['f(1)', undefined],
])('the default %s has the items %j', (text, items) => expect(parseListValue(text)).toEqual(items));

test('qualifiers have names, and perhaps types', () => {
  expect(qualifiersOf({ qualifier: 'floor : int; a::b, key: std::string' })).toStrictEqual([
    { name: 'floor', type: 'int' },
    { name: 'a::b' },
    { name: 'key', type: 'std::string' },
  ]);
  expect(qualifiersOf({})).toEqual([]);
});

test.each([
  ['size', '2'],
  ['Size', '1'],
  ['SIZE', '1'],
  ['long', 'text'],
  ['empty', ''],
  ['absent', undefined],
])('the tag %s has the value %j', (name, value) => {
  const tags = [
    { name: 'Size', value: '1' },
    { name: 'size', value: '2' },
    { name: 'long', value: '<memo>', notes: 'text' },
    { name: 'empty', value: '<memo>' },
  ];
  expect([tagValue({ tags }, name), tagValue({}, name)]).toEqual([value, undefined]);
});

test('any of several stereotypes counts', () => {
  expect([{ stereotypes: ['a', 'b'] }, {}].map((item) => hasStereotype(item, 'B'))).toEqual([true, false]);
  expect(foldName('Code_List -2')).toBe('codelist2');
});

test('a GUID may stand in braces and spaces', () => {
  expect(parseGuid(` ${guidOf('A').toLowerCase()} `)).toBe(guidOf('A'));
});

test('a sparse part keeps all but its defaults', () => {
  const kept = {
    name: '',
    value: '',
    static: true,
    scope: 'Private',
    kind: 'out',
    lowerBound: '0',
    tags: [1],
    count: 0,
  };
  expect(
    sparse({
      ...kept,
      notes: '',
      abstract: false,
      alias: undefined,
      upperBound: '1',
      access: 'Public',
      stereotypes: [],
    }),
  ).toStrictEqual(kept);
  expect(['Public', 'instance', 'classifier'].map((scope) => isDefaultValue('scope', scope))).toEqual([
    true,
    true,
    false,
  ]);
});

test('a name that is taken gets the lowest free number', () => {
  const [numbering, taken] = [new Numbering(), new Set(['line3'])];
  for (const wanted of ['line', 'line', 'line', 'utf8', 'utf8'])
    taken.add(numbering.firstFree(wanted, (name) => taken.has(name)));
  expect([...taken, numbered('a', 7)]).toEqual(['line3', 'line', 'line2', 'line4', 'utf8', 'utf8_2', 'a7']);
});

test('those that had a name claim it in the order of their numbers', () => {
  const former = [['line_3'], ['lines'], ['other', 'LINE'], [], ['Line2', 'line9'], ['baseline']];
  expect([0, 2, 4].map((at) => seniorityOf(former[at], 'Line'))).toEqual([3, 1, 2]);
  expect(seniorsAmong(former, (names) => seniorityOf(names, 'Line'))).toEqual([former[2], former[4], former[0]]);
});

test('a sketched model has the members and classifiers that its text says', () => {
  const members = ['next: A [0..1] = x', { is: 'renew(days: int, by: In): A [*]', id: 'r' }];
  const source = modelOf(pkg('p', [cls('A', members, { elements: [cls('In')] })]));
  const { elements } = unitOf(source);
  expect(elements).toMatchObject([
    {
      attributes: [{ guid: guidOf('A.next'), name: 'next', classifier: guidOf('A'), lowerBound: '0', default: 'x' }],
      operations: [
        {
          guid: guidOf('A.r'),
          name: 'renew',
          upperBound: '*',
          parameters: [{ name: 'days' }, { classifier: guidOf('In') }],
        },
      ],
    },
  ]);
});
