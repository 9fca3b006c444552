import { cls, model } from '@mdakit/model/testing';
import { ask } from './ask';
import { names } from './asking';

const embedded = { values: 'embedded' };
const address = 'class Address <<value>> {; zip : string; }';
const ofAttributes = (field) => `{{#each attributes}}{{#if ${field}}}{{name}}={{${field}}} {{/if}}{{/each}}`;

test.each([
  ['table', 'KILNS', 'KILNS'],
  ['DB_Table', '"the kilns"', 'the kilns'],
  ['Table', 'schema="s", name="KILNS"', 'KILNS'],
  ['table', 'true', undefined],
])('the tag %s=%s names the table %s', async (name, value, table) => {
  expect(await ask(model(cls('Kiln', [], { tags: [{ name, value }] })), '{{statedTable}}')).toEqual({ Kiln: table });
});

describe('unique keys and indexes', () => {
  const indexes = '{{#each indexes}}{{kind}}({{text}}) {{/each}}';

  test('are over attributes, roles and parts of values', async () => {
    const kiln = 'class Kiln {; slot : int {index}; at : Address; {unique="site, slot"}; {index="at.zip"}; }';
    expect(await ask(`${address}; ${kiln}; Kiln "*" --> "1 site" Site`, indexes, embedded)).toEqual({
      Kiln: 'unique(site, slot) index(at.zip) index(slot)',
    });
  });

  test('of a value hold wherever it is embedded, unless a unique key serves as the index', async () => {
    const source =
      'class Address <<value>> {; zip : string {index}; }; class Kiln {; at : Address; to : Address {unique}; }';
    expect((await ask(source, indexes, embedded)).Kiln).toBe('unique(to) index(at.zip)');
  });

  test('of a subclass go to the table that has its columns', async () => {
    const source = 'class Kiln {; slot : int; }; class Gas {; jets : int; {index="slot, jets"}; }; Gas --|> Kiln';
    const tableUnder = async (inheritance) => await ask(source, indexes, { inheritance });
    expect((await tableUnder('single-table')).Kiln).toBe('index(slot, jets)');
    expect(await tableUnder('copy-down')).toEqual({ Gas: 'index(slot, jets)' });
  });
});

test.each([
  ['class Kiln {; no : int {id}; }; Kiln "*" --> "1 site {id}" Site', 'no site'],
  ['class Site; class Kiln {; site : Site {id}; }', 'site'],
  [`${address}; class Kiln {; at : Address {id}; }`, 'at'],
  ['class Kiln {; no : int {id}; }; Kiln "*" --> "1 parent {id}" Kiln', 'no'],
])('in %s the key is "%s"', async (source, key) => {
  const { Kiln } = await ask(source, names('identifyingMembers'), embedded);
  expect(Kiln.split(' ').sort().join(' ')).toBe(key);
});

test('housekeeping needs a fitting type, and a hierarchy has one version', async () => {
  const kiln = 'class Kiln {; a : int {version}; b : int {version}; c : instant {created}; d : string {updated}; }';
  const source = `${kiln}; class Gas {; e : int {version}; f : datetime {updated}; }; Gas --|> Kiln`;
  expect(await ask(source, ofAttributes('housekeeping'))).toEqual({ Kiln: 'a=version c=created', Gas: 'f=updated' });
  expect(await ask(source, ofAttributes('housekeepingObstacle'))).toEqual({
    Kiln: 'b=a hierarchy has one version, in the class at its top d=a time is one date, datetime or instant',
    Gas: 'e=a hierarchy has one version, in the class at its top',
  });
});
