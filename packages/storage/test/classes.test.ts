import { cls, enumeration, model } from '@mdakit/model/testing';
import { ask, having, modern } from './ask';
import { flags, names } from './asking';

const value = (name, members) => `class ${name} <<value>> {; ${members}; }`;
const jpa = { ...modern, orm: 'jpa' };

test.each(['value', 'Value Object', 'embeddable', 'dataType'])('«%s» marks a value', async (stereotype) => {
  const source = `class V <<${stereotype}>> {; a : int; b : int; }; class Plain {; a : int; }`;
  expect([await having(source, 'isEmbedded', modern), await having(source, 'isEmbedded')]).toEqual(['V', '']);
  expect(await having(source, 'holdsData', modern)).toBe('Plain');
});

test.each([
  ['an identifier', value('V', 'a : int {id}; b : int')],
  ['a subclass', `${value('V', 'a : int')}; W --|> V`],
  ['a base', `${value('V', 'a : int')}; V --|> W`],
  ['an association class', `${value('V', 'a : int')}; V -- X; V "*" -- "*" W; (V, W) .. VW`],
  ['ends of its own', `${value('V', 'a : int')}; A "*" -- "*" B; (A, B) .. V`],
  ['no members', 'class V <<value>>; W --> V'],
  ['itself as a part', value('V', 'a : int; rest : V [0..1]')],
])('a value with %s keeps its table', async (_what, source) => {
  expect(await having(source, 'isEmbedded', modern)).toBe('');
});

test.each(['V *-- "1" P', 'V -- "1 p" P', 'V --> P'])('the only member of a value may be drawn: %s', async (line) => {
  expect(await having(`class V <<value>>; ${value('P', 'x : int')}; ${line}`, 'isEmbedded', modern)).toBe('V P');
});

test('a value keeps its table where it has lists of values that have lists', async () => {
  const source = [value('A', 'x : int; b : B [*]'), value('B', 'x : int; y : int [*]'), value('C', 'b : B; d : D [*]')];
  expect(await having([...source, value('D', 'x : int')].join(';'), 'isEmbedded', modern)).toBe('B C D');
});

test('an ORM embeds only values that are plain columns', async () => {
  const members = {
    Plain: 'a : int; e : E; /all : int [*]',
    Nested: 'p : Plain',
    Many: 'a : int; b : int [*]',
    Referring: 'a : int; s : Shop',
    Around: 'm : Many',
    Stateless: '{static} a : int',
  };
  const source = `${Object.entries(members)
    .map(([name, own]) => value(name, own))
    .join(';')}; class Shop; enum E {; X; }`;
  expect(await having(source, 'isEmbedded', jpa)).toBe('Plain Nested');
});

test('a value has loose parts where one is optional, many or large', async () => {
  const members = {
    A: 'x : int; y : string',
    B: 'x : int; y : int [0..1]',
    C: 'x : int [1..*]',
    D: 'x : text',
    E: 'b : B',
    F: 'a : A',
  };
  const source = `${Object.entries(members)
    .map(([name, own]) => value(name, own))
    .join(';')}; class G {; x : text; }`;
  expect(await having(source, 'hasLooseParts', modern)).toBe('B C D E');
});

test('services and transient classes hold no data where the option omits them', async () => {
  const stereotyped = ['dto', 'transient', 'service', 'table'].map((one) => cls(one, [], { stereotypes: [one] }));
  const source = model(...stereotyped, cls('Draft', [], { persistence: 'Transient' }), cls('Kept'));
  expect(await having(source, 'holdsData', modern)).toBe('table Kept');
  expect(await having(source, 'holdsData')).toBe('dto transient service table Draft Kept');
});

test('an interface holds data where it is associated and no service, or has attributes and no class', async () => {
  const source = `interface Linked; interface Service {; run(); }; interface Both {; a : int; run(); }
    interface Alone {; a : int; }; interface Done {; a : int; }; interface Empty
    C --> Linked; C --> Service; C --> Both; C ..|> Done; C ..|> Empty`;
  expect(await having(source, 'holdsData')).toBe('Linked Both Alone C');
  expect(await having(source, 'holdsData', { orm: 'jpa' })).toBe('C');
});

describe('a hierarchy', () => {
  const tagged = (name, strategy) => `class ${name} {; {inheritance=${strategy}}; }`;
  const pets = `${tagged('Record', 'mapped-superclass')}; ${tagged('Unused', 'mapped-superclass')}
    ${tagged('Pet', 'Single-Table')}; ${tagged('Furry', 'mapped-superclass')}; ${tagged('Cat', 'joined')}
    Pet --|> Record; Furry --|> Pet; Cat --|> Furry; class Shop`;

  test('goes past its mapped superclasses', async () => {
    expect(await having(pets, 'lendsMembers')).toBe('Record Furry');
    expect((await ask(pets, `{{directBase.name}} {{base.name}} {{topBase.name}}: ${names('lineage')}`)).Cat).toBe(
      'Furry Pet Pet: Pet Cat',
    );
    expect((await ask(pets, names('family'))).Pet).toBe('Pet Cat');
    expect(await having(pets, 'hasHeirs')).toBe('Record Pet Furry');
  });

  test('has the strategy of its top, and another tag is idle', async () => {
    expect(await ask(pets, '{{inheritance}}')).toMatchObject({ Cat: 'single-table', Shop: 'joined' });
    expect(await having(pets, 'hasIdleInheritanceTag')).toBe('Cat');
  });

  test('below an association class has one table for JPA', async () => {
    const source = 'A "*" -- "*" B; (A, B) .. AB; Special --|> AB; A "*" -- "*" C; (A, C) .. AC; D --|> A; AB --> C';
    const single = '(eq inheritance "single-table")';
    expect([await having(source, single, { orm: 'jpa' }), await having(source, single)]).toEqual(['Special AB', '']);
  });
});

test('a base outside the model is told from an interface there', async () => {
  const source = model(
    cls('A', [], { parents: [{ name: 'X' }, { name: 'I', implements: true }] }),
    cls('B', [], { parents: [{ name: 'I', implements: true }] }),
  );
  expect(await ask(source, flags('hasOutsideBase'))).toEqual({ A: 'hasOutsideBase' });
});

test('the legend of an enumeration gives values and notes, up to a length', async () => {
  const level = enumeration('Level', [
    'NONE',
    { is: 'LOW = 10' },
    { is: 'SAME = SAME' },
    { name: 'HIGH', notes: 'at\n once' },
  ]);
  const noted = (name, length) => enumeration(name, [{ name: 'A', notes: 'x'.repeat(length - 3) }]);
  const legends = await ask(model(level, noted('Full', 1000), noted('Long', 1001)), '{{literalLegend}}');
  expect(legends).toEqual({
    Level: 'LOW = 10; HIGH: at once',
    Full: `A: ${'x'.repeat(997)}`,
    Long: `A: ${'x'.repeat(997)}...`,
  });
  expect(await having('enum A {; X(1, 2); }; enum B {; Y; }', 'hasLiteralValues')).toBe('A');
});

test('a type has a preferred row where the usual one would lose data', async () => {
  const source = model(cls('A', ['a: string(20)', 'b: datetime', 'c: int', 'd: Unknown']));
  const question = '{{product}}{{#each attributes}}|{{preferredType}}{{/each}}';
  expect((await ask(source, question, { db: 'SQL Server 2012' })).A).toBe(
    'SQL Server 2012|preferred string(20)|preferred datetime||',
  );
});
