/** A file is read as declarations, each with its comments, its role and the key that it is known by. */
import { subjectsOfComments } from '../src/attached-comments';
import { insertImports } from '../src/imports';
import { allMembers, bodyOf, itemsOf, membersOf, namespaceOf, namesUsedIn, signatureKey } from '../src/outline';
import { parserFor } from '../src/parser';
import { accepts } from '../src/references';
import { indentUnit, restyle } from '../src/restyle';
import { applyEdits, isOperand, textOf } from '../src/syntax-tree';
import { syntaxes } from './syntaxes';

const rootOf = async (language, text) => (await parserFor(syntaxes[language]))(text).root;

test.each([
  ['class A {\n// a\n// b\n\nint x;\n}', ['// a\n// b', 'int x;']],
  ['class A {\n// a\n\n// b\nint x;\n}', ['// a', '// b\nint x;']],
  ['class A {\n// a\n/// b\n\n\n}', ['// a', '/// b']],
  ['class A {\n/* a */\n// b\n/* c */\n}', ['/* a */', '// b', '/* c */']],
  ['class A {\n/** a */\n\n\nint x;\n}', ['/** a */\n\n\nint x;']],
  ['class A { // a\n// b\nint x;\n}', ['// a', '// b\nint x;']],
  ['class A {\nint x; // a\n// b\nint y;\n}', ['int x; // a', '// b\nint y;']],
  ['class A {\nint x; /* a */ int y;\n}', ['int x;', '/* a */ int y;']],
  ['class A {\nint x;\n// a\n}', ['int x;', '// a']],
  ['class A { // a\nint x;\n}', ['// a', 'int x;']],
  ['class A {\n// a\nint x;\n}', ['// a\nint x;']],
  ['class A {\n// a\npublic\nint x;\n}', ['// a\npublic\nint x;']],
  ['class A { /* a */ public\nint x;\n}', ['/* a */ public\nint x;']],
  ['class A {\nint x; // a\n}', ['int x; // a']],
  ['class A { int x; /* a */ }', ['int x;', '/* a */']],
  ['enum A { X /* a */, Y, /* b */ Z }', ['X', '/* a */', 'Y', '/* b */ Z']],
  ['enum A {\nX, // a\nY;\nint z;\n}', ['X', '// a', 'Y', ';', 'int z;']],
])('the body of %j holds %j', async (text, expected) => {
  const [type] = membersOf(await rootOf('java', text));
  expect(itemsOf(bodyOf(type)).map(textOf)).toEqual(['{', ...expected, '}']);
});

test('a comment above a package or an import is no part of it, and one that ends the file trails its type', async () => {
  const root = await rootOf('java', '// a\npackage p;\n// b\nimport q.R;\n// c\nclass A {} // d');
  expect(itemsOf(root).map(textOf)).toEqual(['// a', 'package p;', '// b', 'import q.R;', '// c\nclass A {} // d']);
});

test.each([
  [
    'java',
    'package p; import q.R; enum A { X; int x; A(int a) {} void f(int a, long... b) {} }',
    ['namespace ()', 'import q.R()', 'type A', 'constant X()', 'field x()', 'constructor (int)', 'method f(int,long)'],
  ],
  [
    'csharp',
    'class A { A() {} static A() {} ~A() {} static void F() {} void I.F() {} }',
    ['type A', 'constructor ()', 'constructor static ()', 'constructor ~ ()', 'method F()', 'method I . F()'],
  ],
  [
    'typescript',
    'class A { get a() {} set a(b) {} get() {} }',
    ['type A', 'method get a()', 'method set a()', 'method get()'],
  ],
])('in %s the members of %j have their keys', async (language, text, keys) =>
  expect(allMembers(await rootOf(language, text)).map(signatureKey)).toEqual(keys),
);

test.each([
  ['java', 'package a . b; import c.D; class E { F g; }', 'a.b', ['E', 'F', 'g']],
  ['java', 'class E {}', '', ['E']],
  ['csharp', 'using C; namespace A.B { class E {} }', 'A.B', ['E']],
])('in %s, %j is in the namespace %j and uses %j', async (language, text, namespace, names) => {
  const root = await rootOf(language, text);
  expect([namespaceOf(root), [...namesUsedIn(root)]]).toEqual([namespace, names]);
});

test.each([
  ['java', 'void f(int a) {}', [1]],
  ['java', 'void f(int a, int... b) {}', [1, 2, 3]],
  ['csharp', 'void F(int a, int b, [B] params int[] c) {}', [2, 3]],
])('in %s, %s takes %j of up to three arguments', async (language, method, counts) => {
  const [, member] = allMembers(await rootOf(language, `class A { ${method} }`));
  expect([0, 1, 2, 3].filter((count) => accepts(member, count))).toEqual(counts);
});

test.each([
  ['java', '', 'a;\nb;\n\n'],
  ['java', '// c\n\nclass A {}', '// c\n\na;\nb;\n\nclass A {}'],
  ['java', 'package p;\nclass A {}', 'package p;\n\na;\nb;\nclass A {}'],
  ['java', 'package p;\nimport q.R;\nclass A {}', 'package p;\nimport q.R;\na;\nb;\nclass A {}'],
  ['csharp', 'namespace N;\nclass A {}', 'a;\nb;\n\nnamespace N;\nclass A {}'],
  ['typescript', 'f();', 'a;\nb;\n\nf();'],
])('in %s new imports find their place in %j', async (language, text, expected) =>
  expect(applyEdits(text, insertImports(await rootOf(language, text), ['b;', 'a;', 'b;'], '\n'))).toBe(expected),
);

test('the step of indentation is the most common one', async () => {
  const text = 'class A {\n\tint a;\n  int b;\n  int c;\n   int d;\n}';
  expect(indentUnit(await rootOf('java', text))).toBe('  ');
});

test.each([
  [
    'java',
    'class A {\n    /**\n     * a\n     */\n    String s = """\n    x\n    """;\n}',
    'class A {\n\tint a;\n}',
    'class A {\n\t/**\n\t * a\n\t */\n\tString s = """\n    x\n    """;\n}',
  ],
  [
    'java',
    'class A {\n  void f() {\n  }\n  void g() {}\n}',
    'class A\n{\n  void f() {\n  }\n}',
    'class A\n{\n  void f() {\n  }\n  void g() {}\n}',
  ],
  ['java', 'class A {\n  void f() {\n  }\n}', 'class A\n{\n}', 'class A\n{\n  void f()\n  {\n  }\n}'],
  ['java', 'class A\n{\n}', 'class A {}', 'class A\n{\n}'],
  ['csharp', 'class A // a\n{\n}\nclass B\n{\n}', 'class A {\n}', 'class A // a\n{\n}\nclass B {\n}'],
  ['typescript', `f('a', 'b"');`, `f('', "", "");`, `f("a", 'b"');`],
])('in %s, %j takes the layout of %j', async (language, next, edited, expected) =>
  expect(restyle(await rootOf(language, next), await rootOf(language, edited), '\n')).toBe(expected),
);

test.each([
  ['X,\n// a\nY', ['Y']],
  ['X,\n// a\n\nY', []],
  ['X, // a\nY', ['X']],
  ['X, /* a */ Y', ['Y']],
  ['X /* a */, Y', ['X']],
  ['X,\n// a\n// b\nY', ['Y', 'Y']],
])('the comments in %j are about %j', async (text, expected) => {
  const [type] = membersOf(await rootOf('java', `enum A {\n${text}\n}`));
  const list = bodyOf(type).children.filter((node) => node.type !== ',');
  expect([...subjectsOfComments(list, isOperand).values()].map(textOf)).toEqual(expected);
});
