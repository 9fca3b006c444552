import { readFileSync } from 'node:fs';
import { indexOf, isTable } from '@mdakit/model';
import { corpusPath } from './support/corpus';
import { mysqlServers, runOnH2 } from './support/databases';
import { put, TestProject } from './support/project';

const shapesIn = (model) =>
  indexOf(model)
    .elements.filter(isTable)
    .map(({ guid, name, attributes = [], operations = [] }) => ({
      guid,
      name,
      columns: attributes.map((it) => [it.name, it.type, it.length, it.notNull]),
      keys: operations.map((it) => [it.name, it.parameters?.map((parameter) => parameter.name)]),
    }))
    .sort((left, right) => left.guid.localeCompare(right.guid));

async function adopted(file, transformation) {
  const project = new TestProject();
  const [summary] = (await project.json('adopt', file)).adopted;
  await project.json('migrate', '--baseline');
  await project.transform(file, transformation);
  const theirs = JSON.parse((await project.json('export', file, '--format', 'json')).text);
  expect(shapesIn(await project.results())).toEqual(shapesIn(theirs));
  await project.json('migrate', '--check');
  return { project, summary };
}

test("a shop's tables for two products come out as they are, and a new attribute is one statement", async () => {
  const xml = readFileSync(corpusPath('ea-xmi21/ggm-pim-and-tables.xml'), 'latin1');
  const file = new TestProject().path('model.xml');
  const save = (text) => put(file, Buffer.from(text, 'latin1'));
  const { project, summary } = await adopted(save(xml), 'ddl');
  expect([summary.matched.length, summary.unmatched.length]).toEqual([21, 0]);
  expect(summary.options).toEqual({ db: 'MySql', enumerations: 'lookup', notNull: 'keys' });
  const scriptOf = (part) => project.read(`tabellen-voorbeeld-${part}/schema.sql`);
  const [live, oracle] = [mysqlServers.map((open) => open()), scriptOf('d')];
  for (const { run } of live) run(`${scriptOf('a')}INSERT INTO ClassA (ClassAID) VALUES (1);`);
  for (const part of ['b', 'c']) for (const open of mysqlServers) open().run(scriptOf(part));

  const attribute = (id) => `<ownedAttribute xmi:type="uml:Property" xmi:id="${id}" name="remark"/>`;
  const classes = [...xml.matchAll(/<packagedElement xmi:type="uml:Class"[^>]* name="(Class A|Class1)"[^>]*[^/]>/g)];
  const [first, last] = [classes[0][0], classes.find(([, name]) => name === 'Class1')[0]];
  await project.transform(
    save(xml.replace(first, first + attribute('one')).replace(last, last + attribute('two'))),
    'ddl',
  );
  const { migrations } = await project.json('migrate', '--name', 'remark');
  expect(migrations.map(({ script }) => script.match(/^(ALTER|CREATE|DROP|UPDATE).*/gm))).toEqual([
    ['ALTER TABLE `ClassA` ADD `remark` TEXT;'],
    ['ALTER TABLE "Lst_class1" ADD "remark" VARCHAR2(255 CHAR);'],
  ]);
  for (const { run, rows } of live) {
    run(migrations[0].script);
    expect(rows('SELECT ClassAID, remark FROM ClassA')).toEqual([{ ClassAID: '1', remark: null }]);
  }
  runOnH2([oracle + migrations[1].script]);
});

test('tables that were made of a diagram and then given keys come out as they are', async () => {
  const { project, summary } = await adopted(corpusPath('ea-eap/checkapp-erd-to-tables.eap'), 'erd-to-data-model');
  expect([summary.matched.length, summary.unmatched.length]).toEqual([11, 0]);
  for (const open of mysqlServers) open().run(project.read('schema.sql'));
});
