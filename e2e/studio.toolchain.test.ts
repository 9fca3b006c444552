import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { association, cls, model, modelOf, pkg } from '@mdakit/model/testing';
import { awkwardText, hardCases } from '@mdakit/testing/samples/hard-models';
import { execute } from './support/programs';
import { put, TestProject } from './support/project';
import { openStudio } from './support/studio';

const shop = `@startuml
package shop {
  class Customer {
    name : string
    greet() : string
  }
  class Purchase {
    placed : date
  }
  class Coupon
  Customer "1 buyer" *-- "0..* purchases" Purchase
}
@enduml
`;

function shopProject() {
  const project = new TestProject();
  project.write('shop.puml', shop);
  project.write('mda.config.yaml', 'models:\n  - file: shop.puml\n    transformations: [java, ddl]\n');
  return project;
}

const resultFile = (project, name) =>
  project.files('models').find((path) => path.includes('Java') && project.read(path).includes(`"${name}"`));

test('models are browsed by mouse and keyboard, and follow the disk', async () => {
  const project = shopProject();
  await project.json('run');
  const { page, sees, find } = await openStudio(project);
  await sees('purchases', 'Diagram');
  expect(await page.locator('[data-head=composite]').count()).toBe(1);

  const details = page.getByRole('complementary', { name: 'Details' });
  await page.locator('.diagram').getByText('Customer').click();
  await details.getByRole('heading', { name: 'Customer' }).waitFor();
  await page.getByRole('tree').press('ArrowDown');
  await details.getByRole('heading', { name: 'Purchase' }).waitFor();

  const box = page.locator('.figure.selected');
  const before = await box.boundingBox();
  await page.mouse.move(before.x, before.y);
  await page.mouse.down();
  await page.mouse.move(before.x + 50, before.y + 30, { steps: 3 });
  await page.mouse.up();
  expect((await box.boundingBox()).x).toBeCloseTo(before.x + 50, 0);
  await page.locator('.diagram').press('+');
  expect((await box.boundingBox()).width).toBeCloseTo(before.width * 1.25, 0);

  project.edit('shop.puml', 'placed : date', 'placed : date\n    total : money');
  await sees('total', 'Diagram');
  project.write('shop.puml', 'Not a model');
  await sees('shop.puml cannot be read');
  project.write('shop.puml', shop);

  await find('DDL');
  await sees('PK', 'Diagram');
  expect(await page.locator('[data-head=zero-or-many]').count()).toBeGreaterThan(0);

  const ground = () =>
    page
      .locator('.diagram .paper')
      .first()
      .evaluate((paper) => getComputedStyle(paper).fill);
  expect(await ground()).toBe('rgb(255, 255, 255)');
  await page.getByLabel('Use the dark theme').click();
  expect(await ground()).toBe('rgb(31, 36, 44)');
});

test('a choice made the moment that the tree appears is kept', async () => {
  const { page, tab, sees } = await openStudio(shopProject());
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      const row = document.querySelector('[role=treeitem][title=Purchase]');
      if (!row) return;
      observer.disconnect();
      row.click();
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  await page.goto(page.url().replace(/#.*/, ''));
  await sees('Purchase');
  await tab('Trace');
  await sees('shop.Purchase', 'Source');
});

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

test('a trace shows source, results and code, with hand edits and stale elements marked', async () => {
  const project = shopProject();
  await project.json('run');
  project.edit('Customer.java', /throw .*/, 'return "Hello";');
  project.edit(resultFile(project, 'Coupon'), '"name": "Coupon"', '"name": "Coupon", "notes": "Mine"');
  project.edit('shop.puml', 'class Coupon', '');
  await project.json('run');
  project.edit(resultFile(project, 'getName'), '"getName"', '"fullName"');
  const { page, tab, find, sees, region } = await openStudio(project);
  await find('Customer');
  await tab('Trace');
  await sees('shop.Customer', 'Source');
  await region('Results')
    .getByRole('button', { name: /fullName.*edited/ })
    .waitFor();
  expect((await page.locator('.hand-edit').textContent()).trim()).toBe('return "Hello";');
  await region('Results').getByRole('button', { name: 'schema.sql' }).first().click();
  await sees('CREATE TABLE "Customer"', 'Generated code');

  await region('Source').getByRole('button', { name: 'name: string' }).click();
  await sees('Column by DDL', 'Results');
  await find('Coupon');
  await sees('stale', 'Results');
  await sees('Its source is gone', 'Source');
});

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

describe("a model's text is never markup", () => {
  const html = '<img src=x onerror=alert(1)>';
  const marked = model(
    cls(html, [{ name: '</text><script>x</script>', type: html }], {
      id: 'A',
      notes: html + awkwardText,
      stereotypes: [html],
    }),
    cls('Plain\u0001\uFFFF'),
    association({ id: 'A', role: html, multiplicity: '<img>' }, { id: 'A' }, { name: html }),
    ...hardCases.text,
  );

  test('in any view', async () => {
    const project = new TestProject();
    const { page, tab, find, press, sees } = await openStudio(project, project.source(marked));
    const showsAsText = async (region) => {
      await sees(html, region);
      expect(await page.locator('body :is(img, script, x)').count()).toBe(0);
    };
    await find(html);
    await sees('Trace');
    await showsAsText('Diagram');
    await tab('Transform');
    await page.getByLabel('Add a transformation').selectOption('copy');
    await press('Preview');
    await showsAsText('Preview');
    await press('Apply');
    await sees('Applied');
    await tab('Trace');
    await showsAsText('Results');
    await tab('Templates');
    await showsAsText('Live preview');
  });

  test('in an exported SVG', async () => {
    const project = new TestProject();
    const file = put(
      project.path('model.svg'),
      (await project.json('export', project.source(marked), '--format', 'svg')).text,
    );
    const count = (path) => Number(execute('xmllint', ['--xpath', `count(${path})`, file]));
    expect(count(`//*[local-name()="text"][.="${html}"]`)).toBe(3);
    expect(count('//*[not(contains(" svg style g rect path text tspan ", concat(" ", local-name(), " ")))]')).toBe(0);
  });
});

test('10,000 classes around a hub can be browsed while they are being transformed', async () => {
  const names = Array.from({ length: 10_000 }, (_, at) => `Entity${at}`);
  const links = names.slice(1).map((name) => association(`${name} *`, 'Entity0 1 hub'));
  const project = new TestProject();
  const source = project.source(modelOf(pkg('big', [...names.map((name) => cls(name, ['code: string'])), ...links])));
  const { page, tab, find, press, sees } = await openStudio(project, source);
  await sees('16 of its 9,999 connectors are drawn');
  await tab('Transform');
  for (const name of ['java', 'ddl']) await page.getByLabel('Add a transformation').selectOption(name);
  await press('Preview');

  await tab('Models');
  await find('Entity9999');
  await sees('Around Entity9999');
  await page.getByLabel('Search the models').fill('Entity');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(200);
  await tab('Transform');
  expect(await page.getByText('Working out what would change').count()).toBe(1);
});
