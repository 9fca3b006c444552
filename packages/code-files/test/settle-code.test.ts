import { cls } from '@mdakit/model/testing';
import { underGit } from '@mdakit/project/testing';
import { readRecords } from '../src';
import { CodeProject, textFile } from './code-project';

const Repository = underGit(CodeProject);
const sale = (members, name = 'Sale') => cls(name, [...members, 'total(): int'], { id: 'sale' });

async function merged(ours, theirs, isEdited = true) {
  const project = new Repository();
  await project.receiveJava(sale([]));
  if (isEdited) project.edit('Sale.java', /throw .*/, 'return 42;');
  const work = (one) => () => (typeof one === 'function' ? one(project) : project.receiveJava(one));
  expect(await project.forkAndMerge(work(ours), work(theirs))).not.toEqual([]);
  return project;
}

async function fresh(element, isEdited = true) {
  const project = new CodeProject();
  await project.receiveJava(element);
  if (isEdited) project.edit(`${element.name}.java`, /throw .*/, 'return 42;');
  return project.snapshot('generated');
}

describe.each([true, false])('after a merge, with hand-written code: %s', (isEdited) => {
  test.each([
    ['added an attribute each', sale(['a: int']), sale(['b: int']), sale(['a: int', 'b: int'])],
    ['gave an attribute different types', sale(['a: int']), sale(['a: long']), sale(['a: string'])],
    ['renamed the class differently', sale([], 'Deal'), sale([], 'Order'), sale([], 'Order')],
  ])('the file of branches that %s is as if there had been none', async (_, ours, theirs, both) => {
    const project = await merged(ours, theirs, isEdited);
    expect((await project.receiveJava(both)).codes).toEqual([]);
    expect(project.snapshot('generated')).toEqual(await fresh(both, isEdited));
  });
});

test('methods that each branch wrote in one place are both kept', async () => {
  const adding = (name) => (project) =>
    project.edit('Sale.java', /\}\s*$/, `\n    void ${name}() {\n        ${name}();\n    }\n}\n`);
  const project = await merged(adding('ours'), adding('theirs'));
  expect((await project.receiveJava(sale([]))).codes).toEqual([]);
  expect(project.read('Sale.java')).toMatch(/^(?![^]*<<<)(?=[^]*void ours)[^]*void theirs/);
});

test('a method that one branch changed and the other removed is left to the user', async () => {
  const project = await merged(
    (one) => one.edit('Sale.java', '42', '43'),
    (one) => one.edit('Sale.java', /public int total[^}]*\}/, ''),
  );
  expect((await project.receiveJava(sale([]))).codes).toEqual(['conflict-in-code']);
  expect(project.read('Sale.java')).toContain('return 43;');
});

test('one line that both wrote is left to the user, with its place', async () => {
  const returning = (value) => (project) => project.edit('Sale.java', '42', value);
  const project = await merged(returning('1'), returning('2'));
  const conflicted = project.read('Sale.java');
  const line = conflicted.split('\n').findIndex((one) => one.startsWith('<<<')) + 1;
  expect((await project.receiveJava(sale([]))).said).toMatchObject([{ code: 'conflict-in-code', place: { line } }]);
  expect(project.read('Sale.java')).toBe(conflicted);
});

test('a file that all elements share gets the lines of both branches, and keeps its edit', async () => {
  const project = new Repository();
  const schema = (...tables) => textFile('schema', ['head', 'a', 'b', 'c', ...tables, 'end', ''].join('\n'));
  await project.receive(schema());
  project.edit('schema.txt', 'head', 'mine');
  await project.forkAndMerge(
    () => project.receive(schema('ours')),
    () => project.receive(schema('theirs')),
  );
  expect((await project.receive(schema('ours', 'theirs'))).codes).toEqual([]);
  expect(project.read('schema.txt')).toBe(schema('ours', 'theirs').content.replace('head', 'mine'));
});

describe('where git does not know the merge', () => {
  const text = (...lines) => ['head', 'a', 'b', 'c', ...lines, 'end', ''].join('\n');
  const marked = (ours, theirs) => text('<<<<<<< ours', ...ours, '=======', ...theirs, '>>>>>>> theirs');

  /** As after unpacking an archive of a working tree that has conflicts. */
  async function unpacked(inFile, recorded = marked(['ours'], ['theirs'])) {
    const project = new CodeProject();
    await project.receive(textFile('a', text(), { merge: 'java' }));
    project.write(project.files('.mda/generated', '.txt')[0], recorded);
    const [facts] = project.files('.mda/generated', '.jsonl');
    project.write(facts, project.read(facts).repeat(2));
    project.write('generated/t/a.txt', inFile);
    return project;
  }

  test('the marks in a record give its sides', async () => {
    const { value } = await (await unpacked('')).session(readRecords);
    expect(value).toMatchObject([
      { content: text('ours', 'theirs'), sides: [{ content: text('ours') }, { content: text('theirs') }] },
    ]);
  });

  test.each([
    ['generated lines', marked(['ours'], ['theirs']), [], text('next')],
    [
      'generated lines, beside an edit',
      marked(['ours'], ['theirs']).replace('head', 'mine'),
      [],
      text('next').replace('head', 'mine'),
    ],
    ['a line of ours by hand', marked(['ours', 'mine'], ['theirs']), ['conflict-in-code'], undefined],
    ['a line of theirs by hand', marked(['ours'], ['theirs', 'mine']), ['conflict-in-code'], undefined],
  ])('a conflict over %s', async (_, inFile, errors, expected) => {
    const project = await unpacked(inFile);
    const { said } = await project.receive(textFile('a', text('next')));
    expect(said.filter(({ severity }) => severity === 'error').map(({ code }) => code)).toEqual(errors);
    expect(project.read('a.txt')).toBe(expected ?? inFile);
  });
});

test.each([
  ['holds nothing more goes', (code) => code, ['Order.java']],
  ['holds a line of its own stays', (code) => `${code}// Mine.\n`, ['Deal.java', 'Order.java']],
])('the file under the name of the other branch that %s', async (_, change, names) => {
  const project = await merged(sale([], 'Deal'), sale([], 'Order'));
  const path = project.find('Deal.java');
  project.write(path, change(project.git('show', `HEAD:${path}`)));
  project.write(project.find('Order.java'), project.git('show', `other:${project.find('Order.java')}`));
  await project.receiveJava(sale([], 'Order'));
  expect(project.files('generated').map((one) => one.split('/').at(-1))).toEqual(names);
});

test.each([
  ['ours', (project, path) => project.git('checkout', '--ours', path)],
  ['theirs', (project, path) => project.git('checkout', '--theirs', path)],
])('a conflict that the user has resolved by taking %s is no hand edit', async (_, resolve) => {
  const project = await merged(sale(['a: int']), sale(['b: int']));
  resolve(project, project.find('Sale.java'));
  const both = sale(['a: int', 'b: int']);
  expect((await project.receiveJava(both)).codes).toEqual([]);
  expect(project.snapshot('generated')).toEqual(await fresh(both));
});

describe('the record of a shared file that git merged cleanly', () => {
  const schema = (first, last) => textFile('schema', [first, 'a', 'b', 'c', 'd', 'e', last, ''].join('\n'));

  async function mergedCleanly() {
    const project = new Repository();
    await project.receive(schema('top', 'bottom'));
    const branches = [schema('ours\nours too', 'bottom'), schema('top', 'theirs')].map(
      (one) => () => project.receive(one),
    );
    expect(await project.forkAndMerge(...branches)).toEqual([]);
    return project;
  }

  test('has the text of each branch as a side, until the next run', async () => {
    const project = await mergedCleanly();
    const [{ content, sides }] = (await project.session(readRecords)).value;
    expect(content).toBe(schema('ours\nours too', 'theirs').content);
    expect(sides.map((side) => side.content).sort()).toEqual([
      schema('ours\nours too', 'bottom').content,
      schema('top', 'theirs').content,
    ]);
    await project.receive(schema('next', 'theirs'));
    expect((await project.session(readRecords)).value).toEqual([schema('next', 'theirs')]);
  });

  test("tells the taking of one branch's file from an edit", async () => {
    const project = await mergedCleanly();
    project.write('generated/t/schema.txt', schema('top', 'theirs').content);
    expect((await project.receive(schema('next', 'theirs'))).codes).toEqual([]);
    expect(project.read('schema.txt')).toBe(schema('next', 'theirs').content);
  });
});

test('a conflict between hand edits alone is never resolved by taking ours', async () => {
  const project = new CodeProject();
  await project.receive(textFile('a', 'one\ntwo\n'));
  const conflicted = '<<<<<<< ours\none\n=======\n>>>>>>> theirs\n';
  project.write('generated/t/a.txt', conflicted);
  expect((await project.receive(textFile('a', 'one\ntwo\n'))).codes).toEqual(['conflict-in-code']);
  expect(project.read('a.txt')).toBe(conflicted);
});
