import { association, enumeration, generalization, pkg, realization } from '@mdakit/model/testing';
import { described, toy } from './described';

const face = (name, members = [], rest = {}) => toy(name, members, { kind: 'Interface', ...rest });
const choice = (name, literals) => ({ ...enumeration(name, literals), language: 'Toy' });
const propertyOf = (member, ...others) => {
  const { A, warnings } = described([toy('A', [member]), ...others]);
  return { ...A.properties[0], warnings };
};
const spelled = ({ name, holds, isOptional, itemType, typeArguments }) =>
  `${holds === 'array' ? `${spelled(itemType)}[]` : name}${typeArguments.length > 0 ? `<${typeArguments.map(spelled)}>` : ''}${isOptional ? '?' : ''}`;

test.each([
  ['x: int [0..1]', 'int?'],
  ['x: int [*]', 'lib.List<int>'],
  [{ is: 'x: int [*]', collectionKind: 'set' }, 'Set<int>'],
  [{ is: 'x: int [*]', container: '[]' }, 'int[]'],
  [{ name: 'x', type: 'Map<str, int[]>' }, 'Map<str,int[]>'],
  [{ name: 'x', type: 'Map' }, 'Map<any,any>'],
  [{ name: 'x', type: 'const string &' }, 'str'],
  [{ name: 'x', type: 'const char*' }, 'str'],
  [{ name: 'x', type: 'qt::Point' }, 'qt::Point'],
  [{ name: 'x', type: 'a; drop()' }, 'any'],
])('the type of %j is %s', (member, expected) => {
  expect(spelled(propertyOf(member).type)).toBe(expected);
});

test.each([
  ['str', '"a"', { text: 'a' }],
  ['any', 'a', { text: 'a' }],
  ['str', 'make()', undefined],
  ['chr', 'a', { text: 'a' }],
  ['chr', 'ab', undefined],
  ['bool', 'yes', { text: 'true' }],
  ['i8', '-128', { text: '-128' }],
  ['i8', '128', undefined],
  ['u8', '255', { text: '255' }],
  ['u8', '256', undefined],
  ['u8', '-1', undefined],
  ['num', '.5', { text: '0.5' }],
  ['num', '1'.repeat(29), undefined],
  ['day', '1970-01-02', { text: '1970-01-02', seconds: 86_400 }],
  ['day', 'today()', { isFresh: true }],
  ['clock', '01:02', { seconds: 3720 }],
  ['local', '1970-01-01T00:00:09', { seconds: 9 }],
  ['moment', '1970-01-01T01:00:00+01:00', { seconds: 0 }],
  ['span', 'P1DT2H3M4S', { seconds: 93_784 }],
  ['guid', 'uuid()', { isFresh: true }],
  ['str', 'uuid()', { isFresh: true }],
  ['int', 'uuid()', undefined],
  ['lib.List<int>', '[1, 2]', { items: [{ text: '1' }, { text: '2' }] }],
  ['lib.List<int>', '[1, x]', undefined],
  ['Map<str,int>', '[1]', undefined],
  ['State', 'State.PAID', { text: 'PAID' }],
  ['A', 'PAID', undefined],
])('the default of a %s that is written %s', (type, written, expected) => {
  const { initial, warnings } = propertyOf({ name: 'x', type, default: written }, choice('State', ['NEW', 'PAID']));
  expect({ initial, warnings }).toMatchObject({ initial: expected, warnings: expected ? [] : [expect.any(String)] });
});

test('a type is near where its name alone means it', () => {
  const members = ['b: B', 'C: C', 'd: D', 'all: int [*]', 'f(e: E): void', 'g: E'];
  const contents = [
    toy('A', members),
    toy('B'),
    toy('C'),
    toy('E'),
    pkg('far', [toy('D', [], { elements: [toy('In')] })]),
  ];
  const nearness = (language) => described(contents, language).A.properties.map(({ type }) => type.isNear);
  expect(nearness({})).toEqual([true, false, false, true, true]);
  expect(nearness({ ignoresCase: true })).toEqual([false, false, false, true, false]);
  const { A, D_In } = described([...contents, toy('List')]);
  expect([A.usedTypes, A.properties[3].type.isNear, A.properties[3].type.simpleName]).toEqual([
    ['B', 'C', 'D', 'E'],
    false,
    'List',
  ]);
  expect(D_In).toMatchObject({ path: 'shop/far/D_In', qualifiedName: 'shop.far.D_In' });
});

test('a class says which of its members, also inherited ones, stand for those of its interfaces', () => {
  const { Base, Heir, Last, Named } = described([
    face('Named', ['name: str', { is: 'code: int', constant: true }, 'greet(n: int = 1): str', 'rest(): void']),
    toy('Base', ['name: str', 'greet(n: int): str']),
    toy('Heir', [{ is: 'code: int', constant: true }]),
    toy('Last', ['rest(): void']),
    generalization('Heir', 'Base'),
    realization('Heir', 'Named'),
    generalization('Last', 'Heir'),
  ]);
  const stands = ({ name, isInherited, implements: demanded }) => [
    name,
    isInherited,
    demanded.map(({ type }) => type.name).join(),
  ];
  expect(Heir.properties.map(stands)).toEqual([
    ['code', false, 'Named'],
    ['name', true, 'Named'],
  ]);
  expect(Heir.methods.map(stands)).toEqual([
    ['rest', false, 'Named'],
    ['greet', true, 'Named'],
  ]);
  expect(Heir.methods.map(({ overrides, isOverloaded }) => [overrides, isOverloaded])).toEqual([
    [false, false],
    [true, true],
  ]);
  expect(Heir.methods[1].parameters[0].initial.text).toBe('1');
  expect([Last.methods.map(stands), Last.methods[0].overrides, Last.properties]).toEqual([
    [['rest', false, '']],
    true,
    [],
  ]);
  expect([Base.methods[0].implements, Named.methods.map(({ isAbstract }) => isAbstract)]).toEqual([[], [true, true]]);
  expect([Heir.base.name, Heir.interfaces.map(spelled), Heir.usedTypes]).toEqual(['Base', ['Named'], []]);
  expect([Heir.ownParameters, Last.baseParameters, Last.ownParameters]).toMatchObject([
    [{ propertyName: 'code' }],
    [{ name: 'code' }],
    [],
  ]);
});

test('methods of one name are numbered unless the language tells them apart', () => {
  const source = [
    toy('A', [
      'Size: int',
      'f(): void',
      'f(a: int): void',
      'F(): void',
      'size(): int',
      'A(): int',
      '~A(): void',
      'show(): str',
    ]),
  ];
  const namesIn = (language) => described(source, language).A.methods.map(({ name }) => name);
  expect(namesIn({})).toEqual(['f', 'f2', 'F', 'size', 'A2', 'show']);
  expect(namesIn({ has: ['overloads'], ignoresCase: true })).toEqual(['f', 'f', 'F2', 'size2', 'A', 'show']);
  const [show] = described([toy('A', ['show(): str'])], { objectMethods: 'public str show()' }).A.methods;
  expect(show).toMatchObject({ overrides: true, isOverloaded: true });
});

test('an override keeps its base’s scope and way of passing, and knows of a type variable there', () => {
  const templateParameters = [{ name: 'T' }];
  const out = { is: 'give(): void', parameters: [{ is: 'x: int', kind: 'out' }] };
  const { Heir, Base } = described([
    toy('Base', [{ is: 'take(x: T): void', scope: 'Protected' }, out, 'held: T [0..1]'], { templateParameters }),
    toy('Heir', ['take(x: int): void', 'give(x: int): void'], { isLeaf: true }),
    { ...generalization('Heir', 'Base'), substitutions: [{ formal: 'T', actual: 'int' }] },
  ]);
  expect(Heir.methods).toMatchObject([
    {
      name: 'take',
      scope: 'Public',
      inheritedScope: 'Protected',
      parameters: [{ isGeneric: true, isByReference: false }],
    },
    { name: 'give2', overrides: false },
  ]);
  expect([spelled(Heir.base), Heir.isFinal, Base.isFinal, spelled(Base.properties[0].type)]).toEqual([
    'Base<int>',
    true,
    false,
    'T',
  ]);
});

test('only a constant is the default of a parameter, and an operation’s own variable needs generic methods', () => {
  const generic = { is: 'first(of: X): X', templateParameters: [{ name: 'X' }] };
  const source = [toy('A', ['f(a: int = 1, b: day = 2030-01-01, c: int = 3): void', generic])];
  const { A, warnings } = described(source);
  expect(A.methods[0].parameters.map(({ initial }) => initial?.text)).toEqual([undefined, undefined, '3']);
  expect([A.methods[1].type.name, A.methods[1].typeVariables, warnings.sort()]).toEqual([
    'any',
    [],
    ['generics', 'parameter-default'],
  ]);
  expect(described(source, { has: ['generic methods'] }).A.methods[1]).toMatchObject({
    typeVariables: ['X'],
    type: { holds: 'variable' },
  });
});

test('a constructor that heirs need is open to them', () => {
  const made = (...parameters) => ({ name: 'A', scope: 'Private', parameters });
  const { A } = described([toy('A', [made('x: int')]), toy('B'), generalization('B', 'A')]);
  expect([A.constructors[0].scope, A.hasPlainConstructor]).toEqual(['Protected', false]);
  expect(described([toy('A', [made('x: int = 1')])]).A).toMatchObject({
    constructors: [{ scope: 'Private' }],
    hasPlainConstructor: true,
  });
});

test.each([
  [['A = 5', 'B'], ['5', '6'], []],
  [['A', 'B'], [undefined, undefined], []],
  [['A = 5', 'B = 5'], [undefined, undefined], ['literal-values']],
  [['A = x', 'B = y'], [undefined, undefined], ['literal-values']],
])('the literals %j have the numbers %j', (literals, numbers, warnings) => {
  const attributes = literals.map((text) => text.split(' = ')).map(([name, value]) => ({ name, default: value }));
  const result = described([choice('E', attributes)]);
  expect([result.E.literals.map(({ number }) => number), result.warnings]).toEqual([numbers, warnings]);
});

test('what a declaration cannot hold is named', () => {
  const warningsOf = (...contents) => described(contents).warnings;
  const heir = (member) => [toy('A', ['x: int']), toy('B', [member]), generalization('B', 'A')];
  expect(warningsOf(...heir('x: int'))).toEqual([]);
  expect(warningsOf(...heir('x: int = 1'))).toEqual(['default']);
  expect(warningsOf(...heir({ is: 'y: int', redefines: ['x'] }))).toEqual(['redefinition']);
  expect(warningsOf(toy('A', [], { parents: [{ name: 'Outside' }] }))).toEqual(['base-left-out']);
  expect(warningsOf(toy('A', [{ is: '~A()', code: 'free();' }]))).toEqual(['operation-left-out']);
  expect(
    warningsOf(toy('A', [{ is: 'x: int', derived: true, tags: [{ name: 'mda.derivation', value: 'x' }] }])),
  ).toEqual(['derived']);
});

test('an end is a property, and a class of another language has no declaration', () => {
  const { A, Other } = described([
    toy('A'),
    toy('B'),
    toy('Other', [], { language: 'Java' }),
    association('A', { id: 'B', role: 'bs', multiplicity: '*' }),
  ]);
  expect([A.properties.map(({ name, type }) => `${name} ${spelled(type)}`), Other]).toEqual([
    ['bs lib.List<B>'],
    undefined,
  ]);
});
