/** Whole pictures, which hold every measure to what was looked at. After `UPDATE=1`, open them. */
import { join } from 'node:path';
import { association, cls, connector, enumeration, generalization, guidOf, iface } from '@mdakit/model/testing';
import { modelOf, pkg, realization } from '@mdakit/model/testing';
import { expectedText } from '@mdakit/testing';
import { drawStored, exportSvg, printDrawing, resultDiagrams } from '../src';
import { box, diagramOf } from './drawing';

const tagged = (stereotype, name, value) => ({ stereotypes: [stereotype], tags: [{ name, value }] });
const lines = association({ is: 'Order 1 order', aggregation: 'composite' }, 'Line 1..* lines', {
  name: 'holds',
  associationClass: guidOf('Discount'),
});
const follows = association('Order 0..1 earlier', 'Order * later', { direction: 'Source -> Destination' });
const pays = association('Person 1', 'Card *', { name: 'pays with', stereotypes: ['ERD_Relationship'] });
const priced = realization('Line', 'Priced');

const source = modelOf(
  pkg('shop', [
    cls('Order', ['code: String', { is: 'count: int = 0', static: true }, 'total(rate: decimal): Money'], {
      abstract: true,
    }),
    cls('Line', ['amount: decimal [0..1]', 'aDescriptionThatIsLong: String']),
    cls('Discount', [], { templateParameters: [{ name: 'T' }] }),
    ...[iface('Priced', ['price(): Money']), enumeration('State', ['open', 'paid'])],
    ...[
      cls('Person', [], { stereotypes: ['ERD_Entity'] }),
      cls('Card', [], tagged('ERD_Entity', 'isWeakEntity', 'true')),
    ],
    ...[cls('phone', [], tagged('ERD_Attribute', 'attributeType', 'multi-valued')), association('Person', 'phone')],
    ...[cls('age', [], tagged('ERD_Attribute', 'attributeType', 'derived')), association('Person', 'age')],
    cls('', [], { id: 'note', kind: 'Note', notes: 'An order is never changed once it is paid.' }),
    ...[lines, follows, pays, priced, generalization('Order', 'Document'), connector('NoteLink', 'note', 'Order')],
    ...[
      connector('Usage', 'Order', 'State'),
      association('Order', 'Person'),
      association('Line * lines', 'Card 1 card'),
    ],
  ]),
  pkg('general things', [cls('Document'), cls('Money')]),
);

const diagram = diagramOf(
  [
    box('frame', 0, 0, { width: 620, height: 310, standIn: { kind: 'boundary', text: 'Sales' } }),
    box('Order', 30, 60, { width: 150, height: 100, fill: '#ffd0d0', border: '#aa0000' }),
    box('Line', 330, 70, { width: 120, height: 70 }),
    ...[box('Discount', 220, 200), box('Priced', 500, 200, { fontSize: 13 }), box('State', 30, 220)],
    ...[
      box('Money', 660, 20, { width: 90 }),
      box('package general things', 660, 120, { height: 80 }),
      box('note', 220, -80),
    ],
    ...[
      box('Person', 60, 380),
      box('Card', 340, 380),
      box('phone', 0, 480, { height: 40 }),
      box('age', 130, 480, { height: 40 }),
    ],
  ],
  [
    { subject: priced.guid, route: 'rounded', bends: [{ x: 550, y: 100 }], colour: '#0000ff' },
    { subject: follows.guid, labels: { targetRole: { offset: { x: 0, y: -4 } } } },
  ],
  { namesPackages: true, namesBases: true, listsContents: true },
);

const table = (name, from, columns, keys = []) =>
  cls(
    name,
    [{ is: 'id: integer', notNull: true }, ...columns, { is: `PK_${name}(id)`, stereotypes: ['PK'] }, ...keys],
    {
      ...{ stereotypes: ['table'], origin: { namespace: 'DDL', name, source: from } },
    },
  );
const key = (from, to, name = '') => association(`${from} 0..*`, `${to} 1`, { stereotypes: ['FK'], name });
const columns = [...'abcdefgh'].map((name) => ({ is: `column_${name}: numeric`, precision: '8', scale: '2' }));

const results = modelOf(
  pkg('tables', [
    table('order', guidOf('Order'), columns, [{ is: 'UQ_order(column_a)', stereotypes: ['unique'] }]),
    table(
      'line',
      guidOf('Line'),
      [{ is: 'order_id: varchar', length: '9' }],
      [{ is: 'FK_line(order_id)', stereotypes: ['FK'] }],
    ),
    ...['Discount', 'State', 'Person', 'Card'].map((name) => table(name.toLowerCase(), guidOf(name), [])),
    ...[table('person_card', pays.guid, []), key('person_card', 'person'), key('person_card', 'card')],
    ...[key('line', 'order'), key('line', 'order', 'again'), key('order', 'order'), key('order', 'order', 'again')],
    ...[key('order', 'person'), key('card', 'order'), key('line', 'person'), key('discount', 'line')],
  ]),
);

test.each([
  ['stored', () => printDrawing(drawStored(source, diagram))],
  [
    'results',
    () => printDrawing(drawStored(results, resultDiagrams(results, [{ ...source, diagrams: [diagram] }])[0])),
  ],
  ['automatic-classes', () => exportSvg(source)],
  ['automatic-tables', () => exportSvg(results)],
])('%s.svg is as it was reviewed', async (name, picture) => {
  const text = await picture();
  expect(text).toBe(expectedText(join(__dirname, 'fixtures', `${name}.svg`), text));
});
