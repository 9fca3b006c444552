import { rmSync } from 'node:fs';
import { deriveGuid, indexOf } from '@mdakit/model';
import { association, cls, enumeration, generalization, model, valueOf } from '@mdakit/model/testing';
import { openProject, run, watch } from '@mdakit/pipeline';
import fc from 'fast-check';
import { TestProject } from './support/project';
import { randomModels } from './support/random-data-models';
import { randomObjectModel } from './support/random-object-models';

const byGuid = (left, right) => (left.guid + left.action).localeCompare(right.guid + right.action);
const inAnyOrder = ({ steps, ...outcome }) => ({
  ...outcome,
  steps: steps.map((step) => ({ ...step, changes: step.changes.toSorted(byGuid) })),
});

/** A watched project, and a twin in which each run starts from the disk. */
async function watched(source, transformations) {
  const [project, twin] = [new TestProject(), new TestProject()];
  const both = (change) => [project, twin].forEach(change);
  both((one) => one.source(source));
  both((one) => one.write('mda.config.yaml', JSON.stringify({ models: [{ file: '../model.json', transformations }] })));
  let activities;
  const runs = watch(project.folder, {}, { onProgress: (activity) => activities.push(activity) });

  /** Holds the watch's next run equal to the twin's, and tells whether every step ran in part. */
  async function next() {
    activities = [];
    both((one) => rmSync(one.path('.mda/cache/last-run.json'), { force: true }));
    const { value: result } = await runs.next();
    const full = await run(valueOf(await openProject(twin.folder)));
    expect(project.snapshot()).toEqual(twin.snapshot());
    expect(result.diagnostics).toEqual(full.diagnostics);
    expect(inAnyOrder(valueOf(result))).toEqual(inAnyOrder(valueOf(full)));
    return !activities.some((activity) => activity.startsWith('synchronize'));
  }
  await next();
  return { project, both, next, save: (edited) => (both((one) => one.source(edited)), next()) };
}

describe('a watch gives what a full run does', () => {
  const shop = ({ key = 'int', customer = 'Customer', base = 'Party', states = ['OPEN'], total = 'int' } = {}) =>
    model(
      cls('Party', [{ is: `code: ${key}`, isId: true }]),
      cls('Firm'),
      cls(customer, ['name: string'], { id: 'Customer' }),
      generalization('Customer', base),
      enumeration('State', states),
      cls('Sale', ['state: State']),
      association('Sale *', 'Customer 1'),
      cls('Till', [`total: ${total}`]),
      cls('Shelf', ['label: string']),
    );

  test.each([
    ['a changed attribute', { total: 'long' }, true],
    ['a changed key', { key: 'string' }, true],
    ['a new literal', { states: ['OPEN', 'PAID'] }, true],
    ['a renamed class that another refers to', { customer: 'Client' }, false],
    ['a changed base', { base: 'Firm' }, false],
  ])('after %s', async (_, edit, isPartial) => {
    const { save } = await watched(shop(), ['java', 'ddl']);
    expect(await save(shop(edit))).toBe(isPartial);
  });

  test('after hand edits, and after files were deleted', async () => {
    const { project, both, next, save } = await watched(shop(), ['java', 'ddl']);
    both((one) => one.edit('DDL/Shelf.json', '"label"', '"title"'));
    await next();
    both((one) => one.edit('Till.java', 'public class', '// Mine.\npublic class'));
    both((one) => rmSync(one.path(one.find('Sale.java'))));
    expect(await save(shop({ total: 'long' }))).toBe(true);
    expect(project.read('Till.java')).toMatch(/Mine[^]*long total/);
    both((one) => rmSync(one.path('.mda/baselines'), { recursive: true }));
    expect(await save(shop())).toBe(false);
  });

  test("with a project's own template, which may look anywhere", async () => {
    const { project, both, next, save } = await watched(shop(), ['ddl']);
    const template =
      '{{#each package.elements}}{{#each attributes}}Tag { name="{{name}}" value="{{type}}" }{{/each}}{{/each}}';
    both((one) => one.write('templates/ddl/Class__KeyFlags.hbs', `PrimaryKey ${template}`));
    await next();
    expect(await save(shop({ total: 'long' }))).toBe(false);
    expect(Object.values(project.snapshot('models')).join()).not.toContain('"name": "total", "value": "int"');
  });

  const pick = (items, number) => items?.[number % items.length];
  const ofAttribute = (change) => (element, number, index) => {
    const attribute = pick(element.attributes, number);
    if (attribute) Object.assign(attribute, change(attribute, number, index));
  };
  const ofEnd = (change) => (element, number, index) => {
    const connector = pick(index.connectorsOf(element.guid), number);
    if (connector?.kind === 'Association')
      Object.assign(connector[pick(['source', 'target'], number >> 4)], change(number));
  };
  const names = ['id', 'name', 'code', 'owner', 'value', 'size'];
  const rekey = (element, number) => {
    const type = pick(['int', 'long', 'string', 'date'], number);
    const key = { guid: deriveGuid(`${number}`), name: `key${number % 100}`, type, isId: true };
    element.attributes = [key, ...(element.attributes ?? []).filter(({ isId }) => !isId)];
  };
  // A new key, which in an enumeration is a new literal, reaches furthest and so comes most often.
  const edits = [
    ...Array(4).fill(rekey),
    (element, number) =>
      (element.attributes ??= []).push({ guid: deriveGuid(`${number}`), name: pick(names, number), type: 'int' }),
    (element, number) =>
      (element.operations ??= []).push({ guid: deriveGuid(`${number}()`), name: pick(['getName', 'size'], number) }),
    (element) => element.attributes?.length > 1 && element.attributes.shift(),
    (element) => element.attributes?.reverse(),
    (element, number) => (element.notes = `Note ${number}`),
    ofAttribute(({ isId }) => ({ isId: !isId || undefined })),
    ofAttribute((_, number) => ({ name: pick(names, number >> 4) })),
    ofAttribute((_, number) => ({ type: pick(['long', 'string', 'Unknown'], number >> 4), classifier: undefined })),
    ofAttribute((_, number, { elements }) => ({ type: pick(elements, number >> 4).name, classifier: undefined })),
    ofAttribute(({ upperBound }) => ({ upperBound: upperBound ? undefined : '*' })),
    ofEnd((number) => ({ role: pick(names, number >> 5) })),
    ofEnd((number) => ({ multiplicity: pick(['1', '0..1', '*'], number >> 5) })),
  ];
  const ddl = (options) => [{ name: 'ddl', options }];
  const count = Number(process.env.EDITS ?? 10);

  test.each([
    [ddl({}), randomModels(1, 2)],
    [ddl({ inheritance: 'single-table', enumerations: 'lookup' }), randomModels(2, 2)],
    [ddl({ inheritance: 'copy-down' }), randomModels(3, 2)],
    [['java:junit', 'copy'], randomObjectModel(4, 2)],
    [['csharp:nunit', 'typescript'], randomObjectModel(5, 2)],
  ])(
    'after each of a series of random edits, with %j',
    async (transformations, start) => {
      const { save } = await watched(start, transformations);
      const numbers = fc.noBias(fc.nat());
      const series = fc.sample(fc.tuple(numbers, numbers, numbers), {
        seed: Number(process.env.SEED ?? 7),
        numRuns: count,
      });
      let [source, partial] = [start, 0];
      for (const [edit, element, number] of series) {
        source = JSON.parse(JSON.stringify(source));
        const index = indexOf(source);
        pick(edits, edit)(pick(index.elements, element), number, index);
        partial += Number(await save(source));
      }
      expect(partial).toBeGreaterThan(count / 3);
    },
    600_000,
  );
});
