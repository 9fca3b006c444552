import { chmodSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { association, cls, model, modelOf, pkg } from '@mdakit/model/testing';
import { openProject, readGeneratedFile, watch } from '@mdakit/pipeline';
import { filesIn, put, TestProject, transformed } from './support/project';

const shop = (sale = 'Sale', total = 'total') =>
  model(
    cls(sale, [{ is: `${total}: int`, id: 'total' }], { id: 'sale' }),
    cls('Customer', ['name: string']),
    association({ id: 'sale', multiplicity: '*' }, 'Customer 1', { id: 'buys' }),
  );

function configure(project, ...steps) {
  project.write('mda.config.yaml', JSON.stringify({ models: [{ file: '../model.json', transformations: steps }] }));
  return project;
}

function configured(...steps) {
  const project = new TestProject();
  project.source(shop());
  return configure(project, ...steps);
}

const below = (project, folder) => filesIn(project.path(folder)).map((path) => relative(project.path(folder), path));
const addMember = (project, path) => project.edit(path, /\}\n$/, '    int mine() { return 1; }\n}\n');
const said = ({ diagnostics }) => diagnostics.map(({ place, message }) => `${place.file}: ${message}`);

test.each([
  ['java', 'app/src/main/java', ['shop/Customer.java', 'shop/Sale.java']],
  ['csharp', '../src/Domain', ['Shop/Customer.cs', 'Shop/Sale.cs']],
  ['typescript', 'web\\src\\', ['shop/Customer.ts', 'shop/Sale.ts']],
  ['ddl', '../db', ['schema.sql']],
])('%s writes its sources, and nothing else, straight into %s', async (name, output, paths) => {
  const project = configured({ name, output });
  const folder = output.replaceAll('\\', '/').replace(/\/$/, '');
  expect((await project.mda('run', '--dry-run')).out).toContain(`+++ b/${folder}/${paths[0]}`);
  expect((await project.mda('run', '--check')).status).toBe(1);
  expect(below(project, folder)).toEqual([]);
  expect((await project.mda('run')).out).toContain(`${folder}/: ${paths.length} created`);
  expect([below(project, folder), project.files('generated')]).toEqual([paths, []]);
  expect((await project.mda('run', '--check')).status).toBe(0);
  rmSync(project.path(`${folder}/${paths[0]}`));
  expect((await project.mda('run', '--check')).status).toBe(1);
  await project.json('generate');
  expect([below(project, folder), project.files('generated')]).toEqual([paths, []]);
});

test('the flag is relative to the working directory, remembered, and taken back by an empty value', async () => {
  const project = new TestProject();
  await project.transform(shop(), 'java', '--output', `java=${relative('.', join(project.home, 'app'))}`);
  await project.transform(shop('Deal'), 'java');
  expect(below(project, '../app')).toEqual(['shop/Customer.java', 'shop/Deal.java']);
  expect(project.read('.mda/runs/' + below(project, '.mda/runs')[0])).toContain('"output": "../app"');
  await project.transform(shop('Deal'), 'java', '--output', 'java=');
  expect(below(project, '../app')).toEqual([]);
  expect(project.find('Deal.java')).toBe('generated/java/src/main/java/shop/Deal.java');
});

test('edits are merged and go along when the output moves, and files of the application stay', async () => {
  const project = configured('java');
  await project.json('run');
  addMember(project, 'Sale.java');
  project.write('app/shop/Main.java', 'class Main {}');
  await configure(project, { name: 'java', output: 'app' }).json('run');
  expect(project.files('generated')).toEqual([]);
  project.source(shop('Deal'));
  await configure(project, { name: 'java', output: '../other' }).json('run');
  expect(below(project, 'app')).toEqual(['shop/Main.java']);
  expect(project.read('../other/shop/Deal.java')).toMatch(/class Deal [^]*int mine\(\)/);
  const shown = await readGeneratedFile((await openProject(project.folder)).value, '../other/shop/Deal.java');
  expect(shown.value.isEdited).toBe(true);
});

test('when .mda/ is lost, an unedited file is updated, and an edited one stops the run with that cause', async () => {
  const project = configured({ name: 'java', output: 'app' });
  const withoutRecords = async (...attributes) => {
    rmSync(project.path('.mda'), { recursive: true });
    project.source(model(cls('Sale', attributes)));
    return project.mda('run');
  };
  project.source(model(cls('Sale')));
  await project.json('run');
  expect((await withoutRecords('count: int')).status).toBe(0);
  expect(project.read('Sale.java')).toContain('int count;');

  project.edit('Sale.java', 'public class', '// Mine.\npublic class');
  const { status, err } = await withoutRecords('count: int', 'due: date');
  expect([status, err]).toEqual([1, expect.stringMatching(/no record[^]*If .mda\/ was lost, restore it/)]);
  expect(project.read('Sale.java')).toContain('// Mine.');
});

test('a linked file whose class is renamed becomes a plain one, with a warning, and keeps its permissions', async () => {
  const project = configured({ name: 'java', output: 'app' });
  await project.json('run');
  renameSync(project.path('app/shop/Sale.java'), project.path('shared.java'));
  chmodSync(project.path('shared.java'), 0o640);
  symlinkSync('../../shared.java', project.path('app/shop/Sale.java'));
  project.source(shop('Deal'));
  expect((await project.json('run')).diagnostics).toContainEqual(
    expect.objectContaining({ code: 'link-replaced', place: { file: 'app/shop/Sale.java' } }),
  );
  expect(statSync(project.path('app/shop/Deal.java')).mode & 0o777).toBe(0o640);
});

test('a file of the application in the way stops the whole run', async () => {
  const project = configured({ name: 'java', output: 'app' }, 'ddl');
  project.write('app/shop/Sale.java', 'class Sale { /* mine */ }');
  const { status, err } = await project.mda('run');
  expect([status, err]).toEqual([1, expect.stringMatching(/app\/shop\/Sale.java[^]*file of yours/)]);
  expect(project.files().filter((path) => !path.startsWith('.mda/cache'))).toEqual([
    'app/shop/Sale.java',
    'mda.config.yaml',
  ]);
  expect(project.read('Sale.java')).toBe('class Sale { /* mine */ }');
});

test.each([
  [{ name: 'java', options: { folder: '../src/Domain' } }, /not below generated\/[^]*output: PATH/],
  [{ name: 'java', options: { folder: 'C:\\src' } }, /not below generated\//],
  [{ name: 'java', output: 'models/java' }, /mdakit reads that folder itself/],
  [{ name: 'java', output: '../project/.mda' }, /mdakit reads that folder itself/],
  [{ name: 'java', output: '.', options: { basePackage: 'models' } }, /one that mdakit reads itself/],
  [{ name: 'java', exclude: ['Sail'] }, /Sail[^]*Sale/],
])('%j is refused', async (step, message) => {
  const project = configured(step);
  expect(await project.mda('run')).toMatchObject({ status: 1, err: expect.stringMatching(message) });
  expect(project.files('models')).toEqual([]);
});

const elsewhere = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(new TestProject().home).dev;
(elsewhere ? test : test.skip)('an output may be on another file system', async () => {
  const output = mkdtempSync('/dev/shm/mda-');
  try {
    const project = configured({ name: 'java', output });
    await project.json('run');
    project.source(shop('Deal', 'sum'));
    await project.json('run');
    expect(filesIn(output)).toEqual([`${output}/shop/Customer.java`, `${output}/shop/Deal.java`]);
    expect(readFileSync(`${output}/shop/Deal.java`, 'utf8')).toContain('getSum');
  } finally {
    rmSync(output, { recursive: true });
  }
});

test('a watch follows a change of the model into the output', async () => {
  const project = configured({ name: 'java', output: '../app' });
  const runs = watch(project.folder);
  await runs.next();
  project.source(shop('Sale', 'sum'));
  expect((await runs.next()).value.value.files.map(({ path }) => path)).toContain('../app/shop/Sale.java');
  await runs.return(undefined);
  expect(project.read('../app/shop/Sale.java')).toContain('getSum');
});

describe("a rename lists the lines of the application's own files that have the old name", () => {
  async function renamed(name, output, path, text) {
    const project = configured({ name, output });
    await project.json('run');
    put(project.path(path), text);
    project.source(shop('Deal', 'sum'));
    const told = said(await project.json('run'));
    expect([project.read(path), said(await project.json('run'))]).toEqual([text, []]);
    return told.map((line) => line.replace(`${path}: `, '').replace(/ This file of yours.* line/, ''));
  }

  test('in Java, but not where the name means something else', async () => {
    const text = `import shop.Sale;
      class Report {
        int getTotal() { return 0; }
        int of(Sale sale, Report other) { return other.getTotal(); }
        int sum(Sale sale) { return sale.getTotal(); }
        int any() { return Library.find().getTotal(); }
      }`;
    expect(await renamed('java', '../app/src/main/java', '../app/src/test/java/Report.java', text)).toEqual([
      '"shop.Sale" is now "shop.Deal". 1.',
      '"Sale" is now "Deal". 4, 5.',
      '"getTotal" is now "getSum". 5.',
      'The model has renamed "getTotal". 6.',
    ]);
  });

  test('in C#', async () => {
    const text = 'using Shop;\napp.MapGet("/", (Sale sale) =>\n  sale.Total);\n';
    expect(await renamed('csharp', 'Domain', 'Program.cs', text)).toEqual([
      '"Sale" is now "Deal". 2.',
      '"Total" is now "Sum". 3.',
    ]);
  });

  test('in TypeScript', async () => {
    const text = "import { Sale } from './model/shop/Sale.js';\nexport const of = (sale: Sale) => sale.total;\n";
    expect(await renamed('typescript', 'src/model', 'src/main.ts', text)).toEqual([
      '"./model/shop/Sale.js" is now "./model/shop/Deal.js". 1.',
      '"Sale" is now "Deal". 1, 2.',
      '"total" is now "sum". 2.',
    ]);
  });

  test('by word, in a file that cannot be parsed', async () => {
    expect(await renamed('java', 'app', 'app/Draft.java', 'class Draft {{\n Sale sale;')).toEqual([
      'The model has renamed "Sale". 2.',
    ]);
  });
});

describe("a transformation's own selection", () => {
  const firm = modelOf(pkg('firm', [pkg('sales', [cls('Sale'), cls('Draft')]), pkg('staff', [cls('Clerk')])]));
  const names = (project, ending) => project.files('generated', ending).map((path) => path.replace(/.*java\//, ''));

  test('narrows that transformation alone, keeps its packages, and holds for single commands', async () => {
    const project = configured({ name: 'java', packages: ['sales'], exclude: ['Draft'] }, 'ddl');
    project.source(firm);
    await project.json('run');
    await project.transform(firm, 'java');
    expect(names(project, '.java')).toEqual(['firm/sales/Sale.java']);
    expect(project.read('schema.sql').match(/CREATE TABLE/g)).toHaveLength(3);
  });

  test('in a chain names the results before it, also when it is rerun', async () => {
    const project = configured('csharp', { name: 'java:junit', elements: ['Clerk'] });
    project.source(firm);
    await project.json('run');
    await project.transform(firm, 'java', '--chain');
    expect(names(project, 'Test.java')).toEqual(['firm/staff/ClerkTest.java']);
  });
});

test('the history of migrations stays when the schema gets an output', async () => {
  const project = await transformed(shop(), 'ddl');
  await project.json('migrate', '--name', 'start');
  await project.transform(shop(), 'ddl', '--output', `ddl=${project.path('db')}`);
  expect((await project.mda('migrate', '--check')).status).toBe(0);
  expect(project.find('schema.sql')).toBe('db/schema.sql');
});
