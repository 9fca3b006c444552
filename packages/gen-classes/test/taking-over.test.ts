import { indexOf, isTable } from '@mdakit/model';
import { mysql, oracle, postgresql } from '@mdakit/sql';
import { counterpartsOf, takenOver } from '../src';
import { tablesOf, transform } from './support';

const dialects = { postgresql, mysql, oracle };

/** As an import does it, but without a diagram in between. */
async function imported(script, db = 'postgresql') {
  const [tables, options] = [await tablesOf(script, db), { conventions: 'modern', db }];
  const { db: _db, ...forClasses } = options;
  const classes = (await transform(tables, 'data-model-to-classes', { options: forClasses })).results;
  const { elements, connectors } = indexOf(classes);
  const items = [...elements, ...elements.flatMap(({ attributes = [] }) => attributes), ...connectors];
  const sources = new Map(items.map(({ guid, origin }) => [guid, origin?.source]));
  const made = await transform(classes, 'ddl', { options });
  const counterparts = counterpartsOf(indexOf(made.results), indexOf(tables), (guid) => sources.get(guid));
  const after = { results: takenOver(made.results, tables, counterparts, dialects[db]), baselines: made.baselines };
  const changed = (from, to) =>
    transform(JSON.parse(JSON.stringify(classes).replaceAll(from, to)), 'ddl', { options, after });
  return { tables, counterparts, changed };
}

const script = `
  CREATE TABLE bin (aisle int, slot int, label character varying(9) DEFAULT 'x'::character varying CONSTRAINT one_label UNIQUE,
    CONSTRAINT bin_pkey PRIMARY KEY (slot, aisle));
  CREATE TABLE crate (id serial PRIMARY KEY, s int, a int, weight int CONSTRAINT light CHECK (weight BETWEEN 1 AND 9),
    state text CONSTRAINT states CHECK (state IN ('new', 'old')), CONSTRAINT stands_in FOREIGN KEY (s, a) REFERENCES bin ON UPDATE CASCADE);
  CREATE INDEX by_weight ON crate (weight);
  CREATE TABLE stack (upper_id int REFERENCES crate, lower_id int CONSTRAINT rests_on REFERENCES crate, PRIMARY KEY (upper_id, lower_id));
  CREATE VIEW heavy AS SELECT id FROM crate;`;

test('each table, column and constraint is paired with what ddl makes in its place', async () => {
  const { tables, counterparts } = await imported(script);
  const pairs = indexOf(tables)
    .elements.filter(isTable)
    .flatMap((table) =>
      [table, ...table.attributes, ...table.operations].map(
        ({ guid, name }) => `${name} ${counterparts.get(guid)?.name}`,
      ),
    );
  expect(pairs).toEqual(
    expect.arrayContaining([
      ...['bin bin', 'bin_pkey pk_bin', 'one_label uq_bin_label', 's bin_slot', 'a bin_aisle', 'light ck_crate_light'],
      ...[
        'states ck_crate_state',
        'by_weight ix_crate_weight',
        'stack stack',
        'upper_id upper_id',
        'lower_id lower_id',
      ],
    ]),
  );
  expect(pairs.filter((pair) => pair.endsWith('undefined'))).toEqual([]);
});

test('a run changes nothing in tables that are taken over', async () => {
  const { tables, changed } = await imported(script);
  const [before, after] = [await transform(tables, ''), await changed('', '')];
  const statementsOf = (result) =>
    result
      .file('schema.sql')
      .replaceAll('"', '')
      .replace(/\bint\b/g, 'integer')
      .replace(/character varying(?=\()/, 'varchar')
      .replace('::character varying', '')
      .split(/,?\n/)
      .sort();
  expect(statementsOf(after)).toEqual(statementsOf(before));
  expect(after.diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test.each([
  ['a length', '"length":"9"', '"length":"20"', 'label varchar(20)'],
  ['a type', '"type":"string"', '"type":"text"', 'label text'],
  ['a default', '\\"x\\"', '\\"y\\"', "DEFAULT 'y'"],
  ['a literal', '"name":"old"', '"name":"used"', "CONSTRAINT states CHECK (state IN ('new', 'used'))"],
  ['a rule', 'weight <= 9', 'weight <= 20', /CONSTRAINT light CHECK .*weight <= 20/],
  [
    'a class’s name',
    '"name":"Crate"',
    '"name":"Box"',
    /CONSTRAINT crate_pkey PRIMARY KEY[^]*TABLE box\s+ADD CONSTRAINT stands_in[^]*FROM box/,
  ],
])('the model can change %s', async (_what, from, to, expected) => {
  const result = await (await imported(script)).changed(from, to);
  expect(result.file('schema.sql')).toMatch(expected);
  expect(result.diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test('in Oracle a name in capitals follows a rename', async () => {
  const { changed } = await imported(
    'CREATE TABLE bin (id NUMBER(10) CONSTRAINT pk_bin PRIMARY KEY, "Odd" NUMBER(10));',
    'oracle',
  );
  expect((await changed('"name":"Bin"', '"name":"Box"')).file('schema.sql')).toMatch(
    /TABLE BOX \([^]*"Odd"[^]*CONSTRAINT PK_BOX PRIMARY KEY \(ID\)/,
  );
});

test('MySQL’s ENUM gets a new literal', async () => {
  const { changed } = await imported("CREATE TABLE bin (id int PRIMARY KEY, size enum('s','m'));", 'mysql');
  expect((await changed('"name":"m"', '"name":"l"')).file('schema.sql')).toMatch(/size ENUM\('s', ?'l'\)/i);
});

test.each([
  ['postgresql', 'timestamp(3) with time zone'],
  ['postgresql', 'time(2)'],
  ['postgresql', 'float(10)'],
  ['postgresql', 'float DEFAULT 1e-2'],
  ['mysql', "SET('x','y') DEFAULT 'x,y'"],
])('in %s a column stays %s', async (db, definition) => {
  const { changed } = await imported(`CREATE TABLE bin (id int PRIMARY KEY, odd ${definition});`, db);
  expect((await changed('', '')).file('schema.sql')).toContain(`odd ${definition},`);
});
