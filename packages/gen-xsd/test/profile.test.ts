/** Single rules of the XSD profile, on models that are generated as they are drawn. */
import {
  association,
  cls,
  codesOf,
  connector,
  enumeration,
  generalization,
  iface,
  modelOf,
  pkg,
} from '@mdakit/model/testing';
import { transformerOf } from '@mdakit/testing';
import { as } from '@mdakit/testing/samples/xml-models';
import { xsdTarget } from '../src';
import { allowsFacet, lexicalValue } from '../src/built-in-types';
import { toUriName, toXmlName } from '../src/xml-names';

const transform = transformerOf(xsdTarget);
const schema = (name, contents, tags = {}, rest = {}) => pkg(name, contents, { ...as('XSDschema', tags), ...rest });
const drawn = (name, stereotype, members = [], tags = {}, rest = {}) =>
  cls(name, members, { ...as(stereotype, tags), ...rest });
const type = (name, members?, tags?, rest?) => drawn(name, 'XSDcomplexType', members, tags, rest);
const of = (name, rest = {}) => ({ parents: [{ name }], ...rest });
const simple = (name, base, tags?) => drawn(name, 'XSDsimpleType', [], tags, of(base));
const member = (is, tags, stereotype = 'XSDelement') => ({ is, ...as(stereotype, tags) });

/** The schema on one line, without the prefix xs, quotes and closing tags. */
const compact = (text) =>
  text
    .replace(/<\/[^>]*>|xs:|"/g, '')
    .replace(/\s*\n\s*/g, '')
    .replaceAll('/>', '>');

async function generated(contents, tags?) {
  const result = await transform(modelOf(schema('s', contents, tags)), '');
  return { text: compact(result.file('s.xsd')), codes: codesOf(result) };
}

async function expectSchema(_title, contents, fragment, codes = [], tags?) {
  expect(await generated(contents, tags)).toEqual({ text: expect.stringContaining(fragment), codes });
}

const eachRule = (rules) => test.each(rules.map((rule) => [rule[0], rule]))('%s', (_, rule) => expectSchema(...rule));

test.each([
  ['byte', ['-128', '127'], ['-129', '128']],
  ['short', ['-32768', '32767'], ['-32769', '32768']],
  ['unsignedByte', ['0', '255'], ['-1', '256']],
  ['positiveInteger', ['1'], ['0']],
  ['negativeInteger', ['-1'], ['0']],
  ['duration', ['P1DT2H'], ['P']],
  ['QName', [], ['a']],
])('%s takes %j and not %j', (builtIn, right, wrong) => {
  expect([...right, ...wrong].filter((value) => lexicalValue(value, builtIn) === value)).toEqual(right);
});

test.each([
  ['string', 'maxLength whiteSpace pattern'],
  ['token', 'maxLength pattern'],
  ['int', 'totalDigits pattern minInclusive'],
  ['decimal', 'totalDigits fractionDigits pattern minInclusive'],
  ['boolean', 'pattern'],
])('%s has the facets %s', (builtIn, facets) => {
  const all = ['maxLength', 'totalDigits', 'fractionDigits', 'whiteSpace', 'pattern', 'minInclusive'];
  expect(all.filter((facet) => allowsFacet(builtIn, facet)).join(' ')).toBe(facets);
});

test('any text gives a name', () => {
  expect(['due date', 'a-b', '1', '?'].map(toXmlName)).toEqual(['dueDate', 'a-b', '_1', 'unnamed']);
  expect(['Café', '客'].map(toUriName)).toEqual(['Cafe', '_x5BA2_']);
});

describe('a simple type', () => {
  const withDefault = (value, ...types) => [...types, type('T', [`a: S = ${value}`])];
  const union = [
    drawn('S', 'XSDunion'),
    simple('I', 'int'),
    simple('D', 'date'),
    generalization('S', 'I'),
    generalization('S', 'D'),
  ];

  eachRule([
    [
      'has one length',
      [simple('S', 'string', { length: '3', maxLength: '9', minLength: '1' })],
      'base=string><length value=3>',
    ],
    [
      'has one limit at each end',
      [simple('S', 'int', { minInclusive: '0', minExclusive: '0', maxInclusive: '9' })],
      'int><minExclusive value=0><maxInclusive value=9>',
    ],
    [
      'has no facet that its base lacks',
      [simple('S', 'int', { maxLength: '3', totalDigits: '0', pattern: '1+' })],
      'int><pattern value=1+>',
      ['not-in-schema', 'not-in-schema'],
    ],
    [
      'takes its facets from the end of a chain',
      [simple('S', 'R', { whiteSpace: 'collapse' }), simple('R', 'string')],
      'base=R><whiteSpace value=collapse>',
    ],
    [
      'restricts a list by its length',
      [simple('S', 'L', { minLength: '1' }), simple('L', 'int', { derivation: 'list' })],
      'base=L><minLength value=1>',
    ],
    [
      'is text where its base is no simple type',
      [simple('S', 'T'), type('T')],
      'name=S><restriction base=string>',
      ['base-left-out'],
    ],
    ['is text in place of anySimpleType', [simple('S', 'anySimpleType')], 'name=S><restriction base=string>'],
    [
      'takes any facet of a type from elsewhere',
      [simple('S', 'g:Code', { maxInclusive: 'z' })],
      'base=g:Code><maxInclusive value=z>',
      [],
      { xmlns: 'g=urn:g' },
    ],
    [
      'enumerates numbers where all literals are',
      [enumeration('S', ['1', '2'], of('int'))],
      'base=int><enumeration value=1>',
    ],
    [
      'enumerates text where one is not',
      [enumeration('S', ['1', 'x'], of('int'))],
      'base=string><enumeration value=1>',
    ],
    [
      'allows a default within its limits',
      withDefault('5', simple('S', 'int', { minInclusive: '5', maxExclusive: '6' })),
      'type=S default=5>',
    ],
    [
      'refuses one at an exclusive limit',
      withDefault('6', simple('S', 'int', { minInclusive: '5', maxExclusive: '6' })),
      'type=S>',
      ['default-left-out'],
    ],
    [
      'refuses one below a limit',
      withDefault('4', simple('S', 'int', { minInclusive: '5' })),
      'type=S>',
      ['default-left-out'],
    ],
    [
      'refuses one of another length',
      withDefault('ab', simple('S', 'string', { length: '3' })),
      'type=S>',
      ['default-left-out'],
    ],
    [
      'counts no zeros at the ends as digits',
      withDefault('01.50', simple('S', 'decimal', { totalDigits: '2', fractionDigits: '1' })),
      'type=S default=',
    ],
    ['allows a default of any member of a union', withDefault('2030-01-31', ...union), 'type=S default=2030-01-31>'],
  ]);
});

describe('a member', () => {
  const holding = (...members) => [type('T', members)];
  const top = [
    drawn('note', 'XSDtopLevelElement', [], {}, of('string')),
    drawn('lang', 'XSDtopLevelAttribute', [], { default: 'en' }),
  ];

  eachRule([
    [
      'means the most by a length, and no limit by 0',
      holding(member('a: string', { length: '5', minLength: '0' }), member('b: int', { length: '5' })),
      'string><maxLength value=5><element name=b type=int>',
    ],
    [
      'has digits where its sizes make sense',
      holding({ is: 'a: decimal', precision: '2', scale: '2' }, { is: 'b: decimal', precision: '2', scale: '3' }),
      '<totalDigits value=2><fractionDigits value=2><element name=b type=decimal>',
    ],
    [
      'is fixed by a tag, but not by an unticked one',
      holding(
        member('a: int', { fixed: '1' }),
        member('b: int', { fixed: 'false' }),
        member('c: boolean', { fixed: 'false' }),
      ),
      'fixed=1><element name=b type=int><element name=c type=boolean fixed=false>',
    ],
    [
      'finds a built-in type by prefix or in another case',
      holding('a: xsd:int', 'b: DateTime', 'c'),
      'a type=int><element name=b type=dateTime><element name=c type=string>',
      ['unknown-type'],
    ],
    [
      'has counts that validators can bear',
      holding('a: int [5001..5001]', 'b: int [0..5000]'),
      'minOccurs=5000 maxOccurs=unbounded><element name=b type=int minOccurs=0 maxOccurs=5000>',
    ],
    [
      'is no fewer at most than at least',
      holding(member('a: int', { minOccurs: '3' }), member('b: int', { maxOccurs: '*', form: 'Description: x' })),
      'minOccurs=3 maxOccurs=3><element name=b type=int maxOccurs=unbounded>',
    ],
    [
      'is a wildcard',
      holding(member('a', { namespace: '##any', processContents: 'Lax' }, 'XSDany')),
      '<any namespace=##any processContents=lax>',
    ],
    [
      'is a required attribute, unless it has a default',
      holding(
        member('a: int', {}, 'XSDattribute'),
        member('b: int = 1', {}, 'XSDattribute'),
        member('xmlns: int [0..1]', {}, 'XSDattribute'),
      ),
      'use=required><attribute name=b type=int default=1><attribute name=_xmlns type=int>',
      ['name-clash'],
    ],
    [
      'is text as an attribute',
      [...holding(member('a: U', {}, 'XSDattribute')), type('U')],
      '<attribute name=a type=string',
      ['not-in-schema'],
    ],
    [
      'refers to a global element once, and wraps it under a role',
      [...top, type('T'), association('T', 'note'), association('T', 'note 1 more')],
      '<element ref=note minOccurs=0><element name=more><complexType><sequence><element ref=note>',
    ],
    [
      'refers to a global attribute once',
      [...top, ...holding('a: lang', 'b: lang')],
      'name=T><attribute ref=lang use=required>',
    ],
    [
      'takes a number that no other member bears',
      holding('a: int', { is: 'a: date', id: 'other' }, 'a2: int'),
      'name=a3 type=date><element name=a2',
      ['name-clash'],
    ],
    [
      'has the notes of its association',
      [type('T'), type('U'), association('T', { is: 'U 1 u', navigability: 'Navigable' }, { notes: 'Why.' })],
      'name=u type=U><annotation><documentation>Why.',
    ],
  ]);
});

describe('a complex type', () => {
  const heir = (tags?, members = ['b: int'], ofBase?, inBase = ['a: int']) => [
    type('A', inBase, ofBase),
    type('B', members, tags),
    generalization('B', 'A'),
  ];
  const group = (name, members, tags?) => drawn(name, 'XSDgroup', members, tags);
  const narrowing = (wide, narrow) => heir({}, [{ is: narrow, redefines: ['a'] }], {}, [wide]);

  eachRule([
    [
      'has its elements in any order only when they are single',
      [type('A', ['a: int [*]'], { modelGroup: 'all' })],
      'name=A><sequence>',
      ['not-in-schema'],
    ],
    [
      'takes its compositor from its package',
      [type('A', ['a: int'], { maxOccurs: '2' })],
      '<choice maxOccurs=2>',
      [],
      { modelGroup: 'choice' },
    ],
    [
      'restricts its base by a tag',
      heir({ derivation: 'restriction' }, ['a: int']),
      '<restriction base=A><sequence><element name=a',
    ],
    [
      'is mixed like its base',
      heir({}, undefined, { mixed: 'true' }),
      'name=B mixed=true><complexContent><extension base=A>',
    ],
    [
      'copies a base that is not mixed like it',
      heir({ mixed: 'true' }),
      'name=B mixed=true><sequence><element name=a',
      ['base-left-out'],
    ],
    ['may add any group to an empty base', heir({ modelGroup: 'all' }, undefined, {}, []), '<extension base=A><all>'],
    ['cannot add elements to text', [type('A', ['a: int'], {}, of('string'))], 'name=A><sequence>', ['base-left-out']],
    [
      'extends text from elsewhere by a tag',
      [type('A', [], { contentType: 'simpleContent' }, of('g:Code'))],
      '<simpleContent><extension base=g:Code>',
      [],
      { xmlns: 'g=urn:g' },
    ],
    ['has no base that is anyType', [type('A', [], {}, of('anyType'))], '<complexType name=A>'],
    [
      'copies a second base in',
      [...heir(), type('C', ['c: int']), generalization('B', 'C')],
      '<extension base=A><sequence><element name=c type=int><element name=b',
      ['base-left-out'],
    ],
    [
      'says nothing again that its base says',
      heir({}, ['a: int', 'b: int']),
      '<extension base=A><sequence><element name=b',
    ],
    ['is final as a leaf', [type('A', [], {}, { isLeaf: true })], 'name=A final=#all>'],
    ['is abstract only with a concrete heir', [type('A', [], {}, { abstract: true })], '<complexType name=A>'],
    [
      'narrows bounds up to those of its base',
      narrowing('a: int [1..5]', 'a: int [1..2]'),
      'name=B><complexContent><restriction base=A><sequence><element name=a type=int maxOccurs=2>',
    ],
    [
      'narrows the lower bound alone',
      narrowing('a: int [0..1]', 'a: int'),
      '<restriction base=A><sequence><element name=a type=int>',
    ],
    [
      'does not widen bounds',
      narrowing('a: int [1..2]', 'a: int [1..3]'),
      'name=B><complexContent><extension base=A>',
      ['not-carried'],
    ],
    [
      'writes a group out whose names are taken',
      [type('A', ['a: int']), group('G', ['a: date'], { modelGroup: 'choice' }), association('A', 'G 0..1')],
      '<choice minOccurs=0><element name=a2 type=date>',
      ['name-clash'],
    ],
    [
      'leaves out a group that contains itself',
      [group('G', ['a: int', 'again: G'])],
      '<group name=G><sequence><element name=a type=int>',
      ['not-in-schema'],
    ],
    [
      'has a nested group that nothing refers to',
      [type('A', [], {}, { elements: [drawn('N', 'XSDchoice', ['a: int'])] })],
      'name=A><sequence><choice><element name=a',
    ],
    [
      'gives way by name to one that is not nested',
      [type('A', [], {}, { elements: [cls('B', [], { id: 'inner' })] }), type('B')],
      '<complexType name=AB>',
      ['name-clash'],
    ],
    [
      'has any content for an interface without members',
      [type('A', ['a: I']), iface('I', ['run()'])],
      'name=a type=anyType>',
    ],
    [
      'may be alone in a circle that a choice ends',
      [type('A', ['next: A', 'end: int'], { modelGroup: 'choice' })],
      '<element name=next type=A>',
    ],
    [
      'has a global element where it asks for one',
      [drawn('e', 'XSDtopLevelElement'), type('A', [], { globalElement: 'true' }), type('B')],
      '<element name=A type=A><complexType name=A><complexType name=B>',
    ],
  ]);
});

describe('a global element', () => {
  const element = (name, members?, tags?, rest?) => drawn(name, 'XSDtopLevelElement', members, tags, rest);

  eachRule([
    [
      'holds its own members',
      [element('e', ['a: int'], { nillable: 'true' }, { abstract: true })],
      'name=e abstract=true nillable=true><complexType><sequence>',
    ],
    [
      'extends its type with them',
      [element('e', ['a: int']), type('A'), generalization('e', 'A')],
      'name=e><complexType><complexContent><extension base=A>',
    ],
    [
      'stands for another',
      [element('e'), element('f'), connector('Generalization', 'f', 'e')],
      '<element name=f substitutionGroup=e>',
    ],
    ['has a default', [element('e', [], { default: '1' }, of('int'))], '<element name=e type=int default=1>'],
  ]);
});

test('a schema has the settings of its package, and imports each namespace under a prefix of its own', async () => {
  const tags = {
    targetNamespace: 'urn:a b',
    targetNamespacePrefix: 'xs',
    defaultNamespace: 'urn:a b',
    version: '2',
    attributeFormDefault: 'qualified',
  };
  const { files } = await transform(
    modelOf(
      schema('a', [type('A', ['b: B', 'c: C'])], tags),
      schema('xmlish', [type('B')], { targetNamespace: 'urn:b', schemaLocation: './deep/my b.XSD' }),
      schema('c', [type('C')], { targetNamespace: 'urn:c', targetNamespacePrefix: 'p' }),
      schema('off', [type('D')], { generate: 'false' }),
    ),
    '',
  );
  expect(Object.keys(files).sort()).toEqual(['xsd/a.xsd', 'xsd/c.xsd', 'xsd/deep/my b.xsd']);
  expect(compact(files['xsd/a.xsd'])).toMatch(
    /xmlns=urn:a%20b .*xmlns:tns=urn:a%20b xmlns:_xmlish=urn:b xmlns:p=urn:c .*attributeFormDefault=qualified version=2><import namespace=urn:b schemaLocation=deep\/my%20b.xsd>/,
  );
});

test('a subclass copies the members of a generic base, associations too, unless it has their names', async () => {
  const store = cls('Store', ['item: T', 'size: int'], { templateParameters: [{ name: 'T' }] });
  const contents = [
    store,
    cls('Shelf', ['size: long']),
    cls('Room'),
    generalization('Shelf', 'Store'),
    association('Store', 'Room 1 room', { direction: 'Source -> Destination' }),
  ];
  const text = compact((await transform(modelOf(pkg('s', contents)), 'xsd')).file('s.xsd'));
  expect(text).toContain(
    'name=Shelf><sequence><element name=item type=anyType><element name=room type=tns:Room><element name=size type=long>',
  );
});
