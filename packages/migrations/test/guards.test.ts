/** Each move is tried on rows that fit, and on rows that do not, which must stop it. */
import { join } from 'node:path';
import { expectedText } from '@mdakit/testing';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { planner } from './migrated';

const cls = (name, ...members) => `class ${name} {; ${members.join('; ')}; }`;
const insert = (rows) => Object.entries(rows).map(([table, values]) => `INSERT INTO ${table} VALUES ${values};`);
const [below, single, copied] = ['B --|> A', { inheritance: 'single-table' }, { inheritance: 'copy-down' }];

// prettier-ignore
const moves = {
  'an attribute goes down': {
    versions: [[cls('A', 'x : int [0..1]'), below], ['class A', cls('B', 'x : int [0..1]'), below]],
    rows: { A: '(1, 7), (2, NULL)', B: '(1)' }, gives: { B: ['1,7'] },
    misfit: { A: '(3, 8)' }, reason: 'a class that no longer has it',
  },
  'a collection goes down': {
    versions: [[cls('A', 'xs : int [*]'), below], ['class A', cls('B', 'xs : int [*]'), below]],
    rows: { A: '(1), (2)', B: '(1)', A_xs: '(1, 7)' }, gives: { B_xs: ['1,7'] },
    misfit: { A_xs: '(2, 8)' }, reason: 'a class that no longer has it',
  },
  'a collection becomes one value': {
    versions: [[cls('A', 'x : int [*]')], [cls('A', 'x : int [0..1]')]],
    rows: { A: '(1), (2)', A_x: '(1, 7)' }, gives: { A: ['1,7', '2,'] },
    misfit: { A_x: '(1, 8)' }, reason: 'stands in several rows',
  },
  'a collection becomes a required value': {
    versions: [[cls('A', 'x : int [*]')], [cls('A', 'x : int')]],
    rows: { A: '(1)', A_x: '(1, 7)' }, gives: { A: ['1,7'] },
    misfit: { A: '(2)' }, reason: 'has no value for',
  },
  'a set becomes a list': {
    versions: [[cls('A', 'xs : Set<int>')], [cls('A', 'xs : List<int>')]],
    rows: { A: '(1), (2)', A_xs: '(1, 9), (1, 7), (2, 8)' }, gives: { '(SELECT AID, position, xs FROM A_xs)': ['1,0,7', '1,1,9', '2,0,8'] },
  },
  'a list becomes a set': {
    versions: [[cls('A', 'xs : List<int>')], [cls('A', 'xs : Set<int>')]],
    rows: { A: '(1)', 'A_xs (AID, position, xs)': '(1, 0, 7)' }, gives: { A_xs: ['1,7'] },
    misfit: { 'A_xs (AID, position, xs)': '(1, 1, 7)' }, reason: 'stands in several rows',
  },
  'many to one becomes one to many': {
    versions: [['A "*" -- "0..1" B'], ['A "0..1" -- "*" B']],
    rows: { B: '(5), (6)', A: '(1, 5)' }, gives: { B: ['5,1', '6,'] },
    misfit: { A: '(2, 5)' }, reason: 'stands in several rows',
  },
  'an attribute crosses a one-to-one association': {
    versions: [[cls('A', 'x : int [0..1]'), 'A "0..1" -- "0..1" B'], [cls('B', 'x : int [0..1]'), 'A "0..1" -- "0..1" B']],
    rows: { A: '(1, 7), (2, NULL)', B: '(5, 1)' }, gives: { '(SELECT x FROM B)': ['7'] },
    misfit: { A: '(3, 8)' }, reason: 'no partner to give it to',
  },
  'a collection crosses a one-to-one association': {
    versions: [[cls('A', 'xs : int [*]'), 'A "0..1" -- "0..1" B'], [cls('B', 'xs : int [*]'), 'A "0..1" -- "0..1" B']],
    rows: { A: '(1), (2)', B: '(5, 1)', A_xs: '(1, 7)' }, gives: { B_xs: ['5,7'] },
    misfit: { A_xs: '(2, 8)' }, reason: 'no partner to give it to',
  },
  'a subclass is removed': {
    versions: [[below, cls('B', 'y : int'), 'C "*" --> "0..1 a" A', cls('A', 'xs : int [*]')], ['C "*" --> "0..1 a" A', cls('A', 'xs : int [*]')]],
    rows: { A: '(1), (2)', B: '(1, 0)', C: '(5, 2)', A_xs: '(1, 7), (2, 8)' }, gives: { A: ['2'], A_xs: ['2,8'] },
    misfit: { C: '(6, 1)' }, reason: 'refers to an object of a class that is removed',
  },
  'a subclass is removed from one table': {
    versions: [[below, 'C --|> A'], ['C --|> A']], options: [single, single],
    rows: { A: "(1, 'B'), (2, 'C'), (3, 'A')" }, gives: { A: ['2,C', '3,A'] },
  },
  'a base is removed': {
    versions: [[cls('A', 'x : int'), below], [cls('B', 'x : int')]],
    rows: { A: '(1, 7)', B: '(1)' }, gives: { B: ['1,7'] },
    misfit: { A: '(2, 8)' }, reason: 'is of no subclass',
  },
  'a class leaves its hierarchy': {
    versions: [[cls('A', 'x : int [0..1]'), below], [cls('A', 'x : int [0..1]'), 'class B']],
    rows: { A: '(1, NULL), (2, 8)', B: '(1)' }, gives: { A: ['2,8'], B: ['1'] },
  },
  'tables of one hierarchy are joined': {
    versions: [[cls('A', 'x : int'), below], [cls('A', 'x : int'), below]], options: [copied, {}],
    rows: { A: '(1, 7)', B: '(2, 8)' }, gives: { '(SELECT x FROM A JOIN B ON AID = BID)': ['8'] },
  },
  'an attribute becomes the key': {
    versions: [[cls('A', 'no : int'), 'B "*" --> "1 a" A'], [cls('A', 'no : int {id}'), 'B "*" --> "1 a" A']],
    rows: { A: '(1, 7)', B: '(5, 1)' }, gives: { A: ['7'], B: ['5,7'] },
    misfit: { A: '(2, 7)' }, reason: 'stands in several rows',
  },
  'a value is embedded': {
    versions: Array(2).fill([cls('V <<value>>', 'n : int'), cls('A', 'v : V [0..1]')]), options: [{ values: 'tables' }, { values: 'embedded' }],
    rows: { V: '(5, 7)', A: '(1, 5), (2, NULL)' }, gives: { A: ['1,7', '2,'] },
    misfit: { V: '(6, 8)' }, reason: 'no owner to be embedded in',
  },
  'two values get a table': {
    versions: Array(2).fill([cls('V <<value>>', 'n : int'), cls('A', 'v : V [0..1]', 'w : V')]), options: [{ values: 'embedded' }, { values: 'tables' }],
    rows: { A: '(1, 7, 8), (2, NULL, 9)' }, gives: { '(SELECT n FROM V)': ['7', '8', '9'] },
  },
};

const scripts = new Map();
async function scriptsOf(title) {
  if (!scripts.has(title)) {
    const [plan, { versions, options = [] }] = [planner('sqlite'), moves[title]];
    const first = await plan(versions[0].join('; '), options[0]);
    scripts.set(title, [first.script, (await plan(versions[1].join('; '), options[1])).script]);
  }
  return scripts.get(title);
}

test.each(Object.keys(moves))('%s', async (title) => {
  const { rows, gives, misfit, reason } = moves[title];
  const [schema, migration] = await scriptsOf(title);
  const migrated = (...all) => {
    const database = sqlite();
    for (const script of [schema, ...all.flatMap(insert), migration]) database.run(script);
    const found = (from) => database.rows(`SELECT * FROM ${from}`).map((row) => Object.values(row).join());
    return Object.fromEntries(Object.keys(gives).map((from) => [from, found(from).sort()]));
  };
  expect(migrated(rows)).toEqual(gives);
  if (misfit) expect(() => migrated(rows, misfit)).toThrow(reason);
});

test('their scripts do nothing more than the saved ones', async () => {
  let text = '';
  for (const title of Object.keys(moves)) text += `==> ${title} <==\n${(await scriptsOf(title))[1]}\n`;
  expect(text).toBe(expectedText(join(__dirname, 'fixtures', 'sqlite.moves.txt'), text));
});
