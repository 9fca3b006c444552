import { association, cls, enumeration, model } from '@mdakit/model/testing';
import { awkwardText, hardModel } from '@mdakit/testing/samples/hard-models';
import { randomModels } from '@mdakit/testing/samples/random-data-models';
import { liveDatabases, mariadb, mysql, parseTransactSql, postgresql, runOnH2, sqlite } from './support/databases';
import { transformed } from './support/project';

const options = [
  ['inheritance=joined'],
  ['inheritance=single-table', 'naming=snake_case'],
  ['inheritance=copy-down', 'enumerations=lookup'],
].map((some) => some.flatMap((option) => ['--option', option]));

const onEach =
  (...opens) =>
  (scripts) =>
    opens.forEach((open) => scripts.forEach((script) => open().run(script)));
const schemaOf = async (source, db, ...flags) =>
  (await transformed(source, 'ddl', '--db', db, ...flags)).read('schema.sql');

const many = (count, type) => Array.from({ length: count }, (_, at) => `text${at}: ${type}`);
const beyondLimits = model(
  cls('Wide', many(90, 'string')),
  cls('Paged', many(60, 'varchar(60)')),
  cls('Keyed', [...many(5, 'string').map((is) => ({ is, isId: true })), 'tags: string [*]']),
  cls('Large', [
    { is: 'body: text', isId: true },
    'huge: varchar(70000)',
    'exact: decimal(90,40)',
    'note: text = none yet',
  ]),
  cls('Defaults', [
    'a: date = now',
    'b: datetime = now',
    'c: date = 2030-01-31',
    'd: datetime = 2030-01-31T10:00',
    'e: time = 10:00',
    'f: boolean = true',
    'g: Case = A',
  ]),
  cls(
    'Types',
    'char byte short long biginteger float double decimal money instant duration guid uri blob object'
      .split(' ')
      .map((type) => `${type}: ${type}`),
  ),
  enumeration('Case', ['a', 'A', 'á']),
  association('Large 1', 'Keyed *'),
);

test.each([
  ['postgresql', onEach(postgresql)],
  ['mysql', onEach(mariadb, mysql)],
  ['sqlite', onEach(sqlite)],
  ['sqlserver', parseTransactSql],
  ['oracle', runOnH2],
])('%s takes the hard models, random ones and those beyond its limits, with every option', async (db, prove) => {
  const scripts = [];
  for (const [at, flags] of options.entries()) {
    const project = await transformed(hardModel(), 'ddl', '--db', db, ...flags);
    const expected = /name-clash|unknown-type|default-left-out|action-left-out|renamed|not-carried|required-cycle/;
    expect(project.outcome.diagnostics.filter(({ code }) => !expected.test(code))).toEqual([]);
    const random = await transformed(randomModels(at, 8), 'ddl', '--db', db, ...flags);
    expect(
      random.outcome.diagnostics.filter(
        ({ code }) => !expected.test(code) && !/column-type-adjusted|key-not-enforced/.test(code),
      ),
    ).toEqual([]);
    scripts.push(project.read('schema.sql'), random.read('schema.sql'), await schemaOf(beyondLimits, db, ...flags));
  }
  prove(scripts);
});

describe('the constraints hold', () => {
  const shop = model(
    cls('Sale', [{ is: 'remark: string', default: `${awkwardText}\nGO\n/\n$(x) &y` }, 'state: State = open']),
    cls('Line'),
    cls('Receipt'),
    enumeration('State', ['open', 'paid', '']),
    association('Line *', { is: 'Sale 1', aggregation: 'composite' }),
    association('Sale 0..1', 'Receipt 0..1'),
  );
  const rows = `INSERT INTO "Sale" ("state") VALUES ('open'); INSERT INTO "Sale" ("state") VALUES ('paid');
    INSERT INTO "Line" VALUES (1, 1); INSERT INTO "Receipt" VALUES (1, 2), (2, NULL), (3, NULL);
    DELETE FROM "Sale" WHERE "SaleID" = 1; INSERT INTO "Line" VALUES (1, 2);`;
  const refused = [
    'INSERT INTO "Line" VALUES (2, NULL)',
    'INSERT INTO "Line" VALUES (2, 9)',
    'INSERT INTO "Receipt" VALUES (4, 2)',
    `INSERT INTO "Sale" ("state") VALUES ('lost')`,
    'DELETE FROM "Sale"',
  ];

  test.each(liveDatabases.filter(([, db]) => db !== 'sqlite'))(
    'on %s, and text stays text',
    async (_product, db, open, spelled) => {
      const database = open();
      database.run(`${await schemaOf(shop, db)}${spelled(rows)}`);
      for (const statement of refused)
        expect(() => database.run(spelled(statement))).toThrow(/violates|\(23000\)|ERROR 3819/);
      expect(database.rows(spelled('SELECT "remark" FROM "Sale"'))).toEqual([
        { remark: `${awkwardText}\nGO\n/\n$(x) &y` },
      ]);
    },
  );

  test('on H2 in Oracle mode', async () => {
    runOnH2([`${await schemaOf(shop, 'oracle')}${rows}\n${refused.map((one) => `-- refused: ${one}\n`).join('')}`]);
  });
});
