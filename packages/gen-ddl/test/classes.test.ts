import { association, cls, enumeration, generalization, iface, model, realization } from '@mdakit/model/testing';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { tablesFor } from './tables-of';

async function loaded(source, ...options) {
  const project = await tablesFor(source, 'db=sqlite', ...options);
  const database = sqlite();
  database.run(project.file('schema.sql'));
  const names = (query) => database.rows(query).map(({ name }) => name);
  return {
    ...database,
    warnings: project.diagnostics,
    tables: () => names("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name"),
    columns: (table) => names(`SELECT name FROM pragma_table_info('${table}')`),
    key: (table) => names(`SELECT name FROM pragma_table_info('${table}') WHERE pk > 0 ORDER BY pk`),
    references: (table) =>
      names(
        `SELECT "from" || '>' || "table" || '.' || "to" AS name FROM pragma_foreign_key_list('${table}') ORDER BY name`,
      ),
  };
}

test('parallel associations give distinct foreign keys, with roles and without', async () => {
  const { references } = await loaded(hardModel('parallel'));
  expect(references('Flight')).toEqual(
    ['AirportID2', 'AirportID', 'destination', 'origin'].map((column) => `${column}>Airport.AirportID`),
  );
});

test('a class related many-to-many to itself gets a link table with two columns', async () => {
  const { key } = await loaded(hardModel('selfManyToMany'));
  expect(key('JoinPartToPart')).toEqual(['PartID', 'PartID2']);
  expect(key('JoinTopicToTopic')).toEqual(['related', 'TopicID']);
});

test('a class refers to itself', async () => {
  const { references } = await loaded(hardModel('selfReference'));
  expect(references('Employee')).toEqual(['manager>Employee.EmployeeID']);
  expect(references('Folder_children')).toEqual(['FolderID>Folder.FolderID', 'children>Folder.FolderID']);
});

test('tables whose names would be equal all exist', async () => {
  expect((await loaded(hardModel('sameName'))).tables()).toEqual(['Invoice', 'Item', 'archive_Invoice', 'item2']);
  const { tables, key } = await loaded(hardModel('tableNameTaken'));
  expect(tables()).toHaveLength(6);
  expect([key('JoinBookToAuthor'), key('Book_tags')]).toEqual([['JoinBookToAuthorID'], ['Book_tagsID']]);
});

test('an attribute OrderID on Order is the one key column', async () => {
  const { columns, key } = await loaded(hardModel('reserved'));
  expect(columns('Order').filter((name) => /^OrderID/.test(name))).toEqual(['OrderID']);
  expect(key('Order')).toEqual(['OrderID']);
});

test('an attribute that holds the key of an association is its column', async () => {
  const { columns, references } = await loaded(
    model(cls('Sale', ['customerId: int']), cls('Customer'), association('Sale *', 'Customer 1')),
  );
  expect(columns('Sale')).toEqual(['SaleID', 'customerId']);
  expect(references('Sale')).toEqual(['customerId>Customer.CustomerID']);
});

test('multiplicities are read as meant', async () => {
  const { columns } = await loaded(hardModel('multiplicities'));
  expect(columns('Hub')).toEqual(['HubID']);
  for (const position of [0, 1, 2, 3, 4, 5]) expect(columns(`Spoke${position}`)).toContain('HubID');
});

test("a literal's own text is the stored value", async () => {
  const { run, rows } = await loaded(
    model(cls('Mark', ['grade: Grade = n/a']), enumeration('Grade', ['1', 'n/a', "it's"])),
  );
  run(`INSERT INTO Mark DEFAULT VALUES; INSERT INTO Mark (grade) VALUES ('it''s')`);
  expect(rows('SELECT grade FROM Mark')).toEqual([{ grade: 'n/a' }, { grade: "it's" }]);
  expect(() => run("INSERT INTO Mark (grade) VALUES ('n_a')")).toThrow(/CHECK/);
});

test('each unknown type gives one warning', async () => {
  const { warnings } = await loaded(hardModel('untyped'));
  expect(warnings.map(({ message }) => message)).toEqual([
    'A missing type becomes any object in code, and text in a database or schema.',
    'The type "Xyzzy" is not known. It becomes any object in code, and text in a database or schema.',
  ]);
});

test('keys are required, unique and cascading as the associations say', async () => {
  const { run, rows } = await loaded(
    model(
      ...['Sale', 'Line', 'Receipt'].map((name) => cls(name)),
      association('Line *', { is: 'Sale 1', aggregation: 'composite' }),
      association('Sale 0..1', 'Receipt 0..1'),
    ),
  );
  run('INSERT INTO Sale VALUES (1), (2); INSERT INTO Line VALUES (1, 1); INSERT INTO Receipt VALUES (1, 2), (2, NULL)');
  expect(() => run('INSERT INTO Line VALUES (2, NULL)')).toThrow(/NOT NULL/);
  expect(() => run('INSERT INTO Receipt VALUES (3, 2)')).toThrow(/UNIQUE/);
  expect(() => run('DELETE FROM Sale WHERE SaleID = 2')).toThrow(/FOREIGN KEY/);
  run('DELETE FROM Sale WHERE SaleID = 1');
  expect(rows('SELECT * FROM Line')).toEqual([]);
});

test('an association class is identified by both ends, whatever their keys', async () => {
  const { key, references } = await loaded(hardModel('associationClasses'));
  expect(key('Enrolment')).toEqual(['StudentSchool', 'StudentNumber', 'CourseCode']);
  expect(references('Exam')).toHaveLength(3);
});

describe('inheritance', () => {
  const pets = model(
    iface('Named', ['name: string']),
    cls('Pet', [], { abstract: true }),
    cls('Cat', ['lives: int']),
    cls('Owner'),
    realization('Pet', 'Named'),
    generalization('Cat', 'Pet'),
    association('Pet *', 'Owner 1'),
  );

  test('joined gives each class a table, keyed by its base', async () => {
    const { columns, references } = await loaded(pets);
    expect([columns('Pet'), columns('Cat')]).toEqual([
      ['PetID', 'name', 'OwnerID'],
      ['CatID', 'lives'],
    ]);
    expect(references('Cat')).toEqual(['CatID>Pet.PetID']);
  });

  test('single-table keeps a family in one table', async () => {
    const { tables, columns } = await loaded(pets, 'inheritance=single-table');
    expect([tables(), columns('Pet')]).toEqual([
      ['Owner', 'Pet'],
      ['PetID', 'PetType', 'name', 'lives', 'OwnerID'],
    ]);
  });

  test('copy-down repeats inherited columns and keys', async () => {
    const { tables, columns, references } = await loaded(pets, 'inheritance=copy-down');
    expect([tables(), columns('Cat')]).toEqual([
      ['Cat', 'Owner'],
      ['CatID', 'name', 'lives', 'OwnerID'],
    ]);
    expect(references('Cat')).toEqual(['OwnerID>Owner.OwnerID']);
  });
});

test('a column named after a table in the plural holds its key, and one that may mean an unmarked id is pointed out', async () => {
  const fleet = (id) => model(cls('ships', [id]), cls('cabins', ['ship_id: int']), association('ships 1', 'cabins *'));
  const marked = await tablesFor(fleet({ is: 'id: int', isId: true }));
  expect(marked.file('schema.sql')).toContain('FOREIGN KEY ("ship_id") REFERENCES "ships" ("id")');
  expect(marked.diagnostics).toEqual([]);
  expect((await tablesFor(fleet('id: int'))).diagnostics).toMatchObject([
    { message: expect.stringMatching(/"ship_id" refers to the key .* not to "id"/) },
  ]);
});

test('an attribute that is marked unique refuses a second row of its value', async () => {
  const project = await tablesFor(model(cls('Ship', [{ is: 'code: string', unique: true }])), 'db=sqlite');
  const database = sqlite();
  const insert = () => database.run(`INSERT INTO "Ship" ("code") VALUES ('a')`);
  database.run(project.file('schema.sql'));
  insert();
  expect(insert).toThrow(/UNIQUE/);
});
