import fc from 'fast-check';
import { Misfit, patchBetween, patched } from '../src/history/schema-patch';

const withIds = (item) => fc.uniqueArray(item, { selector: ({ id }) => id, maxLength: 4 });
const id = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const column = fc.record({ id, name: id, default: id }, { requiredKeys: ['id', 'name'], noNullPrototype: true });
const schema = fc.record({ tables: withIds(fc.record({ id, columns: withIds(column), key: fc.array(id) })) });
const stored = (value) => JSON.parse(JSON.stringify(value));

test('a stored patch takes one schema to the other', () => {
  const property = fc.property(schema, schema, (before, after) => {
    expect(patched(before, stored(patchBetween(before, after)))).toEqual(after);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a patch leaves alone what another branch has changed, and does not fit where its table is gone', () => {
  const table = (...ids) => ({ tables: [{ id: 't', columns: ids.map((id) => ({ id })) }] });
  const patch = patchBetween(table('a'), table('a', 'b'));
  expect(patched(table('a', 'c'), patch)).toEqual(table('a', 'c', 'b'));
  expect(() => patched({ tables: [] }, patch)).toThrow(Misfit);
});
