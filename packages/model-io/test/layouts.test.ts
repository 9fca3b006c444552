import { indexOf, shortGuid, visibilities } from '@mdakit/model';
import * as layouts from './layout-samples';
import { elementOf, read } from './reading';
import { eaXmi, guid, id, nativeXml, sqlite } from './samples';

const withLayouts = (content, options) => read(content, { diagrams: true, ...options });
const shared = { hiddenOperations: visibilities, hiddenFeatures: ['ABC123', 'DEF456'] };

const main = {
  ...{ guid: guid(8), name: 'Main', owner: guid(2), notes: 'All of it' },
  ...{ usesAliases: true, namesPackages: true, namesBases: true, parameters: 'types' },
  boxes: [
    {
      subject: guid(4),
      x: 0,
      y: -30,
      width: 80,
      height: 30,
      standIn: { kind: 'text', text: 'Café' },
      about: [guid(5)],
      ...shared,
    },
    { subject: guid(3), x: 200, y: 20, width: 90, height: 70, standIn: { kind: 'element', text: 'Money' }, ...shared },
    {
      ...{ subject: guid(2), x: 10, y: 20, width: 100, height: 70, ...shared, hiddenAttributes: ['Private'] },
      ...{
        fill: '#0000ff',
        border: '#000000',
        ink: '#ff0000',
        fontSize: 12,
        showsInherited: true,
        showsConstraints: true,
      },
    },
  ],
  lines: [
    {
      ...{ subject: guid(5), route: 'rounded', colour: '#00ff00', thickness: 2, source: { offset: { x: 3, y: -4 } } },
      bends: [
        { x: 150, y: 40 },
        { x: 150, y: -7 },
      ],
      labels: { sourceMultiplicity: { width: 17, offset: { x: 2, y: -5 } }, name: { hidden: true } },
    },
    { subject: guid(6), standIn: { kind: 'NoteLink', source: guid(4), target: guid(2) } },
  ],
};

describe.each([
  ['XMI 2.1', () => layouts.xmi2],
  ['XMI 1.1', () => layouts.xmi1],
  ['native XML', () => nativeXml(layouts.rows)],
  ['a project file', () => sqlite(layouts.rows)],
])('%s', (_, content) => {
  test('gives a class diagram with its boxes, lines, colours and notes', async () => {
    const { diagrams, omitted } = await withLayouts(await content());
    // The project's class of an unknown kind is left out with its association, which the diagram then keeps.
    const standIn = omitted['other elements'] && { kind: 'Association', source: guid(2), target: guid(3) };
    expect(diagrams).toEqual([{ ...main, lines: [{ ...main.lines[0], standIn }, main.lines[1]] }]);
  });

  test('counts as left out what is, and is otherwise the same model without its diagrams', async () => {
    const [plain, full] = [await read(await content()), await withLayouts(await content())];
    const { diagrams, 'notes and shapes on diagrams': shapes, ...others } = plain.omitted;
    expect([diagrams, shapes, 'diagrams' in plain]).toEqual([2, 1, false]);
    expect(full).toEqual({ ...plain, diagrams: full.diagrams, omitted: { ...others, 'other diagrams': 1 } });
  });
});

describe("Enterprise Architect's settings", () => {
  const changed = async (from, to) => (await withLayouts(layouts.xmi2.replace(from, to))).diagrams[0];

  test('a direct line has no bends', async () => {
    const [line] = (await changed('Mode=3', 'Mode=1')).lines;
    expect([line.bends, line.route]).toEqual([undefined, undefined]);
  });

  test.each([
    ['Hidden=0', 'Hidden=1'],
    ['UseAlias=1', 'HideRelationships=1'],
  ])('%s as %s hides the line', async (from, to) => {
    expect((await changed(from, to)).lines[0]).toMatchObject({ subject: guid(5), hidden: true });
  });

  test('a diagram can hide labels, stereotypes and the features of one visibility', async () => {
    const { boxes, lines } = await changed('HideOps=1', 'SuppConnectorLabels=1;HideElemStereo=1;ShowProtected=0');
    expect(boxes[2]).toMatchObject({
      hidesStereotype: true,
      hiddenAttributes: ['Protected', 'Private'],
      hiddenOperations: ['Protected'],
    });
    expect(Object.values(lines[0].labels).map(({ hidden }) => hidden)).toEqual(Array(6).fill(true));
  });

  test('numbers that cannot be drawn give a box that can', async () => {
    const { boxes } = await changed('Left=10;Top=20;Right=110;Bottom=90', 'Left=1e99;Top=x;Right=-5;Bottom=7');
    expect(boxes[2]).toMatchObject({ x: -5, y: 0, width: 1_000_005, height: 7 });
  });

  test("a box from outside the file takes its name from a connector's end", async () => {
    const named = layouts.xmi2
      .replace(/<EAStub[^>]*>/, '')
      .replace(`${id(3)}"/>`, `${id(3)}"><model type="Package" name="Far"/></target>`);
    expect((await withLayouts(named)).diagrams[0].boxes[1].standIn).toEqual({ kind: 'package', text: 'Far' });
  });

  test('a controlled package brings its diagrams', async () => {
    const stub = `<elements><element xmi:idref="${id(1, 'EAPK')}"><paths xmlpath="shop.xml"/></element></elements>`;
    const parent = eaXmi('', stub).replace(
      /<packagedElement[^]*<\/packagedElement>/,
      (inner) =>
        `<packagedElement xmi:type="uml:Package" xmi:id="${id(20, 'EAPK')}" name="all">${inner}</packagedElement>`,
    );
    expect((await withLayouts(parent, { files: { 'shop.xml': layouts.xmi2 } })).diagrams).toEqual([main]);
  });
});

describe('StarUML', () => {
  test('gives boxes from back to front, with their look', async () => {
    const model = await withLayouts(layouts.starUml);
    const [order, line] = ['Order', 'Line'].map((name) => elementOf(model, name));
    const [{ boxes, ...diagram }] = model.diagrams;
    const place = { y: 10, width: 100, height: 40, fontSize: 13 };
    expect(diagram).toMatchObject({ name: 'Main', notes: 'All of it', owner: indexOf(model).packages[0].guid });
    expect(boxes).toEqual([
      { ...place, subject: expect.any(String), x: -5, standIn: { kind: 'boundary', text: 'sales' } },
      {
        ...{ ...place, subject: order.guid, x: 0, fill: '#ffcc00', fontSize: 12 },
        ...{ hiddenOperations: visibilities, hiddenFeatures: [shortGuid(order.attributes[0].guid)] },
      },
      { ...place, subject: line.guid, x: 200 },
      { ...place, subject: line.guid, x: 400 },
      {
        ...place,
        subject: expect.any(String),
        x: 600,
        standIn: { kind: 'note', text: 'Café' },
        about: [indexOf(model).connectors[0].guid],
      },
    ]);
    expect([model.omitted, (await read(layouts.starUml)).omitted]).toEqual([{ 'other diagrams': 1 }, { diagrams: 2 }]);
  });

  test('gives the lines that have a view, and hides the others', async () => {
    const model = await withLayouts(layouts.starUml);
    const [drawn, undrawn] = indexOf(model).connectors;
    expect(model.diagrams[0].lines).toEqual([
      {
        ...{
          subject: drawn.guid,
          route: 'rounded',
          bends: [
            { x: 50, y: 80 },
            { x: 450, y: 80 },
          ],
        },
        ...{ source: { offset: { x: 0, y: 19 } }, target: { offset: { x: 0, y: 19 }, copy: 1 } },
        labels: { targetRole: { width: 30, at: { x: 410, y: 55 } } },
      },
      {
        subject: expect.any(String),
        standIn: { kind: 'Nesting', source: drawn.target.element, target: drawn.source.element },
      },
      { subject: undrawn.guid, hidden: true },
    ]);
  });

  test('turns the line of a foreign key that was drawn from the referenced table', async () => {
    const model = await withLayouts(layouts.starErd);
    expect(model.diagrams).toMatchObject([{ name: 'Tables', owner: model.root.guid }]);
    expect(model.diagrams[0].lines).toEqual([
      {
        subject: indexOf(model).connectors[0].guid,
        bends: [
          { x: 250, y: 80 },
          { x: 50, y: 80 },
        ],
        target: { offset: { x: 0, y: 19 } },
      },
    ]);
  });
});
