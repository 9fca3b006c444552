import { attribute, column, foreignKey, handMade, object, Project, projectAfter, ref, table } from './project';

describe('cross references', () => {
  test('a copy of a generated class is not taken for it, even when it stands first', () => {
    const project = projectAfter(object('A'));
    project.model.root.elements.unshift({ ...project.element('A'), ...handMade('Copy') });
    project.run(object('A', 'name="B"') + object('C', attribute('x', ref('A', 'Class', 'Classifier'))));
    expect(project.paths).toEqual(['Copy', 'B', 'C']);
    project.run(object('C', attribute('x', ref('A', 'Class', 'Classifier'))));
    expect(project.element('C').attributes[0].classifier).toBe(project.element('B').guid);
  });

  test('a class that was given another GUID by hand is still found', () => {
    const project = projectAfter(object('A'));
    Object.assign(project.element('A'), handMade('A'));
    project.run(object('A') + object('C', attribute('x', ref('A', 'Class', 'Classifier'))));
    expect(project.paths).toEqual(['A', 'C']);
    expect(project.element('C').attributes[0].classifier).toBe(handMade('A').guid);
  });

  test('that all features share with their class are dropped with a warning', () => {
    const feature = (kind, name, rest = '') => `${kind} { ${ref('A', kind)} name="${name}" ${rest} }`;
    const overload = (type) => feature('Operation', 'f', `Parameter { name="p" type="${type}" }`);
    const project = new Project();
    const body = feature('Attribute', 'x') + feature('Attribute', 'y') + overload('a') + overload('b');
    expect(project.run(object('A', body)).diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('Attribute'),
      expect.stringContaining('Operation'),
    ]);
    expect([project.attributes('A'), project.operations('A')]).toEqual([
      ['x', 'y'],
      ['f(p)', 'f(p)'],
    ]);
    const same = new Project();
    expect(same.run(object('A', feature('Attribute', 'x') + feature('Attribute', 'x'))).codes).toEqual([]);
    expect(same.element('A').attributes).toMatchObject([{ origin: { name: 'Attribute' } }]);
  });

  test('that lead nowhere are listed', () => {
    const { value } = new Project().run(object('A', attribute('x', ref('Z', 'Class', 'Classifier'))));
    expect(value.unresolved).toMatchObject([{ namespace: 'T', name: 'Class' }]);
  });
});

describe('parameters', () => {
  const text = (...parameters) =>
    object(
      'A',
      `Operation { ${ref('f', 'Operation')} name="f" ${parameters.map((it) => `Parameter { ${it} }`).join('')} }`,
    );
  const [p, q, r] = ['p', 'q', 'r'].map((name) => `name="${name}"`);
  const parameters = (project) => project.element('A').operations[0].parameters;

  test('come, go and change places with the source, around those added by hand', () => {
    const project = projectAfter(text(p, q));
    parameters(project).push(handMade('h'));
    project.run(text(q, p));
    expect(project.operations('A')).toEqual(['f(q,p,h)']);
    project.run(text(r, q));
    expect(project.operations('A')).toEqual(['f(r,q,h)']);
  });

  test('that were deleted by hand stay deleted', () => {
    const project = projectAfter(text(p, q));
    parameters(project).shift();
    expect(project.run(text(p, q))).toMatchObject({ codes: [], changes: ['kept A.f'] });
    expect(project.operations('A')).toEqual(['f(q)']);
  });

  test('pair by name when they were typed anew', () => {
    const project = projectAfter(text(`${p} type="a"`, `${q} type="a"`));
    parameters(project)[1] = handMade('q', { type: 'a', notes: 'mine' });
    expect(project.run(text(`${p} type="a"`, `${q} type="b"`)).codes).toEqual([]);
    expect(parameters(project)).toMatchObject([{ name: 'p' }, { name: 'q', type: 'b', notes: 'mine' }]);
  });

  test('may take the name that another one gave up by hand', () => {
    const project = projectAfter(text(p));
    parameters(project)[0].name = 'mine';
    parameters(project).push(handMade('p'));
    expect(project.run(text(p)).codes).toEqual([]);
    expect(project.operations('A')).toEqual(['f(mine,p)']);
  });

  test('report a new order as such, and the last one leaves no empty list', () => {
    const project = projectAfter(text(p, q));
    expect(project.run(text(q, p)).value.changes).toMatchObject([{ details: [{ property: 'order of parameters' }] }]);
    project.run(text());
    expect(parameters(project)).toBeUndefined();
  });
});

test('a conflict ends when the source goes back, and when the user takes the new value', () => {
  const text = (notes) => object('A', `notes="${notes}"`);
  const project = projectAfter(text('a'));
  project.element('A').notes = 'mine';
  project.run(text('b'));
  expect(project.run(text('a')).changes).toEqual(['kept A']);
  expect(project.run(text('b')).codes).toEqual(['conflict']);
  project.element('A').notes = 'b';
  expect(project.run(text('b')).changes).toEqual([]);
  expect(project.baseline).not.toContain('disputed');
  expect(project.run(text('c')).changes).toEqual(['updated A']);
});

test('a stale feature that was deleted by hand is forgotten, and so comes again with its source', () => {
  const project = projectAfter(object('A', attribute('x')));
  project.element('A').attributes[0].notes = 'mine';
  project.run(object('A'));
  delete project.element('A').attributes;
  project.run(object('A'));
  expect(project.run(object('A', attribute('x'))).changes).toEqual(['created A.x']);
});

describe('a clash of names', () => {
  const named = (id, name, body = '') => `Table { ${ref(id, 'Table')} name="${name}" ${body} }`;

  test('is numbered, so that the table which had the name keeps it', () => {
    const project = projectAfter(named('old', 'T', 'notes="old"') + named('other', 'T2'));
    project.run(named('new', 't', 'notes="new"') + named('old', 'T', 'notes="old"') + named('other', 'T2'));
    expect(project.index.elements.map(({ name, notes }) => [name, notes])).toEqual([
      ['t3', 'new'],
      ['T', 'old'],
      ['T2', undefined],
    ]);
  });

  test('is left to the generator where it comes later anyway, or in another package', () => {
    const project = projectAfter(named('old', 'T'));
    project.run(`Package { name="p" ${named('far', 'T')} }` + named('old', 'T') + named('new', 'T'));
    expect(project.paths.toSorted()).toEqual(['T', 'T', 'p.T']);
  });

  test('is numbered, so that the column which had the name keeps it', () => {
    const old = column('old', 'name="c" notes="old"');
    const project = projectAfter(table('A', old));
    project.run(table('A', column('new', 'name="C"') + old));
    expect(project.element('A').attributes).toMatchObject([{ name: 'C2' }, { name: 'c', notes: 'old' }, {}]);
  });
});

describe('a hand-made foreign key', () => {
  const text = (body = '') => table('A', body) + table('B', column('a'));
  function withKey() {
    const project = projectAfter(text());
    project.element('B').operations.push(handMade('FK', { stereotypes: ['FK'], parameters: [handMade('a')] }));
    const [source, target] = [
      { element: project.element('B').guid, role: 'FK' },
      { element: project.element('A').guid, role: 'PK_A' },
    ];
    project.model.root.connectors = [handMade('link', { kind: 'Association', stereotypes: ['FK'], source, target })];
    return project;
  }

  test('follows a renamed column of the key that it refers to', () => {
    const project = withKey();
    expect(project.run(text().replace('name="AID"', 'name="id"')).codes).toEqual([]);
    expect(project.operations('A')).toEqual(['PK_A(id)']);
  });

  test('does not follow the key to other columns unasked, and goes when pruned', () => {
    const [project, wider] = [withKey(), text(column('n', 'PrimaryKey'))];
    expect(project.run(wider).diagnostics).toMatchObject([
      { place: { element: 'B.FK' }, message: expect.stringMatching(/AID.*\(AID, n\)/) },
    ]);
    expect(withKey().run(wider, { prune: true }).changes).toContain('removed B.FK');
  });

  test('is told from a generated one, which does follow', () => {
    const project = projectAfter(text() + foreignKey('k', 'B', 'A'));
    const other = text().replaceAll(ref('AID', 'Column'), ref('id', 'Column')).replace('name="AID"', 'name="id"');
    expect(project.run(other + foreignKey('k', 'B', 'A')).codes).toEqual([]);
  });
});
