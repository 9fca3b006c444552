import { join } from 'node:path';
import { ormTarget } from '@mdakit/gen-orm';
import { jsonFormTarget } from '@mdakit/json-form';
import { mergeFile } from '@mdakit/merge';
import { model, unitOf, valueOf } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { expectedText, printed, transformerOf } from '@mdakit/testing';
import { javaGenerator, javaTarget } from '../src';

export const tags = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
export const marks = (...keywords) => keywords.map((name) => ({ name, value: 'true' }));
export const traits = (...names) => names.map((value) => ({ name: 'trait', value }));

export const transformer = transformerOf(storageTarget, ormTarget, jsonFormTarget, javaTarget);

/** Through the templates. */
export const transformed = (contents, options) => transformer(model(...contents), 'java', { options });

/** Of classes that are modelled in the language already. */
export async function generated(contents, unit) {
  const source = model(...contents.map((one) => (one.source ? one : { ...one, language: 'Java' })));
  const result = await javaGenerator.generate({ ...unitOf(source), ...unit });
  const files = Object.fromEntries(valueOf(result).map(({ path, content }) => [path, content]));
  return { files, diagnostics: result.diagnostics, generated: valueOf(result) };
}

/** The warnings and the chosen files are as in fixtures/NAME.txt, and hold each of the facts. */
export function expectOutput(name, { files, diagnostics }, facts, chosen = /(?<!JsonForm)\.java$/) {
  const text = printed({
    diagnostics,
    files: Object.fromEntries(Object.entries(files).filter(([path]) => chosen.test(path))),
  });
  for (const fact of facts) expect(text).toContain(fact);
  expect(text).toBe(expectedText(join(__dirname, 'fixtures', `${name}.txt`), text));
}

export const syntax = javaTarget.syntaxes[0];

/** `«a|b»` is `a` before the model changes and `b` after it. Lines with `+` were written by hand, and with `-` deleted. */
export async function merged(text, request) {
  const [before, after] = ['$1', '$2'].map((side) => text.replace(/«([^«]*?)\|([^«]*?)»/g, side));
  const revision = (marked) => {
    const lines = marked
      .replace(/^\+.*\n/gm, '')
      .replace(/^-/gm, '')
      .split('\n');
    const symbols = Object.fromEntries(
      lines.flatMap((line, at) => (line.includes('§') ? [[line.split('§')[1], at + 1]] : [])),
    );
    return { content: lines.join('\n').replace(/ §\w+/g, ''), symbols };
  };
  const written = (marked) => marked.replace(/^-.*\n/gm, '').replace(/^\+| §\w+/gm, '');
  const versions = { base: revision(before), next: revision(after), edited: Buffer.from(written(before)) };
  const { bytes, diagnostics } = await mergeFile({ path: 'File', syntax, ...versions, ...request });
  return {
    text: bytes && String(Buffer.from(bytes)),
    expected: written(after),
    said: diagnostics.map(({ message }) => message),
  };
}

export async function expectMerged(marked, request) {
  const { text, expected, said } = await merged(marked, request);
  expect([text, said]).toEqual([expected, []]);
}
