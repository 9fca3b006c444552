import { cls, iface, model, modelOf, pkg, unitOf, valueOf } from '@mdakit/model/testing';
import { expand } from '@mdakit/template-engine';
import { wsdlGenerator, wsdlTarget } from '../src';

/** What a template gives for the first element of a model. */
function expanded(text, contents, others = {}) {
  const templates = Object.entries({ File: `{{#with packages.[0].elements.[0]}}${text}{{/with}}`, ...others }).map(
    ([name, source]) => ({ name, language: 'hbs', file: `${name}.hbs`, text: source }),
  );
  return valueOf(
    expand({ model: model(...contents), set: { namespace: 'Test', templates }, fields: wsdlTarget.fields }),
  ).text;
}

test('overloads are numbered, and an operation that gives nothing back has no response', () => {
  const text =
    '{{#each serviceOperations}}{{#each messages}}{{name}}({{#each parts}}{{name}}{{/each}}) {{/each}}{{/each}}';
  expect(expanded(text, [iface('Store', ['find(id: int): string', 'find(name: string)'])])).toBe(
    'findRequest(id) findResponse(result) find2Request(name) ',
  );
});

test('a namespace with messages and a port type gives one file', async () => {
  const contents = [
    cls('Query', ['id: int'], { stereotypes: ['WSDLmessage'] }),
    iface('Store', ['find(input: Query)'], { stereotypes: ['WSDLportType'] }),
  ];
  const namespace = pkg('Shop', contents, {
    stereotypes: ['WSDLnamespace'],
    tags: [{ name: 'targetNamespace', value: 'urn:shop' }],
  });
  const [file, ...others] = valueOf(await wsdlGenerator.generate(unitOf(modelOf(namespace))));
  expect([file.path, others]).toEqual(['Shop.wsdl', []]);
  expect(file.content).toMatch(/message name="Query">\s*<(\w+:)?part name="id" type="xs:int"/);
  expect(file.content).toMatch(/operation name="find">\s*<(\w+:)?input [^>]*message="\w+:Query"/);
});
