import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { tablesFor } from './tables-of';

/** A semicolon stands for a line break. */
async function schemaOf(lines, ...options) {
  const result = await tablesFor(lines.replaceAll(/; */g, '\n'), 'db=sqlite', 'conventions=modern', ...options);
  const [sql, database] = [result.file('schema.sql'), sqlite()];
  database.run(sql);
  const columns = (table) => database.rows(`SELECT name FROM pragma_table_info('${table}')`).map(({ name }) => name);
  const keyOf = (table) =>
    database.rows(`SELECT name FROM pragma_table_info('${table}') WHERE pk > 0 ORDER BY pk`).map(({ name }) => name);
  const keys = [...sql.matchAll(/CONSTRAINT (\w+) UNIQUE (\(.*\))|CREATE INDEX (\w+) ON \w+ (\(.*\))/g)];
  const said = result.diagnostics.filter(({ topic }) => !/^(bounds|abstract|reference)$/.test(topic));
  return {
    sql,
    columns,
    keyOf,
    keys: keys.map((found) => found.slice(1).filter(Boolean).join(' ')),
    said: said.map(({ message }) => message),
  };
}

const address = 'class Address <<value>> {; zip : string; town : string; }';

describe('names', () => {
  test('a table, a schema and a column have the names that the model states', async () => {
    const { file } = await tablesFor(
      'class Kiln {\n{table=Ovens, schema=works}\nsiteCode : string {column=Site}\ntags : string [*]\n}',
      'conventions=modern',
    );
    expect(file('schema.sql')).toMatch(/TABLE works."Ovens" \(\n.*\n {2}"Site" varchar[^]*TABLE works.ovens_tags/);
  });

  test.each([
    ['a : int {columnName=x}', ['x']],
    ['@Column(name="x", length=4) a : int', ['x']],
    ['@Column(length=4) a : int', ['a']],
    ['a : B {column=x}', ['x']],
    ['a : Pair {column=x}', ['x_p', 'x_q']],
    ['a : Address {column=x}', ['x_zip', 'x_town']],
    ['a : Mail {column=x}', ['x']],
    ['a : Mail', ['mail_text']],
  ])('%s gives %s', async (member, names) => {
    const types =
      'class B; class Pair {; p : int {id}; q : int {id}; }; class Mail <<value>> {; text : string {column=mail_text}; }';
    const { columns } = await schemaOf(`class A {; ${member}; }; ${types}; ${address}`);
    expect(columns('a').slice(1)).toEqual(names);
  });

  test('an end names its column, and an association or a collection its table', async () => {
    const { columns } = await schemaOf(
      'class A {; tags : string [*] {table=labels, column=label}; }; A "*" --> "1 {column=x}" B; ' +
        'A "* {column=y}" -- "* {column=z}" C : {table=pairs}',
    );
    expect(['a', 'pairs', 'labels'].map(columns)).toEqual([
      ['id', 'x'],
      ['z', 'y'],
      ['a_id', 'label'],
    ]);
  });
});

describe('unique keys and indexes', () => {
  test('they are over attributes, roles and parts of values', async () => {
    const { keys, said } = await schemaOf(
      `class Kiln {; {unique="site, at.zip"}; {index="slot, site"}; {unique="slot, plant"}; {unique=id}; {index=plant};
      site : string; slot : int {index}; at : Address {unique}; tags : string [*] {index}; }; Plant "1" *--> "*" Kiln; ${address}`,
    );
    expect(keys).toEqual([
      'uq_kiln_site_at_zip (site, at_zip)',
      'uq_kiln_slot_plant (slot, plant_id)',
      'uq_kiln_at (at_zip, at_town)',
      'ix_kiln_slot_site (slot, site)',
      'ix_kiln_slot (slot)',
      'ix_kiln_plant (plant_id)',
      'ix_kiln_tags_tags (tags)',
    ]);
    expect(said).toEqual([expect.stringContaining('has no member "id"')]);
  });

  test.each([
    ['unique="sight, slot"', '{unique="sight, slot"} is left out, since "Kiln" has no member "sight".'],
    ['index="at.zap"', '{index="at.zap"} is left out, since "Address" has no member "zap". Did you mean "zip"?'],
    [
      'unique=tags',
      '{unique="tags"} is left out: "tags" is not in the row of its object, or holds JSON or a collection.',
    ],
    [
      'index=extra',
      '{index="extra"} is left out: "extra" is not in the row of its object, or holds JSON or a collection.',
    ],
  ])('{%s} is refused', async (line, message) => {
    const members = 'slot : int; at : Address; tags : string [*]; extra : json';
    const { keys, said } = await schemaOf(`class Kiln {; {${line}}; ${members}; }; ${address}`);
    expect([keys, said]).toEqual([[], [message]]);
  });

  test.each([
    ['joined', 'unique=b', ['uq_b_b (b)'], undefined],
    ['joined', 'index=a', ['ix_a_a (a)'], undefined],
    ['joined', 'unique="a, b"', [], 'several tables'],
    ['joined', 'unique=a', [], 'other classes'],
    ['single-table', 'unique="a, b"', ['uq_a_a_b (a, b)'], undefined],
    ['single-table', 'unique=c', [], 'other classes'],
    ['single-table', 'unique=a', [], 'other classes'],
    ['copy-down', 'unique="a, b"', ['uq_b_a_b (a, b)', 'uq_c_a_b (a, b)'], 'within each table'],
  ])('under %s, {%s} in a subclass gives %s', async (strategy, line, expected, reason) => {
    const model = `class A {; a : int; }; class B {; {${line}}; b : int; c : int = 1; }; B --|> A; C --|> B`;
    const { keys, said } = await schemaOf(model, `inheritance=${strategy}`);
    expect([keys, said]).toEqual([expected, reason ? [expect.stringContaining(reason)] : []]);
  });
});

describe('keys', () => {
  test.each([
    ['class A {; n : int {id}; }; H "1 hive {id}" *-- "*" A', ['hive_id', 'n']],
    ['class A {; n : int {id}; }; H "{id}" *--> "*" A', ['h_id', 'n']],
    ['class A {; n : int {id}; hiveId : long; }; H "1 hive {id}" *-- "*" A', ['hive_id', 'n']],
    ['class A {; holder : H {id}; }; class H', ['holder_id']],
    ['class A {; holder : H {id}; }; A "1" --> "1 holder" H', ['holder_id']],
    ['H "1 {id}" -- "1" A', ['h_id']],
    ['class A {; id : Code; }; class Code <<value>> {; text : guid; }', ['id_text']],
    [`class A {; at : Address {id}; n : int {id}; }; ${address}`, ['at_zip', 'at_town', 'n']],
    ['enum K {; X; }; A "*" --> "1 kind {id}" K', ['kind']],
  ])('%s has the key %s', async (model, key) => {
    const { keyOf, columns, said } = await schemaOf(`${model}; class R {; to : A; marks : int [*] {ordered}; }`);
    expect([keyOf('a'), columns('a'), columns('r').length - 1, said]).toEqual([key, key, key.length, []]);
  });

  test.each([
    ['a key that would hold itself', 'class A {; b : B {id}; }; class B {; a : A {id}; }'],
    ['an end that many objects share', 'H "1 {id}" -- "*" A'],
    ['a value with an optional part', 'class A {; v : V {id}; }; class V <<value>> {; x : int [0..1]; }'],
  ])('%s is no key, and the run says so', async (_title, model) => {
    const { keyOf, said } = await schemaOf(model);
    expect(keyOf('a')).toEqual(['id']);
    expect(said).toContainEqual(expect.stringContaining('identifies its object'));
  });

  test('the key of a subclass is unique in a table that has the key of its base', async () => {
    const { keys } = await schemaOf(
      'class B {; h : H {id}; n : int {id}; }; B --|> A; class H',
      'inheritance=single-table',
    );
    expect(keys).toContain('uq_a_h_n (h_id, n)');
  });
});

describe('housekeeping', () => {
  test('a version and the times of saves have first values', async () => {
    const { sql, said } = await schemaOf(
      'class A {; v : int {version}; c : instant {created}; u : date {updated}; }',
      'orm=jpa',
    );
    expect(sql).toMatch(/v INTEGER DEFAULT 0 .*\n.* DEFAULT CURRENT_TIMESTAMP .*\n.* DEFAULT CURRENT_DATE /);
    expect(said).toEqual([]);
  });

  test.each([
    ['class A {; v : string {version}; }', 'one short, integer or long'],
    ['class A {; v : int {created}; }', 'one date'],
    ['class A {; v : int {id, version}; }', 'none of its key'],
    ['class A {; v : int {version}; w : int {version}; }', 'one version'],
    ['class B {; v : int {version}; }; B --|> A', 'one version'],
  ])('%s is refused', async (model, reason) => {
    expect((await schemaOf(model, 'orm=jpa')).said).toEqual([expect.stringContaining(reason)]);
  });

  test('in a single table, the rows of other classes get no time', async () => {
    const { sql } = await schemaOf('class B {; at : date {created}; }; B --|> A', 'inheritance=single-table');
    expect(sql).toContain('at DATE,');
  });

  test('a tag that holds the version of the model is no mark', async () => {
    expect((await schemaOf('class A {; v : int {version=1.2}; }')).sql).not.toContain('DEFAULT 0');
  });
});

test('an unknown member is reported at the line that names it', async () => {
  const { diagnostics } = await tablesFor('class Kiln {\nslot : int\n  {unique=slott}\n}');
  expect(diagnostics).toMatchObject([{ code: 'unknown-key-member', place: { line: 4, column: 4, element: 'Kiln' } }]);
});
