import { rmSync } from 'node:fs';
import { association, cls, codesOf, generalization, guidOf, model, modelOf, pkg } from '@mdakit/model/testing';
import * as commands from '../src';
import { LibraryProject } from './library-project';

const { apply, exportModel, generate, init, inspect, intermediaryOf, migrate, rename, run, trace, transform } =
  commands;
const shop = (...members) => model(cls('Sale', members), cls('Till'));
const diagram = (text) =>
  `@startuml\n${text.replaceAll('; ', '\n').replaceAll('{ ', '{\n').replaceAll(' }', '\n}')}\n@enduml\n`;
const actionsOf = ({ files }, ending = '') =>
  files.filter(({ path }) => path.endsWith(ending)).map(({ path, action }) => `${action} ${path.split('/').at(-1)}`);

function configured(source, transformations, rest = {}) {
  const project = new LibraryProject();
  const file = project.source(source).replace(project.home, '..');
  return project.configure({ ...rest, models: [{ file, transformations }] });
}

describe('run', () => {
  test('says what it did, and a second run does no work and says what stays', async () => {
    const project = configured(shop('a: Unheard'), ['java']);
    const first = await project.call(run, {});
    expect(first).toMatchObject({
      written: true,
      steps: [{ transformation: 'java', packages: ['Java Model'], elements: 2 }],
    });
    expect(actionsOf(first, '.java')).toEqual(['created Sale.java', 'created Till.java']);
    const onProgress = jest.fn();
    project.options = { onProgress };
    expect(await project.call(run, {})).toMatchObject({
      written: true,
      files: [],
      steps: [{ changes: [] }],
      diagnostics: first.diagnostics,
    });
    expect([codesOf(first), onProgress.mock.calls.flat()]).toEqual([['unknown-type'], ['write']]);

    project.edit('Sale.java', 'public class', '// Mine.\npublic class');
    project.source(shop('b: int'));
    expect(actionsOf(await project.call(run, {}), '.java')).toEqual(['merged Sale.java']);
    expect(actionsOf(await project.call(run, {}))).toEqual(['kept Sale.java']);
  });

  test('with check or dryRun writes nothing, and gives the differences', async () => {
    const project = configured(shop(), ['java']);
    await project.call(run, {});
    expect((await project.call(run, { check: true })).written).toBe(false);
    project.source(model(cls('Sale', ['a: int']), cls('New')));
    const before = project.snapshot();
    expect(await project.refusal(run, { check: true })).toBe('out-of-date');
    const { files, written } = await project.call(run, { dryRun: true });
    expect([written, ...files.filter(({ path }) => path.endsWith('.java')).map(({ diff }) => diff)]).toEqual([
      false,
      '--- /dev/null\n+++ b/generated/java/src/main/java/shop/New.java\n@@ -0,0 +1,4 @@\n+package shop;\n+\n+public class New {\n+}\n',
      expect.stringMatching(/^--- a\/.*Sale.java\n\+\+\+ b\/.*\n@@ -1,4 [^]*\n\+ {4}private int a;/),
      expect.stringMatching(/\+\+\+ \/dev\/null\n@@ -1,4 \+0,0 @@\n-package/),
    ]);
    expect(project.snapshot()).toEqual(before);
  });

  test('takes selection, targets, outputs, other names and conventions from the config', async () => {
    const steps = [
      { name: 'java', output: 'app', target: 'Code.Main', exclude: ['Till'] },
      { name: 'ddl', as: 'small', db: 'sqlite', options: { conventions: 'classic' } },
      'ddl',
    ];
    const project = configured(shop('unitPrice: int'), steps, { conventions: 'modern' });
    expect(await project.call(run, {})).toMatchObject({
      outputs: ['app'],
      steps: [
        { packages: ['Code.Main.Java Model'] },
        { transformation: 'small', packages: ['small.DDL'] },
        { transformation: 'ddl' },
      ],
    });
    expect(project.files('app')).toEqual(['app/shop/Sale.java']);
    expect([project.read('small/schema.sql'), project.read('ddl/schema.sql')]).toEqual([
      expect.stringContaining('"unitPrice" INTEGER'),
      expect.stringContaining('unit_price integer'),
    ]);
  });

  test('puts a follower after its leader, and gives that the options which it needs', async () => {
    const { steps } = await configured(shop(), ['jpa', 'ddl'], { generate: false }).call(run, {});
    expect(steps).toMatchObject([{ transformation: 'ddl', options: { orm: 'jpa' } }, { transformation: 'jpa' }]);
    expect(await configured(shop(), ['jpa']).refusal(run, {})).toBe('nothing-to-follow');
  });

  test('transforms files that refer to each other as one model', async () => {
    const project = new LibraryProject();
    project.source(model(cls('Sale'), association('Sale *', 'Item 1')), 'a.json');
    const stock = modelOf(pkg('stock', [cls('Item'), cls('Shelf')]));
    project.source({ root: { ...stock.root, guid: guidOf('other root') } }, 'b.json');
    project.configure({ models: ['a', 'b'].map((name) => ({ file: `../${name}.json`, transformations: ['ddl'] })) });
    expect((await project.call(run, {})).steps).toMatchObject([{ elements: 3 }]);
    expect(project.read('schema.sql')).toContain('REFERENCES "Item"');
  });

  test('finds the unedited files again when .mda/ is lost', async () => {
    const project = configured(shop(), [{ name: 'java', output: 'app' }]);
    await project.call(run, {});
    rmSync(project.path('.mda'), { recursive: true });
    project.source(shop('a: int'));
    expect(actionsOf(await project.call(run, {}), '.java')).toEqual(['updated Sale.java']);
  });

  test.each([
    [['wsdl'], 'error nothing-to-transform'],
    [['wsdl', 'java'], 'warning nothing-to-transform'],
    [
      [
        { name: 'java', output: 'a' },
        { name: 'csharp', chain: [{ name: 'java', output: 'b' }] },
      ],
      'error invalid-output',
    ],
  ])('of %j gives the %s', async (steps, said) => {
    const { diagnostics } = await configured(shop(), steps).attempt(run, {});
    expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([said]);
  });
});

describe('transform', () => {
  test('remembers options and targets, which the config and then the request override', async () => {
    const project = new LibraryProject();
    const optionsAfter = async (request?) => (await project.transform(shop(), 'ddl', request)).steps[0];
    await optionsAfter({ db: 'sqlite', options: { naming: 'snake_case' }, targets: { DDL: 'Kept' } });
    expect(await optionsAfter()).toMatchObject({
      packages: ['Kept.DDL'],
      options: { db: 'sqlite', naming: 'snake_case' },
    });
    project.configure({
      models: [{ file: '../model.json', transformations: [{ name: 'ddl', db: 'mysql', exclude: ['Till'] }] }],
    });
    expect(await optionsAfter({ options: { naming: '' } })).toEqual(
      expect.objectContaining({ elements: 1, options: { db: 'mysql' } }),
    );
    expect((await optionsAfter({ db: 'oracle' })).options).toEqual({ db: 'oracle' });
  });

  test('with chain runs again what was run on its results, but not in a circle', async () => {
    const project = new LibraryProject();
    await project.transform(shop(), 'java:junit');
    const ran = async (request?) =>
      (await project.transform(shop('pay()'), 'java', request)).steps.map((step) => step.transformation);
    expect([await ran(), await ran({ chain: true })]).toEqual([['java'], ['java', 'junit']]);
    expect(project.read('SaleTest.java')).toMatch(/pay/i);
    await project.transform(shop(), 'copy:java:copy', { generate: false });
    expect(
      await project.refusal(transform, { model: project.source(shop()), transformations: ['java'], chain: true }),
    ).toBe('chain-cycle');
  });

  test('gives its intermediary text tidied, or as written where that would lose a comment, and changes nothing', async () => {
    const project = new LibraryProject();
    const textOf = async (template) => {
      project.write('templates/own/Class.hbs', template);
      return (await project.call(intermediaryOf, { model: project.source(shop()), transformations: ['own'] })).value;
    };
    expect(await textOf('Class {   name="{{name}}"   }')).not.toContain('{   name');
    expect(await textOf('# Mine\nClass {   name="{{name}}"   }')).toContain('# Mine\nClass {   name="Sale"');
    expect(project.files('models')).toEqual([]);
  });
});

test('apply merges each namespace of a text by itself, and remembers its target', async () => {
  const project = new LibraryProject();
  const block = (namespace, name) =>
    `Class { XRef { namespace="${namespace}" name="C" source="${guidOf(name)}" } name="${name}" }`;
  const file = project.source(
    `${block('Java', 'A')} Class { name="Loose" } Package { name="p" ${block('Own', 'B')} }`,
    'in.txt',
  );
  expect((await project.call(apply, { file, dryRun: true })).written).toBe(false);
  await project.call(apply, { file, target: 'Here' });
  expect((await project.call(apply, { file })).steps).toMatchObject([
    { transformation: 'java', packages: ['Here'], elements: 2, changes: [] },
    { transformation: 'Own', elements: 1 },
  ]);
  expect(await project.refusal(apply, { file: project.source('', 'in.txt') })).toBe('nothing-to-transform');
});

test('generate prints a model that has its languages, and names those without a generator', async () => {
  const project = new LibraryProject();
  const source = (...languages) =>
    project.source(model(...languages.map((language, at) => cls(`C${at}`, [], { language }))), 'My Code.json');
  expect(await project.refusal(generate)).toBe('empty-project');
  expect(await project.refusal(generate, { model: source(undefined) })).toBe('nothing-to-generate');
  const { diagnostics, written } = await project.call(generate, { model: source('Java', 'Cobol', 'Cobol', undefined) });
  expect([written, project.files('generated', '.java')]).toEqual([
    true,
    ['generated/my-code/java/src/main/java/shop/C0.java'],
  ]);
  expect(diagnostics).toMatchObject([
    { message: expect.stringMatching(/^2 elements.*language Cobol/), also: [{ element: 'shop.C2' }] },
    { message: '1 element is not generated: no language is stated.' },
  ]);
});

test('init writes a config that runs, once', async () => {
  const [project, bare] = [new LibraryProject(), new LibraryProject()];
  const request = { model: project.source(shop(), 'my model.json'), encoding: 'utf-8', conventions: 'modern' };
  expect(await project.call(init, request)).toMatchObject({
    written: true,
    files: [{ path: 'mda.config.yaml', action: 'created' }],
  });
  expect(project.read('mda.config.yaml')).toContain(
    'conventions: modern\nedition: 2\nmodels:\n  - file: "../my model.json"\n    encoding: utf-8\n',
  );
  expect((await project.call(run, {})).steps).toMatchObject([{ transformation: 'java' }, { transformation: 'ddl' }]);
  expect(await project.refusal(init, request)).toBe('config-exists');
  await bare.call(init);
  expect([bare.read('mda.config.yaml'), await bare.refusal(run, {})]).toEqual([
    expect.stringContaining('  # - file: model.xmi'),
    'no-config',
  ]);
});

test('init keeps the options and the edition of results that are there', async () => {
  const project = new LibraryProject();
  const model = project.source(shop());
  const settings = { db: 'sqlite', conventions: 'modern', options: { naming: 'PascalCase', basePackage: 'a.b' } };
  await project.call(transform, { model, transformations: ['java', 'ddl'], generate: true, ...settings });
  await project.call(init, { model });
  expect(project.read('mda.config.yaml')).not.toContain('edition');
  expect(actionsOf(await project.call(run, {}))).toEqual([]);
});

test('inspect counts a model that could not be transformed, and export gives the results', async () => {
  const project = new LibraryProject();
  const cyclic = project.source(model(cls('A'), cls('B'), generalization('A', 'B'), generalization('B', 'A')));
  expect(await project.call(inspect, { model: cyclic })).toMatchObject({
    counts: { classes: 2 },
    diagnostics: [{ severity: 'warning' }],
  });
  expect(await project.refusal(exportModel, { format: 'plantuml' })).toBe('empty-project');
  await project.transform(shop(), 'copy');
  expect((await project.call(exportModel, { format: 'plantuml' })).value).toContain('Till');
});

test('migrate wants a name, fresh tables and leave to lose data, and checks without writing', async () => {
  const project = configured(shop('a: int', 'b: date'), ['ddl', 'java']);
  expect([
    await project.refusal(migrate, { name: '?' }),
    await new LibraryProject().refusal(migrate, { name: 'x' }),
  ]).toEqual(['migration-name-missing', 'no-tables']);
  await project.call(run, {});
  expect(await project.refusal(migrate, { check: true })).toBe('migration-needed');
  expect(await project.call(migrate, { name: 'first one' })).toMatchObject({
    written: true,
    migrations: [{ path: 'migrations/V1__first_one.sql' }],
  });

  project.source(shop('a: int', 'b: date', 'pay()'));
  expect([await project.refusal(migrate, { check: true }), await project.refusal(migrate, { name: 'x' })]).toEqual([
    'results-stale',
    undefined,
  ]);
  project.source(shop('a: int'));
  expect(await project.refusal(migrate, { name: 'x' })).toBe('results-stale');
  await project.transform(shop('a: int'), 'ddl');
  expect(await project.refusal(migrate, { name: 'x' })).toBe('destructive-migration');
  expect((await project.call(migrate, { name: 'x', dryRun: true })).written).toBe(false);
  expect((await project.call(migrate, { name: 'x', allowDestructive: true })).migrations).toMatchObject([
    { path: 'migrations/V2__x.sql' },
  ]);
});

describe('rename', () => {
  const text =
    'package shop { class Sale { total : int; tax : int; pay(a : int); void() }; class Till { total : int }; Sale --> "till" Till }';
  let project;
  beforeAll(async () => (project = configured(diagram(text), ['copy'])).call(run, {}));

  test.each([
    ['Sale', 'Till', 'name-in-use'],
    ['tax', 'total', 'name-in-use'],
    ['Sale.total', 'Till.total', 'name-in-use'],
    ['total', 'sum', 'ambiguous-name'],
  ])('of %s to %s is refused', async (from, to, code) =>
    expect(await project.refusal(rename, { from, to })).toBe(code),
  );

  test('records members, roles, moves and packages, which the next run follows', async () => {
    const renames = [
      ['pay', 'void'],
      ['Sale.tax', 'Sale.vat'],
      ['Sale.vat', 'Till.levy'],
      ['Sale.till', 'desk'],
      ['shop', 'store'],
    ];
    const paths = [];
    for (const [from, to] of renames) paths.push((await project.call(rename, { from, to })).to);
    expect(paths).toEqual(['shop.Sale.void', 'shop.Sale.vat', 'shop.Till.levy', 'shop.Sale.desk', 'store']);
    project.source(
      diagram(
        'package store { class Sale { total : int; void(a : int); void() }; class Till { total : int; levy : int }; Sale --> "desk" Till }',
      ),
    );
    expect(
      (await project.call(run, {})).steps[0].changes.filter(
        ({ kind, action }) => kind !== 'attribute' && action !== 'updated',
      ),
    ).toEqual([]);
  });

  test('is not needed for a model with ids', async () => {
    const other = configured(shop(), ['copy']);
    await other.call(run, {});
    expect(await other.refusal(rename, { from: 'Sale', to: 'Deal' })).toBe('rename-not-needed');
  });
});

test('trace leads from a source to its results and files, and from a file back', async () => {
  const project = configured(shop('pay()'), ['java:junit']);
  const traced = async (name) => (await project.call(trace, { name })).value;
  expect(await traced('Till')).toMatchObject([{ path: 'shop.Till', results: [] }]);
  await project.call(run, {});
  const inFile = (name) => [expect.stringMatching(new RegExp(`/${name}$`))];
  expect(await traced('Sale.pay')).toMatchObject([
    { sources: [], results: [{ madeBy: 'Java', files: inFile('Sale.java'), results: [{ madeBy: 'JUnit' }] }] },
  ]);
  for (const name of ['shop\\SaleTest.java', project.path(project.find('SaleTest.java'))])
    expect((await traced(name))[0].sources).toMatchObject([{ madeBy: 'Java' }, { path: 'shop.Sale' }]);
  expect(await project.refusal(trace, { name: 'ale.java' })).toBe('not-found');
});
