import {
  checkModel,
  countModel,
  deriveGuid,
  hasStereotype,
  indexOf,
  linksOf,
  parseGuid,
  parseMultiplicity,
  placeInText,
} from '../src';
import { association, cls, enumeration, generalization, guidOf, model } from '../src/testing';

test.each([
  ['0..n', 0, Infinity],
  ['1..', 1, Infinity],
  ['*', 0, Infinity],
  ['-1', 0, Infinity],
  ['1..-1', 1, Infinity],
  ['1..1', 1, 1],
  ['0', 0, 1],
  ['0-1', 0, 1],
  ['[0...1]', 0, 1],
  ['1,3..5', 1, 5],
  ['2..* {ordered}', 2, Infinity],
])('the multiplicity %s is read as meant', (text, lower, upper) => {
  expect(parseMultiplicity(text)).toEqual({ lower, upper });
});

test('a GUID has one spelling, and a derived one never changes', () => {
  expect(parseGuid('7a1c0000-0000-4000-8000-000000000001')).toBe('{7A1C0000-0000-4000-8000-000000000001}');
  expect(parseGuid('Loan')).toBeUndefined();
  expect(deriveGuid('abc')).toBe('{A9993E36-4706-516A-8A3E-25717850C26C}');
});

test('a generalization cycle is an error that names the classes', () => {
  const cyclic = model(
    cls('A'),
    cls('B'),
    cls('C'),
    generalization('C', 'A'),
    generalization('A', 'B'),
    generalization('B', 'A'),
  );
  expect(checkModel(cyclic)).toMatchObject([{ severity: 'error', message: expect.stringContaining('A -> B -> A') }]);
});

test('an end is navigable when it is marked, or when neither is', () => {
  const navigable = (connector) => {
    const index = indexOf(model(cls('A'), cls('B'), connector));
    return ['A', 'B'].map((name) => linksOf(index, index.element(guidOf(name)))[0].navigable);
  };
  expect(navigable(association('A', 'B'))).toEqual([true, true]);
  expect(navigable(association('A', 'B', { direction: 'Source -> Destination' }))).toEqual([true, false]);
  expect(navigable(association({ is: 'A', navigability: 'Navigable' }, 'B'))).toEqual([false, true]);
});

test('literals are not counted as attributes', () => {
  const counts = countModel(model(cls('A', ['a: int', 'run()']), enumeration('E', ['x', 'y'])));
  expect(counts).toMatchObject({ packages: 1, classes: 1, enumerations: 1, attributes: 1, operations: 1 });
});

test('a place in a text has a code frame', () => {
  expect(placeInText('ab\r\ncd ef', 7)).toEqual({ line: 2, column: 4, excerpt: '2 | cd ef\n  |    ^' });
});

test.each(['value-object', 'Value Object', 'VALUE_OBJECT'])('«%s» is «valueObject»', (spelling) => {
  const item = { stereotypes: [spelling] };
  expect([hasStereotype(item, 'valueObject'), hasStereotype(item, 'value')]).toEqual([true, false]);
});
