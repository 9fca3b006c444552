import { association, cls, model } from '@mdakit/model/testing';
import { TestProject } from '../support/project';
import { eventually, isWithin, openStudio } from '../support/studio';
import { shop, shopProject } from './shop';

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

test('the only model of a folder is opened, and several are named', async () => {
  const project = new TestProject();
  project.write('shop.puml', shop);
  project.write('README.md', '# Shop\n');
  await (await openStudio(project)).sees('Purchase', 'Diagram');
  project.write('other.puml', shop);
  await (await openStudio(project)).sees('This folder has other.puml, shop.puml.');
});

test('search finds attributes, operations, roles and stereotypes', async () => {
  const { page, find, details, isAt } = await openStudio(
    shopProject(undefined, shop.replace('Coupon', 'Coupon <<entity>>')),
  );
  for (const [name, kind] of [
    ['placed', 'Attribute in shop.Purchase'],
    ['greet', 'Operation in shop.Customer'],
    ['buyer', 'Composition in'],
  ]) {
    await find(name);
    await isAt(name);
    await details.getByText(kind).waitFor();
  }
  await page.getByLabel('Search the models').fill('<<entity>>');
  await eventually(() => page.getByRole('treeitem').allTextContents(), ['shop.puml', 'shop', 'Coupon']);
});

test('a neighbourhood opens with all of it in sight', async () => {
  const names = Array.from({ length: 16 }, (_, at) => `Neighbour${at}`);
  const hub = cls(
    'Hub',
    names.map((name) => `of${name}: string`),
  );
  const project = new TestProject();
  const source = project.source(model(hub, ...names.flatMap((name) => [cls(name), association('Hub 1', `${name} *`)])));
  const { page, find, sees } = await openStudio(project, source);
  await page.setViewportSize({ width: 1100, height: 520 });
  await find('Hub');
  await page.getByLabel('Neighbours only').check();
  await sees('Around Hub');
  await eventually(() => isWithin(page.locator('.diagram > g'), page.locator('.diagram')), true);
});
