import { valueOf } from '@mdakit/model/testing';
import { openProject } from '../src';
import { allSteps, planSteps, targetPath, withOverrides } from '../src/transform/plan-steps';
import { LibraryProject } from './library-project';

let registry;
beforeAll(async () => ({ registry } = valueOf(await openProject(new LibraryProject().folder))));
const plan = (...steps) => planSteps(registry, steps);

test('steps of one name are joined: the last place wins, and selections and chains add up', () => {
  const steps = plan(
    { name: 'java', target: 'A', output: 'a', packages: ['p'] },
    { name: 'java : junit', options: { x: '1' } },
    { name: 'java', target: 'B', output: 'b', packages: ['q'], exclude: ['E'], chain: ['copy'] },
    { name: 'java', as: 'second' },
  );
  expect(steps).toMatchObject([
    { target: 'B', output: 'b', selector: { packages: ['p', 'q'], exclude: ['E'] } },
    { as: 'second', selector: undefined },
  ]);
  expect(allSteps(steps).map(({ transformation, options }) => [transformation.namespace, options])).toEqual([
    ['Java', {}],
    ['JUnit', { x: '1' }],
    [plan('copy')[0].transformation.namespace, {}],
    ['Java second', { folder: 'second' }],
  ]);
});

test('a command wins over the step, that over the config, and that over what was remembered', () => {
  const stating = (word) => ({ target: word, output: word, options: { naming: word } });
  const layers = ['command', 'step', 'config', 'remembered'];
  for (const [at, winner] of layers.entries()) {
    const has = (word) => layers.indexOf(word) >= at;
    const places = new Map(has('command') ? [['ddl', 'command']] : []);
    const configured = has('config') ? plan({ name: 'ddl', exclude: ['E'], ...stating('config') }) : [];
    const options = has('command') ? { naming: 'command' } : {};
    const overrides = { targets: places, outputs: places, options, shared: {}, configured, ofModel: configured };
    const [step] = plan({ name: 'ddl', ...(has('step') && stating('step')) });
    expect(withOverrides(step, new Map([['DDL', stating('remembered')]]), overrides)).toMatchObject({
      ...stating(winner),
      selector: has('config') ? { exclude: ['E'] } : undefined,
    });
  }
});

test('a target is a dotted path without empty steps', () => {
  expect([targetPath('.a. .b'), targetPath(undefined)]).toEqual([['a', 'b'], []]);
});
