import { cls, enumeration, generalization, guidOf, model } from '@mdakit/model/testing';
import { started } from './migrated';

const vessels = (base, ferry, more = '') =>
  `class Vessel {; name : string; ${base}; }; class Ferry {; ${ferry}; }; Ferry --|> Vessel; ${more}`;
const fleet = `INSERT INTO Vessel (VesselID, name) VALUES (1, 'f'), (2, 'v'); INSERT INTO Ferry VALUES (1, 300);`;
const books = (line) => `class Author; class Book; ${line}`;
const written = 'INSERT INTO Author VALUES (1), (2); INSERT INTO Book VALUES (1, 2), (2, 1), (3, 2);';
const toOne = books('Author "1 author" -- "* books" Book');
const desks = (clerk, desk) =>
  `class Clerk {; ${clerk}; }; class Desk {; ${desk}; }; Clerk "0..1" --> "0..1 desk" Desk`;
const sized = 'class Size <<value>> {; width : int; }; class Box {; inner : Size; outer : Size [0..1]; }';
const barge = (member = '') => `class Barge {; ${member}; }; Barge --|> Vessel`;
const seatsIn = (owner) =>
  model(
    ...['Vessel', 'Ferry', 'Barge'].map((name) =>
      cls(name, name === owner ? [{ is: 'seats: int', guid: guidOf('seats') }] : []),
    ),
    generalization('Ferry', 'Vessel'),
    generalization('Barge', 'Vessel'),
  );
const copyDown = { inheritance: 'copy-down' };

async function after({ before, rows, options, now, newOptions }) {
  const database = await started(before, options);
  database.run(rows);
  return { ...database, ...(await database.migrate(now ?? before, newOptions)) };
}

test.each(
  Object.entries({
    'an attribute that is pulled up takes its values along': {
      before: vessels('', 'seats : int'),
      rows: fleet,
      now: vessels('seats : int [0..1]', ''),
      found: { 'SELECT name, seats FROM Vessel': ['f,300', 'v,'] },
    },
    'an attribute that moves and shrinks can lose data': {
      before: vessels('', 'seats : string'),
      rows: fleet,
      now: vessels('seats : int [0..1]', ''),
      losses: ['change "Ferry"."seats" from TEXT to INTEGER'],
    },
    'an attribute moves across a one-to-one association': {
      before: desks('phone : int [0..1]', ''),
      now: desks('', 'phone : int [0..1]'),
      rows: 'INSERT INTO Desk VALUES (1, NULL); INSERT INTO Clerk VALUES (5, 77), (6, NULL); UPDATE Desk SET ClerkID = 5',
      found: { 'SELECT phone FROM Desk': ['77'] },
    },
    'a collection moves across a one-to-one association': {
      before: desks('phones : Set<int>', ''),
      now: desks('', 'phones : Set<int>'),
      rows: 'INSERT INTO Clerk VALUES (5); INSERT INTO Desk VALUES (1, 5); INSERT INTO Clerk_phones VALUES (5, 77)',
      found: { 'SELECT * FROM Desk_phones': ['1,77'] },
    },
    'a key becomes the rows of a link table, counted in the order of their keys': {
      before: toOne,
      rows: written,
      now: books('Author "* author" -- "* books {ordered}" Book'),
      found: { 'SELECT author, position, books FROM JoinAuthorToBook ORDER BY 1, 2': ['1,0,2', '2,0,1', '2,1,3'] },
    },
    'parts that become ordered are counted within their whole': {
      before: toOne,
      rows: written,
      now: books('Author "1 author" -- "* books {ordered}" Book'),
      found: { 'SELECT BookID, position FROM Book': ['1,0', '2,0', '3,1'] },
    },
    'a single value becomes the first of a list': {
      before: 'class A {; x : int [0..1]; }',
      rows: 'INSERT INTO A VALUES (1, 7), (2, NULL)',
      now: 'class A {; x : List<int>; }',
      found: { 'SELECT * FROM A_x': ['1,0,7'] },
    },
    'a key goes to the other end of its association': {
      before: toOne,
      rows: `${written} DELETE FROM Book WHERE BookID = 3`,
      now: books('Author "* author" -- "1 books" Book'),
      found: { 'SELECT * FROM Author': ['1,2', '2,1'] },
    },
    'a key to its own class changes its direction': {
      before: 'A "* down" -- "0..1 up" A',
      rows: 'INSERT INTO A VALUES (1, NULL), (2, 1)',
      now: 'A "0..1 down" -- "* up" A',
      found: { 'SELECT AID, down FROM A': ['1,2', '2,'] },
    },
    'an identifier takes the place of a surrogate, and the references follow': {
      before: 'class A {; code : string; }; B "*" --> "1 a" A',
      now: 'class A {; code : string {id}; }; B "*" --> "1 a" A',
      rows: `INSERT INTO A VALUES (1, 'x'), (2, 'y'); INSERT INTO B VALUES (1, 2)`,
      found: { 'SELECT a FROM B': ['y'] },
    },
    'a surrogate takes the place of an identifier': {
      before: 'class A {; code : string {id}; }; B "*" --> "1 a" A',
      now: 'class A {; code : string; }; B "*" --> "1 a" A',
      rows: `INSERT INTO A VALUES ('x'), ('y'); INSERT INTO B VALUES (1, 'y')`,
      found: { 'SELECT code FROM B JOIN A ON a = AID': ['y'] },
    },
    'two embedded values get rows of their own': {
      before: sized,
      options: { values: 'embedded' },
      newOptions: { values: 'tables' },
      rows: 'INSERT INTO Box VALUES (1, 10, 11), (2, 20, NULL)',
      found: {
        'SELECT BoxID, i.width AS i, o.width AS o FROM Box JOIN Size i ON i.SizeID = "inner" LEFT JOIN Size o ON o.SizeID = "outer" ORDER BY 1':
          ['1,10,11', '2,20,'],
      },
    },
    'a removed subclass takes its rows out of its base, and their parts along': {
      before: vessels('tags : Set<int>', 'seats : int'),
      now: 'class Vessel {; name : string; tags : Set<int>; }',
      rows: `${fleet} INSERT INTO Vessel_tags VALUES (1, 7), (2, 8)`,
      found: { 'SELECT name FROM Vessel': ['v'], 'SELECT tags FROM Vessel_tags': ['8'] },
      losses: ['drop the table "Ferry"'],
    },
    'a removed subclass takes its rows out of the one table': {
      before: vessels('', '', barge()),
      now: vessels('', ''),
      options: { inheritance: 'single-table' },
      rows: `INSERT INTO Vessel VALUES (1, 'Ferry', 'f'), (2, 'Barge', 'b')`,
      found: { 'SELECT name FROM Vessel': ['f'] },
      losses: ['delete the rows of "Barge" from "Vessel"'],
    },
    'the objects of a subclass that is merged into its base are named as those of that': {
      before: vessels('', 'seats : int', barge()),
      now: `class Vessel {; name : string; seats : int [0..1]; }; ${barge()}`,
      options: { orm: 'jpa' },
      rows: `INSERT INTO Vessel VALUES (1, 'Ferry', 'f'); INSERT INTO Ferry VALUES (1, 3)`,
      found: { 'SELECT VesselType, seats FROM Vessel': ['Vessel,3'] },
    },
    'a class that gets another base has its rows there, under keys of its own': {
      before: 'class A; class B; D --|> A; E "*" --> "1 d" D',
      now: 'class A; class B; D --|> B; E "*" --> "1 d" D',
      rows: 'INSERT INTO A VALUES (1), (2); INSERT INTO B VALUES (2); INSERT INTO D VALUES (2); INSERT INTO E VALUES (1, 2)',
      found: { 'SELECT * FROM A': ['1'], 'SELECT * FROM B': ['2', '4'], 'SELECT d, DID FROM E, D': ['4,4'] },
    },
    'a new counter goes on from the highest number': {
      before: vessels('', ''),
      options: { orm: 'efcore' },
      newOptions: copyDown,
      rows: `INSERT INTO Vessel VALUES (4, 'v'), (9, 'f'); INSERT INTO Ferry VALUES (9)`,
      found: { 'SELECT lastKey FROM vessel_counter': ['9'] },
    },
  }),
)('%s', async (_title, { found = {}, losses = [], ...change }) => {
  const outcome = await after(change);
  expect(Object.keys(found).map(outcome.found)).toEqual(Object.values(found));
  expect(outcome.losses).toEqual(losses);
});

test.each(
  Object.entries({
    '"Book"."author" stands in several rows': {
      before: toOne,
      rows: written,
      now: books('Author "1 author" -- "0..1 books" Book'),
    },
    '"A_x"."AID" stands in several rows': {
      before: 'class A {; x : Set<int>; }',
      now: 'class A {; x : int [0..1]; }',
      rows: 'INSERT INTO A VALUES (1); INSERT INTO A_x VALUES (1, 7), (1, 8)',
    },
    '"A_x"."AID", "x" stands in several rows': {
      before: 'class A {; x : List<B>; }; class B',
      now: 'A "*" --> "* x" B',
      rows: 'INSERT INTO A VALUES (1); INSERT INTO B VALUES (1); INSERT INTO A_x VALUES (1, 0, 1), (1, 1, 1)',
    },
    '"Vessel"."seats" has a value in a row of a class that no longer has it': {
      before: vessels('seats : int', ''),
      rows: `INSERT INTO Vessel VALUES (1, 'v', 3)`,
      now: vessels('', 'seats : int'),
    },
    '"Barge"."seats" has a value in a row of a class that no longer has it': {
      before: seatsIn('Vessel'),
      now: seatsIn('Ferry'),
      options: copyDown,
      rows: `INSERT INTO Barge VALUES (1, 3)`,
    },
    'A row of "Vessel" has no value for "Vessel"."seats"': {
      before: vessels('', 'seats : int'),
      rows: fleet,
      now: vessels('seats : int', ''),
    },
    'has no partner to give it to': {
      before: desks('phone : int', ''),
      rows: 'INSERT INTO Clerk VALUES (5, 77)',
      now: desks('', 'phone : int [0..1]'),
    },
    'A row of "Size" has no owner to be embedded in': {
      before: sized,
      rows: 'INSERT INTO Size VALUES (1, 1)',
      newOptions: { values: 'embedded' },
    },
    'refers to an object of a class that is removed': {
      before: vessels('', 'seats : int', 'Trip "*" --> "1 by" Vessel'),
      now: 'class Vessel {; name : string; }; Trip "*" --> "1 by" Vessel',
      rows: `${fleet} INSERT INTO Trip VALUES (1, 1)`,
    },
    'A row of "Vessel" is of no subclass': {
      before: vessels('', 'seats : int'),
      rows: fleet,
      now: 'class Ferry {; name : string; seats : int; }',
    },
    'have the same key': {
      before: 'class A {; no : int {id}; }; B --|> A',
      options: copyDown,
      newOptions: { inheritance: 'joined' },
      rows: 'INSERT INTO A VALUES (1); INSERT INTO B VALUES (1)',
    },
  }),
)('a script stops where the rows do not fit: %s', async (reason, change) => {
  await expect(after(change)).rejects.toThrow(reason);
});

describe.each(['check', 'lookup'])('with a %s for each enumeration', (enumerations) => {
  const loans = (...literals) => model(cls('Loan', ['state: State']), enumeration('State', literals));
  const change = (...literals) =>
    after({
      before: loans('open', 'late', 'lost'),
      options: { enumerations },
      now: loans(...literals),
      rows: `INSERT INTO Loan VALUES (1, 'open'), (2, 'late')`,
    });

  test('the rows follow a literal that is renamed, or that swaps its name', async () => {
    const renamed = await change({ name: 'running', id: 'open' }, 'late', 'lost', 'new');
    const swapped = await change({ name: 'late', id: 'open' }, { name: 'open', id: 'late' }, 'lost');
    expect([renamed, swapped].map(({ found }) => found('SELECT state FROM Loan ORDER BY LoanID'))).toEqual([
      ['running', 'late'],
      ['late', 'open'],
    ]);
    expect([renamed.losses, renamed.codes]).toEqual([[], []]);
  });

  test('a removed literal is a warning, and one that takes its name a loss', async () => {
    const { codes, losses } = await change({ name: 'lost', id: 'open' }, 'late');
    expect(codes).toEqual(['literal-gone']);
    expect(losses).toContain('merge the value "open" of "Loan"."state" with "lost"');
  });
});

test('names that are swapped or passed along are renames, and the values stay with their attributes', async () => {
  const named = (...names) =>
    model(
      cls(
        'Book',
        names.map((name, id) => ({ is: `${name}: int`, id })),
      ),
    );
  const { script, rows } = await after({
    before: named('a', 'b', 'c', 'd', 'e'),
    rows: 'INSERT INTO Book VALUES (9, 1, 2, 3, 4, 5)',
    now: named('b', 'a', 'd', 'f', 'E'),
  });
  expect(script).not.toMatch(/DROP|ADD/);
  expect(rows('SELECT * FROM Book')).toEqual([{ BookID: 9, b: 1, a: 2, d: 3, f: 4, E: 5 }]);
});

test('a not-null column without a default is called out, and its marked place takes an UPDATE', async () => {
  const { run, rows, plan } = await started('class Book {; a : int [0..1]; c : int [0..1]; }');
  const { script, codes } = await plan('class Book {; a : int; b : int; c : int = 3; }');
  expect(codes).toEqual(['not-null-without-default', 'not-null-without-default']);
  run(
    `INSERT INTO Book VALUES (1, NULL, NULL); ${script.replace(/^-- "Book"\.("\w") will be.*$/gm, 'UPDATE Book SET $1 = 5;')}`,
  );
  expect(rows('SELECT * FROM Book')).toEqual([{ BookID: 1, a: 5, b: 5, c: 3 }]);
});

test('a required attribute that is pulled up asks for the values of the classes that lacked it', async () => {
  const { plan } = await started(vessels('', 'seats : int', barge()));
  const { script, codes } = await plan(vessels('seats : int', '', barge()));
  expect(codes).toEqual(['not-null-without-default']);
  expect(script).toMatch(/UPDATE "Vessel" SET[^]*-- "Vessel"."seats" will be NOT NULL/);
});
