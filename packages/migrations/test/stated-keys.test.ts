import { started } from './migrated';

const options = { conventions: 'modern' };

test('an end and a value become the key and stop being it, and references follow', async () => {
  const version = (mark) =>
    `class Frame {; code : Code ${mark}; marks : string [*]; }; class Code <<value>> {; text : string; }; ` +
    `class Visit {; frame : Frame; }; Hive "1 hive ${mark}" *-- "*" Frame`;
  const { run, migrate, found } = await started(version(''), options);
  run(`INSERT INTO hive VALUES (1), (2); INSERT INTO frame (id, hive_id, code_text) VALUES (5, 1, 'a'), (6, 2, 'a');
    INSERT INTO frame_marks VALUES (6, 'full'); INSERT INTO visit VALUES (1, 6)`);
  await migrate(version('{id}'));
  expect(found('SELECT frame_hive_id, frame_code FROM visit')).toEqual(['2,a']);
  expect(found('SELECT * FROM frame_marks')).toEqual(['2,a,full']);
  await migrate(version(''));
  const query =
    'SELECT hive_id, marks FROM visit JOIN frame ON frame.id = visit.frame_id JOIN frame_marks USING (frame_id)';
  expect(found(query)).toEqual(['2,full']);
});

test('a reference becomes the whole key', async () => {
  const version = (mark) =>
    `class Licence {; holder : Skipper ${mark}; }; class Skipper; class Fine {; licence : Licence; }`;
  const { run, migrate, found } = await started(version(''), options);
  run('INSERT INTO skipper VALUES (7), (8); INSERT INTO licence VALUES (1, 8), (2, 7); INSERT INTO fine VALUES (1, 1)');
  await migrate(version('{id}'));
  expect([found('SELECT * FROM licence'), found('SELECT * FROM fine')]).toEqual([['7', '8'], ['1,8']]);
});

test('stated names are renames, and old rows get a version and times', async () => {
  const { run, migrate, found } = await started('class Kiln {; site : string; }', options);
  run("INSERT INTO kiln VALUES (1, 'north')");
  const { losses } = await migrate(
    'class Kiln {; {table=ovens}; site : string {column=code}; rev : long {version}; made : instant {created}; }',
  );
  expect([losses, found('SELECT code, rev, made IS NOT NULL FROM ovens')]).toEqual([[], ['north,0,1']]);
});
