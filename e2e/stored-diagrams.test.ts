import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readModel, writeModel } from '@mdakit/model-io';
import { association, cls, guidOf, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import { filesIn, TestProject } from './support/project';

const box = (id, x, y) => ({ subject: guidOf(id), x, y, width: 120, height: 80 });
const diagram = (name, owner, boxes) => ({
  guid: guidOf(owner + name),
  name,
  owner: guidOf(`package ${owner}`),
  boxes,
  lines: [],
});
const awkward = 'Café [x](y) <b>/';

function shop({ x = 500, name = 'Overview' } = {}) {
  const sales = pkg('sales', [cls('Order', ['code: String']), cls('Tag'), association('Order *', 'Tag *')]);
  const model = modelOf(pkg('shop', [sales, pkg('views', []), pkg('people', [cls('Customer')])]));
  const diagrams = [
    diagram(name, 'sales', [box('Order', 40, 30), box('Tag', x, 30)]),
    diagram('Overview', 'people', [box('Customer', 7, 9), box('Order', 300, 9)]),
    diagram(awkward, 'views', [box('Customer', 1, 2)]),
  ];
  return { ...model, diagrams };
}

async function projectOf(steps, options) {
  const project = new TestProject();
  const save = async (model) => project.write('shop.xmi', valueOf(await writeModel(model, 'xmi')));
  await save(shop(options));
  project.write('mda.config.yaml', `models: [{ file: shop.xmi, transformations: ${steps} }]`);
  return Object.assign(project, { save, file: join(project.folder, 'shop.xmi') });
}

const placesIn = (svg) => [...svg.matchAll(/class="figure"[^>]*translate\((.*?)\)/g)].map(([, place]) => place);
const picture = (project, name, ...more) => project.mda('export', ...more, '--format', 'svg', '--diagram', name);
const diagramsIn = async ({ text }) =>
  valueOf(await readModel({ name: 'export', bytes: Buffer.from(text) }, { diagrams: true })).diagrams;
const pictures = (project) =>
  filesIn(join(project.folder, 'generated'))
    .filter((path) => path.endsWith('.svg'))
    .map((path) => path.replace(/.*generated.docs./, ''));

test('export draws a diagram by its name, and names the candidates for any other', async () => {
  const project = await projectOf('[ddl]');
  expect(placesIn((await picture(project, 'sales.Overview', project.file)).out)).toEqual(['40 30', '500 30']);
  expect(placesIn((await picture(project, 'Overview', project.file, '--package', 'people')).out)).toEqual([
    '7 9',
    '300 9',
  ]);
  const [ambiguous, unknown] = [
    await picture(project, 'Overview', project.file),
    await picture(project, 'Main', project.file),
  ];
  expect(ambiguous).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringMatching(/ambiguous-diagram.*"shop.sales.Overview", "shop.people.Overview"/),
  });
  expect(unknown).toMatchObject({ status: 1, err: expect.stringMatching(/unknown-diagram.*There are "Overview"/) });
  expect((await project.mda('export', project.file, '--format', 'json', '--diagram', 'x')).err).toContain(
    '--format svg only',
  );
  expect((await project.mda('inspect', project.file)).out).toMatch(/diagrams +3\n$/);
});

test('results start from the layout, in pictures and in XMI, and a lost source is told', async () => {
  const project = await projectOf('[ddl]', { name: 'Orders' });
  await project.json('run');
  const [order, tag, joining] = placesIn((await picture(project, 'Orders')).out);
  expect([order, tag]).toEqual(['40 30', '500 30']);
  expect(parseInt(joining)).toBeGreaterThan(200);
  expect((await diagramsIn(await project.json('export', '--format', 'xmi'))).map(({ name }) => name)).toEqual([
    'Orders',
    'Overview',
    awkward,
  ]);
  rmSync(project.file);
  expect(await project.mda('export', '--format', 'xmi')).toMatchObject({
    status: 0,
    err: expect.stringContaining('layouts-not-read'),
  });
});

test('an XMI export of a part has its diagrams, with names for what it lacks', async () => {
  const project = await projectOf('[ddl]');
  const diagrams = await diagramsIn(
    await project.json('export', project.file, '--format', 'xmi', '--package', 'people'),
  );
  expect(diagrams.map(({ boxes }) => boxes.map(({ standIn }) => standIn?.text))).toEqual([
    [undefined, 'Order'],
    [undefined],
  ]);
});

test('a run that draws nothing writes the same whatever the layout', async () => {
  const [one, other] = [await projectOf('[ddl, java]'), await projectOf('[ddl, java]', { x: 900, name: 'Other' })];
  const written = async (project) => {
    await project.json('run');
    const paths = filesIn(project.folder).map((path) => path.slice(project.folder.length + 1));
    return paths.filter((path) => !/^shop|cache/.test(path)).map((path) => [path, project.read(path)]);
  };
  expect(await written(one)).toEqual(await written(other));
});

test('docs writes each diagram beside its page, and follows a move and a rename', async () => {
  const project = await projectOf('[docs]');
  await project.json('run');
  expect(pictures(project).sort()).toEqual([
    'cafe-x-y-b.diagram.svg',
    'people/overview.diagram.svg',
    'sales/overview.diagram.svg',
  ]);
  expect(project.read('generated/docs/sales/README.md')).toContain('![Overview](overview.diagram.svg)');
  expect(project.read('generated/docs/README.md')).toContain('![Café \\[x\\](y) &lt;b&gt;/](cafe-x-y-b.diagram.svg)');
  const moved = shop({ x: 700 });
  await project.save({
    ...moved,
    diagrams: moved.diagrams.map((it, at) => (at === 0 ? { ...it, name: 'Orders' } : it)),
  });
  await project.json('run');
  expect(placesIn(project.read('generated/docs/sales/orders.diagram.svg'))).toEqual(['40 30', '700 30']);
  expect(existsSync(join(project.folder, 'generated/docs/sales/overview.diagram.svg'))).toBe(false);
});

test('docs of one package has its diagrams, and those from elsewhere that show nothing else', async () => {
  const project = await projectOf('[docs]');
  await project.json('transform', project.file, '-t', 'docs', '--package', 'people');
  expect(pictures(project).sort()).toEqual(['cafe-x-y-b.diagram.svg', 'overview.diagram.svg']);
  expect(placesIn(project.read('generated/docs/overview.diagram.svg'))).toEqual(['7 9', '300 9']);
});

test('docs of tables shows the tables where their classes are', async () => {
  const project = await projectOf('[{ name: ddl, chain: [docs] }]', { name: 'Orders' });
  await project.json('run');
  const path = pictures(project).find((it) => it.includes('orders'));
  expect(placesIn(project.read(`generated/docs/${path}`))).toHaveLength(3);
});
