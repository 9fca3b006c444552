import {
  association,
  cls,
  enumeration,
  generalization,
  iface,
  model,
  modelOf,
  pkg,
  realization,
} from '@mdakit/model/testing';
import { join } from 'node:path';
import { exampleFolder } from './support/example';
import { awkwardText, hardModel } from './support/hard-models';
import { TestProject, transformed } from './support/project';
import { as, profiledModel } from './support/xml-models';
import { objectionsTo } from './support/xml-targets';

const saying = (text) => expect.stringContaining(text);
const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const inShop = (name, content, attributes = '') => `<${name} xmlns="urn:model:shop" ${attributes}>${content}</${name}>`;
const codesOf = ({ outcome }) => outcome.diagnostics.map(({ code }) => code);

async function generated(source) {
  const project = new TestProject();
  return Object.assign(project, { outcome: await project.json('generate', project.source(source)) });
}

test("the example's schemas accept a right document, and reject a missing element, a bad literal and too many", async () => {
  const project = await transformed(join(exampleFolder, 'library.puml'), 'xsd');
  const copy = `<Copy xmlns="urn:model:library:catalogue" xmlns:l="urn:model:library:lending" ${xsi}>
    <barcode>1</barcode><condition>GOOD</condition><price>9.50</price>
    <title xsi:type="Book"><name>Emma</name><creators><name>Jane Austen</name></creators><isbn>123</isbn></title>
    <home><l:code>N</l:code><l:name>North</l:name></home></Copy>`;
  const wrong = [
    copy.replace('<price>9.50</price>', ''),
    copy.replace('GOOD', 'FINE'),
    copy.replace('<price>9.50</price>', '$&$&'),
    copy.replace('123', '1'.repeat(14)),
  ];
  expect(await objectionsTo(project, copy, ...wrong)).toEqual([
    '',
    saying('Expected is ( {urn:model:library:catalogue}price )'),
    saying("'FINE' is not an element of the set"),
    saying("price': This element is not expected"),
    saying('maxLength'),
  ]);
});

test('the hard models compile, in safe files, and literals keep their text', async () => {
  const project = await transformed(hardModel(), 'xsd');
  const quoted = awkwardText.replace(/[&<>\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  const quoting = (text) => `<Quoting xmlns="urn:model:hard:text"><quoted>${text}</quoted></Quoting>`;
  const square = `<Square xmlns="urn:model:hard:inheritance"><name>a</name><margin>1</margin><ink>b</ink><side>2</side></Square>`;
  expect(await objectionsTo(project, quoting(quoted), quoting('other'), square)).toEqual([
    '',
    saying('enumeration'),
    '',
  ]);
  expect(project.read('oddNames.xsd')).toMatch(/name="grade" type="tns:Grade" default="n\/a"[^]*value="1"[^]*value=""/);
  expect(project.read('clashes.xsd')).toMatch(/name="url"[^]*name="URL"[^]*name="size2"/);
  expect(project.read('clashes.xsd').match(/name="title"/g)).toHaveLength(1);
  expect(
    project.files('generated').filter((path) => !/^generated\/xsd(\/(?!con\b)\w[\w.-]*)+\.xsd$/i.test(path)),
  ).toEqual([]);
  expect((await project.transform(hardModel(), 'xsd')).files.filter(({ status }) => status !== 'unchanged')).toEqual(
    [],
  );
});

test('circles of required ends leave finite documents, and other required ends stay required', async () => {
  const project = await transformed(
    model(
      ...['Husband', 'Wife', 'Car', 'Engine', 'Maker', 'Sum'].map((name) => cls(name)),
      cls('Term', [], { abstract: true }),
      cls('Chain', ['next: Chain']),
      association('Husband 1 husband', 'Wife 1 wife'),
      association({ is: 'Car 1 car', aggregation: 'composite' }, 'Engine 1 engine'),
      association('Car * cars', 'Maker 1 maker'),
      generalization('Sum', 'Term'),
      association('Sum 0..1 sum', 'Term 2 terms'),
    ),
    'xsd',
  );
  const documents = [
    inShop('Husband', '<wife/>'),
    inShop('Chain', '<next/>'),
    inShop('Sum', ''),
    inShop('Car', '<engine/><maker/>'),
    inShop('Car', '<maker/>'),
    inShop('Car', '<engine/>'),
  ];
  expect(await objectionsTo(project, ...documents)).toEqual(['', '', '', '', saying('engine'), saying('maker')]);
});

test('text that XML cannot hold is replaced, and text that looks like markup stays text', async () => {
  const kinds = enumeration('Kind', ['&amp;', 'a\tb', 'nul\0\uFFFF'], { notes: '&lt; &nbsp; \u0001' });
  const project = await transformed(model(kinds, cls('µ\u{20000}', ['ªb: Kind [*]'])), 'xsd');
  const values = ['&amp;amp;', 'a&#9;b', 'nul\uFFFD\uFFFD'].map((text) => `<_xAA_b>${text}</_xAA_b>`).join('');
  expect(await objectionsTo(project, inShop('_xB5__x20000_', values))).toEqual(['']);
  expect(project.read('shop.xsd')).toContain('&amp;lt; &amp;nbsp; \uFFFD<');
});

test('data types resolve, sizes restrict, and a default that is not of its type is left out', async () => {
  const attributes = [
    'rate: Rate = 1.5',
    'share: decimal(3,2) = 12.55',
    'small: byte = 300',
    { is: 'unit: string = "kg"', constant: true },
  ];
  const project = await transformed(
    model(cls('Rate', [], { kind: 'DataType', parents: [{ name: 'decimal' }] }), cls('Tax', attributes)),
    'xsd',
  );
  const tax = inShop('Tax', '<rate/><share>1.25</share><small>1</small><unit>kg</unit>');
  expect(await objectionsTo(project, tax, tax.replace('1.25', '1.255'), tax.replace('kg', 'lb'))).toEqual([
    '',
    saying('Digits'),
    saying('fixed'),
  ]);
  expect(codesOf(project)).toEqual(['default-left-out', 'default-left-out']);
});

describe.each([
  ['through the transformation', (source) => transformed(source, 'xsd')],
  ['generated directly', generated],
])('the XSD profile, %s', (_, run) => {
  test('its stereotypes and tags decide what is valid', async () => {
    const project = await run(profiledModel);
    expect(project.files('generated')).toEqual([expect.stringMatching(/\/v1\/orders\.xsd$/)]);
    const order = `<order xmlns="urn:orders" xmlns:o="urn:orders" ${xsi} id="1" by="me" o:lang="en">
      <sku>123</sku><sku>456</sku><count xsi:nil="true"/><comment>c</comment><size>large</size><sizes>1 9</sizes>
      <price currency="EUR">2.5</price><box><height>1</height><width>2</width></box>
      <cash>true</cash><street>s</street><x xmlns="urn:other"/></order>`;
    const changes = [
      [' id="1"', '', "'id' is required"],
      ['123', '12', 'pattern'],
      ['<count', '<sku>789</sku><count', 'not expected'],
      ['large', '10', 'union type'],
      ['1 9', '1 10', 'list type'],
      ['2.5', 'much', 'xs:decimal'],
      ['<cash>', '<card>1</card><cash>', 'not expected'],
      ['<street>s</street>', '', 'street'],
      ['"en"', '"e n"', 'xs:language'],
    ];
    const objections = await objectionsTo(project, order, ...changes.map(([from, to]) => order.replace(from, to)));
    expect(objections).toEqual(['', ...changes.map(([, , objection]) => saying(objection))]);
    expect(project.read('orders.xsd')).toMatch(/name="count" type="xs:integer"[^]*<xs:restriction base="o:Text">/);
    expect(codesOf(project)).toEqual(['base-left-out']);
  });

  test('packages and classes say where they go, inside the folder, and may share a namespace or have none', async () => {
    const schema = (name, contents, tags) => pkg(name, contents, as('XSDschema', tags));
    const project = await run(
      modelOf(
        schema('a', [cls('A', ['b: B [0..1]', 'c: C [0..1]']), cls('Apart', ['a: A'], { filename: 'own/apart.xsd' })], {
          targetNamespace: 'urn:ab',
        }),
        schema('b', [cls('B', ['a: A [0..1]'], { filename: 'B.java' })], {
          targetNamespace: 'urn:ab',
          schemaLocation: '../../b.xsd',
        }),
        schema('c', [cls('C', ['b: B [0..1]']), cls('D', ['d: int']), generalization('D', 'C')], {
          memberNames: 'qualified',
          elementDerivation: 'false',
        }),
      ),
    );
    expect(project.files('generated').map((path) => path.replace(/^.*?\/xsd\//, ''))).toEqual([
      'a.xsd',
      'b.xsd',
      'c.xsd',
      'own/apart.xsd',
    ]);
    const documents = ['<p:Apart xmlns:p="urn:ab"><a><b/><c><C.b/></c></a></p:Apart>', '<D><C.b/><D.d>1</D.d></D>'];
    expect(await objectionsTo(project, ...documents)).toEqual(['', '']);
    expect(project.read('c.xsd')).not.toContain('xs:extension');
    expect(codesOf(project)).toEqual(['filename-ignored']);
  });

  test('a type of another schema is imported when its prefix is declared', async () => {
    const tags = { targetNamespace: 'urn:a', xmlns: 'xs=http://www.w3.org/2001/XMLSchema,geo=urn:geo geo.xsd' };
    const place = cls('Place', ['at: geo:Point', 'near: lost:Point'], as('XSDcomplexType'));
    const project = await run(modelOf(pkg('a', [place], as('XSDschema', tags))));
    expect(project.read('a.xsd')).toMatch(
      /<xs:import namespace="urn:geo" schemaLocation="geo.xsd"\/>[^]*"geo:Point"[^]*"xs:anyType"/,
    );
    expect(codesOf(project)).toEqual(['unknown-type']);
  });
});

test('code made from a schema model stays code, beside the schemas', async () => {
  const project = await transformed(profiledModel, 'java,xsd');
  expect(project.files('generated', '.xsd')).toEqual(['generated/xsd/v1/orders.xsd']);
  expect(project.read('Price.java')).toContain('class Price');
});

test('the option namespace starts every target namespace', async () => {
  const project = await transformed(model(cls('Item')), 'xsd', '--option', 'namespace=https://example.com/ns/');
  expect(await objectionsTo(project, '<Item xmlns="https://example.com/ns/shop"/>')).toEqual(['']);
});

test('an interface gives its attributes to its classes, and one with operations alone gives nothing', async () => {
  const contents = [iface('Named', ['name: string']), iface('Runs', ['run()']), cls('Job', ['how: Runs'])];
  const project = await transformed(model(...contents, realization('Job', 'Named'), realization('Job', 'Runs')), 'xsd');
  expect(await objectionsTo(project, inShop('Job', '<name/><how><any/></how>'), inShop('Job', '<how/>'))).toEqual([
    '',
    saying('name'),
  ]);
  expect(project.read('shop.xsd')).not.toContain('Runs');

  const { err } = await project.mda(
    'transform',
    project.source(modelOf(pkg('other', [iface('Walks', ['walk()'])])), 'other.json'),
    '-t',
    'xsd',
  );
  expect(err).toContain('classes, enumerations or interfaces with attributes');
});
