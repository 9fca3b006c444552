import { read } from './reading';

const table = 'CREATE TABLE a (id serial PRIMARY KEY, x int);';
const keptAfter = async (sql, db = 'postgresql') => {
  const { kept, warnings } = await read(db, table + sql);
  expect(warnings).toEqual([]);
  return kept;
};

test('namesakes are told apart by their tables and parameters', async () => {
  const { names } = await read(
    'postgresql',
    `${table} CREATE TABLE b (x int); CREATE SEQUENCE a; CREATE SCHEMA empty; CREATE EXTENSION citext; CREATE EXTENSION IF NOT EXISTS citext;
    CREATE FUNCTION f(n int, OUT m int) AS ''; CREATE FUNCTION f(double precision DEFAULT 1) AS ''; CREATE FUNCTION f(text) AS ''; DROP FUNCTION f(t text);
    CREATE TRIGGER t AFTER DELETE ON a EXECUTE FUNCTION g(); CREATE TRIGGER t AFTER DELETE ON b EXECUTE FUNCTION g();`,
  );
  expect(names).toEqual([
    'dbsequence a 2',
    'statement empty',
    'statement citext',
    'function f(integer)',
    'function f(double precision)',
    'trigger t on a',
    'trigger t on b',
  ]);
});

test('namesakes on tables that the script does not create are both kept', async () => {
  const policies = ['a', 'b'].map((name) => `CREATE POLICY p ON other.${name} USING (true)`);
  expect(await keptAfter(policies.join(';'))).toEqual(policies);
});

test('a view that is replaced comes after what it now needs', async () => {
  expect(
    await keptAfter(
      'CREATE VIEW v AS SELECT 1 AS w; CREATE VIEW w AS SELECT 2 AS v; CREATE OR REPLACE VIEW v AS SELECT * FROM a, w;',
    ),
  ).toEqual(['CREATE VIEW w AS SELECT 2 AS v', 'CREATE OR REPLACE VIEW v AS SELECT * FROM a, w']);
});

test('views and triggers follow a rename where the product has them do so', async () => {
  const sql =
    'CREATE VIEW v AS SELECT a.x, x + 1 AS y FROM a WHERE x > 0; ALTER TABLE a RENAME COLUMN x TO z; ALTER TABLE a RENAME TO b;';
  expect((await keptAfter(sql)).at(-1)).toBe('CREATE VIEW v AS SELECT b.z AS x, z + 1 AS y FROM b WHERE z > 0');
  expect(await keptAfter(sql, 'mysql')).toEqual([sql.split(';')[0]]);
});

test('what rests on a table goes with it', async () => {
  const sql = `CREATE SEQUENCE s OWNED BY a.x; CREATE VIEW v AS SELECT 1 FROM a; COMMENT ON VIEW v IS 'V'; CREATE POLICY p ON a USING (true);
    CREATE VIEW stays AS SELECT 1 AS a; CREATE TABLE b (a_id int REFERENCES a);`;
  expect((await keptAfter(sql)).slice(0, 2)).toEqual(['CREATE SEQUENCE s', 'ALTER SEQUENCE s OWNED BY a.x']);
  expect(await keptAfter(`${sql} DROP TABLE a CASCADE;`)).toEqual(['CREATE VIEW stays AS SELECT 1 AS a']);
});

test('a serial column that changes gets its sequence', async () => {
  const { tables, kept } = await read(
    'postgresql',
    `${table} ALTER TABLE a ALTER id TYPE bigint; ALTER SEQUENCE a_id_seq RENAME TO ids;`,
  );
  expect([tables.a[0], kept[0]]).toEqual([
    "id bigint ! = nextval('ids'::regclass)",
    'CREATE SEQUENCE IF NOT EXISTS ids AS integer',
  ]);
});

test('the sequence of a serial keeps its name when its table gets another', async () => {
  expect(await keptAfter('ALTER TABLE a RENAME TO b;')).toEqual([
    'ALTER SEQUENCE IF EXISTS b_id_seq RENAME TO a_id_seq',
  ]);
  expect(await keptAfter('ALTER TABLE a RENAME TO b; ALTER TABLE a_id_seq RENAME TO b_id_seq;')).toEqual([]);
});

test('a statement reads the same without the search path, and in any database of MySQL', async () => {
  const inSchema =
    'SET search_path = works, public; CREATE TABLE b (y int); CREATE VIEW v AS SELECT b.y FROM b JOIN a ON true;';
  expect(await keptAfter(inSchema)).toEqual(['CREATE VIEW works.v AS SELECT b.y FROM works.b JOIN a ON true']);
  const { kept } = await read('mysql', `USE shop; ${table} CREATE VIEW v AS SELECT shop.x FROM shop.a shop, other.a`);
  expect(kept).toEqual(['CREATE VIEW v AS SELECT shop.x FROM a shop, other.a']);
});

test('a partition is no table, and keeps only what its parent does not give it', async () => {
  const { tables, kept } = await read(
    'postgresql',
    `CREATE TABLE p (x int NOT NULL, y int, CONSTRAINT c CHECK (x > 0)) PARTITION BY LIST (x);
    CREATE TABLE q (x int NOT NULL, y int NOT NULL DEFAULT 1, CONSTRAINT c CHECK (x > 0)); ALTER TABLE ONLY p ATTACH PARTITION q DEFAULT;
    ALTER TABLE q ADD CONSTRAINT q_pkey PRIMARY KEY (x); CREATE INDEX odd ON q (y); CREATE UNIQUE INDEX own ON q (y DESC) WHERE y > 0;
    ALTER INDEX p_pkey ATTACH PARTITION q_pkey; ALTER INDEX p_y ATTACH PARTITION odd;
    CREATE TABLE child (z int) INHERITS (p); ALTER TABLE child ADD PRIMARY KEY (z);
    CREATE TABLE r (z int REFERENCES child ON DELETE CASCADE, u uuid REFERENCES auth.users (id));`,
  );
  expect(Object.keys(tables)).toEqual(['p', 'r']);
  expect(kept).toEqual([
    'CREATE TABLE q PARTITION OF p DEFAULT',
    'ALTER TABLE q ALTER COLUMN y SET DEFAULT 1',
    'ALTER TABLE q ALTER COLUMN y SET NOT NULL',
    'ALTER INDEX q_y_idx RENAME TO odd',
    'CREATE UNIQUE INDEX own ON q (y DESC) WHERE y > 0',
    'CREATE TABLE child (z int) INHERITS (p)',
    'ALTER TABLE child ADD PRIMARY KEY (z)',
    'ALTER TABLE r ADD CONSTRAINT r_z_fkey FOREIGN KEY (z) REFERENCES child ON DELETE CASCADE',
    'ALTER TABLE r ADD CONSTRAINT r_u_fkey FOREIGN KEY (u) REFERENCES auth.users (id)',
  ]);
});

test('a block is applied if it is plain, and kept if it builds statements', async () => {
  const plain =
    'DO $$ BEGIN IF NOT EXISTS (SELECT 1) THEN ALTER TABLE a ADD y int; END IF; EXCEPTION WHEN others THEN null; END $$;';
  const built = "DO $$ BEGIN EXECUTE 'ALTER TABLE a ADD z int'; END $$";
  const { tables, kept } = await read('postgresql', table + plain + built);
  expect([tables.a.slice(1, -1), kept]).toEqual([['x int', 'y int'], [built]]);
});

test('so is a procedure of MySQL that is called', async () => {
  const wrapped =
    'CREATE PROCEDURE m() BEGIN IF NOT EXISTS (SELECT 1) THEN ALTER TABLE a ADD y int; END IF; END; CALL m(); DROP PROCEDURE m;';
  const { tables, kept, warnings } = await read('mysql', `${table}${wrapped} CALL other();`);
  expect([tables.a[2], kept, warnings]).toEqual(['y int', [], [expect.stringContaining('"CALL other()" is left out')]]);
});

test.each([
  [
    "CREATE TRIGGER t AFTER DELETE ON a EXECUTE FUNCTION public.f(); CREATE POLICY t ON a USING (true); CREATE FUNCTION f() AS ''; ALTER FUNCTION f() RENAME TO g; DROP POLICY t ON a",
    ['CREATE TRIGGER t AFTER DELETE ON a EXECUTE FUNCTION g()', "CREATE FUNCTION g() AS ''"],
  ],
  [
    'CREATE TABLE b (x int, CONSTRAINT e EXCLUDE (x WITH =), EXCLUDE (x WITH <>)); ALTER TABLE a RENAME x TO y',
    ['ALTER TABLE b ADD CONSTRAINT e EXCLUDE (x WITH =)', 'ALTER TABLE b ADD EXCLUDE (x WITH <>)'],
  ],
  [
    'CREATE TABLE b (x int); CREATE VIEW v AS SELECT x FROM b; ALTER TABLE a RENAME x TO y',
    ['CREATE VIEW v AS SELECT x FROM b'],
  ],
  [
    'ALTER TABLE a ADD CONSTRAINT e EXCLUDE (x WITH =); ALTER TABLE a DROP CONSTRAINT e; ALTER TABLE a ALTER x SET STATISTICS 5; ALTER TABLE a DROP x',
    [],
  ],
  [
    "CREATE MATERIALIZED VIEW m AS SELECT 1 AS n; CREATE INDEX CONCURRENTLY i ON m (n); CREATE INDEX j ON m (n); ALTER INDEX i RENAME TO k; DROP INDEX j; COMMENT ON COLUMN m.n IS 'N'",
    ['CREATE MATERIALIZED VIEW m AS SELECT 1 AS n', 'CREATE INDEX k ON m (n)', "COMMENT ON COLUMN m.n IS 'N'"],
  ],
  [
    "COMMENT ON INDEX a_pkey IS 'I'; COMMENT ON CONSTRAINT a_pkey ON a IS 'C'; ALTER INDEX a_pkey SET (fillfactor = 9); DROP TABLE a",
    [],
  ],
  ['CREATE SCHEMA s; CREATE TABLE s.b AS SELECT 1; CREATE VIEW s.v AS SELECT 1; DROP SCHEMA s CASCADE', []],
  ['CREATE SEQUENCE s OWNED BY a.x; ALTER SEQUENCE s OWNED BY NONE; ALTER SEQUENCE s RESTART', ['CREATE SEQUENCE s']],
  ['ALTER TABLE a ADD y int, ADD UNIQUE (y), DROP y, ALTER x SET NOT NULL, RENAME x TO z', []],
])('after %s', async (sql, kept) => expect(await keptAfter(sql)).toEqual(kept));

test('the tables are in one package, which is a namespace root, and have ids that follow from their names', async () => {
  const [first, second] = [
    await read('postgresql', table),
    await read('postgresql', `CREATE TABLE b (x int); ${table}`),
  ];
  expect(first.model).toMatchObject({
    idsFromNames: true,
    root: { name: 'works', packages: [{ namespaceRoot: true }] },
  });
  expect(second.model.root.packages[0].elements[1]).toEqual(first.model.root.packages[0].elements[0]);
});

test('an index without a name numbers its expressions, as PostgreSQL does', async () => {
  const result = await read(
    'postgresql',
    `${table} CREATE INDEX ON a ((x + 1), (x * 2)); ALTER INDEX a_expr_expr1_idx RENAME TO odd;`,
  );
  expect(result.warnings).toEqual([]);
  expect(JSON.stringify(result)).toContain('index odd');
});
