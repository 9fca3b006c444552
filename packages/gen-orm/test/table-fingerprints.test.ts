import { mysql, postgresql } from '@mdakit/sql';
import { MappedTable } from '../src/tables';

function fingerprintWith({ name = 'code', tags = [], dialect = postgresql, quotesSparingly = false } = {}) {
  const table = { id: 'T', name: 'box', columns: [{ id: 'C', name, type: 'label' }] };
  const element = { guid: 'T', name: 'box', attributes: [{ guid: 'C', name, tags }] };
  return new MappedTable(table, element, { quotesSparingly }, dialect).fingerprint;
}

test.each([
  ['the name of a column', { name: 'title' }],
  ["a column's base type", { tags: [{ name: 'base type', value: 'varchar(5)' }] }],
  ['the product', { dialect: mysql }],
  ['the quoting', { quotesSparingly: true }],
])('the fingerprint of a table changes with %s', (_, change) =>
  expect(fingerprintWith(change)).not.toBe(fingerprintWith()),
);

test('and not with what no mapping shows', () =>
  expect(fingerprintWith({ tags: [{ name: 'owner', value: 'me' }] })).toBe(fingerprintWith()));
