import { association, cls, model, modelOf, pkg } from '@mdakit/model/testing';
import { awkwardText, hardCases } from '@mdakit/testing/samples/hard-models';
import { execute } from '../support/programs';
import { put, TestProject } from '../support/project';
import { openStudio } from '../support/studio';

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
