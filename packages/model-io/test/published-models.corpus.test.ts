import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { countModel, indexOf } from '@mdakit/model';
import { codesOf, valueOf } from '@mdakit/model/testing';
import { readModel, readTables, writeModel } from '../src';
import { elementOf, read, tryRead } from './reading';

const corpus = process.env.MDA_CORPUS ?? '../shared/corpus';
const bytesOf = (file) => readFileSync(join(corpus, file));
const [heading, ...lines] = bytesOf('manifest.tsv')
  .toString()
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));
const manifest = new Map(
  lines.map((line) => [line[0], Object.fromEntries(heading.map((name, at) => [name, line[at]]))]),
);

function readPublished(name) {
  const open = (path) =>
    existsSync(join(corpus, dirname(name), path)) ? bytesOf(join(dirname(name), path)) : undefined;
  return readModel({ name, bytes: bytesOf(name) }, { open });
}

const corrections = {
  // Eight ProxyConnector elements, which only anchor four lines between associations, are exported as uml:Class.
  'ea-xmi21/epo-core.xml': { classes: 162, generalizations: 138 },
  // The class called Enumeration is stereotyped «enumeration» from the end of the file, and has two literals.
  'ea-xmi11/shapechange-xmi10.xmi': { classes: 7, enumerations: 1, attributes: 32 },
  // The manifest counts both references of an opposite pair.
  'ecore/library.ecore': { associations: 4 },
  'ecore/ecore.ecore': { associations: 40 },
  // The manifest counts UML only. The six entities are tables, whose keys are operations.
  'staruml/erd-example.mdj': { classes: 6, attributes: 23, operations: 12, associations: 6 },
  // The manifest has no counts for these.
  'ea-other/crunch-native.xml': { packages: 3, classes: 6, attributes: 17 },
  'plantuml/car.puml': { classes: 6, interfaces: 1, attributes: 7, operations: 11, generalizations: 4 },
  'plantuml/puml2code-sample.puml': { classes: 2, interfaces: 1, attributes: 2, operations: 8, generalizations: 1 },
  'plantuml/space-domain.puml': { classes: 19, enumerations: 7, associations: 28 },
  'mermaid/gyanam.mmd': { packages: 6, classes: 25, operations: 64 },
  'mermaid/chess.mmd': { classes: 12, interfaces: 2, associations: 10, generalizations: 7 },
};

test.each([...manifest.keys()])('%s has the counts of the manifest, and exports without loss', async (file) => {
  const result = await readPublished(file);
  const model = valueOf(result);
  // The manifest counts what is in the file itself.
  const counts = countModel({
    root: { ...model.root, packages: model.root.packages?.filter(({ linked }) => !linked) },
  });
  const listed = Object.keys(counts).filter((name) => manifest.get(file)[name] !== '');
  expect(counts).toMatchObject({
    ...Object.fromEntries(listed.map((name) => [name, Number(manifest.get(file)[name])])),
    ...corrections[file],
  });
  expect(result.diagnostics).toEqual([]);
  for (const format of ['json', 'xmi']) expect(await read(valueOf(await writeModel(model, format)))).toEqual(model);
  for (const format of ['plantuml', 'mermaid']) {
    const again = await tryRead(valueOf(await writeModel(model, format)));
    expect(again.diagnostics).toEqual([]);
    expect(indexOf(again.value).elements).toHaveLength(indexOf(model).elements.length);
  }
});

const without = (part, drop) =>
  JSON.parse(JSON.stringify(part, (key, value) => (drop(key, value) ? undefined : value)));

test('the XMI export and the SQLite repository of one model are equal but for receptions', async () => {
  const [xmi, qea] = await Promise.all(['ea-xmi21/lutaml-basic.xmi', 'ea-qea/lutaml-basic.qea'].map(readPublished));
  // A repository keeps a reception as an operation, and XMI as something else.
  const isReceptions = (key, value) => key === 'operations' && value.every(({ name }) => name.startsWith('Signal '));
  expect(without(qea.value.root, isReceptions)).toEqual(xmi.value.root);
});

test('the XMI export and the Jet repository of one model are equal but for connector names', async () => {
  const [xmi, eap] = await Promise.all(['ea-xmi21/eatosql-tables.xml', 'ea-eap/eatosql-tables.eap'].map(readPublished));
  // The export is of a package below the repository's root, and was made when all five foreign keys had names.
  const { value: tables } = await readTables({ name: 'a', bytes: bytesOf('ea-eap/eatosql-tables.eap') }, [
    't_connector',
  ]);
  expect(tables.get('t_connector').filter(({ name }) => name === undefined)).toHaveLength(4);
  const isKeyName = (key, value) => key === 'name' && /^(\(.* = .*\))?$/.test(value);
  expect(without(eap.value.root.packages[0].packages, isKeyName)).toEqual(without(xmi.value.root.packages, isKeyName));
});

test('a Jet 3 repository in another code page gives a warning, and is right with the option', async () => {
  const text = bytesOf('ea-eap/eatosql-tables.eap').toString('latin1');
  const bytes = Buffer.from(text.replaceAll('tag_type', '\x81\x8D\x8F\x90\x9D\xC4\xE0\xED'), 'latin1');
  expect(codesOf(await tryRead(bytes))).toEqual(['doubtful-code-page']);
  expect(elementOf(await read(bytes, { encoding: 'cp1251' }), 'ЃЌЏђќДан')).toBeDefined();
});
