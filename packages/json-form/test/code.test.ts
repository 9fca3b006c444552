import { indexOf } from '@mdakit/model';
import { cls, iface, model, modelOf, pkg } from '@mdakit/model/testing';
import { jsonEntriesOf, jsonNamespaceOf, JsonTypes, shapeCode } from '../src';

const tagged = (...tags) => ({ tags: tags.map(([name, value, notes]) => ({ name: `mda.${name}`, value, notes })) });
const typesIn = (source) => new JsonTypes(indexOf(source), indexOf(source).elements);

test('a type is read from its tags, and one without them goes by its own name', () => {
  const types = typesIn(
    model(
      iface('I'),
      cls('A', [], tagged(['json', 'Ay typed'], ['jsonKey', 'a b'], ['jsonBases', 'I Gone'])),
      cls('U', [], { abstract: true, ...tagged(['json', 'U choice']) }),
    ),
  );
  expect(types.all).toMatchObject([
    { name: 'I', key: [], isTyped: false, isAbstract: true },
    { name: 'Ay', key: ['a', 'b'], isTyped: true, isChoice: false, isAbstract: false },
    { name: 'U', isChoice: true, isAbstract: true },
  ]);
  expect(types.concreteOf(types.all[0])).toEqual([types.all[1]]);
});

test('of two types with one name, a shape means the nearer', () => {
  const types = typesIn(modelOf(pkg('sa', [cls('T'), cls('A')]), pkg('sb', [cls('T', [], { id: 'other' }), cls('B')])));
  const [first, a, second, b] = types.all;
  expect([a, b].map((user) => types.shapeOf('id<T>', user).type)).toEqual([first, second]);
});

test.each([
  ['string(8)', 'value()'],
  ['optional<biginteger>', 'digits()'],
  ['map<json,json>', 'entries(document(), document())'],
  ['set<nested<A>>', 'list(nested(A))'],
  ['list<id<Gone>>', 'list(value())'],
  ['map<string,id<A>>', 'map(value(), id(A))'],
  ['map<literal<A>,integer>', 'map(literal(A), value())'],
  ['map<object,integer>', 'entries(value(), value())'],
  ['map<id<A>,integer>', 'entries(id(A), value())'],
  ['other<A,A>', 'value()'],
])('the shape %s is built by %s', (text, code) => {
  const types = typesIn(model(cls('A')));
  expect(shapeCode(types.shapeOf(text, types.all[0]), { call: (name) => name, type: ({ name }) => name })).toBe(code);
});

/** As much of a generator's view as the JSON form asks for. */
function codeOf(source) {
  const [index, warnings] = [indexOf(source), []];
  const namespaceOf = ({ guid }) => index.packageOf(guid).name;
  const membersOf = ({ attributes = [] }) => attributes.map((attribute) => ({ attribute, name: attribute.name }));
  return {
    index,
    warnings,
    namespaceOf,
    types: index.elements,
    ancestorsOf: () => [],
    qualifiedNameOf: (type) => `${namespaceOf(type)}.${type.name}`,
    names: { membersOf, legal: (name) => name },
    members: { isComputed: ({ attribute }) => attribute.derived, holderOf: (member) => member },
    warn: (_message, facts) => warnings.push(facts),
  };
}

const field = (name, rest?) => ({ name, origin: { name: 'Attribute', source: `{${name}}` }, ...rest });
const member = (name, shape, words = '', notes?) => [
  'jsonMember',
  `${name} ${shape} Attribute {${name}} ${words}`,
  notes,
];

test('a member is tied to its field, and one without a field or a type is reported', () => {
  const members = [
    member('a', 'integer', 'required back=up', '1'),
    member('b', 'integer', 'required'),
    member('c', 'integer', 'computed'),
  ];
  const faulty = [member('gone', 'integer'), member('d', 'map<string,list<id<Lost>>>')];
  const fields = [field('a'), field('b', { derived: true }), field('c', { derived: true }), field('d')];
  const code = codeOf(
    model(cls('A', fields, tagged(['json', 'x.A'], ['jsonKey', 'a gone'], ...members, ...faulty)), cls('ByHand')),
  );
  expect(jsonEntriesOf(code)).toMatchObject([
    {
      id: 'x_A',
      key: ['a'],
      members: [
        { name: 'a', flags: ['required'], back: 'up', default: '1', member: { name: 'a' } },
        { name: 'b', flags: ['computed', 'refused'], member: { name: 'b' } },
        { name: 'c', flags: ['computed'] },
      ],
    },
  ]);
  expect(code.warnings).toEqual([{ name: 'gone' }, { name: 'd', type: 'Lost' }]);
});

test('a class that has objects only through others has just its key', () => {
  const abstract = (name) =>
    cls(name, [field('a'), field('b')], {
      abstract: true,
      ...tagged(['json', name], ['jsonKey', 'a'], member('a', 'integer'), member('b', 'integer')),
    });
  const entries = jsonEntriesOf(
    codeOf(
      model(abstract('Base'), abstract('Alone'), cls('Heir', [], tagged(['json', 'Heir'], ['jsonBases', 'Base']))),
    ),
  );
  expect(entries.map(({ members }) => members.map(({ name }) => name).join())).toEqual(['a', 'a,b', '']);
});

test.each([
  [['shop.a', 'shop.b'], undefined, 'shop.json'],
  [['shop', 'stock'], undefined, 'json'],
  [['shop'], 'org', 'org.json'],
  [['shop', 'shop.JSON'], undefined, 'shop.json_'],
])('the code for types in %j, with the base package %s, goes into %s', (packages, base, expected) => {
  const source = modelOf(...packages.map((name) => pkg(name, [cls('A', [], { id: name, ...tagged(['json', 'A']) })])));
  expect(jsonNamespaceOf(codeOf(source), { tags: base && [{ name: 'basePackage', value: base }] }, 'json')).toBe(
    expected,
  );
});
