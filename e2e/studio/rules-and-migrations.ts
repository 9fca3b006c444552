import { eventually, openStudio } from '../support/studio';
import { running, shop, shopProject } from './shop';

test("a class's rules are listed with where each is enforced, and lead to those lines", async () => {
  const rules = 'name : string\n    age : int {min=18}\n    {inv few: purchases->size() < 9}';
  const project = shopProject(running('ddl', 'jpa', 'openapi'), shop.replace('name : string', rules));
  const { page, find, sees, region } = await openStudio(project);
  await find('Customer');
  const placesOf = (name) => region('Rules').getByRole('group', { name }).getByRole('listitem').allTextContents();
  await sees('once the model is transformed', 'Rules');
  await project.json('run');
  await page.getByText('once the model is transformed').waitFor({ state: 'detached' });
  const code = 'jpa: Checked by the class, and before it is saved';
  expect((await placesOf('age.min')).sort()).toEqual([
    expect.stringMatching(/^ddl: The check \w+ of Customer$/),
    code,
    'openapi: A facet of the schema',
  ]);
  expect((await placesOf('few')).sort()).toEqual([
    expect.stringMatching(/^ddl: No check can hold it/),
    code,
    'openapi: Only described',
  ]);

  await region('Rules').getByRole('group', { name: 'few' }).getByRole('button', { name: 'ddl' }).click();
  await sees('rules.sql', 'Generated code');
  await region('Generated code').locator('.chosen', { hasText: 'AS broken_rule' }).waitFor();
});

test('the next migration is shown with its risks, and is written as the command line would', async () => {
  const [project, twin] = [0, 1].map(() => shopProject(running('ddl')));
  for (const one of [project, twin]) {
    await one.json('run');
    await one.json('migrate', '--name', 'initial');
  }
  const { page, tab, press, sees, region } = await openStudio(project);
  await tab('Migration');
  await sees('Nothing to migrate');
  for (const one of [project, twin])
    one.write('shop.puml', shop.replace('class Coupon', '').replace('placed : date', 'placed : date\n    count : int'));
  await sees('The results are behind the model');
  await sees('DROP TABLE "Coupon"', 'Migration');
  await sees('which can lose data', 'Risks');
  await sees('Give the values under “Values”', 'Risks');

  for (const one of [project, twin]) await one.json('run');
  await page.getByLabel('Name', { exact: true }).fill('count them');
  await page.getByLabel('Values', { exact: true }).fill('Purchase.count=1');
  await sees('It can lose data.');
  await eventually(() => region('Risks').locator('.problem').count(), 1);
  expect(project.files('migrations')).toHaveLength(1);
  await page.getByLabel('Allow steps that can lose data').check();
  await press('Write');
  await sees('Written: migrations/V2__count_them.sql');
  await twin.json('migrate', '--name', 'count them', '--fill', 'Purchase.count=1', '--allow-destructive');
  expect(project.snapshot('migrations')).toEqual(twin.snapshot('migrations'));
});
