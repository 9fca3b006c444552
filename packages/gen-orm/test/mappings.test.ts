import { flags } from '@mdakit/storage/testing';
import { ask, askMembers, mapping } from './ask';

const value = (name, members) => `class ${name} <<value>> {; ${members}; }`;

test.each([
  [
    'an attribute is a column, unless it has no field',
    'class A {; x : int; /y : int; {static} z : int; b : B; }; class B',
    {},
    ['A.b: reference b=BID to B', 'A.x: column x', 'A.y: none', 'A.z: none'],
  ],
  [
    'a value is the columns of its parts',
    `class A {; v : V; }; ${value('V', 'x : int; w : W')}; ${value('W', 'y : int [0..1]')}`,
    {},
    ['A.v: embedded v_x v_w_y?'],
  ],
  [
    'a collection has a table',
    `class A {; xs : List<int>; vs : V [*]; bs : B [*]; }; class B; ${value('V', 'x : int')}`,
    {},
    [
      'A.bs: links A_bs AID=AID, bs=BID to B, owner',
      'A.vs: values A_vs AID=AID, x [Position position], owner',
      'A.xs: values A_xs AID=AID, xs [Position position], owner',
    ],
  ],
  [
    'a map has a column for its key, unless that is an object',
    'class A {; m : Map<string, int>; e : Map<E, int>; o : Map<A, int>; }; enum E {; X; }',
    {},
    [
      'A.e: values A_e AID=AID, e [Key key E], owner',
      'A.m: values A_m AID=AID, m [Key key string], owner',
      'A.o: none (the key of its map is an object)',
    ],
  ],
  [
    'only some ORMs map nested collections',
    'class A {; xs : List<List<int>>; bytes : blob [*]; }',
    {},
    [
      'A.bytes: values A_bytes AID=AID, bytes [Position position], owner',
      'A.xs: none (it is a collection of collections)',
    ],
  ],
  [
    'each level of a nested collection has a position',
    'class A {; xs : List<List<int>>; }',
    { nestedCollections: 'true' },
    ['A.xs: values A_xs AID=AID, xs [Position1 position] [Position2 position2], owner'],
  ],
  ['what has no table is not mapped', 'class A {; p : P; }; interface P', {}, ['A.p: none (its type is no entity)']],
  [
    'both ends of an association name its key',
    'A "1 a" -- "* bs {ordered}" B',
    {},
    ['A.bs: inverse a=AID [ABsPosition position] to B.a', 'B.a: reference a=AID to A.bs'],
  ],
  [
    'an end without a way back has none',
    'A "1" --> "* bs" B; A "*" --> "1 c" C',
    {},
    ['A.bs: inverse AID=AID to B', 'A.c: reference c=CID to C'],
  ],
  [
    'a reference has a column for each part of the key',
    'class B {; x : int {id}; y : int {id}; }; A "*" --> "1 b" B',
    {},
    ['A.b: reference bX=x bY=y to B', 'B.x: column x', 'B.y: column y'],
  ],
  [
    'an association writes the attribute that holds its key',
    'class A {; bId : long; n : long; }; A "*" --> "1" B; class C {; bId : long; }; C "*" <-- "1" B',
    {},
    [
      'A.b: reference bId=BID to B',
      'A.bId: column bId, read-only',
      'A.n: column n',
      'B.cs: inverse bId=BID to C',
      'C.bId: column bId, read-only',
    ],
  ],
  [
    'an identifier that holds a key writes it',
    'class A {; bId : long {id}; }; A "0..1 a" -- "1 b" B',
    {},
    ['A.b: reference bId=BID to B.a, read-only', 'A.bId: column bId', 'B.a: inverse bId=BID to A.b, read-only'],
  ],
  [
    'a qualifier may be an attribute of the far class',
    'class B {; no : int; }; A [no : int] "1 a" -- "0..1 b" B; A [code : string] "1" --> "0..1 c" C',
    {},
    [
      'A.b: inverse a=AID [ABKey no int is no] to B.a',
      'A.c: inverse AID=AID [ACKey code string] to C',
      'B.a: reference a=AID to A.b',
      'B.no: column no',
    ],
  ],
  [
    'one end writes a link table',
    'A "* as" -- "* bs" B',
    {},
    ['A.bs: links JoinAToB as=AID, bs=BID to B.as, owner', 'B.as: links JoinAToB as=AID, bs=BID to A.bs'],
  ],
  [
    'the ordered end writes a link table',
    'A "* as {ordered}" -- "* bs" B',
    {},
    [
      'A.bs: links JoinAToB bs=BID, as=AID [Position position] to B.as',
      'B.as: links JoinAToB bs=BID, as=AID [Position position] to A.bs, owner',
    ],
  ],
  [
    'two ordered ends have a position each',
    'A "* as {ordered}" -- "* bs {ordered}" B',
    {},
    [
      'A.bs: links JoinAToB as=AID, bs=BID [Position bs_position] to B.as, owner',
      'B.as: links JoinAToB as=AID, bs=BID [Position bs_position] to A.bs',
    ],
  ],
  [
    'only one end can be qualified',
    'A [x : int] "0..1 a" -- "0..1 b" [y : int] B',
    {},
    [
      'A.b: links JoinAToB a=AID, b=BID [Key x int] to B, owner',
      'B.a: none (only one end of an association can have a qualifier)',
    ],
  ],
  [
    'an end is reached through the objects of its association class',
    'A "* as" -- "* bs" B; (A, B) .. Link',
    {},
    [
      'A.bs: through links.bs',
      'A.links: inverse as=AID to Link.as',
      'B.as: through links.as',
      'B.links: inverse bs=BID to Link.bs',
      'Link.as: reference as=AID to A.links',
      'Link.bs: reference bs=BID to B.links',
    ],
  ],
  [
    'a class that is joined to itself has such objects for each end',
    'class A {; linksAsUp : int; }; A "* up" -- "* down" A; (A, A) .. Link',
    {},
    [
      'A.down: through links as up objects.down',
      'A.links as down: inverse down=AID to Link.down',
      'A.links as up objects: inverse up=AID to Link.up',
      'A.linksAsUp: column linksAsUp',
      'A.up: through links as down.up',
      'Link.down: reference down=AID to A.links as down',
      'Link.up: reference up=AID to A.links as up objects',
    ],
  ],
  [
    'an attribute stands for the association that it is drawn as',
    'class A {; b : B; cs : C [*]; }; A "*" --> "1 b" B; A "1" --> "* cs" C',
    {},
    ['A.b: reference b=BID to B', 'A.cs: inverse AID=AID to C'],
  ],
  [
    'a subclass has its columns in the one table, and a redefinition none',
    'class A {; x : int; }; class B {; x : int; y : int; }; B --|> A',
    { inheritance: 'single-table' },
    ['A.x: column x', 'B.y: column y'],
  ],
  [
    'an abstract class that is copied down has the columns of a subclass',
    'abstract class A {; x : int; }; B --|> A',
    { inheritance: 'copy-down' },
    ['A.x: column x'],
  ],
])('%s', async (_title, source, options, expected) => {
  expect(await askMembers(source, mapping, options)).toEqual(expected);
});

test('a key without a member is a hidden reference', async () => {
  const question = `{{#each hiddenReferences}}{{member.name}}: ${mapping}{{/each}}`;
  expect(await ask('A "1" --> "* bs" B; B "*" --> "1 c" C', question)).toEqual({ B: 'a: reference AID=AID to A.bs' });
});

describe('a mapped superclass', () => {
  const record = (members, rest = '') =>
    `class R {; {inheritance=mapped-superclass}; ${members}; }; class A {; n : int; }; class B {; n : int; }; A --|> R; B --|> R; ${rest}`;

  test('states what its subclasses store alike, and leaves the rest to them', async () => {
    const source = record('x : int; tags : int [*]; c : C', 'class C');
    expect(await askMembers(source, `${mapping} ${flags('isMappedByHeirs')}`, {}, 'attributes')).toEqual([
      'A.n: column n',
      'B.n: column n',
      'R.c: reference c=CID to C',
      'R.tags: none isMappedByHeirs',
      'R.x: column x',
    ]);
    expect(await ask(source, '{{#each membersToBridge}}{{name}} {{mapping.table.name}}{{/each}}')).toEqual({
      A: 'tags A_tags',
      B: 'tags B_tags',
    });
    expect(await ask(source, '{{mappedAs}}')).toEqual({ R: 'superclass', A: 'entity', B: 'entity', C: 'entity' });
  });

  test('cannot state a key that has a counter', async () => {
    const source = 'class R {; {inheritance=mapped-superclass}; id : long; }; A --|> R';
    expect(await ask(source, '{{#each membersToBridge}}{{name}}{{/each}}')).toEqual({ A: 'id' });
  });

  test('tells whether its field writes positions', async () => {
    expect(await askMembers(record('xs : List<int>; ys : int [*]'), flags('writesPlaces'))).toEqual([
      'A.xs: writesPlaces',
      'B.xs: writesPlaces',
    ]);
  });
});

test("the members of a value are for its owner to name, and have the model's sizes", async () => {
  const source = `${value('V', 'a : string(9); b : decimal(5,2); w : W; /d : int')}; ${value('W', 'c : decimal(3,3)')}; class A {; e : string(1); f : decimal(4); g : decimal; }`;
  const sizes = '{{mapping.kind}} {{storedLength}}/{{storedDigits.whole}}/{{storedDigits.fraction}}';
  expect(await askMembers(source, sizes, {}, 'attributes')).toEqual([
    'A.e: column 1//',
    'A.f: column /4/0',
    'A.g: column //',
    'V.a: column 9//',
    'V.b: column /3/2',
    'V.d: none //',
    'V.w: embedded //',
    'W.c: column /0/3',
  ]);
});

test('each collection has the form that its places need', async () => {
  const source = `class A {; values : int [*]; }; A "1" --> "* list {ordered}" B; A "1" --> "* set" C; A [no : int] "1" --> "0..1 map" D
    A "* back" -- "* links {ordered}" E; A [no : int] "*" --> "0..1 keyed" F`;
  expect(
    await askMembers(source, flags('hasRowClass', 'hasRowView', 'isPositionedList', 'isOrderedLinks', 'writesPlaces')),
  ).toEqual([
    'A.keyed: hasRowClass writesPlaces',
    'A.links: hasRowClass isOrderedLinks writesPlaces',
    'A.list: isPositionedList',
    'A.map: hasRowView',
    'A.values: hasRowClass',
    'E.back: hasRowView',
  ]);
});

test.each([
  ['A "1" -- "*" B; A "*" -- "*" C', undefined],
  ['class A {; x : int; xs : int [*]; }', 'storesRows'],
  ['A "1" --> "* bs {ordered}" B', 'storesPositions storesPlacesInParts'],
  ['A [no : int] "1" --> "0..1 b" B', 'storesRows storesPlacesInParts'],
  ['A "*" --> "* bs {ordered}" B', 'storesRows storesOrderedLinks'],
  ['A "* as" -- "* bs {ordered}" B', 'storesRows storesInverseRows storesOrderedLinks'],
  [`class A {; v : V; }; ${value('V', 'x : int [0..1]')}`, 'storesPartProperties'],
])('the package of %s tells: %s', async (source, expected) => {
  const facts = ['Rows', 'Positions', 'PlacesInParts', 'InverseRows', 'OrderedLinks', 'PartProperties'];
  expect((await ask(source, `{{#with package}}${flags(...facts.map((fact) => `stores${fact}`))}{{/with}}`)).A).toBe(
    expected,
  );
});

test('the parts of a value need properties where nothing tells that it is there, or its owner spans tables', async () => {
  const values = [
    value('Sure', 'x : int; y : int [0..1]'),
    value('Vague', 'x : int [0..1]'),
    value('Deep', 'x : int; v : Vague'),
    value('Firm', 'x : int; s : Sure'),
  ];
  const source = `class A {; a : Sure; b : Vague; c : Deep; d : Firm; e : Sure [*]; f : Vague [*]; }; class B {; g : Sure; }; C --|> B; ${values.join(';')}`;
  const having = async (options?) =>
    (await askMembers(source, flags('hasPartProperties'), options)).map((line) => line[2]).join('');
  expect([await having(), await having({ inheritance: 'single-table' })]).toEqual(['bcfg', 'bcf']);
});

test('with foreignKeys=properties, a reference has a property for each part of the key, unless a member has its name', async () => {
  const source =
    `class A {; b : B; c : C; d : B; dId : string; }; class B; class C {; cCode : int {id}; site : int {id}; };
    class E; B "1 owner {id}" -- "0..1" E`.replace(/\n/g, '');
  const labels = '{{#each mapping.columns}}{{label}}{{#if isProperty}}!{{/if}} {{/each}}';
  const options = { foreignKeys: 'properties' };
  expect(await askMembers(source, labels, options)).toEqual(
    expect.arrayContaining(['A.b: BId!', 'A.c: CCode! CSite!', 'A.d: A.d', 'E.owner: OwnerId!']),
  );
  expect(await ask(source, '{{#each keyColumns}}{{label}}{{/each}}', options)).toMatchObject({ E: 'OwnerId' });
  expect(await askMembers(source, labels)).toContain('A.b: A.b');
});

test('one set or list of values has plain rows, and a value with a required part is put together without reflection', async () => {
  const values = `${value('V', 'x : int; y : int [0..1]')}; ${value('W', 'v : V; z : int')}; ${value('U', 'y : int [0..1]')}`;
  const source = `class A {; xs : List<int>; m : Map<string, int>; xss : List<List<int>>; v : V; w : W; u : U; }; ${values}`;
  const found = await askMembers(source, flags('hasValueRows', 'hasPlainParts'), {
    required: 'demanded',
    support: 'minimal',
  });
  expect(found).toEqual(['A.v: hasPlainParts', 'A.xs: hasValueRows']);
});
