import { cls, enumeration, generalization, model } from '@mdakit/model/testing';
import { flags, names } from '@mdakit/storage/testing';
import { ask, askMembers } from './ask';

const pets = 'class Pet {; x : int; }; Cat --|> Pet; Lion --|> Cat';
const key = '{{#each keyColumns}}{{column.name}}={{referenced.name}} {{label}} {{member.name}}|{{/each}}';

test('a subclass repeats the key of its top', async () => {
  expect(await ask(pets, `{{table.name}} ${key} ${flags('hasRenamedKey', 'isNumberedEntity')}`)).toEqual({
    Pet: 'Pet PetID=PetID Pet.PetID id| isNumberedEntity',
    Cat: 'Cat PetID=PetID Pet.PetID id| isNumberedEntity',
    Lion: 'Lion PetID=PetID Pet.PetID id| isNumberedEntity',
  });
  expect(await ask(pets, `{{entityBase.name}}<${names('entityHeirs')}`)).toEqual({
    Pet: '<Lion Cat',
    Cat: 'Pet<Lion',
    Lion: 'Cat<',
  });
});

test('an association class has the keys of what it joins, and those links as its members', async () => {
  const source = 'class A {; x : int {id}; y : int {id}; }; A "*" -- "*" B; (A, B) .. Link';
  expect(await ask(source, `${names('keyMembers')}${key} ${flags('isNumberedEntity')}`)).toMatchObject({
    A: 'x y x=x A.x x|y=y A.y y|',
    Link: 'a b AX=AX Link.AX |AY=AY Link.AY |BID=BID Link.BID |',
  });
});

test('a discriminator has a value for each class, and a counter a row for each hierarchy', async () => {
  const question = '{{#with discriminator}}{{column.name}}={{value}}{{/with}}';
  expect(await ask(pets, question, { inheritance: 'single-table' })).toEqual({
    Pet: 'PetType=Pet',
    Cat: 'PetType=Cat',
    Lion: 'PetType=Lion',
  });
  const counter =
    '{{#with counter}}{{table.name}}({{key.name}}, {{column.name}}) {{value}}{{/with}} {{isNumberedEntity}}';
  expect((await ask(pets, counter, { inheritance: 'copy-down' })).Cat).toBe('pet_counter(name, lastKey) Pet true');
});

test('a class that is no entity says why', async () => {
  const source = model(
    cls('Drawn', ['a: int'], { stereotypes: ['table'] }),
    cls('Heir'),
    cls('Abstract', [], { abstract: true }),
    cls('Outer', [], { elements: [cls('Inner')] }),
    cls('Value', ['a: int'], { stereotypes: ['value'] }),
    enumeration('Kind', ['A']),
    generalization('Heir', 'Drawn'),
    generalization('Outer', 'Inner'),
  );
  expect(await ask(source, `{{mappedAs}}{{mappingObstacle}} ${flags('isValue')}`)).toEqual({
    Drawn: 'it is a table already',
    Heir: 'its base class is not mapped',
    Abstract: 'it is abstract, and so are all its subclasses',
    Outer: 'its base class is nested in it',
    Value: 'value isValue',
  });
});

test('entities of one name get names of their own', async () => {
  const source = model(cls('Box'), cls('Box', [], { id: 'other' }), cls('Rack', [], { elements: [cls('Row')] }));
  const question = `{{#each package.entities}}{{entityName}} {{entitySetName}} ${flags('hasOwnEntityName')}|{{/each}}`;
  expect((await ask(source, question)).Rack).toBe(
    'Box Boxes |Box2 Box2 hasOwnEntityName |Rack Racks |Row Rows hasOwnEntityName |',
  );
});

test('a column tells what the script says of it', async () => {
  const source =
    'class A {; no : int {id}; code : string(9) {unique}; price : decimal(5,2) [0..1]; any : decimal; note : string; }';
  const facts = `{{sqlType}} {{maxLength}}/{{precision}}/{{scale}} ${flags('isInKey', 'isUnique', 'isNullable', 'isNumbered')}`;
  expect(await askMembers(source, `{{#with mapping.column}}${facts}{{/with}}`)).toEqual([
    'A.any: decimal //',
    'A.code: varchar(9) 9// isUnique',
    'A.no: integer // isInKey',
    'A.note: varchar //',
    'A.price: decimal(5,2) /5/2 isNullable',
  ]);
});

test('a reference tells its foreign key, and whether that cascades', async () => {
  const question = '{{#each mapping.columns}}{{label}} {{column.foreignKey}} {{column.cascades}}{{/each}}';
  expect(await askMembers('A "*" --* "1 b" B; A "*" --> "1 c" C', question)).toEqual(
    expect.arrayContaining(['A.b: A.b FK_A_B true', 'A.c: A.c FK_A_C false']),
  );
});

test('a table is named as the script writes it, and as JPA does', async () => {
  const question = '{{#with table}}{{sqlName}} {{delimited}}{{/with}}';
  const source = 'class Order; class Item';
  expect(await ask(source, question, { db: 'MySql', quoting: 'needed' })).toEqual({
    Order: '`Order` "Order"',
    Item: 'Item Item',
  });
});

test('the stored types are those of columns, of keys of maps and of the parts of values', async () => {
  const source = `class A {; m : Map<date, Used>; /d : time; b : B; }; class B {; x : int; }; class V <<value>> {; u : uri; }
    enum Used {; X; }; enum Unused {; Y; }`;
  expect((await ask(source, `{{package.storedTypes}} ${names('package.storedEnumerations')}`)).A).toBe(
    'long;date;integer;uri Used',
  );
});

test('of literals with one name the first counts', async () => {
  const source = model(enumeration('E', ['A', 'B', { name: 'A', id: 'again' }]));
  expect(await ask(source, `${names('distinctLiterals')}{{hasPlainLiterals}}`)).toEqual({ E: 'A B false' });
});

test('an entity that one reference identifies has the key type of the other', async () => {
  const source =
    'class Site {; code : string {id}; }; Plan "0..1" --> "1 site {id}" Site; class Kiln {; no : int {id}; }; Kiln "*" --> "1 site {id}" Site';
  const answers = await ask(source, '{{keySource.name}} {{keyColumns.length}}');
  expect(answers).toEqual({ Site: 'Site 1', Plan: 'Site 1', Kiln: 'Kiln 2' });
});

test('the parts of a value in a key are reached by a path', async () => {
  const values = 'class Code <<value>> {; no : int; }; class Size <<value>> {; mm : int; }';
  const source = `${values}; class Kiln {; code : Code {id}; size : Size; }; class Shelf {; code : Code {id}; n : int {id}; }`;
  const question = `{{#each keyColumns}}${names('path')}{{/each}}${flags('isKeyValue', 'hasKeyProperties')}`;
  expect(await ask(source, question)).toEqual({
    Code: 'isKeyValue',
    Kiln: 'code no',
    Shelf: 'code no hasKeyProperties',
  });
});

test('the times of saves are listed for the class that declares them', async () => {
  const kiln = 'class Kiln {; v : int {version}; made : instant {created}; }';
  const source = `${kiln}; class Gas {; seen : instant {updated}; }; Gas --|> Kiln`;
  expect(await ask(source, names('timestamps') + flags('hasUpdateTime'))).toEqual({
    Kiln: 'made',
    Gas: 'seen hasUpdateTime',
  });
});
