import { cls, model } from '@mdakit/model/testing';
import { transformerOf } from '@mdakit/testing';
import { schemaObjections } from '@mdakit/testing/samples/schema-objections';
import { xsdTarget } from '../src';

const tagged = (is, tags) => ({ is, tags: Object.entries(tags).map(([name, value]) => ({ name, value })) });
const code = {
  kind: 'PrimitiveType',
  parents: [{ name: 'string' }],
  tags: [{ name: 'pattern', value: '[A-Z]{2,3}|-' }],
};

let files;
beforeAll(async () => {
  const members = [
    tagged('slot: int [0..1]', { min: '1', maxExclusive: '40' }),
    tagged('site: string(4) [0..1]', { minLength: '2', pattern: String.raw`^(?:\w|\$)+?$` }),
    tagged('own: string [0..1]', { pattern: String.raw`\d+` }),
    tagged('marks: int [*]', { maximum: '5' }),
    tagged('codes: Code [*]', { pattern: '(?!XX).*' }),
    tagged('litOn: date [0..1]', { min: '2020-01-01' }),
  ];
  const constraints = ['inv few: slot < marks->size()', 'Keep it clean.'].map((text) => ({ name: '', text }));
  const source = model(cls('Code', [], code), cls('Oven', members, { notes: 'It burns.', constraints }));
  ({ files } = await transformerOf(xsdTarget)(source, 'xsd'));
});

test.each([
  ['slot', [1, 39], [0, 40]],
  ['site', ['a_', 'ab$d'], ['a', 'abcde', '^a']],
  ['marks', [5], [6]],
  ['codes', ['AB', '-'], ['ABCD', 'A-']],
  ['litOn', ['2020-01-01'], ['2019-12-31']],
])('a validator holds %s to its facets', async (name, good, bad) => {
  const documents = [...good, ...bad].map((text) => `<Oven xmlns="urn:model:shop"><${name}>${text}</${name}></Oven>`);
  const objections = await schemaObjections(files, ...documents);
  expect(objections.map(Boolean)).toEqual([...good.map(() => false), ...bad.map(() => true)]);
});

test("a pattern in XML Schema's own syntax stays as it is, and what has no facet is documented", () => {
  const text = Object.values(files).join();
  expect(text).toContain(String.raw`<xs:pattern value="\d+"/>`);
  expect(text).toMatch(
    /It burns\.\s+Rules:\s+- codes.pattern: codes matches \(\?!XX\)\.\*\s+- few: slot &lt; marks-&gt;size\(\)\s+- Keep it clean\.</,
  );
});

test("a class of the profile has facets under other names too, and its own are no rules' concern", async () => {
  const profiled = (name, member) => cls(name, [member], { stereotypes: ['XSDcomplexType'] });
  const source = model(
    profiled('A', tagged('a: int', { min: '1' })),
    profiled('B', tagged('b: string', { pattern: '\\i\\c*' })),
  );
  const result = await transformerOf(xsdTarget)(source, 'xsd');
  expect(Object.values(result.files).join()).toMatch(
    /<xs:minInclusive value="1"\/>[^]*<xs:pattern value="\\i\\c\*"\/>/,
  );
  expect(result.diagnostics).toEqual([]);
});
