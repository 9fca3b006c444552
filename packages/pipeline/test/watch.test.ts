import { rmSync } from 'node:fs';
import { association, cls, model, valueOf } from '@mdakit/model/testing';
import { watch } from '../src';
import { LibraryProject } from './library-project';

const shop = (customer, ...members) =>
  model(
    cls('Sale', members),
    cls(customer, [{ is: 'code: string', isId: true }], { id: 'Customer' }),
    association('Sale *', 'Customer 1'),
  );
const config = (transformations) => `models:\n  - file: ../model.json\n    transformations: [${transformations}]\n`;

test('a watch follows the model, the config, templates and models/, survives a half-saved file, and equals a full run', async () => {
  const project = new LibraryProject();
  project.source(shop('Customer'));
  project.write('mda.config.yaml', config('java'));
  const runs = watch(project.folder);
  const next = async () => (await runs.next()).value;
  valueOf(await next());

  project.source('{ "format": 1, "root": {', 'model.json');
  expect(await next()).toMatchObject({ ok: false });
  rmSync(`${project.home}/model.json`);
  expect(await next()).toMatchObject({ ok: false });

  project.source(shop('Customer', 'total: int'));
  expect(valueOf(await next()).files.map(({ path }) => path.split('/').at(-1))).toEqual(['Sale.java', 'Sale.json']);

  project.write('mda.config.yaml', config('java, ddl'));
  valueOf(await next());
  project.source(shop('Client', 'total: int'));
  valueOf(await next());
  const full = new LibraryProject();
  await full.transform(shop('Client', 'total: int'), 'java,ddl');
  expect([project.snapshot('generated'), project.snapshot('models')]).toEqual([
    full.snapshot('generated'),
    full.snapshot('models'),
  ]);

  project.write('templates/java/Attribute__Accessors.hbs', '');
  valueOf(await next());
  expect(project.read('Sale.java')).not.toContain('getTotal');

  project.edit('DDL/Sale.json', '"total"', '"amount"');
  valueOf(await next());
  expect(project.read('schema.sql')).toContain('"amount"');
  await runs.return();
});
