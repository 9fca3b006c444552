import { askerOf } from '@mdakit/storage/testing';
import { validationTarget } from '../src';
import { checkedIn } from '../src/checked-text';

const ask = askerOf({ interprets: true }, validationTarget);

test.each([
  ['class A {; x : int; }; class B', false],
  ['class A {; {inv: x > 0}; x : int; }; class B', true],
  ['class A {; x : int {min=1}; y : int; }; class B', true],
  ['class A {; x : int; /y : int {derive="x + 1"}; }; class B', true],
  ['class A; class B; A --> "* bs {inv: bs->notEmpty()}" B; A --> B', true],
  ['class A; class B; A "* as {inv: as->notEmpty()}" -- B', true],
  ['class A {; {constraint="Each one is kept for a year."}; x : int; }', false],
])('%s validates: %s', async (source, validates) => {
  expect((await ask(source, '{{#if validates}}yes{{/if}}')).A === 'yes').toBe(validates);
});

test('prose is added to the notes of its class or end, under its name', async () => {
  const source =
    'class A {; {constraint "kept"="Each one stays a year."}; {constraint="None is lost here."}; }; class B; A --> B : {constraint=\'It is the oldest one.\'}';
  expect(await ask(source, '{{notesWithConstraints}}{{#each links}}|{{notesWithConstraints}}{{/each}}')).toMatchObject({
    A: 'Constraint kept: Each one stays a year.\n\nConstraint: None is lost here.|Constraint: It is the oldest one.',
  });
});

test.each(['{"text":"x > 0"}', '{"tree":{}}', '{'])('a tag that holds %s is damaged', (notes) => {
  expect(() => checkedIn({ name: 'A', tags: [{ name: 'mda.rule', value: 'r', notes }] }, 'mda.rule')).toThrow(/"r"/);
});
