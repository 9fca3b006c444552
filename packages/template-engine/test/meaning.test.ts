import { indexOf, purposeOf } from '@mdakit/model';
import { association, cls, connector, enumeration, generalization, guidOf, iface, model } from '@mdakit/model/testing';
import { interpret, structureOf, TypeSystem } from '../src';
import { generic, tables } from './small-tables';

const types = new TypeSystem({ tables });
const marked = (stereotype, members = [], rest = {}) => cls('A', members, { stereotypes: [stereotype], ...rest });
const dataType = (name, members) => cls(name, members, { kind: 'DataType' });
const primitive = (name, rest) => cls(name, [], { kind: 'PrimitiveType', ...rest });
const interpreted = (...contents) => indexOf(interpret(model(...contents), types));
const outsideBase = (heir, name) => connector('Generalization', heir, { is: 'X', elementName: name });

describe('interpreting a model', () => {
  const extending = (base, heir = cls('A')) => [heir, base, generalization('A', 'B')];

  test.each([
    ['a class', [cls('A')], 'entity Class'],
    ['an actor', [marked('choice', [], { kind: 'Actor' })], 'other Actor choice'],
    ['a table', [cls('A', [], { stereotypes: ['table', 'choice'] })], 'entity Class table choice'],
    ['a «choice»', [marked('choice')], 'union Class choice union'],
    ['an «api»', [marked('api')], 'service Class api service'],
    ['an «api» interface with state', [marked('api', ['a'], { kind: 'Interface' })], 'service Interface api service'],
    ['a «choice» interface', [marked('choice', ['a'], { kind: 'Interface' })], 'union Class choice union'],
    [
      'a «dataType» interface with state',
      [marked('dataType', ['a'], { kind: 'Interface' })],
      'entity Interface dataType',
    ],
    ['a «choice» data type', [marked('choice', ['a'], { kind: 'DataType' })], 'union DataType choice union'],
    ['an empty «choice» data type', [marked('choice', [], { kind: 'DataType' })], 'union Class choice union'],
    ['an empty «api» data type', [marked('api', [], { kind: 'DataType' })], 'service Class api service'],
    ['a «featureType» data type', [marked('featureType', ['a'], { kind: 'DataType' })], 'entity Class featureType'],
    [
      'a «featureType» that is also a «Union»',
      [cls('A', [], { stereotypes: ['Union', 'featureType'] })],
      'entity Class featureType',
    ],
    ['a «primitive» with features', [marked('primitive', ['a'])], 'value PrimitiveType primitive'],
    ['a primitive type with features', [cls('A', ['a'], { kind: 'PrimitiveType' })], 'value PrimitiveType'],
    ['an «enum»', [marked('enum', ['a'])], 'enumeration Enumeration enum'],
    ['a «codeList»', [marked('codeList', ['a'])], 'codeList Enumeration codeList'],
    [
      'a «codeList» that is an «enumeration»',
      [cls('A', ['a'], { stereotypes: ['enumeration', 'codeList'] })],
      'codeList Class enumeration codeList',
    ],
    ['an empty «codeList»', [marked('codeList')], 'value PrimitiveType codeList'],
    ['an empty enumeration', [enumeration('A', [])], 'value PrimitiveType enumeration'],
    [
      'an enumeration that inherits literals',
      extending(enumeration('B', ['a']), enumeration('A', [])),
      'enumeration Enumeration',
    ],
    ['a bare heir of an enumeration', extending(enumeration('B', ['a'])), 'enumeration Enumeration'],
    [
      'a bare heir of a code list',
      extending(cls('B', ['a'], { stereotypes: ['codeList'] })),
      'codeList Enumeration codeList',
    ],
    ['an heir of an enumeration with state', extending(enumeration('B', ['a']), cls('A', ['a'])), 'entity Class'],
    ['an heir of an enumeration with behaviour', extending(enumeration('B', ['a']), cls('A', ['f()'])), 'entity Class'],
    ['an heir of a union', extending(cls('B', [], { stereotypes: ['union'] }), cls('A', ['a'])), 'union Class union'],
    ['an heir of a value', extending(primitive('B')), 'value PrimitiveType'],
    [
      'an heir of a value and a class',
      [...extending(primitive('B')), cls('C'), generalization('A', 'C')],
      'entity Class',
    ],
    [
      'an heir of a primitive by name',
      [cls('A', [], { parents: [{ name: 'Other' }, { name: 'Date' }] })],
      'value PrimitiveType',
    ],
    ['an heir of a primitive outside', [cls('A'), outsideBase('A', 'Date')], 'value PrimitiveType'],
    [
      'a class that depends on a primitive',
      [cls('A'), { ...outsideBase('A', 'Date'), kind: 'Dependency' }],
      'entity Class',
    ],
    [
      'a class that implements a primitive',
      [cls('A', [], { parents: [{ name: 'Date', implements: true }] })],
      'entity Class',
    ],
    [
      'a «dataType» Date with features',
      [cls('Date', ['year'], { stereotypes: ['dataType'] })],
      'value PrimitiveType dataType',
    ],
    ['an interface Date', [iface('Date', ['f()'])], 'value PrimitiveType'],
    ['an interface Date with state', [iface('Date', ['year'])], 'entity Interface'],
    ['a class Date', [cls('Date')], 'entity Class'],
    ['an empty «dataType»', [marked('dataType')], 'value PrimitiveType dataType'],
    ['a «dataType» with behaviour', [marked('dataType', ['f()'])], 'structure Class dataType'],
    ['a data type with behaviour', [dataType('A', ['f()'])], 'value DataType'],
    ['a data type with state', [dataType('A', ['a'])], 'structure DataType'],
    [
      'an empty base of a structure',
      [dataType('A'), dataType('B', ['a']), dataType('C'), generalization('B', 'A'), generalization('C', 'A')],
      'structure Class dataType',
    ],
    [
      'an empty base of an enumeration',
      [dataType('A'), enumeration('B', ['a']), generalization('B', 'A')],
      'value DataType',
    ],
    [
      'a data type with a named end',
      [dataType('A'), cls('B'), association('A', 'B'), association('A', 'B 1 b')],
      'structure Class dataType',
    ],
    [
      'a data type with a part',
      [dataType('A'), cls('B'), association({ is: 'A', aggregation: 'shared' }, 'B')],
      'structure Class dataType',
    ],
    ['a data type with an unnamed end', [dataType('A'), cls('B'), association('A', 'B')], 'value DataType'],
    ['a data type int with a named end', [dataType('int'), cls('B'), association('int', 'B 1 b')], 'value DataType'],
  ])('restates %s', (_what, contents, expected) => {
    const [element] = interpreted(...contents).elements;
    expect([purposeOf(element), element.kind, ...(element.stereotypes ?? [])].join(' ')).toBe(expected);
  });

  test.each([
    [
      'a value',
      [cls('A', ['lang']), primitive('B'), generalization('A', 'B')],
      ['value: B', 'lang: undefined'],
      undefined,
    ],
    [
      'a primitive',
      [cls('A', ['lang'], { parents: [{ name: 'P' }, { name: 'Date' }] })],
      ['value: Date', 'lang: undefined'],
      [{ name: 'P' }],
    ],
    [
      'a value that it has itself',
      [cls('A', ['a: int', 'value: int']), outsideBase('A', 'Date')],
      ['a: int', 'value: int'],
      undefined,
    ],
    ['a value as an entity', [marked('featureType', ['a: int']), outsideBase('A', 'Date')], ['a: int'], undefined],
    ['a class', [cls('A', ['a: int']), cls('B'), generalization('A', 'B')], ['a: int'], undefined],
  ])('gives a class that adds features to %s the attributes that hold it', (_what, contents, attributes, parents) => {
    const [element] = interpreted(...contents).elements;
    expect([element.attributes.map(({ name, type }) => `${name}: ${type}`), element.parents]).toEqual([
      attributes,
      parents,
    ]);
  });

  test('lets a whole reach its parts, at either end', () => {
    const [part, whole] = [
      { is: 'B', navigability: 'Non-Navigable' },
      { is: 'A', aggregation: 'shared' },
    ];
    const lines = [
      association(part, whole),
      association(whole, part),
      association(part, 'A'),
      association({ ...part, navigability: 'Navigable' }, whole),
    ];
    const { connectors } = interpreted(cls('A'), cls('B'), ...lines);
    expect(connectors.map(({ source, target }) => source.navigability ?? target.navigability)).toEqual([
      undefined,
      undefined,
      'Non-Navigable',
      'Navigable',
    ]);
  });

  test('makes inheritance of a template binding', () => {
    const lines = ['AB', 'AI', 'JI', 'AA', 'AX', 'XA'].map(([bound, template]) =>
      connector('TemplateBinding', bound, template),
    );
    expect(
      interpreted(cls('A'), cls('B'), iface('I'), iface('J'), ...lines).connectors.map(({ kind }) => kind),
    ).toEqual([
      'Generalization',
      'Realization',
      'Generalization',
      'TemplateBinding',
      'TemplateBinding',
      'TemplateBinding',
    ]);
  });

  test('reaches nested classes, and keeps the very objects that need no change', () => {
    const plain = model(cls('B'), association('B', 'B'));
    expect(interpret(plain, types)).toBe(plain);
    const source = model(cls('B'), cls('Outer', [], { elements: [marked('choice')] }));
    const index = indexOf(interpret(source, types));
    expect(index.elements[0]).toBe(indexOf(source).elements[0]);
    expect(purposeOf(index.element(guidOf('A')))).toBe('union');
  });
});

describe('the structure of a type', () => {
  const index = indexOf(
    model(
      cls('Loan'),
      generic('Box', [], 'T'),
      cls('Date'),
      cls('Bag'),
      cls('Mapped'),
      cls('Address', ['street']),
      cls('Twin', [], { id: 'other', kind: 'PrimitiveType' }),
      cls('Twin'),
      cls('varchar', [], { stereotypes: ['primitive'] }),
      cls('double', ['bits'], { stereotypes: ['dataType'] }),
      cls('Own', [], { stereotypes: ['primitive'] }),
      primitive('Age', { parents: [{ name: 'int' }] }),
      primitive('Teen'),
      generalization('Teen', 'Age'),
      primitive('Rate', { tags: [{ name: 'base', value: 'decimal' }] }),
      primitive('Spot'),
      outsideBase('Spot', 'Point'),
      primitive('Odd'),
      primitive('Code', { stereotypes: ['codeList'] }),
      primitive('Home'),
      generalization('Home', 'Address'),
      primitive('int'),
      generalization('int', 'Address'),
      primitive('Loan*'),
    ),
  );
  const lookup = { index, types: new TypeSystem({ tables, mappings: { Mapped: 'int' } }) };
  const all = (parts) => (parts.length > 0 ? `<${parts.map(shown).join(', ')}>` : '');
  function shown(type) {
    if (type.kind === 'value') return type.names.join('/') + (type.isGuessed ? ' guessed' : '');
    if (type.kind === 'element') return `class ${type.element.name}${all(type.arguments)}`;
    if (type.kind === 'map') return `map${all([type.key, type.value])}`;
    if (type.item) return (type.collection ?? type.kind) + all([type.item]);
    return `${type.kind} ${type.name}${all(type.arguments ?? [])}`;
  }

  test.each([
    ['Loan', 'class Loan'],
    ['Twin', 'class Twin'],
    ['T', 'variable T'],
    ['Nothing', 'Nothing'],
    ['Point', 'Point/Geometry/string'],
    ['Mapped', 'Mapped'],
    ['Date', 'Date'],
    ['List<Date>', 'list<class Date>'],
    ['List<varchar(5)>', 'list<varchar(5)>'],
    ['byte[]', 'byte[]'],
    ['const Loan&', 'class Loan'],
    ['Loan?', 'optional<class Loan>'],
    ['Loan[][]', 'array<array<class Loan>>'],
    ['java.util.Set< ? extends T >', 'set<variable T>'],
    ['List<?>', 'list<object>'],
    ['dict[string, List<Loan>]', 'map<string, list<class Loan>>'],
    ['Optional<Loan>', 'optional<class Loan>'],
    ['Box<Loan>', 'class Box<class Loan>'],
    ['Loan<T>', 'class Loan'],
    ['Bag<T>', 'bag<variable T>'],
    ['Map<T>', 'generic Map<variable T>'],
    ['List<T, T>', 'generic List<variable T, variable T>'],
    ['Future<T>', 'generic Future<variable T>'],
    ['Teen', 'Teen/Age/int'],
    ['Rate', 'Rate/decimal'],
    ['Spot', 'Spot/Point/Geometry/string'],
    ['Odd', 'Odd/string guessed'],
    ['Code', 'Code/string'],
    ['Home', 'class Address'],
    ['Own', 'class Own'],
    ['List<varchar>', 'list<varchar>'],
    ['List<double>', 'list<class double>'],
    ['List<int>', 'list<int/Address>'],
  ])('%s is %s', (type, expected) => expect(shown(structureOf(lookup, { type }, { variables: ['T'] }))).toBe(expected));

  test.each([
    ['T', 'Loan', 'class Loan'],
    ['Date', 'Date', 'class Date'],
    ['Loan*', 'Loan*', 'class Loan'],
    ['Map<Twin, Odd>', 'other', 'map<Twin/string guessed, Odd/string guessed>'],
    ['Twin[]', 'other', 'array<Twin/string guessed>'],
  ])('%s with the classifier %s is %s', (type, id, expected) => {
    expect(shown(structureOf(lookup, { type, classifier: guidOf(id) }, { variables: ['T'] }))).toBe(expected);
  });

  test('is followed twenty levels deep', () => {
    const ending = (levels) =>
      shown(structureOf(lookup, { type: `Loan${'?'.repeat(levels)}` })).replace(/optional<|>/g, '');
    expect([ending(20), ending(21)]).toEqual(['class Loan', 'Loan']);
  });
});

describe('the type tables', () => {
  const mappings = {
    Rate: 'decimal(5,2)',
    'AN#': 'string($1)',
    'T_*': { jvm: 'my.$1', default: 'int' },
    Cash: { oracle: 'MONEY(8)', Go: 'big' },
  };
  const later = { name: 'oracle', fallback: 'date', types: { double: 'BINARY_DOUBLE', varchar: 'NVARCHAR' } };
  const system = new TypeSystem({
    tables: [...tables, later, { name: 'Java', types: {} }],
    mappings,
    stereotypes: { 'Value Object': 'structure' },
  });

  test.each([
    ['JVM', 'xs:INT', 'int', [], 'integer'],
    ['Java', 'byte[]', 'byte[]', [], 'blob'],
    ['Oracle', 'int', 'NUMBER', ['10'], 'integer'],
    ['Oracle', 'string (9)', 'VARCHAR2', ['9'], 'string'],
    ['Oracle', 'varchar', 'NVARCHAR', [], 'string'],
    ['Oracle', 'double', 'BINARY_DOUBLE', [], 'double'],
    ['Oracle', 'rate', 'DEC', ['5', '2'], 'decimal'],
    ['Oracle', 'AN20', 'VARCHAR2', ['20'], 'string'],
    ['Oracle', 'T_Age', 'NUMBER', ['10'], 'integer'],
    ['Java', 'T_Age', 'my.Age', [], undefined],
    ['Oracle', 'Cash', 'MONEY', ['8'], undefined],
    ['go', 'Cash', 'big', [], undefined],
  ])('of %s spell %s as %s', (target, type, ...expected) => {
    const { name, sizes, common } = system.convert(target, type);
    expect([name, sizes, common]).toEqual(expected);
  });

  test('know nothing of what no row and no mapping has', () => {
    expect([system.convert('Java', 'Cash'), system.convert('Oracle', 'an20'), system.convert('Go', 'int')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(['Rate', 'AN5', 'ANy'].map((type) => [system.isMapped(type), system.isMappedByName(type)])).toEqual([
      [true, true],
      [true, false],
      [false, false],
    ]);
  });

  test('keep what a later table does not restate', () => {
    expect(['Oracle', 'Java', 'Go'].map((target) => [system.isDatabase(target), system.fallback(target).name])).toEqual(
      [
        [true, 'DATE'],
        [false, 'Object'],
        [false, 'string'],
      ],
    );
    expect([system.purposeMarkedBy(['valueObject']), system.commonOf('T_Age')]).toEqual(['structure', 'integer']);
  });
});

describe('what a mark implies', () => {
  const tags = (name) => [{ name, value: 'true' }];

  test.each([
    ['version', 'a: int', { default: '0' }],
    ['version', 'a: int = 1', { default: '1' }],
    ['version', 'a: string', {}],
    ['created', 'a: date', { default: 'now()' }],
    ['created', 'a: date [*]', {}],
    ['auto', 'a: int', { autoNumber: { start: '1', increment: '1' } }],
  ])('{%s} on %s', (mark, is, implied) => {
    const [{ default: given, autoNumber }] = interpreted(cls('A', [{ is, tags: tags(mark) }])).elements[0].attributes;
    expect({ default: given, autoNumber }).toEqual(implied);
  });

  test('an end that identifies is required and can be navigated', () => {
    const line = association('A', { is: 'B', tags: tags('id') });
    const [{ target }] = interpreted(cls('A'), cls('B'), line).connectors;
    expect(target).toMatchObject({ multiplicity: '1', navigability: 'Navigable' });
  });
});
