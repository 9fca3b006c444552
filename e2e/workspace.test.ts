import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { filesIn, repository } from './support/project';

const manifestIn = (folder) => JSON.parse(readFileSync(join(repository, folder, 'package.json'), 'utf8'));
const folders = readdirSync(join(repository, 'packages')).map((name) => `packages/${name}`);
const manifests = folders.map(manifestIn);
const isOurs = (name) => name.startsWith('@mdakit/');

/** The first cycle in a graph, or nothing. */
function cycleIn(edges) {
  const done = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (done.has(node)) return undefined;
    done.add(node);
    return firstCycle(edges.get(node) ?? [], [...path, node]);
  };
  const firstCycle = (nodes, path) => nodes.reduce((found, node) => found ?? visit(node, path), undefined);
  return firstCycle([...edges.keys()], []);
}

test('a cycle is found, and two ways to one node are none', () => {
  const graph = (more) => new Map(Object.entries({ a: ['b', 'c'], b: ['c'], ...more }));
  expect([cycleIn(graph({})), cycleIn(graph({ c: ['b'] }))]).toEqual([undefined, ['b', 'c', 'b']]);
});

test('no package depends on itself through others', () => {
  expect(
    cycleIn(new Map(manifests.map(({ name, dependencies = {} }) => [name, Object.keys(dependencies)]))),
  ).toBeUndefined();
});

test('no file imports itself through others, not even for a type', () => {
  const sources = folders
    .flatMap((folder) => filesIn(join(repository, folder, 'src')))
    .filter((path) => /\.tsx?$/.test(path));
  const importsOf = (path) =>
    ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles.flatMap(({ fileName }) => {
      const endings = fileName.startsWith('.') ? ['.ts', '.tsx', '/index.ts'] : [];
      return endings.map((ending) => join(dirname(path), fileName + ending)).filter(existsSync);
    });
  const edges = new Map(sources.map((path) => [path, importsOf(path)]));
  expect([...edges.values()].flat().length).toBeGreaterThan(sources.length);
  expect(cycleIn(edges)?.map((path) => relative(repository, path))).toBeUndefined();
});

test('only the orchestrator and the targets depend on a target, and the fronts on no stage', () => {
  const dependantsOf = (pattern) =>
    manifests
      .filter(({ dependencies = {} }) => Object.keys(dependencies).some((name) => pattern.test(name)))
      .map(({ nx }) => nx.name);
  expect(dependantsOf(/\/gen-/).filter((name) => !name.startsWith('gen-'))).toEqual(['pipeline']);
  const onStages = dependantsOf(/\/(model-io|template-engine|intermediary|synchronizer|codegen|merge)$/);
  expect(onStages.filter((name) => name === 'cli' || name === 'studio')).toEqual([]);
});

test('the package that users install has just the libraries that the packages declare, in the same versions', () => {
  const declared = manifests
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !isOurs(name));
  expect(new Set(declared.map(String))).toEqual(new Set(Object.entries(manifestIn('.').dependencies).map(String)));
});
