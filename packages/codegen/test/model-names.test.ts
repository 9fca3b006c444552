import { indexOf } from '@mdakit/model';
import { association, cls, enumeration, generalization, guidOf, model, pkg } from '@mdakit/model/testing';
import * as kit from '../src';
import { tags } from './tiny-language';

/** Asks by the ids from which GUIDs follow. `former` has the names of an earlier run. */
function namesIn(contents, policy = {}, former = undefined) {
  const formerNames =
    former && ((guid) => Object.entries(former).flatMap(([id, name]) => (guidOf(id) === guid ? name : [])));
  const names = new kit.ModelNames(
    indexOf(model(...contents)),
    { legal: (text) => kit.toIdentifier(text), ...policy },
    undefined,
    formerNames,
  );
  return Object.assign((...ids) => ids.map((id) => names.of(guidOf(id))), { names });
}

test('types, nested types, packages and literals differ from their neighbours', () => {
  const of = namesIn([
    enumeration('item', ['a b', 'aB']),
    cls('Item', [], { elements: [cls('Item', [], { id: 'inner' })] }),
    pkg('Item', []),
    pkg('ITEM', []),
  ]);
  expect(of('Item', 'item', 'inner', 'package Item', 'package ITEM', 'item.a b', 'item.aB')).toEqual([
    'Item',
    'item2',
    'Item2',
    'Item_',
    'ITEM',
    'aB2',
    'aB',
  ]);
  expect(['Item', 'item'].map((id) => of.names.clashed(guidOf(id)))).toEqual([false, true]);
});

test('without packages the later of two namesakes is qualified, unless it had the name before', () => {
  const contents = [pkg('a', [cls('X', [], { id: '1' })]), pkg('b', [cls('X', [], { id: '2' })])];
  expect(namesIn(contents)('1', '2')).toEqual(['X', 'X']);
  expect(namesIn(contents, { isFlat: true })('1', '2')).toEqual(['X', 'bX']);
  expect(namesIn(contents, { isFlat: true }, { 2: 'X' })('1', '2')).toEqual(['aX', 'X']);
});

const family = (above, below) => [cls('Heir', below), cls('Base', above), generalization('Heir', 'Base')];

test('a member repeats an inherited one of its shape, and else gets a number', () => {
  const of = namesIn(
    family(['a: int', 'b: int', 'c: int'], ['a: int', 'b: string', 'C: int', 'd e: int', 'dE: int', 'heir: int']),
    { takenIn: (_, name) => ['x', name] },
  );
  expect(of('Heir.a', 'Heir.b', 'Heir.C', 'Heir.d e', 'Heir.dE', 'Heir.heir', 'Base.b')).toEqual([
    'a',
    'b2',
    'C2',
    'dE2',
    'dE',
    'heir2',
    'b',
  ]);
});

test('a member keeps its name, and its number, against a newcomer in its base', () => {
  const contents = family(['a: int', 'b: int', 'c: int'], ['a: string', 'b: string', 'c: int']);
  const of = namesIn(contents, {}, { 'Heir.a': 'a', 'Heir.b': 'b3', 'Base.c': 'c', 'Heir.c': 'c' });
  expect(of('Heir.a', 'Heir.b', 'Base.b', 'Heir.c', 'Base.c')).toEqual(['a', 'b3', 'b', 'c', 'c']);
  expect(of('Base.a')).not.toEqual(['a']);
});

test('what an earlier release spelled otherwise keeps that spelling', () =>
  expect(
    namesIn(
      [cls('a b'), cls('c d')],
      { formerSpelling: (text) => text.replace(' ', '_') },
      { 'a b': ['x', 'a_b_tags'] },
    )('a b', 'c d'),
  ).toEqual(['a_b', 'cD']));

test('the end of an association is a member, unless it has become an attribute or the target is flat', () => {
  const contents = [
    cls('A'),
    cls('B'),
    association('A', 'B 1 b', { id: 'b' }),
    association('A', 'B 1 c', { tags: tags({ members: 'attributes' }) }),
  ];
  const members = (policy) =>
    namesIn(contents, policy)
      .names.membersOf(contents[0])
      .map(({ name }) => name);
  expect([members({}), members({ isFlat: true }), namesIn(contents).names.of(`${guidOf('b')}target`)]).toEqual([
    ['b'],
    [],
    'b',
  ]);
});

test('any text becomes an identifier, a dotted name or the name of a file', () => {
  expect(['due date', '1', '?', 'größe'].map((it) => kit.toIdentifier(it))).toEqual([
    'dueDate',
    '_1',
    'unnamed',
    'größe',
  ]);
  expect([
    kit.toIdentifier('a b', '_'),
    ...['a b. .c', '.'].map((it) => kit.dottedName(it, (part) => kit.toIdentifier(part))),
  ]).toEqual(['a_b', 'aB.c', 'unnamed']);
  expect(['', 'con.txt', 'a:b'].map(kit.toFileName)).toEqual(['_', '_con.txt', 'a_b']);
  expect([
    kit.fitForFile('Nul'),
    kit.fitForFile('x'.repeat(101)).length,
    kit.toFileName('x'.repeat(201)).length,
  ]).toEqual(['Nul_', 100, 200]);
  expect([kit.withinBytes('表'.repeat(3), 9), kit.withinBytes('表'.repeat(4), 11)]).toEqual([
    '表表表',
    expect.stringMatching(/^表_\w{6}$/),
  ]);
  expect(kit.qualifiedNames({ 'a.b': 'C\n D' }).get('D')).toBe('a.b.D');
});
