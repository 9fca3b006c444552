import { foreignKeysOf } from '@mdakit/model';
import { cls, guidOf, model } from '@mdakit/model/testing';
import { attribute, column, foreignKey, link, object, Project, projectAfter, ref, selection, table } from './project';

test('a qualified name makes each package, and two blocks of one name are one package', () => {
  const project = projectAfter(
    `Package { name="a"."b" notes="n" ${object('X')} } Package { name="a" Package { name="b" ${object('Y')} } }`,
    { target: ['t'] },
  );
  expect(project.paths).toEqual(['t.a.b.X', 't.a.b.Y']);
  expect(project.index.packages.map(({ notes }) => notes)).toEqual([undefined, undefined, 'n']);
});

test('an XRef declared twice is one object, merged in order, and defaults are left out', () => {
  const project = projectAfter(
    object('A', `abstract="true" notes="n" Tag { name="t" value="1" } Tag { name="t" value="" } ${attribute('x')}`) +
      object(
        'A',
        `abstract="false" scope="Public" ${attribute('x', 'type="int" lowerBound="1"')} Parent { name="I" type="Implements" }`,
      ),
  );
  expect(project.index.elements).toEqual([
    {
      guid: expect.any(String),
      kind: 'Class',
      name: 'A',
      notes: 'n',
      origin: { namespace: 'T', name: 'Class', source: guidOf('A') },
      parents: [{ name: 'I', implements: true }],
      tags: [
        { name: 't', value: '1' },
        { name: 't', value: '' },
      ],
      attributes: [{ guid: expect.any(String), name: 'x', type: 'int', origin: expect.any(Object) }],
    },
  ]);
});

test('a classifier gives the type, forwards and into the source model, and an unresolved one leaves it alone', () => {
  const attributes = [
    attribute('a', `type="x" ${ref('B', 'Class', 'Classifier')}`),
    attribute('b', `type="x" classifier="${guidOf('S')}"`),
    attribute('c', `type="x" ${ref('Nowhere', 'Class', 'Classifier')}`),
  ];
  const project = projectAfter(object('A', attributes.join('')) + object('B'), { source: selection(model(cls('S'))) });
  expect(project.element('A').attributes.map(({ type, classifier }) => [type, classifier])).toEqual([
    ['B', project.element('B').guid],
    ['S', guidOf('S')],
    ['x', undefined],
  ]);
});

test('overloads stay apart, and one XRef on features of two elements gives two GUIDs', () => {
  const overload = (type) => `Operation { name="f" Parameter { name="p" type="${type}" } }`;
  const project = projectAfter(
    object('A', overload('a') + overload('b') + attribute('x')) + object('B', attribute('x')),
  );
  expect(project.operations('A')).toEqual(['f(p)', 'f(p)']);
  expect(project.element('A').attributes[0].guid).not.toBe(project.element('B').attributes[0].guid);
});

test('a connector written twice is one, a difference and a loose end are warnings with their line', () => {
  const project = new Project();
  const text = [
    object('A'),
    object('B'),
    link('l', 'A', 'B'),
    link('l', 'A', 'B', 'name="later"'),
    link('m', 'A', 'Z'),
  ];
  expect(project.run(text.join('\n')).diagnostics).toMatchObject([
    { code: 'differing-connector-blocks', place: { line: 4 } },
    { code: 'unresolved-connector-end', place: { line: 5 } },
  ]);
  expect(project.index.connectors.map(({ name }) => name)).toEqual(['later']);
});

test('a connector that is skipped names the class that was left out', () => {
  const source = selection(model(cls('A'), cls('Z')), ['A']);
  const [{ message }] = new Project().run(`${object('A')} ${link('m', 'A', 'Z')}`, { source }).diagnostics;
  expect(message).toContain('from "shop.Z", which was not generated');
});

test('an end may name a source element, and a connector may have a class and substitutions', () => {
  const project = projectAfter(
    `${object('A')} TemplateBinding { Source { ${ref('A')} aggregation="2" } Target { guid="${guidOf('S')}" }
      AssociationClass { ${ref('A')} } TemplateParameterSubstitution { Formal { name="T" } Actual { ${ref('A')} } } }`,
    { source: selection(model(cls('S'))) },
  );
  const { guid } = project.element('A');
  expect(project.index.connectors).toMatchObject([
    {
      source: { element: guid, aggregation: 'composite' },
      target: { element: guidOf('S'), elementName: 'S' },
      associationClass: guid,
      substitutions: [{ formal: 'T', actual: 'A', actualClassifier: guid }],
    },
  ]);
});

describe('tables', () => {
  test('key columns come after the ordinary ones and are not null', () => {
    const project = projectAfter(
      table('A', 'Column { name="x" AutoNumber { startNum="5" } } Column { name="y" PrimaryKey }'),
    );
    expect(project.element('A')).toMatchObject({
      stereotypes: ['table'],
      attributes: [
        { name: 'x', stereotypes: ['column'], autoNumber: { start: '5', increment: '1' } },
        { name: 'y', notNull: true },
        { name: 'AID', notNull: true },
      ],
    });
    expect(project.operations('A')).toEqual(['PK_A(AID,y)']);
  });

  test('a foreign key makes its column, operation and connector', () => {
    const project = projectAfter(
      foreignKey('k', 'B', 'A', 'cascade="delete" Tag { name="t" value="v" }') + table('A') + table('B'),
    );
    const [{ operation, connector, referencedKey }] = foreignKeysOf(project.index, project.element('B'));
    expect(project.element('B').attributes[1]).toMatchObject({ name: 'AID', type: 'int' });
    expect(operation.tags).toEqual([
      { name: 't', value: 'v' },
      { name: 'Delete', value: 'Cascade' },
    ]);
    expect(connector).toMatchObject({ name: '(AID = AID)', source: { role: 'FK_B_A' }, target: { role: 'PK_A' } });
    expect([connector.tags, referencedKey.name]).toEqual([undefined, 'PK_A']);
  });

  test('two keys to one table get numbered columns and names, and their index or unique key', () => {
    const project = projectAfter(
      table('A') + table('B') + foreignKey('k', 'B', 'A', 'Indexed') + foreignKey('l', 'B', 'A', 'Indexed Unique'),
    );
    expect(project.operations('B')).toEqual([
      'PK_B(BID)',
      'FK_B_A(AID)',
      'IX_B_A(AID)',
      'FK_B_A2(AID2)',
      'UQ_B_A2(AID2)',
    ]);
  });

  test('foreign-key columns may form the primary key, whose first column needs no index', () => {
    const keys =
      foreignKey('k', 'L', 'A', 'Indexed', 'PrimaryKey') + foreignKey('l', 'L', 'A', 'Indexed', 'PrimaryKey');
    const project = projectAfter(table('A') + object('L', '', 'Table') + keys);
    expect(project.operations('L')).toEqual(['PK_L(AID,AID2)', 'FK_L_A(AID)', 'FK_L_A2(AID2)', 'IX_L_A2(AID2)']);
  });

  const plainKey = (from, to) =>
    `ForeignKey { Source { ${ref('B')} ${from.map((it) => `Column { name="${it}" }`).join('')} }
      Target { ${ref('A')} ${to.map((it) => `Column { name="${it}" }`).join('')} } }`;

  test('a target without a key gets one, and one with another key is bound to that with a warning', () => {
    expect(projectAfter(object('A', '', 'Table') + table('B') + plainKey(['a'], ['id'])).operations('A')).toEqual([
      'PK_A(id)',
    ]);
    const project = new Project();
    expect(project.run(table('A') + table('B') + plainKey(['a'], ['id'])).codes).toEqual([
      'foreign-key-bound-to-primary-key',
    ]);
    expect(project.attributes('A')).toEqual(['AID']);
  });

  test('columns pair by position, whatever order the key has, and unpaired ones are a warning', () => {
    const tables = table('A', 'Column { name="n" PrimaryKey }') + table('B');
    expect(projectAfter(tables + plainKey(['x', 'y'], ['n', 'AID'])).operations('B')[1]).toBe('FK_B_A(y,x)');
    expect(new Project().run(tables + plainKey(['x'], [])).codes).toEqual(['foreign-key-unpaired-columns']);
  });

  test('an index refers to columns by XRef, also to one that a foreign key adds', () => {
    const index = `Operation { name="IX" stereotype="index" Parameter { ${ref('b', 'Column')} } Parameter { ${ref('k', 'Column')} } }`;
    const project = projectAfter(
      table('A') + table('B', column('a') + column('b', 'name="A"') + index) + foreignKey('k', 'B', 'A'),
    );
    expect(project.operations('B')).toContain('IX(A2,AID)');
  });
});
