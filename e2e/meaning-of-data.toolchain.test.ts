/** The small models of cases/meaning, with rows put through PostgreSQL and documents through libxml2. */
import { join } from 'node:path';
import { mariadb, mysql, parseTransactSql, postgresql, runOnH2, sqlite } from './support/databases';
import { repository, transformed } from './support/project';
import { objectionsTo, xercesFaults, generatedPaths } from './support/xml-targets';

const pathOf = (file) => join(repository, 'e2e/cases/meaning', file);
const nested = (name, ...contents) => contents.map((content) => `<${name}>${content}</${name}>`).join('');

/**
 * `rows` go in, and `reads` then gives its value; each of `refused` breaks a constraint. `valid` and `invalid` are
 * contents of the element `root`.
 */
const cases = {
  'own-class-in-map.puml': {
    rows: "Report VALUES (1); Money VALUES (1, 5, 'EUR'); Report_byRegion VALUES (1, 'n', 1), (1, 's', 1)",
    refused: ["Report_byRegion VALUES (1, 'n', 1)", "Report_byRegion VALUES (1, 'w', 9)"],
    root: 'Report',
    valid: nested('byRegion', '<key>n</key><value><amount>5</amount><currency>EUR</currency></value>'),
    invalid: [nested('byRegion', '<key>n</key><value>5</value>')],
  },
  'nested-list.puml': {
    rows: 'Board VALUES (1); Board_cells VALUES (1, 0, 0, 7), (1, 0, 1, 7), (1, 1, 0, 7)',
    refused: ['Board_cells VALUES (1, 0, 1, 8)'],
    root: 'Board',
    valid: nested('cells', nested('item', 7, 7), ''),
    invalid: [nested('cells', 7), nested('cells', nested('item', 'x'))],
  },
  'generic-base.puml': {
    rows: 'Invoice VALUES (1, 10); InvoiceCache VALUES (1, 1)',
    reads: [`SELECT to_regclass('"Cache"') IS NULL`, 't'],
    refused: ['InvoiceCache VALUES (2, 9)'],
    root: 'InvoiceCache',
    valid: '<last><no>1</no></last>',
    invalid: ['<last>text</last>'],
  },
  'list-default.puml': {
    rows: "Post VALUES (1); Post_tags VALUES (1, 'a'), (1, 'b')",
    said: ['default'],
    root: 'Post',
    valid: nested('tags', 'a', 'b') + nested('sizes', 1),
    invalid: [nested('tags', 'a')],
  },
  'enum-values.puml': {
    rows: 'Job DEFAULT VALUES',
    reads: [
      `SELECT level || stage || col_description('"Job"'::regclass, 2) FROM "Job"`,
      'HIGHOPEN(LOW = 10; HIGH = 20)',
    ],
    refused: ["Job VALUES (2, 'MID', 'OPEN')"],
    schema: '<xs:appinfo source="value">In work</xs:appinfo>',
    root: 'Job',
    valid: '<level/><stage>DONE</stage>',
    invalid: ['<level>MID</level><stage/>'],
  },
  'uuid-default.puml': {
    rows: 'Post DEFAULT VALUES; Post DEFAULT VALUES',
    reads: ['SELECT count(DISTINCT key) FROM "Post"', '2'],
    said: ['default-left-out'],
    schema: '<xs:element name="key">',
  },
  'flags.puml': {
    rows: "Order (number) VALUES ('1'); Order_labels VALUES (1, 'a')",
    reads: ['SELECT "createdAt" <= now() FROM "Order"', 't'],
    refused: ["Order_labels VALUES (1, 'a')"],
    said: ['read-only'],
    root: 'Order',
    valid: `<number>1</number>${nested('labels', 'a', 'b')}<createdAt>2030-01-31T10:00:00</createdAt>`,
    invalid: [`<number>1</number>${nested('labels', 'a', 'a')}<createdAt>2030-01-31T10:00:00</createdAt>`],
  },
  'arrow-to-one.puml': {
    rows: 'Product VALUES (1); Line VALUES (1, 1), (2, 1); Author VALUES (1); Book VALUES (1, 1)',
    refused: ['Line VALUES (3, NULL)', 'Book VALUES (2, NULL)', 'Book VALUES (2, 1)'],
    root: 'Line',
    valid: '<product/>',
    invalid: [''],
  },
  'ordered.puml': {
    rows: 'Playlist VALUES (1); Song VALUES (1); JoinPlaylistToSong VALUES (1, 1, 0), (1, 1, 1); Verse VALUES (1, 0, 1)',
    refused: ['JoinPlaylistToSong VALUES (1, 1, 1)', 'Verse VALUES (2, 0, 1)', 'Verse VALUES (2, NULL, 1)'],
    root: 'Playlist',
    valid: nested('songs', '<verses/>', '<verses/>'),
  },
  'qualified.puml': {
    rows: "Hotel VALUES (1, 'a'), (2, 'b'); Room VALUES (1, 2, 11, 1), (2, 2, 12, 1), (3, 2, 11, 2)",
    refused: ['Room VALUES (4, 2, 11, 1)'],
    root: 'Hotel',
    valid: `<name/>${nested('room', ...[11, 12].map((at) => `<number>${at}</number><value><beds>2</beds></value>`))}`,
    invalid: [`<name/>${nested('room', '<number>1</number><value><beds>2</beds></value>').repeat(2)}`],
  },
  'redefine.puml': {
    options: ['--option', 'inheritance=copy-down'],
    rows: "Craft (engine) VALUES (1); Jet (code, engine) VALUES ('j', 1)",
    reads: [`SELECT (SELECT seats FROM "Craft") || ' ' || (SELECT seats FROM "Jet")`, '2 100'],
    refused: ['Jet (engine) VALUES (1)'],
    said: ['redefinition'],
    schema: 'name="seats" type="xs:int" default="100"',
    root: 'Jet',
    valid: '<code>j</code><seats/><engine><power>1</power></engine>',
    invalid: ['<seats/><engine><power>1</power></engine>'],
  },
  'two-owners.puml': {
    rows: 'Tree VALUES (1), (2); Pond VALUES (1), (2); Point VALUES (1, 0, 1, NULL), (2, 0, NULL, 1)',
    refused: ['Point VALUES (3, 0, 2, 2)', 'Point VALUES (3, 0, NULL, NULL)'],
    root: 'Pond',
    valid: '<centre><x>1</x></centre>',
  },
  'required-cycle.puml': {
    rows: 'Gardener VALUES (1, 1); Plot VALUES (1, 1)',
    refused: ['Gardener VALUES (2, 9)'],
  },
  'part-not-navigable.xmi': {
    rows: 'Tree VALUES (1); Branch VALUES (1, 1), (2, 1)',
    root: 'Tree',
    valid: nested('branches', '', ''),
    invalid: [nested('branches', '<Tree/>')],
  },
  'code-list.xmi': {
    rows: "Tree VALUES (1, 'needle', 'loam')",
    refused: ["Tree VALUES (2, 'round', 'loam')"],
    root: 'Tree',
    valid: '<leaf>broad</leaf><soil>loam</soil>',
    invalid: ['<leaf>round</leaf><soil>loam</soil>'],
  },
  'empty-enumeration.xmi': { rows: "Tree VALUES (1, 'oak')", root: 'Tree', valid: '<species>oak</species>' },
  'primitive-as-class.xmi': {
    rows: "Tree VALUES (1, 'oak', 40, '2030-01-31', 'urn:x')",
    reads: ["SELECT count(*) FROM pg_tables WHERE schemaname = 'public'", '1'],
    root: 'Tree',
    valid: '<name>oak</name><rings>40</rings><planted>2030-01-31</planted><site>urn:x</site>',
    invalid: ['<name>oak</name><rings>many</rings><planted>2030-01-31</planted><site>urn:x</site>'],
  },
  'subtype-of-primitive.xmi': {
    rows: "Tree VALUES (1, 0.5, 'old')",
    root: 'Tree',
    valid: '<shade>0.5</shade><story>old</story>',
    invalid: ['<shade>half</shade><story>old</story>'],
  },
  'union.xmi': {
    rows: 'Bed VALUES (1); Pot VALUES (1); Place VALUES (1, 1, NULL), (2, NULL, 1)',
    refused: ['Place VALUES (3, 1, 1)', 'Place VALUES (3, NULL, NULL)'],
    root: 'Place',
    valid: '<pot/>',
    invalid: ['', '<bed/><pot/>'],
  },
  'definition-tag.xmi': {
    rows: 'Tree DEFAULT VALUES',
    reads: [`SELECT obj_description('"Tree"'::regclass) <> ''`, 't'],
    schema: '<xs:documentation>',
  },
};

const inserts = (rows) => rows.split('; ').map((row) => `INSERT INTO ${row.replace(/^\w+/, '"$&"')};`);
const schemas = [];

test.each(Object.entries(cases))('%s', async (file, expected) => {
  const { options = [], rows, reads, refused = [], said = [], schema = '', root, valid, invalid = [] } = expected;
  const project = await transformed(pathOf(file), 'ddl,xsd', ...options);
  expect(project.outcome.diagnostics.map(({ code, topic }) => topic ?? code)).toEqual(expect.arrayContaining(said));

  const database = postgresql();
  database.run(`${project.read('schema.sql')} BEGIN; ${inserts(rows).join('')} COMMIT;`);
  if (reads) expect(database.run(reads[0]).trim()).toBe(reads[1]);
  for (const row of refused) expect(() => database.run(inserts(row)[0])).toThrow(/violates/);

  const [text] = Object.values(project.snapshot('generated/xsd'));
  expect(text).toContain(schema);
  schemas.push(...generatedPaths(project, '.xsd'));
  if (!root) return;
  const namespace = / targetNamespace="(.*?)"/.exec(text)[1];
  const documents = [valid, ...invalid].map((content) => `<${root} xmlns="${namespace}">${content}</${root}>`);
  const [none, ...objections] = await objectionsTo(project, ...documents);
  expect(none).toBe('');
  for (const objection of objections) expect(objection).toContain('validity error');
});

test('Xerces compiles the schemas too', () => expect(xercesFaults(schemas)).toEqual([]));

const onEach =
  (...opens) =>
  (scripts) =>
    opens.forEach((open) => scripts.forEach((script) => open().run(script)));

test.each([
  ['mysql', onEach(mariadb, mysql), true],
  ['sqlite', onEach(sqlite), false],
  ['sqlserver', parseTransactSql, true],
  ['oracle', runOnH2, false],
])('%s takes the tables with modern conventions, and defers a cycle or warns of it', async (db, prove, warns) => {
  const files = ['required-cycle', 'two-owners', 'ordered', 'qualified', 'own-class-in-map', 'flags', 'enum-values'];
  const projects = [];
  for (const file of files)
    projects.push(await transformed(pathOf(`${file}.puml`), 'ddl', '--db', db, '--option', 'conventions=modern'));
  prove(projects.map((project) => project.read('schema.sql')));
  expect(projects[0].outcome.diagnostics.some(({ code }) => code === 'required-cycle')).toBe(warns);
  expect(projects[0].read('schema.sql').includes('DEFERRABLE')).toBe(!warns);
});
