import { mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { cls, modelOf, pkg } from '@mdakit/model/testing';
import { foldingFolder } from './support/folding-file-system';
import { scratch, TestProject } from './support/project';
import { checkMerges } from './support/team-histories';

const folding = foldingFolder();
const shop = (holder, name) =>
  modelOf(pkg(holder, [cls(name, ['total(): int'], { id: 'order' }), cls('Line')], { id: 'shop' }));

describe.each([
  ['ignores case', () => mkdtempSync(join(folding, 'home-'))],
  ['tells case apart', scratch],
])('on a file system that %s', (_kind, home) => {
  async function edited() {
    const project = new TestProject(home());
    await project.transform(shop('WebShop', 'Order'), 'java,csharp');
    for (const file of ['Order.java', 'Order.cs']) project.edit(file, /throw new .*/, 'return 42;');
    return project;
  }

  test.each([
    ['the folder', shop('WebShop', 'Order'), ['--option', 'folder=JAVA'], 'java'],
    ['a package', shop('Webshop', 'Order'), [], 'java,csharp'],
    ['a class', shop('WebShop', 'ORDER'), [], 'java,csharp'],
  ])('a change in the case of %s gives the files of a fresh run, with their edits', async (_what, model, flags, to) => {
    const [project, fresh] = [await edited(), new TestProject()];
    await project.transform(model, to, ...flags);
    await fresh.transform(model, 'csharp');
    await fresh.transform(model, to, ...flags);
    for (const folder of ['models', 'generated']) expect(project.files(folder)).toEqual(fresh.files(folder));
    const bodies = Object.values(project.snapshot('generated')).filter((text) => text.includes('return 42;'));
    expect(bodies).toHaveLength(2);
    const { files } = await project.transform(model, to, ...flags);
    expect(files.filter(({ action }) => action !== 'kept')).toEqual([]);
  });

  test('a file that a checkout left in another case is still merged into', async () => {
    const project = await edited();
    const path = project.path(project.find('Order.java'));
    renameSync(path, path.replace('Order', 'order'));
    await project.transform(shop('WebShop', 'Sale'), 'java');
    expect(project.read('Sale.java')).toContain('return 42;');
    expect(project.files('generated', 'rder.java')).toEqual([]);
  });
});

test.each([true, false])('random branches merge where case is ignored (different classes: %s)', async (apart) => {
  const home = () => mkdtempSync(join(folding, 'home-'));
  expect((await checkMerges({ apart, byHand: true, numRuns: 4, home })).marks).toBeGreaterThan(0);
});
