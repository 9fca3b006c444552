import { indexOf } from '@mdakit/model';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { tablesFor } from './tables-of';

async function tablesOf(lines, ...options) {
  const project = await tablesFor(lines, 'db=sqlite', ...options);
  const database = sqlite();
  database.run(project.file('schema.sql'));
  const { elements } = indexOf(project.results);
  const table = (wanted) => elements.find(({ name }) => name === wanted);
  const tags = (owner, column) =>
    Object.fromEntries(
      (table(owner).attributes.find(({ name }) => name === column).tags ?? []).map(({ name, value }) => [name, value]),
    );
  return { ...database, table, tags };
}

test.each([
  ['A --> "1" B', 'A', 'required', 'shared'],
  ['A "0..1" -- "1" B', 'A', 'required', 'unique'],
  ['A "1" -- "0..1" B', 'B', 'required', 'unique'],
  ['A --> "0..1" B', 'A', 'optional', 'shared'],
  ['A "0..1" -- "0..1" B', 'B', 'optional', 'unique'],
  ['A "1" -- "1" B', 'B', 'required', 'unique'],
  ['A -- B', 'B', 'optional', 'shared'],
  ['A "0..1" *-- "1" B', 'B', 'optional', 'unique'],
])('in %s the key is in %s, %s and %s', async (line, holder, presence, sharing) => {
  const { run } = await tablesOf(line);
  const other = holder === 'A' ? 'B' : 'A';
  const insert = (key) => () => run(`INSERT INTO ${holder} (${other}ID) VALUES (${key})`);
  run(`INSERT INTO ${other} VALUES (1)`);
  insert(1)();
  if (sharing === 'unique') expect(insert(1)).toThrow(/UNIQUE/);
  else insert(1)();
  if (presence === 'required') expect(insert('NULL')).toThrow(/NOT NULL/);
  else insert('NULL')();
});

test('a key within one hierarchy says at which end it points', async () => {
  const { tags } = await tablesOf(
    'Clerk --|> Person\nClerk "*" --> "0..1 boss" Person\nPerson "0..1 mentor" -- "*" Person\nPerson "*" --> "1" Town',
  );
  expect([tags('Clerk', 'boss'), tags('Person', 'mentor'), tags('Person', 'TownID')]).toEqual([
    { end: 'target' },
    { end: 'source' },
    {},
  ]);
});

test('a reference without a foreign key names its class, and a key says that it is a GUID', async () => {
  const { tags, table } = await tablesOf(
    'class Pet {\nkey : guid {id}\n}\nclass Visit {\npetId : guid\n}\nCat --|> Pet\nVet "*" --> "1 pet" Pet\nVisit "*" --> "1" Pet',
    'inheritance=copy-down',
  );
  const refers = { 'refers to': `${table('Pet').origin.source} ${table('Cat').origin.source}` };
  expect([tags('Vet', 'pet'), tags('Visit', 'petId')]).toEqual([refers, refers]);
  expect([tags('Pet', 'key'), tags('Cat', 'key')]).toEqual([{ holds: 'guid' }, { holds: 'guid' }]);
});

test('a qualifier that is an attribute of the far class adds no column', async () => {
  const { run, table } = await tablesOf('class Room {\nnumber : int\n}\nHotel [number] "1" --> "0..1 room" Room');
  expect(table('Room').attributes.map(({ name }) => name)).toEqual(['RoomID', 'number', 'HotelID']);
  run('INSERT INTO Hotel VALUES (1); INSERT INTO Room VALUES (1, 11, 1), (2, 12, 1)');
  expect(() => run('INSERT INTO Room VALUES (3, 11, 1)')).toThrow(/UNIQUE/);
});

test('a derived association has no key', async () => {
  const { table } = await tablesOf('Shop "*" --> "0..1 /best" Item');
  expect(table('Shop').attributes.map(({ name }) => name)).toEqual(['ShopID']);
});
