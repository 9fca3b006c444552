/** A merge that leaves hand-written code unable to compile points at the line. */
import { mergeAll } from './marked-files';

const changed = (member, code, head = 'class Point') => ({
  Point: `${head} { §point\n  ${member}${member.includes('§') ? '' : ' §member'}\n}\n`,
  Pixel: `class Pixel extends Point { §pixel\n  Point origin; §origin\n+  ${code}\n}\n`,
});
const gone = (member) => `«${member} §member|int other; §other»`;

test.each([
  ['int f(«|int a») {}', 'int g() { return origin.f(); }', '"f" does not take 0 arguments'],
  ['int f(«int a|») {}', 'int g() { return f(1); }', '"f" does not take 1 argument.'],
  ['«|private »int x;', 'int g() { return origin.x; }', '"x" is private'],
  ['Point(«|int a») {}', 'Object g = new Point();', '"Point" has no constructor that takes 0 arguments'],
  [gone('Point(int a) {}'), 'Object g = new Point(1);', '"Point" has no constructor that takes 1 argument.'],
  [gone('int x;'), 'int g() { return origin.x; }', '"x" is not declared here any more'],
  [gone('int x;'), 'int g() { return x; }', '"x" is not declared here any more'],
  [gone('int f() {}'), '@Override int f() {}', '"f" overrides a member that no supertype has'],
  ['int f(«|int a») {}', '@Override int f() {}', '"f" overrides a member that no supertype has'],
])('after %j, %s', async (member, code, cause) => {
  const { warnings, messages } = await mergeAll('java', changed(member, code));
  expect([warnings, messages]).toEqual([[`merge-needs-edit: ${code}`], [expect.stringContaining(cause)]]);
});

test.each([
  ['a call that fits', 'int f(int a«|, int... more») {}', 'int g() { return f(1) + new Point().f(1); }'],
  ['what was wrong before', '«int|long» f() {}', 'int g() { return f(1) + missing; }'],
  [
    'a member of every object',
    gone('String toString() {}'),
    '@Override String toString() { return origin.toString(); }',
  ],
  [
    'what a base outside the model may have',
    gone('int f() {}'),
    '@Override int f() { return origin.f(); }',
    'class Point extends Thread',
  ],
  ['a name that may be a type', gone('int Math;'), 'int g() { return Math.abs(1); }'],
])('%s is not blamed on the merge', async (_, member, code, head = undefined) =>
  expect((await mergeAll('java', changed(member, code, head))).warnings).toEqual([]),
);

test('an interface outside the model may explain an override, but no lost field', async () => {
  const code = '@Override public void run() { origin.x++; }';
  const { messages } = await mergeAll('java', changed(gone('int x;'), code, 'class Point implements Runnable'));
  expect(messages).toEqual([expect.stringContaining('"x" is not declared')]);
});

test.each([
  ['a parameter', 'int f(«int a|») { §f\n+ return a;\n}', 'merge-parameter-gone: return a;'],
  ['a call', 'int f(«int a|») {} §f\n+ int g = f(1);', 'merge-needs-edit: int g = f(1);'],
])('a fault of %s is repeated by later runs only while it is open', async (_, member, warning) => {
  const text = `class A { §a\n${member}\n}\n`;
  const first = await mergeAll('java', { A: text });
  const later = async (open) => (await mergeAll('java', { A: text.replace('«int a|»', '') }, open)).warnings;
  expect([first.warnings, await later(first.faults), await later([])]).toEqual([[warning], [warning], []]);
});

test('what was written on a parameter that has gone is quoted', async () => {
  const A = 'class A { §a\n-  void f(«int a|») {} §f\n+  void f(@Mine int a) {}\n}\n';
  expect((await mergeAll('java', { A })).messages).toEqual([expect.stringContaining('by hand: @Mine int a.')]);
});

test('a hand-written member that does not fit what its type has become is pointed at', async () => {
  const { warnings, messages } = await mergeAll('java', {
    A: '«class A|record A()» { §a\n+  int mine;\n+  static int fine;\n}\n',
  });
  expect([warnings, messages]).toEqual([
    ['merge-needs-edit: int mine;'],
    [expect.stringContaining('"mine" is an instance field, which a record cannot have; make it a component.')],
  ]);
});
