import { columnNamesOf, foreignKeysOf, indexOf, isTable, primaryKeyOf, tagValue } from '@mdakit/model';
import { codesOf, valueOf } from '@mdakit/model/testing';
import { writeModel } from '../src';
import { elementOf, featuresOf, pathsOf, read, tryRead } from './reading';

const uml = (...lines) => ['@startuml', ...lines, '@enduml'].join('\n');
const er = (...lines) => ['erDiagram', ...lines].join('\n');
const entity = (name, ...lines) => [`entity ${name} {`, ...lines, '}'].join('\n');
const gardener = entity('gardener', '* id : int', '--', 'email : varchar(80) <<UK>>');

/** As `plot(keeper_id) -> gardener(id)`, with `?` where it may be null. */
function keysOf(model) {
  const index = indexOf(model);
  return index.elements.flatMap((table) =>
    foreignKeysOf(index, table).map(({ operation, referenced, referencedKey }) => {
      const isRequired = columnNamesOf(operation).every(
        (name) => table.attributes.find((it) => it.name === name).notNull,
      );
      return `${table.name}(${columnNamesOf(operation)}) -> ${referenced.name}(${columnNamesOf(referencedKey)})${isRequired ? '' : '?'}`;
    }),
  );
}

const constraintsIn = (model, name) =>
  elementOf(model, name).operations.map((it) => `${it.stereotypes[0]} ${it.code ?? columnNamesOf(it)}`);

async function readQuietly(text) {
  const result = await tryRead(text);
  expect(result.diagnostics).toEqual([]);
  return result.value;
}

test('both languages give the same tables, in which a marked column and its line are one key', async () => {
  const plantUml = await readQuietly(
    uml(gardener, entity('plot', '* id : int <<PK>>', '* keeper_id : int <<FK>>'), 'gardener ||--o{ plot : keeps'),
  );
  const mermaid = await readQuietly(
    er(
      'gardener {',
      'int id PK',
      'varchar(80) email UK',
      '}',
      'plot { int id PK  int keeper_id FK }',
      'gardener ||--o{ plot : keeps',
    ),
  );
  expect(mermaid).toEqual(plantUml);
  expect([keysOf(mermaid), indexOf(mermaid).connectors.length]).toEqual([['plot(keeper_id) -> gardener(id)'], 1]);
  expect(featuresOf(mermaid, 'gardener')).toEqual([
    { name: 'id', type: 'int', notNull: true },
    { name: 'email', type: 'varchar', length: '80', unique: true, lowerBound: '0' },
  ]);
  expect(await read(valueOf(await writeModel(mermaid, 'xmi')))).toEqual(mermaid);
});

// prettier-ignore
test.each([
  'code : int <<PK>>', 'code : int PK', 'code int PRIMARY KEY', 'PK code : int', '<<PK>> code : int', 'code : int {PK}',
  'code : int [PK]', 'code (PK) : int', 'code : int (PK)', 'code : int <PK>', 'int code PK', 'pk(code) : int',
  '$pk("code") int', 'code : int {id}', 'code : int\nPRIMARY KEY (code)', '* code : int\n--', 'code : int // primary key',
])('%j is the primary key', async (line) => {
  const model = await readQuietly(uml(entity('plot', line, 'area : float')));
  expect([columnNamesOf(primaryKeyOf(elementOf(model, 'plot'))), featuresOf(model, 'plot')[0]]).toEqual([
    ['code'],
    { name: 'code', type: 'int', notNull: true },
  ]);
});

// prettier-ignore
test.each([
  'owner : int <<FK -> gardener.id>>', 'owner : int FK → gardener.id', 'owner int REFERENCES gardener(id)',
  'owner : int {FK: gardener}', 'owner : int FK(gardener.id)', 'owner : int [ref: > gardener.id]', 'owner : gardener <<FK>>',
  'owner : int\nFOREIGN KEY (owner) REFERENCES gardener(id)', 'owner : FK // FK to gardener.id, who pays',
])('%j is a foreign key', async (line) => {
  const model = await readQuietly(uml(gardener, entity('plot', 'id : int', line)));
  expect([keysOf(model), featuresOf(model, 'plot')[1].type]).toEqual([['plot(owner) -> gardener(id)?'], 'int']);
});

test.each([
  [
    'price DECIMAL(10,2) NOT NULL DEFAULT 0',
    { type: 'DECIMAL', precision: '10', scale: '2', notNull: true, default: '0' },
  ],
  ['email VARCHAR[120]  where we write', { type: 'VARCHAR', length: '120', notes: 'where we write' }],
  ['at : timestamp with time zone = now()', { type: 'timestamp with time zone', default: 'now()' }],
  ['serial_no : int AUTO_INCREMENT', { autoNumber: { start: '1', increment: '1' } }],
  ["state : text DEFAULT 'new' -- as, sold", { default: "'new'", notes: 'as, sold' }],
  [
    'first name : text <<private>> {mask=all}',
    { name: 'first name', stereotypes: ['private'], tags: [{ name: 'mask', value: 'all' }] },
  ],
])('the column %s is read as meant', async (line, expected) => {
  expect(featuresOf(await readQuietly(uml(entity('a', 'id : int', line))), 'a')[1]).toMatchObject(expected);
});

test('a comment is prose, of which only a part that is all marks counts', async () => {
  const model = await readQuietly(
    er('a {', 'int id', 'text b "unique, not null"', 'text c "default address, unique in its town"', '}'),
  );
  expect(featuresOf(model, 'a').slice(1)).toEqual([
    { name: 'b', type: 'text', unique: true, notNull: true },
    { name: 'c', type: 'text', notes: 'default address, unique in its town', lowerBound: '0' },
  ]);
});

test('macros are known by their names', async () => {
  const macros = [
    '!define Table(name,desc) class name as "desc" << (T,#FFAAAA) >>',
    '!define primary_key(x) <b>x</b>',
    '!define not_null(x) <u>x</u>',
  ];
  const model = await readQuietly(
    uml(...macros, 'Table(t, "tool\\n(to dig)") {', 'primary_key(code) INT', 'not_null(name) TEXT', '}'),
  );
  expect([constraintsIn(model, 'tool'), featuresOf(model, 'tool')[1].notNull]).toEqual([['PK code'], true]);
});

test('composite keys are referred to whole, and a column that is referred to becomes unique', async () => {
  const model = await readQuietly(
    uml(
      entity('bed', 'plot : int <<PK>>', 'line : int <<PK>>', 'label : text'),
      entity('plant', 'id : int', 'l : int <<FK -> bed.line>>', 'p : int <<FK -> bed.plot>>'),
      entity('sign', 'id : int', 'words : text <<FK -> bed.label>>'),
      entity('hose', 'id : int', 'plot : int <<FK>>', 'line : int <<FK>>'),
      'bed ||--o{ hose',
    ),
  );
  expect(keysOf(model)).toEqual([
    'plant(p,l) -> bed(plot,line)?',
    'sign(words) -> bed(label)?',
    'hose(plot,line) -> bed(plot,line)',
  ]);
  expect(constraintsIn(model, 'bed')).toEqual(['PK plot,line', 'unique label']);
});

test('lines are matched to columns by label, by name, and by being all that is left', async () => {
  const model = await readQuietly(
    er(
      'users { int id PK }',
      'task_lists { int id PK }',
      'tasks { int id PK  int checked_by FK  int created_by FK  int idList FK  int parent_id FK }',
      'notes { int id PK  int task_id }',
      'users ||--o{ tasks : creates',
      'task_lists |o--o{ tasks : holds',
      'tasks ||--o| notes : has',
      'notes |o--|| tasks : "is about"',
    ),
  );
  expect(keysOf(model).sort()).toEqual([
    'notes(task_id) -> tasks(id)',
    'tasks(checked_by) -> users(id)?',
    'tasks(created_by) -> users(id)',
    'tasks(idList) -> task_lists(id)?',
    'tasks(parent_id) -> tasks(id)?',
  ]);
  expect(constraintsIn(model, 'notes')).toContain('unique task_id');
});

test('lines without columns get them, and many to many gets a table unless one is drawn', async () => {
  const model = await readQuietly(
    er('AIRPORT ||--o{ FLIGHT : from', 'AIRPORT ||--o{ FLIGHT : to', 'PART }o--o{ PART : needs'),
  );
  expect(keysOf(model)).toEqual([
    'FLIGHT(airport_id) -> AIRPORT(id)',
    'FLIGHT(to_airport_id) -> AIRPORT(id)',
    'PART_PART(from_id) -> PART(id)',
    'PART_PART(to_id) -> PART(id)',
  ]);
  const drawn = await readQuietly(
    er('a { int id }', 'b { int id }', 'ab { int a_id FK  int b_id FK }', 'a }o--o{ b : x'),
  );
  expect([pathsOf(drawn), constraintsIn(drawn, 'ab')[0]]).toEqual([['a', 'b', 'ab'], 'PK a_id,b_id']);
});

test('constraints are kept, and what cannot be is reported at its line', async () => {
  const lines = ['id : int', 'a : int {CHECK a >= 0}', "b : ENUM('x', 'y')", 'UNIQUE(a, b)', 'INDEX (b DESC)'];
  const doubtful = [
    'UNIQUE(a) WHERE b IS NULL',
    'UNIQUE(z, a)',
    'CHECK (a > 0); DROP TABLE t; (a)',
    'c : int <<FK>>',
    'd : int <<FK -> no.id>>',
  ];
  const result = await tryRead(uml(entity('t', ...lines, ...doubtful)));
  expect(constraintsIn(result.value, 't')).toEqual([
    'PK id',
    'unique a,b',
    'index b',
    'index a',
    'check a >= 0',
    'check b',
  ]);
  expect(result.diagnostics.map(({ code, place }) => `${code} ${place.line}`).sort()).toEqual(
    [10, 11, 12, 8, 9].map((line) => `mark-not-used ${line}`),
  );
});

test("crow's feet that contradict a column are reported, and the column wins", async () => {
  const result = await tryRead(uml(gardener, entity('plot', 'id : int', 'gardener_id : int'), 'gardener }o--|| plot'));
  expect([codesOf(result), keysOf(result.value)]).toEqual([['mark-not-used'], ['plot(gardener_id) -> gardener(id)?']]);
});

test('entities that hold each other or have operations stay classes, known by their id', async () => {
  const model = await readQuietly(
    uml(entity('Team', 'id : long', 'coach : Person', 'train()'), entity('Person', 'name : String')),
  );
  expect([indexOf(model).elements.some(isTable), featuresOf(model, 'Team')[0].isId]).toEqual([false, true]);
});

test('a page is read whole, and what several of its diagrams show is there once', async () => {
  const fenced = (language, ...lines) => ['Some words.', `\`\`\`${language}`, ...lines, '```'].join('\n');
  const model = await readQuietly(
    [
      fenced('plantuml', uml('class Tree {', '+int rings', 'grow()', '}', 'Wood "1" -- "*" Tree')),
      fenced('plantuml', uml('Alice -> Bob : hello')),
      fenced('plantuml', 'class Tree {', '+int rings', 'grow()', '}'),
      fenced('mermaid', 'sequenceDiagram', 'A->>B: hi'),
      fenced('mermaid', 'classDiagram', 'Tree : +int height', 'Tree "*" -- "1" Wood'),
      fenced('mermaid', er('plot { int id PK }')),
    ].join('\n'),
  );
  expect([pathsOf(model).sort(), indexOf(model).connectors.length]).toEqual([['Tree', 'Wood', 'plot'], 1]);
  expect(elementOf(model, 'Tree')).toMatchObject({
    attributes: [{ name: 'rings' }, { name: 'height' }],
    operations: [{}],
  });
  expect(model.omitted).toEqual({ 'diagrams of other kinds': 1 });
});

const tables = (...bodies) => bodies.map((body) => body.replace(/(\S+) (.*)/, '$1 { $2 }'));
const barn = 'barn int farm_id PK  int id PK';

test.each([
  [['goat int farm_id PK  int id PK  int barn_id'], ['goat(farm_id,barn_id) -> barn(farm_id,id)']],
  [['goat int farm_id PK  int id PK  int barn_no'], ['goat(farm_id,barn_no) -> barn(farm_id,id)']],
  [['goat int id PK  int farm_id  int barnId'], ['goat(farm_id,barnId) -> barn(farm_id,id)']],
  [['goat int id PK  int farm_id  int barn_farm_id  int barn_id'], ['goat(barn_farm_id,barn_id) -> barn(farm_id,id)']],
  [['goat int farm_id PK  int id PK  int home_id FK'], ['goat(farm_id,home_id) -> barn(farm_id,id)']],
  [['goat int farm_id PK  int id PK  int tag PK'], ['goat(farm_id,id) -> barn(farm_id,id)']],
])('the columns for a composite key in %j are not those of its own key', async (goat, expected) => {
  expect(keysOf(await readQuietly(er(...tables(barn, ...goat), 'barn ||--o{ goat : houses')))).toEqual(expected);
});

test('composite keys follow labels, lead to their own table, and get the part that is missing', async () => {
  const move = 'move int farm_id PK  int id PK  int from_id  int to_id';
  const lines = ['barn ||--o{ move : to', 'barn ||--o{ move : from', 'barn |o--o{ barn : holds'];
  expect(keysOf(await readQuietly(er(...tables(`${barn}  int parent_id`, move), ...lines)))).toEqual([
    'barn(farm_id,parent_id) -> barn(farm_id,id)?',
    'move(farm_id,to_id) -> barn(farm_id,id)',
    'move(farm_id,from_id) -> barn(farm_id,id)',
  ]);
  const result = await tryRead(er(...tables(barn, 'goat int farm_id PK  int id PK'), 'barn ||--o{ goat : houses'));
  expect([codesOf(result), keysOf(result.value)]).toEqual([
    ['key-column-added'],
    ['goat(farm_id,barn_id) -> barn(farm_id,id)'],
  ]);
});

test('a column that is named after a unique one refers to that', async () => {
  const bodies = tables('country int id PK  text code UK', 'town int id PK  text country_code FK');
  expect(keysOf(await readQuietly(er(...bodies, 'country ||--o{ town : has')))).toEqual([
    'town(country_code) -> country(code)',
  ]);
});

test.each([
  ['gift int id PK  int amount  int member_id FK  int scheme_id FK', ['joins'], ['member_scheme'], 1],
  ['gift int amount  int member_id PK, FK  int scheme_id PK, FK', ['joins'], [], 1],
  ['gift int id PK  int amount  int member_id FK  int scheme_id FK', ['gift'], [], 0],
  ['gift int id PK  int member_id FK  int scheme_id FK', ['joins'], [], 0],
  ['scheme_members int id PK  date since  int member_id FK  int scheme_id FK', ['joins'], [], 0],
  ['gift int member_id FK  int scheme_id FK', ['joins', 'gift'], ['member_scheme'], 0],
  ['gift int member_id FK  int scheme_id FK', ['joins', 'leads'], ['member_scheme'], 1],
])('beside %j, many to many as %j adds the tables %j', async (third, labels, added, warnings) => {
  const lines = labels.map((label) => `member }o--o{ scheme : ${label}`);
  const result = await tryRead(er(...tables('member int id PK', 'scheme int id PK', third), ...lines));
  expect([pathsOf(result.value).slice(3), codesOf(result)]).toEqual([added, Array(warnings).fill('ambiguous-reading')]);
});

// prettier-ignore
test.each([
  [[barn, 'goat int id PK  int farm_id  int old_barn_id  int new_barn_id'], ['barn ||--o{ goat : x'], 'goat(farm_id, new_barn_id) -> barn'],
  [['barn int farm PK  int number PK', 'goat int id PK  int farm  int number  int barn_no'], ['barn ||--o{ goat : x'], 'goat(farm, barn_no) -> barn'],
  [['site int id PK', 'job int id PK  int from_site_id  int to_site_id'], ['site ||--o{ job : x'], 'job(to_site_id) -> site'],
  [['print_task int id PK', 'task int id PK', 'log int id PK  int task_id'], ['print_task ||--o{ log : x'], 'log(task_id) -> task'],
  [['land int id PK  text code', 'town int id PK  text land_code FK'], ['land ||--o{ town : x'], 'town(land_code) -> land.code'],
  [['car int id PK  int plate_id', 'plate int id PK  int car_id'], ['car ||--|| plate : x'], 'car(plate_id) -> plate'],
  [['car int id PK', 'plate int id PK'], ['car ||--|| plate : x'], 'a column in "car"'],
  [['site int id PK', 'job int id PK  int a FK  int b FK'], ['site ||--o{ job : x', 'site |o--o{ job : y'], 'job(b) -> site'],
  [['site int id PK', 'job int id PK  int external_id'], ['site ||--o{ job : x'], 'a column that is not listed'],
  [['site int id PK', 'job int id PK  int site_id FK'], ['site ||--o{ job : x', 'site ||--o{ job : y'], 'a foreign key of its own'],
  [['site text code UK', 'job int id PK'], ['site ||--o{ job : x'], 'site(code)'],
  [['site int id  int site_id'], [], 'site(site_id)'],
  [['a.site int id PK', 'b.site int id PK', 'job int id PK  int at FK "-> site.id"'], [], '"b.site"'],
  [['sites["Workplaces"] int id PK'], [], '"Workplaces"'],
])('a guess among %j and %j says that %s fits too', async (bodies, lines, other) => {
  const { diagnostics } = await tryRead(er(...tables(...bodies), ...lines));
  expect(diagnostics[0]).toMatchObject({
    code: 'ambiguous-reading',
    message: expect.stringContaining(`but ${other} fits too`),
  });
});

test('starred columns above a rule may be the key as well as id, unless a line says which', async () => {
  const lines = ['* farm : int', '* id : int', '--', 'name : text'];
  expect(codesOf(await tryRead(uml(entity('barn', ...lines))))).toEqual(['ambiguous-reading']);
  await readQuietly(uml(entity('barn', ...lines, 'PRIMARY KEY (farm, id)')));
});

test('an added column is reported where a listed one may be meant', async () => {
  const bodies = tables('site int id PK', 'crew int id PK', 'job int id PK  int place_id  int team_id');
  const result = await tryRead(er(...bodies, 'site ||--o{ job : x', 'crew ||--o{ job : y'));
  expect(codesOf(result)).toEqual(['key-column-added', 'key-column-added']);
});

// prettier-ignore
test.each([
  er(`pen { varchar(10) kind "ENUM('a','b')" }`), er(`pen { text kind "the sort, enum('a', 'b') not null" }`),
  er('pen { enum kind "a|b" }'), er('pen { text kind "enum: a, b" }'),
  ...["<<ENUM('a','b')>>", "// ENUM('a','b')", '{enum(a, b)}', "ENUM('a','b')"].map((mark) => uml(entity('pen', 'id : int', `kind : text ${mark}`))),
])('%j lists the values of a column', async (text) => {
  const check = elementOf(await readQuietly(text), 'pen').operations.at(-1);
  expect([check.stereotypes, check.tags.map(({ value }) => value)]).toEqual([['check'], ['a', 'b']]);
});

test('an enum without values is reported', async () => {
  expect(codesOf(await tryRead(er('pen { enum kind "what it is for" }')))).toEqual(['mark-not-used']);
});

test.each([
  [er('b ||--o{ vat : has', 'b[Brewer] { int id PK }'), ['brewer', 'vat']],
  [
    er('cust["Customer Account"]', 'order_line["Order lines"]', 'V[BigVat]'),
    ['customer_account', 'order_line', 'BigVat'],
  ],
  [er('"stock.shelf"', 's["sales.shelf"]', 'public.bin'), ['stock:shelf', 'bin', 'sales:shelf']],
  [uml(entity('stock.shelf', 'id : int'), entity('"sales.shelf" as s', 'id : int')), ['stock:shelf', 'sales:shelf']],
  [
    uml(
      'package a {',
      entity('x', 'id : int'),
      entity('y', 'id : int'),
      '}',
      'package b {',
      entity('x', 'id : int'),
      '}',
    ),
    ['a:x', 'y', 'b:x'],
  ],
])('the tables of %j are %j', async (text, expected) => {
  const { elements } = indexOf(await readQuietly(text));
  expect(elements.map((it) => [tagValue(it, 'Owner') ?? [], it.name].flat().join(':'))).toEqual(expected);
});

test('a reference finds the table of the stated schema, or else of its own', async () => {
  const shelves = tables('a.shelf int one PK', 'b.shelf int two PK');
  const bins = tables('a.bin int id PK  int x FK "-> b.shelf.two"', 'b.box int id PK  int y FK "-> shelf"');
  expect(keysOf(await readQuietly(er(...shelves, ...bins)))).toEqual([
    'bin(x) -> shelf(two)?',
    'box(y) -> shelf(two)?',
  ]);
});

test('accents may be characters of their own', async () => {
  const text = er('café { int id PK }', 'bar { durée open  enum état "prêt|usé"  int at "FK -> café.id" }');
  const model = await readQuietly(text.normalize('NFD'));
  expect([keysOf(model).length, constraintsIn(model, 'bar').length]).toEqual([1, 2]);
});
