import { association, cls, generalization, guidOf, model } from '@mdakit/model/testing';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { stating } from '@mdakit/testing/samples/rule-cases';
import { tablesFor, tagged } from './tables-of';

async function brokenIn(source, inserts, ...options) {
  const result = await tablesFor(source, 'db=sqlite', 'conventions=modern', ...options);
  const { run, rows } = sqlite();
  run(`${result.file('schema.sql')}${inserts}`);
  const queries = result.file('rules.sql').match(/^SELECT '[^;]*/gm);
  return queries.flatMap((query) => rows(query).map((row) => Object.values(row).join(' ')));
}

test('a query goes through an association class', async () => {
  const school = model(
    cls('Pupil', [], stating('courses->forAll(credits > 1)')),
    cls('Course', ['credits: int']),
    cls('Enrolment', ['grade: int'], stating('grade <= course.credits')),
    association('Pupil *', 'Course *', { associationClass: guidOf('Enrolment') }),
  );
  const rows = `INSERT INTO pupil VALUES (1), (2); INSERT INTO course VALUES (1, 1), (2, 5);
    INSERT INTO enrolment (pupil_id, course_id, grade) VALUES (1, 1, 1), (2, 2, 6);`;
  expect(await brokenIn(school, rows)).toEqual(['Pupil.r 1', 'Enrolment.r 2 2']);
});

test('a query follows a key of several columns, and the order of an end', async () => {
  const apiary = model(
    cls('Hive', [], stating('frames->first().number = 1')),
    cls('Frame', [{ is: 'number: int', isId: true }]),
    cls('Cell', ['frame: Frame'], stating('frame.hive.frames->size() > 1')),
    association({ is: 'Hive 1 hive', ...tagged({ id: 'true' }) }, { is: 'Frame * frames', ordered: true }),
  );
  const rows = `INSERT INTO hive VALUES (1), (2); INSERT INTO frame (hive_id, number, position) VALUES (1, 1, 1), (1, 2, 0), (2, 1, 0);
    INSERT INTO cell VALUES (1, 1, 1), (2, 2, 1);`;
  expect(await brokenIn(apiary, rows)).toEqual(['Hive.r 1', 'Cell.r 2']);
});

test.each([
  ['mapped-superclass', 'none', 'INSERT INTO cat_toys VALUES (1, 1); INSERT INTO dog_toys VALUES (2, 9);'],
  ['copy-down', 'none', 'INSERT INTO cat_toys VALUES (1, 1); INSERT INTO dog_toys VALUES (2, 9);'],
  ['copy-down', 'efcore', 'INSERT INTO pet_toys VALUES (1, 1), (2, 9);'],
])('under %s with orm=%s, a query finds an object and its values in any table', async (inheritance, orm, toys) => {
  const pets = model(
    cls('Pet', ['age: int', 'toys: int [*]'], { abstract: true, ...tagged({ inheritance }) }),
    ...['Cat', 'Dog'].flatMap((name) => [cls(name), generalization(name, 'Pet')]),
    cls(
      'Vet',
      ['pet: Pet'],
      stating(['old', 'pet.age > 3'], ['toys', 'pet.toys->sum() < 5'], ['cat', 'pet.oclIsKindOf(Cat)']),
    ),
  );
  const rows = `INSERT INTO cat VALUES (1, 3); INSERT INTO dog VALUES (2, 4); INSERT INTO vet VALUES (1, 1), (2, 2); ${toys}`;
  expect(await brokenIn(pets, rows, `orm=${orm}`)).toEqual(['Vet.old 1', 'Vet.toys 2', 'Vet.cat 2']);
});
