/** Names, keys and housekeeping as a model states them, through both ORMs. The code is in orm-usage/apiary. */
import { join } from 'node:path';
import { postgresql } from './support/databases';
import { answersOf, jpaSettings, throughEfCore, throughJpa } from './support/orm-runners';
import { repository, transformed } from './support/project';

const usage = join(repository, 'e2e/orm-usage/apiary');

const expected = {
  visit: 'south south 2/3 filled k1 1',
  settings: '{"vents":[1,2]}',
  writeTwice: 'saved refused',
  housekeeping: 'zip0 +1 changed kept',
};

test.each([
  ['jpa', throughJpa, jpaSettings],
  ['efcore', throughEfCore, []],
])('%s stores and finds objects by such keys, and refuses the second writer of a row', async (orm, run, options) => {
  const flags = ['conventions=modern', 'basePackage=usage', 'json=true', ...options].flatMap((one) => [
    '--option',
    one,
  ]);
  const project = await transformed(join(usage, 'apiary.puml'), `ddl,${orm}`, ...flags);
  // The model states names with capitals, which Spring Boot has to be told of.
  expect(project.outcome.diagnostics.filter(({ message }) => !message.startsWith('Spring Boot'))).toEqual([]);
  const database = postgresql();
  database.run(project.read('schema.sql'));
  const steps = ['store', 'fill', ...Object.keys(expected)].map((call) => ({ call }));
  const [answers] = answersOf(run, { project, database, usage, steps });
  expect(answers.slice(2)).toEqual(Object.values(expected));
  expect(database.rows('SELECT "Site_Code", kept_by FROM works."Boxes" ORDER BY 1')).toEqual([
    { Site_Code: 'north', kept_by: 'k1' },
    { Site_Code: 'south', kept_by: 'k1' },
  ]);
});
