import { cls, guidOf, model } from '@mdakit/model/testing';
import { TestProject } from './support/project';

const diagram = (name, attribute, more = '') => `@startuml
class ${name} {
  ${attribute} : int
  placed : date
  total() : int
}
class Customer
${name} "*" --> "1" Customer
${more}
@enduml`;

async function started() {
  const project = new TestProject();
  await project.transform(project.source(diagram('Sale', 'count')), 'java,ddl');
  project.edit('Sale.java', /throw .*/, 'return 42;');
  return project;
}

const changesOf = ({ steps }) => steps.flatMap(({ changes }) => changes.map(({ action }) => action));

describe('in a format without ids', () => {
  test.each([
    [diagram('Sale', 'amount'), 'mda rename Sale.count amount'],
    [diagram('Purchase', 'count'), 'mda rename Sale Purchase'],
  ])('a probable rename is suggested before anything is dropped', async (text, command) => {
    const project = await started();
    const before = project.snapshot();
    expect(await project.mda('transform', project.source(text), '-t', 'ddl')).toMatchObject({
      status: 1,
      err: expect.stringContaining(command),
    });
    expect(project.snapshot()).toEqual(before);
    expect(changesOf(await project.transform(project.source(text), 'ddl', '--prune'))).toContain('removed');
  });

  test('a recorded rename is a rename, and frees the old name', async () => {
    const project = await started();
    await project.json('rename', 'Sale', 'Purchase');
    await project.json('rename', 'Purchase.count', 'Purchase.amount');
    expect(
      new Set(changesOf(await project.transform(project.source(diagram('Purchase', 'amount')), 'java,ddl'))),
    ).toEqual(new Set(['updated']));
    await project.transform(project.source(diagram('Purchase', 'amount', 'class Sale')), 'java,ddl');
    expect(project.read('Purchase.java')).toMatch(/amount[^]*return 42;/);
    expect(project.read('Sale.java')).not.toContain('42');
  });

  test('a moved class, a new parameter and a renamed file need no record', async () => {
    const project = await started();
    const moved = diagram('Sale', 'count').replace('total()', 'total(rate : int)');
    await project.transform(project.source(moved, 'renamed.puml'), 'java');
    await project.transform(
      project.source(moved.replace(/class Sale[^}]*\}/, 'package till {\n$&\n}'), 'renamed.puml'),
      'java',
    );
    expect(project.read('till/Sale.java')).toMatch(/total\(int rate\) \{\s+return 42;/);
  });
});

describe('associations and overloads in a format without ids', () => {
  const lines = (...statements) => ['@startuml', ...statements, '@enduml'].join('\n');
  async function after(first, second) {
    const project = new TestProject();
    await project.transform(project.source(lines(...first)), 'java,ddl');
    await project.json('migrate', '--name', 'first');
    project.source(lines(...second));
    return Object.assign(project, {
      again: () => project.mda('transform', `${project.home}/model.puml`, '-t', 'java,ddl', '--generate'),
    });
  }

  test.each([
    ['E "* follower" -- "* followed" E', 'E "* followed" -- "* follower" E'],
    ['C "0..1 buyer" -- "*" P', 'P "*" -- "0..1 buyer" C'],
    ['C "0..1 buyer" -- "*" P', 'C "0..1 buyer" <-- "*" P'],
  ])('%s written as %s needs no migration', async (first, second) => {
    const project = await after([first], [second]);
    expect((await project.again()).status).toBe(0);
    expect((await project.json('migrate', '--name', 'second')).migrations).toEqual([]);
  });

  test('a changed role is a rename only once it is recorded', async () => {
    const roles = (...names) => names.map((name) => `C "0..1 ${name}" -- "*" P`);
    const project = await after(roles('buyer', 'payer'), roles('settler', 'purchaser'));
    expect(await project.again()).toMatchObject({ status: 1, err: expect.stringContaining('mda rename P.buyer') });
    await project.json('rename', 'P.buyer', 'purchaser');
    await project.json('rename', 'P.payer', 'settler');
    await project.again();
    const { migrations } = await project.json('migrate', '--name', 'second');
    expect(migrations[0].script).toMatch(/"buyer" TO "purchaser"/);
  });

  test('the new keys of a class that gets another base are called out', async () => {
    const project = await after(['class A', 'class B', 'D --|> A'], ['class A', 'class B', 'D --|> B']);
    await project.again();
    expect((await project.json('migrate', '--name', 'second')).diagnostics).toMatchObject([{ code: 'keys-replaced' }]);
  });

  test('a body stays with its overload when another goes', async () => {
    const project = await after(
      ['class A {', 'calc(a : int) : int', 'calc(s : string) : int', '}'],
      ['class A {', 'calc(s : string, t : int) : int', '}'],
    );
    project.edit('A.java', /(String s\) \{\s+).*/, '$1return 200;');
    await project.again();
    expect(project.read('A.java')).toMatch(/calc\(String s, int t\) \{\s+return 200;/);
  });

  test('a missing brace is an error, and a sized type before a name is an attribute', async () => {
    const project = await after(
      ['class A {', '+String(40) code', 'quote : string = "a\\"b"', '}'],
      ['class A {', 'class B {', 'y : int', '}'],
    );
    expect(project.read('schema.sql')).toMatch(/"code" varchar\(40\)[^]*DEFAULT 'a"b'/);
    expect(await project.again()).toMatchObject({
      status: 1,
      err: expect.stringMatching(/unclosed-block[^]*model\.puml:3/),
    });
  });

  test.each([
    ['b/model.puml', 'class Product', 'sources-alike'],
    ['other.puml', 'Bill --> Customer', 'element-in-two-sources'],
  ])('a second model %s with %s is refused', async (file, statement, code) => {
    const project = new TestProject();
    project.write('a/model.puml', lines('class Customer {', 'email : string', '}', 'class Shop', 'class Till'));
    project.write(file, lines(statement));
    project.write(
      'mda.config.yaml',
      `models:\n${['a/model.puml', file].map((one) => `  - { file: ${one}, transformations: [ddl] }\n`).join('')}`,
    );
    expect(await project.mda('run')).toMatchObject({ status: 1, err: expect.stringContaining(code) });
  });
});

describe('trace', () => {
  const flatten = ({ path, files, results }) => [path, ...files, ...results.flatMap(flatten)];

  test('follows a feature through a chain, down to files, and back', async () => {
    const project = new TestProject();
    await project.transform(model(cls('Sale', ['total: int'])), 'copy:ddl');
    const { traces } = await project.json('trace', 'shop.Sale.total');
    expect(traces.map(flatten)).toEqual([
      ['shop.Sale.total', 'Copy.Sale.total', 'DDL.Sale.total', 'generated/ddl/schema.sql'],
    ]);
    const back = await project.json('trace', 'schema.sql');
    expect(back.traces[0].sources.map(({ path }) => path)).toEqual(['Copy.Sale', 'shop.Sale']);
  });

  test('follows the dependencies that a model file holds', async () => {
    const project = new TestProject();
    const origin = { namespace: 'DDL', name: 'Table', source: guidOf('Sale') };
    const { text } = await project.json(
      'export',
      project.source(model(cls('Sale'), cls('SALES', [], { origin }))),
      '--format',
      'xmi',
    );
    expect((await project.mda('trace', 'Sale', project.source(text, 'model.xmi'))).out).toContain(
      '-> shop.SALES (Class, by DDL)',
    );
  });
});

describe('--chain', () => {
  const withOwn = () => {
    const project = new TestProject();
    for (const name of ['one', 'two']) project.write(`templates/${name}/transformation.json`, '{}');
    return project;
  };

  test('reruns what was run on the results, in order and once each', async () => {
    const project = withOwn();
    await project.transform(model(cls('Sale')), 'copy:two,copy:one:two:ddl');
    const { steps } = await project.transform(model(cls('Sale', ['total: int'])), 'copy', '--chain');
    expect(steps.map(({ transformation }) => transformation)).toEqual(['copy', 'one', 'two', 'ddl']);
    expect(project.read('schema.sql')).toContain('"total"');
  });

  test('names a cycle', async () => {
    const project = withOwn();
    await project.transform(model(cls('Sale')), 'one:two');
    await project.transform(model(cls('Sale')), 'two:one');
    const { status, err } = await project.mda('transform', project.source(model(cls('Sale'))), '-t', 'one', '--chain');
    expect([status, err]).toEqual([1, expect.stringContaining('one -> two -> one')]);
  });
});

describe('a text model', () => {
  const diagram = (...lines) => ['@startuml', ...lines, '@enduml'].join('\n');

  test('that was cut short removes nothing', async () => {
    const project = new TestProject();
    await project.transform(project.source(diagram('class A', 'class B')), 'ddl');
    const before = project.snapshot();
    const { status, err } = await project.mda('transform', project.source('@startuml\nclass A\n'), '-t', 'ddl');
    expect([status, err]).toEqual([1, expect.stringContaining('source-cut-short')]);
    expect(project.snapshot()).toEqual(before);
    await project.transform(project.source('@startuml\nclass A\nclass B\nclass C\n'), 'ddl');
  });

  test('gives what is added the same identity before and after a rename of its class', async () => {
    const added = (name) => diagram(`class ${name} {`, 'note : string', 'go()', '}', 'class B', `${name} "*" -- "1" B`);
    const results = [];
    for (const steps of [
      [added('Line'), added('Item')],
      [diagram('class Item', 'class B'), added('Item')],
    ]) {
      const project = new TestProject();
      await project.transform(project.source(diagram('class Line', 'class B')), 'java,ddl');
      for (const text of steps) {
        if (text === steps.find((one) => one.includes('Item'))) await project.json('rename', 'Line', 'Item');
        await project.transform(project.source(text), 'java,ddl');
      }
      results.push(project.snapshot('models'));
    }
    expect(results[1]).toEqual(results[0]);
  });

  test('may hand a class to another of the same config', async () => {
    const project = new TestProject();
    project.write(
      'mda.config.yaml',
      JSON.stringify({ models: ['a', 'b'].map((name) => ({ file: `${name}.puml`, transformations: ['java'] })) }),
    );
    for (const [at, holder] of ['a', 'b', 'a'].entries()) {
      for (const name of ['a', 'b'])
        project.write(`${name}.puml`, diagram(`class shop.Only${name}`, name === holder ? 'class shop.Moved' : ''));
      await project.json('run');
      if (at === 0) project.edit('Moved.java', /\}\s*$/, 'int mine;\n}\n');
      expect(project.read('Moved.java')).toContain('int mine;');
    }
    expect((await project.json('inspect')).counts.classes).toBe(3);
  });
});
