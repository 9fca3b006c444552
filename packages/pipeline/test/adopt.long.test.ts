import { cls, enumeration, generalization, modelOf, pkg } from '@mdakit/model/testing';
import { foreignKey, from, key, saveRepository, table } from '@mdakit/testing/samples/ea-repository';
import { domain, tables } from '@mdakit/testing/samples/ea-shop';
import { init, migrate, run } from '../src';
import { adopted, adoptIn, migrationAfter, save, scriptOfTables } from './adopting';
import { LibraryProject } from './library-project';

test('results that were exported apart are matched at once when both files are named, or else by the first transform', async () => {
  for (const namesBoth of [true, false]) {
    const project = new LibraryProject();
    const results = await saveRepository(project, modelOf(tables()), 'tables.qea');
    const source = await save(project, domain());
    const [summary] = (await adoptIn(project, results, ...(namesBoth ? [source] : []))).adopted;
    expect([summary.matched.length, summary.waiting.length]).toEqual(namesBoth ? [7, 0] : [0, 7]);
    await project.call(migrate, { baseline: true });
    expect(await migrationAfter(project, domain())).toEqual([]);
    expect(project.read('schema.sql')).toBe(await scriptOfTables());
    expect(await migrationAfter(project, domain({ member: ['nick: string'] }))).toHaveLength(1);
  }
});

test('the config runs adopted results for their own database', async () => {
  const project = new LibraryProject();
  const file = await save(project, domain(), tables('MySql'));
  await adoptIn(project, file);
  await project.call(init, { model: file, transformations: ['ddl'] });
  await save(project, domain({ member: ['since: datetime'] }), tables('MySql'));
  await project.call(run, {});
  expect(project.files('generated')).toEqual(['generated/ddl/schema.sql']);
  expect(project.read('schema.sql')).toContain('`since` DATETIME(6),');
});

test('what counts as deleted by hand comes with --on-conflict overwrite', async () => {
  const { project, file } = await adopted();
  await project.transform(file, 'ddl', { elements: ['Member'], onConflict: 'overwrite' });
  expect(project.read('schema.sql')).toContain('CREATE TABLE "Member_phones"');
  expect(project.read('schema.sql')).toContain('"email" varchar(50)');
});

describe("a shop's way with hierarchies and enumerations", () => {
  const source = (members = [], literals = []) =>
    pkg('Domain', [
      cls('Party', ['name: string', ...members], { row: { Abstract: 1 } }),
      cls('Person', ['kind: Kind']),
      cls('Firm', ['vat: string']),
      enumeration('Kind', ['A', 'B', ...literals]),
      ...['Person', 'Firm'].map((child) => generalization(child, 'Party')),
    ]);
  const of = (name, ...members) =>
    table(name, 'PostgreSQL', [...members, `${name}ID: integer`, key('PK', `PK_${name}`, `${name}ID`)], {
      origin: from(name),
    });
  const [name, kind, vat] = ['name: varchar', 'kind: varchar', 'vat: varchar'];
  const [party, firm, kinds] = [of('Party', name), of('Firm', vat), of('Kind', 'A: varchar', 'B: varchar')];
  const referring = [
    of('Person', 'kindID: integer', key('FK', 'FK_kind', 'kindID')),
    foreignKey('Person', 'FK_kind', 'Kind'),
  ];

  test.each([
    [
      'copied down',
      [of('Person', name, kind), of('Firm', name, vat)],
      { inheritance: 'copy-down' },
      ['Firm', 'Person'],
    ],
    ['one table', [of('Party', name, kind, vat)], { inheritance: 'single-table' }, ['Party']],
    ['joined without keys', [party, firm, of('Person', kind)], {}, ['Party']],
    ['a table that nothing refers to', [party, firm, kinds, of('Person', kind)], {}, ['Party']],
    ['a numbered lookup table', [party, firm, kinds, ...referring], { enumerations: 'lookup' }, ['Party']],
  ])('is learnt: %s', async (_way, made, options, altered) => {
    const project = new LibraryProject();
    const results = pkg('DDL', made);
    const [summary] = (await adoptIn(project, await save(project, source(), results))).adopted;
    expect(summary.options).toEqual({ db: 'PostgreSQL', notNull: 'keys', ...options });
    await project.call(migrate, { baseline: true });
    expect(await migrationAfter(project, source(['nick: string'], ['C']), results)).toEqual(
      altered.map((one) => `ALTER TABLE "${one}" ADD "nick" varchar;`),
    );
  });
});
