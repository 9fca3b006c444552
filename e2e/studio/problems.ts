import { eventually, openStudio } from '../support/studio';
import { shop, shopProject } from './shop';

test('what is wrong with a model is counted and listed in every view, and leads to its line', async () => {
  const project = shopProject();
  const { page, tab, press, sees, region } = await openStudio(project);
  await sees('Coupon', 'Diagram');
  await sees('No problems');
  project.write('shop.puml', shop.replace('class Coupon', 'clas Fine {\n  }').replace('date', 'date [0..1'));
  for (const view of ['Transform', 'Trace', 'Templates', 'Migration', 'Models']) {
    await tab(view);
    await page.getByRole('button', { name: '2 warnings' }).waitFor();
    await sees('clas Fine {', 'Problems');
  }
  await region('Problems').getByRole('button', { name: 'shop.puml:10' }).click();
  await eventually(() => region('File').locator('.chosen').allTextContents(), ['  clas Fine {']);

  await press('Close the problems');
  expect(await region('Problems').count()).toBe(0);
  project.write('shop.puml', shop.replace('placed : date', '{inv late: placd > today()}'));
  await sees('The rule "late" is wrong', 'Problems');
  project.write('shop.puml', shop);
  await sees('No problems');
});

test('a fault in a saved template or in the config leads there, and names no token of a parser', async () => {
  const project = shopProject();
  project.write('templates/ddl/Class.hbs', '\n\n{{concat (name}}\n');
  const { page, sees, region } = await openStudio(project);
  await sees('a ")" is missing', 'Problems');
  await region('Problems').getByRole('button', { name: 'templates/ddl/Class.hbs:3' }).click();
  await eventually(() => page.locator('.cm-activeLine').allTextContents(), ['{{concat (name}}']);
  expect(await page.locator('body').textContent()).not.toMatch(/CLOSE|SEXPR/);

  project.edit('mda.config.yaml', 'transformations', 'transformatons');
  await region('Problems')
    .getByRole('button', { name: /mda.config.yaml/ })
    .first()
    .click();
  await sees('transformatons', 'File');
});

test('the warnings of an action are shown, and a message names the control that settles it', async () => {
  const project = shopProject();
  await project.json('run');
  const { page, tab, press, sees } = await openStudio(project);
  await tab('Templates');
  await press('New override…');
  await page.getByRole('dialog').getByLabel('Language').selectOption('ctf');
  await page.getByRole('dialog').getByLabel('Class stereotype').fill('<<entity>>');
  await press('Create');
  await sees('is not translated', 'Problems');
  await sees('class «entity»', 'Templates');
  expect(project.files('templates')).toEqual(['templates/java/Class.CS=entity.ctf']);

  project.edit('shop.puml', 'placed :', 'placedOn :');
  await tab('Transform');
  await press('Preview mda run');
  await sees('tick “Prune edited ones without a source”', 'Preview');
  expect(await page.locator('body').textContent()).not.toContain('--prune');
});

test('a probable rename, which stops every run, is a problem until it is settled in a terminal', async () => {
  const project = shopProject();
  await project.json('run');
  const { sees } = await openStudio(project);
  await sees('No problems');
  project.edit('shop.puml', 'placed :', 'placedOn :');
  await sees('no control for “mda rename”: run it in a terminal', 'Problems');
  await project.json('rename', 'shop.Purchase.placed', 'placedOn');
  await sees('No problems');
});
