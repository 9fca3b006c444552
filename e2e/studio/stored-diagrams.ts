import { TestProject } from '../support/project';
import { eventually, openStudio } from '../support/studio';

const box = (name, left, top) => ({
  _type: 'UMLClassView',
  _id: `${name}${left}`,
  model: { $ref: name },
  left,
  top,
  width: 120,
  height: 60,
});
const diagram = (name, ...ownedViews) => ({ _type: 'UMLClassDiagram', _id: name, name, ownedViews });
const classes = ['Till', 'Sale', 'Clerk'].map((name) => ({ _type: 'UMLClass', _id: name, name }));
const diagrams = [
  diagram('Selling', box('Till', 400, 20), box('Sale', 20, 220)),
  diagram('Staff', box('Clerk', 20, 20)),
];
const shop = { _type: 'UMLModel', _id: 'shop', name: 'shop', ownedElements: [...classes, ...diagrams] };

test('stored diagrams are in the tree, the search and the address, and stay while their boxes are selected', async () => {
  const project = new TestProject();
  project.write('shop.mdj', JSON.stringify({ _type: 'Project', _id: 'project', name: 'Shop', ownedElements: [shop] }));
  const { page, tab, find, sees, isAt, details, region } = await openStudio(project);
  const title = () => region('Diagram').getByRole('heading').textContent();
  await page.getByRole('treeitem', { name: 'Selling' }).click();
  await eventually(title, 'Selling');
  await isAt('Selling');
  const [till, sale] = await Promise.all(
    ['Till', 'Sale'].map((name) => page.locator('.diagram').getByText(name).boundingBox()),
  );
  expect((till.x + till.width / 2 - sale.x - sale.width / 2) / (sale.y - till.y)).toBeCloseTo(380 / 200, 1);

  await page.locator('.diagram').getByText('Till').click();
  await details.getByRole('heading', { name: 'Till' }).waitFor();
  await page.reload();
  await isAt('Till');
  await eventually(title, 'Selling');

  await tab('Transform');
  await sees('1 of 1 element');
  await find('staff');
  await eventually(title, 'Staff');
  await tab('Transform');
  await sees('3 of 3 elements');
  await page.goBack();
  await isAt('Staff');
  await page.getByLabel('Search the models').fill('');
  await page.getByRole('treeitem', { name: 'Sale' }).click();
  await eventually(title, 'Shop');
});
