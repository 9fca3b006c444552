import { cls, enumeration, model } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { askerOf, flags } from '@mdakit/storage/testing';
import { asciiName, jsonFormTarget } from '../src';

const ask = askerOf({ extends: 'json-form', interprets: true }, storageTarget, jsonFormTarget);
const modern = { conventions: 'modern' };

/** What a text gives for each member but the surrogates, by `Class.member`. */
async function askMembers(source, question, options = modern) {
  const answers = await ask(
    source,
    `{{#each jsonForm.members}}{{#unless (eq name "id")}}{{name}}=${question}|{{/unless}}{{/each}}`,
    options,
  );
  const entries = Object.entries(answers).flatMap(([owner, text]) =>
    [...text.matchAll(/(\w+)=([^|]*)/g)].map(([, name, answer]) => [`${owner}.${name}`, answer.trim()]),
  );
  return Object.fromEntries(entries);
}

const facts = `${flags('isRequired', 'isNullable', 'isComputed', 'isGenerated', 'isHidden', 'isKey', 'leadsBack')}{{back}}`;
const shape = (table = '') => `{{#with member}}{{JSON_SHAPE ${table}}}{{/with}}`;

test.each([
  ['a : int', 'isRequired'],
  ['a : int [0..1]', ''],
  ['a : int = 1', ''],
  ['a : int [0..1] = 1', 'isNullable'],
  ['a : int [0..1] = null', ''],
  ['a : int [*] = [1]', ''],
  ['/a : int [0..1] = 1', 'isComputed'],
  ['a : Map<string, int>', ''],
  ['a : datetime = now()', ''],
  ['a : guid = uuid()', ''],
  ['a : datetime = later()', 'isRequired'],
  ['a : datetime [1..*] = now()', 'isRequired'],
  ['a : datetime = now(); A(x : int)', 'isRequired'],
  ['a : int {id}', 'isRequired isKey'],
])('the member "%s" is: %s', async (member, expected) => {
  expect(await askMembers(`class A {; ${member}; }`, facts)).toEqual({ 'A.a': expected });
});

test('the database generates a key that is one unmarked whole number', async () => {
  const source =
    'class A {; AID : long; n : int; }; class B {; BID : string; }; class C; class V <<value>> {; x : int; }';
  expect(await ask(source, '{{#each jsonForm.members}}{{#if isGenerated}}{{name}}{{/if}}{{/each}}')).toEqual({
    A: 'AID',
    C: 'id',
  });
  expect(await ask(source, '{{#if jsonForm.hasSurrogate}}yes{{/if}}')).toEqual({ C: 'yes' });
});

test('an alternative of a union is neither required nor filled in', async () => {
  const source = 'class U <<union>> {; a : int = 1; b : int [0..1] = 2; }';
  expect(await askMembers(source, `${facts}{{default}}`)).toEqual({ 'U.a': '', 'U.b': '' });
  expect(await ask(source, '{{jsonForm.isChoice}}')).toEqual({ U: 'true' });
});

test('a part leads back to its whole by its place, unless the whole is derived or qualified from there', async () => {
  const source = 'A "1 a" *-- "1..* bs" B; A "1 /top" *-- "1 c" C; A "1 holder" -- "1 d" D';
  expect(await askMembers(source, facts)).toEqual({
    'A.bs': 'isRequired a',
    'A.c': 'isRequired',
    'A.d': 'isRequired',
    'B.a': 'leadsBack',
    'C.top': 'isComputed',
    'D.holder': 'isRequired',
  });
});

test('of two ends that would nest each other, one is hidden, and an embedded value lacks it', async () => {
  const source = 'class V <<value>> {; x : int; }; class W <<value>> {; y : int; }; V "1 v" -- "1 w" W';
  expect(await askMembers(source, flags('isHidden'), {})).toEqual({
    'V.x': '',
    'V.w': '',
    'W.y': '',
    'W.v': 'isHidden',
  });
  expect(Object.keys(await askMembers(source, ''))).toEqual(['V.x', 'V.w', 'W.y']);
});

test('a member keeps the name that it has in its base, and one that clashes gets a number', async () => {
  const source = `class A {; x : int {jsonName=n}; {static} s : int; h : int {jsonForm=omitted}; __proto__ : int; }
    class B {; n : int; x : int; }; B --|> A`;
  const { A, B } = await ask(source, '{{#each jsonForm.members}}{{name}} {{/each}}');
  expect([A, B.split(' ').sort().join(' ')]).toEqual(['id n __proto__2', '__proto__2 id n n2']);
});

test("a key is a class's own or its base's, and none where a member of it is omitted", async () => {
  const source = `class A {; a : int {id}; b : int {id}; }; B --|> A; class C {; c : int {id}; }; C --|> A
    class D {; d : int {id, jsonForm=omitted}; e : int {id}; }; A "*" -- "*" E; (A, E) .. Link
    class V <<value>> {; v : int {id}; }; class R {; {inheritance=mapped-superclass}; r : int {id}; }; F --|> R`;
  expect(await ask(source, '{{jsonForm.key}}')).toEqual({ A: 'a b', B: 'a b', C: 'c', E: 'id', Link: 'a e', F: 'r' });
});

test('a type in a hierarchy names its one base class and its interfaces', async () => {
  const source = 'class A; class B; interface I; class C; class D; C --|> A; C --|> B; C ..|> I; D --> A';
  expect(await ask(source, '{{#with jsonForm}}{{#if isTyped}}[{{bases}}]{{/if}}{{/with}}')).toEqual({
    A: '[]',
    I: '[]',
    C: '[A I]',
  });
});

test('an interface goes by id where each class below it has a key', async () => {
  const source = `interface Keyed; interface Mixed; interface Unused; class V <<value>> {; x : int; }; class B
    B ..|> Keyed; B ..|> Mixed; V ..|> Mixed; class A {; k : Keyed; m : Mixed; u : Unused; }`;
  expect(await askMembers(source, shape())).toMatchObject({
    'A.k': 'id<Keyed>',
    'A.m': 'nested<Mixed>',
    'A.u': 'nested<Unused>',
  });
});

test('a shape has the collections and maps of its member', async () => {
  const source = `class A {; a : Set<int>; b : int [*] {unique}; c : Map<B, List<Odd>>; d : B {jsonForm=nested}; }
    A [no : int] "1" *--> "0..1 e" B; A *--> "* /f" B`;
  expect(await askMembers(source, shape())).toEqual({
    'A.a': 'set<integer>',
    'A.b': 'set<integer>',
    'A.c': 'map<id<B>,list<object>>',
    'A.d': 'nested<B>',
    'A.e': 'map<integer,nested<B>>',
    'A.f': 'list<id<B>>',
  });
});

test("with a type table, a shape has that table's types and the stated sizes", async () => {
  const members = [
    'a: string(8)',
    { is: 'b: decimal', precision: '1' },
    { is: 'c: Map<string, string>', length: '3' },
    'd: int',
  ];
  expect(Object.values(await askMembers(model(cls('A', members)), shape('"OpenAPI"')))).toEqual([
    'string(8)',
    'number/decimal(1,0)',
    'map<string,string(3)>',
    'integer/int32',
  ]);
});

test.each([
  ['int = 7', '7'],
  ['decimal = 1.5', '1.5'],
  ['boolean = true', 'true'],
  ['biginteger = 7', '"7"'],
  ['string = "a"', '"a"'],
  ['string = make()', ''],
  ['char = a', '"a"'],
  ['char = ab', ''],
  ['date = 2030-01-02', '"2030-01-02"'],
  ['E = E.Y', '"Y"'],
  ['int [*] = [1, 2]', '[1,2]'],
  ['Map<string, int> = [1]', ''],
  ['List<List<int>> = [1]', ''],
])('the default of "%s" is %j', async (typed, expected) => {
  expect(await askMembers(model(cls('A', [`a: ${typed}`]), enumeration('E', ['X', 'Y'])), '{{default}}')).toMatchObject(
    { 'A.a': expected },
  );
});

test('an operation takes plain values where each fits into an address', async () => {
  const out = { name: 'out', parameters: ['a: int', { is: 'b: S', kind: 'out' }], isQuery: true };
  const nested = ['Map<int, int>', 'List<List<int>>', 'Odd'].map((type) => ({
    name: 'no',
    id: type,
    parameters: [`a: ${type}`],
  }));
  const source = model(
    cls('S', ['plain(a: int [*], e: E = X)', 'whole(a: int, s: S)', out, ...nested]),
    enumeration('E', ['X']),
  );
  const question =
    '{{#each operations}}{{#if takesPlainValues}}{{name}} {{isQuery}} {{#each parameters}}{{jsonDefault}}{{/each}}|{{/if}}{{/each}}';
  expect((await ask(source, question)).S).toBe('plain false "X"|out true |');
});

test('types of one name take that of what is around them, in ASCII', async () => {
  const source = model(cls('Item', [], { elements: [cls('Item', [], { id: 'inner' })] }), cls('Größe'));
  expect(await ask(source, '{{jsonForm.name}}')).toEqual({ Item: 'shop.Item', Größe: 'Grosse' });
  expect(asciiName('a表')).toBe('au8868');
});
