/** Hand-written code follows what is renamed in its own file, and only what means that. */
import { expectMerged, mergeAll } from './marked-files';

const java = (code) => ({
  'p.«A|B»': `package p;
class «A|B» { §a
  int «x|y»; §x
  static int «s|t»; §s
  int «f|g»(int a) { return 0; } §f
  static class «In|Out» {} §in
+  ${code}
}
`,
});

test.each([
  'int x() { return «x|y» + x(); } int f = «f|g»(this.f);',
  'static class C { int x; int m() { return x + «s|t»; } }',
  'class C { int m() { return «x|y»; } } int m(int x) { return x + this.«x|y»; }',
  'void m(int y) { new Runnable() { public void run() { «f|g»(y); } }; }',
  'void m(int g) { «f|g»(g); }',
  'class C extends «A|B» { int «f|g»(int b) { return 1; } int f(long b) { return 2; } }',
  'class C extends «A|B» { long x; long m() { return x + super.«x|y»; } }',
  'class C extends «A|B» {} class D extends C { int m() { return this.«x|y»; } }',
  'class C implements Other { int m() { return «x|y»; } }',
  '«A|B»(int x) { this.«x|y» = x; } «A|B».«In|Out» a; p.«A|B».«In|Out» b; «In|Out» c; other.A d;',
  'int m(«A|B»[][] all) { return all[0][1].«x|y» + (all[0][0]).«x|y»; }',
  'int m(List<«A|B»> all) { return all.stream().map(it -> it).toList().getFirst().«x|y»; }',
  'int m() { var self = this; var again = self; return again.«x|y»; }',
  'int m(String text) { return text.trim().x; }',
  'int A() { return A(); } int m(Other A) { return A.s; }',
])('in Java: %s', (code) => expectMerged('java', java(code)));

test.each([
  'int m() { var self = self; return self.x; }',
  'int m(List<«A|B»> all) { return all.other().x; }',
  'void m(List<«A|B»> all) { all.other(it -> it.x); }',
  'void m(List<«A|B»> all) { all.stream().reduce(0, (sum, it) -> sum.x); }',
  'Object m = new Thread() { int n = x; };',
])('in Java nothing explains: %s', (code) =>
  expectMerged('java', java(code), `merge-use-unclear: ${code.replaceAll('«A|B»', 'A')}`),
);

test('the lines of an unclear name are listed once each, in order', async () => {
  const { messages } = await mergeAll('java', java('int m = a().x + b().x;\n+  int n = c().x;'));
  expect(messages).toEqual([
    'The model has renamed "x". The name stays in line 7, 8, where nothing shows what it means.',
  ]);
});

const csharp = (code) => ({
  'P.A': `namespace P;
class A §a
{
    public virtual int «X|Y» { get; set; } §x
    public int «F|G»(int a, int b = 0) => 0; §f
    public int «Sum|Total»(int a, params int[] more) => 0; §sum
+    ${code}
}
`,
});

test.each([
  'int M() => «F|G»(1) + «F|G»(1, 2) + F(); int F() => 0;',
  'int M() => «Sum|Total»(1) + «Sum|Total»(1, 2) + «Sum|Total»(1, 2, 3, 4);',
  'class C : A { public override int «X|Y» { get; set; } }',
  'class C { int X; int M(A a) => X + a.«X|Y»; }',
  'int M(List<A> all) => all.Where(it => it.«X|Y» > 0).Select(it => it).First().«X|Y»;',
  'A Me() => this; int M(A a) => a?.Me().«X|Y» + (a?.Me()).«X|Y»;',
  'int M(A[] all) => all[1..][0].«X|Y»;',
])('in C#: %s', (code) => expectMerged('csharp', csharp(code)));

const typescript = (code) => ({
  'p/a.«A|B»': `export class «A|B» { §a\n  «x|y» = 1; §x\n  «f|g»(a: number) {} §f\n+  ${code}\n}\n`,
});

test.each([
  'm() { const x = this.«x|y»; this.«f|g»(x); }',
  'm() { return { «A|A: B» }; }',
  'm(all: readonly «A|B»[], one: «A|B» | null) { return all.at(0).«x|y» + one.«x|y»; }',
  'm() { const made = new «A|B»(); return made.«x|y»; }',
])('in TypeScript: %s', (code) => expectMerged('typescript', typescript(code)));

test('accessors that stand for a field are renamed with it', () =>
  expectMerged('typescript', {
    'a.A': 'class A { §a\n-  «x|y» = 1; §x\n+  get «x|y»() { return 1; }\n+  set «x|y»(to) {}\n}\n',
  }));

test.each([
  ['all move to the default package', ['«p.A|A»', '«p.B|B»']],
  ['move apart', ['«p|q».A', '«p|r».B']],
])('the import of a package stays when its types %s', async (_, names) => {
  const types = names.map((name, at) => [name, `class ${'AB'[at]} { §t${at}\n}\n`]);
  const user = '+import p.*;\nclass C { §c\n}\n';
  expect((await mergeAll('java', { ...Object.fromEntries(types), C: user })).texts.C).toBe(
    'import p.*;\nclass C {\n}\n',
  );
});

test.each([
  'int a, params int[] «more|rest»',
  '«int|long» a, params «int|long»[] «more|rest»',
  'int a«|, params int[] rest»',
])('in C#, a written body goes with the parameters (%s)', (parameters) =>
  expectMerged('csharp', {
    'P.A': `namespace P;
class A §a
{
    public int Sum(${parameters}) §sum
    {
+        return ${parameters.includes('more') ? '«more|rest».Length' : 'a'};
    }
}
`,
  }),
);
