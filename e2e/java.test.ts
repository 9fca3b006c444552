import { cls, model } from '@mdakit/model/testing';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import { TestProject, transformed } from './support/project';

const fieldsOf = (source) => [...source.matchAll(/^ {4}private (.+?)(?: = .*)?;$/gm)].map(([, field]) => field);

test('parallel associations give distinct members', async () => {
  const project = await transformed(hardModel('parallel'), 'java');
  expect(fieldsOf(project.read('Flight.java'))).toEqual(
    ['origin', 'destination', 'airport', 'airport2'].map((name) => `Airport ${name}`),
  );
});

test('names that differ only in case give files that differ by more', async () => {
  const paths = (await transformed(hardModel('sameName'), 'java')).files('generated', '.java');
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(4);
});

test('no name leads out of the project or to a device', async () => {
  const project = await transformed(hardModel('paths'), 'java');
  expect(project.files('generated', '.java').map((path) => path.split('/paths/')[1])).toEqual([
    'ab/aB.java',
    'con_/Nul_.java',
    'unnamed/CON_.java',
    'unnamed/unnamed.java',
  ]);
});

test('a warning names each member that had to be renamed', async () => {
  const { outcome } = await transformed(hardModel('clashes'), 'java');
  const renamed = outcome.diagnostics.map(({ message }) => /"(.*)" is named "(.*)"/.exec(message).slice(1).join('>'));
  expect(renamed).toEqual(['URL>URL2', 'size>size2', 'find>find2', 'find>find3']);
});

test('the original of a changed name stays as the alias', async () => {
  const project = await transformed(model(cls('due date', ['first name: string'])), 'java');
  const [element] = (await project.results()).root.packages[0].packages[0].elements;
  expect(element).toMatchObject({
    name: 'dueDate',
    alias: 'due date',
    attributes: [{ name: 'firstName', alias: 'first name' }],
  });
});

test('many gives a collection and an optional primitive is boxed', async () => {
  const project = await transformed(
    model(cls('Box', ['a: int', 'b: int [0..1]', 'c: int [*]', 'd: List<date>', 'e: byte[]'])),
    'java',
  );
  expect(fieldsOf(project.read('Box.java'))).toEqual([
    'int a',
    'Integer b',
    'List<Integer> c',
    'List<LocalDate> d',
    'byte[] e',
  ]);
});

test('accessors follow the options, and one that the class declares is not added again', async () => {
  const members = [
    'm_size: int',
    { is: 'secret: int', scope: 'Private' },
    { is: 'limit: int = 5', constant: true },
    'name: string',
    'getName(): string',
  ];
  const source = (await transformed(model(cls('Box', members)), 'java', '--option', 'accessors=public')).read(
    'Box.java',
  );
  expect(source.match(/[gs]et\w+(?=\()/g)).toEqual(['getSize', 'setSize', 'getLimit', 'setName', 'getName']);
  expect(source).toContain('private final int limit = 5;');
  expect(source).not.toContain('not implemented');
});

test.each([
  ['A', []],
  ['B', ['Sub']],
])('a class that binds the generic interface of its base to %s again gives warnings for %j', async (type, names) => {
  const project = new TestProject();
  const classes = `class A\nclass B\nclass Base implements Store<A>\nclass Sub extends Base implements Store<${type}>`;
  const source = project.source(`@startuml\ninterface Store<T>\n${classes}\n@enduml\n`);
  const { diagnostics } = await project.transform(source, 'java');
  expect(diagnostics.map(({ place }) => place.element.split('.').at(-1))).toEqual(names);
});
