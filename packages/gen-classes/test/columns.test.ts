import { linesOf } from './support';

const attributeFor = async (db, column) =>
  (await linesOf(`CREATE TABLE t (id int PRIMARY KEY, c ${column});`, db)).at(-1);

test.each([
  ['postgresql', 'character varying(40) NOT NULL', 'c : string(40)'],
  ['postgresql', 'char(3)', 'c : string(3) [0..1]'],
  ['postgresql', 'numeric(8,2) NOT NULL DEFAULT 1.50', 'c : decimal(8,2) = 1.50'],
  ['postgresql', 'numeric(8) NOT NULL', 'c : decimal(8)'],
  ['postgresql', 'float NOT NULL', 'c : double'],
  ['postgresql', 'bigserial', 'c : long {auto}'],
  ['postgresql', "int NOT NULL DEFAULT nextval('s')", 'c : int {auto}'],
  ['postgresql', 'timestamptz NOT NULL DEFAULT now()', 'c : instant = now()'],
  ['postgresql', 'date NOT NULL DEFAULT CURRENT_DATE', 'c : date = today()'],
  ['postgresql', "date NOT NULL DEFAULT '2030-01-31'::date", 'c : date = 2030-01-31'],
  ['postgresql', 'uuid NOT NULL DEFAULT gen_random_uuid()', 'c : guid = uuid()'],
  ['postgresql', "text NOT NULL DEFAULT 'it''s'::text", `c : text = "it's"`],
  ['postgresql', "text NOT NULL DEFAULT '{a}'", 'c : text'],
  ['postgresql', 'text NOT NULL DEFAULT current_user', 'c : text'],
  ['postgresql', 'jsonb NOT NULL', 'c : jsonb'],
  ['postgresql', "int[] NOT NULL DEFAULT '1'", 'c : text {columnType="int[]"}'],
  ['postgresql', "tsvector NOT NULL DEFAULT 'a'", 'c : text {columnType=tsvector}'],
  ['postgresql', 'bit(4) NOT NULL', 'c : text {columnType="bit(4)"}'],
  ['postgresql', 'int NOT NULL GENERATED ALWAYS AS (id * 2) STORED', 'c : int [0..1] {readOnly}'],
  ['mysql', 'tinyint(1) NOT NULL DEFAULT 1', 'c : boolean = true'],
  ['mysql', 'tinyint NOT NULL', 'c : byte'],
  ['mysql', 'smallint unsigned NOT NULL', 'c : int'],
  ['mysql', 'bigint unsigned NOT NULL', 'c : long'],
  ['mysql', 'datetime(3) NOT NULL DEFAULT CURRENT_TIMESTAMP(3) ON UPDATE CURRENT_TIMESTAMP(3)', 'c : datetime = now()'],
  ['mysql', "set('a','b') NOT NULL", 'c : string'],
  ['sqlite', 'INTEGER NOT NULL', 'c : long'],
  ['sqlserver', 'nvarchar(max) NOT NULL', 'c : text'],
  ['sqlserver', 'bit NOT NULL DEFAULT ((0))', 'c : boolean = false'],
  ['oracle', 'NUMBER(1) NOT NULL', 'c : boolean'],
  ['oracle', 'NUMBER(10) NOT NULL', 'c : int'],
  ['oracle', 'NUMBER(19) NOT NULL', 'c : long'],
  ['oracle', 'NUMBER(20) NOT NULL', 'c : decimal(20)'],
  ['oracle', 'NUMBER(5,2) NOT NULL', 'c : decimal(5,2)'],
  ['oracle', 'DATE NOT NULL', 'c : datetime'],
])('in %s, %s gives %s', async (db, column, attribute) => {
  expect(await attributeFor(db, column)).toBe(attribute);
});

test('a column of a domain has its base type, and keeps its comment', async () => {
  const script = `CREATE DOMAIN code AS varchar(8); CREATE TABLE t (c code PRIMARY KEY DEFAULT 'x');
    COMMENT ON COLUMN t.c IS 'As printed'; COMMENT ON TABLE t IS 'Tickets';`;
  expect(await linesOf(script)).toEqual([
    'class T {',
    'c : string(8) = "x" {id, columnType=code} // As printed',
    'note top of T : Tickets',
  ]);
});

describe('enumerations', () => {
  test('come of a check of a list, and are shared by columns of one name and one list', async () => {
    const table = (name, check) =>
      `CREATE TABLE ${name} (id int PRIMARY KEY, state text DEFAULT 'on hold' CHECK (${check}));`;
    const script =
      table('job', "state IN ('new', 'on hold')") + table('task', "state IS NULL OR state IN ('new', 'on hold')");
    expect(await linesOf(script)).toEqual([
      ...['class Job {', 'id : int {id}', 'state : JobState [0..1] = "on hold"', 'enum JobState {', 'new', '"on hold"'],
      ...['class Task {', 'id : int {id}', 'state : JobState [0..1] = "on hold"'],
    ]);
  });

  test('come of a type, which the column keeps', async () => {
    const script =
      "CREATE TYPE mood_enum AS ENUM ('up', 'down'); CREATE TABLE t (a mood_enum PRIMARY KEY, b mood_enum[] NOT NULL);";
    expect(await linesOf(script)).toEqual([
      'class T {',
      'a : Mood {id, columnType=mood_enum}',
      'b : text {columnType="mood_enum[]"}',
      'enum Mood {',
      'up',
      'down',
    ]);
    expect(await linesOf("CREATE TABLE t (t_size enum('s','m') PRIMARY KEY DEFAULT 'm');", 'mysql')).toContain(
      'tSize : TSize = m {id, columnType=ENUM}',
    );
  });

  test.each([
    "c IN ('', 'a')",
    "c NOT IN ('a', 'b')",
    "c IN ('a', 'b') OR id IS NULL",
    "c IN ('a', 'b') OR c IS NOT NULL",
  ])('do not come of %s', async (check) => {
    expect(await linesOf(`CREATE TABLE t (id int PRIMARY KEY, c text CHECK (${check}));`)).toContain('c : text [0..1]');
  });
});
