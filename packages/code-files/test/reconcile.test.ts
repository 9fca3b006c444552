import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { cls, generalization, pkg } from '@mdakit/model/testing';
import { readRecords } from '../src';
import { typeNameOf } from '../src/renames';
import { CodeProject, textFile } from './code-project';

const quiet = { codes: [], marks: {} };
const long = (first, last = 'z') => `${first}\nb\nc\nd\n${last}\n`;

async function holding(...generated) {
  const project = new CodeProject();
  expect(await project.receive(...generated)).toMatchObject(quiet);
  return project;
}

describe('a file of text', () => {
  test('is updated, moved and removed without a word while nobody has edited it', async () => {
    const project = await holding(textFile('a', '1'), textFile('b', '2'), textFile('c', '3'));
    const outcome = await project.receive(textFile('a', 'new'), textFile('b', '2', { path: 'generated/u/b.txt' }));
    expect([outcome.codes, outcome.marks]).toEqual([[], {}]);
    expect(project.snapshot('generated')).toEqual({ 'generated/t/a.txt': 'new', 'generated/u/b.txt': '2' });
  });

  test('keeps an edit, and is merged when it changes', async () => {
    const project = await holding(textFile('a', long('a')));
    project.edit('a.txt', 'z', 'mine');
    expect((await project.receive(textFile('a', long('a')))).marks).toEqual({ 'a.txt': 'kept' });
    expect((await project.receive(textFile('a', long('new')))).marks).toEqual({ 'a.txt': 'merged' });
    expect(project.read('a.txt')).toBe(long('new', 'mine'));
  });

  test('is not edited by other line ends, which it keeps', async () => {
    const project = await holding(textFile('a', long('a')), textFile('b', 'b\n'));
    for (const name of ['a.txt', 'b.txt']) project.edit(name, /\n/g, '\r\n');
    expect((await project.receive(textFile('a', long('a')))).marks).toEqual({});
    expect(project.snapshot('generated')).toEqual({ 'generated/t/a.txt': long('a').replaceAll('\n', '\r\n') });
  });

  test('is skipped where both changed one line, and merged once the edit has gone', async () => {
    const project = await holding(textFile('a', long('a')));
    project.edit('a.txt', 'a', 'mine');
    expect((await project.receive(textFile('a', long('new')))).marks).toEqual({ 'a.txt': 'left' });
    project.edit('a.txt', 'mine', 'a');
    await project.receive(textFile('a', long('new')));
    expect(project.read('a.txt')).toBe(long('new'));
  });

  test('stays when it was edited and its element is gone', async () => {
    const project = await holding(textFile('a', '1'));
    project.edit('a.txt', '1', 'mine');
    expect(await project.receive()).toMatchObject({ codes: ['edited-file-stays'], marks: { 'a.txt': 'kept' } });
    expect(project.read('a.txt')).toBe('mine');
  });

  test('comes back when it was deleted, and is found where the user has moved it already', async () => {
    const project = await holding(textFile('a', '1'), textFile('b', long('b')));
    rmSync(project.path('generated/t/a.txt'));
    project.edit('b.txt', 'z', 'mine');
    renameSync(project.path('generated/t/b.txt'), project.path('generated/t/c.txt'));
    await project.receive(textFile('a', '1'), textFile('b', long('new'), { path: 'generated/t/c.txt' }));
    expect(project.snapshot('generated')).toEqual({
      'generated/t/a.txt': '1',
      'generated/t/c.txt': long('new', 'mine'),
    });
  });

  test('takes its edits along when two files swap names', async () => {
    const project = await holding(textFile('a', long('a')), textFile('B', long('B')));
    project.edit('a.txt', 'z', 'mine');
    const swapped = (id, name) => textFile(id, long(id), { path: `generated/t/${name}.txt` });
    expect((await project.receive(swapped('a', 'B'), swapped('B', 'a'))).codes).toEqual([]);
    expect([project.read('a.txt'), project.read('B.txt')]).toEqual([long('B'), long('a', 'mine')]);
  });

  test.each([
    ['its path', { path: 'generated/t/a.txt' }, true],
    ['most of its elements', { elements: ['x', 'y', 'w'] }, true],
    ['half of its elements', { elements: ['x', 'y', 'v', 'w'] }, false],
    ['its elements, but not its ending', { elements: ['x', 'y', 'z'], path: 'generated/t/b.sql' }, false],
  ])('with a new identity and %s', async (_, rest, inherits) => {
    const project = await holding(textFile('a', long('a'), { elements: ['x', 'y', 'z'] }));
    project.edit('a.txt', 'z', 'mine');
    const next = textFile('b', long('new'), rest);
    await project.receive(next);
    expect(project.read(next.path)).toBe(long('new', inherits ? 'mine' : 'z'));
  });

  test('that is written once is never changed again, and may have been there before', async () => {
    const project = await holding(textFile('a', '1', { merge: 'once' }));
    project.edit('a.txt', '1', 'mine');
    project.write('generated/t/b.txt', 'older');
    project.write('generated/t/c.txt', 'same');
    const outcome = await project.receive(
      ...['a', 'b'].map((id) => textFile(id, '2', { merge: 'once' })),
      textFile('c', 'same'),
    );
    expect([outcome.codes, project.read('a.txt'), project.read('b.txt')]).toEqual([[], 'mine', 'older']);
  });

  test('of a syntax that nobody knows is merged by line, with a warning', async () => {
    const project = await holding(textFile('a', long('a'), { merge: 'cobol' }));
    project.edit('a.txt', 'z', 'mine');
    expect((await project.receive(textFile('a', long('new'), { merge: 'cobol' }))).codes).toEqual([
      'merge-unknown-syntax',
    ]);
    expect(project.read('a.txt')).toBe(long('new', 'mine'));
  });

  test.each([
    ['generated/t', 'foreign-file'],
    ['app', 'file-in-the-way'],
  ])('does not displace a file in %s, and nor does the one that would have taken its place', async (folder, code) => {
    const at = (id, name) => textFile(id, id, { path: `${folder}/${name}.txt` });
    const project = await holding(at('a', '1'), at('b', '2'));
    project.write(`${folder}/3.txt`, 'mine');
    expect((await project.receive(at('a', '2'), at('b', '3'))).codes).toEqual([code, code]);
    expect(Object.values(project.snapshot(folder))).toEqual(['a', 'b', 'mine']);
  });
});

test('records of format 1 are read, but none that leads out of generated/', async () => {
  const project = new CodeProject();
  const files = [textFile('b', '1'), textFile('a', '1'), textFile('c', '1', { path: '../secret' })];
  project.write('.mda/generated/old.json', JSON.stringify({ format: 1, files }));
  await project.receive(textFile('d', '1', { elements: ['y', 'x'], symbols: { x: 1 } }));
  const { value } = await project.session(readRecords);
  expect(value).toEqual([files[1], files[0], textFile('d', '1', { elements: ['x', 'y'], symbols: { x: 1 } })]);
});

test('records are read in the order of their paths', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const project = await holding(
    ...names.map((name, at) => textFile(`id${9 - at}`, '1', { path: `generated/t/${name}.txt` })),
  );
  const { value } = await project.session(readRecords);
  expect(value.map(({ path }) => path)).toEqual(names.map((name) => `generated/t/${name}.txt`));
});

test('a new file that stands there already is taken as it is, unless it differs', async () => {
  const project = new CodeProject();
  project.write('generated/t/same.txt', 'a\r\n');
  project.write('generated/t/other.txt', 'mine');
  const { said, marks } = await project.receive(textFile('same', 'a\n'), textFile('other', 'a\n'));
  expect([said.map(({ place }) => place.file), marks]).toEqual([['generated/t/other.txt'], { 'other.txt': 'left' }]);
  expect(project.snapshot('generated')).toEqual({ 'generated/t/same.txt': 'a\r\n', 'generated/t/other.txt': 'mine' });
  expect((await project.session(readRecords)).value.map(({ id }) => id)).toEqual(['same']);
});

test('a new file that is written once does not take the file that another leaves', async () => {
  const project = await holding(textFile('a', 'old'));
  await project.receive(
    textFile('a', 'old', { path: 'generated/t/moved.txt' }),
    textFile('b', 'new', { path: 'generated/t/a.txt', merge: 'once' }),
  );
  expect(project.snapshot('generated')).toEqual({ 'generated/t/a.txt': 'new', 'generated/t/moved.txt': 'old' });
});

test('a file that cannot move keeps its place, so that the one behind it cannot move either', async () => {
  const at = (id, name) => textFile(id, id, { path: `generated/t/${name}.txt` });
  const project = await holding(at('a', 'a'), at('b', 'b'));
  project.write('generated/t/c.txt', 'mine');
  const before = project.snapshot('generated');
  expect((await project.receive(at('a', 'b'), at('b', 'c'))).marks).toEqual({ 'a.txt': 'left', 'b.txt': 'left' });
  expect(project.snapshot('generated')).toEqual(before);
});

test('a file is not taken for moved already where another record has that path, in any letter case', async () => {
  const at = (id, name) => textFile(id, long(id), { path: `generated/t/${name}.txt` });
  const project = await holding(at('a', 'a'), at('b', 'b'));
  rmSync(project.path('generated/t/a.txt'));
  project.edit('b.txt', 'z', 'mine');
  await project.receive(at('a', 'B'), at('b', 'c'));
  expect(project.snapshot('generated')).toEqual({
    'generated/t/B.txt': long('a'),
    'generated/t/c.txt': long('b', 'mine'),
  });
});

test('a linked file that is renamed is said to become a plain one', async () => {
  const project = await holding(textFile('a', '1'), textFile('b', '2'));
  for (const name of ['a', 'b']) {
    renameSync(project.path(`generated/t/${name}.txt`), project.path(name));
    symlinkSync(`../../${name}`, project.path(`generated/t/${name}.txt`));
  }
  const { said } = await project.receive(textFile('a', '1', { path: 'generated/t/c.txt' }));
  expect(said).toMatchObject([{ code: 'link-replaced', place: { file: 'generated/t/a.txt' } }]);
});

test('a record of an output is read, and one whose path was damaged is not', async () => {
  const project = await holding(textFile('b', '', { path: '../app/b' }), textFile('a', ''));
  const pathsOf = async () => (await project.session(readRecords)).value.map(({ path }) => path);
  expect(await pathsOf()).toEqual(['../app/b', 'generated/t/a.txt']);
  for (const path of project.files('.mda/generated', '.jsonl'))
    project.edit(path, /"path":"[^"]*"/, '"path":"models/x"');
  expect(await pathsOf()).toEqual([]);
});

test('the type of a module is named by its path', () => {
  const syntaxes = new Map([
    ['module', { qualifiesByPath: true }],
    ['java', {}],
  ]);
  const named = (merge, typeName) => typeNameOf({ merge, typeName, path: 'app/shop/sale.ts' }, syntaxes);
  expect([named('module', 'shop/sale.Sale'), named('java', 'shop.Sale'), named('module', undefined)]).toEqual([
    'app/shop/sale.Sale',
    'shop.Sale',
    undefined,
  ]);
});

describe('hand-written Java', () => {
  const sale = (name = 'Sale', total = 'total', ...more) =>
    cls(name, [{ is: `${total}(): int`, id: 'total' }, ...more], { id: 'sale' });
  const till = cls('Till', ['sum(): int']);

  async function written(applications = []) {
    const project = Object.assign(new CodeProject(), { applications });
    await project.receiveJava(sale(), till);
    const folder = applications[0] ?? 'generated/java/src/main/java';
    project.edit(`${folder}/shop/Sale.java`, /throw .*/, 'return 42;');
    project.edit(`${folder}/shop/Till.java`, /throw .*/, 'return new Sale().total();');
    return project;
  }

  test.each([
    ['a class', sale('Deal'), 'new Deal().total()'],
    ['a method', sale('Sale', 'amount'), 'new Sale().amount()'],
  ])('follows the rename of %s in another file', async (_, renamed, call) => {
    const project = await written();
    expect((await project.receiveJava(renamed, till)).codes).toEqual([]);
    expect(project.read('Till.java')).toContain(call);
    expect(project.read(`${renamed.name}.java`)).toContain('return 42;');
  });

  test('in a file that had to be skipped follows that rename later', async () => {
    const project = await written();
    project.edit('Till.java', /\}\s*$/, '');
    expect((await project.receiveJava(sale('Deal', 'amount'), till)).marks['Till.java']).toBe('left');
    await project.receiveJava(sale('Deal', 'amount'), till);
    project.edit('Till.java', /$/, '}\n');
    await project.receiveJava(sale('Deal', 'amount'), till);
    expect(project.read('Till.java')).toContain('new Deal().amount()');
  });

  test('follows a class to another package, whose file the user has moved there already', async () => {
    const project = await written();
    const moved = project.find('Sale.java').replace('shop/', 'shop/sales/');
    project.write(moved, project.read('Sale.java'));
    rmSync(project.path(moved.replace('sales/', '')));
    expect((await project.receiveJava(pkg('sales', [sale()]), till)).codes).toEqual([]);
    expect([project.read(moved), project.read('Till.java')]).toEqual([
      expect.stringMatching(/^package shop.sales;[^]*return 42;/),
      expect.stringContaining('import shop.sales.Sale;'),
    ]);
  });

  test('stays with a class that was deleted and drawn again', async () => {
    const project = await written();
    expect((await project.receiveJava(cls('Sale', ['total(): int', 'a: int'], { id: 'new' }), till)).codes).toEqual([]);
    expect(project.read('Sale.java')).toMatch(/int a;[^]*return 42;/);
  });

  test('that is skipped remembers only the changed files which it names', async () => {
    const project = await written();
    await project.receiveJava(sale(), till, cls('Other'));
    project.edit('Till.java', /\}\s*$/, '');
    const missed = async (...contents) => {
      await project.receiveJava(...contents);
      return (await project.session(readRecords)).value
        .find(({ path }) => path.endsWith('Till.java'))
        .missed?.map(({ typeName }) => typeName);
    };
    const changed = cls('Till', ['sum(): int', 'a: int']);
    expect(await missed(sale(), changed, cls('Other', ['a: int']))).toBeUndefined();
    expect(await missed(sale('Deal'), changed, cls('Other'))).toEqual(['shop.Sale']);
  });

  test('is left alone, and not even parsed, by a run that changes nothing', async () => {
    const project = await written();
    project.edit('Till.java', /\}\s*$/, '');
    expect(await project.receiveJava(sale(), till)).toMatchObject({
      codes: [],
      marks: { 'Sale.java': 'kept', 'Till.java': 'kept' },
    });
  });

  test('that breaks is named although other files are unedited', async () => {
    const project = new CodeProject();
    await project.receiveJava(sale(), till);
    project.edit('Till.java', /throw .*/, 'return new Sale().total();');
    expect((await project.receiveJava(cls('Sale', [], { id: 'sale' }), till)).codes).toEqual(['merge-needs-edit']);
  });

  test('keeps calling the old name while the file that declares it is skipped', async () => {
    const project = await written();
    project.edit('Sale.java', /\}\s*$/, '');
    await project.receiveJava(sale('Sale', 'amount'), till);
    expect(project.read('Till.java')).toContain('.total()');
  });

  test('that a change breaks is named on every run until it is mended', async () => {
    const project = await written();
    const changed = cls('Sale', [{ is: 'total(rate: int): int', id: 'total' }], { id: 'sale' });
    const place = { file: project.find('Till.java') };
    for (let run = 0; run < 2; run++)
      expect(await project.receiveJava(changed, till)).toMatchObject({
        said: [{ code: 'merge-needs-edit', place }],
        marks: { 'Till.java': 'left' },
      });
    project.edit('Till.java', 'total()', 'total(1)');
    expect((await project.receiveJava(changed, till)).codes).toEqual([]);
  });

  describe('moves with its member', () => {
    const base = (...members) => [
      cls('Deal', members),
      cls('Sale', [], { id: 'sale' }),
      generalization('sale', 'Deal'),
      till,
    ];

    test.each([
      ['that exists', true],
      ['that is new', false],
    ])('to a base %s', async (_, exists) => {
      const project = await written();
      if (exists) await project.receiveJava(cls('Deal'), sale(), generalization('sale', 'Deal'), till);
      expect((await project.receiveJava(...base('total(): int'))).codes).toEqual([]);
      expect([project.read('Deal.java'), project.read('Sale.java')].map((text) => text.includes('42'))).toEqual([
        true,
        false,
      ]);
    });

    test('and takes along a line that is broken there, which is named', async () => {
      const project = new CodeProject();
      const paying = (owner) => [
        ...['Deal', 'Sale'].map((name) => cls(name, name === owner ? ['pay(): int'] : [])),
        generalization('Sale', 'Deal'),
        till,
      ];
      await project.receiveJava(...paying('Sale'));
      project.edit('Sale.java', /throw .*/, 'return new Till().sum();');
      const { said } = await project.receiveJava(...paying('Deal').with(-1, cls('Till')));
      expect(said).toMatchObject([{ code: 'merge-needs-edit', place: { file: project.find('Deal.java') } }]);
    });

    test('into the edits that the base has, and follows a rename in the same run', async () => {
      const project = await written();
      await project.receiveJava(cls('Deal'), sale(), generalization('sale', 'Deal'), till);
      project.edit('Deal.java', 'public class', '// Mine.\npublic class');
      project.edit('Sale.java', 'return 42;', 'return new Till().sum();');
      await project.receiveJava(...base('total(): int').with(-1, cls('Desk', ['sum(): int'], { id: 'Till' })));
      expect(project.read('Deal.java')).toMatch(/Mine[^]*return new Desk\(\).sum\(\);/);
    });

    test('out of a class that goes', async () => {
      const project = await written();
      project.edit('Till.java', /return new.*/, 'return 0;');
      await project.receiveJava(cls('Deal'), sale(), generalization('sale', 'Deal'), till);
      await project.receiveJava(cls('Deal', ['total(): int']), till);
      expect(project.read('Deal.java')).toContain('return 42;');
      expect(project.files('generated', 'Sale.java')).toEqual([]);
    });

    test('but waits for a file that is in the way of the new base', async () => {
      const project = await written();
      project.write(project.find('Sale.java').replace('Sale', 'Deal'), 'mine');
      expect((await project.receiveJava(...base('total(): int'))).marks).toMatchObject({
        'Deal.java': 'left',
        'Sale.java': 'left',
      });
      expect(project.read('Sale.java')).toContain('return 42;');
    });

    test('and names the file that it waits for, then moves when the way is free', async () => {
      const project = await written();
      await project.receiveJava(cls('Deal'), sale(), generalization('sale', 'Deal'), till);
      project.write(project.find('Deal.java').replace('Deal', 'Shop'), 'mine');
      const renamed = [cls('Shop', ['total(): int'], { id: 'Deal' }), ...base().slice(1)];
      const { said } = await project.receiveJava(...renamed);
      expect(said).toContainEqual(
        expect.objectContaining({
          message: expect.stringContaining('Deal.java'),
          place: { file: project.find('Sale.java') },
        }),
      );
      rmSync(project.path(project.find('Shop.java')));
      expect((await project.receiveJava(...renamed)).marks).toMatchObject({ 'Shop.java': 'merged' });
      expect(project.read('Shop.java')).toContain('return 42;');
    });

    test('but stays where the other file cannot be parsed', async () => {
      const project = await written();
      await project.receiveJava(cls('Deal'), sale(), generalization('sale', 'Deal'), till);
      project.edit('Deal.java', /\}\s*$/, '');
      expect((await project.receiveJava(...base('total(): int'))).marks).toMatchObject({
        'Deal.java': 'left',
        'Sale.java': 'kept',
      });
      expect(project.read('Sale.java')).toContain('return 42;');
    });
  });

  test.each([
    [[], 'generated/java/Own.java', 'Own.java'],
    [['app/src'], 'tests/Own.java', 'node_modules/Own.java'],
    [['app/src'], 'tests/Own.java', '.hidden/Own.java'],
    [['../app'], '../app/Own.java', '../other/Own.java'],
    [['../app/src'], '../app/Own.java', '../Own.java'],
    [['app/deep/src/main/java'], 'Own.java', '../Own.java'],
    [['../app/src/main/java'], '../app/test/Own.java', '../other/Own.java'],
    [['../app/deep/src/main/java'], '../app/deep/Own.java', '../app/Own.java'],
  ])('beside the outputs %j is searched for old names in %s, and not in %s', async (outputs, found, passed) => {
    const project = await written(outputs);
    for (const path of [found, passed])
      project.write(path, 'package shop;\nclass Own { int f(Sale sale) { return sale.total(); } }\n');
    const { said } = await project.receiveJava(sale('Sale', 'amount'), till);
    expect(said).toMatchObject([{ code: 'old-name-in-use', place: { file: found, line: 2 } }]);
  });
});
