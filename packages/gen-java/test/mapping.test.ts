import { association, cls, generalization, pkg } from '@mdakit/model/testing';
import { transformed, transformer } from './outputs';

const pathsOf = ({ files }) =>
  Object.keys(files)
    .filter((path) => path.endsWith('.java'))
    .sort();
const fieldsOf = (source) => [...source.matchAll(/^ {4}private (.+?)(?: = .*)?;$/gm)].map(([, field]) => field);

test('parallel associations give distinct members', async () => {
  const result = await transformed([
    cls('Flight'),
    cls('Airport'),
    association('Flight *', 'Airport 1 origin'),
    association('Flight *', 'Airport 1 destination'),
    association('Flight *', 'Airport 0..1', { id: 'first unnamed' }),
    association('Flight *', 'Airport 0..1', { id: 'second unnamed' }),
  ]);
  expect(fieldsOf(result.file('Flight.java'))).toEqual(
    ['origin', 'destination', 'airport', 'airport2'].map((name) => `Airport ${name}`),
  );
});

test('names that differ only in case give files that differ by more', async () => {
  const paths = pathsOf(
    await transformed([
      ...['billing', 'archive'].map((name) => pkg(name, [cls('Invoice', [], { id: name })])),
      cls('Item'),
      cls('item'),
    ]),
  );
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(4);
});

test('no name leads out of the project or to a device', async () => {
  const result = await transformed([
    pkg('..', [cls('CON'), cls('..', [], { id: 'dots' })]),
    pkg('a/b', [cls('a/b', [], { id: 'slash' })]),
    pkg('CON', [cls('Nul')]),
  ]);
  expect(pathsOf(result).map((path) => path.split('/shop/')[1])).toEqual([
    'ab/aB.java',
    'con_/Nul_.java',
    'unnamed/CON_.java',
    'unnamed/unnamed.java',
  ]);
});

test('a warning names each member that had to be renamed', async () => {
  const { diagnostics } = await transformed([
    cls('Page', [
      'url: string',
      'URL: string',
      'size: int',
      'find(a: int): int',
      'find(b: integer): string',
      'title: string',
    ]),
    cls('Home', ['size: string', 'title: string', 'find(a: int): date']),
    generalization('Home', 'Page'),
  ]);
  const renamed = diagnostics.map(({ message }) => /"(.*)" is named "(.*)"/.exec(message).slice(1).join('>'));
  expect(renamed).toEqual(['URL>URL2', 'size>size2', 'find>find2', 'find>find3']);
});

test('the original of a changed name stays as the alias', async () => {
  const result = await transformed([cls('due date', ['first name: string'])]);
  const [element] = result.results.root.packages[0].packages[0].elements;
  expect(element).toMatchObject({
    name: 'dueDate',
    alias: 'due date',
    attributes: [{ name: 'firstName', alias: 'first name' }],
  });
});

test('many gives a collection and an optional primitive is boxed', async () => {
  const result = await transformed([
    cls('Box', ['a: int', 'b: int [0..1]', 'c: int [*]', 'd: List<date>', 'e: byte[]']),
  ]);
  expect(fieldsOf(result.file('Box.java'))).toEqual([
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
  const source = (await transformed([cls('Box', members)], { accessors: 'public' })).file('Box.java');
  expect(source.match(/[gs]et\w+(?=\()/g)).toEqual(['getSize', 'setSize', 'getLimit', 'setName', 'getName']);
  expect(source).toContain('private final int limit = 5;');
  expect(source).not.toContain('not implemented');
});

test.each([
  ['A', []],
  ['B', ['Sub']],
])('a class that binds the generic interface of its base to %s again gives warnings for %j', async (type, names) => {
  const classes = `class A\nclass B\nclass Base implements Store<A>\nclass Sub extends Base implements Store<${type}>`;
  const source = `@startuml\ninterface Store<T>\n${classes}\n@enduml\n`;
  const { diagnostics } = await transformer(source, 'java');
  expect(diagnostics.map(({ place }) => place.element.split('.').at(-1))).toEqual(names);
});
