import { xsdTarget } from '@mdakit/gen-xsd';
import { cls, connector, iface, model, modelOf, pkg, realization } from '@mdakit/model/testing';
import { transformerOf } from '@mdakit/testing';
import { as, serviceModel } from '@mdakit/testing/samples/xml-models';
import { wsdlTarget } from '../src';

const transform = transformerOf(xsdTarget, wsdlTarget);
const asDocument = { options: { style: 'document' } };

test('an rpc service has typed parts, a namespace on each body, and the order of its parameters', async () => {
  const result = await transform(serviceModel, 'wsdl');
  const text = result.file('wsdl/shop/Store.wsdl');
  expect(text).not.toContain(' element=');
  expect(new Set(text.match(/<soap:body.*/g))).toEqual(
    new Set(['<soap:body use="literal" namespace="urn:model:shop:Store"/>']),
  );
  expect(text).toContain('<wsdl:operation name="count" parameterOrder="cursor total">');
  expect(result.diagnostics).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('"find" is named "find2"') }),
  );
});

test('changing the style gives one element for each message, and leaves nothing of the other style', async () => {
  const result = await transform(serviceModel, 'wsdl', { ...asDocument, after: await transform(serviceModel, 'wsdl') });
  const text = result.file('Store.wsdl');
  expect(text).toBe((await transform(serviceModel, 'wsdl', asDocument)).file('Store.wsdl'));
  expect(text.match(/<wsdl:part name="parameters" element=/g)).toHaveLength(text.match(/<wsdl:message /g).length);
  expect(new Set(text.match(/<soap:body.*/g))).toEqual(new Set(['<soap:body use="literal"/>']));
});

test('a model without a service is told what wsdl expects', async () => {
  const { diagnostics, files } = await transform(model(cls('Item', ['run()']), iface('Marker')), 'wsdl');
  expect([diagnostics[0].message, files]).toEqual([expect.stringContaining('interfaces with public operations'), {}]);
});

test('a service that is drawn with the profile is generated, with its faults', async () => {
  const contents = [
    cls('In', ['text: string'], as('WSDLmessage')),
    cls('Out', [], as('WSDLmessage')),
    cls('Oops', [], as('WSDLmessage')),
    iface('Echo', ['say(input: In, output: Out, fault: Oops)', 'lost()'], as('WSDLportType')),
    cls('Soap', [], as('WSDLbinding')),
    cls('Loose', [], as('WSDLbinding')),
    iface('Service', [], as('WSDLservice')),
    cls('File', [], { kind: 'Component', filename: 'v1/echo.wsdl', ...as('WSDL') }),
    realization('Soap', 'Echo'),
    connector('Association', 'Service', 'Soap', {
      name: 'Port',
      ...as('port', { location: 'https://example.com/echo' }),
    }),
  ];
  const result = await transform(
    modelOf(pkg('echo', contents, as('WSDLnamespace', { targetNamespace: 'urn:echo' }))),
    '',
  );
  expect(result.diagnostics.map(({ code }) => code).sort()).toEqual(['binding-left-out', 'operation-left-out']);
  expect(result.file('v1/echo.wsdl')).toMatch(
    /<wsdl:fault name="Oops" message="tns:Oops"\/>[^]*<soap:fault name="Oops" use="literal"\/>[^]*location="https:\/\/example.com\/echo"/,
  );
});

test.each(['rpc', 'document'])('in the style %s, a declared exception is a fault of one element', async (style) => {
  const source = `@startuml
    class Jam <<exception>> {\nreason : string\n}
    interface Yard {\nlift(weight : int) throws Jam\ndrop() throws Jam\nrest()\n}
    @enduml`;
  const text = (await transform(source, 'wsdl', { options: { style } })).file('Yard.wsdl');
  expect(text.match(/<wsdl:part name="fault".*/g)).toEqual(['<wsdl:part name="fault" element="tns:JamFault"/>']);
  expect(text).toMatch(/<xs:element name="fault" type="\w+:Jam"/);
  expect(text.match(/<wsdl:fault name="JamFault" message="tns:JamFault"/g)).toHaveLength(2);
  expect(text.match(/<wsdl:output message=/g)).toHaveLength(2);
});

test.each(['rpc', 'document'])(
  'in the style %s, the schemas of the subclasses that a message can hold are imported',
  async (style) => {
    const source = `@startuml
    package sales {\nabstract class Fare\nclass Ticket {\nfare : Fare\n}\nclass Offer\n}
    package night {\nclass NightFare\n}
    package spring {\nclass SpringOffer\n}
    sales.Fare <|-- night.NightFare\nsales.Offer <|-- spring.SpringOffer
    package api {\ninterface Gate {\ncheck(ticket : sales.Ticket)\n}\n}
    @enduml`;
    const text = (await transform(source, 'wsdl', { options: { style } })).file('Gate.wsdl');
    expect(text.match(/\w+\.xsd/g).sort()).toEqual(['night.xsd', 'sales.xsd']);
  },
);
