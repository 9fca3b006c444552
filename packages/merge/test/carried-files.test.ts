/** The files that a moved member leaves and enters, as they are prepared for the merge. */
import { carryMembers, checkFiles } from '../src';
import { revision } from './marked-text';
import { syntaxes } from './syntaxes';

const fileOf = (typeName, base, next, edited = base && revision(base).content) => {
  const [before, now] = [base, next].map((text) => text && { ...revision(text), typeName, path: typeName });
  return { base: before, next: now, edited: edited && Buffer.from(edited, 'latin1') };
};
const [stub, written] = ['int f() { return 0; }', 'int f() { return 1; }'];
const parent = (members) => `class A { §a\n${members}}\n`;
const child = (members) => `class B extends A { §b\n${members}}\n`;
const plain = (text) => revision(text).content;
const giver = (member = written, imports = '') =>
  fileOf('B', child(`  ${stub} §down\n`), child(''), imports + plain(child(`  ${member}\n`)));
const taker = (edited = undefined) => fileOf('A', parent(''), parent(`  ${stub} §up\n`), edited);

async function carried(...files) {
  const { prepared } = await carryMembers(files, syntaxes.java);
  return files.map((file) => {
    const { base, edited } = prepared.get(file) ?? {};
    return base && [Buffer.from(edited).toString('latin1'), base.content, base.symbols];
  });
}

test.each([
  ['class A {}\n', `class A {\n  ${written}\n}\n`],
  ['class A {\n  int x;\n}\n', `class A {\n  int x;\n\n  ${written}\n}\n`],
  ['class A {\r\n}\r\n', `class A {\r\n  ${written}\r\n}\r\n`],
])('a member enters %j', async (before, after) =>
  expect(await carried(taker(before), giver())).toEqual([
    [after, `class A {\n  ${stub}\n}\n`, { a: 1, up: 2 }],
    ['class B extends A {\n}\n', `class B extends A {\n  ${stub}\n}\n`, { b: 1, down: 2 }],
  ]),
);

test('in a class that is new, the members around it keep their ids', async () => {
  const next = `class A { §a\n  int x; §x\n  int f() { §up\n    return 0;\n  }\n  int y; §y\n}\nclass Z {} §z\n`;
  const file = (member) => `class A {\n  int x;\n  int y;\n\n  ${member}\n}\nclass Z {}\n`;
  const [entered] = await carried(fileOf('A', undefined, next), giver());
  expect(entered).toEqual([file(written), file(stub), { a: 1, x: 2, y: 3, up: 5, z: 7 }]);
});

test('a class that leaves the model gets its generated code back', async () => {
  const [, left] = await carried(taker(), { ...giver(), next: undefined });
  expect(left[0]).toBe(`class B extends A {\n  ${stub}\n}\n`);
});

test('only the imports that the member uses go with it', async () => {
  const member = 'int f() { return Used.ONE; }';
  const files = await carried(taker(), giver(member, 'import p.Idle;\nimport p.Used;\nimport q.*;\n'));
  expect(files.map(([text]) => text)).toEqual([
    `import p.Used;\nimport q.*;\n\nclass A {\n  ${member}\n}\n`,
    'import p.Idle;\nimport q.*;\nclass B extends A {\n}\n',
  ]);
});

test('it leaves a class that still uses it, when it is pulled up', async () => {
  const [, left] = await carried(taker(), giver(`${written}\n  int x = f();`));
  expect(left[0]).toBe('class B extends A {\n  int x = f();\n}\n');
});

test('of two overloads, each finds its own', async () => {
  const both = (one, two, id) => `  int f() { return ${one}; } §${id}1\n  int f(int a) { return ${two}; } §${id}2\n`;
  const [entered] = await carried(
    fileOf('A', parent(''), parent(both(0, 0, 'up'))),
    fileOf('B', child(both(0, 0, 'down')), child(''), plain(child(both(1, 2, 'down')))),
  );
  expect([entered[0], entered[2]]).toEqual([
    `class A {\n  ${written}\n\n  int f(int a) { return 2; }\n}\n`,
    { a: 1, up1: 2, up2: 4 },
  ]);
});

test.each([
  ['only its layout was edited', taker(), giver('int f()  { return 0; }')],
  ['it was deleted by hand', taker(), giver('int x;')],
  [
    'the edit conflicts with what it has become',
    fileOf('A', parent(''), parent('  int f() { return 2; } §up\n')),
    giver(),
  ],
  ['the other file is damaged', taker('class A {\n'), giver()],
  [
    "the other file's encoding cannot hold it",
    taker('class A { // é\n}\n'),
    { ...giver(), edited: Buffer.from(plain(child('  int f() { return 表; }\n'))) },
  ],
])('nothing is carried when %s', async (_, ...files) =>
  expect(await carried(...files)).toEqual([undefined, undefined]),
);

describe('the check after a run', () => {
  const user = 'class B extends A {\n  int y = x;\n}\n';
  const checked = async (isLeft, edited = user) => {
    const files = [
      { ...fileOf('A', parent('  int x; §x\n'), parent('')), isLeft },
      { ...fileOf('B', child(''), child(''), edited), merged: Buffer.from(edited), isLeft: false },
    ].map((file) => ({ ...file, open: [], origins: [] }));
    return [...(await checkFiles(files, syntaxes.java)).values()].map((faults) =>
      faults.map(({ key, diagnostic }) => `${diagnostic.place.line} ${key}`),
    );
  };

  test('finds the use of what has gone', async () => expect(await checked(false)).toEqual([['2 member x inty=x;']]));
  test('reads a file that is left as it is on disk', async () => expect(await checked(true)).toEqual([[]]));
  test('skips a file that no change reaches', async () =>
    expect(await checked(false, user.replace('= x', '= 1'))).toEqual([]));
  test.each([
    ['class B extends A { int y = x; }', '1 member x classBextendsA{inty=x;}'],
    ['class B extends A { int y =\nx; }', '2 member x x;}'],
  ])('knows a fault in %j by its line', async (text, fault) => expect(await checked(false, text)).toEqual([[fault]]));
});
