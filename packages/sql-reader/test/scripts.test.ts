import { read, readFile, tablesOf } from './reading';

describe('the product', () => {
  test.each([
    ['PostgreSQL', "CREATE TABLE t (a text DEFAULT 'x'::text)"],
    ['PostgreSQL', '-- PostgreSQL database dump\nCREATE TABLE `t` (a int)'],
    ['MySql', 'CREATE TABLE t (a int) ENGINE=InnoDB'],
    ['SQLite', 'CREATE TABLE `t` (a integer PRIMARY KEY AUTOINCREMENT)'],
    ['SQL Server 2012', 'CREATE TABLE [t] (a int)\nGO'],
    ['Oracle', 'CREATE TABLE t (a VARCHAR2(3))'],
  ])('is told as %s, whatever --db says', async (language, sql) => {
    for (const db of ['mysql', 'oracle', undefined]) expect(await read(db, sql)).toMatchObject({ language, said: [] });
  });

  test('is not told from comments or rows', async () => {
    const sql = "-- AUTO_INCREMENT\n/* ENGINE=x */ CREATE TABLE t (a int); INSERT INTO t VALUES ('`')";
    expect((await read('sqlite', sql)).language).toBe('SQLite');
    expect((await read('oracle', sql)).language).toBe('Oracle');
  });

  test('is taken from the name of the file, or else assumed with a word', async () => {
    expect(await readFile('db/sqlite/init.sql', 'CREATE TABLE t (a int)')).toMatchObject({
      language: 'SQLite',
      said: [],
    });
    expect(await read(undefined, 'CREATE TABLE t (a int)')).toMatchObject({
      language: 'PostgreSQL',
      said: ['dialect-assumed@ The file does not show which database it is for, and is read as PostgreSQL.'],
    });
    expect((await read(undefined, 'CREATE TABLE t (a INTEGER PRIMARY KEY, b BLOB)')).language).toBe('SQLite');
  });
});

describe('statements end', () => {
  const namesIn = async (db, sql) =>
    Object.keys(await tablesOf(db, sql))
      .join()
      .toLowerCase();
  test.each([
    [
      'postgresql',
      "\\restrict x\nCREATE TABLE a (x text DEFAULT ';\\'); /* /* ; */ CREATE TABLE no (x int); */ CREATE TABLE b (x int)",
    ],
    [
      'postgresql',
      "CREATE TABLE a (x text);\nCOPY a (x) FROM stdin;\nit's;\nCREATE TABLE no (x int);\n\\.\nCREATE TABLE b (x int)",
    ],
    [
      'postgresql',
      "CREATE TABLE a (x text); INSERT INTO a VALUES (E'\\';'), ($q$;'$q$) /* ' */ -- '\n; CREATE TABLE b (x int)",
    ],
    [
      'postgresql',
      "SET standard_conforming_strings = off; CREATE TABLE a (x text DEFAULT '\\';'); CREATE TABLE b (x int)",
    ],
    ['postgresql', 'CREATE TABLE a (x int)\nINSERT INTO a VALUES (1)\nCREATE TABLE b (x int)'],
    [
      'mysql',
      "# it's\nCREATE TABLE a (x text COMMENT 'a\\\\'); INSERT INTO a VALUES ('\\';', \"\\\";\"); /*!40101 CREATE TABLE b (x int) */;",
    ],
    ['mysql', 'DELIMITER ;;\nCREATE TABLE a (x int);;\nDELIMITER ;\nCREATE TABLE b (x int);'],
    [
      'sqlite',
      ".bail on\nCREATE TABLE [a] (x);;CREATE TABLE 'b' (x); CREATE TABLE sqlite_stat1(x); CREATE TEMP TABLE no (x)",
    ],
    [
      'sqlserver',
      ":setvar x y\nIF OBJECT_ID('a') IS NULL BEGIN CREATE TABLE a (x int) END INSERT a VALUES (1)\nSET NOCOUNT ON CREATE TABLE b (x int)\ngo 2\n",
    ],
    [
      'sqlserver',
      "EXEC('CREATE TABLE a (x int)') EXEC sp_executesql @statement = N'CREATE TABLE b (x int)' CREATE TABLE #no (x int)",
    ],
    [
      'oracle',
      "REM it's\nPROMPT a\nSET ECHO ON\nCREATE TABLE a (x CLOB DEFAULT q'[';]')\n/\nBEGIN EXECUTE IMMEDIATE 'CREATE TABLE b (x INT)'; END;\n/",
    ],
  ])('in %s: %j', async (db, sql) => expect(await namesIn(db, sql)).toBe('a,b'));

  test.each([
    ['postgresql', 'CREATE FUNCTION f() RETURNS int AS $$ SELECT 1; $$ LANGUAGE sql', ';'],
    ['postgresql', 'CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; END', ';'],
    ['postgresql', 'CREATE RULE r AS ON DELETE TO a DO (SELECT 1; SELECT 2)', ';'],
    ['mysql', 'CREATE PROCEDURE p() BEGIN IF 1 THEN SELECT 1; END IF; CASE 1 WHEN 1 THEN SELECT 2; END CASE; END', ';'],
    ['sqlite', 'CREATE TRIGGER t AFTER INSERT ON a BEGIN SELECT new.end;\nINSERT INTO a VALUES (1); END', ';'],
    ['sqlserver', 'CREATE PROC p AS SELECT 1; DROP TABLE a', '\nGO\n'],
    ['sqlserver', 'CREATE TRIGGER t ON a AFTER INSERT AS BEGIN\nCREATE TABLE #t (x int) END', '\n'],
    ['sqlserver', 'CREATE OR ALTER VIEW v AS SELECT CASE WHEN 1 = 1 THEN 1 ELSE 2 END AS n', '\n'],
    ['oracle', 'CREATE PACKAGE p AS PROCEDURE q; END;', '\n/\n'],
  ])('after the whole body in %s: %s', async (db, body, ending) => {
    const { kept, tables } = await read(db, `CREATE TABLE a (x int);\n${body}${ending}CREATE TABLE b (x int);`);
    expect([kept, Object.keys(tables).length]).toEqual([[body], 2]);
  });

  test('at a delimiter that follows a word', async () => {
    const { kept } = await read(
      'mysql',
      'DELIMITER $$\nCREATE DEFINER=`me`@`%` PROCEDURE p() BEGIN SELECT 1; END$$\nDELIMITER ;',
    );
    expect(kept).toEqual(['CREATE PROCEDURE p() BEGIN SELECT 1; END']);
  });
});

test('what cannot be read is named with its line, and costs nothing else', async () => {
  const { tables, warnings } = await read(
    'postgresql',
    `CREATE TABLE a (x int, 5 y, x text, UNIQUE (z), p int REFERENCES absent, q int REFERENCES a (z));
    FROBNICATE a;
    ALTER TABLE absent ADD y int;
    ALTER TABLE a DROP z, ADD y int;
    \\i more.sql
    CREATE TABLE a (z int);
    CREATE TABLE broken (x int;
    COMMENT ON TABLE a IS 'open;
    CREATE TABLE b (x int);`,
  );
  expect(tables).toEqual({ a: ['x int', 'p int', 'q int', 'y int'], b: ['x int'] });
  expect(warnings.map((one) => one.replace('statement-not-read@', '').replace(' is left out', ''))).toEqual([
    '1 "5 y": a name is expected where it has 5.',
    '1 "x text": the table has that column already.',
    '1 "(z)": the table "a" has no column "z".',
    '2 "FROBNICATE a": it is no statement that is understood.',
    '3 "ALTER TABLE absent ADD y int": the script has not created the table "absent".',
    '4 "ALTER TABLE a DROP z": the table "a" has no column "z".',
    '5 "\\i more.sql": other files are not read.',
    '6 "CREATE TABLE a (z int)": the table "a" has been created already.',
    '7 "CREATE TABLE broken (x int": a parenthesis is not closed.',
    '8 "COMMENT ON TABLE a IS \'": a quote or a comment in it is not closed.',
    '1 "a_p_fkey": the script does not create the table "absent".',
    '1 "a_q_fkey": the table "a" lacks the columns that it refers to.',
  ]);
});

test('rows, privileges and what is kept without being understood are said once', async () => {
  const { said, model, kept } = await read(
    'postgresql',
    `CREATE TABLE a (x int QUIRKY);\nINSERT INTO a VALUES (1);\nUPDATE a SET x = 2;\nALTER TABLE a OWNER TO me; GRANT ALL ON a TO you;
    CREATE ROLE me; ALTER VIEW v OWNER TO me; CREATE DATABASE d; ALTER TABLE a CLUSTER ON i; SELECT create_hypertable('a'); SELECT setval('s', 1);`,
  );
  expect(said).toEqual([
    'not-in-model@2 The model leaves out rows.',
    'not-in-model@4 The model leaves out owners, roles and privileges.',
    'not-in-model@5 The model leaves out statements about whole databases.',
    'kept-as-written@1 "x … QUIRKY" and 2 more are kept as written, without being understood.',
  ]);
  expect(model.omitted).toEqual({
    'owners, roles and privileges': 4,
    'statements about whole databases': 1,
    'statements with rows': 2,
  });
  expect(kept).toEqual(['ALTER TABLE a CLUSTER ON i', "SELECT create_hypertable('a')"]);
});

describe('a file', () => {
  const sql = "-- Öfen\nCREATE TABLE brände (\n  größe text DEFAULT 'ä'::text\n);\n";
  const expected = { brände: ["größe text = 'ä'::text"] };

  test.each([
    ['a byte-order mark', `\uFEFF${sql}`],
    ['UTF-16', Buffer.from(`\uFEFF${sql}`, 'utf16le')],
    ['CRLF', sql.replaceAll('\n', '\r\n')],
    ['CR', sql.replaceAll('\n', '\r')],
    ['no-break spaces', sql.replaceAll('  ', '\u00A0 ').replace('CREATE ', 'CREATE\u00A0')],
    [
      'binary rows',
      Buffer.concat([Buffer.from(`${sql}INSERT INTO x VALUES ('`), Buffer.from([0xff, 0, 0xfe]), Buffer.from("');")]),
    ],
  ])('may have %s', async (_what, content) => expect((await readFile('a.sql', content)).tables).toEqual(expected));

  test('in a code page needs its name', async () => {
    const bytes = Buffer.from(sql, 'latin1');
    expect((await readFile('a.sql', bytes)).said).toEqual([expect.stringMatching(/^not-utf8@2 The byte 0xE4/)]);
    expect((await readFile('a.sql', bytes, { encoding: 'windows-1252' })).tables).toEqual(expected);
  });

  test('is known by its content, and must create something', async () => {
    expect((await readFile('dump.txt', sql)).tables).toEqual(expected);
    for (const page of [`Run this:\n${sql}`, `# Tables\n\`\`\`sql\n${sql}\`\`\``])
      expect((await readFile('notes.txt', page)).said).toEqual([expect.stringContaining('text without')]);
    expect((await readFile('q.sql', 'SELECT 1::int;')).said).toEqual([
      expect.stringContaining('SQL that creates no table'),
    ]);
    expect((await read('sqlite', '')).tables).toEqual({});
  });
});

test.each([
  [
    ['V1__a.sql', 'V1.2__b.sql', 'V1_10__c.sql', 'later/V2__d.sql', 'V10__e.sql', 'R__f.sql'],
    ['U2__d.sql', 'notes.txt'],
  ],
  [['2_a.up.sql', '10_b.up.sql'], ['2_a.down.sql']],
  [['20300101_a/migration.sql', '20300102_b/up.sql'], ['20300102_b/down.sql']],
])('a folder is read in the order %j', async (run, others) => {
  const open = (path) =>
    Buffer.from(
      `CREATE TABLE IF NOT EXISTS t (id int);\nALTER TABLE t ADD "${path}" int;\n-- +goose Down\nDROP TABLE t;`,
    );
  const { tables, model } = await readFile('db/migrations/', '', { open }, [...run, ...others].sort().reverse());
  expect([model.root.name, tables.t]).toEqual(['migrations', ['id', ...run].map((name) => `${name} int`)]);
});

test('the work grows with the tables, and rows cost next to nothing', async () => {
  const table = (at) =>
    `CREATE TABLE t${at} (id serial, up int); ALTER TABLE t${at} ADD PRIMARY KEY (id), ADD FOREIGN KEY (up) REFERENCES t${at >> 1};
    CREATE INDEX ON t${at} (up); CREATE VIEW v${at} AS SELECT * FROM t${at}; CREATE TRIGGER touch AFTER DELETE ON t${at} EXECUTE FUNCTION f();`;
  const millisecondsFor = async (sql) => {
    const before = process.cpuUsage();
    expect((await readFile('a.sql', sql, { db: 'postgresql' })).warnings).toEqual([]);
    return process.cpuUsage(before).user / 1000;
  };
  const tables = (count) => Array.from({ length: count }, (_, at) => table(at)).join('\n');
  const [few, many] = [await millisecondsFor(tables(200)), await millisecondsFor(tables(2000))];
  expect(many).toBeLessThan(few * 25);
  const rows = `INSERT INTO t0 VALUES ${"(1, 'it''s; long enough'),".repeat(400_000)}(2, '${'x'.repeat(5_000_000)}');`;
  expect(await millisecondsFor(table(0) + rows)).toBeLessThan(5000);
});
