import { printTerm, sqlite as dialect, Unprintable } from '@mdakit/sql';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { matching } from '../src/rules/patterns';

const atoms = ['a', '-', '\\*', '[ab]', '[^a]', '[\\]^-]', '.', '(a|b-)'];
const parts = atoms.flatMap((atom) => ['', '?', '+', '{1,3}'].map((count) => atom + count));
const patterns = parts.flatMap((first, at) =>
  parts
    .map((second, other) => first + ['', '-', 'b*'][(at + other) % 3] + second)
    .filter((_, other) => (at + other) % 2),
);
const longer = (texts) => ['', ...texts.flatMap((text) => [...'ab-*]'].map((character) => text + character))];
const texts = longer(longer(longer(longer(['']))));

function conditionFor(pattern) {
  try {
    return printTerm(matching(['column', 't'], pattern), dialect, { column: () => ({ sql: 't', type: 'TEXT' }) });
  } catch (error) {
    if (!(error instanceof Unprintable)) throw error;
  }
}

test('where GLOB stands in for a pattern, it takes exactly the same texts', () => {
  const { run, rows } = sqlite();
  run(`CREATE TABLE texts (t TEXT); INSERT INTO texts VALUES ${texts.map((text) => `('${text}')`)}`);
  const said = patterns.filter(conditionFor);
  const differs = (pattern) =>
    rows(`SELECT t FROM texts WHERE ${conditionFor(pattern)}`)
      .map(({ t }) => t)
      .join() !== texts.filter((text) => new RegExp(`^(?:${pattern})$`).test(text)).join();
  expect(said.filter(differs)).toEqual([]);
  expect(said.length).toBeGreaterThan(patterns.length / 2);
});
