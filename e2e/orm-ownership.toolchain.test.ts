/** Parts that move, values that have a table, and keys that are stored as text. The code is in orm-usage/market. */
import { join } from 'node:path';
import { postgresql } from './support/databases';
import { answersOf, callsFor, jpaFlags, observed, throughEfCore, throughJpa } from './support/orm-runners';
import { repository, TestProject } from './support/project';

const usage = join(repository, 'e2e/orm-usage/market');

const values = [
  ['removeStall', 'labels', 'b'],
  ['replaceLabels', 'labels', 'b new'],
  ['start', 'labelsOfDetachedStall', 'a'],
];
const withEfCore = [...values, ['swapLabels', 'labels', 'a b'], ['swapLabels', 'labelsOfDetachedStall', 'b']];
const withJpa = [
  ...values,
  ['moveCrateToEarlierStall', 'crates', 'a0:b b0:b'],
  ['moveCrateToLaterStall', 'crates', 'a0:b b0:b'],
  ['moveCrateAndRemoveStall', 'crates', 'a0:b b0:b'],
  ['removeCrate', 'crates', 'b0:b'],
  ['moveBranch', 'aisles', 'a a0:b b b0:b'],
  ['freeBranch', 'aisles', 'a a0 b b0:b'],
  ['removeBranch', 'aisles', 'a b b0:b'],
  ['removeAisle', 'aisles', 'b b0:b'],
  ['storeKeys', 'keys', 'light blue light blue urn:site:1'],
  ['storeKeys', 'foundByKeys', '0 1 urn:site:1'],
  ['start', 'visitWithoutLoading', 'false b 1 1'],
];

test.each([
  ['jpa', throughJpa, withJpa, jpaFlags],
  ['efcore', throughEfCore, withEfCore, []],
])('%s loses no row, and leaves none behind', async (orm, run, cases, flags) => {
  const [project, database] = [new TestProject(), postgresql()];
  const common = ['--conventions', 'modern', '--option', 'basePackage=usage'];
  await project.transform(join(usage, 'market.puml'), `ddl,${orm}`, ...common, ...flags);
  database.run(project.read('schema.sql'));
  const [answers] = answersOf(run, { project, database, usage, steps: callsFor(cases) });
  expect(observed(cases, answers)).toEqual(cases);
});

const fleet = `@startuml
class Vehicle {
  name : string
  stops : string [*] {ordered}
}
class Van {
  load : int
}
class Depot {
  name : string
}
class Shift {
  hours : int
}
class NightShift {
  bonus : int
}
Vehicle <|-- Van
Shift <|-- NightShift
Depot "1" --> "*" Vehicle
Depot "*" -- "*" Van
(Depot, Van) .. Shift
@enduml`;

test('the tables go from one provider to the other and back, with their rows', async () => {
  const [project, database] = [new TestProject(), postgresql()];
  async function migrateTo(name) {
    await project.transform(
      project.source(fleet),
      'ddl,jpa',
      '--conventions',
      'modern',
      '--option',
      `provider=${name}`,
    );
    database.run((await project.json('migrate', '--name', name, '--allow-destructive')).migrations[0].script);
  }
  const column = (query) => database.rows(query).flatMap(Object.values);
  await migrateTo('eclipselink');
  database.run(`BEGIN;
    INSERT INTO depot (id, name) VALUES (1, 'north');
    INSERT INTO vehicle (id, name, depot_id, vehicle_type) VALUES (1, 'car', 1, 'vehicle'), (2, 'van', 1, 'van');
    INSERT INTO van (id, load) VALUES (2, 5);
    INSERT INTO vehicle_stops (vehicle_id, position, stops) VALUES (2, 0, 'mill');
    INSERT INTO shift (depot_id, van_id, hours, bonus, shift_type) VALUES (1, 2, 8, 3, 'night_shift');
    COMMIT;`);

  await migrateTo('hibernate');
  expect(project.read('schema.sql')).not.toMatch(/DEFERRABLE|_type|depot_id bigint,/);
  expect(column('SELECT name, load, stops FROM vehicle NATURAL JOIN van, vehicle_stops')).toEqual(['van', 5, 'mill']);
  expect(column('SELECT hours, bonus FROM shift NATURAL JOIN night_shift')).toEqual([8, 3]);

  await migrateTo('eclipselink');
  expect(column('SELECT vehicle_type FROM vehicle ORDER BY id')).toEqual(['vehicle', 'van']);
  expect(column('SELECT hours, bonus, shift_type FROM shift')).toEqual([8, 3, 'night_shift']);
});
