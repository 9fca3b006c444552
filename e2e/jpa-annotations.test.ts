/** What Hibernate 6 and 7 were seen to need. No package brings them to the tests, so these hold the annotations to it. */
import { TestProject } from './support/project';

async function jpaFor(body, ...options) {
  const project = new TestProject();
  const flags = ['conventions=modern', 'provider=hibernate', ...options].flatMap((one) => ['--option', one]);
  const { diagnostics } = await project.transform(project.source(`@startuml\n${body}\n@enduml`), 'ddl,jpa', ...flags);
  const read = (name) => project.read(name.includes('.') ? name : `${name}.java`).replace(/\s+/g, ' ');
  return { read, warnings: diagnostics.map(({ message }) => message).join('\n') };
}

const type = (name, ...members) => `class ${name} {\n${members.join('\n')}\n}\n`;
const tones = 'enum Tone {\nlight blue\ndark\n}\n';
const providers = ['provider=hibernate', 'provider=eclipselink'];

describe.each(providers)('with %s', (provider) => {
  test('a part that can be without its whole is no orphan', async () => {
    const { read, warnings } = await jpaFor('Node "0..1 parent" *-- "* children" Node', provider);
    expect(read('Node')).toContain('@OneToMany(mappedBy = "parent", cascade = CascadeType.ALL)');
    expect(warnings).not.toContain('deletes a part');
  });

  test('a part that needs a whole is persisted again after it was orphaned, if it has another', async () => {
    const { read, warnings } = await jpaFor('Order "1" *-- "* lines" Line', provider);
    expect(read('Order')).toContain('cascade = CascadeType.ALL, orphanRemoval = true)');
    expect(read('Order')).toMatch(/"order", cascade = CascadeType.PERSIST\) private List<Line> linesMoved/);
    expect(read('Order')).toContain('if (!this.equals(line.getOrder())) { this.linesMoved.add(line); }');
    expect(warnings).not.toContain('deletes a part');
  });

  test.each([
    ['Order "1" *--> "*" Line'],
    ['Order "1" *-- "0..1" Line'],
    ['Order [no: int] "1" *-- "0..1" Line'],
    ['Order "1" *-- "*" Line', 'ends=separate'],
  ])('where that cannot be done, the run says so: %s', async (body, ...options) => {
    const { read, warnings } = await jpaFor(body, provider, ...options);
    expect(warnings).toContain('deletes a part');
    expect(read('Order')).not.toContain('Moved');
  });

  test.each([
    ['uri', 'postgresql', 'UriConverter'],
    ['Tone', 'postgresql', 'ToneTextConverter'],
    ['guid', 'mysql', 'UuidConverter'],
  ])('a key of type %s on %s is an id of type String', async (key, db, converter) => {
    const { read } = await jpaFor(tones + type('Site', `code: ${key} {id}`), provider, `db=${db}`);
    expect(read('Site')).toMatch(/@Id @Access\(AccessType.PROPERTY\) @Column\(.*?\) protected String getKeyCode/);
    expect(read('Site')).toContain(`return new ${converter}().convertToDatabaseColumn(this.code);`);
    expect(read('Site').match(/@Id\b/g)).toHaveLength(1);
  });
});

test('an enumeration with plain literals is the id itself', async () => {
  const { read } = await jpaFor(`enum Size {\nSMALL\n}\n${type('Site', 'size: Size {id}')}`);
  expect(read('Site')).toContain('@Id @Enumerated(EnumType.STRING)');
});

test('a GUID is converted only where the database has no type for it', async () => {
  const site = type('Site', 'code: guid {id}', 'token: guid');
  expect((await jpaFor(site)).read('Site')).not.toMatch(/Convert|columnDefinition/);
  expect((await jpaFor(site, 'db=mysql')).read('Site')).toMatch(
    /@Convert\(converter = UuidConverter.class\) @Column\(name = "token"[^)]*columnDefinition = "CHAR\(36\)"/,
  );
});

test.each([
  ['duration', 'interval'],
  ['json', 'json'],
  ['string {columnType="char(3)"}', 'bpchar(3)'],
  ['string {columnType="integer[]"}', '_int4'],
  ['string {columnType="character varying(9)[]"}', '_varchar'],
  ['string {columnType="tsvector"}', 'tsvector'],
  ['string {columnType="character varying(9)"}', undefined],
  ['instant', undefined],
])('a member of type %s is validated as %s', async (member, definition) => {
  const { read } = await jpaFor(type('Site', `it: ${member}`));
  expect(/columnDefinition = "(.*?)"/.exec(read('Site'))?.[1]).toBe(definition);
});

test('beside an id that is a property, every class says that its fields are mapped', async () => {
  const body = type('Code <<value>>', 'letters: string') + type('Site', 'no: int {id}', 'code: Code {id}');
  const { read } = await jpaFor(`${body}Site <|-- Mill`);
  for (const name of ['Code', 'Site', 'Mill']) expect(read(name)).toContain('@Access(AccessType.FIELD)');
  expect(read('SiteKey')).toMatch(/String getKeyCodeLetters\(\).*void setKeyCodeLetters\(String value\)/);
});

test('a key class holds an entity that has a compound key, in place of that key', async () => {
  const body = `${type('Seat', 'row: int {id}', 'place: int {id}')}Seat "*" -- "*" Show\n(Seat, Show) .. Booking`;
  expect((await jpaFor(body)).read('BookingKey')).toContain('BookingKey(Seat seat, Long show)');
  const { read, warnings } = await jpaFor(body, 'provider=eclipselink');
  expect(read('BookingKey')).toContain('(SeatKey seat, Long show)');
  expect(warnings).toContain('set the option provider of ddl to hibernate');
});

test("the converter of a map's values says that it is for them", async () => {
  const { read } = await jpaFor(type('Site', 'links: Map<string, uri>'));
  expect(read('Site')).toContain('@Convert(converter = UriConverter.class, attributeName = "value")');
});

test('a constructor joins the far end only if that is loaded, or holds positions', async () => {
  expect((await jpaFor('Customer "1" -- "* orders" Order')).read('Order')).toContain(
    'isLoaded(customer, "orders")) { setCustomer(customer); } else { this.customer = customer; }',
  );
  expect((await jpaFor('Customer "1" -- "* orders {ordered}" Order')).read('Order')).not.toContain('isLoaded');
});

test.each([
  ['naming=model', true],
  ['naming=snake_case', false],
])("with %s, whether the run names Spring Boot's setting", async (naming, isNamed) => {
  const { warnings } = await jpaFor(type('OrderLine', 'unitPrice: int'), naming);
  expect(warnings.includes('spring.jpa.hibernate.naming.physical-strategy=')).toBe(isNamed);
});

test.each([
  ['one-way, ordered or qualified end', 'Depot "0..1" --> "*" Vehicle', 'Depot "0..1" -- "*" Vehicle'],
  [
    'refers to a compound key',
    `${type('Bay', 'row: int {id}', 'no: int {id}')}Van "*" --> "1" Bay`,
    'Van "*" --> "1" Bay',
  ],
  ['only a subclass has a column', type('Van', 'papers: json'), type('Vehicle', 'papers: json')],
])('of a copied-down hierarchy, the run says what Hibernate cannot do: %s', async (words, doubtful, sound) => {
  const warningsFor = async (body) => (await jpaFor(`${body}\nVehicle <|-- Van`, 'inheritance=copy-down')).warnings;
  expect(await warningsFor(doubtful)).toContain(words);
  expect(await warningsFor(sound)).not.toMatch(/Hibernate|EclipseLink/);
});
