import {
  allowedBy,
  boundsOf,
  isDerived,
  isNavigable,
  joinedBy,
  linksOf,
  literalsOf,
  linkMember,
  membersOf,
  multiplicityOf,
  originalOf,
  parseMultiplicity,
  plural,
  redefinedBy,
  shapeOf,
} from '../src';
import { association, cls, connector, enumeration, generalization, guidOf, iface, realization } from '../src/testing';
import { indexed, namesOf } from './indexed';

const spelled = ({ lower, upper }) => `${lower}..${upper === Infinity ? '*' : upper}`;

describe('a multiplicity', () => {
  test.each([[undefined], [''], ['{ordered}']])('%j says nothing', (text) =>
    expect(parseMultiplicity(text)).toBeUndefined(),
  );

  test.each([
    ['3..2', '3..3'],
    ['n', '0..*'],
    ['2', '2..2'],
  ])('%s is %s', (text, meant) => expect(spelled(parseMultiplicity(text))).toBe(meant));

  test.each([
    [{}, '1..1'],
    [{ lowerBound: '0' }, '0..1'],
    [{ upperBound: '*' }, '1..*'],
    [{ lowerBound: '2', upperBound: '5' }, '2..5'],
  ])('with the bounds %j is %s, and back', (bounds, text) => {
    expect(spelled(multiplicityOf(bounds))).toBe(text);
    expect(boundsOf(parseMultiplicity(text))).toEqual(bounds);
  });

  test('with an upper bound of 0 is optional', () => expect(spelled(multiplicityOf({ upperBound: '0' }))).toBe('0..1'));
});

test.each([
  [{}, {}, 'Destination -> Source', [true, false]],
  [{}, {}, 'Bi-Directional', [true, true]],
  [{ navigability: 'Non-Navigable' }, {}, undefined, [false, true]],
  [{ navigability: 'Non-Navigable' }, {}, 'Bi-Directional', [false, true]],
  [{}, { aggregation: 'shared' }, 'Source -> Destination', [true, true]],
  [{ navigability: 'Non-Navigable' }, { aggregation: 'shared' }, 'Source -> Destination', [false, true]],
])('the ends %j and %j, drawn %s, are navigable: %j', (source, target, direction, navigable) => {
  const line = association({ is: 'A', ...source }, { is: 'B', ...target }, { direction });
  expect(['source', 'target'].map((side) => isNavigable(line, side))).toEqual(navigable);
});

describe('the links of', () => {
  const linksIn = (name, ...contents) => {
    const { index, of } = indexed(
      cls('A'),
      cls('B'),
      cls('C'),
      cls('N', [], { kind: 'Association' }),
      cls('M', [], { kind: 'Association' }),
      ...contents,
    );
    return linksOf(index, of(name)).map((link) =>
      [
        link.side,
        index.element(link.far.element).name,
        spelled(link.multiplicity),
        `allows ${spelled(allowedBy(link))}`,
        link.toParticipant && 'participant',
        !link.navigable && 'hidden',
      ]
        .filter(Boolean)
        .join(' '),
    );
  };

  test('a class lead to the far ends of its associations', () => {
    const lines = [
      association('A 1', 'B 2..*'),
      association({ is: 'C', aggregation: 'composite' }, 'A'),
      association('A', 'A 1'),
      connector('Dependency', 'A', 'B'),
    ];
    expect(linksIn('A', ...lines)).toEqual([
      'target B 2..* allows 2..*',
      'source C 0..1 allows 0..1',
      'target A 1..1 allows 1..1',
      'source A 0..1 allows 0..*',
    ]);
  });

  test('an association class start with one of each thing that it joins', () => {
    const line = association('A *', 'B', { associationClass: guidOf('C'), direction: 'Source -> Destination' });
    expect(linksIn('C', association('C', 'A 1'), line)).toEqual([
      'source A 1..1 allows 1..1 participant',
      'target B 1..1 allows 1..1 participant',
      'target A 1..1 allows 1..1',
    ]);
    expect(joinedBy(line)).toEqual(['A', 'B', 'C'].map(guidOf));
    const { index, of } = indexed(cls('A'), cls('B'), cls('C'), line);
    expect(['C', 'A'].flatMap((name) => linksOf(index, of(name)).map(({ id }) => id))).toEqual([
      `${guidOf('C')}source`,
      `${guidOf('C')}target`,
      `${line.guid}target`,
    ]);
  });

  test('an n-ary association lead to one of each, and back to many', () => {
    const line = association('A *', 'N 1', { direction: 'Source -> Destination' });
    expect([...linksIn('N', line, association('N', 'M')), ...linksIn('A', line)]).toEqual([
      'source A 1..1 allows 1..1 participant',
      'target M 0..* allows 0..*',
      'target N 0..* allows 0..*',
    ]);
  });
});

test.each([
  ['class', 'classes'],
  ['box', 'boxes'],
  ['copy', 'copies'],
  ['day', 'days'],
  ['news', 'news'],
  ['x1', 'x1'],
])('more than one %s are %s', (noun, nouns) => expect(plural(noun)).toBe(nouns));

describe('the members of a class', () => {
  const membersIn = (...contents) => {
    const { index, of } = indexed(...contents);
    return membersOf(index, of('A'));
  };
  const described = (...contents) =>
    membersIn(...contents).map(({ name, type, multiplicity }) => `${name}: ${type} ${spelled(multiplicity)}`);

  test('are its attributes, and the ends that it can reach and that are types', () => {
    const attributes = ['a: int', { is: 'b: int', collection: true }, { is: 'c: int [1..3]', collection: true }];
    const others = [
      cls('XMLFile'),
      cls('Loan'),
      cls('P', [], { kind: 'PrimitiveType' }),
      cls('Clerk', [], { kind: 'Actor' }),
    ];
    const ends = [
      'XMLFile 1',
      'Loan 0..2',
      'P 1 rate',
      'Clerk',
      'Outside',
      { is: 'Loan', navigability: 'Non-Navigable' },
    ];
    expect(described(cls('A', attributes), ...others, ...ends.map((end) => association('A', end)))).toEqual([
      'a: int 1..1',
      'b: int 0..*',
      'c: int 1..3',
      'xmlFile: XMLFile 1..1',
      'loans: Loan 0..2',
      'rate: P 1..1',
    ]);
  });

  test('hold an attribute once that is also drawn as a line', () => {
    const lines = [association('A', 'B * b'), association('A', 'C * b'), association('A', 'B * other')];
    expect(described(cls('A', ['b: B']), cls('B'), cls('C'), ...lines)).toEqual([
      'b: B 1..1',
      'b: C 0..*',
      'other: B 0..*',
    ]);
  });

  test('name an end outside the model after what the file calls it', () => {
    const { index, of } = indexed(cls('A'), association('A', { is: 'X', elementName: 'Ext' }));
    expect(linkMember(index, of('A'), linksOf(index, of('A'))[0])).toMatchObject({ name: 'ext', type: 'Ext' });
  });

  test.each([
    [['keeper_id'], [], 'keeper'],
    [['keeperID'], [], 'keeper'],
    [['keeper_id'], ['keeper'], 'b'],
    [['x_id', 'y_id'], [], 'b'],
  ])('name a foreign key over %j, beside the columns %j, %s', (columns, others, name) => {
    const table = cls('A', [...columns, ...others, 'other()', `FK_b(${columns.join(', ')})`]);
    const key = association('A * FK_b', 'B 1 PK_b', { stereotypes: ['FK'] });
    expect(membersIn(table, cls('B', ['other()', 'PK_b(id)']), key).at(-1).name).toBe(name);
    expect(membersIn(table, cls('B', ['other()']), key).at(-1).name).toBe('PK_b');
  });

  test('have equal shapes when they could repeat each other', () => {
    const attributes = ['a: int', 'b: int [0..2]', { is: 'c: B', static: true }, 'd'];
    const members = membersIn(cls('A', attributes), cls('B'), association('A', 'B * e'), association('A', 'B'));
    expect(members.map(shapeOf)).toEqual([
      'int',
      'int*',
      `static ${guidOf('B')}`,
      '',
      `${guidOf('B')}*`,
      members[5].id,
    ]);
  });

  test('are derived by either flag, on an attribute or an end', () => {
    const members = membersIn(
      cls('A', ['a', { is: 'b', derived: true }]),
      cls('B'),
      association('A', { is: 'B', derivedUnion: true }),
    );
    expect(members.map(isDerived)).toEqual([false, true, true]);
  });
});

test('an enumeration has literals, its own first and each once, and no members', () => {
  const { index, of } = indexed(
    enumeration('E', ['a', 'b']),
    enumeration('F', ['b', 'c']),
    enumeration('G', ['c', 'd']),
    cls('C', ['x']),
    generalization('E', 'F'),
    generalization('F', 'G'),
    generalization('E', 'C'),
  );
  expect([literalsOf(index, of('E')), membersOf(index, of('E')), literalsOf(index, of('C'))].map(namesOf)).toEqual([
    ['a', 'b', 'c', 'd'],
    [],
    [],
  ]);
});

describe('a member of a subclass', () => {
  const types = [cls('Animal'), cls('Dog'), generalization('Dog', 'Animal')];
  const redefined = (wide, narrow, ...lines) => {
    const { index, of } = indexed(
      cls('Base', wide),
      cls('Heir', narrow),
      generalization('Heir', 'Base'),
      ...types,
      ...lines,
    );
    return redefinedBy(index, membersOf(index, of('Heir'))[0])?.name;
  };

  test.each([
    ['a: Big_Int', 'a: bigint', 'a'],
    ['a: int', 'a: string', undefined],
    ['a: int', 'b: int', undefined],
    ['a: int [*]', 'a: int', undefined],
    ['a: int', 'a: int [0..2]', undefined],
    ['a: int [0..2]', 'a: int [*]', 'a'],
    ['a: Animal', 'a: Dog', 'a'],
    ['a: Dog', 'a: Dog', 'a'],
    ['a: Dog', 'a: Animal', undefined],
    ['a: Dog', 'a: dog', undefined],
    ['a: int', { is: 'b: int', redefines: ['a'] }, 'a'],
    [{ is: 'a: int', static: true }, 'a: int', undefined],
    ['a: int', { is: 'a: int', static: true }, undefined],
  ])('given %j, %j redefines %s', (wide, narrow, name) => expect(redefined([wide], [narrow])).toBe(name));

  test('that is an end redefines by its role, under the same qualifier', () => {
    const withEnds = (near, role) =>
      redefined([], [], association('Base', `Animal 1${role}`), association(near, `Dog 1${role}`));
    expect([withEnds('Heir', ' pet'), withEnds({ is: 'Heir', qualifier: 'k' }, ' pet')]).toEqual(['pet', undefined]);
    expect(redefined([], [], association('Base', 'Dog 1'), association('Heir', 'Dog 1'))).toBeUndefined();
  });

  test("does not redefine with its own type parameter what the base's stands for", () => {
    const templateParameters = [{ name: 'T' }];
    const { index, of } = indexed(
      cls('Base', ['a: T'], { templateParameters }),
      cls('Heir', ['a: T'], { templateParameters }),
      { ...generalization('Heir', 'Base'), substitutions: [{ formal: 'T', actual: 'int' }] },
    );
    expect(redefinedBy(index, membersOf(index, of('Heir'))[0])).toBeUndefined();
  });

  test('has the nearest as redefined and the topmost class as original', () => {
    const { index, of } = indexed(
      ...['A', 'B', 'C'].map((name) => cls(name, ['x: int'])),
      iface('I', ['x: int']),
      generalization('C', 'B'),
      generalization('B', 'A'),
      realization('A', 'I'),
    );
    const owners = (name) =>
      [redefinedBy, originalOf].map((find) => find(index, membersOf(index, of(name))[0])?.owner.name);
    expect(['C', 'B', 'A'].map(owners)).toEqual([
      ['B', 'A'],
      ['A', 'A'],
      [undefined, undefined],
    ]);
  });
});
