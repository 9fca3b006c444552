import { rmSync } from 'node:fs';
import { valueOf } from '@mdakit/model/testing';
import { ScratchProject } from '@mdakit/project/testing';
import { openProject, run, watch } from '../src';

const byGuid = (left, right) => (left.guid + left.action).localeCompare(right.guid + right.action);
const inAnyOrder = ({ value, ...result }) => ({
  ...result,
  value: value && { ...value, steps: value.steps.map((step) => ({ ...step, changes: step.changes.toSorted(byGuid) })) },
});
const kept = (project) => Object.entries(project.snapshot()).filter(([path]) => !path.startsWith('.mda/cache/'));

/** A project with its cache, and a twin that never has one. */
export async function twins(
  source,
  transformations,
  { templates = {}, isWatched = false, config = {}, extensions } = {},
) {
  const [project, twin] = [new ScratchProject(), new ScratchProject()];
  const both = (change) => [project, twin].forEach(change);
  both((one) => one.source(source));
  both((one) =>
    one.write('mda.config.yaml', JSON.stringify({ ...config, models: [{ file: '../model.json', transformations }] })),
  );
  for (const [path, text] of Object.entries(templates)) both((one) => one.write(`templates/${path}`, text));
  let activities;
  const options = { extensions, onProgress: (activity) => activities.push(activity) };
  const runs = isWatched && watch(project.folder, {}, options);

  /** Holds the next run equal to the twin's, and tells whether every step was merged in part. */
  async function next() {
    activities = [];
    rmSync(project.path('.mda/cache/last-run.json'), { force: true });
    rmSync(twin.path('.mda/cache'), { force: true, recursive: true });
    const result = runs ? (await runs.next()).value : await run(valueOf(await openProject(project.folder, options)));
    const full = await run(valueOf(await openProject(twin.folder, { extensions })));
    expect(kept(project)).toEqual(kept(twin));
    expect(inAnyOrder(result)).toEqual(inAnyOrder(full));
    return result.ok ? !activities.some((activity) => activity.startsWith('synchronize')) : undefined;
  }
  expect(await next()).toBe(false);
  return { project, both, next, save: (changed) => (both((one) => one.source(changed)), next()) };
}
