import { association, cls, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import { pairConnectors, pairFeatures } from '../src/adoption/pair-features';
import { attribute, column, foreignKey, link, object, Project, selection, table } from './project';

const from = (id, name = 'Theirs') => ({ origin: { namespace: 'T', name, source: guidOf(id) } });
const key = (stereotype, name, ...parameters) => ({ name, stereotypes: [stereotype], parameters });
const named = (pairs) =>
  [...pairs]
    .map(([ours, theirs]) => `${ours.name}=${theirs.name}`)
    .sort()
    .join(' ');

function paired(ours, theirs, connectors = []) {
  const [one, other] = [ours, theirs].map((members, side) => cls(`T${side}`, members, { stereotypes: ['table'] }));
  const sourceOf = (guid) => (guid === guidOf('source') ? { name: 'birthDate', alias: 'born' } : undefined);
  const { attributes, operations } = pairFeatures({
    ours: one,
    theirs: other,
    connectors,
    isOpen: ({ name }) => name !== 'closed',
    sourceOf,
  });
  return named([...attributes, ...operations]);
}

test.each([
  [
    'by cross reference',
    [
      { is: 'a: int', ...from('x') },
      { is: 'b: int', ...from('x', 'Other') },
    ],
    [
      { is: 'c: date', ...from('x', 'Other') },
      { is: 'd: date', ...from('x') },
    ],
    'a=d b=c',
  ],
  [
    'by name in any spelling',
    ['unitPrice: int', 'a: int', 'A: int'],
    ['A: date', 'UNÍT_PRICE: date', 'a: date'],
    'A=A a=a unitPrice=UNÍT_PRICE',
  ],
  ["by the source's name", [{ is: 'x: int', ...from('source') }], ['birth_date: date'], 'x=birth_date'],
  ['by aliases', [{ is: 'x: int', ...from('source') }], [{ is: 'y: date', alias: 'Born' }], 'x=y'],
  ['by notes', [{ is: 'x: int', notes: 'Same.' }], [{ is: 'y: date', notes: 'Same.' }], 'x=y'],
  [
    'by a longer name of the same type',
    ['mail: text', 'name: text'],
    ['z: int', 'name_full: TEXT', 'email: text'],
    'mail=email name=name_full',
  ],
  ['not by a short part of a name', ['tax: int'], ['z: date', 'taxes: int'], ''],
  ['not by a longer name of another type', ['mail: text'], ['email: int'], ''],
  ['not where two longer names fit', ['mail: text'], ['email: text', 'mailbox: text'], ''],
  ['not where two shorter names fit', ['home: text', 'mail: text'], ['homemail: text'], ''],
  [
    'by place and type between known neighbours',
    ['a', 'x: int', 'b', 'y: int', 'z: int'],
    ['a', 'p: int', 'b', 'q: int', 'r: date'],
    'a=a b=b x=p',
  ],
  ['by the primary key', ['x: int', key('PK', 'pk', 'x')], ['y: long', key('PK', 'Primary', 'Y')], 'pk=Primary x=y'],
  [
    'not by keys of different lengths',
    ['x: int', key('PK', 'pk', 'x')],
    ['y: int', 'z: int', key('PK', 'pk', 'y', 'z')],
    'pk=pk',
  ],
  [
    'with a foreign key that has a longer name',
    ['kind: text'],
    ['kindID: int', key('FK', 'fk', 'kindID')],
    'kind=kindID',
  ],
  ['not with a primary key that has a longer name', ['kind: int'], ['kindID: int', key('PK', 'pk', 'kindID')], ''],
  [
    'as keys over the same columns',
    ['a', 'b', key('unique', 'u', 'a'), key('index', 'i', 'a')],
    ['a', 'b', key('Index', 'x', 'a'), key('unique', 'y', 'b')],
    'a=a b=b i=x',
  ],
  [
    'as overloads',
    [{ is: 'f(a: int)', name: 'F' }, 'f(a: date)', 'g(a: int, b: int)'],
    [{ is: 'f(b: Date)', name: 'f_' }, 'f(b: INT)', 'g()'],
    'F=f f=f_ g=g',
  ],
  [
    'as accessors of paired attributes',
    ['a', { is: 'get()', tags: [{ name: 'attribute_name', value: 'a' }] }],
    ['A', { is: 'read()', tags: [{ name: 'attribute_name', value: 'A' }] }],
    'a=A get=read',
  ],
  ['not a key with a method', [key('index', 'find')], ['find()'], ''],
  ['not when they are taken', ['closed'], ['closed'], ''],
])('features are paired %s', (_, ours, theirs, expected) => expect(paired(ours, theirs)).toBe(expected));

test('the columns of paired foreign keys are paired', () => {
  const [ours, theirs] = ['fk', 'FK_theirs'].map((role) => association({ is: 'T', role }, 'U'));
  const members = (name, role) => [`${name}: int`, key('FK', role, name), key('FK', `${name}2`)];
  expect(paired(members('a', 'fk'), members('b', 'FK_theirs'), [[ours, theirs]])).toBe('a=b fk=FK_theirs');
});

test('connectors are paired by their ends, and then by cross reference, name and roles', () => {
  const line = (name, rest = {}, target = 'B') => association('A', target, { name, ...rest });
  const ours = [line('one', from('x')), line('two', from('y')), line('Has Part'), line('last'), line('alone', {}, 'C')];
  const theirs = [
    line('has_part'),
    line('2', from('y', 'Other')),
    line('1', from('x')),
    line('rest', { kind: 'Aggregation' }),
  ];
  expect(named(pairConnectors(ours, theirs))).toBe('Has Part=has_part last=rest one=1 two=2');
});

describe('adopted results', () => {
  const source = modelOf(
    pkg('domain', [cls('A', ['x', 'many']), cls('B'), cls('New'), association('A', 'B', { id: 'ab' })]),
  );
  const theirs = (name, members, rest) => cls(name, members, { id: `their ${name}`, ...rest });

  function adopted(...contents) {
    const project = new Project();
    project.model = modelOf(pkg('Theirs', contents));
    const guids = new Set(project.index.elements.map(({ guid }) => guid));
    const run = (text, settings?) =>
      project.run(`Package { name="Ours" ${text} }`, { adopted: guids, source: selection(source), ...settings });
    return { project, run };
  }

  test('keep their place, GUIDs and differences, and follow later changes', () => {
    const { project, run } = adopted(
      theirs('Alpha', ['x: long', 'extra'], from('A')),
      theirs('b', []),
      association({ id: 'their Alpha' }, { id: 'their b' }, { name: 'theirs' }),
    );
    const text = (member, name = 'x') =>
      object('A', attribute('x', `name="${name}" type="int"`) + member) + object('B') + link('ab', 'A', 'B');
    const before = project.index.elements.map(({ guid }) => guid);
    expect(run(text('')).changes.filter((change) => !change.startsWith('kept'))).toEqual([]);
    expect([project.paths, project.index.elements.map(({ guid }) => guid)]).toEqual([
      ['Theirs.Alpha', 'Theirs.b'],
      before,
    ]);
    expect(project.index.connectors).toMatchObject([{ name: 'theirs', origin: { name: 'Link' } }]);

    run(text(attribute('added'), 'renamed') + object('New'));
    expect(project.element('Alpha').attributes).toMatchObject([
      { name: 'renamed', type: 'long' },
      { name: 'added' },
      { name: 'extra' },
    ]);
    expect([project.paths, project.index.packages.map(({ name }) => name)]).toEqual([
      ['Theirs.Alpha', 'Theirs.b', 'Theirs.New'],
      ['Theirs'],
    ]);
  });

  test('are not taken by name where they have another source', () => {
    const { project, run } = adopted(theirs('A', [], from('B')));
    run(object('A'));
    expect(project.paths.sort()).toEqual(['Ours.A', 'Theirs.A']);
  });

  test('go without the tables and keys that they lack, until those are asked for', () => {
    const own = (name) =>
      theirs(name, [`${name}ID: int`, key('PK', `PK_${name}`, `${name}ID`)], { stereotypes: ['table'], ...from(name) });
    const { project, run } = adopted(own('A'), own('B'));
    const text =
      table('A') + table('B') + table('many').replace(guidOf('many'), guidOf('A.many')) + foreignKey('ab', 'A', 'B');
    for (let round = 0; round < 2; round++) run(text);
    expect([project.paths, project.attributes('A'), project.index.connectors]).toEqual([
      ['Theirs.A', 'Theirs.B'],
      ['AID'],
      [],
    ]);
    run(text, { onConflict: 'overwrite' });
    expect([project.paths.length, project.attributes('A'), project.index.connectors.length]).toEqual([
      3,
      ['AID', 'BID'],
      1,
    ]);
  });

  test('share their foreign key with ours, also when its tables meet their sources in different runs', () => {
    const asTable = (name) => ({ stereotypes: ['table'], ...from(name) });
    const { project, run } = adopted(
      theirs('A', ['AID', 'other', key('PK', 'PK_A', 'AID'), key('FK', 'FK_theirs', 'other')], asTable('A')),
      theirs('B', ['BID', key('PK', 'PK_B', 'BID')], asTable('B')),
      association({ id: 'their A', role: 'FK_theirs' }, { id: 'their B', role: 'PK_B' }, { stereotypes: ['FK'] }),
    );
    run(table('A'), { source: selection(source, ['A']) });
    run(table('A', column('more')) + table('B') + foreignKey('ab', 'A', 'B'));
    expect([project.attributes('A').sort(), project.operations('A')]).toEqual([
      ['AID', 'more', 'other'],
      ['PK_A(AID)', 'FK_theirs(other)'],
    ]);
    expect(project.index.connectors).toMatchObject([{ origin: { name: 'FK' } }]);
  });
});
