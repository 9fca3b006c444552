import { isUntouched } from '../src';
import { merge } from './merge-cases';

const base = 'CREATE TABLE a (\n  x int,\n  y int,\n  z int\n);\n';
const inText = (edits, model, rest) => merge({ syntax: 'text', base, edits, model, ...rest });

test('changes to adjacent lines are both made', async () => {
  expect((await inText([['x int', 'x bigint']], [['y int', 'y text']])).text).toContain('x bigint,\n  y text,');
});

test('both sides may append, to the file and to a list, and the same addition is made once', async () => {
  expect((await inText([[');\n', ');\n-- mine']], [[');\n', ');\n-- new\n']])).text).toBe(`${base}-- new\n-- mine`);
  expect((await inText([['z int', 'z int,\n  mine int']], [['z int', 'z int,\n  n int']])).text).toContain(
    'z int,\n  n int,\n  mine int\n)',
  );
  const addition = ['x int,', 'x int,\n  n int,'];
  const { text, next } = await inText([addition], [addition]);
  expect(text).toBe(next);
});

test('line ends, a byte-order mark and indentation stay', async () => {
  const format = (text) => `\uFEFF${text.replaceAll('\n', '\r\n').replace('  x', '\tx')}`;
  const { text, next } = await inText([], [['y int', 'y text']], { format });
  expect(text).toBe(format(next));
  expect(await isUntouched({ content: base }, Buffer.from(format(base)), 'text')).toBe(true);
  expect(await isUntouched({ content: base }, Buffer.from(`${base}--`), 'text')).toBe(false);
});

test.each([
  ['two changes to one line', [['y int', 'y text']]],
  ['an edit inside what the model deletes', [[base, '']]],
])('%s is a conflict', async (_, model) => {
  expect(await inText([['y int', 'y bigint']], model)).toMatchObject({
    outcome: 'left',
    diagnostics: [{ code: 'merge-conflict', place: { file: 'File', line: expect.any(Number) } }],
  });
});

test('a schema of ten thousand tables merges', async () => {
  const large = Array.from({ length: 10_000 }, (_, at) => base.replace(' a ', ` t${at} `)).join('\n');
  const { text } = await inText([[' t0 ', ' first ']], [[' t9999 ', ' last ']], { base: large });
  expect(text === large.replace(' t0 ', ' first ').replace(' t9999 ', ' last ')).toBe(true);
});
