import { indexOf } from '@mdakit/model';
import { cls, model } from '@mdakit/model/testing';
import { mysql, postgresql } from '@mdakit/sql';
import { keptSchemas, schemasToPrint } from '../src/shared-schemas';
import { foreignKey, key, table } from './tables-of';

const dialects = [postgresql, mysql];

function results() {
  const owner = table('owner', undefined, ['id: integer', key('PK', 'pk', ['id'])]);
  const pet = table('pet', undefined, ['owner_id: integer', 'age: no;type', key('FK', 'fk', ['owner_id'])]);
  return model(owner, pet, foreignKey('pet', 'fk', 'owner'));
}

/** Each is a new model, as after a transformation. */
function unitOf({ root }, contents = {}, db = 'postgresql') {
  const holder = { ...root.packages[0], ...contents };
  const index = indexOf({ root: { ...root, packages: [holder] } });
  return { index, root: holder, elements: holder.elements.slice(0, 2), options: { db } };
}

test.each([
  ['a new class beside the tables', (one) => [{ elements: [...one.elements, cls('Pet')] }], true],
  ['another product', () => [{}, 'mysql'], false],
  ['a foreign key that is gone', () => [{ connectors: [] }], false],
  ['a tag of the package', () => [{ tags: [{ name: 'quoting', value: 'never' }] }], false],
  ['a changed table', (one) => [{ elements: one.elements.with(1, { ...one.elements[1], name: 'cat' }) }], false],
])('after %s', (_, change, isShared) => {
  const source = results();
  const first = keptSchemas(unitOf(source), dialects);
  expect(keptSchemas(unitOf(source, ...change(source.root.packages[0])), dialects) === first).toBe(isShared);
});

test('the generator takes the schemas of a follower, with their warnings', () => {
  const source = results();
  const printed = () => {
    const said = [];
    return [schemasToPrint(unitOf(source), dialects, (one) => said.push(one)), said];
  };
  const [fresh, warnings] = printed();
  const kept = keptSchemas(unitOf(source), dialects);
  const [taken, repeated] = printed();
  expect(taken).toBe(kept);
  expect(warnings).not.toEqual([]);
  expect([taken, repeated]).toEqual([fresh, warnings]);
});
