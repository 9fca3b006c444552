import { readFile } from './reading';

const read = (text, db?) => readFile('works.dbml', text, { db });

test('tables, with their settings, partials, indexes, checks and notes', async () => {
  const { tables, language, model, said } = await read(`
    Project works { database_type: 'PostgreSQL'
      Note: 'All of it' }
    TablePartial stamped {
      at timestamp [default: \`now()\`]
      name int
    }
    /* Table no { x int } */
    Table works."big kiln" as K [note: 'Hot']
    {
      id int [pk, increment] // the key
      name varchar(40) [not null, unique, default: 'it\\'s', note: '''
        Two
          lines''']
      ~stamped
      price "double precision" [default: -1.5, check: \`price < 9\`]
      note text[] [default: null]
      indexes {
        (name, price) [unique, name: 'both']
        \`lower(name)\`
        price [type: hash]
      }
      checks { \`id > 0\` [name: 'positive'] }
    }
    Table pair {
      a int pk
      b int [primary key]
      Note { 'Two keys' }
    }`);
  expect([language, model.root.packages[0].notes, said]).toEqual(['PostgreSQL', 'All of it', []]);
  expect(tables).toEqual({
    'big kiln': [
      'Owner=works // Hot',
      'id int ! auto(1,1)',
      "name varchar<40> ! = 'it''s' // Two\n  lines",
      'at timestamp = now()',
      'price double precision = -1.5',
      'note text[]',
      'PK big kiln_pkey(id)',
      'unique big kiln_name_key(name)',
      'index both(name,price) Unique=1',
      'index big kiln_name_idx(name) definition=((lower(name)))',
      'index big kiln_price_idx(price) definition=USING hash (price)',
      'check big kiln_price_check(price < 9)',
      'check positive(id > 0)',
    ],
    pair: ['// Two keys', 'a int !', 'b int !', 'PK pair_pkey(a,b)'],
  });
});

const two =
  'Table a as A {\n id serial [pk]\n x int\n y int\n indexes { (x, y) [unique] }\n}\nTable b {\n id int [pk]\n p int [not null]\n q int\n}\n';

test.each([
  ['Ref: b.p > a.id', ['FK b_p_fkey(p) -> a.a_pkey 0..*:1']],
  [
    'Ref own: public.a.id < b.q [delete: set null, update: no action]',
    ['FK own(q) -> a.a_pkey 0..*:0..1 Delete=Set Null'],
  ],
  ['Ref {\n b.(p, q) >? A.(x, y)\n}', ['FK b_p_q_fkey(p,q) -> a.a_x_y_idx 0..*:0..1']],
  ['Ref: b.p - a.id\nRef: a.id - b.p', ['unique b_p_key(p)', 'FK b_p_fkey(p) -> a.a_pkey 0..1:1']],
  ['Ref: a.id - b.id', ['FK b_id_fkey(id) -> a.a_pkey 0..1:1']],
])('%s', async (ref, expected) => expect((await read(two + ref)).tables.b.slice(4)).toEqual(expected));

test('an inline reference may name a later table, or its own', async () => {
  const { tables } = await read(`Table c {\n id int [pk, ref: - a.id]\n up int [ref: > id]\n}\n${two}`);
  expect(tables.c.slice(3)).toEqual(['FK c_id_fkey(id) -> a.a_pkey 0..1:1', 'FK c_up_fkey(up) -> c.c_pkey 0..*:0..1']);
});

test('many to many gets a table', async () => {
  expect((await read(`${two}Ref: a.id <> b.id`)).tables.a_b).toEqual([
    'a_id integer !',
    'b_id int !',
    'PK a_b_pkey(a_id,b_id)',
    'FK a_b_a_id_fkey(a_id) -> a.a_pkey 0..*:1',
    'FK a_b_b_id_fkey(b_id) -> b.b_pkey 0..*:1',
  ]);
});

test.each([
  [
    'postgresql',
    'g glaze enum type=glaze value=matt value=very shiny',
    ["CREATE TYPE glaze AS ENUM ('matt', 'very shiny')"],
  ],
  ['mysql', 'g ENUM value=matt value=very shiny', []],
  ['sqlite', 'g TEXT value=matt value=very shiny', []],
])('an enum in %s', async (db, column, definitions) => {
  const { tables, kept } = await read('Table a {\n g glaze\n}\nenum glaze {\n matt\n "very shiny"\n}', db);
  expect([tables.a, kept]).toEqual([[column], definitions]);
});

test('the types tell the product where the project does not', async () => {
  expect(await read('Table a {\n x jsonb\n}', 'mysql')).toMatchObject({ language: 'PostgreSQL', said: [] });
});

test('what cannot be read is named with its line, and costs nothing else', async () => {
  const { tables, said } = await read(
    'Table a {\n x int [odd\n}\nTable b {\n lonely\n y int\n}\nRef: b.y > c.id\nTableGroup g { a }\nWhat now',
    'sqlite',
  );
  expect(tables).toEqual({ a: ['x int'], b: ['y int'] });
  expect(said).toEqual([
    'statement-not-read@5 "lonely" is left out: a name and a type are expected.',
    'statement-not-read@10 "What now" is left out: it is no part of DBML that is understood.',
    'statement-not-read@8 "b.y > c.id" is left out: there is no table "c".',
    'not-in-model@2 The model leaves out the setting "odd".',
    'not-in-model@9 The model leaves out table groups, sticky notes and views of the diagram.',
  ]);
});
