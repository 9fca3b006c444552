// npm run test:mutation -- PACKAGE... [--seed 1] [--count 40]
// Plants seeded random bugs in a package, one at a time, and runs that package's unit tests alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import jestConfig from '../../jest.config.js';
import { bugsIn } from './bugs.mjs';

const wanted = 0.75;
const options = { seed: { type: 'string', default: '1' }, count: { type: 'string', default: '40' } };
const { values, positionals: names } = parseArgs({ options, allowPositionals: true });

function sampleOf(folder) {
  const paths = readdirSync(join(folder, 'src'), { recursive: true }).filter((path) => /\.tsx?$/.test(path));
  const bugs = paths.map((path) => join(folder, 'src', path)).flatMap((at) => bugsIn(at, readFileSync(at, 'utf8')));
  const rankOf = ({ path, start, end, change }) =>
    createHash('sha1')
      .update([values.seed, relative(folder, path), start, end, change].join())
      .digest('hex');
  const ranked = bugs.map((bug) => ({ ...bug, rank: rankOf(bug) }));
  return ranked.sort((left, right) => left.rank.localeCompare(right.rank)).slice(0, Number(values.count));
}

function jest(folder, edits, { files = [], env, ...settings }) {
  const { transform, ...unit } = jestConfig.projects.find(({ displayName }) => displayName === 'unit');
  const planting = ([pattern, used]) => [
    pattern,
    Array.isArray(used) ? [resolve('tools/mutation/transform.cjs'), used[1]] : used,
  ];
  const config = {
    ...unit,
    roots: [folder],
    transform: Object.fromEntries(Object.entries(transform).map(planting)),
    testEnvironment: resolve('tools/mutation/environment.cjs'),
    testTimeout: jestConfig.testTimeout,
  };
  const node = ['--experimental-vm-modules', '--no-warnings', '--max-old-space-size=2048'];
  const flags = ['--config', JSON.stringify(config), '--no-watchman', '--runInBand', '--bail'];
  const chosen = files.length > 0 ? ['--runTestsByPath', ...files] : [];
  return spawnSync(process.execPath, [...node, 'node_modules/jest/bin/jest.js', ...flags, ...chosen], {
    env: { ...process.env, UPDATE: undefined, MDA_EDITS_OF_SOURCE: JSON.stringify(edits), ...env },
    killSignal: 'SIGKILL',
    ...settings,
  });
}

/** One run with a probe at each bug's place tells which tests can catch it. That run must pass. */
function probedTests(folder, bugs) {
  const probes = bugs.flatMap(({ path, start, end }, number) => [
    { path, start, end: start, replacement: `(globalThis.reachProbe(${number}), ` },
    { path, start: end, end, replacement: ')' },
  ]);
  const scratch = mkdtempSync(join(tmpdir(), 'mda-mutation-'));
  try {
    const { status, stderr } = jest(folder, probes, { env: { MDA_REACHED: join(scratch, 'reached') } });
    if (status !== 0) throw new Error(`The tests fail without a bug:\n${stderr}`);
    return readFileSync(join(scratch, 'reached'), 'utf8').trim().split('\n').map(JSON.parse);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const durationOf = (tests) => tests.reduce((sum, { duration = 0 }) => sum + duration, 0);

/** Tests that no longer end have caught it too. That is said, since a busy machine can be the cause. */
function outcomeOf(folder, bug, tests) {
  if (tests.length === 0) return 'never run';
  const files = [...new Set(tests.map(({ path }) => path))];
  const positionsIn = (file) => tests.filter(({ path }) => path === file).map(({ position }) => position);
  const env = { MDA_TESTS: JSON.stringify(Object.fromEntries(files.map((file) => [file, positionsIn(file)]))) };
  const timeout = 10_000 + 3000 * files.length + 3 * durationOf(tests);
  const { status, error } = jest(folder, [bug], { files, env, timeout, stdio: 'ignore' });
  if (error?.code === 'ETIMEDOUT') return 'caught by the time limit';
  return status === 0 ? 'missed' : 'caught';
}

if (names.length === 0) throw new Error('Name a package: npm run test:mutation -- gen-java');
for (const name of names) {
  const folder = resolve('packages', name);
  const bugs = sampleOf(folder);
  const tests = probedTests(folder, bugs);
  let caught = 0;
  for (const [number, bug] of bugs.entries()) {
    const reaching = tests.filter(({ reached }) => reached.includes(number));
    const outcome = outcomeOf(folder, bug, reaching);
    if (outcome.startsWith('caught')) caught++;
    if (outcome !== 'caught') console.log(`  ${outcome}: ${relative('.', bug.path)}:${bug.line}, ${bug.change}`);
  }
  const seconds = Math.round(durationOf(tests) / 1000);
  console.log(`${name}: ${caught} of ${bugs.length} bugs caught with seed ${values.seed}; its tests take ${seconds} s`);
  if (caught < wanted * bugs.length) process.exitCode = 1;
}
