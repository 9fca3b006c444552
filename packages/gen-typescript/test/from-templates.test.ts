import { jsonTypes, linkedEnds, redefinitions, valuesAndUnion } from '@mdakit/testing/samples/object-models';
import { expectOutput, transformed } from './outputs';

const modern = { conventions: 'modern' };

test('both ends of an association are properties, whose modules import each other as types', async () => {
  expectOutput('linked-ends', await transformed(linkedEnds, modern), ['lines: Line[] = [];']);
});

test('a value cannot be changed, and a union holds one alternative', async () => {
  expectOutput('values', await transformed(valuesAndUnion('dto'), modern), [
    'readonly amount',
    'export type Contact =',
  ]);
});

test('read-only members are set by constructors, and a redefinition narrows what it inherits', async () => {
  expectOutput('redefinitions', await transformed(redefinitions), ['declare all: Kiosk[];', 'super(code);']);
});

test('with json a table describes each type, beside the runtime', async () => {
  const result = await transformed(jsonTypes, { ...modern, json: 'true' });
  expectOutput('json', result, ['"on hold"'], /ModelJson/);
  expect(Object.keys(result.files).filter((path) => /json\/JsonForm/i.test(path))).toHaveLength(1);
});
