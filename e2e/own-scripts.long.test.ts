/** The migrations that mdakit writes, read as a folder, lead to the tables of its whole script. */
import { columnNamesOf, foreignKeysOf, indexOf, isTable, tagValue } from '@mdakit/model';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import fc from 'fast-check';
import { EvolvingModel } from './support/evolving-model';
import { TestProject } from './support/project';

async function tablesIn(project, path, db) {
  const { text, diagnostics } = await project.json('export', project.path(path), '--format', 'json');
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
  const index = indexOf(JSON.parse(text));
  const lines = index.elements.filter(isTable).flatMap((table) => {
    expect(table.language.toLowerCase().replace(/[ \d]/g, '')).toBe(db);
    const referenced = new Map(foreignKeysOf(index, table).map((key) => [key.operation, key.referenced.name]));
    const columns = table.attributes.map((one) => [
      one.name,
      one.type,
      one.length,
      one.notNull,
      one.default,
      !!one.autoNumber,
    ]);
    const keys = (table.operations ?? []).map((one) => [
      one.stereotypes,
      // A migration does not rebuild a table of SQLite for the name of a constraint.
      db === 'sqlite' && one.stereotypes[0] !== 'index' ? '' : one.name,
      columnNamesOf(one),
      one.code?.replace(/["`[\]\s]/g, ''),
      tagValue(one, 'Delete'),
      referenced.get(one),
    ]);
    return [...columns, ...keys].map((line) => `${table.name} ${JSON.stringify(line)}`);
  });
  return lines.sort();
}

async function migrate(project, model, db, flags) {
  await project.transform(model, 'ddl', '--db', db, ...flags);
  await project.json('migrate', '--name', 'next', '--allow-destructive');
  const fresh = await tablesIn(project, 'generated/ddl/schema.sql', db);
  expect(fresh.length).toBeGreaterThan(10);
  expect(await tablesIn(project, 'migrations', db)).toEqual(fresh);
}

describe.each(['postgresql', 'mysql', 'sqlite', 'sqlserver', 'oracle'])('%s', (db) => {
  test('after random edits', async () => {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed: Number(process.env.MDA_SEED ?? 1), numRuns: 1000 });
    const pick = (items) => items[numbers.pop() % items.length];
    const [source, project] = [new EvolvingModel('check'), new TestProject()];
    for (let round = 0; round <= 4; round++) {
      for (let edits = round && 9; edits > 0; edits--) source.edit(pick);
      await migrate(project, source.model, db, source.flags);
      source.migrated();
    }
  });

  test('with awkward names that all change', async () => {
    const project = new TestProject();
    for (const naming of ['model', 'snake_case'])
      await migrate(project, hardModel(), db, ['--option', `naming=${naming}`]);
  });
});
