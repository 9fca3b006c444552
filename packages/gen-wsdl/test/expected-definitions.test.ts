import { join } from 'node:path';
import { xsdTarget } from '@mdakit/gen-xsd';
import { expectedText, printed, transformerOf } from '@mdakit/testing';
import { wsdlTarget } from '../src';

const diagram = `@startuml
class Item
interface Pingable {
  ping()
}
interface Store {
  find(name : string) : Item
  find(name : string, tags : string [*], limit : int [0..1]) : Item [*]
  count(inout cursor : int, out total : long, result : int) : int
  findResponse(grid : List<List<int>>)
  - hidden()
  {static} shared()
}
Pingable <|-- Store
@enduml`;

test.each(['rpc', 'document'])('a service in the style %s has the expected definitions', async (style) => {
  const result = await transformerOf(xsdTarget, wsdlTarget)(diagram, 'wsdl', { options: { style } });
  const text = printed({ ...result, files: { 'Store.wsdl': result.file('Store.wsdl') } });
  expect(text).toBe(expectedText(join(__dirname, `fixtures/${style}.txt`), text));
  expect(text.match(/(?<=<soap:operation soapAction=".*)\w+(?=")/g)).toEqual(
    expect.arrayContaining(['ping', 'find', 'find2', 'count']),
  );
  expect(text).not.toContain('"hidden"');
});
