import { ddlTarget } from '@mdakit/gen-ddl';
import { indexOf } from '@mdakit/model';
import { association, cls, generalization, model } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { awkwardText, hardModel } from '@mdakit/testing/samples/hard-models';
import { randomModels } from '@mdakit/testing/samples/random-data-models';
import { madeBy, shapesOf } from '@mdakit/testing/samples/table-shapes';
import { erdTarget } from '../src';

const transform = transformerOf(storageTarget, ddlTarget, erdTarget);
const onSqlite = { options: { db: 'sqlite' } };

const tagged = (tags) => Object.entries(tags).map(([name, value]) => ({ name, value }));

/** `*code` is a key, `/age` derived, `+phone` multi-valued, and `['address', 'street']` a composite with its parts. */
function attributesOf(owner, attributes) {
  return attributes.flatMap((attribute, at) => {
    const [text, ...parts] = [attribute].flat();
    const [, sign, name] = /^([*/+]?)(.*)$/s.exec(text);
    const attributeType = { '*': 'primaryKey', '/': 'derived', '+': 'multi-valued' }[sign] ?? 'normal';
    const id = `${owner}.${at}`;
    return [
      cls(name, [], {
        id,
        stereotypes: ['ERD_Attribute'],
        tags: tagged({ attributeType, commonDataType: sign === '*' ? 'integer' : 'varchar' }),
      }),
      association({ id: owner }, { id }, { stereotypes: ['ERD_Connector'] }),
      ...attributesOf(id, parts),
    ];
  });
}

const entity = (name, attributes, isWeakEntity = 'false') => [
  cls(name, [], { stereotypes: ['ERD_Entity'], tags: tagged({ isWeakEntity }) }),
  ...attributesOf(name, attributes),
];
const related = (source, target, isWeak = 'false', id?) =>
  association(source, target, { id, stereotypes: ['ERD_Relationship'], tags: tagged({ isWeak }) });

async function tablesOf(...contents) {
  const result = await transform(model(...contents.flat()), 'erd-to-data-model', onSqlite);
  const database = sqlite();
  database.run(result.file('schema.sql'));
  return { shapes: shapesOf(result.results), database, warnings: result.diagnostics };
}

describe('erd-to-data-model', () => {
  test('of one to one, the entity that needs the other holds the key', async () => {
    const { shapes } = await tablesOf(
      entity('Book', ['*isbn']),
      entity('Author', ['*aid']),
      related('Book 0..1', 'Author 1'),
    );
    expect([shapes.Book.references, shapes.Author.references]).toEqual([['aid>Author'], []]);
  });

  test('a composite attribute gives its leaves, a multi-valued one a table, and a derived one nothing', async () => {
    const { shapes } = await tablesOf(
      entity('Person', [
        '*pid',
        '/age',
        '+phone',
        ['home', 'street', 'zip'],
        ['work', 'street'],
        ['+degree', 'year', 'title'],
      ]),
    );
    expect(shapes).toEqual({
      Person: { columns: ['home_street', 'pid', 'work_street', 'zip'], key: ['pid'], references: [] },
      Person_phone: { columns: ['phone', 'pid'], key: ['phone', 'pid'], references: ['pid>Person'] },
      Person_degree: { columns: ['pid', 'title', 'year'], key: ['pid', 'title', 'year'], references: ['pid>Person'] },
    });
  });

  test('the many side holds the key, else the destination, and many to many gives a link table', async () => {
    const { shapes, database } = await tablesOf(
      ...['A', 'B', 'C'].map((name) => entity(name, ['*id'])),
      related('A 0..*', 'B 1'),
      related('B 0..1', 'C 0..1'),
      related('A 1..', 'C *'),
    );
    expect(Object.values(shapes).map(({ references }) => references)).toEqual([
      ['B_id>B'],
      ['C_id>C', 'id>A'],
      [],
      ['B_id>B'],
    ]);
    expect(shapes.JoinAToC.key).toEqual(['C_id', 'id']);
    expect(() => database.run('INSERT INTO A VALUES (1, NULL)')).toThrow(/NOT NULL/);
    expect(() => database.run('INSERT INTO B VALUES (1); INSERT INTO C VALUES (1, 1), (2, 1)')).toThrow(/UNIQUE/);
  });

  test("a weak entity's key takes in its owner's, at any depth, and its rows go with the owner's", async () => {
    const { shapes, database } = await tablesOf(
      entity('Seat', ['*seat'], 'true'),
      entity('Room', ['*room'], 'true'),
      entity('House', ['*house']),
      related('House 1', 'Room *', 'true'),
      related('Seat *', 'Room 1'),
    );
    expect(shapes.Seat).toMatchObject({ key: ['house', 'room', 'seat'], references: ['house,room>Room'] });
    database.run(
      'INSERT INTO House VALUES (1); INSERT INTO Room (house, room) VALUES (1, 2); INSERT INTO Seat (house, room, seat) VALUES (1, 2, 3); DELETE FROM House',
    );
    expect(database.rows('SELECT * FROM Seat')).toEqual([]);
  });

  test('weak entities that own each other still give tables', async () => {
    const { shapes } = await tablesOf(
      entity('A', ['*a'], 'true'),
      entity('B', ['*b'], 'true'),
      related('A 1', 'B *', 'true'),
      related('B 1', 'A *', 'true'),
    );
    expect([shapes.A.references.length, shapes.B.references.length]).toEqual([1, 1]);
  });

  test('an n-ary relationship gives a table with its attributes and a key to each participant', async () => {
    const names = ['Supplier', 'Part', 'Project'];
    const { shapes } = await tablesOf(
      ...names.map((name) => entity(name, [`*${name}No`])),
      cls('Supply', [], { kind: 'Association', stereotypes: ['ERD_naryAssociation'] }),
      attributesOf('Supply', ['amount']),
      names.map((name, at) => (at ? association('Supply', `${name} *`) : association(`${name} *`, 'Supply'))),
    );
    expect(shapes.Supply).toEqual({
      columns: ['PartNo', 'ProjectNo', 'SupplierNo', 'amount'],
      key: ['PartNo', 'ProjectNo', 'SupplierNo'],
      references: ['PartNo>Part', 'ProjectNo>Project', 'SupplierNo>Supplier'],
    });
  });

  test('attributes and foreign keys are copied down through three levels', async () => {
    const { shapes } = await tablesOf(
      entity('Firm', ['*firm']),
      ...[['*id', '+phone'], ['b'], ['c'], ['d']].map((attributes, at) => entity('ABCD'[at], attributes)),
      ['BA', 'CB', 'DC'].map(([child, parent]) => generalization(child, parent)),
      related('A *', 'Firm 1'),
    );
    expect(shapes.D).toEqual({ columns: ['b', 'c', 'd', 'firm', 'id'], key: ['id'], references: ['firm>Firm'] });
    expect(shapes.D_phone.references).toEqual(['id>D']);
  });

  test('an entity without a key gets none, and a warning says what cannot refer to it', async () => {
    const { shapes, warnings } = await tablesOf(entity('A', ['a']), entity('B', ['*b']), related('A 1', 'B *'));
    expect([shapes.A.key, shapes.B.references]).toEqual([[], []]);
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"B" gets no foreign key to "A"')]);
  });

  test('hard names, parallel relationships and self-references give tables that load', async () => {
    const { database, shapes } = await tablesOf(
      entity('Order', ['*key', 'url', 'URL', '', awkwardText, 'order', '名前']),
      entity('order', ['*key']),
      entity('', ['1']),
      related('Order *', 'order 1', 'false', 'first'),
      related('Order *', 'order 1', 'false', 'second'),
      related('Order *', 'Order 0..1'),
      related('Order *', 'Order *'),
    );
    expect(database.rows("SELECT name FROM sqlite_master WHERE type = 'table'")).toHaveLength(4);
    expect([shapes.Order.columns.length, shapes.Order.references.length, shapes.JoinOrderToOrder.key.length]).toEqual([
      10, 3, 2,
    ]);
  });
});

test('data-model-to-erd gives entities, attributes and reversed relationships, and none for a link table', async () => {
  const source = model(
    cls('Loan', ['note: varchar(40)']),
    cls('Member'),
    cls('Book'),
    association('Loan *', 'Member 1'),
    association('Loan *', 'Book *'),
  );
  const result = await transform(source, 'ddl:data-model-to-erd');
  const index = indexOf(result.results);
  const made = index.elements.filter(madeBy('Data Modeling to ERD'));
  expect(made.map(({ name, tags }) => `${name} ${tags.slice(0, 3).map(({ value }) => value)}`)).toEqual([
    'Loan false,PostgreSQL',
    'LoanID primaryKey,na,integer',
    'note normal,na,varchar(40)',
    'Member false,PostgreSQL',
    'MemberID primaryKey,na,integer',
    'Book false,PostgreSQL',
    'BookID primaryKey,na,integer',
  ]);
  const end = ({ element, multiplicity }) => `${index.element(element).name} ${multiplicity}`;
  const relationships = index
    .connectorsOf(made[0].guid)
    .filter(({ stereotypes }) => stereotypes[0] === 'ERD_Relationship');
  expect(relationships.map(({ source, target }) => [end(source), end(target)]).sort()).toEqual([
    ['Book 0..*', 'Loan 0..*'],
    ['Member 1', 'Loan *'],
  ]);
  expect(Object.keys(result.files)).toEqual(['ddl/schema.sql']);
});

test.each([
  ['hard', hardModel()],
  ['random', randomModels(7, 10)],
])('the tables of %s models keep their columns and keys through a diagram', async (_name, source) => {
  const result = await transform(source, 'ddl:data-model-to-erd:erd-to-data-model', onSqlite);
  const results = result.results;
  expect(shapesOf(results, madeBy('ERD to Data Modeling'))).toEqual(shapesOf(results, madeBy('DDL')));
  const [before, after] = ['ddl', 'data-model'].map((folder) => {
    const database = sqlite();
    database.run(result.file(`${folder}/schema.sql`));
    // A diagram has no checks and no plain indexes, and does not order the columns of a key.
    return catalogueOf
      .sqlite(database)
      .map((fact) => fact.replace(/"pk":[1-9]\d*/, 'key'))
      .filter((fact) => /dflt_value|on_delete/.test(fact));
  });
  expect(after).toEqual(before);
});

test.each([
  ['erd-to-data-model', /ERD_Entity/],
  ['Data Modeling to ERD', /stereotyped table/],
])('%s says what it expects of a model of plain classes', async (name, expected) => {
  expect((await transform(model(cls('Book')), name)).diagnostics[0].message).toMatch(expected);
});
