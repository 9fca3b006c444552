import { association, cls, generalization, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import { as } from '@mdakit/testing/samples/xml-models';
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const size = 6;
const place = fc.nat(size - 1);
const name = oneOf('a', 'a2', 'A', 'b', 'a b', 'aB', 'xmlns', '');
const plain = fc.record({
  kind: oneOf('Class', 'Class', 'Interface', 'Enumeration', 'DataType'),
  abstract: fc.boolean(),
});
const profiled = fc
  .tuple(
    oneOf(
      ...'complexType complexType complexType simpleType union topLevelElement topLevelAttribute group attributeGroup choice sequence'.split(
        ' ',
      ),
    ),
    oneOf(
      {},
      { modelGroup: 'all' },
      { modelGroup: 'choice' },
      { mixed: 'true' },
      { minOccurs: '0' },
      { maxLength: '3' },
      { derivation: 'list' },
    ),
  )
  .map(([construct, tags]) => as(`XSD${construct}`, tags));
const attribute = fc.record({
  name,
  type: fc.oneof(place, oneOf('string', 'int', 'date', 'string(2)', 'boolean', 'Unknown', 'object', 'uri')),
  lowerBound: oneOf('0', '1', '2'),
  upperBound: oneOf('1', '1', '*'),
  default: oneOf(undefined, undefined, 'a', '1', 'a b c'),
  profile: oneOf({}, {}, {}, as('XSDattribute'), as('XSDelement', { anonymousRole: 'true' })),
});
const end = fc.record({ at: place, role: oneOf(undefined, 'a', 'b'), multiplicity: oneOf(undefined, '1', '*') });
const sketchOf = (type) =>
  fc.record({
    types: fc.array(fc.record({ name, rest: type, attributes: fc.array(attribute, { maxLength: 4 }) }), {
      minLength: size,
      maxLength: size,
    }),
    bases: fc.array(fc.tuple(place, place), { maxLength: 6 }),
    associations: fc.array(fc.tuple(end, end), { maxLength: 4 }),
  });

function packageOf({ types, bases, associations }, number) {
  const idOf = (at) => `${number}.${at}`;
  const typed = (type) => (typeof type === 'number' ? { type: 'Drawn', classifier: guidOf(idOf(type)) } : { type });
  const classes = types.map(({ name: own, rest, attributes }, at) => {
    const members = attributes.map(({ type, profile, ...facts }, id) => ({ id, ...facts, ...typed(type), ...profile }));
    return cls(own, members, { id: idOf(at), ...rest });
  });
  const heirs = new Map(bases.filter(([child, base]) => child > base).map((pair) => [pair.join(), pair]));
  return pkg(`case${number}`, [
    ...classes.slice(0, 4),
    pkg('other', classes.slice(4), { id: `other${number}` }),
    ...[...heirs.values()].map(([child, base]) => generalization(idOf(child), idOf(base))),
    ...associations.map((ends, id) =>
      association(...ends.map(({ at, ...facts }) => ({ id: idOf(at), ...facts })), { id: `${number} link ${id}` }),
    ),
  ]);
}

/** Many small models in one, with few names so that they clash, each spread over two packages. */
export function randomSchemaModel(count, seed = 1) {
  const sketch = fc.oneof(sketchOf(plain), sketchOf(fc.oneof(plain, profiled, profiled)));
  return modelOf(...fc.sample(sketch, { numRuns: count, seed }).map(packageOf));
}
