import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { put, TestProject } from '../support/project';
import { openStudio } from '../support/studio';
import { resultFile, shop, shopProject } from './shop';

test('a preview writes nothing, and applying it writes what the command line would', async () => {
  const [project, twin] = [new TestProject(), new TestProject()];
  const { page, tab, press, sees, region } = await openStudio(project, project.source(shop));
  await tab('Transform');
  await region('Settings').getByLabel('Coupon').uncheck();
  await page.getByLabel('Add a transformation').selectOption('java');
  await page.locator('summary').click();
  await page.getByLabel('Target package').fill('Backend');
  await page.getByLabel('Then run on the results of java').selectOption('junit');
  await page.getByLabel('Add a transformation').selectOption('ddl');
  const ddl = page.getByRole('group', { name: 'ddl' });
  await ddl.locator('summary').click();
  await ddl.getByRole('combobox', { name: /^db/ }).selectOption('SQLite');
  await press('Preview');
  await sees('Backend.Java Model.shop.Customer', 'Preview');
  await tab('Intermediary');
  await sees('XRef', 'Preview');
  await tab('Files');
  await page.getByLabel('Filter').fill('/Customer.java');
  await sees('+public class Customer', 'Preview');
  expect(project.files()).toEqual([]);

  await press('Apply');
  await sees('Applied');
  await twin.transform(
    twin.source(shop),
    'java:junit,ddl',
    '--exclude',
    'Coupon',
    '--target',
    'java=Backend',
    '--db',
    'sqlite',
  );
  expect(project.read('CustomerTest.java')).toContain('class CustomerTest');
  for (const folder of ['models', 'generated']) expect(project.snapshot(folder)).toEqual(twin.snapshot(folder));
  await press('Show the results');
  await page.getByRole('treeitem', { name: 'Backend' }).waitFor();
});

test('a preview that would never end is cancelled, and the next one works', async () => {
  const project = shopProject();
  const [started, endless] = [join(project.home, 'started'), join(project.home, 'endless')];
  put(endless, '');
  put(
    join(project.folder, 'slow.mjs'),
    `import { existsSync, writeFileSync } from 'node:fs';
    const synchronize = (next) => (input) => {
      writeFileSync(${JSON.stringify(started)}, '');
      if (existsSync(${JSON.stringify(endless)})) for (;;);
      return next(input);
    };
    export default { stages: { synchronize } };`,
  );
  appendFileSync(join(project.folder, 'mda.config.yaml'), '\nextensions: [./slow.mjs]\n');
  const before = project.snapshot();
  const { tab, press, sees } = await openStudio(project);
  await tab('Transform');
  await press('Preview mda run');
  while (!existsSync(started)) await sleep(20);
  await press('Cancel');
  await sees('Preview first', 'Preview');
  expect(project.snapshot()).toEqual(before);

  rmSync(endless);
  await press('Preview mda run');
  await sees('Java Model.shop.Customer', 'Preview');
  await press('Apply');
  await sees('Applied:');
});

test('a preview shows conflicts, and is not applied once an input has changed', async () => {
  const project = shopProject();
  await project.json('run');
  project.edit(resultFile(project, 'placed'), 'java.time.LocalDate', 'long');
  project.edit('shop.puml', 'placed : date', 'placed : string');
  const { tab, press, sees } = await openStudio(project);
  await tab('Transform');
  await press('Preview mda run');
  await sees('edited to "long", now "String"', 'Preview');

  project.edit('shop.puml', 'name : string', 'name : int');
  const before = project.snapshot();
  await press('Apply');
  await sees('The project has changed since this preview');
  expect(project.snapshot()).toEqual(before);
});
