import {
  ancestorsOf,
  attempt,
  basesOf,
  checkModel,
  countModel,
  deeperThan,
  generalizationCycles,
  indexOf,
  isClassLike,
  isClosedUnion,
  isDeclaredType,
  isEnumeration,
  isInterface,
  isTable,
  isValueType,
  mixinsOf,
  purposeOf,
  realizedBy,
  requireSound,
  subtypesOf,
  superclassOf,
  supertypesOf,
} from '../src';
import {
  association,
  cls,
  codesOf,
  connector,
  enumeration,
  generalization,
  guidOf,
  iface,
  model,
  modelOf,
  pkg,
  realization,
} from '../src/testing';
import { indexed, namesOf } from './indexed';

const classes = (names) => [...names].map((name) => cls(name));

test.each([
  ['Class', [], [], 'entity', 'isClassLike isDeclaredType'],
  ['Class', ['enumeration'], [], 'enumeration', 'isEnumeration isDeclaredType'],
  ['Class', ['interface'], [], 'service', 'isInterface isDeclaredType'],
  ['Class', ['table'], [], 'entity', 'isTable isClassLike isDeclaredType'],
  ['Class', ['union'], [], 'union', 'isClassLike isDeclaredType'],
  ['Class', ['service'], [], 'service', 'isClassLike isDeclaredType'],
  ['Class', ['dataType'], [], 'structure', 'isClassLike isDeclaredType'],
  ['Enumeration', ['codeList'], [], 'codeList', 'isEnumeration isDeclaredType'],
  ['Interface', [], ['a'], 'entity', 'isInterface isDeclaredType'],
  ['Interface', ['service'], ['a'], 'service', 'isInterface isDeclaredType'],
  ['DataType', [], [], 'value', 'isValueType'],
  ['DataType', [], ['a'], 'structure', 'isClassLike isDeclaredType'],
  ['PrimitiveType', [], ['a'], 'value', 'isValueType'],
  ['Association', [], [], 'entity', 'isClassLike isDeclaredType'],
  ['Actor', ['table', 'enumeration', 'interface'], [], 'other', ''],
])('a %s with the stereotypes %j and the attributes %j is for: %s', (kind, stereotypes, members, purpose, holding) => {
  const element = cls('A', members, { kind, stereotypes });
  const questions = Object.entries({ isEnumeration, isInterface, isTable, isValueType, isClassLike, isDeclaredType });
  expect(purposeOf(element)).toBe(purpose);
  expect(questions.flatMap(([name, ask]) => (ask(element) ? name : [])).join(' ')).toBe(holding);
});

test.each([
  ['stands alone', {}, [], true],
  ['has only accessors', { operations: [{ name: 'getA', stereotypes: ['x', 'Property Get'] }] }, [], true],
  ['has behaviour', { operations: [{ name: 'getA', stereotypes: ['property get'] }, { name: 'run' }] }, [], false],
  ['is none', { stereotypes: [] }, [], false],
  ['is abstract', { abstract: true }, [], false],
  ['is generic', { templateParameters: [{ name: 'T' }] }, [], false],
  ['has a base by name', { parents: [{ name: 'P' }] }, [], false],
  ['has a base', {}, [generalization('U', 'A')], false],
  ['has a base and an heir', {}, [generalization('U', 'A'), generalization('B', 'U')], false],
])('whether a union that %s is closed', (_what, stated, lines, isClosed) => {
  const { index, of } = indexed(cls('U', ['a'], { stereotypes: ['union'], ...stated }), ...classes('AB'), ...lines);
  expect(isClosedUnion(index, of('U'))).toBe(isClosed);
});

describe('in a hierarchy with several bases', () => {
  const { index, of } = indexed(
    ...classes('ABCDR'),
    iface('I'),
    iface('J'),
    iface('K'),
    enumeration('E', ['x']),
    ...['AE', 'AI', 'AB', 'AC', 'BD', 'CD', 'IJ', 'IR', 'EB', 'AX'].map(([heir, base]) => generalization(heir, base)),
    ...['AK', 'AR', 'AA', 'BJ'].map(([heir, base]) => realization(heir, base)),
  );
  test.each([
    [basesOf, 'A', 'EIBC'],
    [subtypesOf, 'D', 'BC'],
    [subtypesOf, 'A', ''],
    [realizedBy, 'A', 'KR'],
    [supertypesOf, 'A', 'IBCK'],
    [supertypesOf, 'I', 'JR'],
    [supertypesOf, 'E', ''],
    [ancestorsOf, 'A', 'IBCKJRD'],
    [mixinsOf, 'A', 'ICKR'],
    [mixinsOf, 'I', 'R'],
    [mixinsOf, 'C', ''],
  ])('query %# gives the relatives in model order', (query, name, names) => {
    expect(namesOf(query(index, of(name))).join('')).toBe(names);
  });

  test('the superclass is the first base that is a class, and an interface has none', () => {
    expect(['A', 'I', 'D'].map((name) => superclassOf(index, of(name))?.name)).toEqual(['B', undefined, undefined]);
  });
});

test('interfaces that realize each other stay unrelated', () => {
  const { index, of } = indexed(iface('I'), iface('J'), realization('I', 'J'), realization('J', 'I'));
  expect(supertypesOf(index, of('I'))).toEqual([]);
});

test('depth counts the longest way up, through bases and interfaces', () => {
  const { index } = indexed(
    ...classes('ABC'),
    iface('I'),
    generalization('A', 'B'),
    generalization('A', 'C'),
    generalization('B', 'C'),
    realization('C', 'I'),
  );
  expect([0, 1, 2, 3].map((limit) => deeperThan(index, limit)?.name)).toEqual(['C', 'B', 'A', undefined]);
});

test('each circle of generalizations is found once, and a diamond is none', () => {
  const lines = ['AB', 'AC', 'BD', 'CD', 'DE', 'EF', 'FE', 'GG'].map(([heir, base]) => generalization(heir, base));
  expect(generalizationCycles(indexed(...classes('ABCDEFG'), ...lines).index).map(namesOf)).toEqual([
    ['E', 'F'],
    ['G'],
  ]);
});

describe('checking a model', () => {
  const told = (...given) => checkModel(...given).map(({ message, place }) => `${place.element}: ${message}`);
  const outside = { is: 'X', elementName: 'Ext' };
  const leftOut = (kind, other = 'Ext') =>
    `shop.A: Its ${kind} with ${other} is left out, since that element is not in the model.`;

  test.each([
    ['association', association('A', outside), [leftOut('association')]],
    ['aggregation', connector('Aggregation', 'X', 'A'), [leftOut('aggregation', guidOf('X'))]],
    ['generalization', connector('Generalization', 'A', outside), [leftOut('generalization')]],
    ['realization', connector('Realization', 'A', outside), [leftOut('realization')]],
    ['realization by an actor', connector('Realization', 'Clerk', outside), []],
    ['realization from outside', connector('Realization', outside, 'A'), []],
    ['realization of a package', connector('Realization', 'A', { id: 'package shop' }), []],
    ['dependency', connector('Dependency', 'A', outside), []],
    ['association that is wholly outside', association('Y', outside), []],
    ['association that is wholly inside', association('A', 'Clerk'), []],
  ])('says what it must of an %s', (_what, line, messages) => {
    expect(told(model(cls('A'), cls('Clerk', [], { kind: 'Actor' }), line))).toEqual(messages);
  });

  test('warns of selected elements alone', () => {
    const source = model(cls('A'), association('A', outside));
    expect([told(source, new Set([guidOf('A')])), told(source, new Set())]).toEqual([[leftOut('association')], []]);
  });

  test('allows 500 levels of bases and no more', () => {
    const chain = (levels) => {
      const names = Array.from({ length: levels + 1 }, (_, at) => `C${at}`);
      return model(...classes(names), ...names.slice(1).map((name, at) => generalization(name, names[at])));
    };
    expect(told(chain(500))).toEqual([]);
    expect(told(chain(501))).toEqual(['shop.C501: It has more than 500 levels of bases above it, which is the limit.']);
  });

  test('stops a stage at errors, and passes warnings on', () => {
    const contents = [...classes('AB'), association('A', outside), generalization('A', 'B')];
    const [sound, cyclic] = [model(...contents), model(...contents, generalization('B', 'A'))];
    const results = [sound, cyclic].map((source) => attempt((report) => requireSound(source, report)));
    expect(results.map((one) => [one.ok, ...codesOf(one)])).toEqual([
      [true, 'end-outside-model'],
      [false, 'generalization-cycle'],
    ]);
    expect(results[1].diagnostics[0].place).toEqual({ element: 'shop.A' });
  });
});

test('a model is counted by kind', () => {
  const source = model(
    cls('A', ['a', 'b', 'f()']),
    ...classes('BC'),
    iface('I'),
    iface('J'),
    enumeration('E', ['x']),
    association('A', 'B'),
    connector('Aggregation', 'A', 'C'),
    generalization('B', 'C'),
  );
  expect(countModel(source)).toEqual({
    packages: 1,
    classes: 3,
    interfaces: 2,
    enumerations: 1,
    attributes: 2,
    operations: 1,
    associations: 2,
    generalizations: 1,
  });
});

test('the index knows where everything stands', () => {
  const [self, line] = [association('Deep', 'Deep'), association('A', 'Deep', { associationClass: guidOf('In') })];
  const nested = cls('A', [], { elements: [cls('In', [], { elements: [cls('Deep')] })] });
  const source = modelOf(pkg('a', [pkg('b', [nested, self, line]), cls('A', [], { id: 'other' })]));
  const index = indexOf(source);
  expect(indexOf(source)).toBe(index);
  expect([...index.packages, ...index.elements].map((one) => index.pathOf(one))).toEqual([
    'a',
    'a.b',
    'a.A',
    'a.b.A',
    'a.b.A.In',
    'a.b.A.In.Deep',
  ]);
  expect(index.connectorsOf(guidOf('Deep'))).toEqual([self, line]);
  expect([index.connector(line.guid), index.associationOf(guidOf('In')), index.connector(undefined)]).toEqual([
    line,
    line,
    undefined,
  ]);
  expect([line.guid, guidOf('Deep')].map((guid) => index.packageOf(guid).name)).toEqual(['b', 'b']);
  expect(index.elementsNamed('A').map(({ guid }) => guid)).toEqual([guidOf('other'), guidOf('A')]);
  expect([index.package(guidOf('package b')).name, index.package(undefined)]).toEqual(['b', undefined]);
});
