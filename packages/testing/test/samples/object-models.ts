/** The models on which each language with classes is tested, so that their outputs can be read side by side. */
import { association, cls, connector, enumeration, generalization, iface, realization } from '@mdakit/model/testing';

const value = { stereotypes: ['value'] };

export const linkedEnds = [
  cls('Order', ['code: string', 'tags: string [*]', 'paid: boolean = false']),
  cls('Line'),
  cls('Bill'),
  association({ is: 'Order 1', aggregation: 'composite' }, 'Line * lines'),
  association('Order 0..1', 'Bill 0..1'),
  association('Bill *', 'Bill * related', { direction: 'Source -> Destination' }),
];

export const valuesAndUnion = (...ofUnion) => [
  cls('Money', ['amount: decimal', 'digits: short = 2', { is: 'most: int = 9', static: true }], value),
  cls(
    'Route',
    ['stops: string [*]', 'tolls: Map<string, decimal>', 'map: blob [0..1]', 'legs: List<List<int>>'],
    value,
  ),
  cls('Span', ['days: int [*]'], value),
  cls('Contact', [{ is: 'phone: string', notes: 'By\nvoice.' }, 'fee: Money'], { stereotypes: ['union', ...ofUnion] }),
];

export const redefinitions = [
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

export const jsonTypes = [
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
