/** What docs/teams.md promises, case by case. The source is PlantUML, so renames are recorded by hand. */
import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sqlite } from './support/databases';
import { Repository } from './support/git';
import { repository } from './support/project';

const shop = `@startuml
class Customer {
  first : string
  last : string
  note : string [0..1]
}

class Sale {
  total : int
  pay() : int
}

class Till {
  code : int
}
Customer "1" -- "0..*" Sale
@enduml
`;

async function started() {
  const project = new Repository();
  project.write('shop.puml', shop);
  project.write('mda.config.yaml', 'models: [{ file: shop.puml, transformations: [java, { name: ddl, db: sqlite }] }]');
  await project.json('run');
  await project.json('migrate', '--name', 'start');
  /** A branch's work: an edit of the model, a run and a migration. */
  const change =
    (name, from, to, ...renames) =>
    async () => {
      for (const rename of renames) await project.json('rename', ...rename.split(' '));
      project.edit('shop.puml', from, to);
      await project.json('run');
      await project.json('migrate', '--name', name);
    };
  const codes = async (...args) =>
    JSON.parse((await project.mda(...args, '--json')).out).diagnostics.map(({ code }) => code);
  const renumber = (name) =>
    renameSync(project.path(`migrations/V2__${name}.sql`), project.path(`migrations/V3__${name}.sql`));
  return { project, change, codes, renumber };
}

const addTo = (line, added) => [line, `${line}\n  ${added}`];
const inStore = (paths) => paths.filter((path) => /^(\.mda|models)\//.test(path));

function replayed(project, rows) {
  const database = sqlite();
  const [first, ...later] = project.files('migrations').map((path) => project.read(path));
  for (const script of [first, rows, ...later]) database.run(script);
  return database;
}

test('a swap of two names on one branch runs once, beside a new column from the other', async () => {
  const { project, change, codes, renumber } = await started();
  const swaps = ['Customer.first other', 'Customer.last first', 'Customer.other last'];
  const conflicts = await project.forkAndMerge(
    change('swap', /first(.*\n.*)last/, 'last$1first', ...swaps),
    change('float', ...addTo('code : int', 'float : int [0..1]')),
  );
  expect(conflicts).toEqual([]);
  for (const command of ['run', 'migrate'])
    expect(await codes(command, '--check')).toEqual(['migration-version-twice']);
  expect((await project.mda('migrate', '--name', 'x')).err).toMatch(/next free one is 3[^]*Give that number/);
  renumber('float');
  for (const command of ['run', 'migrate']) expect(await codes(command, '--check')).toEqual([]);
  expect((await project.json('migrate', '--name', 'nothing')).migrations).toEqual([]);
  const database = replayed(project, "INSERT INTO Customer (first, last) VALUES ('Ada', 'King');");
  expect(database.rows('SELECT first, last FROM Customer')).toEqual([{ first: 'King', last: 'Ada' }]);
  expect(database.rows('SELECT float FROM Till')).toEqual([]);
});

test('a class that refers to a renamed one can gain a feature on the other branch', async () => {
  const { project, change } = await started();
  const conflicts = await project.forkAndMerge(
    change('client', /Customer/g, 'Client', 'Customer Client'),
    change('paid', ...addTo('total : int', 'paid : boolean [0..1]')),
  );
  expect(inStore(conflicts)).toEqual([]);
  expect((await project.json('run')).diagnostics).toEqual([]);
  expect(project.read('Sale.java')).toMatch(/Boolean paid;\s+private Client client;/);
});

test.each(['with', 'without'])('renames and code of both branches in one class are recovered %s git', async (how) => {
  const { project, change } = await started();
  const withCode = (method, work) => async () => {
    await work();
    project.edit('Customer.java', /\}\n$/, `\n    String ${method}\n}\n`);
  };
  const conflicts = await project.forkAndMerge(
    withCode('ours() { return given; }', change('given', 'first', 'given', 'Customer.first given')),
    withCode('theirs() { return family; }', change('family', 'last', 'family', 'Customer.last family')),
  );
  expect(conflicts).toEqual(expect.arrayContaining(['shop.puml', project.find('Customer.java')]));
  project.write('shop.puml', shop.replace('first', 'given').replace('last', 'family'));
  if (how === 'without') {
    rmSync(project.path('.git'), { recursive: true });
    expect((await project.mda('run')).err).toMatch(/conflict-in-code[^]*Customer\.java:\d+/);
    project.edit('Customer.java', /^<{7}[^]*?^>{7}.*\n/m, '    private String given;\n    private String family;\n');
    project.edit('Customer.java', /^([<=>])\1{6}.*\n/gm, '');
    for (const path of conflicts.filter((one) => one.endsWith('.sql'))) rmSync(project.path(path));
  }
  expect((await project.json('run')).diagnostics).toEqual([]);
  const java = project.read('Customer.java');
  for (const part of ['String given;', 'String family;', 'getGiven()', 'getFamily()', 'ours()', 'theirs()'])
    expect(java.split(part)).toHaveLength(2);
  expect(java + project.read('schema.sql')).not.toMatch(/first|last|<<</i);
});

test('hand edits of both branches in one file of models/ stay, and two of one value are left to the user', async () => {
  const { project, change } = await started();
  const typed = (type, added) => async () => {
    await change(added, ...addTo('code : int', `${added} : int [0..1]`))();
    project.edit('DDL/Till.json', `"name": "${added}",`, `"name": "${added}", "notes": "On ${added}",`);
    project.edit('DDL/Till.json', '"code", "type": "INTEGER"', `"code", "type": "${type}"`);
  };
  await project.forkAndMerge(typed('REAL', 'left'), typed('TEXT', 'right'));
  project.edit('shop.puml', /^([<=>])\1{6}.*\n/gm, '');
  const before = project.snapshot('models');
  expect((await project.mda('run')).err).toMatch(/edited-on-both-branches.*code\.type.*"REAL".*"TEXT"/);
  expect(project.snapshot('models')).toEqual(before);
  project.edit('DDL/Till.json', '"code", "type": "TEXT"', '"code", "type": "REAL"');
  expect((await project.json('run')).diagnostics).toEqual([]);
  expect(project.read('schema.sql')).toMatch(/"code" REAL[^]*On left[^]*On right|"code" REAL[^]*"left"[^]*"right"/);
  expect(project.read('DDL/Till.json')).toMatch(/On left[^]*On right/);
});

test('a migration that is wrong after the other branch’s is named, and written anew once it is deleted', async () => {
  const { project, change, codes, renumber } = await started();
  await project.forkAndMerge(
    change('register', 'Till', 'Register', 'Till Register'),
    change('float', ...addTo('code : int', 'float : int [0..1]')),
  );
  project.write('shop.puml', shop.replace('Till', 'Register').replace(...addTo('code : int', 'float : int [0..1]')));
  await project.json('run');
  expect(project.files('', 'Till.java').concat(project.files('', 'Till.json'))).toEqual([]);
  renumber('float');
  expect((await project.mda('migrate', '--check')).err).toMatch(/migration-misfit.*V2__register[^]*V3__float/);
  rmSync(project.path('migrations/V3__float.sql'));
  expect(await codes('migrate', '--name', 'again')).toEqual(['migration-withdrawn']);
  const database = replayed(project, 'INSERT INTO Till (code) VALUES (7);');
  expect(database.rows('SELECT code, float FROM Register')).toEqual([{ code: 7, float: null }]);
  expect(await codes('migrate', '--check')).toEqual([]);
});

describe('SQL that was added to a migration is shown where the advice is to write it anew', () => {
  async function mergedWithBackfill(name, other) {
    const team = await started();
    const { project, change } = team;
    await project.forkAndMerge(other(change), async () => {
      await change(name, ...addTo('code : int', 'float : int [0..1]'))();
      project.edit(`V2__${name}.sql`, 'RELEASE', 'UPDATE Till SET float = code;\nRELEASE');
      await change('later', ...addTo('total : int', 'tip : int [0..1]'))();
      project.edit('V3__later.sql', 'RELEASE', 'UPDATE Sale SET tip = 0;\nRELEASE');
    });
    const shown = async () =>
      JSON.parse((await project.mda('migrate', '--check', '--json')).out).diagnostics.map(({ code, place, message }) =>
        [code, place.file, ...message.split('\n').slice(1)].join(' '),
      );
    return { ...team, shown };
  }

  test('for a misfit and the later ones of its branch', async () => {
    const renaming = (change) => change('register', 'Till', 'Register', 'Till Register');
    const { project, shown, renumber } = await mergedWithBackfill('float', renaming);
    const merged = shop.replace('Till', 'Register').replace(...addTo('code : int', 'float : int [0..1]'));
    project.write('shop.puml', merged.replace(...addTo('total : int', 'tip : int [0..1]')));
    await project.json('run');
    renameSync(project.path('migrations/V3__later.sql'), project.path('migrations/V4__later.sql'));
    renumber('float');
    expect(await shown()).toEqual([
      'migration-edited migrations/V3__float.sql + UPDATE Till SET float = code;',
      'migration-edited migrations/V4__later.sql + UPDATE Sale SET tip = 0;',
      'migration-misfit migrations/V3__float.sql',
    ]);
  });

  test('for two of one name', async () => {
    const namesake = (change) => change('next', ...addTo('first : string', 'title : string [0..1]'));
    const { project, shown } = await mergedWithBackfill('next', namesake);
    await project.json('run');
    expect(await shown()).toEqual([
      'conflict-in-migration migrations/V2__next.sql',
      'migration-edited migrations/V2__next.sql + UPDATE Till SET float = code;',
    ]);
  });
});

test('migrate --check writes nothing, and fails on stale results and on a missing migration', async () => {
  const { project, codes } = await started();
  expect(await project.mda('migrate', '--check')).toMatchObject({ status: 0, err: '' });
  project.edit('shop.puml', ...addTo('code : int', 'float : int [0..1]'));
  for (const flags of [['--check'], ['--name', 'early']])
    expect(await codes('migrate', ...flags)).toEqual(['results-stale']);
  await project.json('run');
  const before = project.snapshot();
  expect(await project.mda('migrate', '--check')).toMatchObject({
    status: 1,
    err: expect.stringContaining('migration-needed'),
  });
  expect(project.snapshot()).toEqual(before);
});

test('without a config, migrate knows that the model has changed since it was transformed', async () => {
  const project = new Repository();
  await project.transform(project.source(shop), 'ddl');
  project.source(shop.replace('code : int', 'code : long'));
  expect((await project.mda('migrate', '--name', 'early')).err).toContain('results-stale');
});

test.each([
  [
    'has lost its record',
    'migration-record-missing',
    (project, path) =>
      rmSync(project.path(project.files('.mda/migrations').find((one) => project.read(one).includes(path.slice(11))))),
  ],
  ['has lost its last line', 'migration-missing', (project, path) => project.edit(path, /-- mdakit.*/, '')],
  ['was copied', 'migration-twice', (project, path) => project.write('migrations/V3__copy.sql', project.read(path))],
  [
    'was put first',
    'migration-out-of-order',
    (project, path) => renameSync(project.path(path), project.path('migrations/V0.1__a.sql')),
  ],
])('a migration that %s is refused', async (_what, code, spoil) => {
  const { project, change, codes } = await started();
  await change('float', ...addTo('code : int', 'float : int [0..1]'))();
  spoil(project, 'migrations/V2__float.sql');
  expect(await codes('migrate', '--name', 'next')).toEqual([code]);
});

test('two branches of a project in format 1 can each be upgraded, and then merged', async () => {
  const project = new Repository();
  cpSync(join(repository, 'e2e/fixtures/format-1'), project.folder, { recursive: true });
  const adding = (line, added) => async () => {
    project.edit('shop.puml', ...addTo(line, added));
    await project.json('run');
  };
  await project.forkAndMerge(
    adding('{length=80}', 'phone : string [0..1]'),
    adding('total() : decimal', 'due : date [0..1]'),
  );
  expect((await project.json('run')).diagnostics).toEqual([]);
  expect(project.read('Client.java')).toMatch(/String phone;[^]*boolean audit\(\)/);
  expect(project.read('Purchase.java')).toMatch(/LocalDate due;[^]*return discount.add/);
  expect(project.read('schema.sql')).toMatch(/^-- Written by hand.[^]*"phone"[^]*"placed_on"[^]*"due"/);
});
