/** Small applications on generated entities, whose code is in orm-usage/. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { association, cls, generalization, modelOf, pkg } from '@mdakit/model/testing';
import { postgresql } from './support/databases';
import {
  answersOf,
  callsFor,
  jpaFlags,
  jpaOptions,
  observed,
  sqliteFile,
  throughEfCore,
  throughJpa,
} from './support/orm-runners';
import { repository, TestProject, transformed } from './support/project';

const usageOf = (name) => join(repository, 'e2e/orm-usage', name);

test('the example stores an order through JPA, and reads it again after a rename', async () => {
  const [project, database] = [new TestProject(), postgresql()];
  for (const file of ['ordering.puml', 'mda.config.yaml'])
    cpSync(join(repository, 'examples/ordering', file), project.path(file));
  project.edit('mda.config.yaml', /name: jpa.*json: true/, `$&, api: ${jpaOptions.api}`);
  project.edit('mda.config.yaml', '- ddl', `- { name: ddl, options: { provider: ${jpaOptions.provider} } }`);
  async function runAndMigrate() {
    await project.json('run');
    database.run((await project.json('migrate', '--name', 'next')).migrations[0].script);
  }
  function documentsOf(...calls) {
    const job = { project, database, usage: usageOf('ordering'), steps: calls.map((call) => ({ call })) };
    return answersOf(throughJpa, job)[0].map((text) => JSON.parse(text));
  }
  const line = (article, amount) => ({ id: expect.any(Number), article, price: { amount, currency: 'EUR' } });
  const orderWith = (count) => ({
    ...{
      id: 1,
      due: '2030-01-31',
      status: 'PLACED',
      version: expect.any(Number),
      total: 39,
      customer: 1,
      payments: [],
    },
    lines: [
      { ...line('Tea', 4.5), [count]: 2 },
      { ...line('Pot', 30), [count]: 1 },
    ],
  });

  await runAndMigrate();
  project.edit(
    'ordering/Order.java',
    /throw new .*/,
    'return lines.stream().map(line -> line.getPrice().getAmount().multiply(new BigDecimal(line.getQuantity())))' +
      '.reduce(BigDecimal.ZERO, BigDecimal::add);',
  );
  const [placed, found] = documentsOf('place', 'find');
  expect(placed).toEqual(orderWith('quantity'));
  expect(found).toEqual(placed);

  await project.json('rename', 'Line.quantity', 'pieces');
  project.edit('ordering.puml', 'quantity', 'pieces');
  await runAndMigrate();
  expect(documentsOf('find')).toEqual([orderWith('pieces')]);
});

const fromTheOtherEnd = [
  ['joinList', 'playlists', 'a b c d'],
  ['joinListThatIsLoadedInPart', 'playlists', 'a b c d'],
  ['joinAtBothEnds', 'playlists', 'a b c d'],
  ['joinNewList', 'playlists', 'a b c | b'],
  ['addNewTrack', 'playlists', 'a b c e'],
  ['leaveList', 'playlists', 'a c'],
  ['leaveListAndThenLoad', 'playlists', 'a c'],
  ['leaveAndJoinAgain', 'playlists', 'b c a'],
  ['leaveMap', 'jingles', '2b'],
  ['joinMap', 'jingles', '1a 2b 3a'],
];
const longNumbers = [
  ['countEighteenDigits', 'plays', '123456789012345678'],
  ['countBeyondSixtyFourBits', 'plays', '0'],
];

test('EF Core stores a change to either end of an association, and SQLite keeps the digits of a whole number', async () => {
  const usage = usageOf('radio');
  const flags = ['--db', 'sqlite', '--option', 'basePackage=usage'];
  const project = await transformed(join(usage, 'radio.puml'), 'ddl,efcore', ...flags);
  const database = sqliteFile(project.home);
  database.run(project.read('schema.sql'));
  const cases = [...fromTheOtherEnd, ...longNumbers];
  const [answers] = answersOf(throughEfCore, { project, database, usage, steps: callsFor(cases) });
  expect(observed(cases, answers)).toEqual(cases);
});

/** The voucher always has a column of its own, and shares the declaration of its key with the token. */
const basketsWith = (members) =>
  modelOf(
    pkg('baskets', [
      ...['Basket', 'Item', 'Token'].map((name) => cls(name, members)),
      cls('Voucher', ['code: string [0..1]']),
      cls('Keyed', ['id: long'], { abstract: true, tags: [{ name: 'inheritance', value: 'mapped-superclass' }] }),
      ...['Token', 'Voucher'].map((name) => generalization(name, 'Keyed')),
      association(
        { is: 'Basket 1', aggregation: 'composite', navigability: 'Non-Navigable' },
        { is: 'Item * items', navigability: 'Navigable' },
      ),
    ]),
  );

test('objects that are nothing but a key are numbered on, as their classes gain and lose an attribute', async () => {
  const [project, database] = [new TestProject(), postgresql()];
  const flags = ['--conventions', 'modern', '--option', 'basePackage=usage', ...jpaFlags];
  const job = { project, database, usage: usageOf('baskets'), steps: [{ call: 'add' }] };
  for (const [members, runs] of [
    [[], [throughJpa]],
    [['note: string [0..1]'], [throughJpa]],
    [[], [throughEfCore, throughJpa]],
  ]) {
    await project.transform(basketsWith(members), 'ddl,jpa,efcore', ...flags);
    database.run((await project.json('migrate', '--name', 'next', '--allow-destructive')).migrations[0].script);
    for (const run of runs) answersOf(run, job);
  }
  for (const table of ['basket', 'item', 'token', 'voucher'])
    expect(database.rows(`SELECT id FROM ${table} ORDER BY 1`).map(({ id }) => id)).toEqual([1, 2, 3, 4]);
  expect(database.rows('SELECT id FROM item WHERE basket_id IS DISTINCT FROM id')).toEqual([]);
});

const inQueries = [
  ['start', null],
  ['byPart', 'smallnet'],
  ['byOptionalValue', 'large'],
  ['byValue', 'ann'],
  ['byMissingValue', ''],
  ['firstOfList', '2'],
  ['allValues', 'B C'],
  ['byOrderedLink', 'ann'],
  ['byKey', 'small'],
  ['addByKey', null],
  ['ofTenant', 'ann bob'],
  ['breakRuleByKey', expect.stringContaining('withinLimit')],
  ['changeValues', null],
  ['values', '250gross 150net'],
];

test('EF Core filters by parts, values and keys, writes a reference by its key, and takes settings of one’s own', async () => {
  const usage = usageOf('hire');
  const flags = ['--conventions', 'modern', '--option', 'basePackage=usage', '--option', 'edition=2'];
  const project = await transformed(join(usage, 'hire.puml'), 'ddl,efcore', ...flags);
  const database = postgresql();
  database.run(project.read('schema.sql'));
  const [answers] = answersOf(throughEfCore, {
    project,
    database,
    usage,
    steps: inQueries.map(([call]) => ({ call })),
  });
  expect(inQueries.map(([call], at) => [call, answers[at]])).toEqual(inQueries);
  expect(project.files('generated/efcore', 'ValueParts.cs')).toEqual([]);
});
