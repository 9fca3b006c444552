import { buildSchemas, ddlTarget } from '@mdakit/gen-ddl';
import { unitOf, valueOf } from '@mdakit/model/testing';
import { readScript } from '@mdakit/sql-reader';
import { planned } from './migrated';

async function schemaOf(db, sql) {
  const model = valueOf(await readScript(sql, { name: 'works', db }));
  return buildSchemas(unitOf(model), ddlTarget.dialects, () => undefined)[0].schema;
}

function stepsOf(before, after) {
  const { script, codes, losses } = planned(before, after);
  const lines = script.replace(/["`]/g, '').split('\n');
  return {
    steps: lines.filter((line) => line && !/^(BEGIN|COMMIT|SET |-- (MySQL|Can lose))/.test(line)),
    codes,
    losses,
  };
}

const table = 'CREATE TABLE t (a int NOT NULL, b int);';
const between = async (before, after, db = 'postgresql') =>
  stepsOf(await schemaOf(db, before), await schemaOf(db, after));

/** The same schema with other names, which stand for renames since the ids stay. */
function renamed(schema, from, to) {
  const respell = (key, value) =>
    typeof value === 'string' && key !== 'id' ? value.replace(new RegExp(`\\b${from}\\b`, 'g'), to) : value;
  return JSON.parse(JSON.stringify(schema, respell));
}

test.each([
  [
    'CREATE POLICY p ON t USING (a > 0)',
    'CREATE POLICY p ON t USING (true)',
    ['DROP POLICY p ON t;', 'CREATE POLICY p ON t USING (true);'],
  ],
  ['CREATE RULE r AS ON DELETE TO t DO NOTHING', '', ['DROP RULE r ON t;']],
  ['ALTER TABLE t ADD CONSTRAINT x EXCLUDE (a WITH =)', '', ['ALTER TABLE t DROP CONSTRAINT x;']],
  ['CREATE CAST (int AS text) WITH INOUT', '', ['DROP CAST (int AS text);']],
  [
    "CREATE FUNCTION f(a int DEFAULT f(1, 2), b text = '') AS ''; CREATE FUNCTION f() AS ''",
    "CREATE FUNCTION f() AS ''",
    ['DROP FUNCTION f(a int, b text);'],
  ],
  ["CREATE FUNCTION f() AS 'a'", "CREATE FUNCTION f() AS 'b'", ["CREATE OR REPLACE FUNCTION f() AS 'b';"]],
  ['', 'ALTER TABLE t ENABLE ROW LEVEL SECURITY', ['ALTER TABLE t ENABLE ROW LEVEL SECURITY;']],
  [
    'CREATE INDEX i ON t (a) WHERE b > 0',
    'CREATE INDEX i ON t (a) WHERE b > 1',
    ['DROP INDEX i;', 'CREATE INDEX i ON t (a) WHERE b > 1;'],
  ],
  [
    '',
    'ALTER TABLE t ADD c int NOT NULL GENERATED ALWAYS AS (a) STORED',
    ['ALTER TABLE t ADD c int GENERATED ALWAYS AS (a) STORED NOT NULL;'],
  ],
  [
    "CREATE TYPE e AS ENUM ('b')",
    "CREATE TYPE e AS ENUM ('a', 'b', 'c')",
    ["ALTER TYPE e ADD VALUE 'a' BEFORE 'b';", "ALTER TYPE e ADD VALUE 'c';"],
  ],
  [
    "CREATE MATERIALIZED VIEW m AS SELECT 1 AS n; CREATE INDEX i ON m (n); COMMENT ON MATERIALIZED VIEW m IS 'M'",
    "CREATE MATERIALIZED VIEW m AS SELECT 2 AS n; CREATE INDEX i ON m (n); COMMENT ON MATERIALIZED VIEW m IS 'M'",
    [
      'DROP INDEX i;',
      'DROP MATERIALIZED VIEW m;',
      'CREATE MATERIALIZED VIEW m AS SELECT 2 AS n;',
      'CREATE INDEX i ON m (n);',
      "COMMENT ON MATERIALIZED VIEW m IS 'M';",
    ],
  ],
])('from %j to %j', async (before, after, steps) => {
  expect(await between(table + before, table + after)).toEqual({ steps, codes: [], losses: [] });
});

test.each([
  ['ALTER TABLE t ENABLE ROW LEVEL SECURITY', '', 'undo it'],
  ['CREATE DOMAIN d AS int', 'CREATE DOMAIN d AS text', 'change it as its new definition says'],
  ["CREATE TYPE e AS ENUM ('a', 'b')", "CREATE TYPE e AS ENUM ('a')", 'remove the value b'],
  ["CREATE TYPE e AS ENUM ('a', 'b')", "CREATE TYPE e AS ENUM ('b', 'a')", 'put its values in their new order'],
  ['CREATE TABLE u (a int)', 'CREATE UNLOGGED TABLE u (a int)', 'change its options'],
  ['CREATE TABLE u (a int)', 'CREATE TABLE u (a int COMPRESSION lz4)', 'change its options'],
  ['CREATE TABLE u (a int)', 'CREATE TABLE u (a int GENERATED ALWAYS AS (1) STORED)', 'change how it is computed'],
  [
    'CREATE TABLE u (a int NOT NULL)',
    'CREATE TABLE u (a int CONSTRAINT n NOT NULL)',
    'change the name of its NOT NULL',
  ],
  [
    'CREATE TABLE u (a int GENERATED ALWAYS AS IDENTITY)',
    'CREATE TABLE u (a int GENERATED ALWAYS AS IDENTITY (CYCLE))',
    'change how it is numbered',
  ],
])('from %j to %j is left to the user', async (before, after, task) => {
  expect(await between(table + before, table + after)).toMatchObject({
    steps: [expect.stringContaining(task)],
    codes: ['migration-step-by-hand'],
  });
});

test('a rename touches no partition, and dropping one loses data', async () => {
  const parent = 'CREATE TABLE t (a int NOT NULL, g int GENERATED ALWAYS AS (a) STORED) PARTITION BY LIST (a);';
  const schema = await schemaOf(
    'postgresql',
    `${parent} CREATE TABLE p (a int NOT NULL); ALTER TABLE t ATTACH PARTITION p DEFAULT; ALTER TABLE t CLUSTER ON x`,
  );
  expect(stepsOf(schema, renamed(renamed(schema, 't', 'u'), 'a', 'z'))).toEqual({
    steps: ['ALTER TABLE t RENAME TO u;', 'ALTER TABLE u RENAME COLUMN a TO z;'],
    codes: [],
    losses: [],
  });
  expect(stepsOf(schema, await schemaOf('postgresql', 'CREATE TABLE other (x int)')).losses).toEqual([
    'drop the table "t"',
    'drop the table p',
  ]);
});

test('a renamed literal keeps its rows', async () => {
  const ofType = await schemaOf('postgresql', "CREATE TYPE e AS ENUM ('x', 'y'); CREATE TABLE t (a e)");
  expect(stepsOf(ofType, renamed(ofType, 'x', 'z')).steps).toEqual(["ALTER TYPE e RENAME VALUE 'x' TO 'z';"]);
  const ofColumn = await schemaOf('mysql', "CREATE TABLE t (a ENUM('x', 'y'))");
  expect(stepsOf(ofColumn, renamed(ofColumn, 'x', 'z'))).toEqual({
    steps: [
      "ALTER TABLE t MODIFY a ENUM('x','y','z');",
      "UPDATE t SET a = 'z' WHERE a = 'x';",
      "ALTER TABLE t MODIFY a ENUM('z','y');",
    ],
    codes: [],
    losses: [],
  });
});
