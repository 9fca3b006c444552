import { association, cls, generalization, model } from '@mdakit/model/testing';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import * as cases from '@mdakit/testing/samples/rule-cases';
import { generated, key, table, tablesFor, tagged } from './tables-of';

const { stating } = cases;

async function loaded(source, ...options) {
  const result = await tablesFor(source, 'db=sqlite', 'conventions=modern', ...options);
  const database = sqlite();
  database.run(result.file('schema.sql'));
  const said = result.diagnostics.filter(({ code }) => code.startsWith('rule')).map(({ message }) => message);
  return { ...database, file: result.file, said };
}

const checksIn = (sql) =>
  [...sql.matchAll(/CONSTRAINT (\w+) CHECK \((.*)\),?$/gm)].map(([, name, is]) => `${name}: ${is}`);

test('a check refuses the rows that break its rule, and no others', async () => {
  const { run, rows, said } = await loaded(cases.rowModel);
  run(cases.rowInserts.map((insert) => `INSERT OR IGNORE ${insert};`).join('\n'));
  expect(said).toEqual([]);
  expect(cases.verdictsFrom(rows(cases.keptRowsQuery))).toEqual(cases.rowCases);
});

test.each(['joined', 'single-table', 'copy-down'])(
  'under %s, a query lists the rows that break its rule',
  async (strategy) => {
    const { run, rows, file, said } = await loaded(cases.queryModel, `inheritance=${strategy}`);
    run(cases.queryRows(strategy));
    expect(cases.listedBy(file('rules.sql'), rows)).toEqual(cases.queryCases);
    expect(said).toEqual(
      cases.queryCases.map((_, at) => expect.stringContaining(`"Shop.q${at}": it reads other rows.`)),
    );
  },
);

test.each([
  ['joined', ['ck_a_up: a > 0', 'ck_b_own: b > 0'], ['B.both']],
  [
    'single-table',
    [
      "ck_a_type: a_type IN ('a', 'b')",
      'ck_a_up: a > 0',
      "ck_a_b_own: NOT (a_type IN ('b')) OR b > 0",
      "ck_a_b_both: NOT (a_type IN ('b')) OR a < b",
    ],
    [],
  ],
  ['copy-down', ['ck_a_up: a > 0', 'ck_b_a_up: a > 0', 'ck_b_own: b > 0', 'ck_b_both: a < b'], []],
])('under %s, the rules of a hierarchy bind the rows of their classes', async (strategy, checks, queries) => {
  const hierarchy = model(
    cls('A', ['a: int'], stating(['up', 'a > 0'])),
    cls('B', ['b: int'], stating(['own', 'b > 0'], ['both', 'a < b'])),
    generalization('B', 'A'),
  );
  const { file, said } = await loaded(hierarchy, `inheritance=${strategy}`);
  expect(checksIn(file('schema.sql'))).toEqual(checks);
  expect(said).toEqual(queries.map((name) => expect.stringContaining(name)));
});

test('a base without a table passes its rules on, and the table of a collection checks each value', async () => {
  const { file, said } = await loaded(
    model(
      cls(
        'Base',
        [
          { is: 'marks: int [*]', ...tagged({ max: '6' }) },
          { is: 'n: int', ...tagged({ min: '1' }) },
        ],
        {
          ...tagged({ inheritance: 'mapped-superclass' }),
        },
      ),
      cls('A', ['spans: Span [*]', 'extra: json [0..1]'], stating(['held', 'n > 5 implies owner <> null'])),
      cls('Span', ['low: int', 'high: int'], { stereotypes: ['value'], ...stating(['rises', 'low < high']) }),
      cls('Owner'),
      generalization('A', 'Base'),
      association('A *', 'Owner 0..1 owner'),
    ),
  );
  expect([said, ...checksIn(file('schema.sql'))]).toEqual([
    [],
    'ck_a_extra: extra IS NULL OR json_valid(extra)',
    'ck_a_n_min: n >= 1',
    'ck_a_held: n <= 5 OR owner_id IS NOT NULL',
    'ck_a_marks_marks_max: marks <= 6',
    'ck_a_spans_spans_rises: low < high',
  ]);
});

test('a table that is drawn as one gets its rules and unique keys too', async () => {
  const stated = { ...stating('a > 0'), ...tagged({ unique: 'a, b' }) };
  const { file } = await loaded(model(table('t', 'SQLite', ['a: INTEGER', 'b: INTEGER'], stated)));
  expect(file('schema.sql')).toMatch(/uq_t_a_b UNIQUE \(a, b\),\n.* ck_t_r CHECK \(a > 0\)/);
});

test('a unique key follows a member that has been renamed, and says so', async () => {
  const kiln = cls(
    'Kiln',
    ['site: int', { is: 'place: int', formerNames: ['slot'] }],
    tagged({ unique: 'site, slot' }),
  );
  const { file, diagnostics } = await tablesFor(model(kiln), 'conventions=modern');
  expect(file('schema.sql')).toContain('UNIQUE (site, place)');
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('still says "slot", which is now "place"') }]);
});

test('a unique key that no constraint can hold gets a query', async () => {
  const { run, rows, file } = await loaded('class A {\na : int\n}\nclass B {\n{unique="a, b"}\nb : int\n}\nB --|> A');
  run('INSERT INTO a VALUES (1, 1), (2, 1), (3, 1), (4, 2); INSERT INTO b VALUES (1, 1), (2, 1), (3, 2), (4, 1)');
  expect(rows(file('rules.sql')).map((row) => Object.values(row).join())).toEqual([
    'B.unique(a, b),1',
    'B.unique(a, b),2',
  ]);
});

test.each([
  ["s.matches('(ab)+')", 'sqlite cannot say this pattern.'],
  ['s = s.toUpper()', 'sqlite cannot change the case of all letters.'],
  ['age > 0', 'it reads "age", which is derived in code.'],
  ['d <= today()', 'it depends on the present time. A query in rules.sql lists the rows that break it.'],
])('of %s the run says once: %s', async (rule, reason) => {
  const members = ['s: string', 'd: date', { is: 'age: int', derived: true }];
  const { said, file } = await loaded(
    model(cls('A', members, stating(rule)), cls('B'), generalization('B', 'A')),
    'inheritance=copy-down',
  );
  expect([said, checksIn(file('schema.sql'))]).toEqual([
    [`The database does not enforce the rule "A.r": ${reason}`],
    [],
  ]);
});

test.each([
  '["number","1); DROP TABLE a; --"]',
  '["sleep",["column","0"]]',
  '["isNull",["column","7"]]',
  '["not"]',
  'a > 0',
])('the term %s, as a hand might leave it, does not reach the script', async (term) => {
  const { file, codes } = await generated(
    table('a', 'SQLite', ['a: INTEGER', key('check', 'ck', ['a'], tagged({ term }))]),
  );
  expect([codes, file('schema.sql')]).toEqual([['rule-not-in-database'], expect.not.stringContaining('CHECK')]);
});

test.each([
  ['self.kiln <> null', []],
  ['only while it is cold', ['not-carried']],
])('the constraint "%s" on an end is a rule, or is reported', async (constraint, codes) => {
  const source = model(cls('Firing'), cls('Kiln'), association('Firing *', { is: 'Kiln 0..1 kiln', constraint }));
  const { diagnostics, file } = await tablesFor(source, 'db=sqlite');
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  expect(file('schema.sql').includes('CHECK')).toBe(codes.length === 0);
});
