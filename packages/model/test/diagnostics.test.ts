import {
  attempt,
  attemptAsync,
  defineMessage,
  fail,
  foldDiagnostics,
  isSilenced,
  notCarried,
  placeInText,
  unwrap,
} from '../src';
import { codesOf, valueOf } from '../src/testing';

const warning = defineMessage('warning', 'odd', (text) => text);
const error = defineMessage('error', 'bad', (text) => text, 'Mend it.');

test('a message has a remedy and a place only where they are given', () => {
  expect(warning('w')).toStrictEqual({ code: 'odd', severity: 'warning', message: 'w' });
  expect(error('e', { line: 1 })).toStrictEqual({
    code: 'bad',
    severity: 'error',
    message: 'e',
    remedy: 'Mend it.',
    place: { line: 1 },
  });
});

describe.each([
  ['attempt', async (work) => attempt(work)],
  ['attemptAsync', (work) => attemptAsync(async (report) => work(report))],
])('%s', (_name, run) => {
  const reporting = (diagnostics, end) => run((report) => (diagnostics.forEach((one) => report(one)), end()));

  test('gives the value beside the warnings, in order', async () => {
    expect(await reporting([warning('a'), warning('b')], () => 7)).toEqual({
      ok: true,
      value: 7,
      diagnostics: [warning('a'), warning('b')],
    });
  });

  test('has no value after an error, whether reported or thrown', async () => {
    const failed = { ok: false, diagnostics: [warning('a'), error('b')] };
    expect(await reporting([warning('a'), error('b')], () => 7)).toEqual(failed);
    expect(await reporting([warning('a')], () => fail(error('b')))).toEqual(failed);
  });

  test('lets a bug through', () => expect(reporting([], () => JSON.parse('{'))).rejects.toThrow('JSON'));
});

test('unwrapping passes the diagnostics of an inner result on', () => {
  const inner = (diagnostic) => attempt((report) => (report(diagnostic), 1));
  const [good, bad] = [warning('a'), error('b')].map((one) => attempt((report) => unwrap(inner(one), report) + 1));
  expect([valueOf(good), codesOf(good), bad]).toEqual([2, ['odd'], { ok: false, diagnostics: [error('b')] }]);
  expect(() => valueOf(bad)).toThrow('"bad"');
});

describe('folding', () => {
  const at = (element) => ({ element });

  test('joins equal warnings about elements, each place once', () => {
    const folded = foldDiagnostics([
      warning('x', at('A')),
      warning('y', at('A')),
      warning('x', at('B')),
      warning('x', at('B')),
    ]);
    expect(folded).toStrictEqual([{ ...warning('x', at('A')), also: [at('B')] }, warning('y', at('A'))]);
    expect(foldDiagnostics([...folded, warning('x', at('C'))])[0].also).toEqual([at('B'), at('C')]);
    expect(foldDiagnostics([warning('x', at('A')), warning('x', at('A'))])).toStrictEqual([warning('x', at('A'))]);
  });

  test.each([[error('x', at('A'))], [warning('x')], [warning('x', { element: 'A', file: 'f' })]])(
    'leaves %j alone',
    (one) => {
      expect(foldDiagnostics([one, one])).toEqual([one, one]);
    },
  );

  test('lists the targets that leave a fact out in the same way', () => {
    const omitted = (target, instead) => notCarried({ target, fact: 'map', instead }, at('A'));
    const folded = foldDiagnostics([
      omitted('SQL'),
      omitted('XSD'),
      omitted('Java', 'it is a list'),
      omitted('C#'),
      omitted('Go', 'x'),
      omitted('C', 'x'),
    ]);
    expect(folded.map(({ message }) => message)).toEqual([
      'SQL, XSD and C# do not carry a map.',
      'Java does not carry a map: it is a list.',
      'Go and C do not carry a map: x.',
    ]);
    expect(folded[0]).toMatchObject({ topic: 'map', setting: { key: 'silence', line: '- not-carried/map' } });
  });

  test('lists the targets of any warning that names them', () => {
    const clash = (target) => ({ ...warning(`Renamed in ${target}, sadly.`, at('A')), targets: [target] });
    expect(foldDiagnostics([clash('Java'), clash('C#')])).toMatchObject([
      { message: 'Renamed in Java and C#, sadly.', targets: ['Java', 'C#'] },
    ]);
  });
});

test.each([
  ['warning', ['odd'], true],
  ['warning', ['odd/map'], true],
  ['warning', ['odd/size'], false],
  ['warning', undefined, false],
  ['error', ['odd'], false],
])('whether a %s is silenced by %j', (severity, silence, expected) => {
  expect(isSilenced({ severity, code: 'odd', topic: 'map' }, silence)).toBe(expected);
});

test.each([
  ['ab\ncd\nef', 0, 1, 1, '1 | ab\n  | ^'],
  ['ab\ncd\nef', 2, 1, 3, '1 | ab\n  |   ^'],
  ['\n\n\tc\n', 3, 3, 2, '3 |  c\n  |  ^'],
  [
    `${'a'.repeat(100)}X${'b'.repeat(100)}`,
    100,
    1,
    101,
    `1 | ${'a'.repeat(70)}X${'b'.repeat(29)}\n  | ${' '.repeat(70)}^`,
  ],
])('place %# has its line, column and frame', (text, offset, line, column, excerpt) => {
  expect(placeInText(text, offset, 'f')).toEqual({ file: 'f', line, column, excerpt });
});
