import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { association, cls, model, modelOf, pkg } from '@mdakit/model/testing';
import { put, TestProject, transformed } from './support/project';

const shop = (...members) =>
  model(cls('Sale', members), cls('Customer', ['name: string']), association('Sale *', 'Customer 1'));
const total = { is: 'total: int', id: 'total' };
const actions = ({ files }) =>
  files
    .filter(({ path }) => path.startsWith('generated/'))
    .map(({ path, action }) => `${action} ${path.split('/').at(-1)}`);
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test('a second run changes no byte, with or without the cache, and another machine gets the same bytes', async () => {
  const project = await transformed(shop(total), 'java,ddl');
  const first = project.snapshot();
  expect((await project.transform(shop(total), 'java,ddl')).files).toEqual([]);
  expect(project.snapshot()).toEqual(first);
  rmSync(project.path('.mda/cache'), { recursive: true });
  expect((await project.transform(shop(total), 'java,ddl')).files).toEqual([]);
  expect(project.snapshot()).toEqual(first);
  expect((await transformed(shop(total), 'java,ddl')).snapshot()).toEqual(first);
});

test('adding, renaming, retyping and deleting an attribute carry forward, and an operation added by hand stays', async () => {
  const project = await transformed(shop(), 'java,ddl');
  project.edit('shop/Sale.json', '"operations": [', '"operations": [\n{ "name": "audit", "type": "boolean" },');
  for (const [is, field, column] of [
    ['total: int', 'int total;', '"total" integer'],
    ['amount: int', 'int amount;', '"amount" integer'],
    ['amount: decimal', 'BigDecimal amount;', '"amount" decimal'],
  ]) {
    await project.transform(shop({ is, id: 'total' }), 'java,ddl');
    expect(project.read('Sale.java')).toContain(field);
    expect(project.read('schema.sql')).toContain(column);
  }
  await project.transform(shop(), 'java,ddl');
  expect(project.read('Sale.java') + project.read('schema.sql')).not.toMatch(/total|amount/i);
  expect(project.read('Sale.java')).toContain('public boolean audit()');
});

test('only the files that depend on a change are touched', async () => {
  const project = await transformed(shop(), 'java');
  expect(actions(await project.transform(shop(total), 'java'))).toEqual(['updated Sale.java']);
});

describe('a value edited in models/', () => {
  const typed = (type) => shop({ is: `total: ${type}`, id: 'total' });
  async function edited() {
    const project = await transformed(typed('int'), 'ddl');
    project.edit('DDL/Sale.json', '"total", "type": "integer"', '"total", "type": "smallint"');
    return project;
  }

  test('stays silently while the source is unchanged', async () => {
    const project = await edited();
    expect(codes(await project.transform(typed('int'), 'ddl'))).toEqual([]);
    expect(project.read('schema.sql')).toContain('"total" smallint');
  });

  test('is kept in a conflict, which is reported with all three values', async () => {
    const project = await edited();
    const { diagnostics } = await project.transform(typed('long'), 'ddl');
    for (const value of ['integer', 'smallint', 'bigint']) expect(diagnostics[0].message).toContain(value);
    expect(project.read('schema.sql')).toContain('"total" smallint');
  });

  test('gives way with --on-conflict overwrite, and stops the run with fail', async () => {
    const project = await edited();
    const before = project.snapshot();
    expect(
      (await project.mda('transform', project.source(typed('long')), '-t', 'ddl', '--on-conflict', 'fail')).status,
    ).toBe(1);
    expect(project.snapshot()).toEqual(before);
    await project.transform(typed('long'), 'ddl', '--on-conflict', 'overwrite');
    expect(project.read('schema.sql')).toContain('"total" bigint');
  });

  test('is stale once its source is gone, on each run until --prune', async () => {
    const project = await edited();
    for (let run = 0; run < 2; run++) {
      const { steps } = await project.transform(shop(), 'ddl');
      expect(steps[0].changes).toContainEqual(expect.objectContaining({ action: 'stale', path: 'DDL.Sale.total' }));
    }
    await project.transform(shop(), 'ddl', '--prune');
    expect(project.read('schema.sql')).not.toContain('total');
  });

  test('survives the loss of .mda/, as an edited file does', async () => {
    const project = await edited();
    project.edit('schema.sql', /$/, '-- mine\n');
    rmSync(project.path('.mda'), { recursive: true });
    expect(actions(await project.transform(typed('int'), 'ddl'))).toEqual(['left schema.sql']);
    expect(project.read('DDL/Sale.json')).toContain('smallint');
    expect(project.read('schema.sql')).toContain('-- mine');
  });
});

test('a feature deleted by hand stays deleted until --on-conflict overwrite', async () => {
  const project = await transformed(shop(total), 'ddl');
  project.editStored('DDL/Sale.json', ({ attributes }) => attributes.splice(1, 1));
  await project.transform(shop(total), 'ddl');
  expect(project.read('schema.sql')).not.toContain('total');
  await project.transform(shop(total), 'ddl', '--on-conflict', 'overwrite');
  expect(project.read('schema.sql')).toContain('total');
});

test('a hand-made feature stays when the source gains one of its name', async () => {
  const project = await transformed(shop(), 'ddl');
  project.edit('DDL/Sale.json', '"attributes": [', '"attributes": [\n{ "name": "total", "type": "real" },');
  expect((await project.transform(shop(total), 'ddl')).diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('total') },
  ]);
  expect(project.read('schema.sql').match(/"total.*/g)).toEqual(['"total" real,']);
});

test('a property that the source no longer states returns to its default', async () => {
  const project = await transformed(shop({ ...total, default: '5' }), 'ddl');
  await project.transform(shop(total), 'ddl');
  expect(project.read('schema.sql')).toContain('"total" integer NOT NULL');
});

test('deleting models/ regenerates it', async () => {
  const project = await transformed(shop(total), 'java,ddl');
  const before = project.snapshot();
  rmSync(project.path('models'), { recursive: true });
  await project.transform(shop(total), 'java,ddl');
  expect(project.snapshot()).toEqual(before);
});

test('a dry run shows model changes and diffs, and writes nothing', async () => {
  const project = await transformed(shop(), 'ddl');
  const before = project.snapshot();
  const { out } = await project.mda('transform', project.source(shop(total)), '-t', 'ddl', '--generate', '--dry-run');
  expect(out).toContain('created attribute DDL.Sale.total');
  expect(out).toContain('+  "total" integer NOT NULL,');
  expect(project.snapshot()).toEqual(before);
});

describe('selection', () => {
  const nested = modelOf(pkg('top', [cls('A'), pkg('one', [cls('B'), cls('C')]), pkg('two', [cls('D')])]));
  const classes = (project) => project.files('generated', '.java').map((path) => path.split('/java/').at(-1));

  test.each([
    [
      ['--package', 'one'],
      ['top/one/B.java', 'top/one/C.java'],
    ],
    [['--package', 'top', '--no-children'], ['top/A.java']],
    [
      ['--element', 'one.B', '--element', 'D'],
      ['top/one/B.java', 'top/two/D.java'],
    ],
    [['--exclude', 'one', '--exclude', 'A'], ['top/two/D.java']],
  ])('%j', async (flags, expected) => {
    expect(classes(await transformed(nested, 'java', ...flags))).toEqual(expected);
  });

  test('transforming one package leaves the results of another', async () => {
    const project = await transformed(nested, 'java');
    expect((await project.transform(nested, 'java', '--package', 'two')).files).toEqual([]);
  });

  test('so does transforming another model', async () => {
    const project = await transformed(nested, 'java');
    await project.transform({ root: pkg('Other', [pkg('elsewhere', [cls('E')])]) }, 'java');
    expect(classes(project)).toHaveLength(5);
  });
});

test('the target package and the options are remembered', async () => {
  const project = await transformed(shop(), 'ddl', '--target', 'ddl=Storage.Main', '--db', 'sqlite');
  const { steps } = await project.transform(shop(total), 'DDL');
  expect(steps).toMatchObject([{ packages: ['Storage.Main.DDL'], options: { db: 'sqlite' } }]);
});

test('the intermediary file, once applied, gives what the transformation gives', async () => {
  const project = new TestProject();
  const file = `${project.home}/saved.txt`;
  await project.json(
    'transform',
    project.source(shop(total)),
    '-t',
    'java,ddl',
    '--intermediary',
    file,
    '--write-only',
  );
  expect(project.files()).toEqual([]);
  await project.json('apply', file);
  await project.json('generate');
  const direct = await transformed(shop(total), 'java,ddl');
  expect([project.snapshot('models'), project.snapshot('generated')]).toEqual([
    direct.snapshot('models'),
    direct.snapshot('generated'),
  ]);
  expect((await project.transform(shop(total), 'java,ddl')).files).toEqual([]);
});

test('init writes a config that run follows, and --check tells when the output is out of date', async () => {
  const project = new TestProject();
  await project.json('init', project.source(shop()));
  const check = async () => (await project.mda('run', '--check')).status;
  expect(await check()).toBe(1);
  expect(project.files('generated')).toEqual([]);
  await project.json('run');
  expect(await check()).toBe(0);
  project.edit('Sale.java', /\}\n$/, '    void mine() {}\n}\n');
  expect(await check()).toBe(0);
  project.source(shop(total));
  expect(await check()).toBe(1);
});

test('a folder of templates may be a link to one that several projects share', async () => {
  const project = new TestProject();
  put(`${project.home}/common/Attribute__Accessors.hbs`, '');
  mkdirSync(project.path('templates'), { recursive: true });
  symlinkSync(`${project.home}/common`, project.path('templates/java'));
  await project.transform(shop(total), 'java');
  expect(project.read('Sale.java')).not.toContain('getTotal');
});

test('one transformation can be used twice under different names', async () => {
  const project = new TestProject();
  project.source(shop());
  project.write(
    'mda.config.yaml',
    'models:\n  - file: ../model.json\n    transformations: [ddl, { name: ddl, as: tests, db: sqlite }]\n',
  );
  await project.json('run');
  expect(project.read('generated/ddl/schema.sql')).toContain('IDENTITY');
  expect(project.read('generated/tests/schema.sql')).toContain('"SaleID" INTEGER');
});
