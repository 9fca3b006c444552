import { cls, enumeration, generalization, iface, model, modelOf, pkg, unitOf, valueOf } from '@mdakit/model/testing';
import { expand } from '@mdakit/template-engine';
import { xsdTarget } from '../src';

const schema = (name, contents) =>
  pkg(name, contents, { stereotypes: ['XSDschema'], tags: [{ name: 'targetNamespace', value: `urn:${name}` }] });
const generate = async (...schemas) => valueOf(await xsdTarget.generators[0].generate(unitOf(modelOf(...schemas))));

test('a class is a complex type, with the bounds of its attributes and its base', async () => {
  const [file] = await generate(
    schema('shop', [cls('Item'), cls('Book', ['tags: string [0..*]']), generalization('Book', 'Item')]),
  );
  expect(file.path).toBe('shop.xsd');
  expect(file.content).toMatch(/<xs:complexType name="Book">.*<xs:extension base="(\w+:)?Item">/s);
  expect(file.content).toContain('<xs:element name="tags" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>');
});

test('a schema imports the one that it refers to, and a literal keeps its text', async () => {
  const [shop, codes] = await generate(
    schema('shop', [cls('Book', ['state: State'])]),
    schema('codes', [enumeration('State', ['a < b'])]),
  );
  expect(shop.content).toContain('<xs:import namespace="urn:codes" schemaLocation="codes.xsd"/>');
  expect(codes.content).toContain('<xs:enumeration value="a &lt; b"/>');
});

test('templates can tell what belongs in a schema', () => {
  const text = '{{#each packages.[0].elements}}{{name}} {{isSchemaType}} {{schemaStereotype}};{{/each}}';
  const set = { namespace: 'Test', templates: [{ name: 'File', language: 'hbs', file: 'File.hbs', text }] };
  const source = model(iface('Store', ['find()']), cls('Code', [], { stereotypes: ['entity', 'XSDsimpleType'] }));
  expect(valueOf(expand({ model: source, set, fields: xsdTarget.fields })).text).toBe(
    'Store false ;Code true XSDsimpleType;',
  );
});
