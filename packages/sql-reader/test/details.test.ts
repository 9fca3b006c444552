import { read, readFile, tablesOf } from './reading';

// prettier-ignore
test.each([
  ['postgresql', 'x "My Type", y "text", z "user", w int ARRAY[2]', ['x "My Type"', 'y text', 'z "user"', 'w int array[2]']],
  ['postgresql', 'x text DEFAULT "f"(1), y text DEFAULT user COLLATE "default"', ['x text = "f"(1)', 'y text = user']],
  ['postgresql', 'x int, UNIQUE (x), UNIQUE (x), CONSTRAINT n NOT NULL x', ['x int ! not null name=n', 'unique t_x_key(x)']],
  ['postgresql', 'x int, UNIQUE NULLS NOT DISTINCT (x) DEFERRABLE INITIALLY DEFERRED', ['x int', 'unique t_x_key(x) modifier=NULLS NOT DISTINCT deferrable=deferred']],
  ['postgresql', 'x int UNIQUE REFERENCES t (x) ON DELETE SET NULL (x)', ['x int', 'unique t_x_key(x)', 'FK t_x_fkey(x) -> t.t_x_key 0..1:0..1 options=ON DELETE SET NULL (x)']],
  ['mysql', 'x int UNIQUE, UNIQUE (x), y int DEFAULT (x), KEY ((x + y))', ['x int', 'y int = (x)', 'unique x(x)', 'unique x_2(x)', 'index x_3(x,y) definition=((x + y))']],
  ['mysql', "x national char(2) DEFAULT _utf8'a', y long varchar, z char(1) COLLATE 'latin1_bin'", ["x national char<2> = _utf8'a'", 'y long varchar', 'z char<1> COLLATE=latin1_bin']],
  ['sqlite', 'x DEFAULT CURRENT_TIME, y DEFAULT TRUE, z DEFAULT NULL', ['x = CURRENT_TIME', 'y = TRUE', 'z = NULL']],
  ['sqlserver', 'go int, x AS go + 1, y int DEFAULT NEXT VALUE FOR s PRIMARY KEY CLUSTERED (y)', ['go int', 'x generated=go + 1', 'y int ! = NEXT VALUE FOR s', 'PK PK_t(y)']],
  ['sqlserver', 'x int, INDEX i UNIQUE CLUSTERED (x) WITH (IGNORE_DUP_KEY = ON)', ['x int', 'index i(x) Unique=1 modifier=CLUSTERED options=WITH (IGNORE_DUP_KEY = ON)']],
])('%s: %s', async (db, items, expected) => {
  expect((await tablesOf(db, `CREATE TABLE t (${items})`)).t).toEqual(expected);
});

test('an index on a sum is on expressions, and a renamed column is told from a function', async () => {
  const sql =
    'CREATE TABLE t (abs int, y int); CREATE INDEX i ON t (y + 1, abs(abs)); ALTER TABLE t RENAME abs TO size';
  expect((await tablesOf('sqlite', sql)).t.at(-1)).toBe('index i(y,size) definition=(y + 1, abs(size))');
});

test('notes keep their empty lines, but not the rules around them', async () => {
  const { t } = await tablesOf('sqlite', '-- ----\n-- One\n--\n-- two\n-- ----\nCREATE TABLE t (x)');
  expect(t[0]).toBe('// One\n\ntwo');
});

test('GO and a slash end a statement only on a line of their own', async () => {
  expect((await read('sqlserver', 'CREATE VIEW v AS SELECT 1 AS go\nFROM t\nGO')).kept).toEqual([
    'CREATE VIEW v AS SELECT 1 AS go\nFROM t',
  ]);
  expect((await read('oracle', 'CREATE VIEW v AS SELECT 1 /\n2 FROM t\n/')).kept).toEqual([
    'CREATE VIEW v AS SELECT 1 /\n2 FROM t',
  ]);
});

test('SQL Server renames and restates what is kept', async () => {
  const { kept } = await read(
    'sqlserver',
    "CREATE PROC p AS SELECT 1\nGO\nALTER PROC p AS SELECT 2\nGO\nCREATE VIEW v AS SELECT 1 n\nGO\nEXEC sp_rename 'v', 'w'",
  );
  expect(kept).toEqual(['CREATE PROC p AS SELECT 2', 'CREATE VIEW w AS SELECT 1 n']);
});

test('a table in a list after FROM follows its rename, and a column of that name does not', async () => {
  const sql = 'CREATE TABLE t (x int); CREATE VIEW v AS SELECT 1, t FROM u, t; ALTER TABLE t RENAME TO w';
  expect((await read('postgresql', sql)).kept).toEqual(['CREATE VIEW v AS SELECT 1, t FROM u, w']);
});

test('an attached partition follows its parent, and can be dropped', async () => {
  const sql = `CREATE TABLE p (x int, y int) PARTITION BY LIST (x); CREATE TABLE q (x int, y int DEFAULT 1); ALTER TABLE p ATTACH PARTITION q DEFAULT;
    COMMENT ON TABLE q IS 'Q'; ALTER TABLE p RENAME y TO z;`;
  expect((await read('postgresql', sql)).kept.slice(1)).toEqual([
    "COMMENT ON TABLE q IS 'Q'",
    'ALTER TABLE q ALTER COLUMN z SET DEFAULT 1',
  ]);
  expect((await read('postgresql', `${sql} ALTER TABLE p DROP z`)).kept).toHaveLength(2);
  expect((await read('postgresql', `${sql} DROP TABLE q`)).kept).toEqual([]);
});

test('one to one in DBML is held by the side that is no key, wherever it is written', async () => {
  const { tables } = await readFile('a.dbml', 'Table a {\n id int [pk, ref: - b.a_id]\n}\nTable b {\n a_id int\n}');
  expect([tables.a.length, tables.b.at(-1)]).toEqual([2, 'FK b_a_id_fkey(a_id) -> a.a_pkey 0..1:0..1']);
});
