import { attempt, attemptAsync } from '@mdakit/model';
import { cls, codesOf, guidOf, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import { createRegistry, filesOf, isGeneratedPath, isOutputPath, outputFolder, outputsOf, pathBelow } from '../src';

const generatorOf = (name, filesFor?) => ({
  name,
  accepts: ({ language }) => language === name,
  generate: ({ elements }) => attempt(() => elements.flatMap(filesFor)),
});
const inGo = (name, rest = {}) => cls(name, [], { language: 'go', ...rest });
const tagged = (name, value) => ({ namespaceRoot: true, tags: [{ name, value }] });
const shown = (outputs) =>
  outputs.map(
    ({ folder, units }) =>
      `${folder}: ${units.map(({ elements }) => elements.map(({ name }) => name).join(' ')).join(' | ')}`,
  );

test('elements go to the folder of their namespace root, and nested ones with the first that a generator takes', () => {
  const source = modelOf(
    inGo('Top', { elements: [inGo('Inside')] }),
    cls('Other', [], { elements: [inGo('Nested')] }),
    pkg(' My  Model', [pkg('below', [inGo('A')])], { namespaceRoot: true }),
    pkg('my model', [inGo('B')], { namespaceRoot: true }),
    pkg('c', [inGo('C')], tagged('folder', 'x\\y/')),
    pkg('d', [inGo('D')], tagged('folder', 'x/y')),
    pkg('e', [inGo('E')], tagged('generate', 'false')),
  );
  expect(shown(outputsOf(source, [generatorOf('go')], {}))).toEqual([
    'generated/go: Top Nested',
    'generated/my-model: A',
    'generated/my-model2: B',
    'generated/x/y: C | D',
  ]);
});

test('an output takes the neighbours of its elements too, as sources only', () => {
  const source = modelOf(pkg('a', [inGo('Hand'), inGo('A')], { namespaceRoot: true }), inGo('B'));
  const outputs = outputsOf(
    source,
    [generatorOf('go')],
    {},
    { home: 'h', outputFolders: new Map([[guidOf('A'), 'app']]) },
  );
  expect(shown(outputs)).toEqual(['h/go: B', 'app: Hand A']);
  expect(outputs.map(({ isInApplication, units }) => [isInApplication, units[0].sourcesOnly])).toEqual([
    [false, undefined],
    [true, true],
  ]);
});

describe('the files of a generator', () => {
  const run = (fileFor, outputFolders?) => {
    const generator = generatorOf('go', (element) => ({
      id: element.guid,
      content: '',
      merge: 'text',
      elements: [element.guid],
      ...fileFor(element),
    }));
    const outputs = outputsOf(modelOf(inGo('A'), inGo('a', { id: 'b' })), [generator], {}, { outputFolders });
    return attemptAsync((report) => filesOf(outputs, new Map(), createRegistry([]).stages, report));
  };

  test('get their folder, and an id that is unique in the model', async () => {
    const files = valueOf(await run(({ name }) => (name === 'A' ? { path: 'one' } : { path: 'two', id: 'pom' })));
    expect(files.map(({ id, path }) => [id, path])).toEqual([
      [guidOf('A'), 'generated/go/one'],
      [`${guidOf('package root')}pom`, 'generated/go/two'],
    ]);
  });

  test('cannot share a path in any letter case, unless they are written once', async () => {
    expect((await run(({ name }) => ({ path: name }))).diagnostics).toMatchObject([
      { code: 'path-taken', message: expect.stringContaining('from A.') },
    ]);
    expect(valueOf(await run(({ name }) => ({ path: name, merge: 'once' })))).toHaveLength(1);
  });

  test.each([
    ['../up', undefined],
    ['models/x', '.'],
  ])('cannot have the path %s', async (path, output) => {
    expect(codesOf(await run(() => ({ path }), output && new Map([[guidOf('A'), output]])))).toEqual(['path-outside']);
  });
});

test.each([
  ['generated/a/b', true, true],
  ['../app/A', false, true],
  ['generated/../a', false, false],
  ['generated/a\\b', false, false],
  ['Models/a', false, false],
  [5, false, false],
])('%s is in generated/: %s; it can be in an output: %s', (path, isGenerated, isInOutput) => {
  expect([isGeneratedPath(path), isOutputPath(path)]).toEqual([isGenerated, isInOutput]);
});

test('an output is stored relative to the project', () => {
  expect(['', '.', 'app\\src/', '/w/other'].map((stated) => outputFolder('/w/p', stated))).toEqual([
    '',
    '.',
    'app/src',
    '../other',
  ]);
  expect([outputFolder('/w/p', 'src', '/w/app'), pathBelow('.', 'a')]).toEqual(['../app/src', 'a']);
  expect(() => outputFolder('/w/p', '.mda/x')).toThrow(/reads that folder itself/);
  expect(() => outputFolder('/w/p', 'a:b')).toThrow(/cannot be told/);
});
