/** Moves that come with a further change in the same migration. */
import { association, cls, enumeration, generalization, guidOf, model } from '@mdakit/model/testing';
import { started } from './migrated';

async function moved(before, rows, now, options?, changed?) {
  const database = await started(before, options);
  database.run(rows);
  return { ...database, ...(await database.migrate(now, changed)) };
}

const member = (is) => ({ is, guid: guidOf('member') });
const family = (ofBase, ofHeir, ...more) =>
  model(cls('A', ofBase), cls('B', ofHeir), generalization('B', 'A'), ...more);

test('values that move follow a literal that is renamed meanwhile', async () => {
  const states = (first) => enumeration('State', [{ name: first, id: 'first' }, 'late']);
  const [before, now] = [
    family([], [member('s: State')], states('open')),
    family([member('s: State [0..1]')], [], states('running')),
  ];
  const { found, script } = await moved(
    before,
    `INSERT INTO A VALUES (1), (2); INSERT INTO B VALUES (1, 'open'), (2, 'late')`,
    now,
  );
  expect(found('SELECT s FROM A')).toEqual(['running', 'late']);
  expect(script).toContain(`WHEN 'open' THEN 'running' ELSE`);
});

test('a member that is renamed as it moves across a one-to-one association keeps its values', async () => {
  const desks = (clerk, desk) => model(cls('Clerk', clerk), cls('Desk', desk), association('Clerk 0..1', 'Desk 0..1'));
  const rows = 'INSERT INTO Clerk VALUES (5, 8, 77); INSERT INTO Desk VALUES (1, 5)';
  const { found } = await moved(
    desks(['age: int', member('phone: int')], []),
    rows,
    desks(['age: int'], [member('line: int [0..1]')]),
  );
  expect(found('SELECT line FROM Desk')).toEqual(['77']);
});

test('a collection of objects that becomes an association of another name keeps its links', async () => {
  const rows = 'INSERT INTO A VALUES (1); INSERT INTO B VALUES (2); INSERT INTO A_xs VALUES (1, 2)';
  const { found, losses } = await moved(
    'class A {; xs : Set<B>; }; class B',
    rows,
    'class A; class B; A "*" --> "* ys" B',
  );
  expect([found('SELECT AID, ys FROM JoinAToB'), losses]).toEqual([['1,2'], []]);
});

test('rows that come into a new table get the default where they have no value', async () => {
  const [before, now] = [family([], [member('x: int [0..1]')]), family([], [member('x: int = 3')])];
  const rows = `INSERT INTO A VALUES (1, 'B', NULL), (2, 'B', 7)`;
  const { found } = await moved(before, rows, now, { inheritance: 'single-table' }, { inheritance: 'joined' });
  expect(found('SELECT * FROM B')).toEqual(['1,3', '2,7']);
});

test('two subclasses that are merged at once both become the base that stays', async () => {
  const before = 'class A; class B {; x : int; }; class C {; y : int; }; B --|> A; C --|> B';
  const rows = 'INSERT INTO A VALUES (1); INSERT INTO B VALUES (1, 7); INSERT INTO C VALUES (1, 8)';
  const { found, losses } = await moved(before, rows, 'class A {; x : int [0..1]; y : int [0..1]; }');
  expect([found('SELECT * FROM A'), losses]).toEqual([['1,7,8'], []]);
});

test('a required member that is pulled up from two subclasses is checked where one of them may lack it', async () => {
  const pets = (a, b, c) => `class A {; ${a}; }; class B {; ${b}; }; class C {; ${c}; }; B --|> A; C --|> A`;
  const rows = 'INSERT INTO A VALUES (1); INSERT INTO C VALUES (1, NULL)';
  await expect(moved(pets('', 'x : int', 'x : int [0..1]'), rows, pets('x : int', '', ''))).rejects.toThrow(
    'has no value for "A"."x"',
  );
});

test('keys that change go through numbered stand-ins, which are gone afterwards', async () => {
  const keyed = (type) => family([{ is: `no: ${type}`, isId: true }], []);
  const { script, found } = await moved(
    keyed('int'),
    'INSERT INTO A VALUES (1); INSERT INTO B VALUES (1)',
    keyed('guid'),
  );
  expect(script).toContain('"mda_column_1"');
  expect(found('SELECT length(no) FROM A JOIN B USING (no)')).toEqual(['36']);
  const rebased = await moved('class A; class B; D --|> A', '', 'class A; class B; D --|> B');
  expect(rebased.script).toMatch(/CREATE TABLE "mda_keys_1"[^]*DROP TABLE "mda_keys_1"/);
});

test('a new column whose default is the present is filled, and then required', async () => {
  const { found } = await moved('class A', 'INSERT INTO A VALUES (1)', 'class A {; since : date = now(); }');
  expect(found('SELECT since FROM A')).toEqual([expect.stringMatching(/^\d{4}-/)]);
});

test('a class that joins the table of a hierarchy brings its rows, under a name that the check did not allow', async () => {
  const rows = `INSERT INTO A VALUES (1, 'B'); INSERT INTO C VALUES (2)`;
  const { found } = await moved('B --|> A; class C', rows, 'B --|> A; C --|> A', { inheritance: 'single-table' });
  expect(found('SELECT * FROM A')).toEqual(['1,B', '2,C']);
});
