import { cls, enumeration, generalization, model } from '@mdakit/model/testing';
import { stating } from '@mdakit/testing/samples/rule-cases';
import { planner, started } from './migrated';

const options = { conventions: 'modern' };
const unique = (value) => ({ tags: [{ name: 'unique', value }] });
const kiln = (rest = {}, members = ['slot: int', 'fill: int [0..1]']) => model(cls('Kiln', members, rest));
const rows = 'INSERT INTO kiln (slot, fill) VALUES (1, 0), (1, 0), (1, 0), (2, NULL), (2, NULL)';

test.each([
  ['Kiln.full: 3', kiln(stating(['full', 'fill > 0']))],
  ['Kiln.unique(slot, fill): 3', kiln(unique('slot, fill'))],
  ['Kiln.late: 2', kiln(stating(['late', 'slot < most']), ['slot: int', 'fill: int [0..1]', 'most: int = 2'])],
])('a new rule stops the migration with "%s"', async (message, next) => {
  const { run, plan } = await started(kiln(), options);
  run(rows);
  const { script, codes } = await plan(next, options);
  expect(codes).toEqual(['rows-decide']);
  expect(() => run(script)).toThrow(`Rows that break the rule ${message}`);
});

test('rules that the rows keep are added, also on a new column', async () => {
  const { run, migrate, found } = await started(kiln(), options);
  run('INSERT INTO kiln (slot, fill) VALUES (1, 5), (2, NULL)');
  const rules = stating(['full', 'fill > 0'], ['late', 'slot <= most']);
  await migrate(kiln({ ...rules, ...unique('slot') }, ['slot: int', 'fill: int [0..1]', 'most: int = 2']));
  expect(found('SELECT slot, fill FROM kiln')).toEqual(['1,5', '2,']);
  expect(() => run('INSERT INTO kiln (slot) VALUES (3)')).toThrow('ck_kiln_late');
});

test('the rows are counted before anything changes, under the names that they have then', async () => {
  const plan = planner('mysql');
  await plan(kiln({}, [{ is: 'slot: int', id: 'slot' }]), options);
  const { script } = await plan(kiln(stating('place > 0'), [{ is: 'place: int', id: 'slot' }]), options);
  expect(script).toMatch(/WHERE NOT \(`slot` > 0\)[^]*RENAME COLUMN[^]*CHECK \(`place` > 0\)/);
});

test('a check follows a renamed column by itself, and a renamed literal by being made anew', async () => {
  const version = (column, literal) =>
    model(
      enumeration('State', [{ name: literal, id: 'literal' }, 'cold']),
      cls(
        'Kiln',
        [{ is: `${column}: int`, id: 'slot' }, 'state: State'],
        stating(`state = State::${literal} implies ${column} > 0`),
      ),
    );
  const plan = planner('postgresql');
  await plan(version('slot', 'hot'), options);
  expect((await plan(version('place', 'hot'), options)).script).not.toMatch(/CHECK|Stops/);

  const { run, migrate } = await started(version('slot', 'hot'), options);
  run("INSERT INTO kiln (slot, state) VALUES (1, 'hot')");
  await migrate(version('place', 'lit'));
  expect(() => run("INSERT INTO kiln (place, state) VALUES (0, 'lit')")).toThrow('ck_kiln_r');
});

test.each(['single-table', 'copy-down'])(
  'rules and rows last through a change from joined to %s and back',
  async (strategy) => {
    const hierarchy = model(
      cls('A', ['a: int'], stating('a > 0')),
      cls('B', ['b: int'], { ...stating('b > 0'), ...unique('b') }),
      generalization('B', 'A'),
    );
    const { run, migrate, found } = await started(hierarchy, options);
    run('INSERT INTO a VALUES (1, 1), (2, 2); INSERT INTO b VALUES (2, 3)');
    await migrate(hierarchy, { inheritance: strategy });
    await migrate(hierarchy);
    expect(found('SELECT a, b FROM a LEFT JOIN b USING (id) ORDER BY a')).toEqual(['1,', '2,3']);
  },
);
