import { indexOf, readsTheSame, withTrace } from '../src';
import { association, cls, guidOf, model, modelOf, pkg } from '../src/testing';

const [a, b, c] = [cls('A'), cls('B'), cls('C')];
const line = association('A', 'B');
const first = model(a, b, c, line);
const { elements, connectors } = first.root.packages[0];
const holding = (contents) => ({ root: { ...first.root, packages: [{ ...first.root.packages[0], ...contents }] } });
const readA = (index) => index.element(guidOf('A'));

test.each([
  ['nothing', readA, holding({}), true],
  ['an element that was not read', readA, holding({ elements: elements.with(2, { ...c, notes: 'new' }) }), true],
  ['one that was', readA, holding({ elements: elements.with(0, { ...a, notes: 'new' }) }), false],
  ['its connector', readA, holding({ connectors: [{ ...connectors[0], name: 'new' }] }), false],
  ['its package', readA, holding({ name: 'new' }), false],
  ['its place', readA, modelOf(pkg('other', [a, b, c, line])), false],
  ['nothing, after a search', (index) => index.elementsNamed('D'), holding({}), false],
])('after a change of %s', (_, read, second, isSame) => {
  const inner = { steps: [] };
  withTrace(inner, () => read(indexOf(first)));
  expect(readsTheSame({ steps: [inner] }, indexOf(first), indexOf(second))).toBe(isSame);
});
