import { association, cls, guidOf, model } from '@mdakit/model/testing';
import { keyOriginOf, keyPartsOf, storageTarget } from '../src';
import { ask, having, modern } from './ask';
import { askerOf, names } from './asking';

const jpa = { orm: 'jpa' };

test('a subclass is identified by the nearest base that has an identifier, and for an ORM by the topmost', async () => {
  const books = 'class Book {; isbn : string {id}; }; Novel --|> Book; Book --|> Item';
  expect(await ask(books, '{{keyOwner.name}}')).toEqual({ Novel: 'Book', Book: 'Book', Item: 'Item' });
  expect(await ask(books, '{{keyOwner.name}}', jpa)).toEqual({ Novel: 'Item', Book: 'Item', Item: 'Item' });
});

test.each([
  ['a : int {id}; b : E {id}; OrderID : int', {}, 'a b'],
  ['x : int; order_id : int; id : int', modern, 'order_id'],
  ['id : int', modern, 'id'],
  ['id : int', {}, undefined],
  ['/OrderID : int', {}, undefined],
  ['a : int [*] {id}; b : Other {id}', {}, undefined],
  ['{static} OrderID : int', {}, 'OrderID'],
  ['{static} OrderID : int', jpa, undefined],
  ['/a : int {id}; b : int {id}', jpa, 'b'],
])('a class with "%s" has, under %j, the identifiers %s', async (members, options, expected) => {
  const source = `class Order {; ${members}; }; class Other; enum E {; A; }`;
  expect((await ask(source, names('identifiers'), options)).Order).toBe(expected);
  expect((await ask(source, names('attributes', 'isIdentifier'), options)).Order).toBe(expected);
});

test('a subclass takes no id of its own, and does not repeat the key of its base', async () => {
  const source = 'class A {; code : int {id}; }; class B {; id : int; code : int {id}; }; B --|> A';
  expect(await ask(source, names('identifiers'), modern)).toEqual({ A: 'code' });
});

test('a table is identified by the columns of its primary key, in their order', async () => {
  const key = { name: 'PK', stereotypes: ['PK'], parameters: ['b', 'a'] };
  const table = cls('T', ['a: int', 'b: int', 'c: int', key], { stereotypes: ['table'] });
  expect(await ask(model(table), `${names('identifiers')}{{surrogate.name}}`)).toEqual({ T: 'b a' });
});

test('the top class of a hierarchy without an identifier gets a surrogate, under a name that is free', async () => {
  const source = `class A; B --|> A; class C; class D {; id : date; surrogateId(); }; D --|> C; class E {; id(); }
    class F {; no : int {id}; }; enum G {; X; }`;
  expect(await ask(source, '{{#with surrogate}}{{name}} {{type}} {{isId}}{{/with}}')).toEqual({
    A: 'id integer true',
    C: 'surrogateId2 integer true',
    E: 'surrogateId integer true',
  });
  expect(await ask('class A', '{{surrogate.type}}', modern)).toEqual({ A: 'long' });
});

test('an association class is identified by what it joins, unless that is one too', async () => {
  const source = 'A "*" -- "*" B; (A, B) .. AB; AB "*" -- "*" C; (AB, C) .. ABC';
  expect(await ask(source, names('identifyingLinks'))).toEqual({ AB: 'a b' });
  expect(await having(source, 'surrogate')).toBe('A B C ABC');
});

test.each([
  ['customerId : int', 'Sale "*" --> "1" Customer', {}, 'customerId'],
  ['buyer_id : int', 'Sale "*" --> "1 buyer" Customer', {}, 'buyer_id'],
  ['companyId : int', 'Sale "*" --> "1" Companies', {}, 'companyId'],
  ['customerId : string', 'class Customer {; no : string {id}; }; Sale "*" --> "1" Customer', {}, 'customerId'],
  ['customerId : int', 'Sale "*" --> "1" Customer', modern, 'customerId'],
  ['customerId : long', 'Sale "*" --> "1" Customer', { ...modern, ...jpa }, 'customerId'],
  ['customerId : int', 'Sale "*" --> "1" Customer', { ...modern, ...jpa }, undefined],
  ['customerId : long', 'Sale "*" --> "1" Customer', {}, undefined],
  ['/customerId : int', 'Sale "*" --> "1" Customer', {}, undefined],
  ['customerId : int [*]', 'Sale "*" --> "1" Customer', {}, undefined],
  ['{static} customerId : int', 'Sale "*" --> "1" Customer', jpa, undefined],
  ['saleId : int', 'Sale "*" --> "1" Sale', {}, undefined],
  ['customerId : int', 'Sale "*" --> "1" Customer : a; Sale "*" --> "1" Customer : b', {}, undefined],
  ['cId : int', 'class C {; a : int {id}; b : int {id}; }; Sale "*" --> "1" C', {}, undefined],
  ['cId : int', 'A "*" -- "*" B; (A, B) .. C; Sale "*" --> "1" C', {}, undefined],
  ['cId : date', 'class C {; a : date {id}; }; C --|> B; Sale "*" --> "1" C', {}, 'cId'],
  ['cId : date', 'class C {; a : date {id}; }; C --|> B; Sale "*" --> "1" C', jpa, undefined],
])('"%s" beside %s, under %j, holds the key: %s', async (member, rest, options, expected) => {
  const question = '{{#each storedLinks}}{{keyAttribute.name}}{{/each}}';
  expect((await ask(`class Sale {; ${member}; }; ${rest}`, question, options)).Sale).toBe(expected);
});

test('JPA counts objects in a table where a row is nothing but its number', async () => {
  const source = `class Bare; class Lists {; a : int [*]; }; class Full {; a : int; b : int [*]; }
    class Named {; NamedID : long; }; class Text {; TextID : string; }; class Marked {; no : int {id}; }
    Holder "*" --> "1" Full; Hidden "*" <-- "1" Full`;
  expect(await having(source, 'hasSharedCounter', jpa)).toBe('Bare Lists Named Hidden');
  expect(await having(source, 'hasSharedCounter', { orm: 'efcore' })).toBe('');
});

test('an ORM counts the objects of a hierarchy that is copied down', async () => {
  const inheritance = 'copy-down';
  expect(await having('B --|> A; class C', 'hasSharedCounter', { orm: 'efcore', inheritance })).toBe('B A');
  expect(await having('B --|> A', 'hasSharedCounter', { orm: 'efcore' })).toBe('');
  expect(await having('B --|> A', 'hasSharedCounter', { inheritance })).toBe('');
});

test('each part of a key names the column that ddl makes for it', async () => {
  const keyOrigins = ({ element }, run) =>
    keyPartsOf(run, element)
      .map((part) => keyOriginOf(part, element))
      .map(({ name, source }) => `${name} of ${source}`)
      .join(', ');
  const probe = askerOf({ extends: 'ddl' }, storageTarget, { fields: [{ on: ['element'], fields: { keyOrigins } }] });
  const link = association('A *', 'B *', { id: 'link', associationClass: guidOf('AB') });
  const source = model(cls('A'), cls('B', [{ is: 'no: int', isId: true }]), cls('AB'), link);
  expect(await probe(source, '{{keyOrigins}}')).toEqual({
    A: `Key of ${guidOf('A')}`,
    B: `Column of ${guidOf('B.no')}`,
    AB: `FK1 of ${link.guid}, FK2 ${guidOf('B.no')} of ${link.guid}`,
  });
});
