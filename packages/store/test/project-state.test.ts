import { readFileSync, rmSync } from 'node:fs';
import { parseIntermediary } from '@mdakit/intermediary';
import { attempt, attemptAsync, indexOf } from '@mdakit/model';
import { guidOf, valueOf } from '@mdakit/model/testing';
import { ScratchProject, underGit } from '@mdakit/project/testing';
import { printBaseline, synchronize } from '@mdakit/synchronizer';
import { ProjectState } from '../src';
import { blobName, readBlob } from '../src/branches/git';
import { spellingOf } from '../src/spelling';
import { checkState, idName, parseLines, parseState, printLines, printList, stateName } from '../src/state-files';

const Repository = underGit(ScratchProject);
const xref = (id) => `XRef { namespace="T" name="R" source="${guidOf(id)}" }`;
const attribute = (id, stated = '') => `Attribute { ${xref(id)} name="${id}" ${stated} }`;
const sale = (members = attribute('a'), name = 'Sale', holder = 'one') =>
  ['one', 'two']
    .map(
      (one) =>
        `Package { name="${one}" Class { ${xref(one)} name="Keep${one}" } ${one === holder ? `Class { ${xref('sale')} name="${name}" ${members} }` : ''} }`,
    )
    .join('\n');

/** Synchronizes a text into the project, and stores the results. */
const emit = (project, text, run = {}) =>
  project.session(async (files, report) => {
    const state = await ProjectState.load(files, report);
    const document = valueOf(parseIntermediary(text));
    const synced = valueOf(synchronize({ document, stored: state.model, baseline: state.baseline('T') }));
    state.record({ namespace: 'T', transformation: 't', ...run }, synced.model, synced.baseline);
    await state.save();
    return synced;
  });
const load = async (project) =>
  (await project.session((files) => attemptAsync((report) => ProjectState.load(files, report)))).value;
const saleIn = ({ model }) => indexOf(model).elements.find(({ origin }) => origin.source === guidOf('sale'));
const actionsOf = ({ changes }) => changes.map(({ action }) => action);

test('a review folds the results and the records, unless the team has said otherwise', async () => {
  const project = new Repository();
  await emit(project, sale());
  const isFolded = (path) => project.git('check-attr', 'linguist-generated', path).trim().endsWith(': set');
  expect(['models/one/Sale.json', '.mda/runs/t.json', 'model.puml'].map(isFolded)).toEqual([true, true, false]);
  project.write('models/.gitattributes', '');
  await emit(project, sale(attribute('b')));
  expect(isFolded('models/one/Sale.json')).toBe(false);
});

test('results, baselines and runs come back as they were stored, and an unedited baseline is a copy', async () => {
  const project = new ScratchProject();
  const { value: synced } = await emit(project, sale(), { options: { db: 'sqlite' } });
  const state = valueOf(await load(project));
  expect([state.model, state.storedBaselines(), state.isFormat1]).toEqual([synced.model, [synced.baseline], false]);
  expect([...state.runs]).toEqual([['T', { namespace: 'T', transformation: 't', options: { db: 'sqlite' } }]]);
  expect(Object.values(project.snapshot('.mda/baselines'))).toContain(project.read('Sale.json'));
  expect(project.read('Sale.json')).toMatch(/^\t"guid"/m);
  const before = project.snapshot();
  await emit(project, sale(), { options: { db: 'sqlite' } });
  expect(project.snapshot()).toEqual(before);
});

test('a hand edit is told from what was emitted, and files of other kinds stay', async () => {
  const project = new ScratchProject();
  await emit(project, sale());
  project.write('models/README.md', 'mine');
  project.edit('Sale.json', '"a"', '"mine"');
  const { value } = await emit(project, sale(attribute('a', 'type="int"'), 'Deal'));
  expect(saleIn(value)).toMatchObject({ name: 'Deal', attributes: [{ name: 'mine', type: 'int' }] });
  expect(project.files('models').filter((path) => /Sale|Deal|README/.test(path))).toEqual([
    'models/README.md',
    'models/one/Deal.json',
  ]);
});

test('what the synchronizer notes beside a baseline comes back, so a deletion by hand is remembered', async () => {
  const project = new ScratchProject();
  const tables = (...names) =>
    names.map((name) => `Table { ${xref(name)} name="${name}" PrimaryKey { Column { name="id" } } }`).join(' ');
  const key = `ForeignKey { ${xref('key')} Source { ${xref('A')} Column { name="b" } } Target { ${xref('B')} } }`;
  const { value } = await emit(project, `Package { name="p" ${tables('A', 'B')} } ${key}`);
  expect(project.files('.mda/baselines', '.jsonl')).not.toEqual([]);
  expect(valueOf(await load(project)).storedBaselines()).toEqual([value.baseline]);
});

test('a baseline of format 1 is read, and replaced by the next', async () => {
  const project = new ScratchProject();
  const { value } = await emit(project, sale());
  rmSync(project.path('.mda/baselines'), { recursive: true });
  const old = `.mda/baselines/${stateName('T')}.jsonl`;
  project.write(old, printBaseline(value.baseline));
  expect(actionsOf((await emit(project, sale(''))).value)).toEqual(['removed']);
  expect(project.files()).not.toContain(old);
});

test('a file of models/ that was saved in another spelling is read, and printed anew', async () => {
  const project = new ScratchProject();
  await emit(project, sale());
  const printed = project.read('Sale.json');
  project.write(project.find('Sale.json'), `\uFEFF${JSON.stringify(JSON.parse(printed))}`);
  expect([actionsOf((await emit(project, sale())).value), project.read('Sale.json')]).toEqual([[], printed]);
});

test('a copy of an element that no merge explains is reported', async () => {
  const project = new ScratchProject();
  await emit(project, sale());
  project.write('models/one/Copy.json', project.read('Sale.json'));
  expect((await load(project)).ok).toBe(false);
});

test('a fault in models/ is placed in its file', async () => {
  const project = new ScratchProject();
  await emit(project, sale());
  project.edit('Sale.json', '"name"', 'name name');
  expect(await load(project)).toMatchObject({ ok: false, diagnostics: [{ place: { file: 'models/one/Sale.json' } }] });
});

test('adoptions are stored by namespace, and the runs of format 1 are converted', async () => {
  const project = new ScratchProject();
  const runs = ['Z', 'A'].map((namespace) => ({ namespace, transformation: 'x' }));
  project.write('.mda/runs.json', JSON.stringify({ format: 1, runs }));
  await project.session(async (files, report) => {
    const state = await ProjectState.load(files, report);
    expect(state.isFormat1).toBe(true);
    state.adopt({ namespace: 'T', elements: ['b', 'a', 'b'], options: { x: 'y' } });
  });
  await emit(project, sale());
  const state = valueOf(await load(project));
  expect([state.isFormat1, [...state.runs.keys()]]).toEqual([false, ['A', 'T', 'Z']]);
  expect(state.adoptions.get('T')).toEqual({ namespace: 'T', elements: ['a', 'b'], options: { x: 'y' } });
});

test.each([{ namespace: 'T' }, { transformation: 't' }])('the run %j is damaged', async (run) => {
  const project = new ScratchProject();
  project.write('.mda/runs/t.json', JSON.stringify({ format: 2, ...run }));
  expect((await load(project)).diagnostics).toMatchObject([{ code: 'state-damaged' }]);
});

test('a project that began with spaces keeps them', async () => {
  const project = new ScratchProject();
  project.write('.mda/sources/x/root.json', '{\n  "guid": "x"\n}');
  expect((await project.session(spellingOf)).value).toEqual({ indent: '  ', outlineIndent: '  ', packsGuids: false });
  expect((await new ScratchProject().session(spellingOf)).value.packsGuids).toBe(true);
});

describe('after a merge of two branches', () => {
  async function merged(ours, theirs) {
    const project = new Repository();
    await emit(project, sale());
    const work = (one) => () => (typeof one === 'string' ? emit(project, one) : one(project));
    const conflicts = await project.forkAndMerge(work(ours), work(theirs));
    return { project, conflicts };
  }
  const noted = (notes) => (project) =>
    project.edit('Sale.json', '"name": "Sale"', `"name": "Sale", "notes": "${notes}"`);

  test('the features of both are there, and neither counts as edited by hand', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((id) => attribute(id));
    const { project, conflicts } = await merged(sale(a + b), sale(a + c));
    expect(conflicts).toContain('models/one/Sale.json');
    const { value, codes } = await emit(project, sale(a + b + c));
    expect([saleIn(value).attributes.map(({ name }) => name), codes]).toEqual([['a', 'b', 'c'], []]);
    expect(actionsOf(value).filter((action) => action !== 'updated')).toEqual([]);
  });

  test('a feature that both added in different places is there once', async () => {
    const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => attribute(id));
    const project = new Repository();
    await emit(project, sale(a + c + d));
    await project.forkAndMerge(
      () => emit(project, sale(b + a + c + d)),
      () => emit(project, sale(a + c + b + d)),
    );
    expect(saleIn((await emit(project, sale(b + a + c + d))).value).attributes).toHaveLength(4);
  });

  test('generated values that differ give way to the next run, also once git has forgotten the merge', async () => {
    const typed = (type) => sale(attribute('a', `type="${type}"`));
    const { project } = await merged(typed('int'), typed('long'));
    const copy = new ScratchProject();
    for (const path of project.files('models').concat(project.files('.mda')))
      copy.write(path, readFileSync(project.path(path)));
    for (const one of [project, copy]) {
      const { value, codes } = await emit(one, typed('date'));
      expect([saleIn(value).attributes[0].type, codes]).toEqual(['date', []]);
    }
  });

  test('a hand edit wins over a generated value, and two hand edits are left to the user', async () => {
    const { project } = await merged(sale(`notes="generated" ${attribute('a')}`), noted('mine'));
    expect(saleIn(valueOf(await load(project))).notes).toBe('mine');
    const both = await merged(noted('ours'), noted('theirs'));
    expect((await load(both.project)).diagnostics).toMatchObject([{ code: 'edited-on-both-branches' }]);
  });

  test.each([
    ['renamed differently', sale(undefined, 'Deal'), sale(undefined, 'Order')],
    ['moved and renamed', sale(undefined, 'Sale', 'two'), sale(undefined, 'Order')],
  ])('an element that was %s has one file', async (_, ours, theirs) => {
    const { project } = await merged(ours, theirs);
    const { value } = await emit(project, sale(undefined, 'Order', 'two'));
    expect(actionsOf(value)).not.toContain('kept');
    expect(project.files('models').filter((path) => /Sale|Deal|Order/.test(path))).toEqual(['models/two/Order.json']);
  });

  test('the options of both are remembered', async () => {
    const withOption = (name) => (project) => emit(project, sale(), { options: { [name]: 'x' } });
    const { project } = await merged(withOption('a'), withOption('b'));
    expect(valueOf(await load(project)).runs.get('T').options).toEqual({ a: 'x', b: 'x' });
  });

  test('git gives a text by the name that we work out', async () => {
    const project = new Repository();
    project.write('a', 'é\n');
    project.commit();
    const read = (files) => [blobName('é\n'), blobName('other'), 'HEAD:a'].map((name) => readBlob(files, name));
    expect((await project.session(read)).value).toEqual(['é\n', undefined, undefined]);
  });
});

describe('a state file', () => {
  const causeOf = (work) => attempt(work).diagnostics[0];

  test.each([
    ['{', 'it is not JSON'],
    ['<<<<<<< HEAD\n{}', 'marks of a merge conflict'],
    ['null', 'states no format'],
    ['{ "format": "2" }', 'states no format'],
    ['{ "format": 2, "list": null }', 'it lacks "list"'],
    ['{ "format": 2 }', 'it lacks "list"'],
    ['{ "format": 3 }', 'has format 3'],
  ])('%j is refused', (text, cause) => {
    expect(causeOf(() => parseState(text, 'f', ['list'])).message).toContain(cause);
  });

  test('has a line for each entry, and a bad line is named', () => {
    expect(printList('list', [1, 2], { a: 1 })).toBe('{"format":2,"a":1,"list":[\n1,\n2\n]}\n');
    expect(checkState({ format: 1 }, 'f')).toEqual({ format: 1 });
    const records = [{ of: guidOf('a') }];
    expect(parseLines(`=======\n${printLines(records, { packsGuids: true })}`, 'f')).toEqual(records);
    for (const bad of ['null', '5', '{']) expect(causeOf(() => parseLines(`{}\n${bad}`, 'f')).place.line).toBe(2);
  });

  test('has the name that every release gives it', () => {
    expect([stateName('C# Model'), stateName('x'.repeat(50)).length]).toEqual(['c-model.61d079', 47]);
    expect([idName('{0A000000-0000-0000-0000-00000000000B}'), idName('pom')]).toEqual([
      '0a00000000000000000000000000000b',
      'acb4a94f3c944150fb89f07d87b019e2',
    ]);
  });
});
