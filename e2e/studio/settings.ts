import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { repository, TestProject } from '../support/project';
import { eventually, openStudio } from '../support/studio';
import { shop, shopProject } from './shop';

/** CodeMirror has only the lines in sight on the page, so the window is made tall enough for all. */
async function liveText({ page, region }, text) {
  await page.setViewportSize({ width: 1400, height: 12_000 });
  await eventually(() => region('Live preview').textContent(), expect.stringContaining(text));
  return region('Live preview').textContent();
}

test('the example shows the options that its run uses, and the live output of jpa has its relations', async () => {
  const project = new TestProject();
  for (const file of ['mda.config.yaml', 'ordering.puml'])
    cpSync(join(repository, 'examples/ordering', file), project.path(file));
  const studio = await openStudio(project);
  const { page, tab, find, region } = studio;
  await tab('Transform');
  const option = (step, name) => page.getByRole('group', { name: step }).getByLabel(name, { exact: true });
  for (const name of ['ddl', 'efcore']) await page.getByRole('group', { name }).locator('summary').click();
  expect(await option('ddl', 'orm').inputValue()).toBe('jpa');
  expect(await option('efcore', 'db').isDisabled()).toBe(true);
  await option('ddl', 'db').selectOption('SQLite');
  await eventually(() => option('efcore', 'db').inputValue(), 'SQLite');

  await find('Order');
  await tab('Templates');
  await page.getByLabel('Transformation', { exact: true }).selectOption('jpa');
  expect(await liveText(studio, 'OneToMany')).toContain('customer_id');
  expect(await region('Live preview').locator('.problem').count()).toBe(0);
});

test('the live output is for the options that were applied, also after a reload', async () => {
  const project = new TestProject();
  const studio = await openStudio(project, project.source(shop));
  const { page, tab, press, sees } = studio;
  await tab('Transform');
  await page.getByLabel('Add a transformation').selectOption('ddl');
  await page.locator('summary').click();
  await page.getByLabel('db', { exact: true }).selectOption('SQLite');
  await page.getByLabel('conventions').selectOption('modern');
  await eventually(() => page.getByLabel('naming').inputValue(), 'snake_case');
  await press('Preview');
  await press('Apply');
  await sees('Applied');
  await page.reload();
  await tab('Templates');
  await page.getByLabel('Transformation', { exact: true }).selectOption('ddl');
  expect(await liveText(studio, 'language="SQLite"')).toContain('name="customer"');
});

test('Transform does with each entry of the config what a run does', async () => {
  const text = shop.replace('@enduml', 'package staff {\n  class Clerk\n}\n@enduml');
  const models = [
    { file: 'shop.puml', packages: ['shop'], exclude: ['Coupon'], transformations: ['java'] },
    { file: 'shop.puml', packages: ['staff'], transformations: ['csharp'] },
  ];
  const [project, twin] = [0, 1].map(() => shopProject({ generate: false, models }, text));
  const { page, tab, press, sees, region } = await openStudio(project);
  await tab('Transform');
  const ticked = () => region('Settings').locator('.elements label:has(:checked)').allTextContents();
  await eventually(ticked, ['Customer', 'Purchase']);
  expect(await page.getByLabel('Generate code on result').isChecked()).toBe(false);
  for (const [entry, elements] of [
    ['java on shop, without Coupon', ['Customer', 'Purchase']],
    ['csharp on staff', ['Clerk']],
  ]) {
    await page.getByLabel(entry).check();
    await eventually(ticked, elements);
    await press('Preview');
    await press('Apply');
    await sees('Applied');
  }
  await twin.json('run');
  expect(project.snapshot('models')).toEqual(twin.snapshot('models'));
  expect(project.files('generated')).toEqual([]);
});
