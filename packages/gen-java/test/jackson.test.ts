import { transformer } from './outputs';

const source = '@startuml\nclass Crate {\nlimits : Map<string, json>\n}\n@enduml';

test('for Jackson 3 nothing has a name of Jackson 2', async () => {
  const output = await transformer(source, 'java', { options: { json: 'true', jackson: '3' } });
  const code = output.file('JsonForm.java') + output.file('ModelJson.java');
  expect(code).toContain('extends JacksonModule');
  expect(code).not.toMatch(
    /fasterxml|IOException|JsonMappingException|\bJsonDeserializer|registerModule|fieldNames|asText|#if/,
  );
  expect(output.file('pom.xml')).toContain('<groupId>tools.jackson.core</groupId>');
});
