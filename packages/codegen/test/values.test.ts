import { cls, enumeration } from '@mdakit/model/testing';
import * as kit from '../src';
import { planned, tags } from './tiny-language';

test.each([
  ['text', "'it''s'", "it's"],
  ['text', '"a" and "b"', '"a" and "b"'],
  ['boolean', '(Y)', 'true'],
  ['boolean', '0', 'false'],
  ['boolean', 'maybe', undefined],
  ['integer', '-007L', '-7'],
  ['integer', '+1.0', '1'],
  ['integer', 'now', undefined],
  ['decimal', '.5f', '0.5'],
  ['date', '2030-01-31', '2030-01-31'],
  ['date', '2030-02-30', undefined],
  ['date', '0030-01-01', undefined],
  ['date', 'today', kit.now],
  ['time', 'LocalTime.now()', kit.now],
  ['time', '10:30', '10:30:00'],
  ['time', '24:00', undefined],
  ['datetime', '2030-01-31', '2030-01-31T00:00:00'],
  ['datetime', '2030-01-31 10:30:15', '2030-01-31T10:30:15'],
  ['datetime', '2030-01-31 noon', undefined],
  ['instant', '2030-01-31T10:30+01:00', '2030-01-31T10:30:00+01:00'],
  ['instant', '2030-01-31T10:30', undefined],
  ['duration', 'PT5M', 'PT5M'],
  ['uri', 'no uri', undefined],
  ['uuid', '{AAAAAAAA-0000-0000-0000-000000000000}', 'aaaaaaaa-0000-0000-0000-000000000000'],
])('as %s, %s is %p', (kind, written, value) => expect(kit.readDefault(written, kind)).toBe(value));

test('a number is spelled only when it fits, and a call is no text', () => {
  const spelled = (spelling, ...all) => all.map((written) => kit.spellDefault(written, spelling, 'T', 'NOW'));
  expect(spelled(kit.integerSpelling(8, 'L'), '127', '128', '-128')).toEqual(['127L', undefined, '-128L']);
  expect(spelled(kit.fractionSpelling(10, 'f'), '9', '-9.5', '10')).toEqual(['9.0f', '-9.5f', undefined]);
  expect(spelled(['text', kit.stringLiteral], 'f()', 'a"\n\u0001')).toEqual([undefined, '"a\\"\\n\\u0001"']);
  expect(spelled(['date', (value, type) => type + value], 'now', '2030-01-31', 'f()')).toEqual([
    'NOW',
    'T2030-01-31',
    undefined,
  ]);
  expect(['a', "'", '\n', 'ab'].map(kit.characterLiteral)).toEqual(["'a'", "'\\''", "'\\n'", undefined]);
});

test('a default names a literal exactly, in any case, or qualified', () =>
  expect(['open', 'OPEN', 'State::Shut', 'x'].map((it) => kit.literalNamedBy(it, ['Open', 'open', 'shut']))).toEqual([
    1, 0, 2, -1,
  ]));

test.each([
  ['int = 3', '3'],
  ['int = null', undefined],
  ['int [*] = [1, 2]', '{1 2}'],
  ['int[][] = [[1], [2]]', '{{1} {2}}'],
  ['int [*] = empty', '{}'],
  ['State = "on hold"', 'State.held'],
  ['State = shut', 'State.shut'],
  ['text = uuid()', 'guid()'],
  ['int = uuid()', 'reported'],
  ['int [*] = [1, null]', 'reported'],
  ['Map<int, int> = [1]', 'reported'],
  ['A = shut', 'reported'],
])('a member of %s starts as %s', (declared, expected) => {
  const { model, member, warnings } = planned([
    cls('A', [`a: ${declared}`]),
    enumeration('State', ['shut', { name: 'held', tags: tags({ text: 'on hold' }) }]),
  ]);
  const notation = {
    isCollection: (type) => Boolean(type.dimensions ?? type.arguments),
    isEmptyCollection: (written) => written === 'empty',
    collection: (_, items) => `{${items.join(' ')}}`,
    literal: ({ name }, literal) => `${name}.${literal}`,
    newGuid: ({ name }) => (name === 'text' ? 'guid()' : undefined),
    plain: (written) => kit.spellDefault(written, kit.integerSpelling(32), '', ''),
  };
  const value = kit.defaultOf(model, member('A', 'a'), (written) =>
    kit.initialValueOf(model, written, model.members.typeOf(member('A', 'a')), notation),
  );
  expect(warnings.length > 0 ? 'reported' : value).toBe(expected);
  for (const warning of warnings) expect(warning).toContain(`of the type ${declared.replace(/ = .*/, '')}, and`);
});

test.each([
  [[undefined, '0x10', undefined], 'integer 0,16,17'],
  [['2147483648', '+1L'], 'long 2147483648,1'],
  [['1', '2.5'], 'decimal 1,2.5'],
  [['true', 'false'], 'boolean true,false'],
  [['"a"', undefined], 'text a,L1'],
  [['L0', 'L1'], ''],
  [
    [
      ['L0', '1'],
      ['L1', '2'],
    ],
    'text L0,L1; integer 1,2',
  ],
])('literals with the values %j have the columns %j', (given, columns) => {
  const literals = given.map((one, at) => ({
    name: `L${at}`,
    ...(Array.isArray(one) ? { values: one } : { default: one }),
  }));
  const { model, type } = planned([enumeration('E', literals)]);
  expect(
    kit
      .valueColumnsOf(model.index, type('E'))
      .map(({ kind, values }) => `${kind} ${values}`)
      .join('; '),
  ).toBe(columns);
});

test('a source text indents blocks, drops a gap at their end, and knows the lines of declarations', () => {
  const out = new kit.SourceText('  ').gap();
  out
    .block('a {', () => out.line('b', 'B').gap().lines(['c', '']).gap(), 'A')
    .gap()
    .block('[', ['d'], undefined, ']');
  expect([out.content, out.symbols]).toEqual(['a {\n  b\n\n  c\n\n}\n\n[\n  d\n]\n', { A: 1, B: 2 }]);
});

test('an appended text brings its declarations along', () => {
  const out = new kit.SourceText().line('a').gap().append(new kit.SourceText().line('b').line('c', 'C'));
  expect([out.content, out.symbols]).toEqual(['a\n\nb\nc\n', { C: 4 }]);
});

test('notes become comments that stay comments', () => {
  expect(kit.wrapped('aaa bb c dddddddd\nsix  x', 6)).toEqual(['aaa bb', 'c', 'dddddddd', 'six  x']);
  expect(kit.lineComments('// a\u2028\\u0041')).toEqual(['// a', '// \\\\u0041']);
  expect([kit.linesOf(' '), kit.listedIn('a: b c;;d')]).toEqual([[], [['a', 'b-c'], ['d']]]);
});
