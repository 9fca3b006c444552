import { association, cls, connector, enumeration, generalization, iface, realization } from '@mdakit/model/testing';
import { expectOutput, transformed } from './outputs';

const modern = { conventions: 'modern' };
const value = { stereotypes: ['value'] };

test('both ends of an association are properties, whose modules import each other as types', async () => {
  const contents = [
    cls('Order', ['code: string', 'tags: string [*]', 'paid: boolean = false']),
    cls('Line'),
    cls('Bill'),
    association({ is: 'Order 1', aggregation: 'composite' }, 'Line * lines'),
    association('Order 0..1', 'Bill 0..1'),
    association('Bill *', 'Bill * related', { direction: 'Source -> Destination' }),
  ];
  expectOutput('linked-ends', await transformed(contents, modern), ['lines: Line[] = [];']);
});

test('a value cannot be changed, and a union holds one alternative', async () => {
  const contents = [
    cls('Money', ['amount: decimal', 'digits: short = 2', { is: 'most: int = 9', static: true }], value),
    cls(
      'Route',
      ['stops: string [*]', 'tolls: Map<string, decimal>', 'map: blob [0..1]', 'legs: List<List<int>>'],
      value,
    ),
    cls('Span', ['days: int [*]'], value),
    cls('Contact', [{ is: 'phone: string', notes: 'By\nvoice.' }, 'fee: Money'], { stereotypes: ['union', 'dto'] }),
  ];
  expectOutput('values', await transformed(contents, modern), ['readonly amount', 'export type Contact =']);
});

test('read-only members are set by constructors, and a redefinition narrows what it inherits', async () => {
  const contents = [
    iface('Named', ['name: string', { is: 'label: string', derived: true }]),
    cls('Till', [{ is: 'code: string', constant: true }, 'next: Till [0..1]', 'size: int = 1', 'all: Till [*]']),
    cls('Kiosk', [
      { is: 'place: string [0..1]', constant: true },
      { is: 'twin: Kiosk', redefines: ['next'] },
      { is: 'size: int = 2', redefines: ['size'] },
      { is: 'all: Kiosk [*]', redefines: ['all'] },
      { is: 'load: int', derived: true, notes: 'In percent.' },
    ]),
    generalization('Kiosk', 'Till'),
    realization('Till', 'Named'),
  ];
  expectOutput('redefinitions', await transformed(contents), ['declare all: Kiosk[];', 'super(code);']);
});

test('with json a table describes each type, beside the runtime', async () => {
  const contents = [
    cls('Order', [
      { is: 'code: string', isId: true },
      'state: State = open',
      'at: date [0..1]',
      'big: biginteger',
      'price: double',
    ]),
    cls('Line', [
      { is: 'tags: string [*]', collectionKind: 'set' },
      'byDay: Map<date, int>',
      'byOrder: Map<Order, int>',
      'any: object',
    ]),
    enumeration('State', ['open', 'on hold']),
    cls('Box', ['content: T'], { abstract: true, templateParameters: [{ name: 'T' }] }),
    cls('DayBox', [{ is: 'total: int', derived: true }]),
    cls('Contact', ['phone: string', 'line: Line'], { stereotypes: ['union'] }),
    cls('JsonForm'),
    connector('Generalization', 'DayBox', 'Box', { substitutions: [{ formal: 'T', actual: 'date' }] }),
    association({ is: 'Order 1', aggregation: 'composite' }, 'Line * lines'),
  ];
  const result = await transformed(contents, { ...modern, json: 'true' });
  expectOutput('json', result, ['"on hold"'], /ModelJson/);
  expect(Object.keys(result.files).filter((path) => /json\/JsonForm/i.test(path))).toHaveLength(1);
});
