/** Seeded random class models, with every kind of key and relationship. */
import { association, cls, enumeration, generalization, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import fc from 'fast-check';

const size = 5;
const which = fc.nat(size - 1);
const attribute = fc.record({
  name: fc.constantFrom('id', 'name', 'Name', 'order', 'position', 'code', 'a b'),
  type: fc.oneof(fc.constantFrom('int', 'long', 'string', 'text', 'date', 'decimal(5,2)', 'boolean', 'Kind'), which),
  bounds: fc.constantFrom('1', '1', '0..1', '*'),
  isId: fc.nat(4).map((number) => number === 4),
});
const multiplicity = fc.constantFrom('1', '0..1', '*', '1..*');
const line = fc.record({
  ends: fc.tuple(which, multiplicity, which, multiplicity),
  role: fc.constantFrom('', '', ' owner', ' code'),
  aggregation: fc.constantFrom(undefined, 'composite'),
  hasClass: fc.nat(3).map((number) => number === 3),
});
const plan = fc.record({
  classes: fc.array(
    fc.record({
      attributes: fc.array(attribute, { maxLength: 4 }),
      bases: fc.uniqueArray(which, { maxLength: 2 }),
      abstract: fc.boolean(),
    }),
    { minLength: size, maxLength: size },
  ),
  lines: fc.array(line, { minLength: 2, maxLength: 5 }),
});

function packageOf({ classes, lines }, number) {
  const named = (suffix) => `M${number}${typeof suffix === 'number' ? 'ABCDE'[suffix] : suffix}`;
  const member = ({ name, type, bounds, isId }, at) => ({
    is: `${name}: ${typeof type === 'number' || type === 'Kind' ? named(type) : type} [${bounds}]`,
    id: at,
    isId,
  });
  return pkg(named(''), [
    enumeration(named('Kind'), ['one', 'two']),
    ...classes.flatMap(({ attributes, bases, abstract }, at) => [
      cls(named(at), attributes.map(member), { abstract }),
      ...bases.filter((base) => base < at).map((base) => generalization(named(at), named(base))),
    ]),
    ...lines.flatMap(({ ends: [from, near, to, far], role, aggregation, hasClass }, at) => [
      ...(hasClass ? [cls(named(`Link${at}`), ['since: date'])] : []),
      association(
        `${named(from)} ${near}`,
        { is: `${named(to)} ${far}${role}`, aggregation },
        {
          id: named(`line${at}`),
          associationClass: hasClass ? guidOf(named(`Link${at}`)) : undefined,
        },
      ),
    ]),
  ]);
}

/** One model that holds several, each in a package. */
export function randomModels(seed, count) {
  return modelOf(pkg('random', fc.sample(plan, { seed, numRuns: count }).map(packageOf)));
}
