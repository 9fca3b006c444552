import { ask, having, modern } from './ask';
import { flags, names } from './asking';

const links = (field) => `{{#each storedLinks}}${flags(field)}{{/each}}`;
const whoHas = async (source, field, options?) =>
  Object.keys(await ask(source, links(field), options))
    .sort()
    .join(' ');

test.each([
  ['A "*" -- "1" B', 'A'],
  ['A "1" -- "*" B', 'B'],
  ['A "0..1" -- "1" B', 'A'],
  ['A "1" -- "0..1" B', 'B'],
  ['A --> "0..1" B', 'A'],
  ['A "1" -- "1" B', 'B'],
  ['A "0..1" *-- "1" B', 'B'],
  ['A "1" --* "0..1" B', 'A'],
  ['A [no : int] "0..1" -- "1" B', 'B'],
  ['A "*" -- "*" B', ''],
  ['A "*" -- "1" B; (A, B) .. AB', 'AB'],
])('in %s the key is held by "%s"', async (line, holder) => {
  expect(await whoHas(line, 'holdsKey')).toBe(holder);
});

test('for JPA the end that can reach the other holds a one-to-one key', async () => {
  const line = 'A "1" --> "0..1" B';
  expect([await whoHas(line, 'holdsKey'), await whoHas(line, 'holdsKey', { orm: 'jpa' })]).toEqual(['B', 'A']);
});

test.each([
  ['A "*" -- "*" B', 'A B'],
  ['A "*" -- "1" B', ''],
  ['A "*" -- "*" B; (A, B) .. AB', ''],
  ['A --> "* {nonunique}" B', 'A B'],
  ['A "* {nonunique}" <-- B', 'A B'],
  ['A "1" --> "* {nonunique}" B', ''],
  ['A *--> "* {nonunique}" B', ''],
  ['A --> "1 {nonunique}" B', ''],
])('%s has a link table for "%s"', async (line, ends) => {
  expect(await whoHas(line, 'hasLinkTable')).toBe(ends);
});

test.each([
  ['A "*" -- "*" B', 'A'],
  ['A "*" <-- "*" B', 'B'],
  ['A "* a" -- "* /all" B', 'B'],
  ['A "*" -- "*" [no : int] B', 'B'],
  ['A "* {nonunique}" -- "* {ordered}" B', 'B'],
  ['A "* {ordered}" -- "* b" B', 'B'],
])('the links of %s are written by %s', async (line, writer) => {
  expect(await whoHas(line, 'writesLinks')).toBe(writer);
});

test('both ends give the names of the classes in one order', async () => {
  const question = '{{#each storedLinks}}{{sortedEndNames}} {{isToMany}}{{/each}}';
  expect(await ask('Zoo "1" -- "*" ape', question)).toEqual({ Zoo: 'ape_Zoo true', ape: 'ape_Zoo false' });
});

test('an association is not stored where it is derived, redefines another or leads to no table', async () => {
  const source =
    'A --> "1 /best" B; A "1 a" -- "1 /c" C; D --> "1 b" B; E --|> D; E --> "1 b" B; F --> G; enum G {; X; }';
  expect(await having(source, '(and holdsData storedLinks.[0])')).toBe('A B C D');
  expect((await ask(source, names('storedLinks'))).A).toBe('c');
});

test('a class stores its state, and that of its interfaces and mapped superclasses, once', async () => {
  const source = `class Record {; {inheritance=mapped-superclass}; changed : date; }; interface Named {; name : string; nick : string; }
    class Pet {; name : string; /age : int; {static} count : int; vet : Vet; }; class Cat {; name : string; lives : int; }
    Pet --|> Record; Pet ..|> Named; Cat --|> Pet; Pet "*" --> "1" Shop; class Vet`;
  expect(await ask(source, names('storedMembers'))).toMatchObject({ Pet: 'changed name count vet nick', Cat: 'lives' });
  expect((await ask(source, names('storedMembers'), { orm: 'jpa' })).Pet).toBe('changed name vet nick');
  expect(await ask(source, names('redefinitions'))).toEqual({ Cat: 'name' });
});

test('an ORM stores the members of a further base in the class itself', async () => {
  const source = 'class A {; a : int; }; class B {; b : int; }; C --|> A; C --|> B';
  expect((await ask(source, names('storedMembers'))).C).toBeUndefined();
  expect((await ask(source, names('storedMembers'), { orm: 'jpa' })).C).toBe('b');
});

test.each([
  ['A --> V', { A: 'v', V: 'x' }],
  ['A <-- V', { V: 'x a' }],
  ['A --o V', { V: 'x a' }],
  ['A "a" -- V', { V: 'x a' }],
  ['A "1" -- "1" V', { A: 'v', V: 'x' }],
  ['A "1" -- "*" V', { V: 'x a' }],
  ['V "*" -- "*" A', { A: 'vs', V: 'x' }],
])('the association with a value in %s is stored once', async (line, expected) => {
  expect(await ask(`class V <<value>> {; x : int; }; ${line}`, names('storedMembers'), modern)).toEqual(expected);
});

test('a reference to what has no table is not stored', async () => {
  const source = `class Draft <<dto>>; interface Port {; send(); }; enum E {; X; }; class B
    class A {; draft : Draft; /last : Draft; spare : Port; e : E; b : B; n : int; }; A --> "1 port" Port`;
  expect(await ask(source, names('unstoredReferences'), modern)).toEqual({ A: 'draft port' });
  expect((await ask(source, names('storedMembers'), modern)).A).toBe('spare e b n');
  expect(await ask(source, names('unstoredReferences'), { ...modern, orm: 'jpa' })).toEqual({ A: 'draft spare port' });
});

test('a member is in the row unless it is many, or the other end holds the key', async () => {
  const source = 'class A {; one : int; many : int [*]; }; A "*" --> "1 b" B; A "1" --> "0..1 c" C';
  expect((await ask(source, names('attributes', 'isInRow') + names('storedLinks', 'isInRow'))).A).toBe('one b');
});

test('a single attribute of the far class can stand for a qualifier', async () => {
  const namesakes = '{{#each attributes}}{{farNamesake.name}}{{/each}}';
  expect(await ask('class Room {; no : int; beds : int [*]; }', namesakes)).toEqual({ Room: 'no' });
});

test('a part knows the wholes that it refers to, also those of its hierarchy', async () => {
  const source = `class Keyed {; boxId : int; }; Box "1" *-- "*" Keyed; Box "1" *-- "*" Part; Bag "0..1" *-- "*" Part
    Bag "0..1" *-- "*" Nail; Nail --|> Part; Pin --|> Loose; Bag "0..1" *-- "*" Pin; Pin "*" --> "1" Box`;
  expect(await ask(source, names('wholes'))).toEqual({ Part: 'box bag', Nail: 'bag', Pin: 'bag' });
  expect(await having(source, 'needsWhole')).toBe('Part');
  expect(await having(source, 'hasWholesElsewhere')).toBe('Part Nail Loose');
});

test('the alternatives of a union are its members, less its key and the ends that lead back', async () => {
  const union = (more) => `class U <<union>> {; no : int {id}; a : int; {static} s : int; /d : int; ${more}; }
    U "*" --> "0..1" B; U "*" -- "0..1 c" C; Owner "1" *-- "1" U; User "*" -- "1 u" U; class Plain {; a : int; }`;
  expect(await ask(union(''), names('alternatives'))).toEqual({ U: 'a b c' });
  expect(await ask(union(''), names('attributes', 'isStoredAlternative'))).toEqual({ U: 'a' });
  expect(await having(union(''), 'hasAlternativesElsewhere')).toBe('');
  expect(await having(union('many : int [*]'), 'hasAlternativesElsewhere')).toBe('U');
});
