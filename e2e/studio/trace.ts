import { eventually, isWithin, openStudio } from '../support/studio';
import { resultFile, running, shop, shopProject } from './shop';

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

const classes = (count) =>
  Array.from({ length: count }, (_, at) => `class Title${at} {\n  name : string\n}\n`).join('');
const members = Array.from({ length: 30 }, (_, at) => `  field${at} : int\n`).join('');
const people = `@startuml\n${classes(20)}class Person {\n${members}  name : date\n}\nTitle0 "*" --> "1 holder" Person\n@enduml\n`;

test('the lines that an item gave are marked and in sight, in every kind of file', async () => {
  const project = shopProject(running('xsd', 'ddl', 'openapi', 'typescript', 'php', 'docs'), people);
  await project.json('run');
  const { page, tab, find, details, region } = await openStudio(project);
  await find('field0');
  await details.getByRole('button', { name: 'Show more' }).click();
  await details.getByRole('button', { name: 'name: date' }).click();
  await tab('Trace');
  const marked = region('Generated code').locator('.chosen');
  const shows = async (file, line) => {
    await page.getByRole('button', { name: file, exact: true }).first().click();
    await eventually(
      async () => (await marked.allTextContents()).map((one) => one.trim()).join(' '),
      expect.stringMatching(line),
    );
    await eventually(async () => Math.abs((await marked.first().boundingBox()).y - 480) < 400, true);
  };
  await shows(project.files('generated', '.xsd')[0].split('/').at(-1), /^<xs:element name="name" type="xs:date"\/>$/);
  await shows('schema.sql', /^"name" date NOT NULL,$/);
  await shows('openapi.yaml', /^name: type: string format: date$/);
  await shows('Person.ts', /^name!: \w+;$/);
  await shows('Person.php', /^public \S*Date\S* \$name;$/);
  await shows('README.md', /\| name \| date \|/);

  await find('holder');
  await shows('schema.sql', /FOREIGN KEY|holder/);
  await shows('Title0.ts', /^holder!: Person;$/);
});

test('after a merge the marks follow the code, hand edits can be jumped to, and the selected result is in sight', async () => {
  const project = shopProject(
    running('csharp', 'typescript', 'python', 'php', 'cpp', 'vbnet', 'xsd', 'ddl', 'java'),
    people,
  );
  await project.json('run');
  project.edit('Person.java', /^( +)return field29;/m, '$1// Mine\n$1return field29 + 1;');
  project.edit('Person.java', 'public class Person {', 'public class Person {\n    int mine;');
  project.edit('shop.puml', '  field0 :', '  first : int\n  field0 :');
  await project.json('run');
  const { page, tab, find, press, region } = await openStudio(project);
  await page.setViewportSize({ width: 1400, height: 600 });
  await tab('Trace');
  await find('getField29');
  const lines = async (kind) =>
    (await region('Generated code').locator(kind).allTextContents()).map((one) => one.trim());
  await eventually(() => lines('.chosen'), ['public int getField29() {', '// Mine', 'return field29 + 1;', '}']);
  expect(await isWithin(region('Results').locator('.card[aria-current=true]'), region('Results'))).toBe(true);
  await press('2 hand edits ↓');
  await eventually(() => lines('.hand-edit'), ['int mine;', '']);
  await press('2 hand edits ↓');
  await eventually(() => lines('.hand-edit'), ['// Mine', 'return field29 + 1;']);
});

test("an interface's attribute leads to its accessors, and a member to its lines in EF Core's configuration", async () => {
  const text = shop.replace('class Coupon', 'interface Coupon {\n    code : string\n    worth : int\n  }');
  const project = shopProject(running('java', 'ddl', 'efcore'), text);
  await project.json('run');
  const { page, tab, find, region } = await openStudio(project);
  const shows = async (member, file, lines) => {
    await find(member);
    await region('Results').getByText(member).first().waitFor();
    await page.getByRole('button', { name: file, exact: true }).first().click();
    const marked = region('Generated code').locator('.chosen');
    await eventually(async () => (await marked.allTextContents()).map((one) => one.trim()), lines);
  };
  await tab('Trace');
  await shows('worth', 'Coupon.java', ['int getWorth();', '', 'void setWorth(int newVal);']);
  await shows('placed', 'PurchaseConfiguration.cs', [expect.stringMatching(/^builder.Property\(e => e.Placed\)/)]);
  await shows('buyer', 'PurchaseConfiguration.cs', [
    expect.stringMatching(/^builder.HasOne\(e => e.Buyer\)/),
    expect.stringMatching(/^.HasForeignKey/),
  ]);
});
