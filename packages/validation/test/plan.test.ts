import { objectGenerator, toIdentifier } from '@mdakit/codegen';
import { ormTarget } from '@mdakit/gen-orm';
import { jsonFormTarget } from '@mdakit/json-form';
import { indexOf } from '@mdakit/model';
import { association, cls, enumeration, model } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { Refusal, rulesNamespaceOf, ValidationPlan, validationTarget } from '../src';

const language = {
  name: 'TypeScript',
  naming: { legal: (text) => toIdentifier(text).replace(/^new$/, 'new_') },
  defaultNamespace: 'main',
  objectType: { name: 'any' },
  basicType: (name) => ({ name }),
  platformType: () => undefined,
  asTypeArgument: (type) => type,
  withMultiplicity: (single) => single,
};

const spelling = {
  patterns: 'common',
  absent: 'none',
  call: (name, ...given) => `${name}(${given.join(', ')})`,
  lambda: (variable, body) => (variable ? `${variable}: ${body}` : body),
  number: (text) => `#${text}`,
  literal: ({ name: enumeration }, name) => `${enumeration}.${name}`,
  kind: ({ name }) => name,
  read({ name }, element, of) {
    if (name === 'secret') throw new Refusal('it is secret');
    return of ? `${of}.${element.name}:${name}` : name;
  },
};

/** Prints what the plan decides, a line for each thing. */
const generator = objectGenerator({
  name: 'plan',
  language,
  merge: 'text',
  usualPathOf: ({ name }) => name,
  printerFor(objects, unit) {
    const plan = new ValidationPlan(objects, unit.root, ({ name }) => (name === 'Taken' ? 'it is taken' : undefined));
    const linesOf = (type) => [
      ...(plan.hasMethod(type)
        ? [plan.inheritsMethod(type) ? 'inherits' : `in ${rulesNamespaceOf(objects, 'checks')}`]
        : []),
      ...(plan.hasMethod(type)
        ? plan.checksOf(type, spelling).map(({ method, given }) => `${method} ${given.join(' ')}`)
        : []),
      ...objects.names.membersOf(type).flatMap((member) => plan.derivationOf(member, spelling) ?? []),
      ...(plan.testedClasses.has(type) ? ['tested'] : []),
    ];
    return { print: (type) => ({ content: linesOf(type).join('\n') }) };
  },
});

const transformer = transformerOf(storageTarget, ormTarget, jsonFormTarget, validationTarget, {
  generators: [generator],
});

async function planned(body, options = {}) {
  const { generated, diagnostics, results } = await transformer(
    `@startuml\npackage p {\n${body.replaceAll('; ', '\n')}\n}\n@enduml`,
    'typescript',
    { options },
  );
  const lines = Object.fromEntries(
    generated.map(({ path, content }) => [path.split('/').at(-1), content ? content.split('\n') : []]),
  );
  return { lines, results, said: diagnostics.map(({ message }) => message.replace(/^The rule | in TypeScript/g, '')) };
}

const always = { validation: 'always' };

test('lengths, digits and numbers of values are rules', async () => {
  const { lines } = await planned(
    'class A {; s : string(8); t : string(2) [2..3]; d : decimal(5,2); at : datetime(3); n : int [*]; {static} z : string(1); }',
    always,
  );
  expect(lines.A).toEqual([
    'in p.checks',
    'rule "s.length" "s" "s.size() <= 8" atMost(length(s), 8)',
    'rule "t.minItems" "t" "t->size() >= 2" atLeast(size(t), #2)',
    'rule "t.maxItems" "t" "t->size() <= 3" atMost(size(t), #3)',
    'rule "t.length" "t" "t.size() <= 2" forAll(t, value: atMost(length(value), 2))',
    'rule "d.digits" "d" "d has at most 5 digits, 2 of them after the point" fits(d, 5, 2)',
  ]);
});

test('nothing is checked in a model without rules, nor how many values an alternative has', async () => {
  expect((await planned('class A {; s : string(8); }')).lines.A).toEqual([]);
  expect((await planned('class A <<union>> {; s : int [1..*]; t : int; }', always)).lines.A).toEqual([]);
});

test('one rule or derivation anywhere has every class check itself, its parts and its values', async () => {
  const { lines } = await planned(
    'class A {; v : V; e : E; }; class B {; /n : int {derive="1"}; }; class C; class D extends A {; s : string(1); }; class V <<value>> {; n : int; }; enum E {; X; }; A *-- "* bs" B; A --> C',
  );
  expect(lines).toMatchObject({ A: ['in p.checks', 'parts "v" v', 'parts "bs" bs'], B: ['#1'], C: [], E: [], V: [] });
  expect(lines.D[0]).toBe('inherits');
});

test.each([
  ['if n > -1.5 then s = null else s = "a" endif', 'choose(greater(n, #-1.5), isAbsent(s), equal(s, "a"))'],
  ['(if true then n else null endif) = n', 'equal(choose(true, n, none), n)'],
  ["s.matches('\\d')", 'matches(s, "[0-9]")'],
  [
    "at.year = on.day and at < now() and on > '2020-01-01'",
    'and(and(equal(year(dateOf(at)), day(on)), less(at, localNow())), greater(on, date("2020-01-01")))',
  ],
  ['seen < now()', 'less(seen, now())'],
  ['e = Y', 'equal(e, E.Y)'],
  [
    'bs->exists(New | New.oclAsType(C).m = 1 and New.a = self)',
    'exists(bs, new_: and(equal(cast(new_, C).C:m, #1), equal(new_.B:a, this)))',
  ],
])('%s is printed as calls', async (text, code) => {
  const { lines } = await planned(
    `class A {; {inv r: ${text}}; n : int; s : string; on : date; at : datetime; seen : instant; e : E; }; enum E {; X; Y; }; class B; class C extends B {; m : int; }; A "1" -- "* bs" B`,
  );
  expect(lines.A[1]).toBe(`rule "r" "" ${JSON.stringify(text)} ${code}`);
  expect(lines.C).toEqual(code.includes('cast') ? ['tested'] : []);
});

test.each([
  ['A.allInstances()->notEmpty()', 'an object does not know all others of a class'],
  ['secret > 0', 'it is secret'],
  ['open > 0', 'it reads "open", which is derived without an expression'],
  ['relay > 0', 'it reads "open", which is derived without an expression'],
  ['b <> null', '"A" has no member "b" there, as when that end cannot be navigated'],
  ['second.oclIsKindOf(Second)', '"Both" does not extend "Second" there'],
])('%s is left out, with its reason', async (text, cause) => {
  const { lines, said } = await planned(
    `class A {; {inv r: ${text}}; secret : int; /open : int; /relay : int {derive="open"}; second : Second; }; B --> A; First <|-- Both; Second <|-- Both`,
  );
  expect(lines.A).toEqual(['in p.checks']);
  expect(said).toContain(`"r" is not enforced, since ${cause}.`);
});

test('a derivation can read itself on another object', async () => {
  const { lines } = await planned(
    'class A {; up : A [0..1]; /depth : int {derive="if up = null then 0 else up.depth + 1 endif"}; }',
  );
  expect(lines.A).toEqual(['choose(isAbsent(up), #0, plus(up.A:depth, #1))']);
});

test('a class that cannot have the method names its rules', async () => {
  const { lines, said } = await planned('class Taken {; n : int {min=1}; }');
  expect([lines.Taken, said]).toEqual([[], ['"n.min" is not enforced, since it is taken.']]);
});

test('what gives no rule is added to the notes, and a rule is not', async () => {
  const { results } = await planned(
    "class A {; {inv good: s <> ''}; {inv sorted: s < 'b'}; s : string {s > 'a'} // The site.; }",
  );
  const [type] = results.root.packages[0].packages[0].elements;
  expect(type.notes).toBe("Constraint: inv sorted: s < 'b'");
  expect(type.attributes[0].notes).toBe("The site.\n\nConstraint: s > 'a'");
});

test('the rule of an enumeration is named', async () => {
  const source = model(enumeration('E', ['X'], { constraints: [{ name: 'r', text: 'true' }] }));
  const { diagnostics } = await transformer(source, 'typescript');
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('an enumeration does not check itself') }]);
});

test('a rule that an edit has damaged is an error', async () => {
  const source = model(cls('A', [], { language: 'TypeScript', tags: [{ name: 'mda.rule', value: 'r', notes: '{{' }] }));
  await expect(transformer(source, '')).rejects.toThrow(/rule-damaged.*"A"/);
});

test("an association's constraint is in the notes of its ends", async () => {
  const source = model(
    cls('A'),
    cls('B'),
    association('A', 'B', { notes: 'Holds.', constraints: [{ name: '', text: 'XOR' }] }),
  );
  const { elements } = indexOf((await transformer(source, 'typescript')).results);
  expect(elements.map(({ attributes }) => attributes[0].notes)).toEqual(Array(2).fill('Holds.\n\nConstraint: XOR'));
});
