import { join } from 'node:path';
import { cls, model } from '@mdakit/model/testing';
import { expectedText, printed } from '@mdakit/testing';
import { python } from '../src/language';
import { comments, docstring } from '../src/values';
import { inPython } from './python';

const shop = `package shop {
enum Size {
  SMALL = 1
  LARGE
}
enum State {
  None
  on hold // Waits.
}
note top of State : Of an order.
enum Empty
interface Priced {
  label : string
  /net : decimal
  price(times : int = 2, size : Size = SMALL) : decimal
}
abstract class Party {
  {static} count : int = 0
  {static} known : string [*]
  name : string(40) {readOnly}
  {abstract} greet(names : string...) : string
  {static} find(name : string) : Party [0..1]
}
class Customer extends Party {
  since : date = today()
  opens : time = 08:30
  seen : datetime = now()
  wait : duration = PT1H
  key : guid = uuid()
  token : string = uuid()
  limit : decimal = 9.50
  isNew : boolean = true
  note : string = "a \\\\ b"
  sizes : Set<Size> = [SMALL]
  byName : Map<string, Order>
  photo : blob [0..1]
  home : Address
  extra : object [0..1]
  born : instant [0..1]
  big : biginteger [0..1]
}
note top of Customer : Who "buys".
class Address <<value>> {
  street : string
}
class Card
class Page<T extends Party> {
  items : T [*] {readOnly}
}
class Customers extends Page
package order {
  class Line {
    amount : decimal(6,2) {min=0.5}
    isFree : boolean
  }
  class Gift extends Line {
    {inv free: isFree = true}
  }
}
class Order implements Priced {
  {inv open: state <> State::None or lines->forAll(l | l.oclIsKindOf(Gift))}
  state : State
  /net : decimal {derive="lines.amount->sum()"}
  /amounts : Set<decimal> {derive="lines.amount"}
  /later : int
}
}
Customer "1" -- "1" Card
Order "1" *-- "*" Line`;

test('a model gives the reviewed modules', async () => {
  const { files, diagnostics } = await inPython(shop, { conventions: 'modern', json: 'true' });
  const own = Object.fromEntries(Object.entries(files).filter(([path]) => !/(rules|json_form)\.py$/.test(path)));
  const text = printed({ diagnostics, files: own });
  expect(text).toBe(expectedText(join(__dirname, 'fixtures/shop.txt'), text));
});

test('a model without rules or JSON gets no runtime, and namesakes are imported under numbers', async () => {
  const { files, file } = await inPython('class a.Item\nclass b.Item\nclass b.Box {\none : a.Item\nother : b.Item\n}');
  expect(
    Object.keys(files)
      .map((path) => path.replace('python/', ''))
      .sort(),
  ).toEqual([
    'pyproject.toml',
    ...['a/__init__', 'a/item', 'b/__init__', 'b/box', 'b/item'].map((name) => `src/${name}.py`),
  ]);
  expect(file('box.py')).toMatch(
    /from a.item import Item\n {4}from b.item import Item as Item2\n[^]*one: Item\n {4}other: Item2\n/,
  );
});

test('what a dataclass cannot have is named', async () => {
  const out = { is: 'give(): void', parameters: [{ is: 'x: int', kind: 'out' }] };
  const { diagnostics, file } = await inPython(
    model(cls('A', [out, { name: 'A', parameters: ['x: int'] }], { isLeaf: true })),
  );
  expect(diagnostics.map(({ topic }) => topic)).toEqual(['parameter-direction']);
  expect(file('a.py')).toMatch(/@final\n@dataclass[^]*@staticmethod\n {4}def create\(x: int\) -> A:/);
});

test.each([
  ['package', 'com.My Types.types', 'com.my_types.types_'],
  ['type', 'enum', 'Enum_'],
  ['type', 'due date', 'DueDate'],
  ['member', '__dueDate', 'due_date'],
  ['member', 'List', 'list_'],
  ['member', 'ﬁrst', 'first'],
  ['parameter', 'from', 'from_'],
  ['literal', '1', 'n1'],
  ['literal', 'value', 'value_'],
])('as a %s, %s is %s', (kind, text, expected) => {
  expect(python.naming.legal(text, kind)).toBe(expected);
});

test('notes stay text', () => {
  expect([docstring('a """\\'), docstring('a\nb'), comments('type: ignore\n\nb')]).toEqual([
    ['"""a \\"\\"\\"\\\\"""'],
    ['"""a', 'b', '"""'],
    ['# type - ignore', '#', '# b'],
  ]);
});
