import { shortGuid, visibilities } from '@mdakit/model';
import { cls, generalization, guidOf, model, modelOf, pkg } from '@mdakit/model/testing';
import fc from 'fast-check';
import { printDrawing } from '../src';
import { fillOf, inkOf, strokeOf } from '../src/stored/colours';
import { diagramStyle, palette } from '../src/style';
import { below, box, drawn, textsIn } from './drawing';

const order = cls('Order', ['code: int', { is: 'secret: int', scope: 'Private' }, 'find(by: Key): int'], {
  ...{ alias: 'Purchase', stereotypes: ['entity'], notes: 'Bought.', constraints: [{ name: 'paid', text: 'x' }] },
});
const shop = modelOf(pkg('shop', [order, generalization('Order', 'Base')]), pkg('far', [cls('Base', ['id: int'])]));
const roomy = { width: 200, height: 200 };
const said = (look, settings, id = 'Order', source = shop) =>
  textsIn(drawn(source, [box(id, 0, 0, { ...roomy, ...look })], [], settings).figures[0]).filter(
    (it) => !/^[-+]$/.test(it),
  );

test('boxes keep their places, sizes and order, and the drawing is moved into view', () => {
  const { figures, shapes, width, height } = drawn(shop, [box('Order', -40, 300), box('far', 100, 20, { width: 50 })]);
  expect(figures.map(({ attributes, children }) => [attributes.transform, children.at(-1).attributes.d])).toEqual([
    ['translate(-40 300)', 'M0 0H100V60H0Z'],
    ['translate(100 20)', 'M0 0H50V60H0Z'],
  ]);
  expect([shapes[0].attributes.transform, width, height]).toEqual(['translate(56 -4)', 222, 372]);
});

test.each([
  [{}, {}, '«entity»|Order|code: int|secret: int|find(by: Key): int'],
  [{ hiddenAttributes: ['Private'], hidesStereotype: true }, { parameters: 'types' }, 'Order|code: int|find(Key): int'],
  [
    { hiddenFeatures: [shortGuid(order.attributes[0].guid)] },
    { parameters: 'none' },
    '«entity»|Order|secret: int|find(): int',
  ],
  [{ hiddenAttributes: visibilities }, { usesAliases: true, parameters: 'names' }, '«entity»|Purchase|find(by): int'],
  [
    { hiddenOperations: visibilities, showsInherited: true },
    { namesBases: true },
    'Base|«entity»|Order|code: int|secret: int|id: int',
  ],
  [
    { hiddenAttributes: visibilities, hiddenOperations: visibilities, showsConstraints: true, showsNotes: true },
    {},
    '«entity»|Order|{paid}|Bought.',
  ],
])('with %j on a diagram with %j a box says %s', (look, settings, text) => {
  expect(said(look, settings).join('|')).toBe(text);
});

test('only a class from another package is named with it, and a package may list its content', () => {
  expect([said({}, { namesPackages: true }, 'Base')[0], said({}, { namesPackages: true })[1]]).toEqual([
    'far::Base',
    'Order',
  ]);
  expect([said({}, { listsContents: true }, 'package far'), said({}, {}, 'package far')]).toEqual([
    ['far', 'Base'],
    ['far'],
  ]);
});

test('a base that the diagram shows is not named again', () => {
  const { figures } = drawn(shop, [box('Order', 0, 0, roomy), box('Base', 300, 0)], [], { namesBases: true });
  expect(textsIn(figures[0])).not.toContain('Base');
});

test('a table lists its keys by name where it has the room', () => {
  const key = { is: 'PK_loan(id: int)', stereotypes: ['PK'] };
  const tables = model(cls('loan', ['id: int', key], { stereotypes: ['table'] }));
  expect(said({}, {}, 'loan', tables)).toEqual(['loan', 'PK', 'id: int', 'PK', 'PK_loan: id']);
  expect(said({ height: 50 }, {}, 'loan', tables)).toEqual(['loan', 'PK', 'id: int']);
});

test('text shrinks to its box, and what still does not fit is counted or cut', () => {
  const long = model(
    cls(
      'A',
      [...Array(30).keys()].map((at) => `a${at}`),
    ),
    cls('B', ['w'.repeat(60)]),
  );
  expect(said({ height: 340 }, {}, 'A', long)).toHaveLength(31);
  expect(said({ height: 60 }, {}, 'A', long)).toEqual(['A', 'a0', 'a1', 'a2', '… 27 more']);
  expect(said({ width: 80 }, {}, 'B', long)[1]).toMatch(/^w{8,16}…$/);
});

test('a note is wrapped, and a box from outside the file is named and cannot be selected', () => {
  const note = box('n', 0, 0, { standIn: { kind: 'note', text: 'One two three four five\nsix' } });
  const { figures, note: remark } = drawn(shop, [
    note,
    box('x', 0, 90, { standIn: { kind: 'element', text: 'Money' } }),
  ]);
  expect(figures.map(textsIn)).toEqual([['One two three', 'four five', 'six'], ['Money']]);
  expect(figures.map(({ attributes }) => attributes['data-guid'])).toEqual([undefined, undefined]);
  expect([remark, drawn(shop, []).note, drawn(shop, [note]).note]).toEqual([
    'The file does not hold the content of one box.',
    'This diagram is empty.',
    undefined,
  ]);
});

test("an entity's attribute is an oval, with a key underlined", () => {
  const tags = [{ name: 'attributeType', value: 'primary key' }];
  const [oval] = drawn(model(cls('id', [], { stereotypes: ['ERD_Attribute'], tags })), [box('id', 0, 0)]).figures;
  expect(oval.children.at(-1).attributes.d).toMatch(/^M0 30a50 30/);
  expect(below(oval).find(({ tag }) => tag === 'text').attributes.class).toBe('underlined');
});

test("an author's colours are drawn as they are, and have counterparts that only the dark style uses", () => {
  const [figure] = drawn(shop, [box('Order', 0, 0, { fill: '#ffcc00', border: '#000080', ink: '#aa0000' })]).figures;
  const [ground, text] = figure.children.map(({ attributes }) => attributes);
  expect([ground.fill, figure.attributes.color, text.color]).toEqual(['#ffcc00', '#000080', '#aa0000']);
  expect([figure.attributes['data-guid'], ground.style]).toEqual([guidOf('Order'), `--dark:${fillOf('#ffcc00').dark}`]);
  expect(['light', 'dark'].map((theme) => diagramStyle(theme).includes('var(--dark)'))).toEqual([false, true]);
});

test('any colours stay readable in both themes', () => {
  const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const linear = (hex) =>
    ((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))(parseInt(hex, 16) / 255);
  const light = (text) =>
    text.match(/\w\w/g).reduce((sum, hex, at) => sum + linear(hex) * [0.2126, 0.7152, 0.0722][at], 0.05);
  const contrast = (a, b) => Math.max(light(a) / light(b), light(b) / light(a));
  fc.assert(
    fc.property(colour, colour, (ink, fill) => {
      expect(contrast(inkOf(undefined, fill).light, fill)).toBeGreaterThan(4.4);
      expect(contrast(inkOf(ink, fill).dark, fillOf(fill).dark)).toBeGreaterThan(4.5);
      expect(contrast(inkOf(ink, undefined).dark, palette.paper[1])).toBeGreaterThan(4.5);
      expect(contrast(strokeOf(ink).dark, palette.paper[1])).toBeGreaterThan(3);
    }),
  );
});

test('any text in a box of any size stays text, in shapes of real numbers', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.nat(120), fc.nat(120), (random, width, height) => {
      const text = `<x>${random}`;
      const kinds = ['note', 'text', 'boundary', 'package', 'element', 'point'];
      const boxes = kinds.map((kind) => box(kind, 0, 0, { width, height, standIn: { kind, text } }));
      const source = model(cls(text, [{ name: text, type: text }], { id: 'A', parents: [{ name: text }] }));
      const svg = printDrawing(drawn(source, [...boxes, box('A', 0, 0, { width, height })], [], { namesBases: true }));
      expect(svg).not.toMatch(/<x|="[^"]*(NaN|Infinity)|(width|height|textLength)="-/);
    }),
  );
});
