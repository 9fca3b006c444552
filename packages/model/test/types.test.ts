import {
  argumentsFor,
  bindingsOf,
  boundOf,
  indexOf,
  isBoundTwice,
  isLinked,
  linkedElementsNeededBy,
  parseTypeText,
  substituted,
  typeIn,
  typesNamed,
} from '../src';
import {
  association,
  cls,
  connector,
  enumeration,
  generalization,
  guidOf,
  iface,
  model,
  modelOf,
  pkg,
} from '../src/testing';
import { indexed, namesOf } from './indexed';

const generic = (name, ...parameters) =>
  cls(name, [], { templateParameters: parameters.map((one) => (typeof one === 'string' ? { name: one } : one)) });
const binding = (heir, base, substitutions) => ({
  ...generalization(heir, base),
  substitutions: substitutions.map(([formal, actual, actualClassifier]) => ({ formal, actual, actualClassifier })),
});

describe('the text of a type', () => {
  const type = (name, rest) => ({ name, sizes: [], arguments: [], dimensions: 0, ...rest });
  test.each([
    [' int ', type('int')],
    ['byte[] []', type('byte', { dimensions: 2 })],
    ['decimal (5, 2)', type('decimal', { sizes: ['5', '2'] })],
    ['varchar(MAX)', type('varchar', { sizes: ['MAX'] })],
    [
      'Map <decimal(5,2), Pair<A, B>>[]',
      type('Map', {
        dimensions: 1,
        arguments: [type('decimal', { sizes: ['5', '2'] }), type('Pair', { arguments: [type('A'), type('B')] })],
      }),
    ],
  ])('%s is taken apart', (text, expected) => expect(parseTypeText(text)).toEqual(expected));
});

describe('a name of a type', () => {
  const money = (id) => cls('Money', [], { id });
  const index = indexOf(
    modelOf(
      pkg('bank', [money('bank')]),
      pkg('shop', [
        pkg('deep', [pkg('deeper', [money('deeper')]), money('deep'), cls('Cart')]),
        pkg('sales', [cls('Order'), cls('Money', [], { id: 'actor', kind: 'Actor' })]),
        cls('Percent', [], { kind: 'PrimitiveType' }),
        cls('a.b'),
        cls('b'),
      ]),
    ),
  );
  test.each([
    ['Money', undefined, ['bank.Money', 'shop.deep.Money', 'shop.deep.deeper.Money']],
    ['Money', 'Order', ['shop.deep.Money', 'shop.deep.deeper.Money', 'bank.Money']],
    ['Money', 'deeper', ['shop.deep.deeper.Money', 'shop.deep.Money', 'bank.Money']],
    ['Money', 'Cart', ['shop.deep.Money', 'shop.deep.deeper.Money', 'bank.Money']],
    ['deep::Money', undefined, ['shop.deep.Money']],
    ['.Bank.Money', undefined, ['bank.Money']],
    ['eep.Money', undefined, []],
    ['Percent', undefined, ['shop.Percent']],
    ['a.b', undefined, ['shop.a.b']],
  ])('%s, from %s, means %j', (name, from, paths) => {
    expect(typesNamed(index, name, from && index.element(guidOf(from))).map((one) => index.pathOf(one))).toEqual(paths);
  });

  test('of two means the nearer', () => {
    const two = indexOf(modelOf(pkg('a', [money('a')]), pkg('b', [money('b')])));
    expect(typesNamed(two, 'Money', two.element(guidOf('b'))).map((one) => two.pathOf(one))).toEqual([
      'b.Money',
      'a.Money',
    ]);
  });
});

describe('the arguments of a generic base', () => {
  const argumentsWith = (substitutions, heir = cls('Heir')) => {
    const base = generic('Base', 'K', { name: 'V', default: 'Loan' });
    const others = [binding('Heir', 'Other', [['K', 'wrong']]), binding('Base', 'Heir', [['K', 'wrong']])];
    const { index, of } = indexed(
      base,
      heir,
      cls('Loan'),
      generic('Other', 'K'),
      ...others,
      binding('Heir', 'Base', substitutions),
    );
    return argumentsFor(index, of('Heir'), of('Base'));
  };
  const loan = { type: 'Loan', classifier: guidOf('Loan') };

  test('go by name, by position, or by default', () => {
    expect(
      argumentsWith([
        ['V', 'int'],
        ['K', 'Loan'],
      ]),
    ).toEqual([loan, { type: 'int' }]);
    expect(argumentsWith([['', 'int']])).toEqual([{ type: 'int' }, loan]);
    expect(argumentsWith([['V', 'Loan', '{1}']])).toEqual([undefined, { type: 'Loan', classifier: '{1}' }]);
  });

  test("are the heir's own variables before they are classes", () => {
    expect(argumentsWith([['K', 'Loan']], generic('Heir', 'X', 'Loan'))).toEqual([{ type: 'Loan' }, { type: 'Loan' }]);
    expect(argumentsWith([['K', 'Loan']], generic('Heir', 'X'))).toEqual([loan, loan]);
  });

  test('reach through a base that passes its own on', () => {
    const { index, of } = indexed(
      generic('Top', 'T'),
      generic('Middle', 'M'),
      cls('Low'),
      cls('Plain'),
      generalization('Low', 'Plain'),
      binding('Middle', 'Top', [['T', 'List<M>']]),
      binding('Low', 'Middle', [['M', 'int']]),
    );
    const bound = [...bindingsOf(index, of('Low'))].map(([{ name }, types]) => [name, Object.fromEntries(types)]);
    expect(bound).toEqual([
      ['Middle', { M: { type: 'int' } }],
      ['Top', { T: { type: 'List<int>' } }],
    ]);
    expect(typeIn(index, of('Low'), { owner: of('Top'), type: 'T' })).toEqual({ type: 'List<int>' });
    expect(isBoundTwice(index, of('Low'))).toBe(false);
  });

  test.each([
    ['int', false],
    ['string', true],
  ])('that are int through one base and %s through another differ: %s', (type, isTwice) => {
    const { index, of } = indexed(
      generic('Top', 'T', 'U'),
      generic('Root', 'R'),
      cls('Left'),
      cls('Right'),
      cls('Low'),
      binding('Top', 'Root', [['R', 'x']]),
      binding('Left', 'Top', [
        ['T', 'int'],
        ['U', 'x'],
      ]),
      binding('Right', 'Top', [
        ['T', type],
        ['U', 'x'],
      ]),
      generalization('Low', 'Left'),
      generalization('Low', 'Right'),
    );
    expect(isBoundTwice(index, of('Low'))).toBe(isTwice);
  });

  test('replace variables, and leave a class of the same name', () => {
    const bindings = new Map([['T', loan]]);
    const types = [{ type: 'T' }, { type: 'Map<T, TT>' }, { type: 'T', classifier: '{1}' }];
    expect(types.map((one) => substituted(one, bindings))).toEqual([loan, { type: 'Map<Loan, TT>' }, types[2]]);
    expect(substituted(types[0], undefined)).toEqual({ type: 'T' });
  });
});

test.each([
  ['a class', cls('B'), 'B'],
  ['an interface', iface('B'), 'B'],
  ['an enumeration', enumeration('B', ['x']), undefined],
  ['a generic class', generic('B', 'X'), undefined],
  ['a leaf', cls('B', [], { isLeaf: true }), undefined],
  ['a union', cls('B', [], { stereotypes: ['union'] }), undefined],
  ['a nested class', cls('Outer', [], { elements: [cls('B')] }), undefined],
  ['nothing', cls('C'), undefined],
])('a type parameter that names %s has the bound that can be extended', (_what, named, bound) => {
  const { index, of } = indexed(generic('Box', 'U', { name: 'T', type: 'B' }), named);
  expect(['T', 'U'].map((name) => boundOf(index, of('Box'), name)?.name)).toEqual([bound, undefined]);
});

describe('of a linked package', () => {
  const needed = (own, linked) => {
    const source = modelOf(pkg('own', own), pkg('lib', [pkg('inner', [cls('Unused'), ...linked])], { linked: true }));
    return namesOf(linkedElementsNeededBy(indexOf(source), [guidOf('A'), '{absent}'])).sort();
  };
  const [a, b, c] = ['A', 'B', 'C'].map((name) => cls(name));

  test.each([
    ['a type, and its types', [cls('A', ['b: B', 'd: D']), cls('D')], [cls('B', ['c: C']), c], ['B', 'C']],
    ['a result and a parameter', [cls('A', ['f(c: C): B'])], [b, c], ['B', 'C']],
    ['the arguments of a type', [cls('A', ['m: Map<B, List<C>>'])], [b, c], ['B', 'C']],
    ['a base, and no heir', [a, generalization('A', 'B'), generalization('C', 'A')], [b, c], ['B']],
    ['no supplier', [a, connector('Dependency', 'A', 'B')], [b], []],
    ['the argument of a base', [a, binding('A', 'B', [['T', 'C']])], [b, c], ['B', 'C']],
    ['an end and its class', [a, association('B', 'A', { associationClass: guidOf('C') })], [b, c], ['B', 'C']],
    ["an end's member type", [a, connector('Aggregation', 'A', { is: 'B', memberType: 'B<C>' })], [b, c], ['B', 'C']],
    [
      'what an association class joins',
      [a, association('B', 'C', { associationClass: guidOf('A') })],
      [b, c],
      ['B', 'C'],
    ],
    ['what a type is nested in', [cls('A', ['c: C'])], [cls('B', [], { elements: [c] })], ['B', 'C']],
  ])('a class needs %s', (_what, own, linked, names) => expect(needed(own, linked)).toEqual(names));

  test('all inside is linked', () => {
    const index = indexOf(modelOf(pkg('own', [a]), pkg('lib', [pkg('inner', [b])], { linked: true })));
    expect([...index.packages, ...index.elements].map((one) => isLinked(index, one))).toEqual([
      false,
      true,
      true,
      false,
      true,
    ]);
    expect(linkedElementsNeededBy(indexOf(model(cls('A', ['b: B']), b)), [guidOf('A')])).toEqual([]);
  });
});
