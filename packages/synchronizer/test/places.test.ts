import { association, cls, guidOf, model, modelOf, pkg } from '@mdakit/model/testing';
import { handMade, link, object, projectAfter, ref, selection } from './project';

const [A, B, C] = ['A', 'B', 'C'].map((name) => cls(name));
const from = (source, names) => ({ source: selection(source, names) });
const within = (name, body = '') => `Package { ${ref(name, 'Package')} name="${name}" ${body} }`;
const packageNamed = (project, name) => project.index.packages.find((it) => it.name === name);
const packagesOf = (project) => project.index.packages.map((it) => project.index.pathOf(it));

describe('moves', () => {
  test('a move of the source is an update, and a move by hand is kept, each with the three places', () => {
    const text = (p, q) => within('p', p) + within('q', q) + within('r');
    const project = projectAfter(text(object('A'), ''));
    expect(project.run(text('', object('A'))).value.changes).toMatchObject([
      { action: 'updated', path: 'q.A', details: [{ property: 'parent', baseline: 'p', stored: 'p', now: 'q' }] },
    ]);
    packageNamed(project, 'r').elements = packageNamed(project, 'q').elements.splice(0);
    expect(project.run(text('', object('A'))).value.changes).toMatchObject([
      { action: 'kept', path: 'r.A', details: [{ property: 'parent', baseline: 'q', stored: 'r', now: 'q' }] },
    ]);
  });

  test('moves of the user and of the source that make a circle give way to the source', () => {
    const project = projectAfter(object('A') + object('B'));
    project.element('A').elements = project.model.root.elements.splice(1);
    project.run(object('B', object('A')));
    expect(project.paths).toEqual(['B', 'B.A']);
  });

  test('pruning a class sends back what was moved into it, and takes what was made in it', () => {
    const project = projectAfter(within('p', object('A') + object('B')), from(model(A, B)));
    const inner = handMade('H', { kind: 'Class', elements: [handMade('I', { kind: 'Class' })] });
    project.element('B').elements = [packageNamed(project, 'p').elements.shift(), inner];
    const { changes } = project.run(within('p', object('A')), { ...from(model(A)), prune: true });
    expect(project.paths).toEqual(['p.A']);
    expect(changes.filter((it) => it.startsWith('removed'))).toEqual([
      'removed p.B',
      'removed p.B.H',
      'removed p.B.H.I',
    ]);
  });

  test('a nested class moves out of an owner that goes', () => {
    const project = projectAfter(object('A', object('B')), from(model(A, B)));
    project.run(object('B'), from(model(B)));
    expect(project.paths).toEqual(['B']);
  });

  test('a nested class without a source goes when its owner comes without it', () => {
    const project = projectAfter(object('A', 'Class { name="N" }') + object('B'), from(model(A, B)));
    expect(project.run(object('A'), from(model(A, B), ['A'])).changes).toEqual(['removed A.N']);
  });

  test('a gone class that was moved by hand is stale', () => {
    const project = projectAfter(within('p', object('A') + object('B')), from(model(A, B)));
    project.model.root.elements = packageNamed(project, 'p').elements.splice(1);
    expect(project.run(within('p', object('A')), from(model(A))).changes).toEqual(['stale B']);
  });
});

describe('order', () => {
  const all = model(A, B, C);
  const text = (names) => [...names].map((name) => object(name)).join('');

  test('a full run reorders, and a partial one does not', () => {
    const project = projectAfter(text('ABC'), from(all));
    project.run(text('BA'), from(all, ['A', 'B']));
    expect(project.paths).toEqual(['A', 'B', 'C']);
    project.run(text('CBA'), from(all));
    expect(project.paths).toEqual(['C', 'B', 'A']);
  });

  test('a run is full although a class was deleted, or another source model has results', () => {
    const other = modelOf(pkg('other', [cls('O')]));
    other.root.guid = guidOf('other root');
    const project = projectAfter(text('ABC'), from(all));
    project.run(text('O'), from(other));
    project.run(text('BA'), from(model(A, B)));
    expect(project.paths.filter((name) => name !== 'O')).toEqual(['B', 'A']);
  });

  test('without a source model, a text that leaves something out does not reorder', () => {
    const project = projectAfter(text('ABC'));
    project.run(text('BA'));
    expect(project.paths).toEqual(['A', 'B', 'C']);
  });
});

describe('packages', () => {
  const nested = `Package { name="p" Package { name="q" ${object('A')} } }`;

  test('go with their last class, from the inside out', () => {
    const project = projectAfter(nested, from(model(A)));
    expect(project.run('', from(model())).changes).toEqual(['removed p', 'removed p.q', 'removed p.q.A']);
  });

  test('that were edited are stale until pruned', () => {
    const project = projectAfter(nested, from(model(A)));
    packageNamed(project, 'q').notes = 'mine';
    expect(project.run('', from(model())).changes).toEqual(['stale p.q', 'removed p.q.A']);
    expect(project.run('', { ...from(model()), prune: true }).changes).toEqual(['removed p', 'removed p.q']);
  });

  test('that were there before stay, and so do those with a hand-made class', () => {
    const project = projectAfter('');
    project.model.root.packages = [handMade('p')];
    project.run(nested, from(model(A)));
    packageNamed(project, 'q').elements.push(handMade('H', { kind: 'Class' }));
    project.run('', from(model()));
    expect(packagesOf(project)).toEqual(['p', 'p.q']);
    packageNamed(project, 'q').elements = [];
    project.run('', from(model()));
    expect(packagesOf(project)).toEqual(['p']);
  });
});

describe('connectors', () => {
  const linked = model(A, B, C, association('A', 'B', { id: 'l' }));
  const classes = object('A') + object('B') + object('C');
  const names = (project) => project.index.connectors.map(({ name }) => name);

  test('stand in the package of their source, and follow it', () => {
    const text = (p, q) => within('p', p) + within('q', object('B') + q) + link('l', 'A', 'B');
    const project = projectAfter(text(object('O', object('A')), ''));
    const counts = () => ['p', 'q'].map((name) => packageNamed(project, name).connectors?.length ?? 0);
    expect(counts()).toEqual([1, 0]);
    project.run(text(object('O'), object('A')));
    expect(counts()).toEqual([0, 1]);
  });

  test('go only when both ends of their source were transformed', () => {
    const project = projectAfter(classes + link('l', 'A', 'B'), from(linked));
    expect(project.run(object('A'), from(linked, ['A'])).changes).toEqual([]);
    expect(project.run(object('A') + object('B'), from(linked, ['A', 'B'])).changes).toEqual(['removed A -> B']);
  });

  test('without a source model, go when both their ends come without them', () => {
    const project = projectAfter(classes + link('l', 'A', 'B', 'name="l"'));
    expect(project.run(object('A') + object('C')).changes).toEqual([]);
    expect(project.run(object('B') + object('C')).changes).toEqual([]);
    expect(project.run(classes).changes).toEqual(['removed A -> B l']);
  });

  test('that were edited are stale until pruned', () => {
    const project = projectAfter(classes + link('l', 'A', 'B'), from(linked));
    project.index.connectors[0].name = 'mine';
    for (let run = 0; run < 2; run++) expect(project.run(classes, from(linked)).codes).toEqual(['stale']);
    expect(names(project)).toEqual(['mine']);
    project.run(classes, { ...from(linked), prune: true });
    expect(names(project)).toEqual([]);
  });

  test('come back with an end that was deleted along with them', () => {
    const text = classes + link('l', 'A', 'B');
    const project = projectAfter(text);
    project.model.root.elements.splice(1, 1);
    delete project.model.root.connectors;
    expect(project.run(text).changes).toEqual(['created B', 'created A -> B']);
  });

  test('made by hand are listed as kept, and lose a pruned association class', () => {
    const project = projectAfter(within('p', classes), from(model(A, B, C)));
    const [a, b, c] = ['A', 'B', 'C'].map((name) => project.element(name).guid);
    const ends = { source: { element: a }, target: { element: b } };
    packageNamed(project, 'p').connectors = [handMade('h', { kind: 'Association', ...ends, associationClass: c })];
    const rest = within('p', object('A') + object('B'));
    expect(project.run(rest, from(model(A, B))).changes).toEqual(['stale p.C', 'kept p.A -> p.B h']);
    project.run(rest, { ...from(model(A, B)), prune: true });
    expect(project.index.connectors).toEqual([handMade('h', { kind: 'Association', ...ends })]);
  });
});

test('a text without XRefs does not clear away what another such text put elsewhere', () => {
  const text = (name, body) => `Package { name="${name}" ${body} }`;
  const project = projectAfter(text('p', 'Class { name="A" } Class { name="B" }'));
  expect(project.run(text('q', 'Class { name="C" }')).changes).toEqual(['created q', 'created q.C']);
  expect(project.run(text('p', 'Class { name="A" }')).changes).toEqual(['removed p.B']);
});

test('what several classes asked for stays until all of them ran again, though a narrower run emitted it between', () => {
  const [both, shared] = [model(A, B), 'Class { name="Shared" }'];
  const project = projectAfter(shared, from(both));
  project.run(shared, from(both, ['A']));
  expect(project.run('', from(both, ['A'])).changes).toEqual([]);
  expect(project.run('', from(both)).changes).toEqual(['removed Shared']);
});
