/** Where database products differ, each is asked itself. */
import { cls, model } from '@mdakit/model/testing';
import { liveDatabases, mysqlServers, postgresql, runOnH2 } from './support/databases';
import { execute } from './support/programs';
import { TestProject, transformed } from './support/project';

const diagram = (...lines) => ['@startuml', ...lines.flatMap((line) => line.split('; ')), '@enduml', ''].join('\n');

async function migrated(project, text, ...flags) {
  const { diagnostics } = await project.transform(project.source(text), 'ddl', '--conventions', 'modern', ...flags);
  const { migrations } = await project.json('migrate', '--name', 'next');
  return { script: migrations[0]?.script, codes: diagnostics.map(({ code }) => code) };
}

const keywordsOf = {
  postgresql: ({ rows }) => rows('SELECT word FROM pg_get_keywords()').map(({ word }) => word),
  mysql: ({ rows }) => rows('SELECT lower(word) AS word FROM information_schema.keywords').map(({ word }) => word),
  sqlite: () =>
    execute('sqlite3', [':memory:', "SELECT lower(candidate) FROM completion('') WHERE phase = 1"]).split('\n'),
};

// MySQL refuses some words that it does not list as reserved, so all are tried.
test.each(liveDatabases)(
  '%s takes each of its keywords as a name, as the script spells it',
  async (_product, db, open) => {
    const database = open();
    const words = [...new Set(keywordsOf[db](database))].filter((word) => /^[a-z]\w*$/.test(word) && word !== 'id');
    expect(words.length).toBeGreaterThan(100);
    const classes = words.map((word) => cls(word, [`${word}: Int32`]));
    const project = await transformed(model(...classes), 'ddl', '--db', db, '--conventions', 'modern');
    const script = project.read('schema.sql');
    const names = [...script.matchAll(/^CREATE TABLE (\S+) \(\n.*\n {2}(\S+)/gm)];
    expect(names).toHaveLength(words.length);
    const inserts = names.map(([, table, column]) => `INSERT INTO ${table} (id, ${column}) VALUES (1, 7);`);
    database.run([script, ...inserts].join('\n'));
    const sums = names.map(([, table, column]) => `(SELECT ${column} FROM ${table} WHERE ${column} = 7)`);
    const [{ total }] = database.rows(`SELECT sum(found) AS total FROM (${batched(sums)}) AS sums`);
    expect(Number(total)).toBe(7 * words.length);
  },
  120_000,
);

/** One sum of them all would be deeper than a parser's stack. */
function batched(terms) {
  const batches = Array.from({ length: Math.ceil(terms.length / 20) }, (_, at) => terms.slice(at * 20, at * 20 + 20));
  return batches.map((batch) => `SELECT ${batch.join(' + ')} AS found`).join(' UNION ALL ');
}

describe.each(mysqlServers)('on %p', (open) => {
  test('fractions of a second are kept, and a table with whole seconds gets them with its rows', async () => {
    const [project, database] = [new TestProject(), open()];
    const reading = (digits) =>
      diagram(
        `class Reading {; taken : datetime${digits}; at : time${digits}; seen : instant${digits} = now; rough : datetime(2); }`,
      );
    const insert = (id) =>
      `INSERT INTO reading (id, taken, at, rough) VALUES (${id}, '2030-01-02 03:04:05.123456', '03:04:05.123456', '2030-01-02 03:04:05.12');`;
    database.run((await migrated(project, reading('(0)'), '--db', 'mysql')).script + insert(1));
    const { script } = await migrated(project, reading(''), '--db', 'mysql');
    database.run(script + insert(2));
    expect(script).toContain('seen DATETIME(6) DEFAULT (CURRENT_TIMESTAMP(6))');
    expect(database.rows('SELECT taken, at, rough FROM reading ORDER BY id').map(Object.values)).toEqual([
      ['2030-01-02 03:04:05.000000', '03:04:05.000000', '2030-01-02 03:04:05.12'],
      ['2030-01-02 03:04:05.123456', '03:04:05.123456', '2030-01-02 03:04:05.12'],
    ]);
  });

  test.each([
    ['ON DELETE SET NULL', ['action-left-out']],
    ['ON UPDATE CASCADE', ['action-left-out']],
    ['ON DELETE CASCADE', []],
  ])('a check can be added to a column with %s, and holds', async (action, expected) => {
    const [project, database] = [new TestProject(), open()];
    const comments = (check) =>
      diagram(`entity comments {; *id: INT; --; parent_id?: INT {FK -> comments.id ${action}}${check}; }`);
    database.run(
      `${(await migrated(project, comments(''), '--db', 'mysql')).script} INSERT INTO comments VALUES (1, NULL), (2, 1);`,
    );
    const { script, codes } = await migrated(project, comments('; {CHECK parent_id <> id}'), '--db', 'mysql');
    expect(codes).toEqual(expected);
    database.run(script);
    open().run(project.read('schema.sql'));
    expect(() => database.run('INSERT INTO comments VALUES (3, 3)')).toThrow(/CK_comments/);
    expect(database.rows('SELECT id FROM comments')).toHaveLength(2);
  });

  test('a check on an auto-numbered column is left out', async () => {
    const project = new TestProject();
    const { script } = await migrated(project, diagram('class Till'), '--db', 'mysql');
    project.editStored('till.json', (till) =>
      till.operations.push({ name: 'ck', stereotypes: ['check'], code: 'id > 0' }),
    );
    expect(await migrated(project, diagram('class Till'), '--db', 'mysql')).toEqual({ codes: ['constraint-left-out'] });
    open().run(script);
    open().run(project.read('schema.sql'));
  });
});

test("Oracle's unique keys take the rows that PostgreSQL's take", async () => {
  const hotels = diagram('class Hotel', 'class Room {; floor : int; }', 'Hotel [floor : int] "0..1" -- "0..1" Room');
  const rows = `INSERT INTO hotel VALUES (1), (2); INSERT INTO room (id, floor, hotel_id) VALUES (1, 5, NULL), (2, 5, NULL), (3, 5, 1), (4, 5, 2), (5, 6, 1);`;
  const duplicate = 'INSERT INTO room (id, floor, hotel_id) VALUES (6, 5, 1)';
  const database = postgresql();
  database.run((await migrated(new TestProject(), hotels)).script + rows);
  expect(() => database.run(duplicate)).toThrow(/violates/);

  // H2 has Oracle's rule for nulls in this mode. It indexes an expression only through a column that is computed by it.
  const { script } = await migrated(new TestProject(), hotels, '--db', 'oracle');
  const withColumns = script.replace(
    /^(CREATE UNIQUE INDEX \w+ ON (\w+)) \(\n([^]*?)\n\);/m,
    (_all, head, table, parts) => {
      const added = parts
        .split(',\n')
        .map((part, at) => `ALTER TABLE ${table} ADD k${at} NUMBER GENERATED ALWAYS AS (${part});`);
      return `${added.join('\n')}\n${head} (k0, k1);`;
    },
  );
  runOnH2([`${withColumns}\n${rows}\n-- refused: ${duplicate}\n`]);
  const plain = script.replace(/CASE WHEN .* THEN (\S+) END/g, '$1');
  expect(() => runOnH2([`${plain}\n${rows}`])).toThrow(/Unique index/);
});

test.each(liveDatabases)(
  'on %s a hand-added check and view outlast a rename, with the rows',
  async (_product, db, open) => {
    const [project, database] = [new TestProject(), open()];
    const hire = (name) => diagram(`class Hire {; starts : int; ${name} : int; }`);
    await migrated(project, hire('ends'), '--db', db);
    project.editStored('hire.json', (table) =>
      table.operations.push({ name: 'ck_dates', stereotypes: ['check'], code: 'ends >= starts' }),
    );
    const view = {
      kind: 'Class',
      name: 'late',
      stereotypes: ['view'],
      language: db,
      tags: [{ name: 'viewdef', value: 'SELECT ends FROM hire' }],
    };
    project.write('models/DDL/late.json', JSON.stringify(view));
    await migrated(project, hire('ends'), '--db', db);
    for (const path of project.files('migrations')) database.run(project.read(path));
    database.run('INSERT INTO hire VALUES (1, 1, 2)');

    await project.json('rename', 'Hire.ends', 'offset');
    const stopped = await project.mda('transform', project.source(hire('offset')), '-t', 'ddl', '--generate');
    expect([stopped.status, stopped.err]).toEqual([
      1,
      expect.stringMatching(/sql-outdated.*"ends".*"offset"[^]*DDL\.late/),
    ]);
    project.edit('models/DDL/late.json', 'SELECT ends', 'SELECT hire.offset AS ends');
    database.run((await migrated(project, hire('offset'), '--db', db)).script);
    open().run(project.read('schema.sql'));
    expect(database.rows('SELECT ends FROM late').map(({ ends }) => Number(ends))).toEqual([2]);
    expect(() => database.run('INSERT INTO hire VALUES (2, 2, 1)')).toThrow(/ck_dates/);
  },
);
