import { Answers, answering, noteRead, noteReport, withTrace } from '../src';
import { cls, guidOf } from '../src/testing';
import { indexed } from './indexed';

function stepsOf(work) {
  const trace = { steps: [] };
  withTrace(trace, work);
  return trace.steps;
}
const flat = (steps) => steps.flatMap((step) => (step.steps ? flat(step.steps) : step));
const reading = (keys) => [...keys].forEach((key) => noteRead(key));

test('a read is noted in order, unless it is among the last six', () => {
  expect(stepsOf(() => reading('aabcdefa')).join('')).toBe('abcdef');
  expect(stepsOf(() => reading('abcdefga')).join('')).toBe('abcdefga');
});

test('work without a trace leaves the open one alone', () => {
  const report = { code: 'odd' };
  expect(stepsOf(() => (noteRead('a'), withTrace(undefined, () => noteRead('b')), noteReport(report)))).toEqual([
    'a',
    report,
  ]);
});

test.each([
  ['element', guidOf('In'), [guidOf('In')]],
  ['element', undefined, []],
  ['connector', '{c}', ['{c}']],
  ['outerOf', guidOf('In'), [guidOf('In'), guidOf('A')]],
  ['elementsNamed', 'A', ['named A', guidOf('A')]],
  ['packageOf', '{x}', ['{x}']],
  ['connectorsOf', '{x}', ['{x}']],
  ['associationOf', '{x}', ['{x}']],
])('the index notes what %s reads', (query, key, steps) => {
  const { index } = indexed(cls('A', [], { elements: [cls('In')] }));
  expect(stepsOf(() => index[query](key))).toEqual(steps);
  expect(stepsOf(() => [index.elements, index.connectors])).toEqual(['*']);
});

describe('a cached answer', () => {
  test.each(['', 'a', 'ab'])('that read %j is worked out once, and notes that at each use', (keys) => {
    const answers = new Answers();
    let times = 0;
    const use = () => answers.to('key', () => (reading(keys), ++times));
    const uses = [1, 2].map(() => flat(stepsOf(() => (noteRead('x'), use(), use()))).join(''));
    expect([uses, use()]).toEqual([[`x${keys}`, `x${keys}`], 1]);
  });

  test('keeps a single read without a trace, and a report within one', () => {
    const answers = new Answers();
    const report = { code: 'odd' };
    expect(stepsOf(() => answers.to(1, () => noteRead('a')))).toEqual(['a']);
    expect(flat(stepsOf(() => answers.to(2, () => noteReport(report))))).toEqual([report]);
  });

  test('from outside any trace is worked out again inside one', () => {
    let times = 0;
    const query = answering((_owner, key) => (noteRead(key), ++times));
    const owner = {};
    expect([query(owner, 'a'), query(owner, 'a'), query({}, 'a')]).toEqual([1, 1, 2]);
    expect(stepsOf(() => query(owner, 'a'))).toEqual(['a']);
  });
});
