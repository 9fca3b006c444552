import { TestProject } from '../support/project';
import { openStudio } from '../support/studio';
import { shop, shopProject } from './shop';

test('a template is edited with completion, errors and a live preview, then saved and restored', async () => {
  const project = shopProject();
  const { page, tab, find, press, sees } = await openStudio(project);
  await find('Purchase');
  await tab('Templates');
  await press('Attribute');
  const editor = page.getByRole('textbox', { name: 'Template' });
  await editor.fill('');
  await editor.pressSequentially('{{CONVERT_NA');
  await page.getByRole('option', { name: /^CONVERT_NAME/ }).waitFor();
  await page.locator('.cm-lint-marker-error').waitFor();
  await editor.fill('Attribute { name="my_{{name}}" }');
  await sees('my_placed', 'Live preview');
  expect(project.files('templates')).toEqual([]);

  await editor.press('Control+s');
  await page.getByRole('button', { name: 'Attribute modified' }).waitFor();
  expect(project.snapshot('templates')).toEqual({ 'templates/java/Attribute.hbs': 'Attribute { name="my_{{name}}" }' });

  project.edit('Attribute.hbs', 'my_', 'their_');
  await sees('their_', 'Editor');
  await editor.fill('Attribute { name="unsaved" }');
  project.edit('Attribute.hbs', 'their_', 'newer_');
  await editor.press('Control+s');
  await sees('has changed on disk');
  expect(project.read('Attribute.hbs')).toContain('newer_');
  await press('Keep my version');
  await press('Save');
  await page.getByRole('button', { name: 'Attribute modified' }).waitFor();
  expect(project.read('Attribute.hbs')).toContain('unsaved');

  await press('Restore default');
  await press('Restore');
  await sees('built in', 'Editor');
  expect(project.files('templates')).toEqual([]);
});

test('a transformation, an override and a custom template are created, also without a model', async () => {
  const project = new TestProject();
  const { page, tab, press, sees } = await openStudio(project);
  await sees('No source model yet');
  await tab('Templates');
  const create = async (title, label, value) => {
    await press(`${title}…`);
    await page.getByRole('dialog').getByRole('textbox', { name: label }).fill(value);
    await press('Create');
  };
  await create('New transformation', 'Name', 'a/b');
  await sees('the name of a transformation has letters');
  await press('Cancel');
  await create('New transformation', 'Name', 'dao');
  await page.locator('option:checked', { hasText: 'dao (your own)' }).waitFor({ state: 'attached' });
  await create('New override', 'Class stereotype', 'entity');
  await sees('class «entity»', 'Templates');
  await create('New custom template', 'Name', 'Finder');
  await sees('Class__Finder.hbs', 'Editor');
  await page.getByRole('textbox', { name: 'Template' }).fill('{{#if');
  await page.locator('.cm-lint-marker-error').waitFor();
  expect(project.files('templates')).toEqual(
    ['Class.CS=entity.hbs', 'Class__Finder.hbs', 'transformation.json'].map((name) => `templates/dao/${name}`),
  );
});

test('the live output of an override is for a class with its stereotype, or says that it is not', async () => {
  const project = shopProject(undefined, shop.replace('class Coupon', 'class Coupon <<entity>>'));
  project.write('templates/java/Class.CS=entity.hbs', 'Class { name="My{{name}}" }');
  const { tab, find, sees, region } = await openStudio(project);
  await tab('Templates');
  await region('Templates').getByText('class «entity»').click();
  await sees('MyCoupon', 'Live preview');
  await find('Purchase');
  await sees('This template is for «entity», which shop.Purchase is not.', 'Live preview');
});
