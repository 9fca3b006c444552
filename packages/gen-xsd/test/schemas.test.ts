import { association, cls, codesOf, enumeration, generalization, model, modelOf, pkg } from '@mdakit/model/testing';
import { transformerOf } from '@mdakit/testing';
import { schemaObjections } from '@mdakit/testing/samples/schema-objections';
import { as, profiledModel } from '@mdakit/testing/samples/xml-models';
import { xsdTarget } from '../src';

const transform = transformerOf(xsdTarget);
const generated = (source) => transform(source, '');
const saying = (text) => expect.stringContaining(text);
const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const inShop = (name, content, attributes = '') => `<${name} xmlns="urn:model:shop" ${attributes}>${content}</${name}>`;

test('circles of required ends leave finite documents, and other required ends stay required', async () => {
  const result = await transform(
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
  expect(await schemaObjections(result.files, ...documents)).toEqual([
    '',
    '',
    '',
    '',
    saying('engine'),
    saying('maker'),
  ]);
});

test('text that XML cannot hold is replaced, and text that looks like markup stays text', async () => {
  const kinds = enumeration('Kind', ['&amp;', 'a\tb', 'nul\0\uFFFF'], { notes: '&lt; &nbsp; \u0001' });
  const result = await transform(model(kinds, cls('µ\u{20000}', ['ªb: Kind [*]'])), 'xsd');
  const values = ['&amp;amp;', 'a&#9;b', 'nul\uFFFD\uFFFD'].map((text) => `<_xAA_b>${text}</_xAA_b>`).join('');
  expect(await schemaObjections(result.files, inShop('_xB5__x20000_', values))).toEqual(['']);
  expect(result.file('shop.xsd')).toContain('&amp;lt; &amp;nbsp; \uFFFD<');
});

test('data types resolve, sizes restrict, and a default that is not of its type is left out', async () => {
  const attributes = [
    'rate: Rate = 1.5',
    'share: decimal(3,2) = 12.55',
    'small: byte = 300',
    { is: 'unit: string = "kg"', constant: true },
  ];
  const result = await transform(
    model(cls('Rate', [], { kind: 'DataType', parents: [{ name: 'decimal' }] }), cls('Tax', attributes)),
    'xsd',
  );
  const tax = inShop('Tax', '<rate/><share>1.25</share><small>1</small><unit>kg</unit>');
  expect(await schemaObjections(result.files, tax, tax.replace('1.25', '1.255'), tax.replace('kg', 'lb'))).toEqual([
    '',
    saying('Digits'),
    saying('fixed'),
  ]);
  expect(codesOf(result)).toEqual(['default-left-out', 'default-left-out']);
});

describe.each([
  ['through the transformation', (source) => transform(source, 'xsd')],
  ['generated directly', generated],
])('the XSD profile, %s', (_, run) => {
  test('its stereotypes and tags decide what is valid', async () => {
    const result = await run(profiledModel);
    expect(Object.keys(result.files)).toEqual([expect.stringMatching(/\/v1\/orders\.xsd$/)]);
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
    const objections = await schemaObjections(
      result.files,
      order,
      ...changes.map(([from, to]) => order.replace(from, to)),
    );
    expect(objections).toEqual(['', ...changes.map(([, , objection]) => saying(objection))]);
    expect(result.file('orders.xsd')).toMatch(/name="count" type="xs:integer"[^]*<xs:restriction base="o:Text">/);
    expect(codesOf(result)).toEqual(['base-left-out']);
  });

  test('packages and classes say where they go, inside the folder, and may share a namespace or have none', async () => {
    const schema = (name, contents, tags) => pkg(name, contents, as('XSDschema', tags));
    const result = await run(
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
    expect(
      Object.keys(result.files)
        .map((path) => path.replace(/^xsd\//, ''))
        .sort(),
    ).toEqual(['a.xsd', 'b.xsd', 'c.xsd', 'own/apart.xsd']);
    const documents = ['<p:Apart xmlns:p="urn:ab"><a><b/><c><C.b/></c></a></p:Apart>', '<D><C.b/><D.d>1</D.d></D>'];
    expect(await schemaObjections(result.files, ...documents)).toEqual(['', '']);
    expect(result.file('c.xsd')).not.toContain('xs:extension');
    expect(codesOf(result)).toEqual(['filename-ignored']);
  });

  test('a type of another schema is imported when its prefix is declared', async () => {
    const tags = { targetNamespace: 'urn:a', xmlns: 'xs=http://www.w3.org/2001/XMLSchema,geo=urn:geo geo.xsd' };
    const place = cls('Place', ['at: geo:Point', 'near: lost:Point'], as('XSDcomplexType'));
    const result = await run(modelOf(pkg('a', [place], as('XSDschema', tags))));
    expect(result.file('a.xsd')).toMatch(
      /<xs:import namespace="urn:geo" schemaLocation="geo.xsd"\/>[^]*"geo:Point"[^]*"xs:anyType"/,
    );
    expect(codesOf(result)).toEqual(['unknown-type']);
  });
});

test('the option namespace starts every target namespace', async () => {
  const result = await transform(model(cls('Item')), 'xsd', { options: { namespace: 'https://example.com/ns/' } });
  expect(await schemaObjections(result.files, '<Item xmlns="https://example.com/ns/shop"/>')).toEqual(['']);
});
