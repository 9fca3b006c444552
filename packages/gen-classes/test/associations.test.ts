import { classesOf, linesOf, relationsOf } from './support';

const shop = 'CREATE TABLE shop (id int PRIMARY KEY, code text NOT NULL UNIQUE);';
const clerk = (columns) => `${shop} CREATE TABLE clerk (${columns});`;

test.each([
  ['id int PRIMARY KEY, shop_id int REFERENCES shop', 'Shop "0..1" -- "*" Clerk'],
  ['id int PRIMARY KEY, employer_id int NOT NULL REFERENCES shop', 'Shop "1 employer" -- "*" Clerk'],
  ['id int PRIMARY KEY, id_shop int NOT NULL UNIQUE REFERENCES shop', 'Shop "1 {column=id_shop}" -- "0..1" Clerk'],
  [
    'id int PRIMARY KEY, works_at int NOT NULL REFERENCES shop ON DELETE CASCADE',
    'Shop "1 worksAt {column=works_at}" *-- "*" Clerk',
  ],
  ['id int PRIMARY KEY, shop_id int REFERENCES shop ON DELETE CASCADE', 'Shop "0..1" -- "*" Clerk'],
  ['id int PRIMARY KEY REFERENCES shop', 'Shop "1 {id, column=id}" -- "0..1" Clerk'],
  ['shop_id int REFERENCES shop, n int, PRIMARY KEY (shop_id, n)', 'Shop "1 {id}" -- "*" Clerk'],
  [
    'id int PRIMARY KEY, parent_id int NOT NULL REFERENCES clerk ON DELETE CASCADE',
    'Clerk "1 parent" -- "* children" Clerk',
  ],
  [
    'id int PRIMARY KEY, shop_id text, shop int REFERENCES shop',
    'Shop "0..1 shopReference {column=shop}" -- "*" Clerk',
  ],
])('%s gives %s', async (columns, relation) => {
  expect(await relationsOf(clerk(columns))).toEqual([relation]);
});

test('of two references to one class, each way back has its own name, and neither is the whole', async () => {
  const key = 'int NOT NULL REFERENCES shop ON DELETE CASCADE';
  expect(await relationsOf(clerk(`id int PRIMARY KEY, former_shop_id ${key}, shop_id ${key}`))).toEqual([
    'Shop "1 formerShop" -- "* formerShopClerks" Clerk',
    'Shop "1" -- "*" Clerk',
  ]);
});

test('a key of several columns is named after what they share', async () => {
  const script = `CREATE TABLE bin (aisle int, slot int, PRIMARY KEY (aisle, slot));
    CREATE TABLE move (id int PRIMARY KEY, to_aisle int, to_slot int, aisle int, slot int,
      FOREIGN KEY (to_aisle, to_slot) REFERENCES bin, FOREIGN KEY (aisle, slot) REFERENCES bin, UNIQUE (id, aisle, slot), UNIQUE (id, slot));`;
  const lines = await linesOf(script);
  expect(lines.slice(3)).toEqual([
    'class Move {',
    '{unique="id, bin"}',
    'id : int {id}',
    'Bin "0..1 to" -- "* toMoves" Move',
    'Bin "0..1" -- "*" Move',
  ]);
});

test.each([
  ['id int PRIMARY KEY, shop_code text REFERENCES shop (code)', 'another key than the primary one'],
  ['id int PRIMARY KEY REFERENCES clerk', 'would refer to itself'],
  [
    'id int PRIMARY KEY, a int, UNIQUE (id, a), FOREIGN KEY (a) REFERENCES shop, FOREIGN KEY (a) REFERENCES clerk',
    'shares a column',
  ],
  ['a int, b int, c int, PRIMARY KEY (a, b), FOREIGN KEY (a, c) REFERENCES clerk', 'only some of its columns'],
  ['id int PRIMARY KEY, a int GENERATED ALWAYS AS (id + 1) STORED REFERENCES shop', 'computed'],
  ['a int', 'no primary key'],
])('%s is warned of', async (columns, reason) => {
  expect((await classesOf(clerk(columns))).warnings).toEqual([expect.stringContaining(reason)]);
});

describe('a table of two foreign keys', () => {
  const linking = (name, more = ', PRIMARY KEY (shop_id, clerk_id)') =>
    `${clerk('id int PRIMARY KEY')} CREATE TABLE ${name} (shop_id int NOT NULL REFERENCES shop, clerk_id int NOT NULL REFERENCES clerk${more});`;

  test('is a many-to-many association', async () => {
    expect(await relationsOf(linking('clerk_shop'))).toEqual(['Shop "*" -- "*" Clerk']);
    expect(await relationsOf(linking('hr.staffing', ''))).toEqual([
      'Shop "*" -- "*" Clerk : {table=staffing} {schema=hr}',
    ]);
    const follows =
      'CREATE TABLE follows (fan_id int REFERENCES shop, idol_id int REFERENCES shop, PRIMARY KEY (fan_id, idol_id));';
    expect(await relationsOf(shop + follows)).toEqual([
      'Shop "* fans {column=fan_id}" -- "* idols {column=idol_id}" Shop : {table=follows}',
    ]);
  });

  test.each([', since date, PRIMARY KEY (shop_id, clerk_id)', ', PRIMARY KEY (clerk_id)', ', CHECK (shop_id > 0)'])(
    'is a class with %s',
    async (more) => {
      expect(await linesOf(linking('staffing', more))).toContain('class Staffing {');
    },
  );

  test('is a class when another refers to it', async () => {
    const shift = 'CREATE TABLE shift (a int, b int, FOREIGN KEY (a, b) REFERENCES staffing);';
    expect(await linesOf(linking('staffing') + shift)).toContain('class Staffing {');
  });
});

test('names become the language’s, and are stated where they would not follow', async () => {
  const script = `CREATE TABLE order_items (id int PRIMARY KEY, "UnitPrice" int NOT NULL, line_2 int NOT NULL, order_item int NOT NULL);
    CREATE TABLE old.order_items (code text NOT NULL UNIQUE); CREATE TABLE tbl_metadata (id int PRIMARY KEY, a int NOT NULL);
    CREATE INDEX ON tbl_metadata (a, id); CREATE INDEX ON tbl_metadata (a) WHERE a > 0; CREATE UNIQUE INDEX ON tbl_metadata (a);`;
  expect(await linesOf(script)).toEqual([
    ...[
      'class OrderItem {',
      '{table=order_items}',
      'id : int {id}',
      'unitPrice : int {column=UnitPrice}',
      'line2 : int {column=line_2}',
    ],
    'orderItemValue : int {column=order_item}',
    ...['class OldOrderItem {', '{table=order_items}', '{schema=old}', 'code : text {id}'],
    ...['class Metadata {', '{table=tbl_metadata}', '{unique="a"}', '{index="a, id"}', 'id : int {id}', 'a : int'],
  ]);
});

test('other habits need no stated name under their options', async () => {
  const script =
    'CREATE TABLE Artist (ArtistId int PRIMARY KEY); CREATE TABLE Album (AlbumId int PRIMARY KEY, ArtistId int REFERENCES Artist);';
  expect((await linesOf(script, 'sqlserver', { naming: 'PascalCase', keyNames: 'class' })).join()).not.toMatch(
    /table=|column=/,
  );
  expect(await linesOf(shop, 'oracle')).toEqual(['class Shop {', '{unique="code"}', 'id : int {id}', 'code : text']);
  expect(await linesOf(shop, 'oracle', { quoting: 'always' })).toContain('{table=SHOP}');
});

test('an entity diagram keeps that there is at least one, and the types that it names', async () => {
  const diagram = 'erDiagram\n pen ||--|{ goat : holds\n goat {\n int id PK\n Money price\n enum kind "dairy|meat"\n }';
  expect(await linesOf(diagram)).toEqual(
    expect.arrayContaining(['Pen "1" -- "1..*" Goat', 'price : money [0..1]', 'kind : GoatKind [0..1]']),
  );
});
