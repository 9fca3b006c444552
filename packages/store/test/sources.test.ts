import { attempt, indexOf } from '@mdakit/model';
import { readModel } from '@mdakit/model-io';
import { cls, model, valueOf } from '@mdakit/model/testing';
import { ScratchProject, underGit } from '@mdakit/project/testing';
import { partsOf, readOutlines, refuseClashes, rememberSource, writeOutline } from '../src';
import { reversed } from '../src/sources/pair-connectors';

/** Semicolons stand for line breaks. */
async function diagram(text, name = 'shop.puml', end = '@enduml') {
  const bytes = Buffer.from(
    `@startuml\n${text.replaceAll(';', '\n').replaceAll('{ ', '{\n').replaceAll(' }', '\n}')}\n${end}\n`,
  );
  return valueOf(await readModel({ name, bytes }));
}

async function remembered(project, text, { name, prune = false, end } = {}) {
  const read = await diagram(text, name, end);
  const { value } = await project.session((files) =>
    attempt((report) => rememberSource(files, read, { file: 'f', prune, report })),
  );
  return value;
}

async function afterEdit(before, after, settings) {
  const project = new ScratchProject();
  const first = valueOf(await remembered(project, before));
  return { first, project, ...(await remembered(project, after, settings)) };
}

/** What `mda rename` does. */
const recordRename = (project, from, to) =>
  project.session((files) => {
    const [outline] = readOutlines(files);
    const renamed = JSON.parse(JSON.stringify(outline).replace(`:"${from}"`, `:"${to}"`));
    writeOutline(files, renamed, outline);
  });

const guidAt = (source, path) => partsOf(source).find((part) => part.path.endsWith(path)).guid;
const commandsOf = ({ diagnostics }) => diagnostics.map(({ message }) => /mda rename (.*)/.exec(message)?.[1]);

describe('a probable rename stops the run', () => {
  test.each([
    ['class A { x; y; z }', 'class Other; class B { x; y; w }', ['A B']],
    ['class K; class A', 'class K; class B', ['A B']],
    ['class A { x : int; y : date }', 'class A { y : date; z : int }', ['A.x z']],
    ['class A { x : int; y : int }', 'class A { v : int; w : int }', ['A.x v', 'A.y w']],
    ['class A { pay(a : int) }', 'class A { settle(a : int) }', ['A.pay settle']],
    ['A --> "buyer" B', 'A --> "payer" B', ['A.buyer payer']],
    ['A "seller" --> "buyer" B', 'A --> "payer" B', ['A.buyer payer']],
    ['A --> "buyer" B', 'A "seller" --> "payer" B', ['A.buyer payer']],
    ['A "p" --> "x" B; A "q" --> "y" B', 'A "q" --> "w" B; A "p" --> "v" B', ['A.y w', 'A.x v']],
    ['class A { x; y }; class B { x; y }', 'class C { x; y }; class D { x; y }', ['A C', 'B D']],
    ['A "seller" -- B', 'B -- "vendor" A', ['B.seller vendor']],
    ['class "Old Name" { x }', 'class "New Name" { x }', ['"Old Name" "New Name"']],
  ])('from %s to %s', async (before, after, commands) => {
    const result = await afterEdit(before, after);
    expect([result.ok, commandsOf(result)]).toEqual([false, commands]);
    expect((await remembered(result.project, after, { prune: true })).diagnostics).toEqual([]);
  });

  test.each([
    ['half of the features', 'class K; class A { x; y }', 'class K; class B { x; z }'],
    ['another kind', 'class K; class A { x }', 'class K; interface B { x }'],
    ['another place', 'class A; class K', 'class K; class B'],
    ['another type', 'class A { x : int }', 'class A { y : date }'],
    ['other parameters', 'class A { pay(a : int) }', 'class A { settle(a : date) }'],
    ['a first role', 'A --> B', 'A --> "buyer" B'],
  ])('but not for %s', async (_, before, after) => {
    expect(await afterEdit(before, after)).toMatchObject({ ok: true, diagnostics: [] });
  });
});

describe('a part keeps its identity', () => {
  test.each([
    ['in another package', 'package a { class A { x } }', 'package b { class A { x } }', 'A.x', 'A.x'],
    ['with another parameter', 'class A { f(a : int) }', 'class A { f(b : date) }', 'A.f', 'A.f'],
    ['in its base', 'class A; class B { x : int }; A <|-- B', 'class A { x : int }; class B; A <|-- B', 'B.x', 'A.x'],
    ['in a subclass', 'class A { x : int }; class B; A <|-- B', 'class A; class B { x : int }; A <|-- B', 'A.x', 'B.x'],
    ['in its one partner', 'class A { x : int }; A "1" -- "1" B', 'class B { x : int }; A "1" -- "1" B', 'A.x', 'B.x'],
    ['with a first role', 'A --> B', 'A --> "buyer" B', 'A.(B)', 'A.buyer'],
    [
      'with a new label',
      'A --> "head" B : x; A --> "tail" B',
      'A --> "tail" B; A --> "head" B : y',
      'A.head',
      'A.head',
    ],
    ['by its label', 'A --> B : x; A --> B : y', 'A --> "tail" B : y; A --> "head" B : x', 'A.x', 'A.head'],
    ['by one of its roles', 'A --> "x" B; A --> "y" B', 'A "q" --> "y" B; A "p" --> "x" B', 'A.x', 'A.x'],
    ['when its line is turned round', 'A "a" -- "b" B', 'B "b" -- "a" A', 'A.b', 'A.b'],
  ])('%s', async (_, before, after, old, now) => {
    const { first, value } = await afterEdit(before, after);
    expect(guidAt(value, now)).toBe(guidAt(first, old));
  });

  test.each(['A "1" -- "*" B', 'A "*" -- "1" B', 'A -- B'])('but an attribute does not cross %s', async (line) => {
    const { first, value } = await afterEdit(`class A { x : int }; ${line}`, `class B { x : int }; ${line}`);
    expect(guidAt(value, 'B.x')).not.toBe(guidAt(first, 'A.x'));
  });

  test('as an overload, by its signature or else its first parameter, and so do its parameters', async () => {
    const { first, value } = await afterEdit(
      'class A { f(a : int); f(b : date, c : int) }',
      'class A { f(b : date, d : long); f(a : int) }',
    );
    const guids = (source) =>
      indexOf(source).elements[0].operations.map(({ guid, parameters }) => [guid, parameters.map((one) => one.guid)]);
    expect(guids(value)).toEqual(guids(first).reverse());
  });

  test('after a recorded rename, and what is added to it is what it would have been before', async () => {
    const { first, project } = await afterEdit('class A { x }; class C', 'class A { x }; class C');
    await recordRename(project, 'A', 'B');
    const renamed = valueOf(await remembered(project, 'class B { x; y; f() }; class C; B --> "c" C'));
    const unrenamed = await diagram('class A { x; y; f() }; class C; A --> "c" C');
    expect(guidAt(renamed, 'B')).toBe(guidAt(first, 'A'));
    for (const name of ['y', 'f', 'c']) expect(guidAt(renamed, `B.${name}`)).toBe(guidAt(unrenamed, `A.${name}`));

    const reused = partsOf(valueOf(await remembered(project, 'class B { x; y; f(); z }; class A { x; z }; class C')));
    expect(new Set(reused.map(({ guid }) => guid)).size).toBe(reused.length);
  });

  test('in a file that was renamed, also once its classes have changed', async () => {
    const { first, value, project } = await afterEdit('class A; class B', 'class A; class B; class C', {
      name: 'new.puml',
    });
    expect(value.root.guid).toBe(first.root.guid);
    const later = await remembered(project, 'class Z { q }', { name: 'new.puml', prune: true });
    expect(later.value.root.guid).toBe(first.root.guid);
  });

  test.each([
    ['class A { x }', 'A', 'class Theirs { x }', 'Theirs'],
    ['class A { x }', 'A', 'class Ours { x }', 'Ours'],
    ['class A { x }', 'A', 'class Ours { x }; class Theirs', 'Ours'],
    ['A --> "buyer" B', 'buyer', 'A --> "Theirs" B', 'Theirs'],
  ])(
    'under the name that the source has, when two branches renamed it differently: %s, %s, %s',
    async (before, old, after, now) => {
      const project = new (underGit(ScratchProject))();
      const first = valueOf(await remembered(project, before));
      await project.forkAndMerge(
        () => recordRename(project, old, 'Ours'),
        () => recordRename(project, old, 'Theirs'),
      );
      expect(guidAt(valueOf(await remembered(project, after)), now)).toBe(guidAt(first, old));
    },
  );

  test('from the outline of format 1, which is then converted', async () => {
    const [project, first] = [new ScratchProject(), await diagram('class A { x }')];
    const old = JSON.stringify({ format: 1, ...first }).replace('"name":"A"', '"name":"B"');
    project.write(`.mda/sources/${first.root.guid.slice(1, -1).toLowerCase()}.json`, old);
    expect((await project.session((files) => readOutlines(files))).value).toHaveLength(1);
    expect(guidAt(valueOf(await remembered(project, 'class B { x }')), 'B')).toBe(guidAt(first, 'A'));
    expect(project.files('.mda/sources').filter((path) => path.split('/').length === 3)).toEqual([]);
  });

  test('in a model that includes the packages of another file, without becoming that one', async () => {
    const project = new ScratchProject();
    const part = valueOf(await remembered(project, 'package p { class A; class B }'));
    const other = await diagram('package q { class C }', 'other.puml');
    const whole = { ...other, root: { ...other.root, packages: [...other.root.packages, ...part.root.packages] } };
    const { value } = await project.session((files) => rememberSource(files, whole, { file: 'f' }));
    expect(value.root.guid).toBe(other.root.guid);
  });

  test('with its first direction, but a foreign key with its new one', async () => {
    const sourceOf = async (stereotypes) => {
      const project = new ScratchProject();
      const remember = async (text) => {
        const read = await diagram(text);
        Object.assign(indexOf(read).connectors[0], { stereotypes });
        return (await project.session((files) => rememberSource(files, read, { file: 'f' }))).value;
      };
      await remember('A "a" -- "b" B');
      return indexOf(await remember('B "b" -- "a" A')).connectors[0].source.role;
    };
    expect([await sourceOf(undefined), await sourceOf(['FK'])]).toEqual(['a', 'b']);
  });
});

describe('what would lose results is said', () => {
  const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

  test('a model that has nothing in common with the last of its name', async () => {
    expect(codes(await afterEdit('class A { x }', 'class B { y }'))).toEqual(['source-replaced']);
  });

  test('a file without an end that lacks a part', async () => {
    const project = new ScratchProject();
    const remember = async (text, prune = false) => {
      const cut = { ...(await diagram(text)), mayBeCutShort: true };
      return (await project.session((files) => attempt(() => rememberSource(files, cut, { file: 'f', prune })))).value;
    };
    await remember('class A; class B');
    expect(codes(await remember('class A; class B; class C'))).toEqual([]);
    expect(codes(await remember('class A'))).toEqual(['source-cut-short']);
    expect(codes(await remember('class A', true))).toEqual([]);
  });

  test('a class that another file has too', async () => {
    const result = await afterEdit('class A; class B', 'class A; class C', { name: 'other.puml' });
    expect(codes(result)).toEqual(['element-in-two-sources']);
  });

  test('two files of one name in a run, unless they have ids', async () => {
    const [one, other, third] = [
      await diagram('class A'),
      await diagram('class B'),
      await diagram('class C', 'c.puml'),
    ];
    expect(codes(attempt(() => refuseClashes(one, [third, other], 'f')))).toEqual(['sources-alike']);
    expect(codes(attempt(() => refuseClashes(one, [third], 'f')))).toEqual([]);
    expect(codes(attempt(() => refuseClashes(model(cls('A')), [model(cls('A'))], 'f')))).toEqual([]);
  });
});

test('the outline of a model with ids has names, and no types', async () => {
  const [project, source] = [new ScratchProject(), model(cls('A', ['x: int', 'f(a: int)']))];
  expect((await project.session((files) => rememberSource(files, source, { file: 'f' }))).value).toBe(source);
  const [outline] = (await project.session((files) => readOutlines(files))).value;
  expect(partsOf(outline).map(({ kind, path, item }) => [kind, path, item.type])).toEqual([
    ['Package', 'shop', undefined],
    ['Class', 'shop.A', undefined],
    ['Attribute', 'shop.A.x', undefined],
    ['Operation', 'shop.A.f', undefined],
  ]);
  expect((await project.session((files) => readOutlines(files, [source.root.guid]))).value).toEqual([]);
});

test.each([
  ['Source -> Destination', 'Destination -> Source'],
  ['Destination -> Source', 'Source -> Destination'],
  ['Bi-Directional', 'Bi-Directional'],
])('a connector that leads %s is turned round', (direction, turned) => {
  expect(reversed({ source: 'a', target: 'b', direction })).toEqual({ source: 'b', target: 'a', direction: turned });
});
