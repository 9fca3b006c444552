import { association, cls, model } from '@mdakit/model/testing';
import {
  attribute,
  column,
  foreignKey,
  handMade,
  link,
  object,
  Project,
  projectAfter,
  ref,
  selection,
  table,
} from './project';

const named = (name, rest = '') => `Column { name="${name}" ${rest} }`;
const keyTo = (from, to, rest = '', end = '') =>
  `ForeignKey { ${ref('k', 'FK')} ${rest} Source { ${ref('B')} ${end} ${from.map((it) => named(it)).join('')} }
    Target { ${ref('A')} ${to.map((it) => named(it)).join('')} } }`;
const key = (stereotype, name, ...columns) =>
  `Operation { name="${name}" stereotype="${stereotype}" ${columns.map((it) => `Parameter { name="${it}" }`).join('')} }`;
const targetOf = (project) => project.index.connectors[0].target.role;

describe('a foreign key', () => {
  test('binds to a unique key over its columns in any order, and takes their types', () => {
    const columns = named('x', 'type="text" length="8"') + named('y', 'type="date"');
    const project = projectAfter(
      table('A', columns + key('unique', 'UQ', 'x', 'y')) + table('B') + keyTo(['b', 'a'], ['y', 'x']),
    );
    expect([targetOf(project), project.operations('B')[1], project.index.connectors[0].name]).toEqual([
      'UQ',
      'FK_B_A(a,b)',
      '(a = x, b = y)',
    ]);
    expect(project.element('B').attributes.slice(1)).toMatchObject([{ type: 'date' }, { type: 'text', length: '8' }]);
  });

  test.each([
    [named('x', 'unique="true"'), ['x'], 'UQ_A_x(x)'],
    [named('x') + named('y'), ['x', 'y'], 'UQ_A_x_y(x,y)'],
  ])('to %s gives its target a unique key, which goes with it', (columns, names, expected) => {
    const tables = table('A', columns) + table('B');
    const project = projectAfter(tables + keyTo(names, names));
    expect(project.operations('A')).toEqual(['PK_A(AID)', expected]);
    project.run(tables);
    expect(project.operations('A')).toEqual(['PK_A(AID)']);
  });

  test.each([
    ['Unique', '', 'name="fk_mine"', ['fk_mine(a)', 'uq_mine(a)']],
    ['Indexed', '', 'name="fk_mine"', ['fk_mine(a)', 'ix_mine(a)']],
    ['Unique Indexed', named('a', 'unique="true"'), '', ['FK_B_A(a)']],
    ['Unique Indexed', named('a') + key('unique', 'UQ', 'a'), '', ['UQ(a)', 'FK_B_A(a)']],
    ['', key('index', 'fk_b_a', 'BID'), '', ['fk_b_a(BID)', 'FK_B_A2(a)']],
  ])('that is %j beside %j has no more keys than it needs', (flags, body, end, keys) => {
    const project = projectAfter(table('A') + table('B', body) + keyTo(['a'], [], flags, end));
    expect(project.operations('B').slice(1)).toEqual(keys);
  });

  test('does not redefine a column that it only names, and a cascade replaces a tag', () => {
    const cascade = 'cascade="update" Tag { name="Update" value="Set Null" }';
    const text = keyTo(['a'], [], cascade).replace('name="a"', 'name="A" type="long" notes="n"');
    const project = projectAfter(table('A') + table('B', column('a', 'type="short" stereotype="mine"')) + text);
    expect(project.element('B')).toMatchObject({
      attributes: [{ name: 'a', type: 'short', notes: 'n', stereotypes: ['column', 'mine'] }, { name: 'BID' }],
      operations: [{}, { tags: [{ name: 'Update', value: 'Cascade' }] }],
    });
  });

  test('that is not in the run keeps its part of the primary key, and a column that it shares', () => {
    const source = model(
      ...[...'ABL'].map((it) => cls(it)),
      association('L', 'A', { id: 'k' }),
      association('L', 'B', { id: 'l' }),
    );
    const [k, l] = [foreignKey('k', 'L', 'A', '', 'PrimaryKey'), foreignKey('l', 'L', 'B', 'Indexed', 'PrimaryKey')];
    const project = projectAfter(table('A') + table('B') + object('L', '', 'Table') + k + l, {
      source: selection(source),
    });
    for (const [name, text] of [
      ['A', table('A') + k],
      ['B', table('B') + l],
      ['L', object('L', '', 'Table')],
    ])
      expect(project.run(text, { source: selection(source, [name]) }).changes).toEqual([]);
    expect(project.operations('L')).toEqual(['PK_L(AID,BID)', 'FK_L_A(AID)', 'FK_L_B(BID)', 'IX_L_B(BID)']);
  });
});

describe('a table', () => {
  test('takes the name and notes of its primary key, and lists a column in it once', () => {
    const primary = `PrimaryKey { name="mine" notes="n" ${named('y')} ${named('x')} }`;
    const project = projectAfter(object('A', named('x', 'PrimaryKey AutoNumber { increment="2" }') + primary, 'Table'));
    expect([project.operations('A'), project.element('A').operations[0].notes]).toEqual([['mine(y,x)'], 'n']);
    expect(project.element('A').attributes[0].autoNumber).toEqual({ start: '1', increment: '2' });
  });

  test.each([
    ['both have a cross reference', column('a', 'name="x"') + column('b', 'name="x"'), ['x', 'x2']],
    ['the second has one', named('x') + column('b', 'name="x"'), ['x', 'x2']],
    ['the first has one', column('a', 'name="x"') + named('X'), ['x']],
    ['neither has one', named('x') + named('x'), ['x']],
  ])('with two columns of a name, where %s', (_, columns, names) => {
    expect(projectAfter(object('A', columns, 'Table')).attributes('A')).toEqual(names);
  });

  test('says which column an index names in vain', () => {
    expect(new Project().run(table('A', key('index', 'IX', 'absent'))).diagnostics).toMatchObject([
      { message: expect.stringMatching(/IX.*absent|absent.*IX/) },
    ]);
  });
});

describe('declarations', () => {
  test('without names are told apart by their position, and never taken for a hand-made one', () => {
    const notes = (...texts) => texts.map((text) => `Class { notes="${text}" }`).join('');
    const project = projectAfter(notes('a', 'b', 'c'));
    project.model.root.elements.push(handMade('', { kind: 'Class', notes: 'mine' }));
    expect(project.run(notes('a', 'B', 'c')).codes).toEqual([]);
    expect(project.index.elements.map((it) => it.notes)).toEqual(['a', 'B', 'c', 'mine']);
  });

  test('of a package share one that another source made, and leave it when they go', () => {
    const within = (id, body) => `Package { ${ref(id, 'Package')} name="p" ${body} }`;
    const project = projectAfter(within('first', object('A')));
    project.baseline = undefined;
    project.run(within('second', object('B')), { source: selection(model(cls('B'))) });
    expect(project.index.packages).toHaveLength(1);
    project.run('', { source: selection(model()) });
    expect(project.paths).toEqual(['p.A']);
  });

  test('of two packages may swap their names', () => {
    const text = (a, b) =>
      `Package { ${ref('a', 'Package')} name="${a}" ${object('A')} } Package { ${ref('b', 'Package')} name="${b}" ${object('B')} }`;
    expect(projectAfter(text('p', 'q')).run(text('q', 'p')).changes).toEqual(['updated q', 'updated p']);
  });
});

test('warnings come in the order of the model', () => {
  const project = projectAfter(object('A', attribute('x') + attribute('y')) + object('B', 'notes="a"'));
  for (const item of [...project.element('A').attributes, project.element('B')]) item.notes = 'mine';
  const { diagnostics } = project.run(object('A') + object('B', 'notes="b"'));
  expect(diagnostics.map(({ place }) => place.element)).toEqual(['A.x', 'A.y', 'B']);
});

test('without a source model, a connector without a source goes when both its ends come without it', () => {
  const classes = 'Class { name="X" }' + object('A') + object('B');
  const project = projectAfter(classes + link('l', 'A', 'B').replace(ref('l', 'Link'), ''));
  expect(project.run(object('A')).changes).toEqual([]);
  expect(project.run(classes).changes).toEqual(['removed A -> B']);
});
