/** Both ORMs check an entity's rules before they save it. The code is in orm-usage/pottery. */
import { join } from 'node:path';
import { postgresql } from './support/databases';
import { answersOf, jpaSettings, throughEfCore, throughJpa } from './support/orm-runners';
import { repository, transformed } from './support/project';

const usage = join(repository, 'e2e/orm-usage/pottery');

const expected = {
  addEmpty: 'site.length@site firings.minItems@firings',
  shrink: 'notOverfull@ withinCapacity@firings[0]',
  overfill: 'withinCapacity@',
  move: 'saved',
};

test.each([
  ['jpa', throughJpa, jpaSettings],
  ['efcore', throughEfCore, []],
])('%s refuses what breaks a rule, and saves what does not', async (orm, run, options) => {
  const flags = ['conventions=modern', 'basePackage=usage', ...options].flatMap((one) => ['--option', one]);
  const [project, database] = [await transformed(join(usage, 'pottery.puml'), `ddl,${orm}`, ...flags), postgresql()];
  database.run(project.read('schema.sql'));
  const steps = ['store', ...Object.keys(expected)].map((call) => ({ call }));
  const [answers] = answersOf(run, { project, database, usage, steps });
  expect(answers.slice(1)).toEqual(Object.values(expected));
  expect(database.rows('SELECT site, capacity, (SELECT sum(pieces) FROM firing) AS pieces FROM kiln')).toEqual([
    { site: 'south', capacity: 10, pieces: 7 },
  ]);
});
