import { column, handMade, projectAfter, table } from './project';

const hire = (name = 'hire', starts = 'starts') =>
  table(
    'hire',
    `name="${name}" language="PostgreSQL" Tag { name="exact" value="true" } ${starts && column('starts', `name="${starts}"`)}`,
  );
const site = table('site', `Tag { name="exact" value="true" } ${column('siteStarts', 'name="starts"')}`);
const tagged = (name, value) => ({ tags: [{ name, value }] });

function withStatements(...statements) {
  const project = projectAfter(hire() + site);
  const elements = statements.map((sql, at) =>
    handMade(`kept${at}`, {
      kind: 'Class',
      language: 'PostgreSQL',
      stereotypes: ['statement'],
      ...tagged('sqldef', sql),
    }),
  );
  project.index.packageOf(project.element('hire').guid).elements.push(...elements);
  return project;
}

test.each([
  ['ALTER SEQUENCE hire_seq OWNED BY public.hire.starts', 'ALTER SEQUENCE hire_seq OWNED BY public.rental."Begins"'],
  ['CREATE TABLE old PARTITION OF hire DEFAULT', 'CREATE TABLE old PARTITION OF rental DEFAULT'],
  ['CREATE INDEX starts ON part (starts)', 'CREATE INDEX starts ON part ("Begins")'],
  [
    'ALTER TABLE part ADD FOREIGN KEY (starts) REFERENCES site (starts)',
    'ALTER TABLE part ADD FOREIGN KEY ("Begins") REFERENCES site (starts)',
  ],
  [
    "CREATE POLICY p ON hire USING (EXISTS (SELECT 1 FROM site WHERE starts = 'starts') OR starts > 0)",
    `CREATE POLICY p ON rental USING (EXISTS (SELECT 1 FROM site WHERE starts = 'starts') OR "Begins" > 0)`,
  ],
])('%s follows renames', (before, after) => {
  const project = withStatements(before, 'CREATE TABLE part () INHERITS (hire)');
  expect(project.run(hire('rental', 'Begins') + site).codes).toEqual([]);
  expect(['kept0', 'kept1'].map((name) => project.element(name).tags[0].value)).toEqual([
    after,
    'CREATE TABLE part () INHERITS (rental)',
  ]);
});

test("the clauses of a table's own columns and indexes follow too", () => {
  const project = withStatements();
  project.element('hire').attributes.push(handMade('twice', tagged('generated', 'starts(starts) * 2')));
  project
    .element('hire')
    .operations.push(handMade('ix', { stereotypes: ['index'], ...tagged('where', '"starts" > 0') }));
  project.run(hire('hire', 'begins') + site);
  const { attributes, operations } = project.element('hire');
  expect([attributes, operations].map((all) => all.at(-1).tags[0].value)).toEqual([
    'starts(begins) * 2',
    '"begins" > 0',
  ]);
});

test('a run stops that removes a column which a statement names', () => {
  const project = withStatements('CREATE POLICY p ON hire USING (starts > 0)');
  expect(project.run(hire('hire', '') + site, { prune: true }).diagnostics).toMatchObject([
    {
      code: 'sql-outdated',
      message: 'The SQL of this statement names the column "hire"."starts", which this run removes.',
    },
  ]);
});
