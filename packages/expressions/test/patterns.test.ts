import fc from 'fast-check';
import { looksAhead, parsePattern, patternText } from '../src';

test.each([
  ['^[A-Z]+$', '[A-Z]+'],
  ['^a|b$', '(?:a|b)'],
  [String.raw`\d{2,3}?\.\W`, String.raw`[0-9]{2,3}\.[^0-9A-Z_a-z]`],
  ['(ab)*(?<n>c){2}.{1,}', String.raw`(?:ab)*c{2}[^\n\r]+`],
  [String.raw`[\s\-\]&^]\$\_`, String.raw`[\t-\r \-\]\u0026\^][$]_`],
  [String.raw`(?=.*\d)(?!a)x?`, String.raw`(?=[^\n\r]*[0-9])(?!a)x?`],
])('%s is printed as %s', (written, printed) => {
  expect(patternText(parsePattern(written), 'common')).toBe(printed);
});

test('the plain syntax has no marks in its groups, and that of .NET keeps a character whole', () => {
  expect(patternText(parsePattern('(a|b)[&]'), 'plain')).toBe('(a|b)&');
  expect(new RegExp(`^${patternText(parsePattern('[^a]'), 'dotnet')}$`).test('😀')).toBe(true);
  expect(['(a(?=b))+', 'a|b'].map((one) => looksAhead(parsePattern(one)))).toEqual([true, false]);
});

test.each([
  String.raw`\p{L}`,
  String.raw`(a)\1`,
  String.raw`a\b`,
  'a^b',
  '(?<=a)b',
  '[[:alpha:]]',
  String.raw`[\D]`,
  'a{256}',
  '(?i)a',
  '😀',
  '[]',
])('%s is refused, since engines differ on it', (written) =>
  expect(() => parsePattern(written, 5)).toThrow(expect.objectContaining({ kind: 'unsupported', at: 5 })),
);

test('the printed pattern matches what the written one does', () => {
  const atom = fc.constantFrom('a', 'b', '.', '\\d', '\\W', '[a-b1]', '[^a]', '\\.', '-');
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      atom,
      fc.tuple(tie('pattern'), fc.constantFrom('', '|'), tie('pattern')).map((parts) => parts.join('')),
      fc
        .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}'))
        .map(([part, times]) => `(${part})${times}`),
    ),
  }));
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '1', '.', '-'), maxLength: 4 });
  fc.assert(
    fc.property(pattern, text, (written, value) => {
      const printed = patternText(parsePattern(written), 'common');
      expect(new RegExp(`^${printed}$`, 'u').test(value)).toBe(new RegExp(`^(?:${written})$`).test(value));
    }),
    { seed: 1, numRuns: 1500 },
  );
});
