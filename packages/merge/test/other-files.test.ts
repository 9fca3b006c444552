/** Hand-written code follows what is renamed in other files, as far as declarations show what it means. */
import { Neighbours, textOf } from '../src';
import { parserFor } from '../src/parser';
import { expectMerged, mergeAll, outdatedIn } from './marked-files';
import { syntaxes } from './syntaxes';

const java = (code, head = '') => ({
  'stock.Item': `package stock;
public class Item { §item
  public String «title|caption»; §title
  public State state; §state
  public static int «most|limit»; §most
  public Item next; §next
  public int «price|cost»() { return 0; } §price
  public static class Part { §part
    public int «size|width»; §size
  }
}
`,
  'stock.State': 'package stock;\npublic enum State { §enum\n  «OPEN|FREE», §open\n  SOLD §sold\n}\n',
  'stock.Tag':
    'package stock;\npublic class Tag { §tag\n  public String title; §t\n  public int price() { return 0; } §p\n}\n',
  'stock.«Book|Volume»': `package stock;
${head}public class «Book|Volume» extends Item { §book
  List<Item> items; §items
+  ${code}
}
`,
});

test.each([
  '@Override public int «price|cost»() { return super.«price|cost»() + «title|caption».length(); }',
  'int price(int count) { int price = «price|cost»(); return price * count; }',
  'int f(Tag tag, Item[] more) { return tag.price() + more[0].«price|cost»() + items.get(0).next.«price|cost»(); }',
  'void f() { for (var one : items) one.«price|cost»(); for (Item one : all()) one.«price|cost»(); }',
  'void f(Tag tag) { items.stream().filter(it -> it.«price|cost»() > 0).map(it -> tag).forEach(it -> it.price()); }',
  'void f() { items.forEach(Item::«price|cost»); items.sort((a, b) -> a.«price|cost»() - b.«price|cost»()); }',
  'void f() { items.stream().reduce(0, (sum, it) -> sum + it.«price|cost»()); }',
  'void f(List<«Book|Volume»> all) { all.stream().flatMap(it -> it.items.stream()).forEach(it -> it.«price|cost»()); }',
  'void f(Item[] all) { Arrays.stream(all).forEach(it -> it.«price|cost»()); }',
  'int f() { switch (state) { case «OPEN|FREE»: return stock.State.«OPEN|FREE».ordinal(); default: return 0; } }',
  'boolean f(Object o, List<? extends Item> some) { return o instanceof Item it && it.«price|cost»() == some.get(0).«price|cost»(); }',
  'int f(Object o) { var made = new Item(); return made.«price|cost»() + ((Item) o).«price|cost»() + Item.«most|limit»; }',
  'Item special = new Item() { @Override public int «price|cost»() { return 1; } };',
  'Runnable task = new Runnable() { public void run() { «price|cost»(); «Book|Volume».this.«price|cost»(); } };',
  'record Row(Item item, String title) { int f() { return item.«price|cost»() + title.length(); } }',
  'class Inner { int f() { return «price|cost»(); } } static class Apart { int g() { return «most|limit»; } }',
  'int f(Item.Part part) { return part.«size|width»; }',
  'Object f() { return getClass().title + Item.class.title + "".title + Thread.currentThread().title; }',
  'void f() { title: for (;;) break title; } Object g(Optional<Item> it) { return it.title; }',
  'Object f() { Object early = «title|caption»; String title = ""; return title; }',
  'Object f() { String caption = ""; int limit = «most|Item.limit»; return «title|this.caption»; }',
  'stock.«Book|Volume» copy = new «Book|Volume»(); Object made() { int Book = 1; return Book; }',
])('in Java: %s', (code) => expectMerged('java', java(code)));

test('a static import follows its member', () =>
  expectMerged(
    'java',
    java(
      'int f() { return 1; } static class A { State s = «OPEN|FREE»; }',
      '+import static stock.State.«OPEN|FREE»;\n',
    ),
  ));

test.each([
  'class Worker extends Thread { int own() { return price(); } }',
  'int f() { return find().price(); }',
  '<T> int f(T some) { return some.price(); }',
  '@Note(title = "") int mine;',
])('a use that nothing explains stays, and is pointed at: %s', (code) =>
  expectMerged('java', java(code), `merge-use-unclear: ${code}`),
);

const csharp = (code) => ({
  'Stock.Item': `namespace Stock;
public class Item §item
{
    public string «Title|Caption» { get; set; } §title
    public State State { get; set; } §state
    public virtual int «Price|Cost»<T>() => 0; §price
}
`,
  'Stock.State': 'namespace Stock;\npublic enum State §enum\n{\n    «Open|Free», §open\n}\n',
  'Stock.«Box|Crate»': 'namespace Stock;\npublic class «Box|Crate»<T> §box\n{\n}\n',
  'Stock.Book': `namespace Stock;\npublic class Book : Item §book\n{\n    List<Item> Items; §items\n+    ${code}\n}\n`,
});

test.each([
  'bool IsOpen => State == State.«Open|Free» && base.«Title|Caption» == "Title";',
  'public override int «Price|Cost»<T>() => base.«Price|Cost»<T>();',
  'Item Made(Item? it) { Item made = new() { «Title|Caption» = it?.«Title|Caption» }; return made; }',
  'void F() { foreach (var it in Items[1..]) it.«Title|Caption» = Items.Find(x => x.«Title|Caption» == "")!.«Title|Caption»; }',
  'bool F(object o) => (o as Item).«Title|Caption» == "" && Items[0] is { «Title|Caption».Length: > 0 };',
  'object F(Item it) => new { «Title|Title = Caption», Kind = typeof(Item).Title, Own = new { Title = it.«Title|Caption» } };',
  '«Box|Crate»<int> a; global::Stock.«Box|Crate»<«Box|Crate»<int>> b;',
])('in C#: %s', (code) => expectMerged('csharp', csharp(code)));

const typescript = (code) => ({
  'stock/«item.Item|entry.Entry»': 'export class «Item|Entry» { §item\n  «title|caption» = ""; §title\n}\n',
  'till/cart.Cart': `import { «Item|Entry» } from "../stock/«item|entry».js";
export class Cart { §cart
  items: «Item|Entry»[] = []; §items
+  ${code}
}
`,
});

test.each([
  'f(other: { title: string }, it: «Item|Entry» | undefined) { return other.title + it?.«title|caption»; }',
  'f(it: Readonly<«Item|Entry»>) { for (const one of this.items) one.«title|caption» = it.«title|caption»; }',
  'f(o: unknown) { const [title] = [1]; return (o as «Item|Entry»).«title|caption» + title + this.constructor.title; }',
  'f() { return this.items.filter((it) => it.«title|caption»)[0]!.«title|caption»; }',
])('in TypeScript: %s', (code) => expectMerged('typescript', typescript(code)));

test.each([
  'f() { const { title } = this.items[0]; }',
  'f() { return { title: "" }; }',
  'f() { return { title() {} }; }',
  'f() { for (const key in this.items) key.title; }',
  'f(it: any) { return it.title; }',
])('in TypeScript it is unclear what this means: %s', (code) =>
  expectMerged('typescript', typescript(code), `merge-use-unclear: ${code}`),
);

test.each([
  ['int cost() { return price(); }', 'means another member here'],
  ['static class Volume {} Book other;', 'hand-written code has taken'],
  ['void f() { int Volume = Book.limit; }', 'hand-written code has taken'],
])('a rename onto a hand-written name skips the file: %s', async (code, cause) => {
  const { texts, messages } = await mergeAll('java', java(code));
  expect([texts['stock.Volume'], messages]).toEqual([undefined, [expect.stringContaining(cause)]]);
});

test('the import of a whole package follows its types, and a type that moves away is imported', () =>
  expectMerged('java', {
    '«bill|billing».Tax': 'package «bill|billing»;\nclass Tax { §tax\n}\n',
    'shop.User': 'package shop;\n+import «bill|billing».*;\n+\nclass User { §user\n+  Tax tax;\n}\n',
    '«shop|sales».Sale': 'package «shop|sales»;\n\n«|+import shop.User;\n+\n»class Sale { §sale\n+  User user;\n}\n',
  }));

test('the neighbours tell which files another names, and whose renames were followed', async () => {
  const { neighbours } = await mergeAll('java', java('int f() { return «price|cost»(); }'));
  expect(neighbours.hasLostWords).toBe(true);
  expect(neighbours.followed.sort()).toEqual(['stock/Item.src']);
  expect([...neighbours.namedIn(Buffer.from('Tag OPEN'))]).toEqual(['stock/Tag.src', 'stock/State.src']);
  expect((await mergeAll('java', { A: 'class A { §a\n}\n' })).neighbours.hasLostWords).toBe(false);
});

describe("a file of the user's is told its outdated lines", () => {
  test.each([
    [
      'class Mine {\nint f(Book b) {\nreturn b.price(); }\nTag t; int g = t.price(); }',
      ['"Book" is now "Volume". 2.', '"price" is now "cost". 3.'],
    ],
    ['class Mine { int f() {\nreturn find().price(); } }', ['The model has renamed "price". 2.']],
    ['class Mine { (\nBook\nprice Book', ['The model has renamed "Book". 2, 3.', 'The model has renamed "price". 3.']],
    ['class Mine { Tag tag; }', []],
  ])('%j', async (text, told) =>
    expect(await outdatedIn('java', java(''), 'Mine.src', `package stock; ${text}`)).toEqual(told),
  );

  const order = (name) => ({
    [name]: `namespace ${name.replace(/\..*/, '')};\npartial class ${name.replace(/.*\./, '')} §order\n{\n  int «Count|Size»; §count\n-  int «Total|Sum»() => 0; §total\n}\n`,
  });
  const half = 'partial class Order {\nOrder() {}\nint Total() => 1;\nint F() => Total() + Count; }';
  test.each([
    [
      'Shop.«Order|Sale»',
      'Shop',
      ['"Order" is now "Sale". 1, 2.', '"Total" is now "Sum". 3, 4.', '"Count" is now "Size". 4.'],
    ],
    [
      '«Shop|Till».Order',
      'Shop',
      ['"Order" is now "Till.Order". 1.', '"Total" is now "Sum". 3, 4.', '"Count" is now "Size". 4.'],
    ],
    ['Shop.«Order|Sale»', 'Elsewhere', []],
  ])('as the other half of %s, in %s', async (name, namespace, told) =>
    expect(await outdatedIn('csharp', order(name), 'Mine.src', `namespace ${namespace}; ${half}`)).toEqual(told),
  );

  test('where it imports a module that has moved', async () =>
    expect(
      await outdatedIn('typescript', typescript(''), 'mine.src', 'import * as all from "./stock/item.js";'),
    ).toEqual(['"./stock/item.js" is now "./stock/entry.js". 1.']));
});

test.each(['client', 'server'])('of a type in two folders, a file in %s sees its own', async (folder) => {
  const copies = ['client', 'server'].map((name) => ({
    path: `out/${name}/Item.src`,
    typeName: 'Item',
    base: { content: `class Item { int ${name}; }` },
    read: () => undefined,
  }));
  const { findType } = await new Neighbours(copies).surroundings(`out/${folder}/Cart.src`, [], syntaxes.java);
  const { root } = (await parserFor(syntaxes.java))('class Cart {}');
  expect(textOf(findType(root, 'Item'))).toBe(`{ int ${folder}; }`);
});
