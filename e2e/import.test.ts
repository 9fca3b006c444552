import { readFileSync } from 'node:fs';
import { TestProject } from './support/project';

async function importing(script, ...flags) {
  const project = new TestProject();
  project.write('schema.sql', script);
  return { project, result: await project.mda('import', project.path('schema.sql'), ...flags) };
}

async function imported(script, ...flags) {
  const { project, result } = await importing(script, ...flags);
  expect(result).toMatchObject({ status: 0 });
  return project;
}

const edit = (project, from, to) => project.write('model.puml', project.read('model.puml').replace(from, to));

async function migrationAfter(project) {
  const { diagnostics } = await project.json('run');
  expect(diagnostics).toEqual([]);
  return (await project.json('migrate', '--name', 'next')).migrations[0].script;
}

const shop = 'CREATE TABLE shop (id serial PRIMARY KEY, title text NOT NULL);';

test.each(['model.puml', 'mda.config.yaml', 'models/Own/Thing.json'])(
  'an import leaves %s alone, and writes nothing',
  async (file) => {
    const project = new TestProject();
    project.write('schema.sql', shop);
    project.write(file, '{}');
    const before = project.snapshot('');
    const { status, err } = await project.mda('import', project.path('schema.sql'));
    expect([status, err]).toEqual([1, expect.stringContaining('import-overwrites')]);
    expect(project.snapshot('')).toEqual(before);
  },
);

test('a file without tables is refused, and a dry run prints the diagram alone', async () => {
  expect((await importing('@startuml\nclass Shop\n@enduml')).result.err).toContain('nothing-to-import');
  const { project, result } = await importing(shop, '--dry-run');
  expect(result.out).toMatch(/class Shop \{[^]*1 class, 0 associations[^]*Nothing was written/);
  expect(Object.keys(project.snapshot(''))).toEqual(['schema.sql']);
});

test('names that are words of the diagram language, or of its types, are read back as they were written', async () => {
  const words =
    `class note title static abstract final public private default end enum interface package hide show skinparam
    legend header footer link id key optional unique null val var def in out as string date time map set list 1st größe`.split(
      /\s+/,
    );
  const columns = words.map((word) => `"${word}" int`).join();
  const tables = words.map(
    (word) => `CREATE TABLE "${word}" (k int PRIMARY KEY, shop_id int REFERENCES shop, day date, label varchar);`,
  );
  const project = await imported(`${shop} CREATE TABLE t (k int PRIMARY KEY, ${columns}); ${tables.join('\n')}`);
  const stored = project.files('models', '.json').map((path) => JSON.parse(readFileSync(project.path(path), 'utf8')));
  const features = stored.flatMap(({ name, attributes = [] }) => attributes.map((one) => ({ ...one, table: name })));
  expect(features).toHaveLength(words.length * 5 + 3);
  expect(features.filter(({ origin }) => !origin)).toEqual([]);
  await project.json('run');
  await project.json('migrate', '--check');
});

describe('the SQL around imported tables', () => {
  const script = `${shop} CREATE TABLE other (id serial PRIMARY KEY, shop int);
    CREATE VIEW titles AS SELECT s.title, upper(s.title) AS loud FROM shop s JOIN other ON other.shop = s.id;
    CREATE FUNCTION total() RETURNS int LANGUAGE plpgsql AS $$ BEGIN EXECUTE 'SELECT count(*) FROM shop'; RETURN 1; END $$;
    CREATE TRIGGER words BEFORE INSERT ON shop FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger('v', 'simple', 'title');`;

  test('follows the rename of a class and of an attribute, and keeps the columns of a view', async () => {
    const project = await imported(script);
    await project.json('rename', 'Shop.title', 'name');
    await project.json('rename', 'Shop', 'Store');
    edit(project, 'title :', 'name :');
    edit(project, 'class Shop', 'class Store');
    const migration = await migrationAfter(project);
    expect(migration).toContain(
      'SELECT s.name AS title, upper(s.name) AS loud FROM store s JOIN other ON other.shop = s.id',
    );
    expect(migration).toContain("'SELECT count(*) FROM store'");
    expect(migration).toContain(
      "ON store FOR EACH ROW EXECUTE FUNCTION tsvector_update_trigger('v', 'simple', 'name')",
    );
    expect(migration).not.toContain('pk_store');
  });

  test('stops a rename where a name may be that of an inner query’s column', async () => {
    const project = await imported(
      `${shop} CREATE VIEW titles AS SELECT title FROM (SELECT title FROM shop) inner_one;`,
    );
    await project.json('rename', 'Shop.title', 'name');
    edit(project, 'title :', 'name :');
    expect((await project.mda('run')).err).toContain('sql-outdated');
  });
});

test('a new literal reaches an enum type', async () => {
  const project = await imported(
    "CREATE TYPE mood AS ENUM ('up', 'down'); CREATE TABLE day (id int PRIMARY KEY, mood mood);",
  );
  edit(project, '  down\n', '  down\n  flat\n');
  expect(await migrationAfter(project)).toMatch(/ALTER TYPE mood ADD VALUE .*'flat'/);
});

test('an entity diagram gives ordinary entities on the drawn tables, whose code follows a renamed column', async () => {
  const project = new TestProject();
  const diagram =
    'erDiagram\n keeper ||--o{ pen : tends\n keeper {\n bigint id PK\n }\n pen {\n bigint id PK\n bigint tended_by FK\n int size\n }\n';
  project.write('farm.mmd', diagram);
  const transform = () =>
    project.transform(project.path('farm.mmd'), 'ddl,jpa,efcore,openapi', '--conventions', 'modern');
  expect((await transform()).diagnostics).toEqual([]);
  expect(project.read('Pen.java')).toMatch(
    /@Table\(name = "pen"\)[^]*@JoinColumn\(name = "tended_by", nullable = false\)\s+@NotNull\s+private Keeper tendedBy;/,
  );
  expect(project.read('Pen.java')).not.toMatch(/long tendedBy|GeneratedValue/);
  expect(project.read('PenConfiguration.cs')).toContain('HasColumnName("tended_by")');
  expect(project.read('openapi.yaml')).not.toContain('readOnly');

  await project.json('rename', 'pen.size', 'area');
  project.write('farm.mmd', diagram.replace('size', 'area'));
  await transform();
  expect(project.read('Pen.java')).toContain('@Column(name = "area")');
  expect(JSON.stringify(await project.json('trace', 'pen.area'))).toContain('Pen.java');
});
