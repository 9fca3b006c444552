/** The everyday refactorings, each with the rows that must come out of it. */
import { planner, started } from './migrated';

const modern = { conventions: 'modern' };

async function moved(before, rows, now, options = modern, given?) {
  const database = await started(before, options);
  database.run(rows);
  return { ...database, ...(await database.migrate(now, undefined, given)) };
}

const address = (members = 'street : string; city : string') => `class Address <<value>> {; ${members}; }`;
const flat = 'class Depot {; code : string; street : string; city : string; }';
const grouped = `class Depot {; code : string; address : Address; }; ${address()}`;
const depots = "INSERT INTO depot VALUES (1, 'a', 'Quay', 'Ely'), (2, 'b', 'Mill', 'Rye')";

describe.each(['embedded', 'tables'])('with values=%s', (values) => {
  test('a value is extracted, and inlined again', async () => {
    const { found, losses, migrate } = await moved(flat, depots, grouped, { ...modern, values });
    const query =
      values === 'tables'
        ? 'SELECT code, street, city FROM depot JOIN address ON address.id = address_id'
        : 'SELECT code, address_street, address_city FROM depot';
    expect([found(query), losses]).toEqual([['a,Quay,Ely', 'b,Mill,Rye'], []]);
    expect((await migrate(flat)).losses).toEqual([]);
    expect(found('SELECT code, street, city FROM depot')).toEqual(['a,Quay,Ely', 'b,Mill,Rye']);
  });
});

test('one member goes into a value that is there, and another comes out', async () => {
  const before = `class Depot {; zip : string; address : Address; }; ${address()}`;
  const now = `class Depot {; city : string; address : Address; }; ${address('street : string; zip : string')}`;
  const { found, losses } = await moved(before, "INSERT INTO depot VALUES (1, 'Z', 'Quay', 'Ely')", now);
  expect([found('SELECT address_zip, address_street, city FROM depot'), losses]).toEqual([['Z,Quay,Ely'], []]);
});

test('two groups become two values of one type by their names, and one group is not guessed between two', async () => {
  const two = `class Trip {; home : Address; work : Address; }; ${address('street : string')}`;
  const { found } = await moved(
    'class Trip {; homeStreet : string; workStreet : string; }',
    "INSERT INTO trip VALUES (1, 'h', 'w')",
    two,
  );
  expect(found('SELECT home_street, work_street FROM trip')).toEqual(['h,w']);
  const plan = planner('sqlite');
  await plan('class Trip {; street : string; }', modern);
  expect((await plan(two, modern)).losses).toEqual(['drop the column "trip"."street"']);
});

describe('a class', () => {
  const whole = 'class Firm {; name : string; iban : string [0..1]; }';
  const split = (line, iban = '[0..1]') =>
    `class Firm {; name : string; }; class Billing {; iban : string ${iban}; }; ${line}`;
  const firms = "INSERT INTO firm VALUES (1, 'a', 'X'), (2, 'b', NULL)";

  test.each([
    ['Firm "1" *-- "1" Billing', 'billing.firm_id = firm.id', ['a,X', 'b,']],
    ['Firm "1" *-- "0..1" Billing', 'billing.firm_id = firm.id', ['a,X']],
    ['Firm "1 {id}" *-- "0..1" Billing', 'billing.firm_id = firm.id', ['a,X']],
    ['Firm --> "0..1" Billing', 'billing.id = firm.billing_id', ['a,X']],
  ])('is split with %s, and merged again', async (line, join, rows) => {
    const { found, losses, migrate } = await moved(whole, firms, split(line));
    expect([found(`SELECT name, iban FROM firm JOIN billing ON ${join}`), losses]).toEqual([rows, []]);
    expect((await migrate(whole)).losses).toEqual([]);
    expect(found('SELECT name, iban FROM firm')).toEqual(['a,X', 'b,']);
  });

  test('is not split where a row lacks a value that its part must have', async () => {
    await expect(moved(whole, firms, split('Firm "1" *-- "1" Billing', ''))).rejects.toThrow(/has no value for/);
  });

  test('that is merged loses only what no member takes', async () => {
    const before = split('Firm "1" *-- "0..1" Billing').replace('iban :', 'bank : string; iban :');
    const { losses } = await moved(before, '', whole);
    expect(losses).toEqual(['drop the column "billing"."bank"']);
  });
});

describe.each(['check', 'lookup'])('with enumerations=%s', (enumerations) => {
  const asEnum = 'enum Grade {; HIGH; LOW; NONE; }; class Part {; grade : Grade [0..1]; }';
  const asClass = (members) => `class Grade {; ${members}; }; class Part {; grade : Grade [0..1]; }`;
  const parts = "INSERT INTO part VALUES (1, 'LOW'), (2, NULL), (3, 'HIGH')";

  test.each([
    ['code : string {id}', 'SELECT grade_code FROM part ORDER BY id'],
    [
      'label : string [0..1]; name : string',
      'SELECT name FROM part LEFT JOIN grade ON grade.id = grade_id ORDER BY part.id',
    ],
  ])('an enumeration becomes a class with %s, and an enumeration again', async (members, query) => {
    const { found, losses, migrate } = await moved(asEnum, parts, asClass(members), { ...modern, enumerations });
    expect([found(query), found('SELECT count(*) FROM grade'), losses]).toEqual([['LOW', '', 'HIGH'], ['3'], []]);
    expect((await migrate(asEnum)).losses).toEqual(
      members.includes('label') ? ['drop the column "grade"."label"'] : [],
    );
    expect(found('SELECT grade FROM part ORDER BY id')).toEqual(['LOW', '', 'HIGH']);
  });

  test('an object becomes the literal of its name in any case, and one without a literal stops the migration', async () => {
    const rows = (name) => `INSERT INTO grade VALUES (7, '${name}'); INSERT INTO part VALUES (1, 7)`;
    const options = { ...modern, enumerations };
    expect(
      (await moved(asClass('name : string'), rows('Low'), asEnum, options)).found('SELECT grade FROM part'),
    ).toEqual(['LOW']);
    await expect(moved(asClass('name : string'), rows('Odd'), asEnum, options)).rejects.toThrow(/is no literal/);
  });

  test('one enumeration can be stored the other way', async () => {
    const other = enumerations === 'check' ? 'lookup' : 'check';
    const two = (tag) => `${asEnum.replace('{;', `{; ${tag};`)}; enum Size {; S; }; class Box {; size : Size; }`;
    const { found, losses } = await moved(two(''), parts, two(`{enumerations=${other}}`), { ...modern, enumerations });
    expect(found("SELECT name FROM sqlite_master WHERE name IN ('grade', 'size')")).toEqual([
      other === 'lookup' ? 'grade' : 'size',
    ]);
    expect([found('SELECT grade FROM part ORDER BY id'), losses]).toEqual([['LOW', '', 'HIGH'], []]);
  });
});

describe('values that only the user knows', () => {
  const [two, one] = [
    'class Contact {; firstName : string; lastName : string; age : int; }',
    'class Contact {; fullName : text; age : int; }',
  ];
  const contacts = "INSERT INTO contact VALUES (1, 'Ada', 'Byron', 36)";

  test.each(["firstName + ' ' + lastName", "trim(first_name || ' ' || last_name)"])(
    'are computed by %s',
    async (expression) => {
      const fill = { 'Contact.fullName': expression, 'contact.age': 'age * 12' };
      const { found, losses, codes } = await moved(two, contacts, one, modern, { fill });
      expect([found('SELECT full_name, age FROM contact'), losses, codes]).toEqual([['Ada Byron,432'], [], []]);
    },
  );

  test('come from statements that run between the create and the drop', async () => {
    const { found, losses, codes, script } = await moved(two, contacts, one, modern, {
      sql: 'UPDATE contact SET full_name = last_name',
    });
    expect([found('SELECT full_name FROM contact'), losses.length, codes]).toEqual([['Byron'], 2, []]);
    expect(script).not.toContain('Give the existing rows');
  });

  test('texts are joined as the product does, and an unknown name is refused', async () => {
    const plan = planner('mysql');
    await plan(two, modern);
    expect((await plan(one, modern, { fill: { 'Contact.fullName': 'firstName || lastName' } })).script).toMatch(
      /= CONCAT\(.*first_name.*last_name/,
    );
    await expect(moved(two, '', one, modern, { fill: { 'Contact.fullName': 'frstName' } })).rejects.toThrow(
      /had no column .*frstName/,
    );
  });
});

test.each([
  ['postgresql', undefined, "SET LOCAL TIME ZONE 'UTC';", ['time-zone-assumed']],
  ['postgresql', 'Europe/Berlin', "SET LOCAL TIME ZONE 'Europe/Berlin';", []],
  ['oracle', 'Europe/Berlin', "ALTER SESSION SET TIME_ZONE = 'Europe/Berlin';", []],
  ['sqlserver', 'Europe/Berlin', 'datetimeoffset', ['time-zone-assumed']],
])('in %s, a time gains its zone as %s', async (db, timeZone, statement, codes) => {
  const plan = planner(db);
  await plan('class Ping {; at : datetime; }');
  const migration = await plan('class Ping {; at : instant; }', undefined, { timeZone });
  expect([migration.script, migration.codes]).toEqual([expect.stringContaining(statement), codes]);
  expect((await plan('class Ping {; at : instant; n : int [0..1]; }')).script).not.toMatch(/TIME.ZONE ['=]/);
});
