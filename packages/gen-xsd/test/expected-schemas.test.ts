/** Each input in fixtures/ has the schemas that it gives beside it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectedText, printed, transformerOf } from '@mdakit/testing';
import { schemaObjections } from '@mdakit/testing/samples/schema-objections';
import { profiledModel } from '@mdakit/testing/samples/xml-models';
import { xsdTarget } from '../src';

const transform = transformerOf(xsdTarget);
const fixture = (name) => join(__dirname, 'fixtures', name);
const diagrams = readdirSync(fixture('')).filter((name) => name.endsWith('.puml'));

test.each([
  ...diagrams.map((name) => [name.replace('.puml', ''), readFileSync(fixture(name), 'utf8'), 'xsd']),
  ['profile', profiledModel, ''],
])('%s gives the expected schemas, which compile', async (name, source, chain) => {
  const result = await transform(source, chain);
  expect(printed(result)).toBe(expectedText(fixture(`${name}.txt`), printed(result)));
  await schemaObjections(result.files);
});
