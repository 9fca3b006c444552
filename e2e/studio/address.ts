import { cls, modelOf, pkg } from '@mdakit/model/testing';
import { TestProject } from '../support/project';
import { eventually, openStudio } from '../support/studio';
import { shopProject } from './shop';

test('Back, Forward, a pasted link and a reload lead to the view, the selection and the open file', async () => {
  const project = shopProject();
  await project.json('run');
  const { page, tab, press, sees, region, isAt } = await openStudio(project);
  const isIn = (name) => page.getByRole('tab', { name, selected: true }).waitFor();
  await page.getByRole('treeitem', { name: 'Purchase' }).click();
  await tab('Trace');
  await region('Results').getByRole('button', { name: 'schema.sql' }).first().click();
  await sees('CREATE TABLE "Purchase"', 'Generated code');
  const link = page.url();
  await tab('Templates');
  await page.getByLabel('Transformation', { exact: true }).selectOption('ddl');
  await press('Class__Table');
  await page.reload();
  await sees('Class__Table.hbs', 'Editor');

  for (let steps = 0; steps < 3; steps++) await page.goBack();
  await sees('CREATE TABLE "Purchase"', 'Generated code');
  await page.goBack();
  await sees('class Purchase', 'Generated code');
  await page.goBack();
  await isIn('Models');
  await page.goBack();
  await isAt('shop.puml');
  await page.goForward();
  await isAt('Purchase');

  await page.goto(link);
  await isIn('Trace');
  await sees('CREATE TABLE "Purchase"', 'Generated code');
  await page.reload();
  await sees('CREATE TABLE "Purchase"', 'Generated code');
});

test('a reload keeps the open rows, the place in the tree and the search, also for a member', async () => {
  const packages = ['a', 'b', 'c'].map((name) =>
    pkg(
      name,
      Array.from({ length: 50 }, (_, at) => cls(`${name}${at}`, [`of_${name}${at}: int`])),
    ),
  );
  const project = new TestProject();
  const { page, find, isAt } = await openStudio(project, project.source(modelOf(...packages)));
  await page.getByRole('treeitem', { name: 'a', exact: true }).locator('.twist').click();
  await find('of_c30');
  await page.reload();
  await isAt('of_c30');
  await page.getByLabel('Search the models').fill('');
  await isAt('c30');
  await page.getByRole('tree').evaluate((tree) => tree.scrollBy(0, -120));
  const place = () =>
    page.getByRole('treeitem', { selected: true }).evaluate((row) => [row.id, row.getBoundingClientRect().top]);
  const before = await place();
  await page.reload();
  await eventually(place, before);
});
