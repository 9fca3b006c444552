/**
 * Random graphs of objects go through both ORMs into the tables of our migrations, are changed, and come back equal.
 * Then every hierarchy gets another strategy and every table and column another name, and the old rows are read again.
 */
import { modelOf } from '@mdakit/model/testing';
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { mysql, postgresql } from './support/databases';
import { graphOf, namesOf } from './support/entity-graphs';
import { packageOf, randomSketch, withOtherStrategies } from './support/entity-models';
import { comparable, expected } from './support/graph-comparison';
import { jpaOptions, provider, sqliteFile, throughEfCore, throughJpa } from './support/orm-runners';
import { TestProject } from './support/project';

/** MDA_MODELS asks for more of them, and MDA_SEED for others. */
const seeds = Array.from(
  { length: Number(process.env.MDA_MODELS ?? 4) },
  (_, at) => at + Number(process.env.MDA_SEED ?? 1),
);

function caseOf(seed, orm, db) {
  const embeds = seed % 2 === 1 || seed % 4 === 0;
  const sketch = randomSketch(seed, {
    isForJpa: orm === 'jpa',
    isForEclipseLink: orm === 'jpa' && provider === 'eclipselink',
    embeds,
  });
  const options = {
    basePackage: `${db}${seed}`,
    enumerations: seed % 3 ? 'check' : 'lookup',
    identity: seed % 2 ? 'id' : 'marked',
    values: embeds ? 'embedded' : 'tables',
    ...(orm === 'jpa' ? { ...jpaOptions, ends: 'linked' } : { edition: seed % 4 === 3 ? 1 : 2 }),
  };
  const flags = Object.entries(options).flatMap(([name, value]) => ['--option', `${name}=${value}`]);
  const project = new TestProject();
  const database = db === 'sqlite' ? sqliteFile(project.home) : { postgresql, mysql }[db]();
  const graphs = [0, 1].map((round) => graphOf(sketch, seed, round));
  const warnings = [];
  async function migrateTo(model, isModern) {
    const conventions = ['--conventions', isModern ? 'modern' : 'classic'];
    const { diagnostics } = await project.transform(
      modelOf(packageOf(model)),
      `ddl,${orm}`,
      '--db',
      db,
      ...conventions,
      ...flags,
    );
    warnings.push(...diagnostics.map(({ message }) => message).filter((text) => /Hibernate cannot/.test(text)));
    expect(diagnostics.filter(({ topic }) => topic === 'entity' || topic === 'persistence')).toEqual([]);
    const [{ script }] = (await project.json('migrate', '--name', 'next')).migrations;
    database.run(script);
  }
  const job = { project, database, ...namesOf(sketch, graphs[0], options.basePackage) };
  return { title: `seed ${seed} on ${db}`, sketch, isModern: seed % 2 === 1, graphs, job, migrateTo, warnings };
}

function faultIn({ error, steps }, graphs, rounds, storedBefore) {
  if (error) return error.slice(0, 1500);
  try {
    for (const [step, round] of rounds.entries()) {
      const graph = graphs[rounds[step - 1] ?? storedBefore];
      if (round === undefined) expect([step, comparable(steps[step], graph)]).toEqual([step, expected(graph)]);
    }
  } catch (difference) {
    return difference.message;
  }
}

/** Gives the cases that fail. `rounds` has the graph that each step stores, or `undefined` where it reads the last. */
function roundTrips(run, cases, rounds, storedBefore) {
  const catalogues = () => cases.map(({ job: { database } }) => database.port && catalogueOf.postgresql(database));
  const before = catalogues();
  const stepsOf = (graphs) => rounds.map((round) => (round === undefined ? { read: true } : { save: graphs[round] }));
  const results = run(cases.map(({ job, graphs }) => ({ ...job, steps: stepsOf(graphs) })));
  expect(catalogues()).toEqual(before);
  return cases.flatMap(({ title, graphs }, at) => {
    const fault = faultIn(results[at], graphs, rounds, storedBefore);
    return fault ? { title, fault } : [];
  });
}

test.each([
  ['jpa', throughJpa, provider === 'hibernate' ? ['postgresql', 'mysql'] : ['postgresql']],
  ['efcore', (jobs) => throughEfCore(jobs, '-warnaserror'), ['postgresql', 'sqlite']],
])(
  'through %s',
  async (orm, run, products) => {
    const cases = products.flatMap((db) =>
      (db === 'sqlite' ? seeds.slice(0, seeds.length / 2) : seeds).map((seed) => caseOf(seed, orm, db)),
    );
    for (const { migrateTo, sketch, isModern } of cases) await migrateTo(sketch, isModern);
    const unwarned = cases.filter(({ warnings }) => orm !== 'jpa' || provider !== 'hibernate' || warnings.length === 0);
    if (unwarned.length < cases.length)
      console.info(`${cases.length - unwarned.length} models are warned of, and not run.`);
    const failures = roundTrips(run, unwarned, [0, undefined, 1, undefined]);

    const sound = unwarned.filter((one) => !failures.some(({ title }) => title === one.title));
    for (const { migrateTo, sketch, isModern } of sound) await migrateTo(withOtherStrategies(sketch), !isModern);
    const laterFailures = roundTrips(run, sound, [undefined, 0, undefined], 1);

    const said = (some, when) => some.map(({ title, fault }) => `${title}, ${when} the refactoring: ${fault}`);
    expect([...said(failures, 'before'), ...said(laterFailures, 'after')].join('\n\n')).toBe('');
  },
  1_200_000,
);
