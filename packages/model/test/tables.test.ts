import {
  columnNamesOf,
  constraintsOf,
  definitionKindOf,
  definitionTextOf,
  foreignKeysOf,
  isDatabaseObject,
  isMarkedIdentifier,
  primaryKeyOf,
} from '../src';
import { association, cls, connector } from '../src/testing';
import { indexed, namesOf } from './indexed';

const key = (is, stereotype) => ({ is, stereotypes: [stereotype] });

test('a foreign key leads to the key that its line names, or else to the primary key', () => {
  const { index, of } = indexed(
    cls(
      'A',
      ['toCode', 'toId', 'toOutside', 'undrawn'].map((name) => key(`${name}(x)`, 'FK')),
    ),
    cls('B', [key('UQ(code)', 'unique'), key('PK(a, b)', 'PK')]),
    association('A * toCode', 'B 1 UQ'),
    association('A * toId', 'B'),
    association('A * toOutside', 'X'),
    association('B * undrawn', 'A'),
    connector('Dependency', 'A * undrawn', 'B'),
  );
  const keys = foreignKeysOf(index, of('A')).map(({ operation, referenced, referencedKey }) =>
    namesOf([operation, referenced, referencedKey]),
  );
  expect(keys).toEqual([
    ['toCode', 'B', 'UQ'],
    ['toId', 'B', 'PK'],
  ]);
  expect([columnNamesOf(primaryKeyOf(of('B'))), columnNamesOf(primaryKeyOf(of('A')))]).toEqual([['a', 'b'], []]);
  expect([of('B'), cls('C')].map((table) => namesOf(constraintsOf(table, 'unique')))).toEqual([['UQ'], []]);
});

test('an identifier is marked by a flag or a stereotype', () => {
  expect([{ isId: true }, { stereotypes: ['id'] }, { stereotypes: ['pk'] }, {}].map(isMarkedIdentifier)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test.each([
  [['x', 'Materialized View'], { a: '', viewdef: 'SELECT 1' }, [], 'materialized view', 'SELECT 1', true],
  [['proc'], { procdef: '', definition: 'BEGIN' }, [], 'procedure', 'BEGIN', true],
  [['dbsequence'], { seqdef: '' }, [], 'sequence', '', true],
  [['view'], {}, [], 'view', undefined, false],
  [['view', 'table'], { viewdef: 'x' }, [], 'view', 'x', false],
  [['functions'], {}, ['g()', key('f()', 'function')], undefined, undefined, true],
  [['functions'], {}, ['g()'], undefined, undefined, false],
  [['other'], {}, [key('f()', 'function')], undefined, undefined, false],
  [[], {}, [], undefined, undefined, false],
])('what a class with the stereotypes %j and the tags %j defines', (stereotypes, texts, members, ...expected) => {
  const element = cls('A', members, {
    stereotypes,
    tags: Object.entries(texts).map(([name, value]) => ({ name, value })),
  });
  expect([definitionKindOf(element), definitionTextOf(element), isDatabaseObject(element)]).toEqual(expected);
});
