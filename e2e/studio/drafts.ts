import { renameSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, openStudio } from '../support/studio';
import { shopProject } from './shop';

async function editing(project, transformation, template, text) {
  const studio = await openStudio(project);
  await studio.tab('Templates');
  await studio.page.getByLabel('Transformation', { exact: true }).selectOption(transformation);
  await studio.press(`${template} modified`);
  const editor = studio.page.getByRole('textbox', { name: 'Template' });
  await editor.fill(text);
  return { ...studio, editor };
}

test('edits and line ends outlast the deletion of their template and a reload, and Transform tells of them', async () => {
  const project = shopProject();
  project.write('templates/java/Class__Mine.hbs', '\uFEFFold\r\n');
  const { page, tab, press, sees, editor } = await editing(project, 'java', 'Class__Mine', 'my draft\n');
  const config = project.read('mda.config.yaml');
  project.write('mda.config.yaml', 'models: [');
  await sees('mda.config.yaml', 'Problems');
  expect(await page.getByText('no longer on disk').count()).toBe(0);
  project.write('mda.config.yaml', config);
  rmSync(project.path('templates'), { recursive: true });
  await sees('no longer on disk', 'Editor');
  await page.reload();
  await tab('Transform');
  await sees('There are unsaved edits', 'Preview');
  await press('java/Class__Mine');
  expect(await editor.textContent()).toBe('my draft');
  await press('Save');
  await page.getByRole('button', { name: 'Class__Mine modified' }).waitFor();
  expect(project.snapshot('templates')).toEqual({ 'templates/java/Class__Mine.hbs': '\uFEFFmy draft\r\n' });
});

test('edits follow a renamed template and a renamed transformation, and saving keeps CRLF', async () => {
  const project = shopProject();
  project.write('templates/dao/transformation.json', '{ "extends": "copy" }');
  project.write('templates/dao/Class__Mine.hbs', 'a\r\nb\r\n');
  const { page, press, sees } = await editing(project, 'dao', 'Class__Mine', 'a\nmine\nb\n');
  const move = async (from, to, note) => {
    renameSync(project.path(from), project.path(to));
    await sees(note, 'Editor');
    await press('Move my edits…');
    await eventually(() => page.getByRole('dialog').locator('[name=template]').inputValue(), 'Class__Ours');
    await press('Move');
    await page.getByText(note).waitFor({ state: 'detached' });
  };
  await move('templates/dao/Class__Mine.hbs', 'templates/dao/Class__Ours.hbs', 'This template is no longer on disk');
  // However slowly the new transformation's list comes, the page must not say that it lacks the template.
  await page.route('**/templates/list', (route) => sleep(500).then(() => route.continue()));
  await move('templates/dao', 'templates/repository', 'This transformation is no longer on disk');
  expect(await page.getByText('no longer on disk').count()).toBe(0);
  await press('Save');
  await eventually(() => project.read('templates/repository/Class__Ours.hbs'), 'a\r\nmine\r\nb\r\n');
});
