import { expectMerged, mergeAll } from './marked-files';
import { merge } from './merge-cases';
import { mergeFile } from './syntaxes';

test.each([
  [
    'a first import goes below the package',
    'java',
    'package p;\n\n«|import a.B;\n\n»class A { §a\n«|  B b; §b\n»+  int mine;\n}\n',
  ],
  ['a header stays first', 'java', '+// Mine\n\n«|import a.B;\n\n»class A { §a\n«|  B b; §b\n»}\n'],
  [
    'a trailing comment stays with its member',
    'java',
    'class A { §a\n-  int a; §x\n+  int a; // mine\n«|  int b; §b\n»}\n',
  ],
  [
    'a leading comment moves with its member',
    'java',
    'class A { §a\n«|  int b; §b\n»+  // one\n+  // two\n  int a; §x\n«  int b; §b\n|»}\n',
  ],
  [
    'an annotation and a modifier from each side are kept',
    'java',
    'class A { §a\n«|  @Theirs\n»+  @Mine\n-  «|static »int a; §x\n+  «|static »final int a;\n}\n',
  ],
  [
    'an exception from each side is kept',
    'java',
    'class A { §a\n-  void f() throws X«|, Y» {} §f\n+  void f() throws X«|, Y», Mine {}\n}\n',
  ],
  [
    'a parameter of any number follows its type',
    'java',
    'class A { §a\n  void f(«int|long»... «a|b») { §f\n+    g(«a|b»);\n  }\n}\n',
  ],
  [
    'a documented parameter follows',
    'java',
    'class A { §a\n-  /** @param «a|b» x */\n+  /** Mine. @param «a|b» x */\n  void f(int «a|b») {} §f\n}\n',
  ],
  [
    'an import that hand-written code uses stays',
    'java',
    '«import a.B;|+import a.B;»\n\nclass A { §a\n«  B b; §b\n|»+  B mine;\n}\n',
  ],
  [
    'an import that nothing uses goes',
    'java',
    '«import a.B;\n|»import a.C;\n\nclass A { §a\n«  B b; §b\n|»+  C mine;\n}\n',
  ],
  [
    "a library's using stays for hand-written code",
    'csharp',
    '«|+»using System.Text;\nusing X;\n\nclass A §a\n{\n+    StringBuilder mine;\n«    int b; §b\n|»}\n',
  ],
  [
    'a using of the model goes with its last use',
    'csharp',
    '«using Stock;\n|»using X;\n\nclass A §a\n{\n+    Mine mine;\n«    Book b; §b\n|»}\n',
  ],
  [
    'a region stays around its members',
    'csharp',
    'class A §a\n{\n+    #region Mine\n    int «a|b»; §x\n«|    int c; §c\n»+    #endregion\n}\n',
  ],
  [
    'an accessor that was written stays',
    'csharp',
    'class A §a\n{\n-    «int|long» B { get; «set|init»; } §b\n+    «int|long» B { get => 1; «set|init»; }\n}\n',
  ],
  [
    'a static constructor is no other constructor',
    'csharp',
    'class A §a\n{\n«|    A() { } §c\n»+    static A() { }\n}\n',
  ],
  [
    'an explicit implementation is no other method',
    'csharp',
    'class A §a\n{\n«|    void F() { } §f\n»+    void I.F() { }\n}\n',
  ],
  [
    'a namespace of TypeScript holds members',
    'typescript',
    'namespace N {\n  export class A { §a\n    «a|b» = 1; §x\n+    c = this.«a|b»;\n  }\n}\n',
  ],
  [
    'names of an import are merged',
    'typescript',
    '-import { B«|, C» } from "b";\n+import { B«|, C», Mine } from "b";\nclass A { §a\n}\n',
  ],
])('%s', (_, syntax, text) => expectMerged(syntax, { A: text }));

test('a nested type that hand-written code uses stays when it leaves the model', async () => {
  const { texts, messages } = await mergeAll('java', {
    A: 'class A { §a\n«  class B {} §b\n  class C {} §c\n|»+  B mine;\n}\n',
  });
  expect([texts.A, messages]).toEqual([
    'class A {\n  class B {}\n  B mine;\n}\n',
    [expect.stringContaining('hand-written code uses it')],
  ]);
});

test('a type that both sides have added keeps what each gave it', async () => {
  const { texts } = await mergeAll('java', {
    A: 'class A { §a\n+  final class B { int mine; }\n«|  class B { int theirs; } §b\n»}\n',
  });
  expect(texts.A).toBe('class A {\n  final class B { int theirs; int mine; }\n}\n');
});

test('a conflict quotes each side, cut to 60 characters', async () => {
  const long = `"${'x'.repeat(70)}"`;
  const { diagnostics } = await merge({
    syntax: 'java',
    base: 'class A { Object a = 1; }\n',
    edits: [['1', long]],
    model: [['1', '2']],
  });
  expect(diagnostics[0].message).toContain(`"1" was edited to "${long.slice(0, 59)}…" and is now generated as "2"`);
});

describe('by line', () => {
  const lines = (letters) => [...letters].map((letter) => `${letter}\n`).join('');
  const merged = async (base, edited, next) => {
    const result = await mergeFile({
      path: 'f',
      syntax: 'text',
      base: { content: base },
      next: { content: next },
      edited: Buffer.from(edited, 'latin1'),
    });
    return result.bytes
      ? Buffer.from(result.bytes).toString('latin1')
      : `${result.diagnostics[0].code} ${result.diagnostics[0].place.line}`;
  };

  test.each([
    ['abc', 'axyc', 'abcd', 'axycd'],
    ['abcde', 'cdeab', 'abcDe', 'cDeab'],
    ['ab', 'axyb', 'axb', 'axyb'],
    ['ab', 'axb', 'axyb', 'axyb'],
    ['ab', 'axb', 'ayb', 'ayxb'],
    ['aabaa', 'axabaa', 'aabaya', 'axabaya'],
    ['abc', 'ac', 'ab', 'a'],
  ])('%s, edited to %s and now %s, gives %s', async (...versions) =>
    expect(await merged(...versions.slice(0, 3).map(lines))).toBe(lines(versions[3])),
  );

  test.each([
    ['a conflict names its line', 'a\nb\n', 'a\nx\n', 'a\ny\n', 'merge-conflict 2'],
    ['a character that the encoding lacks is refused', 'a\nb\n', '\xE9\nb\n', 'a\n表\n', 'merge-encoding 2'],
    ['carriage returns alone stay', 'a\nb\n', 'x\rb\r', 'a\ny\n', 'x\ry\r'],
    ['half of the lines with CRLF are not most', 'a\nb\n', 'x\r\nb\n', 'a\nb\nc\n', 'x\r\nb\nc\n'],
  ])('%s', async (_, base, edited, next, expected) => expect(await merged(base, edited, next)).toBe(expected));
});
