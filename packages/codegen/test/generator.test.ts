import { cls, enumeration, generalization, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import {
  componentsOf,
  ImportTable,
  projectFiles,
  sourcePath,
  taggedCode,
  isSymbolicType,
  withFinalNames,
} from '../src';
import { generated, planned, tags } from './tiny-language';

const nesting = () => [
  cls('Box', ['lid: Lid', 'next: Box [0..1]', 'all: Map<Date, int[]>'], { elements: [cls('Lid')] }),
  cls('Other', [], { language: 'Java' }),
];

test('each type of the language has a file, with its nested ones, before the other files', async () => {
  expect((await generated(nesting())).files).toEqual([
    {
      id: guidOf('Box'),
      path: 'shop.Box.tiny',
      content:
        'use std.Date as Date\nuse std.Map as Map\nBox {\n    lid: Box.Lid\n    next: Box?\n    all: Map<Date, int[]>\n}\n',
      merge: 'text',
      elements: [guidOf('Box'), guidOf('Lid')],
      symbols: { [guidOf('Box')]: 3 },
      typeName: 'shop.Box',
    },
    expect.objectContaining({ id: 'project' }),
  ]);
});

test('a nested type may have a file of its own', async () => {
  const { files } = await generated(nesting(), { separatesNestedTypes: true });
  expect(files.map(({ path, elements }) => [path, elements.length])).toEqual([
    ['shop.Box.tiny', 1],
    ['shop.Box.Lid.tiny', 1],
    ['project', 0],
  ]);
});

test.each([
  ['./a\\b.t', 'a/b.t', undefined],
  ['a/../b.t', 'shop.A.tiny', 'not a relative path inside'],
  ['C:\\b.t', 'shop.A.tiny', 'an absolute path'],
  ['.', 'shop.A.tiny', 'not a relative path inside'],
])('the filename %s gives %s', async (filename, path, warning) => {
  const { files, messages } = await generated([cls('A', [], { filename })]);
  expect([files[0].path, messages]).toEqual([path, warning ? [expect.stringContaining(warning)] : []]);
});

test('namespaces start at their root, and a namesake is imported under a number', async () => {
  const root = { namespaceRoot: true, tags: tags({ basePackage: 'com' }) };
  const contents = [
    pkg('a', [cls('User', ['x: b.User', 'y: b.User'])]),
    pkg('b', [cls('User', [], { id: 'other' }), cls('user')]),
  ];
  const { files, messages } = await generated(modelOf(pkg('top', [pkg('root', contents, root)]), cls('Bare')));
  expect(files.map(({ path }) => path)).toEqual([
    'main.Bare.tiny',
    'com.a.User.tiny',
    'com.b.User.tiny',
    'com.b.user2.tiny',
    'project',
  ]);
  expect(files[1].content).toBe('use com.b.User as User2\nUser {\n    x: User2\n    y: User2\n}\n');
  expect(messages).toEqual([expect.stringContaining('"user" is named "user2"')]);
});

test('a table of imports tells which names are free, and which are hidden inside the file', () => {
  const heir = cls('Heir', [], { templateParameters: [{ name: 'T' }], elements: [cls('Own')] });
  const { model, type } = planned([
    cls('Base', [], { elements: [cls('Lid'), cls('Cap')] }),
    heir,
    generalization('Heir', 'Base'),
  ]);
  const table = new ImportTable(model, type('Heir'));
  table.name('a.X');
  expect(
    [
      ['a', 'X'],
      ['b', 'X'],
      ['b', 'Y'],
      ['b', 'T'],
    ].map((it) => table['isFree'](...it)),
  ).toEqual([true, false, true, false]);
  expect(['T', 'Lid', 'Own', 'Base'].map(table['isHidden'])).toEqual([true, true, true, false]);
});

test("an application's folder gets the sources alone", () =>
  expect([{}, { sourcesOnly: true }].map((unit) => [sourcePath(unit, 'src', 'a'), projectFiles(unit, 'pom')])).toEqual([
    ['src/a', ['pom']],
    ['a', []],
  ]));

test('code from templates gets the final names of what it refers to', () => {
  const origin = (name, source) => ({ origin: { namespace: 'N', name, source } });
  const { model, type } = planned([
    cls(
      'Base',
      [
        { is: 'total: int', ...origin('Attribute', 't') },
        { is: 'other: int', ...origin('Attribute', 'o') },
      ],
      origin('Class', 'b'),
    ),
    cls('Order', [], origin('Class', 'c')),
    enumeration('State', ['shut', { name: 'on hold', ...origin('Attribute', 'h') }], origin('Class', 's')),
    cls('Made'),
    generalization('Order', 'Base'),
  ]);
  const spelling = {
    element: ({ name }) => `E:${name}`,
    type: (name) => `T:${name}`,
    feature: (owner, { name }) => `${owner.name}.${name}`,
  };
  const code =
    '«name x|Class|c» «name x|Class|c|Attribute|o» «name x|Class|s|Attribute|h» «name gone|Class|z» «name lost|Class|c|Attribute|z» «type Made» «type Order» «argument int»';
  expect(withFinalNames(code, model, type('Order'), spelling)).toBe(
    'E:Order Base.other onHold gone lost E:Made T:Order T:int',
  );
  expect(['«type A»<«type B»>', '«type A»()', 'A'].map(isSymbolicType)).toEqual([true, false, false]);
  expect(
    taggedCode({ tags: [...tags({ code: '\na\n\n\n\nb\n', other: 'c' }), ...tags({ code: ' ' })] }, 'code'),
  ).toEqual([['a', '', 'b']]);
});

test('nodes that lead to each other are one component', () => {
  const edges = { a: 'b', b: 'cd', c: 'a', d: 'e', e: 'd', f: 'ad', g: '' };
  const numbers = componentsOf(Object.keys(edges), (node) => [...edges[node]]);
  const groups = Object.keys(edges).map((node) =>
    Object.keys(edges)
      .filter((it) => numbers.get(it) === numbers.get(node))
      .join(''),
  );
  expect(groups).toEqual(['abc', 'abc', 'abc', 'de', 'de', 'f', 'g']);
});
