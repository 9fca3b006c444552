import { jsonFormTarget } from '../src';
import { association, cls, enumeration, generalization } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { expanderWith } from '@mdakit/template-engine/testing';

const expanded = expanderWith({
  fields: [...storageTarget.fields, ...jsonFormTarget.fields],
  macros: jsonFormTarget.macros,
});
const decisions = { Attribute__JsonName: '{{name}}', Attribute__JsonNests: '{{#if @ownsObjects}}true{{/if}}' };
const identified = (name, ...members) => cls(name, [{ is: 'code: string', isId: true }, ...members]);
const shapes = '{{#each jsonForm.members}}{{name}}:{{#with member}}{{JSON_SHAPE}}{{/with}} {{/each}}';

test('parts and values are nested, other objects go by id, and literals are text', () => {
  const contents = [
    identified('Order', 'state: State', 'total: Money'),
    identified('Line'),
    identified('Customer'),
    cls('Money', ['amount: int'], { stereotypes: ['value'] }),
    enumeration('State', ['PLACED']),
    association({ is: 'Order 1 order', aggregation: 'composite' }, 'Line * lines'),
    association('Order * orders', 'Customer 1 customer'),
  ];
  expect(expanded(shapes, contents, decisions).trim().split(' ').slice(1)).toEqual([
    'state:literal<State>',
    'total:nested<Money>',
    'lines:list<nested<Line>>',
    'customer:id<Customer>',
  ]);
});

test('a subclass names its type, and has the key of its base', () => {
  const text = '{{#with jsonForm}}{{isTyped}} [{{bases}}] {{key}}{{/with}}';
  const contents = [cls('Card'), identified('Payment'), generalization('Card', 'Payment')];
  expect(expanded(text, contents, decisions)).toBe('true [Payment] code');
  expect(expanded(text, [identified('Payment')], decisions)).toBe('false [] code');
});

test('a document may lack what is optional, has a default or is derived', () => {
  const members = ['due: date', 'note: string [0..1]', 'state: State = PLACED', { is: 'total: int', derived: true }];
  const text = '{{#each jsonForm.members}}{{#if isRequired}}{{name}} {{/if}}{{/each}}';
  expect(expanded(text, [identified('Order', ...members), enumeration('State', ['PLACED'])], decisions)).toBe(
    'code due ',
  );
});

test.each([
  ['on-hold', 'on-hold PLACED "on-hold"'],
  ['PLACED', 'HELD PLACED "HELD"'],
])('a literal with the jsonName %s gives the texts and default %s', (value, texts) => {
  const state = enumeration('State', [{ is: 'HELD', tags: [{ name: 'jsonName', value }] }, 'PLACED']);
  const literals = expanded('{{#each literals}}{{jsonText}} {{/each}}', [state], decisions);
  const given = expanded(
    '{{#each jsonForm.members}}{{default}}{{/each}}',
    [cls('Order', ['state: State = HELD']), state],
    decisions,
  );
  expect(`${literals.trim()} ${given.replaceAll('\\', '')}`).toBe(texts);
});
