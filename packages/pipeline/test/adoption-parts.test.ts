import { indexOf, tagValue } from '@mdakit/model';
import { association, cls, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import { accountOf } from '../src/adoption/account';
import { distanceOf, isNearer } from '../src/adoption/distance';
import { resultSetsIn } from '../src/adoption/find-results';
import { graftResults } from '../src/adoption/graft-results';

const origin = (source, namespace = 'Theirs') => ({ origin: { namespace, name: 'Class', source: guidOf(source) } });
const result = (name, rest) => cls(name, [], { ...origin(`source of ${name}`), ...rest });
const asTable = { stereotypes: ['table'], language: 'PostgreSQL' };
const table = (name, rest) => result(name, { ...asTable, ...rest });
const key = (from, to) => association(from, to, { stereotypes: ['FK'] });
const printer = { name: 'tables', accepts: ({ stereotypes }) => stereotypes?.includes('table') };
const names = (elements) => elements.map(({ name }) => name);

describe('the results in a file', () => {
  test('take along what is like them below their root, inside them, or tied to them by a key', () => {
    const own = (name) => cls(name, [], asTable);
    const inner = pkg('inner', [table('A', { elements: [cls('Nested')] }), own('Beside'), cls('Other')]);
    const file = modelOf(
      pkg('code', [inner, pkg('more', [own('Below')])], { namespaceRoot: true }),
      pkg('far', [
        own('Tied'),
        own('Next'),
        own('Loose'),
        key('Tied', 'A'),
        key('Tied', 'Next'),
        association('Loose', 'A'),
      ]),
    );
    const [set, ...others] = resultSetsIn(file, [printer]);
    expect([set.generator, names(set.results), others]).toEqual([printer, ['A'], []]);
    expect(names(set.companions).sort()).toEqual(['Below', 'Beside', 'Nested', 'Next', 'Tied']);
  });

  test('take nothing from the package of their sources, and nothing twice', () => {
    const shared = pkg('shared', [table('A'), table('B', origin('x', 'Second')), cls('Own', [], asTable)]);
    const mixed = pkg('mixed', [table('C', origin('Source')), cls('Source'), cls('Sibling', [], asTable)]);
    const sets = resultSetsIn(modelOf(shared, mixed), [printer]);
    expect(sets.map(({ companions }) => names(companions))).toEqual([['Own'], []]);
  });
});

describe('grafting', () => {
  const graft = (file, stored = modelOf()) =>
    graftResults(stored, resultSetsIn(file, [printer])[0], { namespace: 'Ours', folder: 'out' });
  const layoutOf = (model) => {
    const index = indexOf(model);
    const roots = index.packages.filter(({ namespaceRoot }) => namespaceRoot);
    return [
      ...roots.map((root) => `${index.pathOf(root)} in ${tagValue(root, 'folder')}`),
      ...index.elements.map((element) => index.pathOf(element)),
    ];
  };

  test('keeps the namespaces of code, and drops the packages that hold no result', () => {
    const root = pkg('code', [pkg('p', [result('A')])], {
      namespaceRoot: true,
      tags: [{ name: 'folder', value: 'x' }],
    });
    const file = modelOf(pkg('top', [root, pkg('sources', [cls('S')])]), pkg('loose', [result('B')]));
    expect(layoutOf(graft(file))).toEqual(['code in out', 'Theirs in out', 'code.p.A', 'Theirs.loose.B']);
  });

  test('gives the results our namespace, and names an end that stays outside', () => {
    const file = modelOf(pkg('p', [result('A'), result('B'), association('A', 'B'), association('A', 'S')]), cls('S'));
    const { elements, connectors } = indexOf(graft(file));
    expect(elements.map((it) => it.origin.namespace)).toEqual(['Ours', 'Ours']);
    expect(connectors.map(({ target }) => target.elementName)).toEqual([undefined, 'S']);
  });

  test('roots tables at the innermost package that holds them all', () => {
    const file = modelOf(pkg('top', [pkg('db', [pkg('a', [table('A')]), pkg('b', [table('B')])])]));
    expect(layoutOf(graft(file))).toEqual(['db in out', 'db.a.A', 'db.b.B']);
  });

  test('sets packages with tables of one name apart, unless a key or their owners say otherwise', () => {
    const file = (rest, ...more) =>
      modelOf(pkg('db', [pkg('a', [table('T')]), pkg('b', [table('t', { id: 'second', ...rest }), ...more])]));
    const rootsOf = (model) => layoutOf(graft(model)).slice(0, -2);
    expect(rootsOf(file())).toEqual(['db in out', 'db.a in out/a', 'db.b in out/b']);
    expect(rootsOf(file({}, key('second', 'T')))).toEqual(['db in out']);
    expect(rootsOf(file({ tags: [{ name: 'Owner', value: 'other' }] }))).toEqual(['db in out']);
  });

  test('adds to a package that is there, puts further tables below the root of their folder, and repeats nothing', () => {
    const first = graft(modelOf(pkg('db', [table('A')])));
    expect(graft(modelOf(pkg('db', [table('A')])), first)).toBe(first);
    const second = graft(modelOf(pkg('db', [table('A'), table('B')])), first);
    expect(layoutOf(graft(modelOf(pkg('more', [table('C')])), second))).toEqual([
      'db in out',
      'db.A',
      'db.B',
      'db.more.C',
    ]);
  });
});

describe('what an adoption found', () => {
  const [matched, waiting, unmatched] = [result('Matched'), result('Waiting'), result('Unmatched')];
  const [companion, own] = [cls('Companion'), cls('Own', ['a', 'b'])];
  const [known, theirs] = [association('Matched', 'Companion'), association('Matched', 'Own')];
  const model = modelOf(matched, waiting, unmatched, companion, own, known, theirs);
  const baseline = {
    elements: [{ item: matched }, { item: companion }, { item: own, guest: true }],
    connectors: [{ item: known }],
  };
  const change = (action, kind, path, ...details) => ({ action, kind, path, ...(details.length > 0 && { details }) });
  const named = (stored, now) => ({ property: 'name', stored, now });
  const changes = [
    change('kept', 'package', 'package', named('a', 'b')),
    change('kept', 'element', 'renamed', named('a', 'b'), { property: 'notes' }),
    change('kept', 'attribute', 'respelt', named('unit_price', 'UnitPrice')),
    change('kept', 'operation', 'key', named('a', 'b')),
    change('kept', 'connector', 'line', { property: 'notes' }),
    change('kept', 'attribute', 'added'),
    change('kept', 'element', 'Own'),
    change('kept', 'attribute', 'lacking', { property: 'exists' }),
    change('created', 'element', 'upcoming'),
    change('created', 'connector', 'new line'),
    change('updated', 'element', 'updated', { property: 'exists' }),
  ];

  test('is sorted for the summary', () => {
    const set = { results: [matched, waiting, unmatched], companions: [companion, own] };
    expect(accountOf(set, { model, baseline, changes, hasSource: (it) => it !== waiting })).toEqual({
      matched: ['Matched', 'Companion'],
      waiting: ['Waiting'],
      unmatched: ['Unmatched'],
      handMade: ['Own'],
      edited: ['renamed', 'respelt', 'key'],
      renamed: [{ path: 'renamed', generated: 'b' }],
      added: ['added'],
      lacking: ['lacking'],
      upcoming: ['upcoming'],
    });
  });

  test('is counted, to choose among options', () => {
    const elements = [matched, own].map(({ guid }) => guid);
    expect(distanceOf({ model, baseline, changes }, { elements })).toEqual({
      elements: 2,
      connectors: 2,
      attributes: 3,
      edits: 9,
    });
  });

  test.each([
    [{}, false],
    [{ edits: 4 }, true],
    [{ attributes: 4 }, false],
    [{ elements: 4, edits: 9 }, true],
    [{ connectors: 4, edits: 9 }, true],
    [{ elements: 4, connectors: 6 }, false],
    [{ elements: 6, connectors: 4 }, false],
    [{ elements: 4, attributes: 6 }, false],
  ])('with %j is nearer than five of each: %s', (counts, expected) => {
    const five = { elements: 5, connectors: 5, attributes: 5, edits: 5 };
    expect(isNearer({ ...five, ...counts }, five)).toBe(expected);
  });
});
