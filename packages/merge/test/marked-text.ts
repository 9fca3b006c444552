/**
 * A file's four versions in one text. `«a|b»` is `a` before the model changes and `b` after it. A line that starts with
 * `+` was written by hand, and one with `-` was deleted by hand. `§id` ends the line that declares a model id.
 */
import { mergeFile } from '../src';

/** A line that ends in `§id` declares that model id. */
export function revision(text) {
  const symbols = {};
  const lines = text.split('\n').map((line, at) => line.replace(/ §(\w+)$/, (_, id) => ((symbols[id] = at + 1), '')));
  return { content: lines.join('\n'), symbols };
}

export const before = (text) => text.replace(/«([^«]*?)\|[^«]*?»/g, '$1');
export const after = (text) => text.replace(/«[^«]*?\|([^«]*?)»/g, '$1');
export const generated = (text) => revision(text.replace(/^\+.*\n/gm, '').replace(/^-/gm, ''));
export const written = (text) => revision(text.replace(/^-.*\n/gm, '').replace(/^\+/gm, '')).content;

/** For the tests of a target's syntax. */
export function mergingWith(syntax) {
  async function merged(text, request) {
    const [base, next] = [before, after].map((side) => generated(side(text)));
    const edited = Buffer.from(written(before(text)));
    const { bytes, diagnostics } = await mergeFile({ path: 'File', syntax, base, next, edited, ...request });
    return {
      text: bytes && String(Buffer.from(bytes)),
      expected: written(after(text)),
      said: diagnostics.map(({ message }) => message),
    };
  }

  async function expectMerged(marked, request) {
    const { text, expected, said } = await merged(marked, request);
    expect([text, said]).toEqual([expected, []]);
  }
  return { merged, expectMerged };
}
