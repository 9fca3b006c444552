import { association, cls, connector, enumeration, generalization, iface, realization } from '@mdakit/model/testing';
import * as kit from '../src';
import { planned, tags, traits } from './tiny-language';

const oneWay = { direction: 'Source -> Destination' };
const generic = (...names) => ({ templateParameters: names.map((name) => ({ name })) });
const property = (is, rest) => ({ is, stereotypes: ['property'], ...rest });
const binding = (heir, base, actual) =>
  connector('Generalization', heir, base, { substitutions: [{ formal: 'T', actual }] });

test('a type is resolved with its multiplicity, container and arguments, and an unknown one is reported once', () => {
  const members = [
    'a: int [0..1]',
    { is: 'b: int [*]', unique: true },
    { is: 'c: int [*]', collectionKind: 'array' },
    { is: 'd: int[] [*]', collectionKind: 'array' },
    'e: List<int?>',
    'f: Odd',
    'g: Odd',
    'h: Box<int>',
    'i: Box<int, int>',
    'j: Box',
    'k',
    'l: Other',
  ];
  const { propertiesOf, warnings } = planned([
    cls('A', members),
    cls('Box', [], generic('T')),
    cls('Other', [], { language: 'Java' }),
  ]);
  expect(propertiesOf('A').join('; ')).toBe(
    'a: int?; b: Set<int>; c: List<int>; d: int[][]; e: List<int?>; f: any; g: any; h: Box<int>; i: Box<any>; j: Box<any>; k: any; l: any',
  );
  expect(warnings).toEqual(
    ['The type "Odd" is not known, and', 'A missing type', 'The type "Other" is not known, and'].map(
      (it) => `A: ${it} becomes any in Tiny.`,
    ),
  );
});

test('type variables are passed on, bound by heirs, and kept within their bounds', () => {
  const bounded = { templateParameters: [{ name: 'T', type: 'Item', constraint: 'Item' }] };
  const { propertiesOf, warnings, model, type, spell } = planned([
    iface(
      'Store',
      ['all: T[]', 'one: T [0..1]', 'self: Store', { is: 'shared: T', static: true }],
      generic('T', 'class'),
    ),
    iface('Middle', [], generic('T')),
    cls('Dates'),
    cls('Item'),
    cls('Book'),
    cls('Shelf', ['a: Shelf<Book>', 'b: Shelf<int>', 'c: Shelf<T>', 'd: Shelf<Book[]>'], bounded),
    generalization('Middle', 'Store'),
    generalization('Book', 'Item'),
    { ...binding('Dates', 'Middle', 'Date'), kind: 'Realization' },
  ]);
  expect(propertiesOf('Store')).toEqual(['all: T[]', 'one: T?', 'self: Store<T>', 'static shared: any']);
  expect(propertiesOf('Dates')).toEqual(['all: Date[]', 'one: Date?', 'self: Store<Date>']);
  expect(spell(model.resolver.baseOf(type('Middle'), type('Store')))).toBe('Store<T>');
  expect(propertiesOf('Shelf')).toEqual(['a: Shelf<Book>', 'b: Shelf<Item>', 'c: Shelf<T>', 'd: Shelf<Item>']);
  expect(new Set(warnings)).toEqual(new Set([expect.stringContaining('not within its bound')]));
});

test('a lenient language leaves a generic type raw, and aliases and delegates name types', () => {
  const delegate = { is: 'Done()', tags: tags({ delegate: 'True' }) };
  const { propertiesOf } = planned(
    [
      cls('First', ['a: Done']),
      cls('A', ['a: Box', 'b: When', 'c: Done', 'd: Lid', delegate], { header: 'x', elements: [cls('Lid')] }),
      cls('B', ['a: A.Done', 'b: When']),
      cls('Box', [], generic('T')),
    ],
    {
      isLenient: true,
      hasDelegates: true,
      aliasesOf: () =>
        new Map([
          ['When', 'Date'],
          ['Lid', 'int'],
        ]),
    },
  );
  expect(['First', 'A', 'B'].map(propertiesOf)).toEqual([
    ['a: any'],
    ['a: Box', 'b: Date', 'c: Done', 'd: A.Lid'],
    ['a: Done', 'b: any'],
  ]);
});

test("an association's end is of the type that it or its class states", () => {
  const end = (is, rest) => association('A', { is, ...rest }, oneWay);
  const { propertiesOf, warnings } = planned([
    cls('A', ['again: List<B>']),
    cls('B'),
    cls('C', [], {
      tags: tags({
        defaultCollectionClass: 'Set<#TYPE#>',
        orderedCollectionClass: '#TYPE#[]',
        qualifiedCollectionClass: 'Map',
      }),
    }),
    ...[
      end('B * again'),
      end('B * a', { memberType: 'Set' }),
      end('B * b', { memberType: 'Bundle' }),
      end('B 0..1 c', { memberType: 'Date' }),
      end('B * d', { memberType: 'B' }),
    ],
    ...[end('C * e'), end('C * f', { ordered: true }), end('C * g', { qualifier: 'k' }), end('C 1 h')],
  ]);
  expect(propertiesOf('A').join('; ')).toBe(
    'again: List<B>; a: Set<B>; b: List<B>; c: Date?; d: List<B>; e: Set<C>; f: C[]; g: Map<any, C>; h: C',
  );
  expect(warnings).toEqual([expect.stringMatching(/^A.b: The code does without "Bundle"/)]);
});

test('a property repeats an inherited one only when both are public and alike, and what an interface demands is added', () => {
  const { propertiesOf, properties, member } = planned([
    iface('Named', [
      { is: 'name: text', scope: 'Private' },
      { is: 'label: text', derived: true },
      'same: int',
      { is: 'most: int', static: true },
    ]),
    cls('Base', ['same: int', { is: 'own: int', scope: 'Private' }, { is: 'sum: int', derived: true }]),
    cls('Heir', [
      'same: int',
      'own: int',
      'sum: int',
      'label: text',
      'Heir: int',
      { is: 'size: int', scope: 'Private' },
      property('Size(): int', { tags: tags({ attribute_name: 'size' }) }),
      property('Alone(): int [*]', { static: true }),
    ]),
    generalization('Heir', 'Base'),
    realization('Heir', 'Named'),
  ]);
  expect(propertiesOf('Heir')).toEqual([
    'repeated same: int',
    'own2: int',
    'sum2: int',
    'label: text',
    'Heir2: int',
    'Size: int',
    'static Alone: List<int>',
    'name: text',
  ]);
  expect(properties.nameOf(member('Heir', 'own'))).toBe('own2');
});

test('a redefinition narrows the member that holds its value, which its heirs can then reach', () => {
  const { propertiesOf, model, member } = planned([
    cls('A', [
      { is: 'next: A', scope: 'Private' },
      { is: 'sum: int', derived: true },
    ]),
    cls('B', [
      { is: 'next: B [0..1]', redefines: ['next'], scope: 'Private' },
      { is: 'total: int', redefines: ['sum'] },
    ]),
    cls('C', [{ is: 'twin: C', redefines: ['next'], derived: true }]),
    generalization('B', 'A'),
    generalization('C', 'B'),
  ]);
  expect(['A', 'B'].map(propertiesOf)).toEqual([
    ['protected next: A', 'sum: int'],
    ['repeated next: B', 'total: int'],
  ]);
  expect([member('C', 'twin'), member('B', 'total')].map((it) => model.members.holderOf(it).owner.name)).toEqual([
    'A',
    'B',
  ]);
  expect([member('C', 'twin'), member('A', 'sum')].map((it) => model.members.isComputed(it))).toEqual([false, true]);
});

describe('a generated constructor', () => {
  const fixed = (is, rest) => ({ is, constant: true, ...rest });
  const contents = () => [
    cls('Base', [
      fixed('a: int'),
      fixed('b: int = 1'),
      fixed('c: int', { static: true }),
      fixed('d: int', { tags: traits('init') }),
    ]),
    cls('Heir', [{ is: 'e: int', tags: traits('required') }, 'f: int', fixed('g: int', { derived: true })]),
    cls('Value', ['h: int', fixed('i: int'), fixed('j: int = 1')], { tags: traits('value') }),
    cls('Listed', [fixed('k: int'), fixed('l: int'), 'Listed(k: int)']),
    cls(
      'Choice',
      [fixed('m: int'), 'n: int', { is: 'o: int', static: true }, { is: 'p: int', tags: traits('added') }],
      { stereotypes: ['union'] },
    ),
    generalization('Heir', 'Base'),
  ];

  test.each([
    [false, ['a', '', '', '']],
    [true, ['a,d,e', 'h,i', '', '']],
  ])('takes what must be set, where demandsByConstructor is %s', (demandsByConstructor, expected) => {
    const { model, type } = planned(contents(), { demandsByConstructor });
    expect(
      ['Heir', 'Value', 'Listed', 'Choice'].map((it) =>
        kit
          .creationParametersOf(model, type(it))
          .map(({ name }) => name)
          .join(),
      ),
    ).toEqual(expected);
  });

  test('is missed where a listed one does not set a read-only member, and a union has alternatives instead', () => {
    const { model, type, warnings } = planned(contents());
    model.types.forEach((it) => model.members.warnOfUnset(it));
    expect(warnings).toEqual([expect.stringMatching(/^Listed.l: .*no constructor/)]);
    expect(['Choice', 'Base'].map((it) => model.members.alternativesOf(type(it)).map(({ name }) => name))).toEqual([
      ['m', 'n'],
      [],
    ]);
  });

  test('takes at most 120 members', () => {
    const count = (length) => {
      const { model, type } = planned([
        cls(
          'A',
          Array.from({ length }, (_, at) => fixed(`a${at}: int`)),
        ),
      ]);
      return model.members.constructionOf(type('A')).own.length;
    };
    expect([120, 121].map(count)).toEqual([120, 0]);
  });
});

test.each([
  ['a: int [*]', undefined],
  ['a: int', undefined],
  ['a: int [1..*]', 'Never empty.'],
  ['a: int [2..*]', 'Holds at least 2 values.'],
  ['a: int [2..2]', 'Holds exactly 2 values.'],
  ['a: int [0..2]', 'Holds at most 2 values.'],
  ['a: int [1..2]', 'Holds 1 to 2 values.'],
  [
    { is: 'a: int', isId: true, unique: true, notes: 'Key.' },
    'Key.\n\nIdentifies its object. No two objects have the same value.',
  ],
  [
    { is: 'a: text', length: '1', precision: '1' },
    'Its length is at most 1. At most 1 digits, 0 of them after the point.',
  ],
  [{ is: 'a: text [*]', length: '0', precision: '0', unique: true, containment: 'Value' }, undefined],
  [
    { is: 'a: A', containment: 'Value', subsets: ['b', 'c'], derivedUnion: true },
    'Belongs to this object alone. A subset of b and c. The union of its subsets.',
  ],
  [
    { is: 'a: A', tags: tags({ constraint: 'x', changeable: 'addOnly' }) },
    'Values may be added, but not removed. Constraint: x',
  ],
])('the comment of %j is %j', (declared, text) =>
  expect(kit.documentationOf(planned([cls('A', [declared])]).member('A', 'a'))).toBe(text),
);

test('a comment does not repeat the rules that the code states', () => {
  const { member } = planned([
    cls('A'),
    association({ is: 'A 1', aggregation: 'composite' }, { is: 'A 1..* parts', constraint: 'x' }, { notes: 'N.' }),
  ]);
  expect(kit.documentationBeside(member('A', 'parts'), ['count'])).toBe(
    'N.\n\nBelongs to this object alone. Constraint: x',
  );
});

test('two ends are linked when both say so and have their accessors', () => {
  const origin = (name, source = 's') => ({ origin: { namespace: 'N', name, source } });
  const linked = (remove) => {
    const changers = [
      { is: 'addLine(it: Line)', ...origin('Target add') },
      { is: 'dropLine(it: Line)', ...origin('Target remove'), ...remove },
    ];
    const plans = planned([
      cls('Order', [
        { is: 'lines: Line [*]', tags: traits('linked'), ...origin('Target') },
        { is: 'plain: Line', ...origin('Target', 't') },
        ...changers,
      ]),
      cls('Line', [{ is: 'order: Order', tags: traits('linked', 'lasting'), ...origin('Source') }]),
    ]);
    return { ...plans, ends: new kit.LinkedEnds(plans.model, plans.methods, ({ name }) => ({ get: name, set: name })) };
  };
  const { ends, member, type, model } = linked();
  const far = { isMany: false, get: 'order', set: 'order' };
  expect(ends.of(member('Order', 'lines'))).toMatchObject({
    own: { isMany: true, add: 'addLine', remove: 'dropLine' },
    far,
    isFarLasting: true,
  });
  expect(ends.of(member('Order', 'plain'))).toBeUndefined();
  expect(ends.changedBy(type('Order').operations[1], model.names.membersOf(type('Order')))).toMatchObject({
    member: { name: 'lines' },
    verb: 'remove',
  });
  const broken = linked({ scope: 'Private' });
  expect(broken.ends.of(broken.member('Line', 'order'))).toBeUndefined();
});

test('only an enumeration that lists a constructor has fields, or arguments for it', () => {
  const all = [
    ['A', { is: 'n: int' }, { is: 'E(n: int)' }],
    [{ name: 'A', tags: tags({ arguments: '1' }) }, 'B', { is: 'E(n: int)' }],
    ['A', { is: 'n: int' }],
    [{ is: 'A: int' }, { is: 'E()' }],
  ];
  const described = all
    .map((members) => enumeration('E', members))
    .map((it) => [kit.enumerationFieldsOf(it).length, kit.isWrittenEnumeration(it)]);
  expect(described).toEqual([
    [1, true],
    [0, true],
    [0, false],
    [0, false],
  ]);
});

test("imports in a class's header count, unless it is a transformation's result", () => {
  const head = { header: 'Mine\nimport a.B;\n', import: 'import c.D; no good' };
  expect([kit.fileHeadOf(head).comment, kit.statedImportsOf(head, /^import /, /^\S+$/)]).toEqual([
    'Mine\n',
    ['a.B', 'c.D'],
  ]);
  expect(kit.fileHeadOf({ ...head, origin: {} })).toEqual({ comment: head.header, imports: head.import });
});
