import { columnNamesOf, foreignKeysOf, indexOf } from '@mdakit/model';
import { codesOf } from '@mdakit/model/testing';
import { connectorsOf, elementOf, featuresOf, tryRead } from './reading';

const table = (name, ...lines) => [`entity ${name} {`, ...lines, '}'].join('\n');
const keyed = (name, ...lines) => table(name, 'id : int <<PK>>', ...lines);
const diagram = (...lines) => tryRead(['@startuml', ...lines, '@enduml'].join('\n'));

function keysOf({ value }) {
  const index = indexOf(value);
  return index.elements.flatMap((holder) =>
    foreignKeysOf(index, holder).map(
      ({ operation, referenced, referencedKey }) =>
        `${holder.name}(${columnNamesOf(operation)}) -> ${referenced.name}(${columnNamesOf(referencedKey)})`,
    ),
  );
}

// prettier-ignore
test.each([
  ['a plural and a prefix', [keyed('tbl_categories'), keyed('plot', 'idCategory : int <<FK>>')], ['plot(idCategory) -> tbl_categories(id)']],
  ['a name that ends alike', [keyed('address'), keyed('plot', 'delivery_address_id : int <<FK>>')], ['plot(delivery_address_id) -> address(id)']],
  ['the word parent', [keyed('plot', 'parent_id : int <<FK>>')], ['plot(parent_id) -> plot(id)']],
  ['a bare name with the type of the key', [keyed('farm'), keyed('plot', 'farm : INT'), 'farm ||--o{ plot'], ['plot(farm) -> farm(id)']],
  ['no name with another type', [keyed('farm'), keyed('plot', 'farm : text'), 'farm ||--o{ plot'], ['plot(farm_id) -> farm(id)']],
  ['its own key, one to one', [keyed('farm'), table('deed', 'farm_id : int <<PK>>'), 'farm ||--o| deed'], ['deed(farm_id) -> farm(id)']],
  ['not its own key, one to many', [keyed('farm'), table('plot', 'farm_id : int <<PK>>'), 'farm ||--o{ plot : has'], ['plot(has_farm_id) -> farm(id)']],
  ['a verb that it echoes', [keyed('user'), keyed('farm'), keyed('plot', 'created_by : int', 'x_id : int'), 'user ||--o{ plot : creates', 'farm ||--o{ plot'], ['plot(created_by) -> user(id)', 'plot(x_id) -> farm(id)']],
  ['a line that two columns share', [keyed('account'), keyed('move', 'from_account : int <<FK>>', 'account_to : int <<FK>>'), 'account ||--o{ move'], ['move(from_account) -> account(id)', 'move(account_to) -> account(id)']],
  ['another actor', [keyed('user'), keyed('plot', 'created_by : int <<FK>>'), keyed('farm', 'updatedBy : int <<FK>>'), 'user ||--o{ plot'], ['plot(created_by) -> user(id)', 'farm(updatedBy) -> user(id)']],
  ['a unique namesake', [keyed('user', 'email : text <<UK>>'), keyed('plot', 'email : text <<FK>>'), 'user ||--o{ plot'], ['plot(email) -> user(email)']],
  ['the parts of one key', [table('bed', 'a : int <<PK>>', 'b : int <<PK>>'), keyed('row', 'y : int <<FK -> bed.b>>', 'x : int <<FK -> bed.a>>')], ['row(x,y) -> bed(a,b)']],
  ['a subtype', [keyed('farm'), table('dairy', 'farm_id : int <<PK, FK>>'), 'farm <|-- dairy'], ['dairy(farm_id) -> farm(id)']],
])('a column is matched by %s', async (_, lines, keys) => {
  expect(keysOf(await diagram(...lines))).toEqual(keys);
});

// prettier-ignore
test.each([
  ['after its table', [keyed('OrderLines'), keyed('note'), 'OrderLines ||--o{ note'], ['note(order_line_id) -> OrderLines(id)']],
  ['after a key that says whose it is', [table('farms', 'farm_id : int <<PK>>'), keyed('plot'), 'farms ||--o{ plot'], ['plot(farm_id) -> farms(farm_id)']],
  ['as a parent', [keyed('plot'), 'plot ||--o{ plot'], ['plot(parent_id) -> plot(id)']],
  ['after its label, then by number', [keyed('farm'), keyed('plot'), ...['a', 'sub lets', 'sub-lets'].map((it) => `farm ||--o{ plot : ${it}`)], ['plot(farm_id) -> farm(id)', 'plot(sub_lets_farm_id) -> farm(id)', 'plot(sub_lets_farm_id2) -> farm(id)']],
  ['for a table that is only mentioned', [keyed('plot'), 'farm ||--o{ plot'], ['plot(farm_id) -> farm(id)']],
  ['from and to in a link of a table with itself', [keyed('plot'), 'plot }o--o{ plot'], ['plot_plot(from_id) -> plot(id)', 'plot_plot(to_id) -> plot(id)']],
  ['in an association class', [keyed('a'), keyed('b'), keyed('c'), 'a }o--o{ b', '(a, b) .. c'], ['c(a_id) -> a(id)', 'c(b_id) -> b(id)']],
])('an added column is named %s', async (_, lines, keys) => {
  expect(keysOf(await diagram(...lines))).toEqual(keys);
});

test.each([
  ['farm ||--o{ plot', '', '0..*', '1'],
  ['farm |o--|{ plot', '', '1..*', '0..1'],
  ['farm ||--o| plot', '', '0..1', '1'],
  ['farm ||--o{ plot', '<<on delete set_null>>', '0..*', '0..1'],
  ['farm ||--o{ plot', '<<nullable>>', '0..*', '0..1'],
  ['farm |o--o{ plot', '<<NN>>', '0..*', '1'],
  ['', '', '0..*', '0..1'],
])('%j beside the marks %j has the ends %s and %s', async (line, marks, near, far) => {
  const { value } = await diagram(keyed('farm'), keyed('plot', `farm_id : int <<FK>> ${marks}`), line);
  expect(connectorsOf(value)).toMatchObject([
    { stereotypes: ['FK'], source: { element: 'plot', multiplicity: near }, target: { multiplicity: far } },
  ]);
  expect(Boolean(featuresOf(value, 'plot')[1].notNull)).toBe(far === '1');
});

test('a column without a type takes that of its target, and a key that is added counts by itself', async () => {
  const farm = table('farm', 'id : bigserial <<PK>>', 'code : varchar(8) <<UK>>');
  const { value } = await diagram(
    farm,
    keyed('plot', 'a <<FK -> farm.id>>', 'b <<FK -> farm.code>>'),
    'shed ||--o{ plot',
  );
  expect(featuresOf(value, 'plot').slice(1, 3)).toEqual([
    { name: 'a', type: 'bigint', lowerBound: '0' },
    { name: 'b', type: 'varchar', length: '8', lowerBound: '0' },
  ]);
  expect(featuresOf(value, 'shed')).toEqual([
    { name: 'id', type: 'integer', autoNumber: { start: '1', increment: '1' }, notNull: true },
  ]);
});

test('marks give a default, a counter, notes, an index, a check and the actions of a key', async () => {
  const columns = [
    "a : int default 3 unsigned AI comment 'why' <<indexed>>",
    'b : int {check (b > 0), size=2} <<mine>>',
    'c : int FK -> plot.id on delete cascade on update no_action',
  ];
  const { value } = await diagram(keyed('plot', ...columns));
  expect(featuresOf(value, 'plot').slice(1, 3)).toMatchObject([
    { default: '3', notes: 'why', autoNumber: { start: '1', increment: '1' }, tags: [{ name: 'unsigned' }] },
    { stereotypes: ['mine'], tags: [{ name: 'size', value: '2' }] },
  ]);
  const operation = (stereotype) => elementOf(value, 'plot').operations.find((it) => it.stereotypes[0] === stereotype);
  expect([columnNamesOf(operation('index')), operation('check').code, operation('FK').tags]).toEqual([
    ['a'],
    expect.stringContaining('b > 0'),
    [
      { name: 'Delete', value: 'Cascade' },
      { name: 'Update', value: 'No Action' },
    ],
  ]);
});

const pair = ['farm_id : int <<FK>>', 'crop_id : int <<FK>>'];
const pairAsKey = pair.map((line) => `${line} <<PK>>`);
test.each([
  ['bears its label', keyed('grows', ...pair, 'x : int'), 3, []],
  ['names both ends', keyed('farm_crops', ...pair, 'x : int'), 3, []],
  ['holds only the pair', keyed('other', ...pair), 3, []],
  ['is known by the pair', table('other', ...pairAsKey, 'x : int'), 3, ['ambiguous-reading']],
  ['only refers to both', keyed('other', ...pair, 'x : int'), 4, ['ambiguous-reading']],
  ['refers to a third too', keyed('other', ...pair, 'parent_id : int <<FK>>'), 4, []],
  ['refers to one end', keyed('other', pair[0]), 4, []],
])('many to many beside a table that %s', async (_, other, count, codes) => {
  const result = await diagram(keyed('farm'), keyed('crop'), other, 'farm }o--o{ crop : grows');
  expect([indexOf(result.value).elements.length, codesOf(result)]).toEqual([count, codes]);
});
