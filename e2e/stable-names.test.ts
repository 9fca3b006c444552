/** What exists keeps its name when a rival for it appears, or the model's order changes. */
import { cls, generalization, model, pkg } from '@mdakit/model/testing';
import { transformed } from './support/project';

test('a table keeps its name when a class of the same name comes before it', async () => {
  const [sales, stock] = [
    pkg('sales', [cls('Item', ['price: int'])]),
    pkg('stock', [cls('Item', ['count: int'], { id: 'other' })]),
  ];
  const project = await transformed(model(sales), 'ddl');
  await project.json('migrate', '--name', 'first');
  await project.transform(model(stock, sales), 'ddl');
  const { script } = (await project.json('migrate', '--name', 'second')).migrations[0];
  expect(script).toContain('"count"');
  expect(script).not.toMatch(/RENAME|"price"/);
  const schema = project.read('schema.sql').split('\n').toSorted();
  await project.transform(model(sales, stock), 'ddl');
  expect(project.read('schema.sql').split('\n').toSorted()).toEqual(schema);
});

test.each([
  ['java', 'Order.java', /int dueDate;/, /String dueDate2;/],
  ['csharp', 'Order.cs', /int DueDate\b/, /string\?? DueDate2\b/],
])('a member in %s keeps its name when a rival comes before it', async (target, file, old, rival) => {
  const project = await transformed(model(cls('Order', ['due date: int'])), target);
  await project.transform(model(cls('Order', ['dueDate: string', 'due date: int'])), target);
  expect(project.read(file)).toMatch(old);
  expect(project.read(file)).toMatch(rival);
  const before = project.snapshot('generated');
  await project.transform(model(cls('Order', ['dueDate: string', 'due date: int'])), target);
  expect(project.snapshot('generated')).toEqual(before);
});

test('a member keeps its name against a newcomer in its base class', async () => {
  const shop = (...members) =>
    model(cls('Paper', members), cls('Order', ['code: int']), generalization('Order', 'Paper'));
  const project = await transformed(shop(), 'java');
  await project.transform(shop('code: string'), 'java');
  expect(project.read('Order.java')).toContain('int getCode()');
  expect(project.read('Paper.java')).toContain('String getCode2()');
});

test('what was named before plural acronyms were known keeps its name, and what is new gets the right one', async () => {
  const feed = (urls, ids) =>
    cls('Feed', [
      { is: `${urls}: string`, id: 'urls' },
      { is: `${ids}: int[*]`, id: 'ids' },
    ]);
  const project = await transformed(model(feed('image_ur_ls', 'owner_i_ds')), 'ddl', '--conventions', 'modern');
  await project.json('migrate', '--name', 'first');
  await project.transform(model(feed('imageURLs', 'ownerIDs')), 'ddl');
  expect((await project.json('migrate', '--name', 'none')).migrations).toEqual([]);
  await project.transform(model(feed('imageURLs', 'ownerIDs'), cls('Page', ['imageURLs: string'])), 'ddl');
  expect([project.read('feed.json'), project.read('page.json')].map((text) => text.match(/image_\w+/)[0])).toEqual([
    'image_ur_ls',
    'image_urls',
  ]);
});

test('so does the value that stands for a subclass in a single table', async () => {
  const chips = (name) => model(cls('Chip'), cls(name, [], { id: 'sub' }), generalization('sub', 'Chip'));
  const project = await transformed(
    chips('gp_us'),
    'ddl',
    '--conventions',
    'modern',
    '--option',
    'inheritance=single-table',
  );
  await project.transform(chips('GPUs'), 'ddl');
  expect(project.read('schema.sql')).toContain("'gp_us'");
});
