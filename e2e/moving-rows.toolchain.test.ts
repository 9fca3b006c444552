/** Refactorings of a diagram, each with the rows that must come out of it. */
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { liveDatabases } from './support/databases';
import { TestProject } from './support/project';

const diagram = (text) => `@startuml\n${text.replaceAll(/ *; */g, '\n')}\n@enduml\n`;
const vessels = (base, ferry, more = '') =>
  `abstract class Vessel {; name : string; ${base}; }; ${more}; class Ferry {; ${ferry}; }; Ferry --|> Vessel`;
const books = (line) => `class Author {; name : string; }; class Book {; title : string; }; ${line}`;
const authors = `INSERT INTO "Author" VALUES (1, 'a'), (2, 'b'); INSERT INTO "Book" VALUES (1, 'x', 2), (2, 'y', 1);`;
const boxes = (member) => `class Box {; ${member}; }; class Nail {; size : int; }; Box "1 box" *-- "*" Nail`;

describe.each(liveDatabases)('on %s', (_product, db, open, spelled) => {
  /** A database with the rows of a first diagram. `change` migrates it to another. */
  async function started(first, rows, ...options) {
    const [project, database] = [new TestProject(), open()];
    const scriptFor = async (text, ...flags) => {
      await project.transform(project.source(diagram(text)), 'ddl', '--db', db, ...options);
      return (await project.json('migrate', '--name', 'next', ...flags)).migrations[0].script;
    };
    const change = async (text, ...flags) => {
      database.run(await scriptFor(text, ...flags));
      const fresh = open();
      fresh.run(project.read('schema.sql'));
      expect(catalogueOf[db](database)).toEqual(catalogueOf[db](fresh));
    };
    database.run((await scriptFor(first)) + spelled(rows));
    const found = (query) => database.rows(spelled(query)).map((row) => Object.values(row).join());
    return { project, database, scriptFor, change, found };
  }

  test('an attribute that is pulled up takes its values along', async () => {
    const rows = `INSERT INTO "Vessel" VALUES (1, 'f'); INSERT INTO "Ferry" VALUES (1, 300);`;
    const { change, found } = await started(vessels('', 'capacity : int'), rows);
    await change(vessels('capacity : int [0..1]', ''));
    expect(found('SELECT "name", "capacity" FROM "Vessel"')).toEqual(['f,300']);
  });

  test('a move under another name is followed once `mda rename` has recorded it', async () => {
    const rows = `INSERT INTO "Vessel" VALUES (1, 'f'); INSERT INTO "Ferry" VALUES (1, 300);`;
    const { project, change, found } = await started(vessels('', 'capacity : int'), rows);
    expect((await project.mda('rename', 'Ferry.capacity', 'Vessel.seats')).out).toMatch(
      /Ferry.capacity is now \S*Vessel.seats/,
    );
    await change(vessels('seats : int [0..1]', ''));
    expect(found('SELECT "name", "seats" FROM "Vessel"')).toEqual(['f,300']);
  });

  test('an attribute moves under another name into a class that is new', async () => {
    const { project, change, found } = await started(
      'class Firm {; name : string; iban : string; }',
      `INSERT INTO "Firm" VALUES (1, 'f', 'X');`,
    );
    expect((await project.mda('rename', 'Firm.iban', 'Billing.account')).out).toMatch(
      /Firm.iban is now \S*Billing.account/,
    );
    await change('class Firm {; name : string; }; class Billing {; account : string; }; Firm "1" *-- "1" Billing');
    expect(found('SELECT "FirmID", "account" FROM "Billing"')).toEqual(['1,X']);
  });

  test('two attributes become one by an expression', async () => {
    const rows = `INSERT INTO "Contact" VALUES (1, 'Ada', 'Byron');`;
    const { project, change, found } = await started('class Contact {; given : string; family : string; }', rows);
    await change('class Contact {; name : text; }', '--fill', "Contact.name=given + ' ' + family");
    expect(found('SELECT "name" FROM "Contact"')).toEqual(['Ada Byron']);
    expect((await project.mda('migrate', '--name', 'x', '--fill', 'Contact.nme=1')).err).toContain('wrong-fill');
  });

  if (db === 'postgresql') {
    test('a time gains the zone that is stated, whatever the session has', async () => {
      const { database, scriptFor, found } = await started(
        'class Ping {; at : datetime; }',
        `INSERT INTO "Ping" VALUES (1, '2030-01-31 12:00');`,
      );
      const script = await scriptFor(
        'class Ping {; at : instant; }',
        '--time-zone',
        'Europe/Berlin',
        '--allow-destructive',
      );
      database.run(`SET TIME ZONE 'Asia/Tokyo';\n${script}`);
      expect(found(`SELECT "at" AT TIME ZONE 'UTC' FROM "Ping"`)).toEqual(['2030-01-31T11:00:00']);
    });
  }

  test('a key becomes the rows of a link table', async () => {
    const { change, found } = await started(books('Author "1 author" -- "* books" Book'), authors);
    await change(books('Author "* author" -- "* books" Book'));
    expect(found('SELECT "books", "author" FROM "JoinAuthorToBook" ORDER BY 1')).toEqual(['1,2', '2,1']);
  });

  test('a key that becomes unique stays where it is', async () => {
    const { change, found } = await started(books('Book "* books" -- "1 author" Author'), authors);
    await change(books('Book "0..1 books" -- "1 author" Author'));
    expect(found('SELECT "title", "author" FROM "Book" ORDER BY 1')).toEqual(['x,2', 'y,1']);
  });

  test('a column keeps its name when a sibling class wants the same', async () => {
    const rows = `INSERT INTO "Vessel" ("VesselType", "name", "capacity") VALUES ('Ferry', 'f', 300);`;
    const { change, found } = await started(
      vessels('', 'capacity : int'),
      rows,
      '--option',
      'inheritance=single-table',
    );
    await change(vessels('', 'capacity : int', 'class Barge {; capacity : int; }; Barge --|> Vessel'));
    expect(found('SELECT "capacity", "capacity2" FROM "Vessel"')).toEqual(['300,']);
  });

  test('an integer key becomes a GUID, and the references follow', async () => {
    const rows = 'INSERT INTO "Box" VALUES (1), (2); INSERT INTO "Nail" VALUES (1, 4, 1), (2, 5, 2), (3, 6, 1);';
    const { change, found } = await started(boxes('id : int {id}'), rows);
    await change(boxes('id : guid {id}'));
    const [first, second, third] = found('SELECT "id" FROM "Nail" JOIN "Box" ON "id" = "box" ORDER BY "size"');
    expect(first).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect([second === first, third === first]).toEqual([false, true]);
  });

  test('a removed subclass takes its rows out of the table of its base', async () => {
    const rows = `INSERT INTO "Vessel" VALUES (1, 'f'), (2, 'b'); INSERT INTO "Ferry" VALUES (1, 3); INSERT INTO "Barge" VALUES (2);`;
    const { change, found } = await started(vessels('', 'capacity : int', 'class Barge; Barge --|> Vessel'), rows);
    await expect(change(vessels('', 'capacity : int'))).rejects.toThrow(/allow-destructive/);
    await change(vessels('', 'capacity : int'), '--allow-destructive');
    expect(found('SELECT "name" FROM "Vessel"')).toEqual(['f']);
  });

  test.each([
    ['', 'Ship'],
    ['abstract', 'Ship'],
    ['', 'Boat'],
  ])('the objects of a subclass that is merged into its %s base are named as those of %s', async (kind, name) => {
    const fleet = (ship, rest) => `class Vessel {; name : string; }; ${ship} --|> Vessel; ${rest}`;
    const first = fleet('Ship', 'class Ferry {; seats : int; }; Ferry --|> Ship');
    const rows = `INSERT INTO "Vessel" VALUES (1, 'Ferry', 'f'); INSERT INTO "Ship" VALUES (1); INSERT INTO "Ferry" VALUES (1, 3);`;
    const { project, change, found } = await started(`${kind} class Ship; ${first}`, rows, '--option', 'orm=jpa');
    if (name !== 'Ship') await project.mda('rename', 'Ship', name);
    await change(`class ${name} {; seats : int [0..1]; }; ${fleet(name, '')}`);
    expect(found(`SELECT "VesselType", "seats" FROM "Vessel", "${name}"`)).toEqual([`${name},3`]);
  });

  test('a class that gets another base has its rows there, under keys of its own', async () => {
    const shapes = (base) => `class A; class B; class D {; size : int; }; class E; D --|> ${base}; E "*" --> "1 d" D`;
    const rows =
      'INSERT INTO "A" VALUES (1), (2); INSERT INTO "B" VALUES (2); INSERT INTO "D" VALUES (2, 7); INSERT INTO "E" VALUES (1, 2);';
    const { change, found } = await started(shapes('A'), rows);
    await change(shapes('B'));
    expect(found('SELECT * FROM "A"')).toEqual(['1']);
    expect(found('SELECT "size" FROM "E" JOIN "D" ON "d" = "DID" JOIN "B" ON "BID" = "DID"')).toEqual(['7']);
    expect(found('SELECT * FROM "B"')).toHaveLength(2);
  });

  test('where the rows do not fit, the script stops before it changes anything', async () => {
    const rows = `${authors} INSERT INTO "Book" VALUES (3, 'z', 1);`;
    const { database, scriptFor } = await started(books('Book "* books" -- "1 author" Author'), rows);
    const before = catalogueOf[db](database);
    const script = await scriptFor(books('Book "0..1 books" -- "1 author" Author; class Shelf'));
    expect(() => database.run(script)).toThrow(/"Book"."author" stands in several rows/);
    if (db === 'sqlite') database.run('ROLLBACK');
    expect(catalogueOf[db](database)).toEqual(before);
  });

  test('links are not made to tables that have the same keys, where nothing would tell whose they are', async () => {
    const homes = (bounds) =>
      vessels('', '', `class Port; class Barge; Barge --|> Vessel; Vessel "*" --> "${bounds} home" Port`);
    const rows = `INSERT INTO "Port" VALUES (1); INSERT INTO "Ferry" VALUES (1, 'f', 1); INSERT INTO "Barge" VALUES (1, 'b', NULL);`;
    const { change } = await started(homes('0..1'), rows, '--option', 'inheritance=copy-down');
    await expect(change(homes('*'))).rejects.toThrow(/have the same key/);
  });

  if (db === 'postgresql')
    test('tables whose keys are deferred can be filled and then altered', async () => {
      const staff = (key) =>
        `class Team {; id : ${key} {id}; }; class Person; Team "1 team" -- "*" Person; Team "0..1 led" --> "1 lead" Person`;
      const rows = 'BEGIN; INSERT INTO "Team" VALUES (1, 2); INSERT INTO "Person" VALUES (2, 1); COMMIT;';
      const { project, database, scriptFor, found } = await started(staff('int'), rows);
      expect(project.read('schema.sql')).toContain('DEFERRED');
      const script = await scriptFor(staff('guid'));
      // A row that is changed twice has its keys checked again.
      database.run(script.replace(/^UPDATE [^;]*;/gm, '$& $&'));
      expect(found('SELECT "lead" FROM "Team" JOIN "Person" ON "team" = "id"')).toEqual(['2']);
    });

  if (db === 'sqlite')
    test.each([
      ['trigger', 'CREATE TRIGGER own AFTER INSERT ON "Box" BEGIN SELECT 1; END;'],
      ['index', 'CREATE INDEX own ON "Box" ("label");'],
    ])("a rebuild stops and names the user's %s", async (kind, statement) => {
      const rows = `INSERT INTO "Box" VALUES (1, 'a'); CREATE VIEW labels AS SELECT "label" FROM "Box"; ${statement}`;
      const { database, scriptFor, found } = await started(boxes('label : string'), rows);
      const script = await scriptFor(boxes('label : string [0..1]'));
      expect(() => database.run(script)).toThrow(new RegExp(`${kind} own`));
      database.run(`ROLLBACK; DROP ${kind} own; ${script}`);
      expect(found('SELECT * FROM labels')).toEqual(['a']);
    });
});
