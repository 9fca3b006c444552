/** Seeded random class models, with every kind of key and relationship. */
import { association, cls, enumeration, generalization, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import fc from 'fast-check';

const size = 5;
const which = fc.nat(size - 1);
const attribute = fc.record({
  name: fc.constantFrom('id', 'name', 'Name', 'order', 'position', 'code', 'a b'),
  type: fc.oneof(
    fc.constantFrom('int', 'long', 'string', 'text', 'date', 'decimal(5,2)', 'boolean', 'json', 'Kind'),
    which,
  ),
  bounds: fc.constantFrom('1', '1', '0..1', '*'),
  isId: fc.nat(4).map((number) => number === 4),
  tags: fc.constantFrom({}, {}, {}, { column: 'Exact' }, { index: 'true' }, { version: 'true' }, { updated: 'true' }),
});
const multiplicity = fc.constantFrom('1', '0..1', '*', '1..*');
const line = fc.record({
  ends: fc.tuple(which, multiplicity, which, multiplicity),
  role: fc.constantFrom('', '', ' owner', ' code'),
  aggregation: fc.constantFrom(undefined, 'composite'),
  tags: fc.constantFrom({}, {}, { id: 'true' }, { column: 'Exact' }, { index: 'true' }),
  hasClass: fc.nat(3).map((number) => number === 3),
});
const plan = fc.record({
  classes: fc.array(
    fc.record({
      attributes: fc.array(attribute, { maxLength: 4 }),
      bases: fc.uniqueArray(which, { maxLength: 2 }),
      abstract: fc.boolean(),
      isNamed: fc.boolean(),
      listed: fc.constantFrom(undefined, 'unique', 'index'),
    }),
    { minLength: size, maxLength: size },
  ),
  lines: fc.array(line, { minLength: 2, maxLength: 5 }),
});

const tagsOf = (tags) => Object.entries(tags).flatMap(([name, value]) => (value ? { name, value } : []));

function packageOf({ classes, lines }, number) {
  const named = (suffix) => `M${number}${typeof suffix === 'number' ? 'ABCDE'[suffix] : suffix}`;
  const member = ({ name, type, bounds, isId, tags }, at) => ({
    is: `${name}: ${typeof type === 'number' || type === 'Kind' ? named(type) : type} [${bounds}]`,
    id: at,
    isId,
    tags: tagsOf(tags),
  });
  const singleIn = (attributes) =>
    attributes.flatMap(({ name, bounds, isId }) => (bounds === '*' || isId ? [] : name)).slice(0, 2);
  return pkg(named(''), [
    enumeration(named('Kind'), ['one', 'two']),
    ...classes.flatMap(({ attributes, bases, abstract, isNamed, listed }, at) => [
      cls(named(at), attributes.map(member), {
        abstract,
        tags: tagsOf({ table: isNamed && `${named(at)} rows`, [listed]: listed && singleIn(attributes).join() }),
      }),
      ...bases.filter((base) => base < at).map((base) => generalization(named(at), named(base))),
    ]),
    ...lines.flatMap(({ ends: [from, near, to, far], role, aggregation, tags, hasClass }, at) => [
      ...(hasClass ? [cls(named(`Link${at}`), ['since: date'])] : []),
      association(
        `${named(from)} ${near}`,
        { is: `${named(to)} ${far}${role}`, aggregation, tags: tagsOf(tags) },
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
