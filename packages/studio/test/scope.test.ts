import { scopeOf } from '../src/page/transform/scope';

const rows = [
  '0 root',
  '1 shop',
  '2 Overview diagram',
  '2 Sale class',
  '3 Line class',
  '2 Till class',
  '1 staff',
  '2 Clerk class',
].map((row) => {
  const [depth, guid, tone = 'package'] = row.split(' ');
  return { guid, name: guid, depth: Number(depth), tone };
});
const configured = { selector: { packages: ['shop'] }, covered: ['Sale', 'Line', 'Till'], excluded: ['Till', 'Line'] };
const selectorFor = (guid, start = 'configured', ...except) =>
  scopeOf(rows, guid, true, configured, { under: guid, start, except: new Set(except) }).selector;

test('the whole model starts as the config selects it, a nested exclusion included', () => {
  expect(scopeOf(rows, 'root', true, configured)).toMatchObject({ ticked: new Set(['Sale']), leftOut: 2 });
  expect(selectorFor('root')).toEqual({ packages: ['shop'], elements: [], exclude: ['Line', 'Till'], children: true });
});

test('a tick adds what the config leaves out, or takes away what it has', () => {
  expect(selectorFor('root', 'configured', 'Clerk', 'Till', 'Sale')).toMatchObject({
    packages: ['shop'],
    elements: ['Clerk'],
    exclude: ['Line', 'Sale'],
  });
  expect(selectorFor('root', 'all')).toMatchObject({ packages: ['shop'], elements: ['Clerk'], exclude: [] });
  expect(selectorFor('root', 'none', 'Till')).toMatchObject({ packages: [], elements: ['Till'], exclude: [] });
});

test('a package or an element is narrowed by the config too', () => {
  expect(selectorFor('shop')).toMatchObject({ packages: ['shop'], exclude: ['Line', 'Till'] });
  expect(scopeOf(rows, 'Clerk', true, configured).ticked.size).toBe(0);
});
