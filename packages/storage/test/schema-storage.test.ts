import { columnsOf, hasRole, isClassTable, isLookup, isSurrogate, origins, referenceTo, storageOf } from '../src';

const attribute = (guid) => ({ attribute: { guid } });
const link = (side, rest?) => ({ side, connector: { guid: '{link}' }, ...rest });
const [a, b, c] = ['{a}', '{b}', '{c}'].map(attribute);

test.each([
  ['Table', '{A}', origins.ofClass('classTable', { guid: '{A}' })],
  ['ChildTable Attribute', '{a}', origins.childTable(a)],
  ['ChildTable Source{B}', '{link}', origins.childTable({ link: link('source') }, { guid: '{B}' })],
  ['LinkTable', '{link}', origins.linkTable(link('source'))],
  ['Column', '{a}', origins.column(a)],
  ['Target', '{link}', origins.column({ link: link('target') })],
  ['Column', '{link}', origins.item({ link: link('target') })],
  ['Embedded {b} {c}', '{a}', origins.embedded(a, [b, c])],
  ['Position', '{a}', origins.position(a, 1)],
  ['Position 2 Source', '{a}', origins.position(a, 2, link('source'))],
  ['Qualifier no', '{a}', origins.qualifier(a, 'no')],
  ['Owner Attribute', '{a}', origins.owner(a)],
  ['FK1', '{link}', origins.linkEnd(link('target'))],
  ['FK2', '{link}', origins.linkEnd(link('target', { toParticipant: true }))],
  ['FK1 Source {link} {b}', '{a}', referenceTo(origins.reference(a), [{ link: link('source') }, b])],
])('the cross reference "%s" of %s is spelled as the templates of ddl spell it', (name, source, origin) => {
  expect(origin).toEqual({ name, source });
});

test('a role is the first word of a cross reference', () => {
  const origin = origins.position(a, 2);
  expect([hasRole(origin, 'owner', 'position'), hasRole(origin, 'owner'), hasRole(undefined, 'owner')]).toEqual([
    true,
    false,
    false,
  ]);
  expect([isClassTable(origin), isClassTable({ name: 'Table' })]).toEqual([false, true]);
});

/** `'name: cross reference / source'` */
function marked(text, rest?) {
  const [, id, name, source] = /^(\w+)(?:: (.*) \/ (.*))?$/.exec(text);
  return { id, name: id, origin: name && { name, source }, ...rest };
}

const table = (text, columns, rest?) => ({
  ...marked(text),
  columns: columns.map((one) => (typeof one === 'string' ? marked(one) : one)),
  primaryKey: { columns: ['id'] },
  checks: [],
  foreignKeys: [],
  rows: [],
  ...rest,
});
const ofClass = (name, columns = [], rest?) =>
  table(`${name}: Table / ${name}`, [`id: Key / ${name}`, ...columns], rest);
const key = (text, to, rest?) => marked(text, { columns: [marked(text).id], table: to, references: ['id'], ...rest });
const stored = (...tables) => storageOf({ tables });

function shown(value) {
  if (value.kind === 'record') return `(${[...value.fields].map(([member, field]) => `${member}=${shown(field)}`)})`;
  return columnsOf(value).map(({ name }) => name) + (value.kind === 'reference' ? `>${[...value.classes]}` : '');
}

const slotsIn = (...tables) =>
  stored(...tables).slots.map(({ member, table, owner, value, isRow, end, extras }) =>
    [member, isRow ? 'rows of' : 'in', table.name, shown(owner), shown(value), end ?? [], ...extras.keys()]
      .flat()
      .join(' '),
  );

test('the table of a base holds the objects of its subclasses too, whose keys are no members', () => {
  const heir = (name, base) =>
    table(`${name}: Table / ${name}`, ['id: Column / code'], { foreignKeys: [key(`id: General / ${name}`, base)] });
  const tables = [heir('C', 'B'), heir('B', 'A'), table('A: Table / A', ['id: Column / code'])];
  const { roots, classes, objectTables } = stored(...tables);
  expect([roots.map((one) => one.class), [...classes], objectTables.get('C').parent.class]).toEqual([
    ['A'],
    ['A', 'B', 'C'],
    'B',
  ]);
  expect(slotsIn(...tables)).toEqual(['code in A id>A,B,C id']);
  expect(stored(heir('A', 'B'), heir('B', 'A')).roots).toHaveLength(1);
});

test('a discriminator names the classes of its table, and a lookup table holds no objects', () => {
  const checks = [
    { column: 'other', values: [{ id: 'X' }] },
    { column: 'type', values: [{ id: 'A' }, { id: 'B' }] },
  ];
  const tables = [ofClass('A', ['type: Discriminator / A'], { checks }), ofClass('E', [], { rows: [{ id: 'X' }] })];
  const { classes, slots, roots } = stored(...tables);
  expect([[...classes], slots, tables.map(isLookup)]).toEqual([['A', 'B'], [], [false, true]]);
  expect([roots[0].key, [...roots[0].key, ...roots[0].key], [marked('a: Column / a')]].map(isSurrogate)).toEqual([
    true,
    false,
    false,
  ]);
});

test('a table without cross references is a class of its own', () => {
  expect(slotsIn(table('T', ['id', 'x']))).toEqual(['id in T id>T id', 'x in T id>T x']);
});

test('a foreign key is a reference, and an attribute that holds it is a member too', () => {
  const columns = [
    marked('b: FK1 / link', { end: 'target' }),
    'bId: Column / attr',
    'place: Position / link',
    'base: General {B} / A',
    'odd: Column / odd',
  ];
  const foreignKeys = [
    key('b: FK1 / link', 'B'),
    key('bId: FK1 / other', 'B'),
    key('base: General {B} / A', 'B'),
    key('odd: FK1 / no', 'B', { references: ['x'] }),
  ];
  const tables = [ofClass('A', columns, { foreignKeys }), ofClass('B')];
  expect(slotsIn(...tables)).toEqual([
    'link in A id>A b>B target Position',
    'other in A id>A bId>B',
    'A{B} in A id>A base>B',
    'attr in A id>A bId',
    'odd in A id>A odd',
  ]);
  expect(stored(...tables).slots[0].value.keyName).toBe('id');
});

test('columns that name their classes are one reference without a foreign key', () => {
  const part = (name) => marked(`${name}: FK1 {${name}} / link`, { refersTo: ['B', 'C'] });
  expect(slotsIn(ofClass('A', [part('x'), part('y')]))).toEqual(['link in A id>A x,y>B,C']);
});

test('the columns of an embedded value are gathered by their members', () => {
  const columns = ['x: Embedded {p} {x} / v', 'y: Embedded {p} {y} / v', 'b: Embedded {b} FK1 / v'];
  expect(slotsIn(ofClass('A', columns, { foreignKeys: [key('b: Other / v', 'B')] }), ofClass('B'))).toEqual([
    'v in A id>A ({b}=b>B,{p}=({x}=x,{y}=y))',
  ]);
});

test('a child table has a row for each value', () => {
  const columns = ['a: Owner Attribute / tags', 'key: Qualifier key / tags', 'tag: Column / tags'];
  const child = table('Tags: ChildTable Attribute / tags', columns, {
    foreignKeys: [key('a: Owner Attribute / tags', 'A')],
  });
  expect(slotsIn(ofClass('A'), child)).toEqual(['tags rows of Tags a>A tag Qualifier key']);
});

test('the first reference of a link table is the target, and that of an association class the source', () => {
  const ends = ['a: FK1 / link', 'b: FK2 / link'];
  const joining = (text) => [
    ofClass('A'),
    ofClass('B'),
    table(text, ends, { foreignKeys: [key(ends[0], 'A'), key(ends[1], 'B')], primaryKey: { columns: ['a', 'b'] } }),
  ];
  expect(slotsIn(...joining('AB: LinkTable / link'))).toEqual(['link rows of AB b>B a>A target']);
  expect(slotsIn(...joining('AB: Table / AB'))).toEqual([
    'link FK1 in AB a,b>AB a>A',
    'link FK2 in AB a,b>AB b>B',
    'link rows of AB b>B a>A source',
  ]);
});
