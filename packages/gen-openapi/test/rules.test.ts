import { jsonFormTarget } from '@mdakit/json-form';
import { cls, codesOf, generalization, model } from '@mdakit/model/testing';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import Ajv from '@redocly/ajv/dist/2020';
import { parse } from 'yaml';
import { openApiTarget } from '../src';

const tagged = (is, tags) => ({ is, tags: Object.entries(tags).map(([name, value]) => ({ name, value })) });
const stating = (...texts) => ({ constraints: texts.map((text) => ({ name: '', text })) });
const code = {
  kind: 'PrimitiveType',
  parents: [{ name: 'string' }],
  tags: [{ name: 'pattern', value: '[A-Z]{2,3}|-' }],
};

let schemas, validate, codes;
beforeAll(async () => {
  const members = [
    tagged('slot: int [0..1]', { min: '1', maxExclusive: '40' }),
    tagged('price: decimal(4,2) [0..1]', { minExclusive: '0.5', maxExclusive: '1000' }),
    tagged('site: string(4) [0..1]', { minLength: '2' }),
    tagged('marks: int [*]', { max: '5' }),
    tagged('codes: Code [*]', { pattern: '(?!XX).*' }),
    tagged('litOn: date [0..1]', { min: '2020-01-01' }),
    { is: 'twice: int [0..1]', derived: true, tags: [{ name: 'derive', value: 'slot * 2' }] },
  ];
  const source = model(
    cls('Code', [], code),
    cls('Oven', members, { notes: 'It burns.', ...stating('inv few: slot < marks->size()', 'Keep it clean.') }),
    cls('Kiln'),
    generalization('Kiln', 'Oven'),
  );
  const result = await transformerOf(jsonFormTarget, storageTarget, openApiTarget)(source, 'openapi');
  const { components } = parse(Object.values(result.files)[0]);
  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema({ components }, 'api');
  [schemas, codes] = [components.schemas, codesOf(result)];
  validate = (value) => ajv.validate('api#/components/schemas/Kiln', { $type: 'Kiln', ...value });
});

test.each([
  ['slot', [1, 39], [0, 40]],
  ['price', [0.51, 99.99], [0.5, 100]],
  ['site', ['ab', 'abcd'], ['a', 'abcde']],
  ['marks', [[], [5, 1]], [[1, 6]]],
  ['codes', [['AB', 'ABC', '-']], [['ABCD'], ['A-'], ['AB\n'], ['AB', 'XXA']]],
])('a validator holds %s to its facets, also in a subclass', (name, good, bad) => {
  expect(good.filter((value) => !validate({ [name]: value }))).toEqual([]);
  expect(bad.filter((value) => validate({ [name]: value }))).toEqual([]);
});

test('what has no keyword is described', () => {
  const rules = 'Rules:\n- few: `slot < marks->size()`\n- Keep it clean.\n- twice is `slot * 2`';
  expect([schemas.Oven.description, schemas.Kiln.description]).toEqual([`It burns.\n\n${rules}`, rules]);
  expect(schemas.Oven.properties.litOn.description).toBe('Rule: `litOn >= 2020-01-01`');
  expect(codes.filter((one) => one.startsWith('rule'))).toEqual(['rule-is-prose']);
});
