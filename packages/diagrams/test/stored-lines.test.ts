import { association, cls, generalization, guidOf, model } from '@mdakit/model/testing';
import { diagramNamed } from '../src';
import { courseOf } from '../src/stored/routes';
import { below, box, diagramOf, drawn, textsIn } from './drawing';

const points = (text) => text.split(' ').map((pair) => ({ x: +pair.split(',')[0], y: +pair.split(',')[1] }));
const start = box('A', 0, 0);
const headsOf = (line) =>
  below(line).flatMap(({ attributes: it }) => (it['data-head'] ? `${it['data-head']} ${it.transform}` : []));

test.each([
  ['from centre to centre', [200, 60], {}, '100,45 200,75'],
  [
    'between the points that its ends aim at',
    [200, 0],
    { source: { offset: { x: 0, y: 10 } }, target: { offset: { x: 9, y: 10 } } },
    '100,40 200,40',
  ],
  [
    'through its bends, less those in its boxes',
    [200, 0],
    { bends: points('60,30 50,100 250,100') },
    '50,60 50,100 250,100 250,60',
  ],
  ['square to its bends', [200, 100], { route: 'square', bends: points('220,10') }, '100,10 220,10 220,100'],
  ['straight down between boxes that face each other', [60, 120], { route: 'square' }, '95,60 95,120'],
  ['straight across', [200, 20], { route: 'rounded' }, '100,45 200,45'],
  ['round a corner', [200, 100], { route: 'square' }, '50,60 50,130 200,130'],
  ['as a tree', [200, -100], { route: 'tree' }, '50,0 50,-20 250,-20 250,-40'],
  ['as a sideways tree', [200, 100], { route: 'sideways tree' }, '100,30 150,30 150,130 200,130'],
  ['as a lateral tree', [200, -100], { route: 'lateral tree' }, '100,30 250,30 250,-40'],
])('a line runs %s', (_, [x, y], line, course) => {
  expect(courseOf(start, box('B', x, y), line)).toEqual(points(course));
});

test('a loop without bends goes round a corner, and a line ends on the outline of a diamond or oval', () => {
  expect(courseOf(start, start, {})).toEqual(points('100,24 124,24 124,-24 76,-24 76,0'));
  const startOf = (outline) => courseOf({ ...start, outline }, box('B', 200, 120), {})[0];
  expect([startOf('diamond'), Math.round(startOf('oval').x)]).toEqual([{ x: 75, y: 45 }, 85]);
});

const holds = association({ is: 'A 1 owner', aggregation: 'composite' }, 'B 0..* parts', {
  name: 'holds',
  associationClass: guidOf('C'),
});
const shop = model(cls('A'), cls('B'), cls('C'), holds, generalization('C', 'B'));
const pair = [start, box('B', 300, 0)];

test('a connector between two boxes is shown unless it is hidden', () => {
  expect(drawn(shop, pair).lines.map(({ attributes }) => attributes['data-guid'])).toEqual([holds.guid]);
  expect(drawn(shop, pair, [{ subject: holds.guid, hidden: true }]).lines).toEqual([]);
});

test('heads stand at their own ends, along the line', () => {
  const { lines } = drawn(shop, [...pair, box('C', 300, 200)]);
  expect(lines.flatMap(headsOf)).toEqual([
    'composite translate(100 30) rotate(0)',
    'triangle translate(350 60) rotate(90)',
  ]);
});

test('labels stand at their usual places, unless they were moved or hidden', () => {
  const placesOf = (labels) => {
    const [line] = drawn(shop, pair, [{ subject: holds.guid, labels }]).lines;
    const texts = below(line).filter(({ tag }) => tag === 'text');
    return Object.fromEntries(texts.map((it) => [it.children[0], /\((.*?)\)/.exec(it.attributes.transform)[1]]));
  };
  const width = 30;
  const usual = Object.fromEntries(
    ['sourceRole', 'sourceMultiplicity', 'targetRole', 'targetMultiplicity'].map((it) => [it, { width }]),
  );
  expect(placesOf(usual)).toEqual({ owner: '118 23', 1: '118 45', holds: '200 27', parts: '283 23', '0..*': '283 45' });
  const moved = {
    name: { offset: { x: 5, y: -9 } },
    sourceRole: { hidden: true },
    targetRole: { width, at: { x: 0, y: 90 } },
  };
  expect(placesOf({ ...usual, ...moved })).toEqual({ 1: '118 45', holds: '205 18', parts: '15 100', '0..*': '283 45' });
});

test('an association class and a note are tied to the middle of their line', () => {
  const note = box('n', 150, -100, { standIn: { kind: 'note' }, about: [holds.guid] });
  const { ties } = drawn(shop, [...pair, box('C', 150, 100), note]);
  expect(ties.map(({ attributes }) => attributes.d)).toEqual(['M200 100L200 30', 'M200 -40L200 30']);
});

test('a line has its colour and thickness, and leads to the copy of a box that it names', () => {
  const stored = { subject: holds.guid, colour: '#ff0000', thickness: 3, target: { copy: 1 } };
  const [{ attributes, children }] = drawn(shop, [...pair, box('B', 0, 200)], [stored]).lines;
  expect([attributes.color, children[1].attributes]).toMatchObject([
    '#ff0000',
    { d: 'M50 60L50 200', style: 'stroke-width:3' },
  ]);
});

test("a foreign key has crow's feet that stand square, and the labels that its author saw", () => {
  const key = association('A 0..* FK_a', 'B 1 PK_b', { stereotypes: ['FK'] });
  const tables = model(...['A', 'B'].map((name) => cls(name, [], { stereotypes: ['table'] })), key);
  const [line] = drawn(
    tables,
    [start, box('B', 300, 60)],
    [{ subject: key.guid, labels: { sourceRole: { width: 30 } } }],
  ).lines;
  expect([...new Set(headsOf(line))]).toEqual([
    'zero-or-many translate(100 40) rotate(0)',
    'one translate(300 80) rotate(180)',
  ]);
  expect(textsIn(line)).toEqual(['FK_a']);
});

describe('a diagram is found', () => {
  const named = (name, owner, id) => diagramOf([], [], { guid: guidOf(id), name, owner });
  const [home, element] = [guidOf('package shop'), guidOf('A')];
  const diagrams = [
    named('Main', home, '0'),
    named('Main', element, '1'),
    named('v1.2', home, '2'),
    named('Twin', home, '3'),
    named('Twin', home, '4'),
  ];
  const found = (name) => diagrams.indexOf(diagramNamed({ ...shop, diagrams }, name));

  test('by its name, its path or the end of that, its number or its GUID', () => {
    expect(['shop.Main', 'a.main', 'v1.2', 'Twin (2)', guidOf('3').toLowerCase()].map(found)).toEqual([0, 1, 2, 4, 3]);
  });

  test('or the candidates are named', () => {
    expect(() => found('Main')).toThrow('several diagrams: "shop.Main", "shop.A.Main".');
    expect(() => found('shop.Twin')).toThrow('"shop.Twin (1)", "shop.Twin (2)".');
    expect(() => found('Twins')).toThrow('There are "Twin", "Main", "v1.2".');
    expect(() => diagramNamed(shop, 'Main')).toThrow('has no class, table or entity diagram');
  });
});
