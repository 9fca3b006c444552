import { expectMerged, merged } from './outputs';

test.each([
  ['record A(int x) {', 'int y;', 'a record cannot have'],
  ['record A(int x) {', 'static int y;', ''],
  ['record A(int x) {', 'void f() { this.x = 1; }', 'which is final'],
  ['class A { final int x = 0; int y;', 'void f() { this.x = 1; }', 'which is final'],
  ['class A { final int x = 0; int y;', 'void f() { this.y = 1; }', ''],
  ['interface A {', 'private int y = 1;', 'an interface cannot have'],
  ['interface A {', 'int Y = 1;', ''],
  ['interface A {', 'int f() { return 1; }', 'needs "default"'],
  ['interface A {', 'static int f() { return 1; }', ''],
  ['interface A {', 'int f();', ''],
  ['final class A {', 'abstract int f();', 'has no body'],
  ['abstract class A {', 'abstract int f();', ''],
  ['abstract class A {', 'int f();', 'has no body'],
  ['final class A {', 'native int f();', ''],
])('a type made "%s" that gains "%s" is told: %j', async (head, member, cause) => {
  const { said } = await merged(`-class A { §a\n+${head}\n«|  ${member} §new\n»}\n`);
  expect(said).toEqual(cause ? [expect.stringContaining(cause)] : []);
});

test.each([
  ['A(1); E(int n) {}', 'B', 'lacks the arguments'],
  ['A(1); E(int n) {}', 'B(2)', ''],
  ['A(1)', 'B', 'lacks the arguments'],
  ['A(1)', 'B(2)', ''],
  ['A { void f() {} }; abstract void f();', 'B', 'must implement'],
  ['A; void f() {}', 'B', ''],
])('an enum edited to "%s" that gains %s is told: %j', async (edited, constant, cause) => {
  const { said } = await merged(`enum E { §e\n«|  ${constant}, §b\n»-  A §a\n+  ${edited}\n}\n`);
  expect(said).toEqual(cause ? [expect.stringContaining(cause)] : []);
});

test('a rename reaches inner classes, switches, static imports and Outer.this, and no later local', () =>
  expectMerged(`+import static E.«A|B»;
+
class L { §l
  int «days|term»; §days
  int «days|term»(int a) { return 0; } §method
  E e; §e
+  int days() { int n = «days|term»; int days = «days|term»(1) + days(); return days; }
+  class Inner { int f() { return «days|term» + L.this.«days|term»; } }
+  Runnable o = new Runnable() { int n = «days|term»; };
+  void g() { switch (e) { case «A|B»: } }
}
enum E { §enum
  «A|B» §a
}
`));

test('imports follow a moved type, by name or by wildcard, and a static one may repeat a name', () =>
  expectMerged(
    'package p;\n\n«|import static b.B.of;\n»+import static a.A.of;\n+import «x|y».*;\n+import «u|v».U;\n\nclass L { §l\n+  «X|Y» a; U b;\n}\n',
    {
      renamedTypes: new Map([
        ['x.X', 'y.Y'],
        ['u.U', 'v.U'],
      ]),
    },
  ));
