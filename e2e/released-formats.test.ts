/** Each folder in e2e/fixtures is a project as a release stored it, with hand edits. They are never changed. */
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sqlite } from './support/databases';
import { repository, TestProject } from './support/project';

const fixtures = join(repository, 'e2e/fixtures');

test.each(readdirSync(fixtures))('a project stored in %s opens whole, and goes on from there', async (name) => {
  const project = new TestProject();
  cpSync(join(fixtures, name), project.folder, { recursive: true });
  const { steps, diagnostics } = await project.json('run');
  expect(diagnostics).toEqual([]);
  expect(steps.flatMap(({ changes }) => changes).filter(({ action }) => /created|removed/.test(action))).toEqual([]);

  project.edit('shop.puml', 'total()', 'note : string [0..1]\n    total(rate : int)');
  expect((await project.json('run')).diagnostics).toEqual([]);
  expect(project.read('Purchase.java')).toMatch(
    /String note;[^]*total\(int rate\) \{\s+return discount.add\(BigDecimal.TEN\);/,
  );
  expect(project.read('Client.java')).toContain('boolean audit()');
  expect(project.read('State.java')).toContain('From a template of our own.');
  expect(project.read('schema.sql')).toMatch(/^-- Written by hand.[^]*"placed_on"/);
  expect((await project.mda('trace', 'Purchase.total')).out).toContain('PurchaseTest.java');

  await project.json('migrate', '--name', 'note');
  const [first, ...later] = project.files('migrations').map((path) => project.read(path));
  const { run, rows } = sqlite();
  run(
    `${first} INSERT INTO customer VALUES (1, 'Ada'); INSERT INTO purchase (placed, discount, customer_id) VALUES ('2030-01-31', 5, 1);`,
  );
  for (const script of later) run(script);
  expect(rows('SELECT placed_on, note, client_id FROM purchase')).toEqual([
    { placed_on: '2030-01-31', note: null, client_id: 1 },
  ]);
});

test('code from which the cache of format 2 had dropped the linking of two ends heals, and keeps its edits', async () => {
  const project = new TestProject();
  cpSync(join(fixtures, 'format-2'), project.folder, { recursive: true });
  expect(project.read('Purchase.java')).not.toContain('setPurchase');
  await project.json('run');
  expect(project.read('Purchase.java')).toMatch(/requireNonNull\(line, "line"\);[^]*line.setPurchase\(this\);/);
  expect(project.read('Purchase.cs')).toMatch(/line.Purchase = this;[^]*return Discount \+ 10;/);
});
