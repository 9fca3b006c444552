import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where tools/install-test-programs.sh puts those that Debian lacks. */
export const testPrograms = process.env.MDA_PROGRAMS ?? join(homedir(), '.cache/mdakit');

/** These programs end before an optimizing compiler or a parallel collector would pay. */
const forShortRuns = {
  JAVA_TOOL_OPTIONS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${process.env.JAVA_TOOL_OPTIONS ?? ''}`,
  DOTNET_TieredPGO: '0',
  DOTNET_gcServer: '0',
};

/** Runs an outside program and gives its output. One that is missing or fails makes the test fail. */
export function execute(program, args, options = {}) {
  const env = { ...process.env, ...forShortRuns, LC_ALL: 'C.UTF-8', ...options.env };
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
    env,
  });
  if (error && error.code !== 'EPIPE')
    throw new Error(`${program} cannot be run: ${error.message}. See CONTRIBUTING.md.`);
  if (status !== 0) throw new Error(`${program} exited with ${status}:\n${`${stdout}\n${stderr}`.slice(0, 6000)}`);
  return stdout;
}
