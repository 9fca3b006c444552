import { mergeFile } from '@mdakit/merge';
import { association, cls, model } from '@mdakit/model/testing';
import { pythonTarget } from '../src';
import { inPython } from './python';

const shop = (line, price) =>
  model(
    cls('Order', [{ is: `${price}: int`, id: 'price', constant: true }, 'total(): int']),
    cls(line, [], { id: 'Line' }),
    association('Order', { id: 'Line', role: 'lines', multiplicity: '*' }),
  );

async function merged(body, head = '') {
  const [before, after] = [await inPython(shop('Line', 'price')), await inPython(shop('Item', 'cost'))];
  const [base, next] = [before, after].map(({ generated }) => generated.find(({ path }) => path.endsWith('order.py')));
  const text = base.content
    .replace('raise NotImplementedError', body.join('\n        '))
    .replace('\n\nif TYPE', `\n${head}$&`);
  const renamedTypes = new Map([
    ['shop.line.Line', 'shop.item.Item'],
    ['shop.order.Order', 'shop.order.Order'],
  ]);
  const request = { path: base.path, syntax: pythonTarget.syntaxes[0], base, next, renamedTypes };
  const { bytes, diagnostics } = await mergeFile({ ...request, edited: Buffer.from(text) });
  expect(diagnostics).toEqual([]);
  return Buffer.from(bytes).toString();
}

test.each([
  [
    ['price = self.price', 'return price'],
    ['price = self.cost', 'return price'],
  ],
  [['return Order(price=1).price'], ['return Order(cost=1).cost']],
  [
    ['from shop.line import Line', 'return id(Line())'],
    ['from shop.item import Item', 'return id(Item())'],
  ],
  [
    ['from shop.line import Line as L', 'return id(L())'],
    ['from shop.item import Item as L', 'return id(L())'],
  ],
])('the body %j follows a rename', async (body, expected) => {
  expect(await merged(body)).toContain(`def total(self) -> int:\n        ${expected.join('\n        ')}\n`);
});

test('imports of your own stay', async () => {
  expect(await merged(['return math.floor(mean([1]))'], 'import math\nfrom statistics import mean')).toMatch(
    /^import math\nfrom statistics import mean\n[^]*^ {4}from shop.item import Item$/m,
  );
});
