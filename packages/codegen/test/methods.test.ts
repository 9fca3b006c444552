import { cls, connector, enumeration, generalization, iface, realization } from '@mdakit/model/testing';
import * as kit from '../src';
import { planned, tags, traits } from './tiny-language';

const as = (is, rest) => ({ is, ...rest });

test.each([
  ['f(): int', 'f(): int', 'f(): int over Base'],
  ['f(): int', 'f(): text', 'f2(): text'],
  ['f(a: int)', 'f(a: text)', 'f(a: text): void'],
  ['f(a: List<int>)', 'f(a: List<text>)', 'f2(a: List<text>): void'],
  ['f(): Base', 'f(): Heir', 'f(): Heir over Base'],
  ['f(): any', 'f(): Heir', 'f(): Heir over Base'],
  ['f(): Heir', 'f(): Base', 'f2(): Base'],
  ['f(): Base', 'f(): Heir [0..1]', 'f2(): Heir?'],
  ['f(): Base[]', 'f(): Heir', 'f2(): Heir'],
  ['f(): any', 'f(): Kind', 'f2(): Kind'],
  [as('f()', { static: true }), 'f()', 'f2(): void'],
  [as('f()', { static: true }), as('f()', { static: true }), 'static f(): void over Base'],
  ['f()', as('f()', { scope: 'Private' }), 'f(): void over Base'],
  [as('f()', { scope: 'Package' }), as('f()', { scope: 'Protected' }), 'protected f(): void over Base'],
  [as('f()', { scope: 'Private' }), as('f()', { scope: 'Private' }), 'private f(): void'],
  ['f()', as('f()', { tags: tags({ generic: '<T extends Map<A, B>, U>' }) }), 'f2<T,U>(): void'],
  ['f: int', 'f()', 'f2(): void'],
  ['g()', 'show(): text', 'show(): text over any'],
  ['g()', as('copy(): Heir', { scope: 'Private' }), 'protected copy(): Heir over any'],
  ['g()', 'id(): int', 'id2(): int'],
  ['g()', as('f()', { abstract: true }), 'f(): void'],
])('below %j, %j is %s', (above, below, expected) => {
  const { methodsOf } = planned([
    cls('Base', [above]),
    cls('Heir', [below]),
    enumeration('Kind', ['A']),
    generalization('Heir', 'Base'),
  ]);
  expect(methodsOf('Heir')).toEqual([expected]);
});

const shapes = () => [
  iface('Sized', [
    'size(): int',
    'name(): text',
    as('of()', { static: true }),
    as('ready()', { stereotypes: ['default'] }),
  ]),
  cls('Root', [as('name(): text', { scope: 'Protected' })]),
  cls('Shape', [as('area(): int', { abstract: true, scope: 'Private' })], { abstract: true }),
  cls('Square'),
  generalization('Shape', 'Root'),
  generalization('Square', 'Shape'),
  realization('Shape', 'Sized'),
];
const isDefaultMethod = ({ stereotypes }) => stereotypes?.includes('default');

test.each([
  [false, ['abstract size(): int over Sized'], 'Shape'],
  [true, [], 'Sized'],
])('a class adds what nothing implements, where isLenient is %s', (isLenient, added, demander) => {
  const { methodsOf } = planned(shapes(), { isLenient, isDefaultMethod });
  expect(methodsOf('Sized')).toEqual([
    'abstract size(): int',
    'abstract name(): text',
    'static of(): void',
    'ready(): void',
  ]);
  expect(methodsOf('Shape')).toEqual(['protected abstract area(): int', 'name(): text over Root', ...added]);
  expect(methodsOf('Square').sort()).toEqual(['protected area(): int over Shape', `size(): int over ${demander}`]);
});

test('a method of a generic base is seen with the arguments of its heir, and the narrower of two interfaces counts', () => {
  const { methodsOf } = planned([
    iface('Store', ['put(it: T): T [0..1]'], { templateParameters: [{ name: 'T' }] }),
    iface('Wide', ['next(): Wide']),
    iface('Narrow', ['next(): Narrow']),
    cls('Dates'),
    generalization('Narrow', 'Wide'),
    connector('Realization', 'Dates', 'Store', { substitutions: [{ formal: 'T', actual: 'Date' }] }),
    realization('Dates', 'Wide'),
    realization('Dates', 'Narrow'),
  ]);
  expect(methodsOf('Dates')).toEqual(['put(it: Date): Date? over Store', 'next(): Narrow over Narrow']);
});

test('constructors are told from methods, and each overload counts once', () => {
  const { methods, methodsOf, type } = planned(
    [
      cls('A', [
        'A(a: int)',
        as('make(b: int)', { stereotypes: ['constructor'] }),
        'A()',
        'A(a: text): int',
        as('A(a: A)', { static: true }),
      ]),
      iface('I', ['I()']),
    ],
    {},
    {},
  );
  expect(methods.constructorsOf(type('A')).map(({ overload }) => overload)).toEqual(['int', '']);
  expect([methodsOf('A'), methodsOf('I')]).toEqual([
    ['A(a: text): int', 'static A(a: A): void'],
    ['abstract I(): void'],
  ]);
});

test('parameters get distinct names, and the forms that their tags ask for', () => {
  const list = (is) => as(is, { tags: tags({ params: 'true' }) });
  const { methodsOf } = planned([
    cls('A', [
      as('tags: text [*]', { collectionKind: 'set' }),
      {
        name: 'f',
        parameters: ['class: int', 'class: int', list('a: int'), list('b: int[]'), as('r: int', { kind: 'return' })],
      },
      as('g(): int', { stereotypes: ['extension'], returnArray: true, tags: tags({ className: 'text' }) }),
      as('getTags(): text [*]', { tags: tags({ attribute_name: 'tags' }) }),
      as('h(a: T): T', { templateParameters: [{ name: 'T' }, { name: 'A' }] }),
    ]),
  ]);
  expect(methodsOf('A')).toEqual([
    'f(class_: int, class_2: int, a: int[], ...b: int[]): void',
    'g(self: text): int[]',
    'getTags(): Set<text>',
    'h<T>(a: T): T',
  ]);
});

test('only the last parameters keep their defaults, and a direction is reported', () => {
  const operations = [
    'f(a: int = 1, b: int, c: int = 3, d: int = 4)',
    { name: 'g', parameters: ['a: int', as('b: int = 1', { kind: 'out' })] },
  ];
  const { model, methods, type, warnings } = planned([cls('A', operations)]);
  const signatures = methods.methodsOf(type('A')).map(({ signature }) => signature);
  expect(signatures.map((it) => kit.parameterDefaults(model, it, String))).toEqual([
    [undefined, undefined, '3', '4'],
    [undefined, undefined],
  ]);
  signatures.forEach((it) => kit.warnOfOutParameters(model, it));
  expect(warnings).toEqual(
    [/^A.f: .*has to pass/, /^A.g: .*has to pass/, /^A.g: .*ordinary parameter/].map((it) => expect.stringMatching(it)),
  );
});

test('a type has one base class, in its language, that is not nested in it', () => {
  const { model, type, warnings } = planned([
    ...['A', 'B', 'C'].map((name) => cls(name)),
    iface('I'),
    iface('Foreign', [], { language: 'Java' }),
    cls('Outer', [], { elements: [cls('Inner')] }),
    cls('Managed', [], { tags: traits('managed') }),
    ...[
      generalization('C', 'A'),
      generalization('C', 'B'),
      realization('C', 'I'),
      realization('C', 'Foreign'),
      generalization('Outer', 'Inner'),
    ],
  ]);
  expect(['C', 'Outer'].map((it) => model.supertypesOf(type(it)).map(({ name }) => name))).toEqual([['A', 'I'], []]);
  expect(warnings).toEqual([expect.stringContaining('nested in it')]);
  expect(['A', 'C', 'Managed'].map((it) => kit.isExtended(model.index, type(it)))).toEqual([true, false, true]);
});
