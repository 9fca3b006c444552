/** A template becomes JavaScript, in which its own text stays text. */
import { cls, codesOf, model } from '@mdakit/model/testing';
import fc from 'fast-check';
import { run, text } from './running';

const loan = model(cls('Loan', ['due: date', 'fine: int']));
const written = (template, input?) => text({ 'Class.hbs': template, 'Inner.hbs': '{{@x}}' }, loan, input);

const fragments = ['`', '${out}', '"', "'", '\\n', '\u2028', '*/', '//', ');', '")', '("', ' + ', 'local0', '$&', 'é'];
const texts = fc.array(fc.constantFrom(...fragments), { minLength: 1 }).map((parts) => `a${parts.join('')}z`);

test('content and strings come out as they are', () =>
  fc.assert(
    fc.property(texts, (content) => {
      const string = `"${content.replaceAll('"', '\\"')}"`;
      const all = `${content} {{{concat ${string} ${string}}}} {{#if (eq ${string} ${string})}}same{{/if}}`;
      expect(written(all)).toBe(`${content} ${content}${content} same`);
    }),
    { seed: 1, numRuns: 100 },
  ));

test.each(['out', 'scope', 'context', 'local0', 'function0', 'process', 'a b', 'x");'])(
  'the name %s is the template’s own',
  (name) => {
    expect(written(`{{#let [${name}]="value"}}{{[${name}]}}{{name}}{{/let}}`)).toBe('valueLoan');
    expect(written(`{{[${name}]}}`, { fields: [{ fields: { [name]: () => 'field' } }] })).toBe('field');
    expect(written(`{{> Inner [${name}]="no" x="yes"}}`)).toBe('yes');
  },
);

test('an argument cannot become the prototype of the others', () =>
  expect(written('{{> Inner __proto__=odd}}', { fields: [{ fields: { odd: () => ({ x: 'seen' }) } }] })).toBe(''));

test('nested uses of a helper or a block keep their own values', () => {
  expect(written('{{eq (or "" "a") (and "b" (or "" "c")) (choose (eq "x" "y") "z" "a")}}')).toBe('true');
  const pairs =
    '{{#each attributes as |a|}}{{#each ../attributes}}{{@../index}}{{@index}}{{a.name}}{{name}} {{/each}}{{/each}}';
  expect(written(pairs).trim()).toBe('00duedue 01duefine 10finedue 11finefine');
});

test('a mistake is told also in an else that never runs', () =>
  expect(codesOf(run({ 'Class.hbs': '{{#let 1 as |x|}}{{else}}{{nmae}}{{/let}}' }))).toEqual(['unknown-field']));
