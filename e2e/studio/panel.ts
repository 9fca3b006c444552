import { association, cls, connector, guidOf, model } from '@mdakit/model/testing';
import { TestProject } from '../support/project';
import { eventually, isWithin, openStudio } from '../support/studio';
import { shopProject } from './shop';

const factsIn = async (details) => {
  const [labels, texts] = await Promise.all(['dt', 'dd'].map((tag) => details.locator(tag).allTextContents()));
  return Object.fromEntries(labels.map((label, at) => [label, texts[at].trim()]));
};

test('the panel tells sizes, ends, both classes of an association class, notes and long names', async () => {
  const long = `Very${'Long'.repeat(30)}Name`;
  const project = new TestProject();
  const source = model(
    cls('Student', [
      { is: 'name: string', length: '80' },
      { is: 'fee: decimal', precision: '9', scale: '2' },
    ]),
    cls('Course'),
    cls('Enrolment'),
    cls(long),
    cls('', [], { id: 'note', kind: 'Note', notes: 'Fees are due in May.' }),
    association(
      'Student 0..* students',
      { is: 'Course 1..5 courses', ordered: true },
      { name: 'attends', associationClass: guidOf('Enrolment') },
    ),
    association('Student', long),
    connector('NoteLink', 'note', 'Student'),
  );
  const { page, find, details, sees } = await openStudio(project, project.source(source));
  await find('Student');
  for (const text of ['name: string(80)', 'fee: decimal(9,2)', 'courses [1..5]'])
    await details.getByRole('button', { name: text }).waitFor();
  await details.locator('.notes', { hasText: 'Fees are due in May.' }).waitFor();
  const link = details.getByRole('button', { name: long });
  expect([await isWithin(link, details), await link.evaluate((one) => one.scrollWidth <= one.clientWidth)]).toEqual([
    true,
    true,
  ]);

  await details.getByRole('button', { name: 'courses [1..5]' }).click();
  const ends = ['Student students [0..*]', 'Course courses [1..5] · ordered'];
  await eventually(() => factsIn(details), { From: ends[0], To: ends[1], 'Association class': 'Enrolment' });
  // The members below are not the association's.
  await details.getByRole('heading', { name: 'About Student' }).waitFor();
  await details.getByRole('button', { name: 'Enrolment' }).click();
  await eventually(() => factsIn(details), { Joins: ends[0], With: ends[1] });

  await sees('Fees are due in May.', 'Diagram');
  await find('Fees are');
  await details.getByRole('heading', { name: 'Note' }).waitFor();
  expect(await page.locator('.notes').textContent()).toBe('Fees are due in May.');
});

test('a foreign key is told by its own name and columns', async () => {
  const project = shopProject();
  await project.json('run');
  const name = /CONSTRAINT "(\w+)" FOREIGN KEY/.exec(project.read('schema.sql'))[1];
  const { page, find, details } = await openStudio(project);
  await find(name);
  const key = { Columns: 'buyer', 'Refers to': 'Customer (CustomerID)', 'On delete': 'cascade' };
  await eventually(() => factsIn(details), expect.objectContaining(key));
  await page.getByTitle('Select the connector').click();
  await eventually(() => factsIn(details), expect.objectContaining({ ...key, From: 'Purchase [0..*]' }));
  expect((await details.getByRole('heading').first().textContent()).trim()).toBe(name);
});

test('the text of an automatic diagram stays in its boxes, also in a wide font', async () => {
  const text =
    '@startuml\ninterface Api {\n  register(customer : Customer, referrer : Customer) : Customer\n}\n@enduml\n';
  const { page, sees, region } = await openStudio(shopProject(undefined, text));
  await sees('register', 'Diagram');
  await page.locator('.figure text').evaluateAll((all) => all.forEach((one) => (one.style.fontFamily = 'monospace')));
  const box = region('Diagram').locator('.figure', { hasText: 'register' });
  expect(await isWithin(box.locator('text', { hasText: 'register' }), box.locator('.outline'))).toBe(true);
});
