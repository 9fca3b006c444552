/** The merge knows Python from its description alone. */
import { expectMerged, mergeAll } from './marked-files';
import { barePython, python } from './python-syntax';

const book = (...body) => `@dataclass
class Book: §book
    «price|cost»: int = 0 §price
    sequel: Book §sequel
    parts: list[Book] §parts

    def «total|sum»(self, «count|copies»: int) -> int: §total
-        raise NotImplementedError
${body.map((line) => `+        ${line}\n`).join('')}`;

test.each([
  ['self.price', 'return self.«price|cost» * «count|copies»'],
  ['a member of a member', 'return self.sequel.«price|cost» + self.parts[0].«price|cost»'],
  ['the variable of a loop', 'for part in self.parts: part.«price|cost» = 1'],
  ['a call, which does not count self', 'return self.«total|sum»(1)'],
  ['a keyword argument', 'made = Book(«price|cost»=1); return made.«price|cost»'],
  ['no local namesake', 'price = self.«price|cost»; return price  # price'],
])('a rename reaches %s', (_, line) => expectMerged(python, { Book: book(line) }));

test('a rename reaches an override and its super() in another module', () =>
  expectMerged(python, {
    'book.Book': book('return 1'),
    'novel.Novel': `from book import Book

class Novel(Book): §novel
    pages: int §pages
+
+    def «total|sum»(self, n: int) -> int:
+        return super().«total|sum»(n) + self.«price|cost»
`,
  }));

test('members come and go around hand-written ones and their comments', () =>
  expectMerged(python, {
    Book: `class Book: §book
+    # In cents.
+    # Never negative.
    price: «int|float» §price
«    old: int §old
|    title: str §title
»
    def total(self«|, count: int») -> int: §total
-        raise NotImplementedError
+        return self.price  # mine
`,
  }));

test('a written body moves up into a class that has no closing brace', () =>
  expectMerged(python, {
    'item.Item':
      'class Item: §item\n    price: int §price\n«|\n    def total(self) -> int: §up\n-        raise NotImplementedError\n+        return self.price\n»',
    'book.Book':
      'from item import Item\n\nclass Book(Item): §book\n    pages: int §pages\n«\n    def total(self) -> int: §down\n-        raise NotImplementedError\n+        return self.price\n|»',
  }));

describe('the merge says where it cannot follow', () => {
  const without = (...kinds) => ({
    ...python,
    nodes: { ...python.nodes, ...Object.fromEntries(kinds.map((it) => [it, ''])) },
  });
  test.each([
    ['an object of no known type', python, 'return find().price'],
    ['a syntax that does not read the field', barePython, 'return self.price'],
    ['a syntax that does not describe the dot', without('access'), 'return self.price'],
    ['a syntax that does not name self', { ...python, self: undefined }, 'return self.price'],
    [
      'a syntax that does not describe a keyword argument',
      { ...python, receiverOf: undefined },
      'return Book(price=1)',
    ],
  ])('with %s', async (_, syntax, line) => {
    const { texts, warnings } = await mergeAll(syntax, { Book: book(line) });
    expect(texts.Book).toContain('cost: int = 0');
    expect(warnings).toEqual([`merge-use-unclear: ${line}`]);
  });

  test('but not when hand-written code has no use of the name', () =>
    expectMerged(barePython, { Book: book('return 1') }));
});
