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
