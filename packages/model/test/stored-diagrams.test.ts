import { centreOf, shortGuid } from '../src';

test("a box's centre is in whole pixels, rounded towards its corner", () =>
  expect(centreOf({ x: 10, y: 20, width: 5, height: 9 })).toEqual({ x: 12, y: 24 }));

test('a hidden feature is known by the first six digits of its GUID', () =>
  expect(shortGuid('{7A1C23F9-0000-4000-8000-000000000001}')).toBe('7A1C23'));
