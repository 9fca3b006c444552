import { cls, generalization, model } from '@mdakit/model/testing';
import { after, before, editedShop, handWritten, renamed, shopWith } from './support/neighbour-renames';
import { TestProject, transformed } from './support/project';
import { typeErrorsIn } from './support/typescript';

const languages = 'java,csharp,typescript';

test('hand-written code follows members that are renamed in other files, and not their namesakes', async () => {
  const project = await editedShop();
  expect((await project.transform(shopWith(renamed), languages)).diagnostics).toEqual([]);
  for (const [file, code] of Object.entries(handWritten)) expect(project.read(file)).toContain(after(code));
  expect((await project.transform(shopWith(renamed), languages)).files.filter((it) => it.action !== 'kept')).toEqual(
    [],
  );
});

test('it follows them while their class is renamed too', async () => {
  const project = await editedShop();
  await project.transform(shopWith({ ...renamed, book: 'Volume' }), languages);
  for (const [file, code] of Object.entries(handWritten))
    expect(project.read(file.replace('Book', 'Volume'))).toContain(after(code).replace(/\bBook\b/g, 'Volume'));
});

test('a hand-written import of a TypeScript module follows its type', async () => {
  const project = await editedShop();
  project.edit('Tag.ts', /^/, 'import { Book } from "./Book.js";\nexport const made = () => new Book().title;\n');
  await project.transform(shopWith({ ...renamed, book: 'Volume' }), languages);
  expect(project.read('Tag.ts')).toContain('new Volume().caption');
  expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
});

test('the renames of a file that has to be left are followed once it is merged', async () => {
  const project = await editedShop();
  const taken = 'public int cost() { return 1; }';
  project.edit('Item.java', /\}\s*$/, `${taken}\n}\n`);
  const next = shopWith({ ...renamed, open: 'OPEN' });
  expect((await project.transform(next, 'java')).diagnostics).toMatchObject([{ code: 'merge-conflict' }]);
  expect(project.read('Cart.java')).toContain(before(handWritten['till/Cart.java']));
  project.edit('Item.java', taken, '');
  await project.transform(next, 'java');
  expect(project.read('Cart.java')).toContain(after(handWritten['till/Cart.java']).replaceAll('FREE', 'OPEN'));
});

test('an unfinished file is not disturbed by a change that renames nothing', async () => {
  const project = await editedShop();
  project.edit('Cart.java', 'return price;', 'return (price;');
  const next = JSON.parse(JSON.stringify(shopWith()).replace('"type":"int"', '"type":"long"'));
  expect((await project.transform(next, 'java')).diagnostics).toEqual([]);
  expect(project.read('Item.java')).toContain('long price()');
});

const add = (project, file, code) => project.edit(file, /\}\s*$/, `${code}\n}\n`);
const messagesOf = ({ diagnostics }) => diagnostics.map(({ code, message }) => `${code}: ${message}`);

test('a use whose type nothing shows stays, and is pointed out', async () => {
  const project = await editedShop();
  add(project, 'Item.java', 'class Worker extends Thread { int own() { return price(); } }');
  add(project, 'Cart.ts', 'made = Object.assign({} as Book, { title: "" });');
  const { diagnostics } = await project.transform(shopWith(renamed), 'java,typescript');
  const lineOf = (file, text) => project.read(file).split(text)[0].split('\n').length;
  expect(diagnostics).toMatchObject([
    { code: 'merge-use-unclear', place: { line: lineOf('Item.java', 'own() { return price(); }') } },
    { code: 'merge-use-unclear', place: { line: lineOf('Cart.ts', '{ title: "" }') } },
  ]);
});

test.each([
  ['Heir.java', 'java', 'String describe() { return label(); }'],
  ['Heir.cs', 'csharp', 'string Describe() => Label();'],
  ['Heir.ts', 'typescript', 'describe(): string { return this.label(); }'],
])('in %s a rename does not make a hand-written method call itself', async (file, language, code) => {
  const family = (name) =>
    model(cls('Base', [{ is: `${name}(): string`, id: 'label' }]), cls('Heir'), generalization('Heir', 'Base'));
  const project = await transformed(family('label'), language);
  add(project, file, code);
  expect(messagesOf(await project.transform(family('describe'), language))).toEqual([
    expect.stringMatching(/^merge-conflict.*another member/),
  ]);
  expect(project.read(file)).toContain(code);
});

test('a type is not renamed into one that the file declares or imports, nor is a local namesake renamed', async () => {
  const shop = (name) => model(cls(name, [], { id: 'Item' }), cls('Nests'), cls('Imports'), cls('Local'));
  const project = await transformed(shop('Item'), 'java');
  add(project, 'Nests.java', 'static class Entry {} Item item;');
  project.edit('Imports.java', /public class.*/, 'import java.util.Map.Entry;\n$& Item item;');
  add(project, 'Local.java', 'Object made() { record Item(int x) {} return new Item(1); }');
  expect(messagesOf(await project.transform(shop('Entry'), 'java'))).toEqual(
    Array(2).fill(expect.stringMatching(/^merge-conflict.*"Entry"/)),
  );
  expect(project.read('Local.java')).toContain('new Item(1)');
});

test('a file that was left catches up on the renames of several runs, swaps included', async () => {
  const shop = (item, first, second) =>
    model(
      cls(
        item,
        [
          { is: `${first}: int`, id: '1' },
          { is: `${second}: int`, id: '2' },
        ],
        { id: 'Item' },
      ),
      cls('Till'),
    );
  const project = await transformed(shop('Item', 'debit', 'credit'), 'java');
  add(project, 'Till.java', 'int net(Item it) { return it.getDebit() - it.getCredit( }');
  await project.transform(shop('Entry', 'credit', 'debit'), 'java');
  await project.transform(shop('Line', 'credit', 'debit'), 'java');
  project.edit('Till.java', '( }', '(); }');
  for (let run = 0; run < 2; run++) {
    expect((await project.transform(shop('Line', 'credit', 'debit'), 'java')).diagnostics).toEqual([]);
    expect(project.read('Till.java')).toContain('net(Line it) { return it.getCredit() - it.getDebit(); }');
  }
});

test("in C# a property that bears its type's name is told from the type", async () => {
  const shop = (name) =>
    model(cls(name, ['name: string'], { id: 'Customer' }), cls('Sale', [{ name: 'customer', type: name }]));
  const project = await transformed(shop('Customer'), 'csharp');
  add(project, 'Sale.cs', 'string Shown => Customer.Name;');
  await project.transform(shop('Client'), 'csharp');
  expect(project.read('Sale.cs')).toMatch(/Client Customer[^]*=> Customer.Name;/);
});

test('wildcards, global names, re-exports and dynamic imports follow a moved type', async () => {
  const project = new TestProject();
  const shop = (holder) => project.source(`@startuml\nclass shop.User\nclass ${holder}.Tax\n@enduml`);
  await project.transform(shop('bill'), languages);
  project.edit('User.java', /public class/, 'import bill.*;\n$&');
  add(project, 'User.cs', 'global::Bill.Tax? tax;');
  project.edit('User.ts', /$/, 'export * from "../bill/Tax.js";\nvoid import("../bill/Tax.js");\n');
  await project.transform(shop('billing'), languages);
  expect(['java', 'cs', 'ts'].map((ending) => project.read(`User.${ending}`).match(/bill\w*/gi))).toEqual([
    ['billing'],
    ['Billing'],
    ['billing', 'billing'],
  ]);
});

test('accessors that were written in place of a TypeScript property follow its rename', async () => {
  const shop = (name) => model(cls('Box', [{ is: `${name}: int`, id: 'size' }]));
  const project = await transformed(shop('size'), 'typescript');
  project.edit('Box.ts', 'size!: number;', 'get size(): number { return 1; }');
  await project.transform(shop('width'), 'typescript');
  expect(project.read('Box.ts').match(/(get )?(size|width)/g)).toEqual(['get width']);
});

test("the platform's namesakes raise no warning, keys of anonymous objects stay, and a warning is told once", async () => {
  const shop = (name) => model(cls('Item', [{ is: `${name}: string`, id: 'name' }]));
  const project = await transformed(shop('name'), languages);
  add(project, 'Item.java', 'String kind() { return getClass().getName() + Thread.currentThread().getName(); }');
  add(project, 'Item.cs', 'object Shown(Item it) => new { Name, Kind = typeof(Item).Name, Own = new { it.Name } };');
  add(project, 'Item.ts', 'shown = () => ({ name: this.constructor.name });');
  expect((await project.transform(shop('title'), languages)).diagnostics).toMatchObject([
    { code: 'merge-use-unclear', place: { file: project.find('Item.ts') } },
  ]);
  expect(project.read('Item.cs')).toContain(
    '{ Name = Title, Kind = typeof(Item).Name, Own = new { Name = it.Title } }',
  );
  expect((await project.transform(shop('title'), languages)).diagnostics).toEqual([]);
});

test.each([
  ['Heir.java', 'java', 'int key() { return id; }', /private int id/],
  ['Heir.cs', 'csharp', 'int Key() => Id;', /int Id/],
  ['Heir.ts', 'typescript', 'key = () => this.id;', /id!: number/],
])(
  'in %s an attribute that moves to the base class leaves no copy to hide it',
  async (file, language, code, declaration) => {
    const family = (above, below) => model(cls('Base', above), cls('Heir', below), generalization('Heir', 'Base'));
    const project = await transformed(family([], ['id: int']), language);
    add(project, file, code);
    expect(project.read(file)).toMatch(declaration);
    await project.transform(family(['id: int'], []), language);
    expect(project.read(file)).toContain(code);
    expect(project.read(file)).not.toMatch(declaration);
  },
);

test('a getter that was written by hand gets no namesake from the model', async () => {
  const project = await transformed(model(cls('Box')), 'typescript');
  add(project, 'Box.ts', 'get sum(): number { return 1; }');
  expect(messagesOf(await project.transform(model(cls('Box', ['sum: int'])), 'typescript'))).toEqual([
    expect.stringMatching(/^merge-conflict.*"sum"/),
  ]);
});

test('a class that was renamed in its file first is no conflict', async () => {
  const shop = (name) => model(cls(name, [], { id: 'Item' }));
  const project = await transformed(shop('Line'), 'java');
  project.edit('Line.java', /class Line \{/, 'class Item { Object copy() { return new Line(); }');
  expect((await project.transform(shop('Item'), 'java')).diagnostics).toEqual([]);
  expect(project.read('Item.java')).toContain('new Item()');
});
