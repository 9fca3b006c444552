/** Random refactorings of a model whose objects are in a database. No flag is given, and no value may be lost. */
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { RefactoredModel } from '@mdakit/migrations/testing/refactored-model';
import { graphIn, insertsFor } from '@mdakit/migrations/testing/stored-graph';
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { forH2, liveDatabases, parseTransactSql, runOnH2 } from './support/databases';
import { TestProject } from './support/project';

/** MDA_HISTORIES asks for more of them, and MDA_SEED for others. */
const seeds = Array.from(
  { length: Number(process.env.MDA_HISTORIES ?? 3) },
  (_, at) => at + Number(process.env.MDA_SEED ?? 0),
);
const strategies = ['joined', 'single-table', 'copy-down'];

/** Gives the first migration, and then one after each round. A round ends with a refactoring that does not fit. */
async function* history(db, seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  const pick = (items) => items[numbers.pop() % items.length];
  const [source, project] = [new RefactoredModel(pick), new TestProject()];
  source.options.inheritance = strategies[seed % 3];
  source.sharesKeys = true;
  const migration = async (...flags) => {
    source.sharesKeys &&= source.options.inheritance === 'copy-down';
    await project.transform(source.model, 'ddl', '--db', db, ...source.flags);
    const { migrations } = await project.json('migrate', '--name', 'next', ...flags);
    return { source, script: migrations.map(({ script }) => script).join(''), fresh: project.read('schema.sql') };
  };
  const first = await migration();
  yield { ...first, fits: true, rows: insertsFor(source)(first.fresh) };
  for (let round = 0; round < 8; round++) {
    const made = [];
    for (let left = pick([1, 1, 2, 4]); left > 0 && made.every(({ fits }) => fits);) {
      const refactoring = source.refactor(pick);
      const seat = source.links.find(({ name }) => name === 'seat');
      if (refactoring?.what.startsWith('seat') && source.changed.has('seat')) refactoring.undo();
      else if (refactoring && (refactoring.fits || made.length === 0)) left -= made.push(refactoring) && 1;
      else refactoring?.undo();
      if (refactoring?.what.startsWith('seat')) source.changed.add(seat);
    }
    const [fits, what] = [made.every((one) => one.fits), made.map((one) => one.what)];
    const step = await migration(...(fits ? [] : ['--dry-run']));
    if (!fits) made[0].undo();
    source.changed.clear();
    rmSync(project.path('.mda/cache'), { recursive: true });
    yield { ...step, fits, what, rows: '' };
  }
}

const tableNames = {
  postgresql: "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'",
  mysql: 'SELECT table_name AS name FROM information_schema.tables WHERE table_schema = DATABASE()',
  sqlite: "SELECT name FROM sqlite_master WHERE type = 'table'",
};

describe.each(liveDatabases)('on %s', (_product, db, open, spelled) => {
  function tablesIn({ rows }) {
    const asText = (row) =>
      Object.fromEntries(Object.entries(row).map(([name, value]) => [name, value === null ? null : String(value)]));
    return Object.fromEntries(
      rows(tableNames[db]).map(({ name }) => [name, rows(spelled(`SELECT * FROM "${name}"`)).map(asText)]),
    );
  }

  test.each(seeds)('the objects and the catalogue are right after each refactoring (seed %i)', async (seed) => {
    const database = open();
    let catalogue;
    for await (const { source, script, rows, fresh, fits, what } of history(db, seed)) {
      try {
        if (fits) {
          database.run(script + spelled(rows));
          const other = open();
          other.run(fresh);
          catalogue = catalogueOf[db](other);
        } else {
          expect(() => database.run(script)).toThrow(/stands in several rows|a class that no longer has it/);
          if (db === 'sqlite') database.run('ROLLBACK; PRAGMA foreign_keys = ON;');
        }
        expect(catalogueOf[db](database)).toEqual(catalogue);
        expect(graphIn(source, tablesIn(database))).toEqual(source.graph);
      } catch (error) {
        throw new Error(`${what?.join('\n')}\n${error.message}\n${script}`, { cause: error });
      }
    }
  });
});

test("SQL Server's parser takes the migrations, and what they run later", async () => {
  const scripts = [];
  for (const seed of seeds) for await (const { script } of history('sqlserver', seed)) scripts.push(script);
  const deferred = [...scripts.join().matchAll(/^EXEC \(N'((?:[^']|'')*)'\);/gm)].map(([, sql]) =>
    sql.replaceAll("''", "'"),
  );
  expect(deferred.join()).toContain('INSERT INTO');
  parseTransactSql([...scripts, deferred.join('\n')]);
});

test("H2 runs Oracle's migrations on tables with rows", async () => {
  const scripts = [];
  for (const seed of seeds) {
    let all = '';
    for await (const { script, rows, fits } of history('oracle', seed)) if (fits) all += `${forH2(script)}${rows}\n`;
    scripts.push(all);
  }
  runOnH2(scripts);
});
