import { attempt, indexOf } from '@mdakit/model';
import { cls, generalization, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import { lookUp, matching } from '../src/look-up';
import { narrowed, select, selectElements, soundSelection } from '../src/selection';

const source = modelOf(
  pkg('shop', [
    cls('Till'),
    pkg('sales', [cls('Sale', [], { elements: [cls('Line')] }), cls('Item'), generalization('Sale', 'Record')]),
    pkg('stock', [cls('Item', [], { id: 'stocked' }), cls('Shelf')]),
  ]),
  pkg('common', [cls('Record'), cls('Unused')], { linked: true }),
);
const index = indexOf(source);
const shown = ({ elements, outermost }) =>
  `${index.package(outermost).name}: ${[...elements]
    .map((guid) => index.element(guid).name)
    .sort()
    .join(' ')}`;

test.each([
  [{}, 'Model: Item Item Line Record Sale Shelf Till'],
  [{ exclude: ['Sale'] }, 'shop: Item Item Shelf Till'],
  [{ exclude: ['Record', 'stock'] }, 'shop: Item Line Sale Till'],
  [{ packages: ['shop'], children: false }, 'shop: Till'],
  [{ packages: ['stock'] }, 'stock: Item Shelf'],
  [{ packages: ['stock'], elements: ['sales.Item'] }, 'shop: Item Item Shelf'],
  [{ elements: ['Line'], exclude: ['common'] }, 'sales: Line Sale'],
])('%j selects %s', (selector, expected) => expect(shown(select(source, selector))).toBe(expected));

test('a model of several packages, or with elements at its top, is selected from its root', () => {
  for (const contents of [
    [pkg('a', [cls('A')]), pkg('b', [cls('B')])],
    [pkg('a', [cls('A')]), cls('B')],
  ]) {
    const several = modelOf(...contents);
    expect(select(several, {})).toMatchObject({
      outermost: several.root.guid,
      elements: new Set([guidOf('A'), guidOf('B')]),
    });
  }
});

test.each([
  [{ exclude: ['Shelf'] }, 'Model: Item Line Record Sale'],
  [{ elements: ['Item'] }, 'Model: Item'],
  [{ elements: ['Line'] }, 'Model: Line Record Sale'],
  [{ packages: ['stock'] }, 'Model: Shelf'],
  [{ elements: ['Till'] }, 'Model: '],
])('%j narrows a selection to %s, and a name means what it does there', (selector, expected) => {
  const wide = selectElements(source, ['Sale', 'Line', 'Item', 'Shelf', 'Record'].map(guidOf));
  expect(shown(narrowed(wide, selector))).toBe(expected);
});

test('a selection fails on a model that is not sound', () => {
  const isSound = (...more) => attempt((report) => soundSelection(modelOf(cls('A'), cls('B'), ...more), {}, report)).ok;
  expect([isSound(), isSound(generalization('A', 'B'), generalization('B', 'A'))]).toEqual([true, false]);
});

describe('a name', () => {
  const candidates = ['a.Item', 'b.Item', 'b.item', 'Till', 'a.Till', 'a.Customer'].map((path) => ({
    path,
    guid: guidOf(path),
  }));
  const found = (name) => attempt(() => lookUp(candidates, name, 'class'));

  test.each([
    ['a.Item', 'a.Item'],
    ['item', 'b.item'],
    ['CUSTOMER', 'a.Customer'],
    ['Till', 'Till'],
    [guidOf('b.Item').toLowerCase(), 'b.Item'],
  ])('%s means %s', (name, path) => expect(found(name).value.path).toBe(path));

  test.each([
    ['Item', /^"Item" can mean a.Item \{.*\}, b.Item \{.*\}\.$/],
    ['Costumer', /^There is no class "Costumer". Similar: Customer.$/],
    ['a.Tall', /Similar: a.Till/],
    ['Tixx', /Similar: Till/],
    ['Warehouse', /^There is no class "Warehouse".$/],
  ])('%s is refused', (name, message) => expect(found(name).diagnostics[0].message).toMatch(message));

  test('is matched by whole steps of a path, and finds nothing among none', () => {
    expect(matching(candidates, 'tem')).toEqual([]);
    expect(() => lookUp([], 'A', 'class')).toThrow(/^There is no class "A".$/);
  });
});
