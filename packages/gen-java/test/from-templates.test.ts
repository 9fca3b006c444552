import { jsonTypes, linkedEnds, redefinitions, valuesAndUnion } from '@mdakit/testing/samples/object-models';
import { expectOutput, transformed } from './outputs';

const modern = { conventions: 'modern' };

test('under modern conventions the ends of an association stay in step, and required members are demanded', async () => {
  expectOutput('linked-ends', await transformed(linkedEnds, modern), [
    'public void addLine',
    'Collections.unmodifiableList(lines)',
  ]);
});

test('a value is equal by its content, and a union holds one alternative', async () => {
  expectOutput('values', await transformed(valuesAndUnion(), modern), [
    'public record Money(',
    'public static Contact ofPhone(',
  ]);
});

test('read-only members are set by constructors, and a redefinition narrows what it inherits', async () => {
  expectOutput('redefinitions', await transformed(redefinitions), [
    'inherited collection keeps its type',
    'super(code);',
  ]);
});

test('with json a table describes each type, beside the runtime', async () => {
  const result = await transformed(jsonTypes, { ...modern, json: 'true' });
  expectOutput('json', result, ['"on hold"'], /ModelJson/);
  expect(Object.keys(result.files).filter((path) => /json\/JsonForm/i.test(path))).toHaveLength(1);
});
