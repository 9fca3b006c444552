import { mergeFile } from '@mdakit/merge';
import { cls, codesOf, enumeration, model, unitOf, valueOf } from '@mdakit/model/testing';
import { typeScriptGenerator, typeScriptTarget } from '../src';

const type = (make, name, members) => make(name, members, { language: 'TypeScript' });

async function generate(...contents) {
  const result = await typeScriptGenerator.generate(unitOf(model(...contents)));
  return { files: valueOf(result), codes: codesOf(result) };
}

/** The lines that its symbols point at. */
const declarationsIn = ({ content, symbols }) =>
  Object.values(symbols).map((line) => content.split('\n')[line - 1].trim());

test('a class has a file, with lists, optional values and a symbol for each declaration', async () => {
  const { files, codes } = await generate(
    type(cls, 'Loan', ['notes: string [*]', 'fee: number [0..1]', 'days: number = 3']),
  );
  expect([files[0].path, codes]).toEqual(['src/shop/Loan.ts', []]);
  expect(declarationsIn(files[0])).toEqual([
    'export class Loan {',
    'notes: string[] = [];',
    'fee?: number;',
    'days: number = 3;',
  ]);
});

test('a literal whose name is not legal keeps its text', async () => {
  const { files } = await generate(type(enumeration, 'State', ['on hold']));
  expect(files[0].content).toMatch(/ = ['"]on hold['"]/);
});

test('a default that is not of its type is left out, with a warning', async () => {
  const { files, codes } = await generate(type(cls, 'Loan', ['days: number = soon']));
  expect([files[0].content.includes('soon'), codes]).toEqual([false, ['default-left-out']]);
});

async function merge(before, after, edit) {
  const [[base], [next]] = [(await generate(before)).files, (await generate(after)).files];
  const edited = Buffer.from(base.content.replace(...edit));
  const { bytes, diagnostics } = await mergeFile({
    path: base.path,
    syntax: typeScriptTarget.syntaxes[0],
    base,
    next,
    edited,
  });
  return { text: Buffer.from(bytes).toString(), codes: diagnostics.map(({ code }) => code) };
}

test('a written body follows a renamed attribute', async () => {
  const loan = (name) => type(cls, 'Loan', [{ is: `${name}: number`, id: 'days' }, 'count(): number']);
  const { text, codes } = await merge(loan('days'), loan('term'), [/throw new .*;/, 'return this.days;']);
  expect([text.includes('return this.term;'), codes]).toEqual([true, []]);
});

test('a parameter property cannot be declared again', async () => {
  const { codes } = await merge(type(cls, 'Loan', []), type(cls, 'Loan', ['days: number']), [
    /\{\s*\}/,
    '{ constructor(public days: number) {} }',
  ]);
  expect(codes).toEqual(['merge-needs-edit']);
});
