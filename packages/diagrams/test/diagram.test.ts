import { indexOf } from '@mdakit/model';
import {
  association,
  cls,
  connector,
  generalization,
  guidOf,
  iface,
  model,
  modelOf,
  pkg,
  realization,
} from '@mdakit/model/testing';
import { exportSvg } from '../src/export-svg';
import { figureOf } from '../src/figures';
import { focusOn } from '../src/focus';
import { layOut } from '../src/layout';
import { measure } from '../src/measure';

const sceneOf = (source, name = 'shop', neighbours = false) => focusOn(indexOf(source), guidOf(name), neighbours);
const titles = ({ figures }) => figures.map(({ title }) => title);
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** The head that each of A and B has on the one connector between them. */
function headsOf(link, stereotypes = []) {
  const [{ ends, isDashed = false }] = sceneOf(
    model(cls('A', [], { stereotypes }), cls('B', [], { stereotypes }), link),
  ).lines;
  return [...['A', 'B'].map((name) => ends.find(({ figure }) => figure === guidOf(name)).head ?? 'none'), isDashed];
}

test.each([
  ['a generalization', generalization('A', 'B'), ['none', 'triangle', false]],
  ['a realization', realization('A', 'B'), ['none', 'triangle', true]],
  ['a dependency', connector('Dependency', 'A', 'B'), ['none', 'arrow', true]],
  ['a plain association', association('A', 'B'), ['none', 'none', false]],
  ['a navigable end', association({ is: 'A', navigability: 'Navigable' }, 'B'), ['arrow', 'none', false]],
  [
    'a composition',
    association('A', { is: 'B', aggregation: 'composite' }, { direction: 'Source -> Destination' }),
    ['none', 'composite', false],
  ],
  ['an aggregation', association({ is: 'A', aggregation: 'shared' }, 'B'), ['shared', 'none', false]],
])('%s has the heads of UML', (_name, link, heads) => expect(headsOf(link)).toEqual(heads));

test.each([
  ['A 0..*', 'B 1', ['zero-or-many', 'one', false]],
  ['A 1..*', 'B 0..1', ['one-or-many', 'zero-or-one', false]],
  ['A', 'B', ['zero-or-many', 'one', false]],
])("a foreign key from %s to %s has crow's feet", (source, target, heads) =>
  expect(headsOf(association(source, target, { stereotypes: ['FK'] }), ['table'])).toEqual(heads),
);

test('a table shows its keys, sizes and required columns', () => {
  const members = [
    { is: 'id: int', notNull: true },
    { is: 'price: decimal', precision: '9', scale: '2' },
    { is: 'PK_T(id)', stereotypes: ['PK'] },
    { is: 'FK_T(id)', stereotypes: ['FK'] },
    { is: 'UQ_T(price)', stereotypes: ['unique'] },
  ];
  const table = cls('T', members, { stereotypes: ['table'] });
  expect(figureOf(indexOf(model(table)), table).compartments).toMatchObject([
    [
      { prefix: 'PK FK', text: 'id', type: 'int *' },
      { prefix: '', text: 'price', type: 'decimal(9,2)' },
    ],
    [{ prefix: 'UQ', text: 'price' }],
  ]);
});

test('an ERD lists attributes in their entity, and draws a relationship as a diamond', () => {
  const entity = (name) => cls(name, [], { stereotypes: ['ERD_Entity'] });
  const key = cls('number', [], {
    stereotypes: ['ERD_Attribute'],
    tags: [{ name: 'attributeType', value: 'primaryKey' }],
  });
  const holds = association('Bank 1', 'Account *', { name: 'holds', stereotypes: ['ERD_Relationship'] });
  const { figures, lines } = sceneOf(
    model(entity('Bank'), entity('Account'), key, association('Account', 'number'), holds),
    'number',
  );
  expect(figures).toMatchObject([
    { title: 'Bank' },
    { title: 'Account', compartments: [[{ text: 'number', style: 'underlined' }]] },
    { title: 'holds', shape: 'diamond' },
  ]);
  expect(lines.flatMap(({ ends }) => ends.flatMap(({ multiplicity }) => multiplicity ?? []))).toEqual(['1', '*']);
});

test('a large package shows the neighbours of the selection, and of a hub only some', () => {
  const source = model(...many(500, (at) => cls(`C${at}`)), ...many(499, (at) => association(`C${at + 1}`, 'C0')));
  expect(titles(sceneOf(source, 'C7'))).toEqual(['C7', 'C0']);
  expect(sceneOf(source, 'C0').note).toBe('16 of its 499 connectors are drawn.');
  expect(sceneOf(source).title).toBe('Around C0');
});

test.each([
  [
    'across',
    [
      association('A 1 firstOfSeveral', 'B * second'),
      association('B', 'C 1 c'),
      association('C', 'A'),
      association('A 1 up', 'A * down'),
    ],
  ],
  ['down', [generalization('B', 'A'), generalization('C', 'A'), realization('C', 'I'), association('B 1 b', 'C * c')]],
])(
  'in a diagram that flows %s, boxes hold their text and do not overlap, and lines end on their borders',
  async (flow, links) => {
    const scene = sceneOf(
      model(cls('A', ['aRatherLongAttributeName: string']), cls('B'), cls('C', ['run()']), iface('I'), ...links),
    );
    const { figures, lines } = await layOut(scene);
    expect(lines).toHaveLength(links.length);
    expect(lines[0].sides[0]).toBe(flow === 'down' ? 'SOUTH' : 'EAST');
    for (const box of figures) {
      const needed = measure(scene.figures.find(({ guid }) => guid === box.guid));
      expect([box.width >= needed.width, box.height >= needed.height]).toEqual([true, true]);
      const overlaps = ({ x, y, width, height }) =>
        x < box.x + box.width && box.x < x + width && y < box.y + box.height && box.y < y + height;
      expect(figures.filter(overlaps)).toEqual([box]);
    }
    for (const { ends, points } of lines) {
      [points[0], points.at(-1)].forEach(({ x, y }, at) => {
        const box = figures.find(({ guid }) => guid === ends[at].figure);
        expect(Math.min(x - box.x, box.x + box.width - x, y - box.y, box.y + box.height - y)).toBeCloseTo(0);
      });
    }
  },
);

test('the export of a large model holds every element and connector', async () => {
  const links = many(44, (at) => association('C0', `C${at + 1}`));
  const svg = await exportSvg(
    modelOf(pkg('big', [...many(45, (at) => cls(`C${at}`)), ...links]), pkg('small', [cls('Alone')])),
  );
  for (const text of ['big (1 of 2)', 'big (2 of 2)', 'small', 'Alone', ...many(45, (at) => `C${at}`)])
    expect(svg).toContain(`>${text}</text>`);
  expect(svg.match(/class="connector"/g)).toHaveLength(links.length);
});
