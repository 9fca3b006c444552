import { indexOf } from '@mdakit/model';
import { association, cls, enumeration, guidOf, model } from '@mdakit/model/testing';
import { matchingRows } from '../src/page/browse/tree-rows';
import { completeFigureOf } from '../src/server/complete-figure';
import { factsOf } from '../src/server/facts';
import { hitsIn } from '../src/server/search';

const shop = model(
  cls('Sale', [{ is: 'codes: string [0..3]', length: '8', ordered: true }, 'total(rate: int = 1): int'], {
    stereotypes: ['entity'],
  }),
  cls('Till', ['code: int']),
  enumeration('Size', [{ name: 'SMALL', default: '1' }]),
  association({ is: 'Till 1 till', aggregation: 'composite' }, 'Sale * sales'),
);
const index = indexOf(shop);
const sale = index.element(guidOf('Sale'));
const told = (item) =>
  factsOf(index, item, sale).map(
    ({ label, link, text }) => `${label}: ${[link?.name, text].filter(Boolean).join(' ')}`,
  );

test('rows have their sizes and values', () => {
  const rowOf = (name) => completeFigureOf(index, index.element(guidOf(name))).compartments[0][0];
  expect([rowOf('Sale').type, rowOf('Size').text]).toEqual(['string(8) [0..3]', 'SMALL = 1']);
});

test('a member and a connector are told whole', () => {
  expect(told(sale.attributes[0])).toEqual([
    'Type: string',
    'Length: 8',
    'Multiplicity: 0..3',
    'Visibility: public',
    'Is: ordered',
  ]);
  expect(told(sale.operations[0])).toContain('Parameter: rate: int = 1');
  expect(told(index.connectors[0])).toEqual(['From: Till till [1] · the whole (composite)', 'To: Sale sales [*]']);
});

test('search finds members and roles below their classes, and what has a stereotype', () => {
  const rows = [shop.root, ...index.elements].map(({ guid, name }, at) => ({
    guid,
    name,
    depth: Math.min(at, 1),
    tone: 'class',
  }));
  const found = (query) =>
    matchingRows('', rows, query, hitsIn(shop, query))
      .slice(1)
      .map(({ name, isFound }) => (isFound ? name : `(${name})`));
  expect(found('code')).toEqual(['(Sale)', 'codes', '(Till)', 'code']);
  expect(found('sale')).toEqual(['Sale', '(Till)', 'sales']);
  expect(found('<<entity>>')).toEqual(['Sale']);
});
