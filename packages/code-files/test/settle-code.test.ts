import { cls } from '@mdakit/model/testing';
import { underGit } from '@mdakit/project/testing';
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
