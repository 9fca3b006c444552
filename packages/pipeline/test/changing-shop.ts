import { association, cls, enumeration, generalization, model } from '@mdakit/model/testing';

export const shop = ({
  key = 'int',
  customer = 'Customer',
  base = 'Party',
  states = ['OPEN'],
  total = 'int',
  more = [],
} = {}) =>
  model(
    cls('Party', [{ is: `code: ${key}`, isId: true }]),
    cls('Firm'),
    cls(customer, ['name: string'], { id: 'Customer' }),
    generalization('Customer', base),
    enumeration('State', states),
    cls('Sale', ['state: State']),
    association('Sale *', 'Customer 1'),
    cls('Till', [`total: ${total}`]),
    cls('Shelf', ['label: string']),
    ...more,
  );

/** Each with whether it can be merged in part. */
export const edits = [
  ['a changed attribute', { total: 'long' }, true],
  ['a changed key', { key: 'string' }, true],
  ['a new literal', { states: ['OPEN', 'PAID'] }, true],
  ['a renamed class that another refers to', { customer: 'Client' }, false],
  ['a changed base', { base: 'Firm' }, false],
];
