/** Rules on the real databases: as checks, as queries, and in migrations. */
import { cls, model } from '@mdakit/model/testing';
import * as cases from '@mdakit/testing/samples/rule-cases';
import { liveDatabases, parseTransactSql, runOnH2 } from './support/databases';
import { TestProject, transformed } from './support/project';

const servers = liveDatabases.filter(([, db]) => db !== 'sqlite');
const scriptsOf = (source, db, ...options) =>
  transformed(source, 'ddl', '--db', db, '--conventions', 'modern', ...options.flatMap((one) => ['--option', one]));

const tolerant = {
  postgresql: (insert) => `DO $$ BEGIN INSERT ${insert}; EXCEPTION WHEN check_violation THEN NULL; END $$;`,
  mysql: (insert) => `INSERT IGNORE ${insert};`,
};

describe.each(servers)('on %s', (_product, db, open) => {
  test('a check refuses the rows that break its rule, and no others', async () => {
    const [project, database] = [await scriptsOf(cases.rowModel, db), open()];
    expect(project.outcome.diagnostics).toEqual([]);
    database.run(project.read('schema.sql') + cases.rowInserts.map(tolerant[db]).join('\n'));
    expect(cases.verdictsFrom(database.rows(cases.keptRowsQuery))).toEqual(cases.rowCases);
  });

  test.each(['joined', 'single-table', 'copy-down'])(
    'under %s, a query lists the rows that break its rule',
    async (strategy) => {
      const [project, database] = [await scriptsOf(cases.queryModel, db, `inheritance=${strategy}`), open()];
      database.run(project.read('schema.sql') + cases.queryRows(strategy));
      expect(cases.listedBy(project.read('rules.sql'), database.rows)).toEqual(cases.queryCases);
    },
  );
});

const kiln = (name, rest = {}) => model(cls('Kiln', [{ is: `${name}: int`, id: 'slot' }, 'site: string'], rest));
const ruled = (name) =>
  kiln(name, { ...cases.stating(['low', `${name} < 9`]), tags: [{ name: 'unique', value: `site, ${name}` }] });

async function migrationsOf(db) {
  const [project, scripts] = [new TestProject(), []];
  for (const version of [kiln('slot'), ruled('slot'), ruled('place')]) {
    await project.transform(version, 'ddl', '--db', db, '--conventions', 'modern');
    scripts.push((await project.json('migrate', '--name', 'next')).migrations[0].script);
  }
  return scripts;
}

test.each(liveDatabases)(
  'on %s, a migration counts the rows that break a new rule, which outlasts a rename',
  async (_product, db, open) => {
    const [[first, adding, renaming], database] = [await migrationsOf(db), open()];
    const refuses = (sql, reason) => {
      expect(() => database.run(sql)).toThrow(reason);
      if (db === 'sqlite' && sql === adding) database.run('ROLLBACK');
    };
    database.run(`${first}INSERT INTO kiln (slot, site) VALUES (9, 'a'), (10, 'a'), (1, 'b'), (1, 'b'), (1, 'b');`);
    refuses(adding, 'Rows that break the rule Kiln.low: 2');
    database.run("DELETE FROM kiln WHERE site = 'a'");
    refuses(adding, 'Rows that break the rule Kiln.unique(site, slot): 3');
    database.run(`UPDATE kiln SET slot = id; ${adding}${renaming}`);
    refuses("INSERT INTO kiln (place, site) VALUES (9, 'a')", 'ck_kiln_low');
    expect(database.rows('SELECT place FROM kiln')).toHaveLength(3);
  },
);

test("SQL Server's parser takes the checks, the queries and the migrations", async () => {
  const [rows, queries] = [
    await scriptsOf(cases.rowModel, 'sqlserver'),
    await scriptsOf(cases.queryModel, 'sqlserver'),
  ];
  parseTransactSql([rows.read('schema.sql'), queries.read('rules.sql'), ...(await migrationsOf('sqlserver'))]);
});

test("H2 takes Oracle's", async () => {
  const [rows, queries] = [await scriptsOf(cases.rowModel, 'oracle'), await scriptsOf(cases.queryModel, 'oracle')];
  const [first, adding] = await migrationsOf('oracle');
  runOnH2([
    rows.read('schema.sql'),
    queries.read('schema.sql') + queries.read('rules.sql'),
    first + adding.replace(/^WHENEVER .*/m, ''),
  ]);
});
