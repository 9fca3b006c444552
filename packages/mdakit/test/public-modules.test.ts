import { builtInTargets } from '@mdakit/pipeline';
import { mergeFile } from '../src/codegen';
import { expand } from '../src/template-engine';
import { cls, codesOf, model, transformerWith, valueOf } from '../src/testing';

test("the bare stage knows the built-in targets' fields, beside those that it is given", () => {
  const text = '{{#each packages.[0].elements}}{{holdsData}} {{shout}}{{/each}}';
  const set = { namespace: 'Test', templates: [{ name: 'File', language: 'hbs', file: 'File.hbs', text }] };
  const fields = [{ on: ['element'], fields: { shout: ({ element }) => element.name.toUpperCase() } }];
  expect(valueOf(expand({ model: model(cls('Loan')), set, fields })).text).toBe('true LOAN');
});

describe('mergeFile', () => {
  const text = (first, last) => `class A {\n  int ${first};\n\n  int b;\n\n  int ${last};\n}\n`;
  const input = {
    path: 'A',
    base: { content: text('a', 'c') },
    next: { content: text('x', 'c') },
    edited: Buffer.from(text('a', 'mine')),
  };
  const java = builtInTargets.flatMap(({ syntaxes = [] }) => syntaxes).find(({ name }) => name === 'java');

  test.each([
    ['text', []],
    ['java', []],
    [java, []],
    ['cobol', ['merge-unknown-syntax']],
  ])('takes syntax number %#', async (syntax, codes) => {
    const merged = await mergeFile({ ...input, syntax });
    expect([Buffer.from(merged.bytes).toString(), codesOf(merged)]).toEqual([text('x', 'mine'), codes]);
  });

  test.each([
    ['java', 'merged'],
    [java, 'merged'],
    ['text', 'left'],
  ])('merges within a line only by a syntax tree: %#', async (syntax, outcome) => {
    const edited = Buffer.from(text('a', 'c').replace('int a', 'final int a'));
    expect((await mergeFile({ ...input, syntax, edited })).outcome).toBe(outcome);
  });
});

test("an extension's test gets the built-in targets, and its own over them", async () => {
  const macros = { SHOUT: { run: ([text]) => text.toUpperCase() } };
  const templates = [{ name: 'Class__Mapping', language: 'hbs', file: 'own.hbs', text: 'notes="{{SHOUT name}}"' }];
  const transform = transformerWith({ macros, transformations: [{ name: 'java', templates }] });
  expect((await transform(model(cls('Loan', ['renew()'])), 'java')).file('Loan.java')).toContain('/** LOAN */');
});
