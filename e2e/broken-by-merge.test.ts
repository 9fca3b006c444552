import { ConfiguredProject } from './support/hand-edits';

const stub = /throw new .*;/;
const labelled = 'DEV("development"),\n    PROD("production");\n\n    Env(String label) {}';

test('a constant that lacks its arguments is reported by every run, and fails the check, until it is mended', async () => {
  const project = new ConfiguredProject('java');
  await project.run('enum Env {\nDEV\nPROD\n}');
  project.edit('Env.java', /DEV,\s+PROD/, labelled);
  for (const model of ['DEV\nTEST\nPROD', 'DEV\nTEST\nPROD', 'DEV\nTEST\nPROD', 'TEST\nDEV\nPROD']) {
    expect(project.warningsIn(await project.run(`enum Env {\n${model}\n}`))).toEqual(['merge-needs-edit: TEST,']);
    expect((await project.mda('run', '--check')).status).toBe(1);
  }
  project.edit('Env.java', 'TEST,', 'TEST("test"),');
  expect(await project.mda('run', '--check')).toMatchObject({ status: 0, err: '' });
});

const point = (members = '') => `class Point {\n${members}\n}`;
const caller = (operation) => `${point(operation)}\nclass Map {\n origin: Point\n draw(): int\n}`;
const heir = (operation) => `${point(operation)}\nclass Pixel extends Point`;

test.each([
  [
    'a record gains a field',
    'java',
    point(),
    ['Point.java', 'class Point', 'record Point(int x)'],
    point('y: int'),
    ['private int y;', 'public void setY(int newVal) {'],
  ],
  [
    'a class made an interface gains a field',
    'java',
    point(),
    ['Point.java', 'class', 'interface'],
    point('y: int'),
    ['private int y;', 'public int getY() {', 'public void setY(int newVal) {'],
  ],
  [
    'a class made concrete gains an abstract method',
    'java',
    `abstract ${point()}`,
    ['Point.java', 'abstract ', ''],
    `abstract ${point('{abstract} f(): int')}`,
    ['public abstract int f();'],
  ],
  [
    'a called method gains a parameter',
    'java',
    caller('f(): int'),
    ['Map.java', stub, 'return origin.f();'],
    caller('f(a: int): int'),
    ['return origin.f();'],
  ],
  [
    'a member that another file uses goes',
    'java',
    caller('x: int'),
    ['Map.java', stub, 'return origin.getX();'],
    caller(''),
    ['return origin.getX();'],
  ],
  [
    'an overridden method goes',
    'java',
    heir('f(): int'),
    ['Pixel.java', /\}\s*$/, '@Override public int f() { return 1; }\n}\n'],
    heir(''),
    ['@Override public int f() { return 1; }'],
  ],
  [
    'a static class gains a property',
    'csharp',
    point(),
    ['Point.cs', 'class', 'static class'],
    point('y: int'),
    ['public int Y { get; set; }'],
  ],
  [
    'a readonly struct gains a property',
    'csharp',
    point(),
    ['Point.cs', 'class', 'readonly struct'],
    point('y: int'),
    ['public int Y { get; set; }'],
  ],
  [
    'a property that another file uses goes',
    'csharp',
    caller('x: int'),
    ['Map.cs', stub, 'return Origin.X;'],
    caller(''),
    ['return Origin.X;'],
  ],
  [
    'a parameter property is declared again',
    'typescript',
    point(),
    ['Point.ts', /\{\s*\}/, '{\n  constructor(public y: number) {}\n}'],
    point('y: int'),
    ['y!: number;'],
  ],
  [
    'a called method loses its parameter',
    'typescript',
    caller('f(a: int): int'),
    ['Map.ts', stub, 'return this.origin.f(1);'],
    caller('f(): int'),
    ['return this.origin.f(1);'],
  ],
])('%s in %s: the run points at the line', async (_, target, before, edit, after, lines) => {
  const project = new ConfiguredProject(target);
  await project.run(before);
  project.edit(...edit);
  const expected = lines.map((line) => `merge-needs-edit: ${line}`);
  expect(project.warningsIn(await project.run(after))).toEqual(expected);
  expect(project.warningsIn(await project.run(after))).toEqual(expected);
  expect((await project.mda('run', '--check')).status).toBe(1);
});

test('a parameter that has gone is reported until its use goes too', async () => {
  const project = new ConfiguredProject('java');
  await project.run(point('f(a: int): int'));
  project.edit('Point.java', stub, 'return a;');
  await project.run(point('f(): int'));
  expect(project.warningsIn(await project.run(point('f(): int')))).toEqual(['merge-parameter-gone: return a;']);
  project.edit('Point.java', 'return a;', 'return 1;');
  expect((await project.mda('run', '--check')).status).toBe(0);
});

test('what was wrong before the merge, and what a library may supply, is not blamed on it', async () => {
  const project = new ConfiguredProject('java');
  await project.run(caller('f(): int\ntoString(): String\ngetName(): String'));
  project.edit('Point.java', 'class Point', 'class Point extends Thread');
  project.edit('Map.java', stub, 'draw(1); return (origin.toString() + origin.getName()).length();');
  const after = caller('f(): int').replace('origin: Point', 'origin: Point\n scale: int');
  expect(project.warningsIn(await project.run(after))).toEqual([]);
  expect((await project.mda('run', '--check')).status).toBe(0);
});
