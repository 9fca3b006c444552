/** The tables and schemas of published models can hold what the models describe. */
import { indexOf } from '@mdakit/model';
import { corpusFiles, extraFiles } from './support/corpus';
import { postgresql, sqlite } from './support/databases';
import { TestProject } from './support/project';
import { generatedPaths, libxml2Faults, xercesFaults } from './support/xml-targets';

const runs = [];
beforeAll(async () => {
  const transformations = [
    { name: 'ddl', as: 'deferring', db: 'sqlite' },
    { name: 'ddl', as: 'modern', db: 'postgresql', options: { conventions: 'modern' } },
    { name: 'ddl', as: 'strict', db: 'mysql' },
    'xsd',
  ];
  for (const { file, path } of [...corpusFiles, ...extraFiles]) {
    const project = new TestProject();
    project.write('mda.config.yaml', JSON.stringify({ models: [{ file: path, transformations }] }));
    const { status, out, err } = await project.mda('run', '--json');
    if (status === 0) runs.push({ file, path, project, diagnostics: JSON.parse(out).diagnostics });
    else expect(out + err).toContain('nothing-to-transform');
  }
  expect(runs.length).toBeGreaterThan(corpusFiles.length + extraFiles.length - 4);
}, 900_000);

/** Reads a script for itself: the tables that wait for a row of another, for ever. */
function tablesWithoutFirstRow(script) {
  const text = script.replaceAll('`', '"');
  const bodies = new Map(
    [...text.matchAll(/^CREATE TABLE "(.*?)" \(\n(.*?)\n\)[ ;]/gms)].map(([, name, body]) => [name, body]),
  );
  const key = /FOREIGN KEY \((.*?)\) REFERENCES "(.*?)" (.*)/g;
  const added = [...text.matchAll(/^ALTER TABLE "(.*?)"\n(.*)/gm)].map(([, name, body]) => [name, body]);
  const isRequired = (table, column) =>
    bodies
      .get(table)
      .split('\n')
      .some((line) => line.startsWith(`  ${column} `) && line.includes(' NOT NULL'));
  let needs = [...bodies, ...added].flatMap(([table, body]) =>
    [...body.matchAll(key)]
      .filter(
        ([, columns, far, rest]) =>
          far !== table && !rest.includes('DEFERRED') && columns.split(', ').every((one) => isRequired(table, one)),
      )
      .map(([, , far]) => ({ table, far })),
  );
  for (let before; before !== needs.length;) {
    before = needs.length;
    const waiting = new Set(needs.map(({ table }) => table));
    needs = needs.filter(({ far }) => waiting.has(far));
  }
  return [...new Set(needs.map(({ table }) => table))];
}

test('every table can get a first row, unless the run warned of a cycle', () => {
  const stuckIn = (name) =>
    runs.filter(({ project }) => tablesWithoutFirstRow(project.read(`${name}/schema.sql`)).length > 0);
  expect(stuckIn('deferring').map(({ file }) => file)).toEqual([]);
  const strict = stuckIn('strict');
  expect(strict).not.toEqual([]);
  const unwarned = strict.filter(({ diagnostics }) => !diagnostics.some(({ code }) => code === 'required-cycle'));
  expect(unwarned.map(({ file }) => file)).toEqual([]);
});

test('the tables load, also with modern conventions', () => {
  for (const { project } of runs) {
    sqlite().run(project.read('deferring/schema.sql'));
    if (project.files('generated/modern').length > 0) postgresql().run(project.read('modern/schema.sql'));
  }
}, 600_000);

test('the schemas of the further standards compile', () => {
  const further = runs.filter(({ path }) => extraFiles.some((one) => one.path === path));
  const paths = further.flatMap(({ project }) => generatedPaths(project, '.xsd'));
  expect([...libxml2Faults(paths), ...xercesFaults(paths)]).toEqual([]);
}, 600_000);

test('an attribute is anyType only where its type allows anything, or has operations alone', async () => {
  const lost = [];
  for (const { file, path, project } of runs) {
    const source = indexOf(JSON.parse((await project.json('export', path, '--format', 'json')).text));
    const stated = new Map(
      source.elements.flatMap((owner) => (owner.attributes ?? []).map((one) => [one.guid, { ...one, owner }])),
    );
    const open = indexOf(await project.results())
      .elements.flatMap(({ attributes = [] }) => attributes)
      .filter(({ type, origin }) => type === 'anyType' && origin?.namespace === 'XSD')
      .flatMap(({ origin }) => stated.get(origin.source) ?? []);
    for (const { name, type, classifier, owner } of open) {
      const element = source.element(classifier) ?? source.elementsNamed(type)[0];
      const isAnything = /\b(any|anyType|E?(Java)?Object|variant)\b/i.test(type);
      const isVariable = owner.templateParameters?.some((parameter) => type.includes(parameter.name));
      const isService = element?.operations !== undefined && !element.attributes;
      if (!isAnything && !isVariable && !isService) lost.push(`${file}: ${owner.name}.${name}: ${type}`);
    }
  }
  expect(lost).toEqual([]);
}, 600_000);
