/** Small hierarchies drawn from few names and types, so that features clash, override and hide in every way. */
import {
  association,
  cls,
  enumeration,
  generalization,
  modelOf,
  pkg,
  realization,
  guidOf,
} from '@mdakit/model/testing';
import fc from 'fast-check';

const size = 6;
const flag = fc.integer({ min: 0, max: 5 }).map((number) => number === 0);
const name = fc.constantFrom('a', 'A', 'b', 'm_b', 'getA', 'setA', 'T0', 'T1', 'equals', 'toString', 'value', 'Kind');
const type = fc.oneof(fc.constantFrom('int', 'string', 'date', 'object', 'V'), fc.nat(size));
const typed = {
  name,
  type,
  bounds: fc.constantFrom({}, {}, { lowerBound: '0' }, { lowerBound: '0', upperBound: '*' }),
};
const feature = {
  ...typed,
  scope: fc.constantFrom(undefined, undefined, 'Private', 'Protected', 'Package'),
  static: flag,
};
const attribute = fc.record({
  ...feature,
  constant: flag,
  derived: flag,
  collectionKind: fc.constantFrom(undefined, undefined, undefined, 'set'),
  redefines: fc.constantFrom(undefined, undefined, undefined, ['a'], ['b']),
  default: fc.constantFrom(undefined, undefined, '1', 'a', 'now'),
});
const parameter = fc.record({
  ...typed,
  default: fc.constantFrom(undefined, undefined, '1'),
  kind: fc.constantFrom(undefined, undefined, undefined, 'out', 'inout'),
});
const operation = fc.record({
  ...feature,
  type: fc.option(type, { nil: undefined }),
  abstract: flag,
  parameters: fc.array(parameter, { maxLength: 1 }),
});
const element = fc.record({
  kind: fc.constantFrom('Class', 'Class', 'Interface'),
  abstract: fc.boolean(),
  isNested: flag,
  isLeaf: flag,
  isUnion: flag,
  variable: fc.constantFrom(undefined, undefined, undefined, { name: 'V' }, { name: 'V', type: 'T0' }),
  argument: fc.constantFrom(undefined, 'int', 'T0', 'T1'),
  attributes: fc.array(attribute, { maxLength: 3 }),
  operations: fc.array(operation, { maxLength: 3 }),
  bases: fc.uniqueArray(fc.nat(size - 1), { maxLength: 2 }),
  linked: fc.option(fc.nat(size - 1), { freq: 2 }),
});

function packageOf(drawn, home) {
  const idOf = (number) => `${home}.${number}`;
  const withType = ({ type, bounds, parameters, ...rest }, position) => ({
    ...rest,
    ...bounds,
    id: `${parameters ? 'operation' : 'attribute'} ${position}`,
    ...(typeof type === 'number'
      ? { type: type === size ? 'Kind' : `T${type}`, classifier: guidOf(idOf(type)) }
      : { type }),
    ...(parameters && { parameters: parameters.map(withType) }),
  });
  const elements = drawn.map(({ kind, abstract, isLeaf, isUnion, variable, attributes, operations }, number) =>
    cls(`T${number}`, [...attributes.map(withType), ...operations.map(withType)], {
      id: idOf(number),
      kind,
      abstract,
      isLeaf,
      templateParameters: variable && [variable],
      stereotypes: isUnion && kind === 'Class' ? ['union'] : undefined,
    }),
  );
  const connectors = drawn.flatMap(({ kind, bases, linked }, number) => [
    ...bases
      .filter((base) => base < number)
      .map((base) => ({
        ...(drawn[base].kind === 'Interface' && kind === 'Class' ? realization : generalization)(
          idOf(number),
          idOf(base),
        ),
        substitutions:
          drawn[base].variable && drawn[base].argument ? [{ formal: 'V', actual: drawn[base].argument }] : undefined,
      })),
    ...(linked === null ? [] : [association({ id: idOf(number), multiplicity: '*' }, { id: idOf(linked) })]),
  ]);
  const nested = elements.filter((_element, number) => number > 0 && drawn[number].isNested);
  if (nested.length > 0) elements[0].elements = nested;
  return pkg(home, [
    ...elements.filter((one) => !nested.includes(one)),
    enumeration('Kind', ['a', 'b'], { id: idOf(size) }),
    ...connectors,
  ]);
}

/** One model with a package for each of `count` hierarchies. */
export function randomObjectModel(seed, count) {
  const drawn = fc.sample(fc.array(element, { minLength: size, maxLength: size }), {
    seed,
    numRuns: count,
    unbiased: true,
  });
  return modelOf(
    pkg(
      'random',
      drawn.map((elements, number) => packageOf(elements, `p${number}`)),
    ),
  );
}
