import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { TestProject, transformed } from './support/project';
import { handEdits, madeBy, modelEdits, Sketch } from './support/sketch';

const histories = (names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(9), fc.nat(9)), { minLength: 12, maxLength: 30, size: 'max' });

async function replay(history) {
  const sketch = new Sketch();
  for (let count = 0; count < 3; count++) sketch.addClass();
  const project = new TestProject();
  const run = () => project.transform(sketch.model, 'java,ddl');
  const marks = [];
  await run();
  for (const [name, ...numbers] of history) {
    if (name === 'run') await run();
    else if (name in handEdits) {
      const mark = `mine${marks.length}x`;
      marks.push([mark, handEdits[name](project, mark, numbers[0], () => true)]);
    } else sketch[name](...numbers);
  }
  await run();

  const settled = { ...project.snapshot('models'), ...project.snapshot('generated') };
  rmSync(project.path('.mda/cache'), { recursive: true });
  await run();
  expect({ ...project.snapshot('models'), ...project.snapshot('generated') }).toEqual(settled);
  return { project, sketch, marks: marks.filter(([, folder]) => folder) };
}

const runs = ['run', 'run', 'run'];

test('whatever the order of model edits, hand edits and runs, no hand edit is lost and a repeated run changes nothing', async () => {
  let checked = 0;
  const property = fc.asyncProperty(histories([...modelEdits, ...Object.keys(handEdits), ...runs]), async (history) => {
    const { project, marks } = await replay(history);
    for (const [mark, folder] of marks) expect(Object.values(project.snapshot(folder)).join()).toContain(mark);
    checked += marks.length;
  });
  await fc.assert(property, { seed: 20261220, numRuns: 30 });
  expect(checked).toBeGreaterThan(50);
});

test('without hand edits, any history ends where a fresh run does', async () => {
  const property = fc.asyncProperty(histories([...modelEdits, ...runs]), async (history) => {
    const { project, sketch } = await replay(history);
    const fresh = await transformed(sketch.model, 'java,ddl');
    expect(await madeBy(project)).toEqual(await madeBy(fresh));
  });
  await fc.assert(property, { seed: 20261220, numRuns: 30 });
});
