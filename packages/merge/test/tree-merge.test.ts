/** What becomes of each sort of code when both sides have changed it. A case is: base, edited, next, result, warnings. */
import { revision } from './marked-text';
import { mergeFile } from './syntaxes';

const merging =
  (syntax, file = (text) => text) =>
  async (base, edited, next, expected, ...warnings) => {
    const { bytes, diagnostics } = await mergeFile({
      path: 'f',
      syntax,
      base: revision(file(base)),
      next: revision(file(next)),
      edited: Buffer.from(file(edited)),
    });
    expect([
      bytes && String(Buffer.from(bytes)),
      ...diagnostics.map(({ code, place, message }) => `${place.line} ${code}: ${message}`),
    ]).toEqual([expected === undefined ? undefined : file(expected), ...warnings]);
  };
const cases = (name, check, rows) =>
  describe(name, () => test.each(rows.map((row) => [row]))('%j', (row) => check(...row)));

const left = (line, cause) => [undefined, `${line} merge-conflict: The file is left as it is, because ${cause}.`];
const clash = (line, base, edited, next) =>
  left(line, `${base} was edited to ${edited} and is now generated as ${next}`);
const taken = (line, edited, next) => left(line, `"${edited}" was written by hand where "${next}" is now generated`);
const kept = (line, name, cause) =>
  `${line} merge-member-kept: "${name}" has left the model, and stays because ${cause}.`;
const commentKept = '2 merge-comment-kept: This comment was changed both by hand and in the model. The edit stays.';
const stub = (text) => `throw new UnsupportedOperationException("${text}");`;

const statements = merging(
  'java',
  (text) => `class A {\n  void f() {\n    ${text.replaceAll('\n', '\n    ')}\n  }\n}\n`,
);
cases('statements', statements, [
  ['a(1, 2);', 'a(3, 2);', 'a(1, 4);', 'a(3, 4);'],
  ['a();\nb();', 'x();\nb();', 'x();\ny();', 'x();\ny();'],
  ['a();', 'a();\nx();', 'a();\ny();', 'a();\ny();\nx();'],
  ['a();', 'a();\nx();\ny();', 'a();\ny();', 'a();\nx();\ny();'],
  ['a();\nb();\nc();', 'b();\nc();', 'a();\nb();', 'b();'],
  ['a();\nb();', 'x();\nb();', 'a();\nb();\n// new', 'x();\nb();\n// new'],
  ['a();\nb();', 'x();\nb();', `a();\nb();\n${stub('f')}`, 'x();\nb();'],
  ['a();', '// mine\na();', `a();\n${stub('f')}`, `// mine\na();\n${stub('f')}`],
  [stub('f'), 'x();\ny();', stub('g'), 'x();\ny();'],
  [stub('f'), stub('mine'), stub('g'), stub('mine')],
  ['a();\n// one', 'a();\n// mine', 'a();\n// two', 'a();\n// mine'],
  ['a();\n// one', 'b();\n// one', 'a();\n// two', 'b();\n// two'],
  ['a("b c");', 'a("x c");', 'a("b y");', ...clash(3, '""b c""', '""x c""', '""b y""')],
  ['a();', 'a(1);', 'a(2);', ...taken(3, '1', '2')],
  ['a();\nb();', 'a();', 'a();\nb(1);', ...clash(2, '"b();"', 'nothing', '"b(1);"')],
  ['a();\nb();', 'a();\nb(1);', 'a();', ...clash(4, '"b();"', '"b(1);"', 'nothing')],
  ['a();', 'return;', 'b();', ...clash(3, '"a();"', '"return;"', '"b();"')],
  ['a();', 'b();', 'return;', ...clash(3, '"a();"', '"b();"', '"return;"')],
]);

const members = merging('java', (text) => `class A {\n  ${text.replaceAll('\n', '\n  ')}\n}\n`);
cases('the parts of a member', members, [
  ['int a;', 'final int a;', 'int a = 1;', 'final int a = 1;'],
  ['final int a;', 'int a;', 'final long a;', 'long a;'],
  ['final int a;', 'final long a;', 'int a;', 'long a;'],
  ['int a;', 'final int a;', 'final long a;', 'final long a;'],
  ['@B(1) int a;', '@B(2) int a;', 'long a;', '@B(2) long a;'],
  ['int a;', '@B(1) int a;', '@B(2) long a;', '@B(1) long a;'],
  ['@B(x = 1, y = 2) int a;', '@B(x = 3, y = 2) int a;', '@B(x = 1, y = 4) int a;', '@B(x = 3, y = 4) int a;'],
  ['int a;', '/** Mine. */\nint a;', '/** New. */\nlong a;', '/** Mine. */\nlong a;'],
  ['/** Old. */\nint a;', '/** Mine. */\nint a;', 'int a;', '/** Mine. */\nint a;'],
  ['/** Old. */\nint a;', '/** Mine. */\nint a;', '/** New. */\nint a;', '/** Mine. */\nint a;', commentKept],
  ['/// a\n/// b\nint a;', '/// x\n/// b\nint a;', '/// a\n/// y\nint a;', '/// x\n/// y\nint a;'],
  ['int a;', 'private int a;', 'public int a;', ...taken(2, 'private', 'public')],
  ['int a;', 'int a = 1;', 'int a = 2;', ...taken(2, '1', '2')],
  ['public int a;', 'private int a;', 'int a;', ...clash(2, '"public"', '"private"', 'nothing')],
  ['void f() throws X {}', 'void f() {}', 'void f() throws X, Y {}', 'void f() throws Y {}'],
  ['void f() throws X {}', 'void f() {}', 'int f() throws X {}', 'int f() {}'],
  ['void f() {}', 'void f() throws X {}', 'void f() throws Y {}', 'void f() throws Y, X {}'],
  ['void f() throws X, Y {}', 'void f() throws X {}', 'void f() throws Y {}', 'void f() {}'],
  ['void f(int a, int b) {}', 'void f(int a) {}', 'void f(int b) {}', 'void f() {}'],
  ['void f(int a) {}', 'void f(int a, int b) {}', 'void f(long a) {}', 'void f(long a, int b) {}'],
  ['void f() {}', 'void f(int a) {}', 'int f(int a) {}', 'int f(int a) {}'],
  ['void f() {}', 'void f(int a) {}', 'void f(long a) {}', ...taken(2, 'int a', 'long a')],
  [
    'class B implements C<X> {}',
    'class B implements C<X>, D {}',
    'class B implements C<Y> {}',
    'class B implements C<Y>, D {}',
  ],
]);

cases('members that come and go', members, [
  ['int a;\nint b;', 'int b;\nint a;', 'int a;\nlong b;', 'long b;\nint a;'],
  ['int a;\nint b;', 'final int a;\nint b;', 'int b;\nint a;', 'int b;\nfinal int a;'],
  ['int a;\nclass B {}', 'int a;', 'long a;\nclass B { int c; }', 'long a;'],
  ['int a;\nint b;', 'int a;\nint b = 1;', 'int a;', 'int a;\nint b = 1;', kept(3, 'b', 'it was edited')],
  ['int a;\nint b;', 'int a = b;\nint b;', 'int a;', 'int a = b;\nint b;', kept(3, 'b', 'hand-written code uses it')],
  ['int a;\nint b;', 'int a;\nint b;\nint f(int b) { return b; }', 'int a;', 'int a;\nint f(int b) { return b; }'],
  ['int a;\nA() {}', 'int a;\nA() {}\nA b;', 'int a;', 'int a;\nA b;'],
  ['int a;', 'int a;\nint b;\nint b;', 'long a;', 'long a;\nint b;\nint b;'],
  ['int a;', 'int a;\nprivate class B {}', 'int a;\npublic class B {}', 'int a;\nprivate class B {}'],
  ['enum B { X; int a; }', 'enum B { X, Y; int a; }', 'enum B { X }', 'enum B { X, Y }'],
  ['enum B { X; int a; }', 'enum B { X; int a; int b; }', 'enum B { X }', 'enum B { X; int b; }'],
  ['enum B { X; }', 'enum B { X, Y; }', 'enum B { W, X; }', 'enum B { W, X, Y; }'],
  ['enum B { X }', 'enum B { X, Y }', 'enum B { X; int a; }', 'enum B { X, Y; int a; }'],
  ['enum B { X }', 'enum B { X, }', 'enum B { X, Y }', 'enum B { X, Y, }'],
]);

cases('parameters that are renamed', members, [
  [
    'int f(int a, int b) { return 0; }',
    'int f(int a, int b) { return a - b; }',
    'int f(int x, int y) { return 0; }',
    'int f(int x, int y) { return x - y; }',
  ],
  [
    'int f(int a, long b) { return 0; }',
    'int f(int a, long b) { return a - b; }',
    'int f(long y, int x) { return 0; }',
    'int f(long y, int x) { return x - y; }',
  ],
  ['void f(int a) {}', 'void f(int a) {}\nint b;', 'void f(int x, long y) {}', 'void f(int x, long y) {}\nint b;'],
  [
    'void f(int a) {}',
    'void f(int a) { int x; }',
    'void f(int x) {}',
    ...left(2, 'a parameter is now named "x", and so is a hand-written variable'),
  ],
]);

cases('Java files', merging('java'), [
  ['class A {}\nclass B {}\n', 'class A {}\n', 'class A { int a; }\nclass B {}\n', 'class A { int a; }\n'],
  ['class A {}\n', '\n\nclass A {}\n\n\n', 'final class A {}\n', '\n\nfinal class A {}\n\n\n'],
  ['class A {}\n', '', 'class A { int a; }\n', ...left(1, 'it no longer declares "A", which the model has changed')],
  [
    'import p.B;\nclass A { B b; }\n',
    'import p.B;\nclass A { B b; B c; }\n',
    'import q.B;\nclass A { B b; }\n',
    'import q.B;\nclass A { B b; B c; }\n',
  ],
  [
    'import p.B;\nclass A { B b; }\n',
    'class A { B b; }\n',
    'import p.B;\nclass A { B b; B c; }\n',
    'class A { B b; B c; }\n',
  ],
  [
    'class A {}\n',
    'import p.B;\nclass A {}\n',
    'import q.B;\nclass A { B b; }\n',
    ...left(1, 'the model now uses the name "B", which hand-written code has taken'),
  ],
]);

cases('C# files', merging('csharp'), [
  [
    'class A { int a; int this[int i] => 0; }',
    'class A { int a; int this[int i] => 0; int b; }',
    'class A { int a; }',
    'class A { int a; int b; }',
  ],
  ['using P;\nclass A { }\n', 'class A { }\n', 'using P;\nclass A { B b; }\n', 'using P;\nclass A { B b; }\n'],
  ['using P;\nclass A { }\n', 'class A { }\n', 'using P;\nclass A { int b; }\n', 'class A { int b; }\n'],
  [
    'using P;\nclass A { B b; }\n',
    'using P;\nclass A { B b; B c; }\n',
    'class A { }\n',
    'using P;\nclass A { B c; }\n',
  ],
  [
    'using System;\nclass A { }\n',
    'using System;\nclass A { class B { } }\n',
    'class A { }\n',
    'class A { class B { } }\n',
  ],
]);

const from = (names) => (names ? `import { ${names} } from 'm';\n` : '');
const imported = (...versions) => versions.map(([names, code]) => `${from(names)}class A { ${code} }\n`);
cases('TypeScript files', merging('typescript'), [
  imported(['B', 'b: B;'], ['B', 'b: B; c: 1;'], ['', 'b: 1;'], ['', 'b: 1; c: 1;']),
  imported(['B, C', 'b: B; c: C;'], ['B, C', 'b: B; c: C; d: C;'], ['B', 'b: B;'], ['B, C', 'b: B; d: C;']),
  imported(['B', 'b: B;'], ['B', 'b: B; d: B;'], ['', 'b: 1;'], ['B', 'b: 1; d: B;']),
  imported(['', 'b: 1;'], ['C', 'b: 1; c: C;'], ['B', 'b: B;'], ['B, C', 'b: B; c: C;']),
  ['type A = 1 | 2;', 'type A = 1 | 2 | 3 | 4;', 'type A = 1 | 2 | 4;', 'type A = 1 | 2 | 3 | 4;'],
  [
    'interface A { a: 1; b: 1; }',
    'interface A { a: 1, b: 1 }',
    'interface A { a: 2; b: 1; }',
    'interface A { a: 2, b: 1 }',
  ],
]);
