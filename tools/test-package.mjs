// Runs the unit tests of the package in the working folder. Arguments go to Jest.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const jest = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js', '--no-watchman'];
const tests = ['--selectProjects', 'unit', '--runInBand', '--testPathPatterns', `${process.cwd()}/`];
const { status } = spawnSync(process.execPath, [...jest, ...tests, ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
