import { model, cls, generalization, association } from '@mdakit/model/testing';
import { sqlite } from '@mdakit/testing/samples/embedded-sqlite';
import { tablesFor } from './tables-of';

function opened(project) {
  const database = sqlite();
  database.run(project.file('schema.sql'));
  const names = (query) => database.rows(query).map(({ name }) => name);
  const tables = names("SELECT name FROM sqlite_master WHERE type = 'table'");
  const columns = Object.fromEntries(
    tables.map((table) => [table, names(`SELECT name FROM pragma_table_info('${table}')`).join(' ')]),
  );
  return { ...database, columns, said: project.diagnostics.map(({ code, topic }) => topic ?? code) };
}

const modern = async (lines, ...options) =>
  opened(await tablesFor(lines, 'db=sqlite', 'conventions=modern', ...options));

const money = 'class Money <<value>> {\namount : decimal\ncurrency : Currency\n}\nenum Currency {\nEUR\n}\n';

test('modern names are short, and quoted only where the product needs it', async () => {
  const lines = 'class Order {\nplacedOn : date\nuser : string\n}\nOrder "*" --> "1" Customer\nBook "*" -- "*" Author';
  expect((await modern(lines)).columns).toMatchObject({
    order: 'id placed_on user customer_id',
    author_book: 'author_id book_id',
  });
  const script = (await tablesFor(lines, 'conventions=modern')).file('schema.sql');
  expect(script).toContain('CREATE TABLE "order" (\n  id bigint GENERATED');
  expect(script).toContain('placed_on date NOT NULL,\n  "user" varchar NOT NULL,\n  customer_id bigint NOT NULL');
});

test('an option that is stated wins over the conventions, and each can be set alone', async () => {
  const lines = `${money}class Item {\nid : string\nprice : Money\n}`;
  expect((await modern(lines, 'values=tables')).columns.item).toBe('id price_id');
  expect((await modern(lines, 'conventions=classic', 'values=embedded')).columns).toEqual({
    Item: 'ItemID id price_amount price_currency',
  });
  expect((await modern(lines, 'conventions=classic', 'identity=id')).columns.Item).toBe('id price');
});

test.each(['value-object', 'Value Object', 'gegevensgroep-type'])('«%s» marks a value', async (stereotype) => {
  const { columns } = await modern(`class Mass <<${stereotype}>> {\ngrams : int\n}\nclass Item {\nmass : Mass\n}`);
  expect(columns).toEqual({ item: 'id mass_grams' });
});

test.each([
  ['value', 'spot : Spot', 'Halt *-- "1" Spot'],
  ['value', 'spot : Spot', 'Halt -- Spot'],
  ['datatype', 'spot : Spot', 'Halt --> Spot'],
  ['value', '', 'Halt *-- "1" Spot'],
])('a «%s» with %j is a value although %s draws its only member', async (stereotype, member, line) => {
  const spot = 'class Spot <<value>> {\nx : int\n}\nclass Trip {\nstart : Halt\n}';
  const { columns } = await modern(`class Halt <<${stereotype}>> {\n${member}\n}\n${spot}\n${line}`);
  expect(columns).toEqual({ trip: 'id start_spot_x' });
});

test('values are columns of their owner, also nested, with references and with lists', async () => {
  const { columns, run } = await modern(`${money}class Offer <<embeddable>> {
    price : Money
    rebate : Money [0..1]
    seller : Shop
    terms : string [*]
  }
  class Shop
  class Item {
    offer : Offer
  }`);
  expect(columns).toEqual({
    shop: 'id',
    item: 'id offer_price_amount offer_price_currency offer_rebate_amount offer_rebate_currency offer_seller_id',
    item_offer_terms: 'item_id terms',
  });
  run(`INSERT INTO shop VALUES (1); INSERT INTO item VALUES (1, 5, 'EUR', NULL, NULL, 1), (2, 5, 'EUR', 1, 'EUR', 1)`);
  expect(() => run(`INSERT INTO item VALUES (3, 5, 'EUR', 1, NULL, 1)`)).toThrow(/CHECK/);
  expect(() => run(`INSERT INTO item VALUES (3, 5, 'XYZ', NULL, NULL, 1)`)).toThrow(/CHECK/);
  expect(() => run(`INSERT INTO item VALUES (3, NULL, 'EUR', NULL, NULL, 1)`)).toThrow(/NOT NULL/);
  expect(() => run(`INSERT INTO item VALUES (3, 5, 'EUR', NULL, NULL, 2)`)).toThrow(/FOREIGN KEY/);
});

test('collections of values are child tables, and so are the lists inside them', async () => {
  const { columns, run, rows } = await modern(`${money}class Address <<value>> {
    town : string
    lines : List<string>
  }
  class Firm {
    fees : Money [*]
    sites : List<Address>
    byRegion : Map<string, Money>
  }
  Firm *-- "0..1 seat" Address`);
  expect(columns).toEqual({
    firm: 'id seat_town',
    firm_fees: 'firm_id position amount currency',
    firm_sites: 'firm_id position town',
    firm_sites_lines: 'firm_id sites_position position lines',
    firm_by_region: 'firm_id key amount currency',
    firm_seat_lines: 'firm_id position lines',
  });
  run(`INSERT INTO firm VALUES (1, NULL); INSERT INTO firm_fees VALUES (1, 0, 5, 'EUR');
    INSERT INTO firm_sites VALUES (1, 0, 'Ely'); INSERT INTO firm_sites_lines VALUES (1, 0, 0, 'Quay')`);
  expect(() => run(`INSERT INTO firm_fees VALUES (1, 1, 5, 'EUR')`)).toThrow(/UNIQUE/);
  expect(() => run(`INSERT INTO firm_sites_lines VALUES (1, 1, 0, 'Quay')`)).toThrow(/FOREIGN KEY/);
  run('DELETE FROM firm_sites');
  expect(rows('SELECT * FROM firm_sites_lines')).toEqual([]);
});

test('a value that contains itself keeps its table', async () => {
  const { columns } = await modern('class Path <<value>> {\nrest : Path [0..1]\n}\nclass Map {\nroute : Path\n}');
  expect(columns).toEqual({ path: 'id rest_id', map: 'id route_id' });
});

test('services and transient classes get no table, and a reference to one is said to be left out', async () => {
  const { columns, said } = await modern(`class Mailer <<service>>
    class Form <<dto>> {\ntext : string\n}
    class Draft <<transient>>
    class Letter {\ndraft : Draft\n}
    Mailer --> "*" Letter`);
  expect([columns, said]).toEqual([{ letter: 'id' }, ['reference']]);
});

const tagged = (value) => ({ tags: [{ name: 'inheritance', value }] });

test('a tag chooses the strategy of one hierarchy, and a mapped superclass has no table', async () => {
  const project = await tablesFor(
    model(
      cls('Record', [{ is: 'code: int', isId: true }, 'changed: date'], tagged('mapped-superclass')),
      cls('Pet', [], tagged('single-table')),
      cls('Cat', ['lives: int']),
      cls('Person'),
      cls('Vet'),
      cls('Office'),
      ...['Pet', 'Person'].map((name) => generalization(name, 'Record')),
      generalization('Cat', 'Pet'),
      generalization('Vet', 'Person'),
      association('Vet *', 'Cat 0..1'),
      association('Record *', 'Office 0..1'),
    ),
    'db=sqlite',
  );
  const { columns, rows } = opened(project);
  expect(columns).toEqual({
    Pet: 'code PetType changed lives OfficeID',
    Person: 'code changed OfficeID',
    Vet: 'code CatCode',
    Office: 'OfficeID',
  });
  expect(rows(`SELECT "table" FROM pragma_foreign_key_list('Vet') ORDER BY 1`)).toEqual([
    { table: 'Person' },
    { table: 'Pet' },
  ]);
});

test('a tag that names no strategy is pointed out', async () => {
  const outcome = await tablesFor(model(cls('Pet', [], tagged('flat'))));
  expect(outcome.diagnostics).toMatchObject([{ message: expect.stringContaining('"inheritance" is ignored') }]);
});
