import { association, cls, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import { runsOf } from '../src/sources/joint-runs';

const step = (namespace, rest) => ({ transformation: { namespace }, options: {}, chain: [], ...rest });

function source(name, refersTo, ...steps) {
  const { root } = modelOf(pkg(`of ${name}`, [cls(name), ...(refersTo ? [association(name, refersTo)] : [])]));
  const model = { root: { ...root, guid: guidOf(`root of ${name}`) } };
  return { selection: { model, outermost: model.root.guid, elements: new Set([guidOf(name)]) }, steps };
}

const described = (...sources) =>
  runsOf(sources).map(
    ({ step, selection }) =>
      `${step.transformation.namespace} ${[...'ABC'].filter((name) => selection.elements.has(guidOf(name))).join('')}`,
  );

test('a step runs once on files that are tied, in either direction and through others', () => {
  const [x, y] = [step('x'), step('y')];
  expect(described(source('A', '', x), source('B', 'C', x, y), source('C', 'A', x))).toEqual(['x ABC', 'y B']);
  expect(described(source('A', 'B', x), source('B', '', x), source('C', '', x))).toEqual(['x AB', 'x C']);
});

test.each([{ target: 'T' }, { options: { db: 'x' } }, { chain: [step('y')] }])('a step with %j runs alone', (rest) => {
  expect(described(source('A', 'B', step('x')), source('B', '', step('x', rest)))).toEqual(['x A', 'x B']);
});
