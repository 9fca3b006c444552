import { ask, askMembers } from './ask';

const type = (name, ...members) => `class ${name} {\n${members.join('\n')}\n}\n`;
const enumerations = 'enum Tone {\nlight blue\n}\n';

test.each([
  ['uri', {}, true],
  ['duration', {}, true],
  ['Tone', {}, true],
  ['string', {}, false],
  ['guid', {}, false],
  ['guid', { db: 'MySQL' }, true],
  ['guid', { db: 'MySQL', api: 'javax' }, false],
])('a key of type %s with %j is text: %s', async (key, options, isText) => {
  const source = enumerations + type('Site', `code: ${key} {id}`, `other: ${key}`);
  expect(await askMembers(source, '{{isTextKey}} {{class.mapsProperties}}', options)).toEqual([
    `Site.code: ${isText} ${isText}`,
    `Site.other: false ${isText}`,
  ]);
});

test('a key has text in it if it refers to a text key', async () => {
  const links = 'Site "*" -- "*" Crew\n(Site, Crew) .. Visit\nCrew "*" -- "*" Boat\n(Crew, Boat) .. Trip';
  const answers = await ask(type('Site', 'address: uri {id}') + links, '{{hasTextInKey}}');
  expect(answers).toMatchObject({ Visit: 'true', Trip: 'false' });
});

test.each([
  ['Order "1" *-- "* lines" Line', 'linked', 'true false'],
  ['Order "1" *-- "* lines" Line', 'separate', 'false true'],
  ['Order "1" *--> "* lines" Line', 'linked', 'false true'],
  ['Order "1" *-- "0..1 lines" Line', 'linked', 'false true'],
  ['Order [no: int] "1" *-- "0..1 lines" Line', 'linked', 'false true'],
  ['Order "0..1" *-- "* lines" Line', 'linked', 'false false'],
  ['Order "1" -- "* lines" Line', 'linked', 'false false'],
])('whether %s with %s ends keeps and loses a part that moves: %s', async (source, ends, answer) => {
  const members = await askMembers(source, '{{keepsMovedParts}} {{losesMovedParts}}', { ends });
  expect(members).toContain(`Order.lines: ${answer}`);
});

test.each([
  ['PostgreSQL', 'char(3)', 'bpchar(3)'],
  ['PostgreSQL', 'integer[]', '_int4'],
  ['PostgreSQL', 'public.year', 'year'],
  ['PostgreSQL', 'character varying(9)', ''],
  ['MySQL', 'int(10) unsigned', 'INT UNSIGNED'],
  ['MySQL', 'char(3)', 'char(3)'],
  ['MySQL', 'bigint', ''],
])('on %s, a column of type %s has the definition "%s"', async (db, stated, definition) => {
  const source = type('Site', `code: string {columnType="${stated}"}`);
  expect(await askMembers(source, '[{{mapping.column.definition}}]', { db })).toEqual([`Site.code: [${definition}]`]);
});

test('a value with a list belongs to what has it, unless values have tables anyway', async () => {
  const source = type('Labels <<value>>', 'words: string [*]') + type('Stall', 'labels: Labels');
  expect(await askMembers(source, '{{isOwnedValue}}')).toContain('Stall.labels: true');
  expect(await askMembers(source, '{{isOwnedValue}}', { values: 'tables' })).toContain('Stall.labels: false');
});
