import { basename } from 'node:path';
import { indexOf, isTable } from '@mdakit/model';
import { madeBy, shapesOf } from '@mdakit/testing/samples/table-shapes';
import { corpusFiles, corpusPath } from './support/corpus';
import { mariadb, mysql, parseTransactSql, postgresql, runOnH2, sqlite } from './support/databases';
import { repository, TestProject, transformed } from './support/project';

const onEach =
  (...opens) =>
  (scripts) =>
    opens.forEach((open) => scripts.forEach((script) => open().run(script)));
const proofs = {
  postgresql: onEach(postgresql),
  mysql: onEach(mariadb, mysql),
  sqlite: onEach(sqlite),
  sqlserver: parseTransactSql,
  oracle: runOnH2,
};

const modelIn = async (file) =>
  JSON.parse((await new TestProject().json('export', corpusPath(file), '--format', 'json')).text);

test('every database takes the schema of the example and of every model of the corpus', async () => {
  const products = Object.keys(proofs);
  const transformations = products.map((db) => ({ name: 'ddl', as: db, db }));
  const [projects, withoutTables] = [[], []];
  for (const file of [`${repository}/examples/library/library.puml`, ...corpusFiles.map(({ path }) => path)]) {
    const project = new TestProject();
    project.write('mda.config.yaml', JSON.stringify({ models: [{ file, transformations }] }));
    const { status, err } = await project.mda('run');
    if (status === 0) projects.push(project);
    else withoutTables.push([basename(file), /nothing-to-transform/.exec(err)?.[0] ?? err]);
  }
  expect(withoutTables).toEqual([]);
  for (const db of products) proofs[db](projects.map((project) => project.read(`${db}/schema.sql`)));
}, 300_000);

/** Every file of the corpus that holds tables, with the product of each of its scripts. */
const productsOf = {
  'ea-xmi21/eatosql-tables.xml': ['sqlserver'],
  'ea-eap/eatosql-tables.eap': ['sqlserver'],
  'ea-xmi21/ggm-pim-and-tables.xml': ['mysql', 'mysql', 'mysql', 'oracle'],
  'ea-qea/shapechange-postgres-tables.qea': ['postgresql'],
  'ea-eap/checkapp-erd-to-tables.eap': ['mysql'],
  'staruml/erd-example.mdj': ['postgresql'],
};
const tableModels = Object.keys(productsOf);

test.each(tableModels)(
  'the tables of %s are generated with all their constraints, for their own products',
  async (file) => {
    const project = new TestProject();
    const { diagnostics } = await project.json('generate', corpusPath(file));
    const scripts = project.files('generated', '.sql').map((path) => project.read(path));
    const tables = indexOf(await modelIn(file)).elements.filter(isTable);
    const constraints = tables.flatMap(({ operations = [] }) => operations);
    const isAccountedFor = ({ name, stereotypes }) =>
      stereotypes[0] === 'PK' ||
      scripts.some((script) => script.includes(name.slice(0, 50))) ||
      diagnostics.some(({ message }) => message.includes(`"${name}" is left out`));
    expect(constraints.filter((one) => !isAccountedFor(one))).toEqual([]);
    expect(scripts.join('').match(/^CREATE TABLE/gm)).toHaveLength(tables.length);
    expect(scripts).toHaveLength(productsOf[file].length);
    productsOf[file].forEach((db, at) => proofs[db]([scripts[at]]));
  },
);

test.each(tableModels.slice(0, 4))('the tables of %s keep their columns and keys through a diagram', async (file) => {
  const project = await transformed(corpusPath(file), 'data-model-to-erd:erd-to-data-model', '--db', 'sqlite');
  sqlite().run(project.read('schema.sql'));
  expect(shapesOf(await project.results())).toEqual(shapesOf(await modelIn(file)));
});

test("StarUML's tables come back from a diagram, with the keys of columns that are only marked", async () => {
  const project = await transformed(corpusPath(tableModels[5]), 'data-model-to-erd:erd-to-data-model');
  const expected = shapesOf(await modelIn(tableModels[5]));
  expect(expected.ENROLL.references).toEqual(['CLASS_ID>CLASS', 'STUD_ID>STUDENT']);
  expect(shapesOf(await project.results())).toEqual(expected);
});

test("StarUML's diagram gives its tables", async () => {
  const project = await transformed(corpusPath(tableModels[5]), 'erd-to-data-model', '--db', 'mysql');
  proofs.mysql([project.read('schema.sql')]);
  expect(shapesOf(await project.results())).toEqual(shapesOf(await modelIn(tableModels[5])));
});

test('a diagram gives the tables and columns that Enterprise Architect made of it', async () => {
  const file = 'ea-eap/checkapp-erd-to-tables.eap';
  const project = await transformed(corpusPath(file), 'erd-to-data-model', '--db', 'mysql');
  proofs.mysql([project.read('schema.sql')]);
  const [ours, theirs] = [await project.results(), await modelIn(file)];
  const origins = (model) =>
    indexOf(model)
      .elements.filter(isTable)
      .map(({ name, origin }) => [name, origin])
      .sort();
  expect(origins(ours)).toEqual(origins(theirs));

  // Keys are not compared: the diagram marks none, and those in the file were added by its author afterwards.
  const columnsIn = (shapes) =>
    Object.fromEntries(Object.entries(shapes).map(([name, { columns }]) => [name, columns]));
  const expected = columnsIn(shapesOf(theirs, madeBy('ERD to Data Modeling')));
  // With the two foreign keys of Repasse came their columns, and its own id_repasse is in the diagram only.
  expected.Repasse = [...expected.Repasse.filter((name) => !name.startsWith('id_')), 'id_repasse'].sort();
  expect(columnsIn(shapesOf(ours))).toEqual(expected);
  expect(Object.values(shapesOf(ours)).flatMap(({ key, references }) => [...key, ...references])).toEqual([]);
});
