import { association, cls, guidOf, model, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import { baselineFromNotes, formerNamesIn, handEdits, notedBaseline, parseBaseline, printBaseline } from '../src';
import { attribute, column, foreignKey, handMade, link, object, projectAfter, ref, selection, table } from './project';

const baselineOf = (project) => valueOf(parseBaseline(project.baseline, 'f'));
const notedOf = (project) => JSON.parse(JSON.stringify(notedBaseline(baselineOf(project), modelOf().root)));
const fromNotes = (noted) => valueOf(baselineFromNotes(noted, 'folder'));
const named = (entries, name) => entries.find(({ item }) => item.name === name);

describe('the file', () => {
  const source = modelOf(pkg('b', [cls('B')]), pkg('a', [cls('A')]));
  const text = `${table('A')} ${table('B')} ${foreignKey('k', 'B', 'A')} Class { name="X" } Class { name="Y" }`;
  const printed = () => projectAfter(text, { source: selection(source) }).baseline;
  const records = () => printed().trim().split('\n').map(JSON.parse);
  const causeOf = (text) => parseBaseline(text, 'f').diagnostics[0]?.message;

  test('has a line for each thing, sorted source packages, and a shared coverage once', () => {
    const kinds = records().map((record) => Object.keys(record)[0]);
    expect(kinds.join(' ')).toBe(
      'format sourcePackage sourcePackage element element coverage element element connector end',
    );
    const packages = records().flatMap(({ sourcePackage = [] }) => sourcePackage);
    expect(packages).toEqual(packages.toSorted());
    expect(records().flatMap(({ covered = [] }) => covered)).toEqual([0, 0, 0]);
  });

  test('reads the same with a byte-order mark, CRLF and empty lines', () => {
    const saved = `\uFEFF${printed().replaceAll('\n', '\r\n\r\n')}`;
    expect(printBaseline(valueOf(parseBaseline(saved, 'f')))).toBe(printed());
  });

  const element = (all) => all.findLast((record) => record.lent);
  const connector = (all) => all.find((record) => record.connector).connector;
  test.each([
    ['no name', (all) => delete element(all).element.name, 'element is incomplete'],
    ['no parent', (all) => delete element(all).parent, 'element is incomplete'],
    ['an origin without a source', (all) => delete element(all).element.origin.source, 'element is incomplete'],
    ['an origin that is text', (all) => (element(all).element.origin = 'x'), 'element is incomplete'],
    ['a tag that is text', (all) => (element(all).element.tags = ['x']), 'element is incomplete'],
    ['a stereotype that is no text', (all) => element(all).element.stereotypes.push(1), 'element is incomplete'],
    ['a bad attribute', (all) => element(all).element.attributes.push(null), 'element is incomplete'],
    ['a bad parameter', (all) => element(all).element.operations[0].parameters.push([]), 'element is incomplete'],
    ['leftovers in a list', (all) => (element(all).leftovers = []), 'element is incomplete'],
    ['bad leftovers', (all) => (element(all).leftovers = { operations: [{}] }), 'element is incomplete'],
    ['a bad lender', (all) => (element(all).lent.more = [1]), 'element is incomplete'],
    ['lenders in a list', (all) => (element(all).lent = []), 'element is incomplete'],
    ['a bad displaced feature', (all) => (element(all).displaced = [1]), 'element is incomplete'],
    ['an end without an element', (all) => delete connector(all).target.element, 'connector is incomplete'],
    ['no end', (all) => delete connector(all).source, 'connector is incomplete'],
    ['a lost coverage', (all) => (element(all).covered = 7), 'a coverage line is missing'],
    ['a coverage of nothing', (all) => delete all.find((it) => it.coverage).coverage.sources, 'no known kind'],
    ['a source package without a parent', (all) => delete all[1].parent, 'no known kind'],
    ['a list for a line', (all) => (all[1] = []), 'not a JSON object'],
    ['another format', (all) => Object.assign(all[0], { format: 'x', version: 9 }), 'does not name the format'],
  ])('with %s is refused', (_, damage, cause) => {
    const all = records();
    damage(all);
    expect(causeOf(all.map((record) => JSON.stringify(record)).join('\n'))).toContain(cause);
  });
});

describe('the notes', () => {
  const source = modelOf(pkg('p', [cls('A'), cls('N')]), pkg('q', [cls('B')]));
  const text = `${object('A', object('N'))} ${object('B')} Class { name="X" } Class { name="Y" }`;
  const project = () => projectAfter(text, { source: selection(source) });
  const [p, q] = source.root.packages.map(({ guid }) => guid);

  test('say only what the model does not: a nested class has the home of its owner', () => {
    const made = project();
    const { notes, model: noted } = notedOf(made);
    const of = (name) => notes.filter((note) => note.of === made.element(name).guid).map(({ of, ...facts }) => facts);
    expect(['A', 'N', 'B', 'X', 'Y'].map(of)).toEqual([
      [{ home: p }],
      [],
      [{ home: q }],
      [{ covered: 0 }],
      [{ covered: 0 }],
    ]);
    expect(notes.filter(({ of }) => of === 'coverage')).toHaveLength(4);
    expect(noted).toEqual(made.model);
  });

  test('may come twice and in any order', () => {
    const noted = notedOf(project());
    expect(printBaseline(fromNotes({ ...noted, notes: [...noted.notes, ...noted.notes].reverse() }))).toBe(
      project().baseline,
    );
  });

  test('of two branches are joined, and the first wins where both speak', () => {
    const made = project();
    const [noted, of] = [notedOf(made), made.element('A').guid];
    noted.notes.push(
      { of, disputed: { both: 'first', left: 'l' }, displaced: ['first'] },
      { of, disputed: { both: 'second', right: 'r' }, displaced: ['second'], home: q },
    );
    const { disputed, displaced, home } = named(fromNotes(noted).elements, 'A');
    expect({ disputed, displaced, home }).toEqual({
      disputed: { both: 'first', left: 'l', right: 'r' },
      displaced: ['first'],
      home: p,
    });
  });

  test('that were lost leave a result with the root of its source model, if there is just one', () => {
    const made = project();
    const noted = notedOf(made);
    const notes = noted.notes.filter(({ of }) => of !== made.element('B').guid);
    const homeOf = (name, notes) => named(fromNotes({ ...noted, notes }).elements, name).home;
    expect([homeOf('B', notes), homeOf('X', notes)]).toEqual([source.root.guid, undefined]);
    expect(homeOf('B', [...notes, { of: guidOf('other'), sourceParent: guidOf('other root') }])).toBeUndefined();
  });

  test('that are damaged are refused with their folder', () => {
    const made = project();
    const noted = notedOf(made);
    noted.notes.push({ of: made.element('A').guid, lent: 'x' });
    expect(baselineFromNotes(noted, 'folder').diagnostics).toMatchObject([
      { code: 'baseline-damaged', place: { file: 'folder' }, message: expect.stringContaining('one element') },
    ]);
  });
});

describe('former names', () => {
  test('are those of packages, elements, attributes, ends and stored values', () => {
    const end = (side, name) => `Attribute { ${ref('l', side)} name="${name}" }`;
    const check = `Operation { name="CK" Tag { name="value" value="Dog" notes="${guidOf('D')}" } Tag { name="value" value="no" } }`;
    const row = `Tag { name="row" value="Cat" notes="${guidOf('C')}" } Tag { name="other" value="no" notes="${guidOf('C')}" }`;
    const body = `${attribute('x', 'name="y"')} ${end('Source', 'from')} ${end('Target', 'to')} ${check} ${row}`;
    const project = projectAfter(
      `Package { ${ref('p', 'Package')} name="pack" ${object('A', body)} Class { ${ref('A', 'Second')} name="A2" } }`,
    );
    const namesOf = formerNamesIn(baselineOf(project));
    const ids = [...['p', 'A', 'x', 'D', 'C', 'l'].map(guidOf), `${guidOf('l')}source`, `${guidOf('l')}target`];
    expect(ids.map(namesOf)).toEqual([['pack'], ['A', 'A2'], ['y'], ['Dog'], ['Cat'], [], ['from'], ['to']]);
  });

  test('are none before the first run', () => expect(formerNamesIn(undefined)(guidOf('A'))).toEqual([]));
});

describe('marks of hand edits', () => {
  const text = `Package { name="p" ${object('A', attribute('x') + 'Operation { name="f" }')} ${object('B')} ${link('l', 'A', 'B', 'name="l"')} }`;
  const source = model(cls('A'), cls('B'), association('A', 'B', { id: 'l' }));
  const marksOf = (project, baselines = [baselineOf(project)]) => {
    const { packages, elements, connectors } = project.index;
    const features = elements.flatMap(({ attributes = [], operations = [] }) => [...attributes, ...operations]);
    const marks = handEdits(project.model, baselines);
    const items = [...packages, ...elements, ...features, ...connectors].filter(({ guid }) => marks.has(guid));
    return items.map(({ guid, name }) => `${marks.get(guid)} ${name}`);
  };
  const packageOf = (project) => project.model.root.packages[0];

  test.each([
    ['nothing', () => {}, []],
    ['a package', (it) => (packageOf(it).notes = 'mine'), ['edited p']],
    ['an operation', (it) => (it.element('A').operations[0].notes = 'mine'), ['edited A', 'edited f']],
    ['a deleted attribute', (it) => delete it.element('A').attributes, ['edited A']],
    ['a connector', (it) => (it.index.connectors[0].notes = 'mine'), ['edited l']],
    ['a moved class', (it) => (it.model.root.elements = packageOf(it).elements.splice(1)), ['edited B']],
    ['a moved connector', (it) => (it.model.root.connectors = packageOf(it).connectors.splice(0)), []],
    [
      'an added class',
      (it) => packageOf(it).elements.push(handMade('H', { kind: 'Class', attributes: [handMade('h')] })),
      ['added H'],
    ],
  ])('after a change of %s', (_, edit, marks) => {
    const project = projectAfter(text);
    edit(project);
    expect(marksOf(project)).toEqual(marks);
  });

  test('a class that lost its source is stale, and the result of another transformation is not added', () => {
    const project = projectAfter(text, { source: selection(source) });
    project.element('B').notes = 'mine';
    expect(marksOf(project, [])).toEqual(['added p']);
    project.run(`Package { name="p" ${object('A')} }`, { source: selection(model(cls('A'))) });
    expect(marksOf(project)).toEqual(['stale B']);
  });

  test('a table to which another transformation added a key is judged by the one that made it, in either order', () => {
    const project = projectAfter(`Package { ${ref('p', 'Package')} name="p" notes="n" ${table('B', column('c'))} }`);
    const first = baselineOf(project);
    project.baseline = undefined;
    project.run(`${table('A')} ${foreignKey('k', 'B', 'A')}`);
    expect(marksOf(project, [first, baselineOf(project)])).toEqual([]);
    expect(marksOf(project, [baselineOf(project), first])).toEqual([]);
  });
});
