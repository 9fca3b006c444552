import { cls, model, modelOf, pkg } from '@mdakit/model/testing';
import { TestProject, transformed } from './support/project';

const stub = 'throw new UnsupportedOperationException("not implemented");';
const sale = (name, operation, ...members) =>
  cls(name, [{ is: operation, id: 'operation' }, ...members], { id: 'Sale' });
const first = model(sale('Sale', 'total(): int'));

async function implemented() {
  const project = await transformed(first, 'java');
  project.edit('Sale.java', stub, 'return 42;');
  return project;
}

test('a body follows its class to a new name and package, and its operation to a new signature', async () => {
  const project = await implemented();
  await project.transform(modelOf(pkg('shop', [pkg('till', [sale('Purchase', 'sum(rate: int): int')])])), 'java');
  expect(project.files('generated', '.java')).toEqual(['generated/java/src/main/java/shop/till/Purchase.java']);
  expect(project.read('Purchase.java')).toMatch(
    /package shop.till;[^]*class Purchase[^]*int sum\(int rate\) \{\s+return 42;/,
  );
});

test('a byte-order mark and CRLF stay', async () => {
  const project = await implemented();
  project.edit('Sale.java', /[^]+/, (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`);
  await project.transform(model(sale('Sale', 'total(): int', 'count: int')), 'java');
  expect(project.read('Sale.java')).toMatch(/^\uFEFF[^]*getCount[^]*return 42;/);
  expect(project.read('Sale.java')).not.toMatch(/(?<!\r)\n/);
});

test('when a class goes, its file goes too unless it was edited', async () => {
  const project = await transformed(model(sale('Sale', 'total(): int'), cls('Plain'), cls('Stays')), 'java');
  project.edit('Sale.java', stub, 'return 42;');
  const { diagnostics } = await project.transform(model(cls('Stays')), 'java');
  expect(project.files('generated', '.java').map((path) => path.split('/').at(-1))).toEqual([
    'Sale.java',
    'Stays.java',
  ]);
  expect(diagnostics).toMatchObject([{ code: 'edited-file-stays' }]);
});

test('two classes that swap names keep their own bodies', async () => {
  const pair = (one, other) => model(cls(one, ['a(): int'], { id: '1' }), cls(other, ['b(): int'], { id: '2' }));
  const project = await transformed(pair('Left', 'Right'), 'java');
  project.edit('Left.java', stub, 'return 1;');
  project.edit('Right.java', stub, 'return 2;');
  await project.transform(pair('Right', 'Left'), 'java');
  expect([project.read('Right.java'), project.read('Left.java')]).toEqual([
    expect.stringContaining('return 1;'),
    expect.stringContaining('return 2;'),
  ]);
});

test('a file that does not parse is left, and merged once it is mended', async () => {
  const project = await implemented();
  project.edit('Sale.java', 'return 42;', 'return (42;');
  const next = model(sale('Sale', 'total(): int', 'count: int'));
  const broken = project.read('Sale.java');
  expect((await project.transform(next, 'java')).diagnostics).toMatchObject([
    { place: { file: project.find('Sale.java'), line: 6 } },
  ]);
  expect(project.read('Sale.java')).toBe(broken);
  project.edit('Sale.java', '(42', '42');
  await project.transform(next, 'java');
  expect(project.read('Sale.java')).toMatch(/getCount[^]*return 42;/);
});

test('a file at our path that we did not write is left, and so is the file that would have moved there', async () => {
  const project = await implemented();
  project.write('generated/java/src/main/java/shop/Purchase.java', 'mine');
  const { diagnostics } = await project.transform(model(sale('Purchase', 'total(): int')), 'java');
  expect(diagnostics).toMatchObject([{ code: 'foreign-file' }]);
  expect([project.read('Purchase.java'), project.read('Sale.java')]).toEqual([
    'mine',
    expect.stringContaining('return 42;'),
  ]);
});

test('a pom.xml is written once', async () => {
  const project = new TestProject();
  project.write('generated/java/pom.xml', 'mine');
  expect((await project.transform(first, 'java')).diagnostics).toEqual([]);
  await project.transform(model(cls('Other')), 'java');
  expect(project.read('pom.xml')).toBe('mine');
});

test('edited SQL is merged line by line, and left in a conflict', async () => {
  const typed = (type, ...more) => model(cls('Sale', [`total: ${type}`]), ...more);
  const project = await transformed(typed('int'), 'ddl');
  project.edit('schema.sql', 'integer NOT NULL', 'integer NOT NULL CHECK ("total" > 0)');
  await project.transform(typed('int', cls('Till')), 'ddl');
  expect(project.read('schema.sql')).toMatch(/"total" > 0[^]*"Till"/);
  const merged = project.read('schema.sql');
  expect((await project.transform(typed('long', cls('Till')), 'ddl')).files).toContainEqual({
    path: 'generated/ddl/schema.sql',
    action: 'left',
  });
  expect(project.read('schema.sql')).toBe(merged);
});

test("an element's filename is where its code goes, unless it leads out of the folder", async () => {
  const project = await implemented();
  project.edit('Sale.json', '"name": "Sale",', '"name": "Sale", "filename": "elsewhere/Sale.java",');
  await project.json('generate');
  expect(project.read('generated/java/elsewhere/Sale.java')).toContain('return 42;');
  project.edit('Sale.json', 'elsewhere/', '../../../');
  expect((await project.json('generate')).diagnostics).toMatchObject([{ code: 'filename-ignored' }]);
  expect(project.find('Sale.java')).toBe('generated/java/src/main/java/shop/Sale.java');
});

test('an edited schema follows the rename of a package that has no id', async () => {
  const project = new TestProject();
  const shop = (name) => project.source(`@startuml\nclass ${name}.Sale {\n total : int\n}\n@enduml`);
  await project.transform(shop('shop'), 'xsd');
  project.edit('shop.xsd', /<xs:element name="total".*/, '$&\n<!-- mine -->');
  await project.transform(shop('store'), 'xsd');
  expect(project.snapshot('generated')).toEqual({ 'generated/xsd/store.xsd': expect.stringContaining('mine') });
});

test('what was written on a parameter that the model drops is quoted in a warning', async () => {
  const project = await transformed(model(sale('Sale', 'total(rate: int): int')), 'java');
  project.edit('Sale.java', 'int rate', '@Deprecated int rate');
  expect((await project.transform(first, 'java')).diagnostics).toMatchObject([
    { code: 'merge-parameter-gone', message: expect.stringContaining('@Deprecated int rate') },
  ]);
});
