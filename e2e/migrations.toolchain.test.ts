import { association, cls, generalization, model } from '@mdakit/model/testing';
import { hardModel } from '@mdakit/testing/samples/hard-models';
import fc from 'fast-check';
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { forH2, liveDatabases, parseTransactSql, postgresql, runOnH2 } from './support/databases';
import { EvolvingModel } from './support/evolving-model';
import { TestProject } from './support/project';

/** MDA_HISTORIES asks for more of them. */
const seeds = Array.from({ length: Number(process.env.MDA_HISTORIES ?? 2) }, (_, seed) => seed);

/** Gives the first migration, and then one after each round of random edits. */
async function* history(db, seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 1000 });
  const pick = (items) => items[numbers.pop() % items.length];
  const source = new EvolvingModel(seed % 2 ? 'lookup' : 'check');
  const project = new TestProject();
  for (let round = 0; round <= 8; round++) {
    for (let edits = round && pick([2, 5, 9]); edits > 0; edits--) source.edit(pick);
    await project.transform(source.model, 'ddl', '--db', db, ...source.flags);
    const { migrations } = await project.json('migrate', '--name', `round ${round}`, '--allow-destructive');
    source.migrated();
    const script = migrations.map(({ path }) => project.read(path)).join('');
    yield { source, script, rows: round === 0 ? source.inserts : '', fresh: project.read('schema.sql') };
  }
}

async function hardMigrations(db) {
  const [project, scripts] = [new TestProject(), []];
  for (const option of [
    'naming=model',
    'naming=snake_case',
    'enumerations=lookup',
    'inheritance=single-table',
    'inheritance=copy-down',
  ]) {
    await project.transform(hardModel(), 'ddl', '--db', db, '--option', option);
    scripts.push((await project.json('migrate', '--name', option, '--allow-destructive')).migrations[0].script);
  }
  return { scripts, fresh: project.read('schema.sql') };
}

describe.each(liveDatabases)('on %s', (_product, db, open, spelled) => {
  test.each(seeds)(
    'random edits migrate to the catalogue of a fresh schema, and keep the rows (seed %i)',
    async (seed) => {
      const database = open();
      for await (const { source, script, rows, fresh } of history(db, seed)) {
        try {
          database.run(script + spelled(rows));
          const other = open();
          other.run(fresh);
          expect(catalogueOf[db](database)).toEqual(catalogueOf[db](other));
          for (const [query, expected] of source.expectations) {
            const found = database
              .rows(spelled(query))
              .map((row) => Object.values(row).map((value) => (value === null ? null : String(value))));
            expect([query, found]).toEqual([query, expected]);
          }
        } catch (error) {
          throw new Error(`${error.message}\n${script}`, { cause: error });
        }
      }
    },
  );

  test('references survive a new primary key, also through a subclass and to the table itself', async () => {
    const shop = (isId) =>
      model(
        cls(
          'Party',
          ['land: varchar(2)', 'number: int'].map((is) => ({ is, isId })),
        ),
        cls('Firm'),
        cls('Sale'),
        generalization('Firm', 'Party'),
        association('Sale *', 'Firm 1 buyer'),
        association('Party *', 'Party 0..1 agent'),
      );
    const [project, database] = [new TestProject(), open()];
    const migrate = async (isId) => {
      await project.transform(shop(isId), 'ddl', '--db', db);
      database.run((await project.json('migrate', '--name', 'key', '--allow-destructive')).migrations[0].script);
    };
    const found = (query) => database.rows(spelled(query)).map((row) => Object.values(row).join());
    await migrate(false);
    database.run(
      spelled(
        `INSERT INTO "Party" VALUES (5, 'nl', 1, NULL), (6, 'be', 2, 5); INSERT INTO "Firm" VALUES (6); INSERT INTO "Sale" VALUES (1, 6);`,
      ),
    );
    await migrate(true);
    expect(found('SELECT "buyerLand", "buyerNumber" FROM "Sale"')).toEqual(['be,2']);
    expect(found('SELECT "agentLand", "agentNumber" FROM "Party" WHERE "number" = 2')).toEqual(['nl,1']);
    await migrate(false);
    expect(
      found(
        'SELECT b."land", a."land" AS other FROM "Sale" JOIN "Party" b ON b."PartyID" = "buyer" JOIN "Party" a ON a."PartyID" = b."agent"',
      ),
    ).toEqual(['be,nl']);
  });

  test('the hard models migrate from option to option', async () => {
    const { scripts, fresh } = await hardMigrations(db);
    const [database, other] = [open(), open()];
    for (const script of scripts) database.run(script);
    other.run(fresh);
    expect(catalogueOf[db](database)).toEqual(catalogueOf[db](other));
  });
});

test("PostgreSQL's scripts create the extensions of their types, and a migration only the new ones", async () => {
  const [project, database] = [new TestProject(), postgresql()];
  const migrate = async (...columns) => {
    const table = cls('Site', columns, { stereotypes: ['table'], language: 'PostgreSQL' });
    await project.transform(model(table), 'ddl');
    const { script } = (await project.json('migrate', '--name', 'step')).migrations[0];
    database.run(script);
    return script.match(/(?<=CREATE EXTENSION IF NOT EXISTS )\w+/g);
  };
  const columns = ['geometry(POINT,4979)', 'GEOGRAPHY', 'citext', 'cube', 'hstore', 'ltree[]'].map((type, at) => ({
    name: `column${at}`,
    type,
  }));
  expect(await migrate(columns[0])).toEqual(['postgis']);
  expect(await migrate(...columns)).toEqual(['citext', 'cube', 'hstore', 'ltree']);
  postgresql().run(project.read('schema.sql'));
});

test("SQL Server's parser takes the migrations of random edits", async () => {
  const scripts = [];
  for (const seed of seeds) for await (const { script } of history('sqlserver', seed)) scripts.push(script);
  scripts.push(...(await hardMigrations('sqlserver')).scripts);
  expect(scripts.join()).toContain('sp_rename');
  parseTransactSql(scripts);
});

test("H2 runs Oracle's migrations of random edits on tables with rows", async () => {
  const scripts = [];
  for (const seed of seeds) {
    let all = '';
    for await (const { script, rows } of history('oracle', seed)) all += `${forH2(script)}${rows}\n`;
    scripts.push(all);
  }
  scripts.push(forH2((await hardMigrations('oracle')).scripts.join('')));
  expect(scripts.join()).toContain('RENAME COLUMN');
  runOnH2(scripts);
});
