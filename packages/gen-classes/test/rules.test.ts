import { classesOf } from './support';

const columns = `id int PRIMARY KEY, low int, high numeric, due_on date, paid boolean, code text, tags text[], let int,
  parent_id int REFERENCES t, state text CHECK (state IN ('open', 'shut'))`;
const classWith = (check, db) =>
  classesOf(`CREATE TABLE t (${db ? 'code text PRIMARY KEY' : columns}, CONSTRAINT ck_t_sound CHECK (${check}));`, db);

test.each([
  ['low BETWEEN 1 AND 40', 'low >= 1 and low <= 40'],
  ['(low + 1) * 2 < high - -1.5', '(low + 1) * 2 < high - -1.5'],
  ["due_on > '2020-01-31' OR (paid AND low = 0)", "dueOn > '2020-01-31' or (paid and low = 0)"],
  ['NOT paid OR due_on IS NOT NULL', 'not (paid) or dueOn <> null'],
  ['paid = true AND low IN (1, 2)', 'paid = true and (low = 1 or low = 2)'],
  ['low NOT IN (1, 2)', 'low <> 1 and low <> 2'],
  ["state <> 'shut' OR parent_id IS NULL", "state <> 'shut' or parent = null"],
  ["char_length(code) > 2 AND code <> 'x'", "code.size() > 2 and code <> 'x'"],
  ['0 < abs(low)', '0 < low.abs()'],
  ["code ~ '^[A-Z]+-x$'", "code.matches('[A-Z]+-x')"],
  ["code !~ '^a.$'", "not code.matches('a.')"],
])('%s gives a rule', async (check, rule) => {
  const { lines, warnings } = await classWith(check);
  expect(lines).toContain(`{inv sound: ${rule}}`);
  expect(warnings).toEqual([]);
});

test.each(
  [
    ['low / 2 > 1'],
    ['low % 2 = 0'],
    ["code > 'a'"],
    ["code LIKE 'a%'"],
    ["code ~ 'a'"],
    ["code ~* '^a$'"],
    ["code <> 'it''s'"],
    ["state <> 'gone'"],
    ['parent_id <> id'],
    ["due_on > 'today'"],
    ['let > 0'],
    ['tags <> tags'],
    ['low = code'],
    ['low'],
    ['abs(code) > 0'],
    ['length(code) > 0', 'mysql'],
    ["code REGEXP '^a$'", 'mysql'],
  ].map(([check, db]) => [check, db]),
)('%s stays in the database, with a warning', async (check, db) => {
  const { lines, warnings } = await classWith(check, db);
  expect(lines.filter((line) => line.startsWith('{inv'))).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining('"ck_t_sound" stays in the database alone')]);
});

test('a truth value that is written as a number, and the names of rules', async () => {
  const script =
    'CREATE TABLE t (id int PRIMARY KEY CHECK (id > 0), paid bit, CONSTRAINT t_paid_check CHECK (paid = 1 OR id > 9), CONSTRAINT [1] CHECK (id < 99));';
  expect((await classesOf(script, 'sqlserver')).lines).toEqual(
    expect.arrayContaining(['{inv paid: paid = true or id > 9}', '{inv valid: id < 99}']),
  );
});
