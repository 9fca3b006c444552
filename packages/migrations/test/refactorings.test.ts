/** One model with objects goes through each kind of refactoring, and no value may be lost. */
import { join } from 'node:path';
import { expectedText } from '@mdakit/testing';
import { started } from './migrated';
import { RefactoredModel } from './refactored-model';
import { graphIn, insertsFor } from './stored-graph';

const inheritance = (...strategies) => strategies.map((one) => ['options', { inheritance: one }]);

/** The statements that read or move rows. The tables are compared with fresh ones instead. */
const withoutLayout = (script) =>
  script.replace(/^CREATE TABLE[^]*?^\);\n|^(PRAGMA|CREATE( UNIQUE)? INDEX).*\n|^\n/gm, '');

test.each([
  [
    'each strategy of inheritance',
    'joined',
    inheritance('single-table', 'copy-down', 'joined', 'copy-down', 'single-table', 'joined'),
  ],
  ['tables with the same keys that become one', 'copy-down', inheritance('single-table')],
  [
    'other options',
    'joined',
    [{ values: 'embedded' }, { enumerations: 'lookup' }, { values: 'tables', enumerations: 'check' }].map((one) => [
      'options',
      one,
    ]),
  ],
  [
    'other keys and owners',
    'joined',
    [
      ['Port', { key: 'guid' }],
      ['cargo', { owner: 'Vessel' }],
      ['cargo', { owner: 'Barge' }],
      ['size', { isMany: true }],
      ['size', { isMany: false }],
    ],
  ],
  [
    'members that are grouped otherwise',
    'joined',
    [
      ['forms', { street: 'in value', iban: 'in part', grade: 'object' }],
      ['forms', { street: 'own', iban: 'own', grade: 'literal' }],
    ],
  ],
  [
    'other forms of an association',
    'joined',
    [
      ['mentor', { isMany: true }],
      ['mentor', { hasClass: true }],
      ['mentor', { hasClass: false }],
      ['mentor', { isMany: false }],
      ['client', { isAttribute: true }],
      ['client', { isAttribute: false }],
    ],
  ],
])('the objects stay through %s', async (title, strategy, steps) => {
  let turn = 0;
  const source = new RefactoredModel((items) => items[(turn += 1 + (turn % 5)) % items.length]);
  source.options.inheritance = strategy;
  const { run, rows, schema, migrate } = await started(source.model, source.options);
  run(insertsFor(source)(schema));
  const asText = (row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, value === null ? null : String(value)]));
  const scripts = [];
  for (const [name, facts] of steps) {
    const item = [...source.classes, ...source.attributes, ...source.links, source.forms].find(
      (one) => one.name === name,
    );
    Object.assign(item ?? source.options, facts);
    const { losses, script } = await migrate(source.model, source.options);
    const tables = rows("SELECT name FROM sqlite_master WHERE type = 'table'").map(({ name }) => [
      name,
      rows(`SELECT * FROM "${name}"`).map(asText),
    ]);
    expect([facts, losses, graphIn(source, Object.fromEntries(tables))]).toEqual([facts, [], source.graph]);
    scripts.push(`==> ${name} ${JSON.stringify(facts)} <==\n${withoutLayout(script)}`);
  }
  const text = scripts.join('\n');
  expect(text).toBe(expectedText(join(__dirname, 'fixtures', `${title.replaceAll(' ', '-')}.txt`), text));
});
