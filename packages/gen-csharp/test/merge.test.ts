import { expectMerged, merged } from './outputs';

test.each([
  ['static class A {', 'int y;', 'a static class cannot have'],
  ['static class A {', 'static int y;', ''],
  ['sealed class A {', 'virtual void F() {}', 'cannot be inherited'],
  ['sealed class A {', 'abstract void F();', 'is abstract in a type that is not'],
  ['abstract class A {', 'abstract void F();', ''],
  ['sealed class A {', 'void F();', 'has no body'],
  ['sealed class A {', 'extern void F();', ''],
  ['interface A {', 'int y;', 'an interface cannot have'],
  ['interface A {', 'int Y { get; }', ''],
  ['interface A {', 'void F();', ''],
  ['struct A {', 'protected int y;', 'is protected'],
  ['struct A {', 'int y = 1;', 'needs a constructor'],
  ['struct A(int x) {', 'int y = 1;', ''],
  ['struct A { A(int x) {}', 'int y = 1;', ''],
  ['readonly struct A {', 'int Y { get; set; }', 'can be changed'],
  ['readonly struct A {', 'int y;', 'can be changed'],
  ['readonly struct A {', 'readonly int y;', ''],
  ['class A(int x) {', 'A() {}', 'must call the primary constructor'],
  ['class A(int x) {', 'A() : this(1) {}', ''],
])('a type made "%s" that gains "%s" is told: %j', async (head, member, cause) => {
  const { said } = await merged(`-class A { §a\n+${head}\n«|  ${member} §new\n»}\n`);
  expect(said).toEqual(cause ? [expect.stringContaining(cause)] : []);
});

test.each([
  'A F(A? it) { A made = new() { «N|M» = it?.«N|M» }; return new A { «N|M» = 1 }; }',
  'A Made => new() { «N|M» = 1 }; A G() => new() { «N|M» = 2 };',
  'bool F(object o) => o is A { «N|M»: 1 } && this is { Next.«N|M»: 1, Next: { «N|M»: 2 } };',
  'object F(A it) => new { «N|N = M», B = new { «it.N|N = it.M» }, C = new { N = «N|M» } };',
  'int[] F() { int[] none = []; return [«N|M»]; }',
])('a rename reaches %s', (code) =>
  expectMerged(`class A §a\n{\n    int «N|M»; §n\n    A Next; §next\n+    ${code}\n}\n`),
);

test('a using follows its namespace, and types of an outer namespace need none', () =>
  expectMerged('+using «X|Y»;\n+\nnamespace P.Q;\n\nclass L §l\n{\n+    «A|B» a; «C|D» c;\n}\n', {
    renamedTypes: new Map([
      ['X.A', 'Y.B'],
      ['P.C', 'P.D'],
    ]),
  }));

const scoped = (members) => `namespace P;\n\nclass L\n{\n${members.map((it) => `    ${it}\n`).join('')}}\n`;
const block = (members) =>
  `namespace P\n{\n    class L\n    {\n${members.map((it) => `        ${it}\n`).join('')}    }\n}\n`;

test.each([
  ['a block', scoped, block],
  ['file-scoped', block, scoped],
])('a namespace that was made %s stays so', async (_, generated, edited) => {
  const [base, next] = [['int a;'], ['int a;', 'int b;']].map((members) => ({ content: generated(members) }));
  const { text } = await merged('', { base, next, edited: Buffer.from(edited(['int a = 1;'])) });
  expect(text).toBe(edited(['int a = 1;', 'int b;']));
});
