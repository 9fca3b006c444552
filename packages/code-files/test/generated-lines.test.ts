import { GeneratedLines } from '../src/generated-lines';

const lines = (...texts) => `${texts.join('\n')}\n`;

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

describe('the lines that two branches generated', () => {
  const ours = {
    content: lines('class Ours', 'int a', 'int b', 'end'),
    typeName: 'Ours',
    symbols: { type: 1, a: 2, b: 3 },
  };
  const theirs = { content: lines('class Theirs', 'int c', 'end'), typeName: 'Theirs', symbols: { type: 1, c: 2 } };
  const both = { content: lines('class Ours', 'class Theirs', 'int a', 'int b', 'int c', 'end'), typeName: 'Ours' };
  const generated = new GeneratedLines(both, [ours, theirs]);

  test('explain a text without other lines that has all the common ones', () => {
    const texts = [lines('  int c', '', 'end'), lines('int c'), lines('mine', 'end')];
    expect(texts.map((text) => generated.explain(text))).toEqual([true, false, false]);
  });

  test('have in common only what every side has', () => {
    expect(generated.explain(lines('class Ours', 'end'))).toBe(true);
    expect(new GeneratedLines(ours, []).explain(lines('class Ours', 'end'))).toBe(false);
  });

  test('cover a text whose other lines are marks, or stand in another text', () => {
    const text = lines('int a', '=======', 'mine');
    expect([generated.cover(text, 'mine'), generated.cover(text, 'other')]).toEqual([true, false]);
  });

  test('tell the name and the declarations in a mix of the two', async () => {
    const mix = lines('class Theirs', 'int a', 'int b', 'int c', 'end');
    expect(await generated.baseOf(`${mix}mine\n`)).toEqual({
      base: { content: mix, typeName: 'Theirs', symbols: { type: 1, a: 2, b: 3, c: 4 } },
      doubtfulLines: [],
    });
    expect((await generated.baseOf(ours.content)).base).toEqual(ours);
  });

  test('give no line to the declarations of a branch that was not taken', async () => {
    expect((await generated.baseOf(theirs.content)).base).toEqual(theirs);
  });

  test('name the line at which a hand edit replaced lines of one branch', async () => {
    const start = ['one', 'two'];
    const sides = [{ content: lines(...start, 'a', 'b', 'end') }, { content: lines(...start, 'c', 'd', 'e', 'end') }];
    const doubtful = async (...edited) =>
      (await new GeneratedLines(sides[0], sides).baseOf(lines(...edited))).doubtfulLines;
    expect(await doubtful(...start, 'mine', 'more', 'end')).toEqual([3]);
    expect(await doubtful(...start, 'a', 'mine', 'end')).toEqual([]);
  });
});
