import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { consumerFolder, shell } from './support/consumer';
import { repository } from './support/project';

test('the in-memory pipeline runs without leave to write', () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const printed = shell(consumerFolder('examples/in-memory'), `node ${permission} '--allow-fs-read=*' pipeline.mjs`);
  expect(printed).toContain('REFERENCES "author" ("author_id")');
});

test('an added stage refuses a model that breaks its rule', () => {
  const folder = consumerFolder('examples/naming-rule');
  shell(folder, 'mda run');
  expect(() => shell(folder, 'sed -i s/Purchase/purchase/ shop.puml; mda run')).toThrow(
    /exited with 1[^]*error class-name: "purchase"/,
  );
});

test('a target from outside the repository gives its file', () => {
  const folder = consumerFolder('examples/new-target');
  shell(folder, 'mda run');
  expect(readFileSync(join(folder, 'generated/graphql/schema.graphql'), 'utf8')).toContain(
    'type Customer {\n  name: String!\n  email: String\n  purchases: [Purchase!]!\n}',
  );
});

test('--check runs as a script and as an Nx target, cached until the model changes', () => {
  const folder = consumerFolder('examples/ci');
  symlinkSync(join(repository, 'node_modules/nx'), join(folder, 'node_modules/nx'));
  symlinkSync(join(repository, 'node_modules/.bin/nx'), join(folder, 'node_modules/.bin/nx'));
  expect(() => shell(folder, 'npm run check')).toThrow(/out-of-date/);
  expect(existsSync(join(folder, 'generated'))).toBe(false);
  expect(() => shell(folder, 'mda run; npm run check')).toThrow(/migration-needed/);
  expect(shell(folder, 'mda migrate --name initial; nx check')).not.toMatch(/read the output from the cache/);
  expect(shell(folder, 'nx check')).toMatch(/read the output from the cache/);
  expect(() => shell(folder, "sed -i 's/: int/: long/' shop.puml; nx check")).toThrow(/out-of-date/);
});

test('an extension finds the running mdakit where none is installed beside it, as after a global install', () => {
  const folder = consumerFolder('examples/new-target');
  shell(folder, 'rm node_modules/mdakit; mda run');
  expect(existsSync(join(folder, 'generated/graphql/schema.graphql'))).toBe(true);
});
