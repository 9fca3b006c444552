import { rmSync } from 'node:fs';
import { cls, codesOf, model } from '@mdakit/model/testing';
import { generate, migrate, run, transform, watch } from '../src';
import { LibraryProject } from './library-project';

const shop = (...members) => model(cls('Sale', members), cls('Till'));

function configured(source, transformations, rest = {}) {
  const project = new LibraryProject();
  project.source(source);
  return project.configure({ ...rest, models: [{ file: '../model.json', transformations }] });
}

async function activitiesOf(project, request = {}) {
  const activities = [];
  project.options = { onProgress: (activity) => activities.push(activity) };
  await project.call(run, request);
  return activities;
}

test('a run is spared only while nothing that it read or listed has changed', async () => {
  const project = configured(shop(), ['java']);
  const works = async (request?) => (await activitiesOf(project, request)).includes('generate java');
  expect([await works(), await works(), await works({ dryRun: true })]).toEqual([true, false, false]);
  const changes = [
    () => rmSync(project.path(project.find('Till.java'))),
    () => project.write('models/notes.txt', 'Mine.'),
    () => project.write('templates/own/Class.hbs', ''),
    () => project.write('.mda/cache/last-run.json', '{'),
  ];
  for (const change of changes) {
    change();
    expect([await works(), await works()]).toEqual([true, false]);
  }
  expect([await works({ prune: true }), await works({ keepIntermediary: true })]).toEqual([true, true]);
});

test('a spared run names the files that a watch has to follow', async () => {
  const project = configured(shop(), ['copy']);
  await project.call(run, {});
  const onSourceFile = jest.fn();
  project.options = { onSourceFile };
  await project.call(run, {});
  expect(onSourceFile.mock.calls).toEqual([[`${project.home}/model.json`]]);
});

test('a check counts the files that are out of date, and not those that only keep an edit', async () => {
  const project = configured(shop(), ['java']);
  await project.call(run, {});
  project.edit('Sale.java', 'public class', '// Mine.\npublic class');
  await project.call(run, { check: true });
  const said = async () => (await project.attempt(run, { check: true })).diagnostics[0].message;
  rmSync(project.path(project.find('Till.java')));
  expect(await said()).toMatch(/^1 file is out of date: .*Till.java\.$/);
  project.source(shop('a: int'));
  expect(await said()).toMatch(/^3 files are out of date/);
});

test('an edited result that lost its source stays and is reported on each run, until it is pruned', async () => {
  const project = configured(shop(), ['copy'], { generate: false });
  await project.call(run, {});
  project.edit(project.files('models', 'Till.json')[0], '"name": "Till"', '"name": "Till", "notes": "Mine."');
  project.source(model(cls('Sale')));
  for (let round = 0; round < 3; round++) expect(codesOf(await project.call(run, {}))).toEqual(['stale']);
  await project.call(run, { prune: true });
  expect(project.files('models', 'Till.json')).toEqual([]);
});

test('transform generates code for what ran, and generate for all results', async () => {
  const project = new LibraryProject();
  await project.transform(shop(), 'csharp', { generate: false });
  await project.transform(shop(), 'java');
  expect(project.files('generated', '.cs')).toEqual([]);
  const before = project.snapshot();
  expect((await project.call(generate, { dryRun: true })).written).toBe(false);
  expect(project.snapshot()).toEqual(before);
  await project.call(generate);
  expect(project.files('generated', '.cs')).toHaveLength(2);
});

test('a migration is held against the last command, and a check against the config', async () => {
  const project = configured(shop('a: int'), ['ddl']);
  const other = project.source(shop('b: int'), 'other.json');
  await project.call(transform, { model: other, transformations: ['ddl'] });
  expect((await project.call(migrate, { name: 'x' })).migrations[0].script).toContain('"b"');
  expect(await project.refusal(migrate, { check: true })).toBe('results-stale');
  rmSync(other);
  await project.call(migrate, { name: 'y' });
  project.source('{', 'other.json');
  expect((await project.attempt(migrate, { name: 'y' })).ok).toBe(false);
});

test('a watch ends at its signal, and as a dry run writes nothing', async () => {
  const project = configured(shop(), ['copy']);
  const stop = new AbortController();
  const runs = watch(project.folder, { signal: stop.signal, dryRun: true });
  expect((await runs.next()).value).toMatchObject({ ok: true, value: { written: false } });
  const waiting = runs.next();
  await new Promise((resolve) => setTimeout(resolve, 400));
  stop.abort();
  expect([(await waiting).done, project.files('models')]).toEqual([true, []]);
});
