/** What the merge can tell of a text without its grammar. */
import { regionsOf } from '../src/hunks';
import { maskUnparsable } from '../src/masks';
import { mergeText } from '../src/text-merge';
import { tokensOf, unitsOf } from '../src/token-groups';

const lexicon = { skipped: /\/\/.*/, literal: /"[^"]*"/ };

test.each([
  ['a; b("};") // ;\n c;', false, ['a;', 'b("};") // ;\n c;']],
  ['if (a) {} else {} b {} c', false, ['if (a) {} else {}', 'b {}', 'c']],
  ['do {} while (a); b {} while (c) {}', false, ['do {} while (a);', 'b {}', 'while (c) {}']],
  ['a {}\n@b c {} [d]', false, ['a {}', '@b c {} [d]']],
  ['a\nb', false, ['a\nb']],
  ['a\nb +\nc d\nas e', true, ['a', 'b +\nc d\nas e']],
  ['@a\nb', true, ['@a\nb']],
])('%j, where endsAtLineEnd is %s, has the units %j', (text, endsAtLineEnd, expected) => {
  const units = unitsOf(tokensOf(text, lexicon), text, { ...lexicon, endsAtLineEnd });
  expect(units.map((unit) => text.slice(unit[0].start, unit.at(-1).end))).toEqual(expected);
});

test.each(['(]', '(', ')'])('%s has no tokens', (text) => expect(tokensOf(text, lexicon)).toBeUndefined());

test.each([
  ['a; bad int b; c;', ['modifier bad']],
  ['a; b = 1 + BAD; c;', ['name 1 + BAD']],
  ['a { b; f(1, BAD); } c;', ['name 1, BAD']],
  ['A<BAD> b;', ['blank <BAD>']],
  ['a; BAD; c; d; e; BAD;', ['blank BAD;', 'blank BAD;']],
])('the smallest stretch of %j that does not parse is masked', (text, expected) => {
  const { masks } = maskUnparsable(text, lexicon, (tried) => !/bad/i.test(tried));
  expect(masks.map(({ shape, start, end }) => `${shape} ${text.slice(start, end)}`)).toEqual(expected);
});

test('changes that overlap are one region, and those that only touch are two', () => {
  const changes = (edited, next) =>
    regionsOf([...'abcd'], [...edited], [...next]).map(({ changed, base }) => `${changed} ${base}`);
  expect(changes('ad', 'abXd')).toEqual(['neither 0,1', 'both 1,3', 'neither 3,4']);
  expect(changes('acd', 'abXd')).toEqual(['neither 0,1', 'edited 1,2', 'next 2,3', 'neither 3,4']);
});

test.each([
  ['only one side has added an item', 'a,\n', 'a,\nc\n'],
  ['one side has changed the last item', 'x,\nb\n', 'a,\nc\n'],
  ['the other side has', 'a,\nb\n', 'x,\nc\n'],
])('a list is not continued when %s', (_, edited, next) => expect(mergeText('a\n', edited, next, '\n')).toBe(1));

test.each([
  ['a; very bad int b;', ['modifier bad']],
  ['bad bad int b;', ['modifier bad bad']],
  ['bad *b;', ['modifier bad']],
  ['return 1 + BAD;', ['name 1 + BAD']],
  ['f(bad int a, b);', ['modifier bad']],
  ['f(a = BAD);', ['name BAD']],
  ['a<b<BAD>> c;', ['blank <BAD>>']],
  ['a { BAD; } b { c; BAD; }', ['blank BAD;', 'blank BAD;']],
  ['f({ BAD; }, { a; BAD; });', ['blank BAD;', 'blank BAD;']],
  ['BAD { BAD; } a;', ['blank BAD { BAD; }']],
  ['a = BAD + { BAD; };', ['name BAD + { BAD; }']],
])('of %j, no more is masked than %j', (text, expected) => {
  const { masks } = maskUnparsable(text, lexicon, (tried) => !/bad/i.test(tried));
  expect(masks.map(({ shape, start, end }) => `${shape} ${text.slice(start, end)}`)).toEqual(expected);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7, 8])('statement %i of nine is masked alone, and positions hold', (at) => {
  const text = (bad) => `${'a; '.repeat(at)}${bad}${' a;'.repeat(8 - at)}`;
  expect(
    maskUnparsable(text('BAD(1) /**/;'), { ...lexicon, skipped: /\/\*\*\// }, (it) => !it.includes('BAD')).text,
  ).toBe(text('       /**/ '));
});

test('the question mark of an unknown `?.` is masked alone', () =>
  expect(maskUnparsable('a?.b = c;', lexicon, (tried) => !tried.includes('?')).text).toBe('a .b = c;'));

test('a text that no mask mends is damaged', () => expect(maskUnparsable('a;', lexicon, () => false)).toBeUndefined());

test.each([
  ['both add the same', 'a', 'a|b', 'a|b|', 'a|b'],
  ['the file was empty', '', '', 'a|', 'a|'],
  ['the edit is a blank line', 'a|b|c|', 'a||b|c|', 'a|b|d|', 'a||b|d|'],
  ['both add to a list', 'a|)|', 'a,|x|)|', 'a,|y,|z|)|', 'a,|y,|z,|x|)|'],
  ['a block has moved', 'a|b|c|d|e|', 'd|e|a|b|c|', 'a|B|c|d|e|', 'd|e|a|B|c|'],
  ['lines repeat', 'a|b|a|c|a|', 'x|b|a|c|a|', 'a|b|y|c|a|', 'x|b|y|c|a|'],
])('lines are merged when %s', (_, ...texts) => {
  const [base, edited, next, expected] = texts.map((text) => text.replaceAll('|', '\n'));
  expect(mergeText(base, edited, next, '\n')).toBe(expected);
});

test('among equal lines, an addition is taken to come last', () =>
  expect(regionsOf([...'aa'], [...'aaa'], [...'aa']).map(({ changed, edited }) => `${changed} ${edited}`)).toEqual([
    'neither 0,2',
    'edited 2,3',
  ]));
