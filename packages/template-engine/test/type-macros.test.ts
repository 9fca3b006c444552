import { association, cls, guidOf, model, modelOf, pkg, valueOf } from '@mdakit/model/testing';
import { run, text } from './running';
import { binding, generic, tables } from './small-tables';

const types = { tables, mappings: { Lazy: { Java: 'Supplier' } } };
const onAttribute = (template, member, others = [], input = {}) =>
  run({ Class: '%list="Attribute"%', 'Attribute.hbs': template }, model(generic('A', [member], 'T'), ...others), {
    types,
    ...input,
  });
const others = [
  cls('B'),
  generic('Box', [], 'X'),
  cls('Odd', [], { kind: 'PrimitiveType' }),
  cls('String'),
  cls('Outer', [], { elements: [cls('Twin')] }),
  pkg('p', [cls('Twin', [], { id: 't' })]),
];

test.each([
  ['Java', 'decimal(5,2)', 'type="BigDecimal"'],
  ['Java', 'T', 'type="T"'],
  ['Java', 'List<Box<B?>>', 'type="Box<B?>"'],
  ['Java', 'Map<Set<int>, Bag<B[]>>', 'type="JMap<JSet<int>, JList<B[]>>"'],
  ['Java', 'Pair<int, String>', 'type="Entry<int, shop.String>"'],
  ['Java', 'Box<Twin>', 'type="Box<Outer.Twin>"'],
  ['Java', 'Box<p.Twin>', 'type="Box<p.Twin>"'],
  ['Java', 'Lazy<B>', 'type="Supplier"'],
  ['Java', 'Point', 'type="String"'],
  ['Java', 'Odd', 'type="String"', 'type-taken-as-text Odd'],
  ['Java', 'Future<B>', 'type="Object"', 'unknown-type Future'],
  ['Java', '', 'type="Object"', 'unknown-type undefined'],
  ['Oracle', 'int', 'type="NUMBER" precision="10" scale="0"'],
  ['Oracle', 'double(7)', 'type="FLOAT" precision="7" scale="0"'],
  ['Oracle', 'date(3,1)', 'type="DATE" precision="3" scale="1"'],
  ['Oracle', 'List<List<date?>>', 'type="DATE"'],
  ['Oracle', 'T', 'type="VARCHAR2" length="50"'],
  ['Oracle', 'B', 'type="VARCHAR2" length="50"', 'unknown-type B'],
  ['Oracle', 'Map<int, int>', 'type="VARCHAR2" length="50"', 'unknown-type Map'],
  ['Oracle', 'Future<B>', 'type="VARCHAR2" length="50"', 'unknown-type Future'],
])('%s spells %j as %s', (target, type, expected, ...warnings) => {
  const result = onAttribute(`{{TRANSFORM_TYPE "${target}"}}`, { name: 'a', type }, others);
  expect([valueOf(result).text, ...result.diagnostics.map(({ code, topic }) => `${code} ${topic}`)]).toEqual([
    expected,
    ...warnings,
  ]);
});

test.each([
  ['AN20', 'AN#: string($1)'],
  ['Money2', 'Money2: string'],
  ['null', '"null": string'],
  ['a::b', '"a::b": string'],
])('the unknown type %s comes with the line %s for the config', (type, line) => {
  expect(onAttribute('{{TRANSFORM_TYPE "Java"}}', { name: 'a', type }).diagnostics).toMatchObject([
    { setting: { key: 'types', line }, place: { element: 'shop.A.a' } },
  ]);
});

test.each([
  ['{{TRANSFORM_TYPE "Java"}}', 'a: object', 'type="String"'],
  ['{{TRANSFORM_TYPE "Java"}}', 'a: int', 'type="int"'],
  ['{{TRANSFORM_SIZED_TYPE "Java"}}', 'a: decimal', 'type="BigDecimal" precision="9" scale="1"'],
  ['{{TRANSFORM_SIZED_TYPE "Java"}}', 'a: int', 'type="int"'],
  ['{{TRANSFORM_SIZED_TYPE "Oracle"}}', 'a: string', 'type="VARCHAR2" length="50"'],
  ['{{CODE_TYPE}} {{CODE_TYPE "boxed"}}', 'a: Map<B, int>', '«type int» «argument int»'],
  ['{{CODE_TYPE}}', 'a: List<B>', `«name B|Class|${guidOf('B')}»`],
  ['{{CODE_NAME}}', 'a', `«name a|Class|${guidOf('A')}|Attribute|${guidOf('A.a')}»`],
  ['{{CODE_NAME "get"}}', 'a', `«name a|Class|${guidOf('A')}|Attribute get|${guidOf('A.a')}»`],
  ['{{CODE_NAME "Key" of=class}}', 'a', `«name A|Key|${guidOf('A')}»`],
  ['{{{CODE_STRING name "«"}}}', { name: '"\\\n\t\u0001' }, '"\\"\\\\\\n\\t\\u0001\\u00ab"'],
])('%s of %j is %s', (template, member, expected) => {
  const naming = () => ({ of: () => undefined, clashed: () => false, legal: (name) => name });
  const input = { naming, options: { language: 'Java', unknownTypes: 'text' } };
  expect(valueOf(onAttribute(template, member, others, input)).text).toBe(expected);
});

test('the result of an operation has no sizes', () => {
  expect(
    text({ Class: '%list="Operation"%', Operation: '%TRANSFORM_TYPE("Oracle")%' }, model(cls('A', ['f(): int'])), {
      types,
    }),
  ).toBe('type="NUMBER"');
});

test.each([
  ['B 1', 'JMap<int, JMap<String, B>>'],
  ['B 0..2', 'JMap<int, JMap<String, JList<B>>>'],
  [{ is: 'B *', collectionKind: 'set' }, 'JMap<int, JMap<String, JSet<B>>>'],
])('a qualified end %j is a %s', (far, type) => {
  const source = model(
    cls('A'),
    cls('B'),
    association({ is: 'A', qualifier: 'n: int; s', navigability: 'Non-Navigable' }, far),
  );
  expect(
    text({ Class: '%list="LinkedAttribute"%', LinkedAttribute: '%TRANSFORM_QUALIFIED_TYPE("Java")%' }, source, {
      types,
    }),
  ).toBe(`type="${type}"`);
});

test("a generalization's arguments are written in the target's terms, and nothing else has any", () => {
  const source = model(
    cls('A'),
    generic('B', [], 'K', 'V'),
    cls('C'),
    binding('A', 'B', { V: 'string' }),
    binding('A', 'C', {}),
    association('A', 'B'),
  );
  const templates = {
    'Class.hbs':
      '{{#if (eq name "A")}}{{#each connectors}}[{{TRANSFORM_BINDING "Java"}}]{{/each}}{{/if}}{{TRANSFORM_BINDING "Java"}}',
  };
  expect(text(templates, source, { types })).toBe(
    '[ TemplateParameterSubstitution{Formal{name="V"} Actual{name="String"}}][][]',
  );
});

test('a class in a namespace root that shares its name is told by a leading dot', () => {
  const source = modelOf(pkg('root', [cls('A', ['a: Set<Set<String>>']), cls('String')], { namespaceRoot: true }));
  expect(text({ Class: '%list="Attribute"%', Attribute: '%TRANSFORM_TYPE("Java")%' }, source, { types })).toBe(
    'type="JSet<.String>"',
  );
});

test("where CTF has written, a portable column type gets its product's spelling", () => {
  const { columnType } = valueOf(run('', undefined, { types }));
  const asked = [
    ['Oracle', 'INT'],
    ['Oracle', 'decimal'],
    ['Oracle', 'guid'],
    ['Java', 'varchar'],
  ];
  expect(asked.map(([product, type]) => columnType(product, type))).toEqual(['NUMBER', 'decimal', 'guid', 'varchar']);
  const own = valueOf(
    run('', undefined, { types: { tables: [{ name: 'Db', database: true, types: { text: 'TEXT' } }] } }),
  );
  expect(own.columnType('Db', 'Text')).toBe('Text');
});

describe('legal names', () => {
  const source = model(cls('A', ['a', 'f(p)']), association('A', 'A * kids'));
  const naming = (language) =>
    language === 'Java'
      ? {
          of: (id) => (id === guidOf('A') ? 'A2' : undefined),
          clashed: (id) => id === guidOf('A'),
          legal: (name, kind) => `${kind}_${name}`,
        }
      : undefined;
  const result = (template) => run({ 'Class.hbs': template }, source, { naming });

  test.each([
    ['package', 'package_shop'],
    ['this', 'A2'],
    ['attributes.[0]', 'member_a'],
    ['links.[0]', 'member_kids'],
    ['operations.[0]', 'operation_f'],
    ['operations.[0].parameters.[0]', 'parameter_p'],
  ])('of %s is %s', (item, name) => expect(valueOf(result(`{{LEGAL_NAME "Java" of=${item}}}`)).text).toBe(name));

  test('are made of any text, as a member unless a kind is named', () => {
    expect(valueOf(result('{{LEGAL_NAME "Java" "x"}} {{LEGAL_NAME "Java" "x" "type"}}')).text).toBe('member_x type_x');
  });

  test('keep the old one as an alias, and a clash is reported', () => {
    const clashing = result('{{TRANSFORM_NAME "Java"}}');
    expect(valueOf(clashing).text).toBe('name="A2" alias="A"');
    expect(clashing.diagnostics).toMatchObject([
      { message: '"A" is named "A2" in Java, where its own name is taken.', targets: ['Java'] },
    ]);
  });

  test('need a generator', () => {
    expect(result('{{LEGAL_NAME "Go"}}').diagnostics).toMatchObject([
      { message: 'The template failed: no generator knows the names of "Go".' },
    ]);
  });

  test('of an end in code say which end it is', () => {
    const [, ...path] = valueOf(
      run({ 'Class.hbs': '{{CODE_NAME of=links.[0].opposite}}' }, source, { naming, options: { language: 'Java' } }),
    ).text.split('|');
    expect(path).toEqual(['Class', guidOf('A'), 'Source', `${source.root.packages[0].connectors[0].guid}»`]);
  });
});
