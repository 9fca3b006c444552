import { symlinkSync } from 'node:fs';
import { cls, codesOf, guidOf, model } from '@mdakit/model/testing';
import * as pipeline from '../src';
import { LibraryProject } from './library-project';

const {
  Inputs,
  areasOf,
  databaseOption,
  diagnosticOf,
  holdsLock,
  loadModel,
  planOf,
  readGeneratedFile,
  readResults,
  stampOf,
} = pipeline;
const opening = (project) => project.attempt((opened) => ({ ok: true, value: opened, diagnostics: [] }));

test.each([
  ['models: [', /It is not YAML/, { line: 1 }],
  ['generate: true\ngenerat: false', /generat/, { line: 2, column: 1 }],
  [
    'models:\n  - file: a\n    transformations:\n      - { name: java, outptu: a }',
    /^models.0.transformations.0: .*outptu/,
    { line: 4, column: 23 },
  ],
  ['\nonConflict: ask', /^onConflict: /, { line: 2, column: 13 }],
  ['format: 2', /has format 2, and this mdakit knows format 1/, { file: 'mda.config.yaml' }],
  ['extensions: [./none.mjs]', /An extension failed: Cannot find module '.\/none.mjs'/, { file: './none.mjs' }],
])('the config %j is refused at its place', async (text, message, place) => {
  expect(await opening(new LibraryProject().configure(text))).toMatchObject({
    ok: false,
    diagnostics: [{ message: expect.stringMatching(message), place }],
  });
});

test.each(['', 'format: 1\nmodels:\n'])('the config %j is empty', async (text) => {
  expect(await opening(new LibraryProject().configure(text))).toMatchObject({ ok: true, diagnostics: [] });
});

test('a manifest is checked like the config', async () => {
  const project = new LibraryProject();
  project.write('templates/own/transformation.json', '{ "extend": "java" }');
  expect((await opening(project)).diagnostics).toMatchObject([
    { place: { file: 'templates/own/transformation.json' } },
  ]);
});

test.each([
  [['unknown-typ'], false, /Did you mean unknown-type\?$/],
  [['not-carried/orderd'], false, /Did you mean not-carried\/ordered\?$/],
  [['my-own-rule'], false, /no warning has that code.$/],
  [['my-own-rule', 'not-carried', 'not-carried/ordered', 'unknown-type/x'], true, /^$/],
  [['my-own-rule', 'silences-nothing'], false, /^$/],
])('under silence, %j is checked', async (silence, hasExtensions, message) => {
  const project = Object.assign(new LibraryProject().configure({ silence }), {
    options: { extensions: hasExtensions ? [{}] : [] },
  });
  expect((await opening(project)).diagnostics.map((one) => one.message).join()).toMatch(message);
});

test('a silenced warning is not given', async () => {
  const project = new LibraryProject().configure({ silence: ['unknown-type'] });
  expect(codesOf(await project.transform(model(cls('A', ['a: Unheard'])), 'java'))).toEqual([]);
});

test('a model reads only the files at or below its folder, and those that the config names', async () => {
  const project = new LibraryProject();
  project.write(
    'm/main.puml',
    '@startuml\nclass A\n!include sub/b.puml\n!include ../c.puml\n!include link.puml\n@enduml',
  );
  for (const path of ['m/sub/b.puml', 'c.puml', 'd.puml']) project.write(path, `class ${path.at(-6).toUpperCase()}`);
  symlinkSync('../d.puml', project.path('m/link.puml'));
  const names = async () =>
    JSON.stringify((await project.call(loadModel, { model: project.path('m/main.puml') })).value).match(
      /(?<="name":")[A-D](?=")/g,
    );
  expect(await names()).toEqual(['A', 'B']);
  project.configure({ include: ['c.puml'] });
  expect(await names()).toEqual(['A', 'B', 'C']);
});

describe('for a front', () => {
  test('a generated file is read with its edited lines, and no other file is', async () => {
    const project = new LibraryProject();
    await project.transform(model(cls('A', ['a: int'])), 'java', { outputs: { java: project.path('app') } });
    expect(await project.call(readGeneratedFile, 'app/shop/A.java')).toMatchObject({
      isEdited: false,
      editedLines: [],
    });
    project.edit('A.java', / {4}private int a;\n([^]*)\}\n$/, '    int a;\n$1// One\n// Two\n}\n');
    const last = project.read('A.java').split('\n').length - 2;
    expect(await project.call(readGeneratedFile, 'app/shop/A.java')).toMatchObject({
      isEdited: true,
      editedLines: [5, last - 1, last],
    });
    expect(await project.refusal(readGeneratedFile, '../model.json')).toBe('not-generated');
    expect(areasOf(project.folder).generated).toEqual([project.path('generated'), project.path('app')]);
  });

  test('the results come with their hand edits, and looking writes nothing', async () => {
    const project = new LibraryProject();
    let wasLocked;
    project.options = { onProgress: () => (wasLocked = holdsLock(project.folder)) };
    await project.transform(model(cls('A')), 'copy');
    expect([wasLocked, holdsLock(project.folder)]).toEqual([true, false]);
    project.edit('A.json', '"A"', '"B"');
    const before = project.snapshot();
    const { marks, runs } = await project.call(readResults);
    expect([[...marks.values()], runs]).toEqual([['edited'], [{ namespace: 'Copy', transformation: 'copy' }]]);
    const other = project.source('@startuml\nclass Z\n@enduml');
    expect((await project.call(pipeline.readKnownSource, { path: other, name: other })).idsFromNames).toBe(true);
    expect((await project.call(pipeline.tracerOf, [])).value.find(guidOf('A'))).toMatchObject([{ path: 'shop.A' }]);
    expect(project.snapshot()).toEqual(before);
  });

  test('steps are planned under their own names, and ask for a database only where they use one', async () => {
    const { value: project } = await opening(new LibraryProject());
    expect(planOf(project, ['C#: nunit', { name: 'csharp', target: 'T' }]).value).toMatchObject([
      { name: 'csharp', target: 'T', chain: [{ name: 'nunit' }] },
    ]);
    expect([databaseOption(project, 'ddl')?.default, databaseOption(project, 'xsd')]).toEqual([
      'PostgreSQL',
      undefined,
    ]);
  });

  test('inputs tell which of them has changed, and pass hidden folders and links to folders over', () => {
    const [project, inputs] = [new LibraryProject(), new Inputs()];
    project.write('a/deep/file', '1');
    inputs.add(project.path('a'), project.path('b'));
    for (const path of ['a/.git/x', 'a/node_modules/x']) project.write(path, '');
    symlinkSync('..', project.path('a/deep/up'));
    expect([inputs.changed(), stampOf([project.path('b')])]).toEqual([undefined, stampOf([])]);
    project.write('a/deep/file', '22');
    inputs.add(project.path('a'));
    expect(inputs.changed()).toBe(project.path('a'));
  });

  test.each([
    [new RangeError('WebAssembly.Instance(): Out of memory'), 'out-of-memory'],
    [{ code: 'ENOMEM', message: 'spawn' }, 'out-of-memory'],
    [new TypeError('x is undefined'), 'unexpected'],
  ])('the error %s is %s', (error, code) => expect(diagnosticOf(error).code).toBe(code));
});
