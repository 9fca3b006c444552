import { spawnSync } from 'node:child_process';

const limitInSeconds = 180;

/** Times a whole process with GNU time. A run that passes the limit gives nothing. */
export function measure(command, cwd) {
  const started = performance.now();
  const { error, status, stderr } = spawnSync(
    '/usr/bin/time',
    ['-f', 'peak %M', 'timeout', String(limitInSeconds), ...command],
    {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, MDA_TIMINGS: '1' },
      stdio: ['ignore', 'ignore', 'pipe'],
      maxBuffer: 1 << 28,
    },
  );
  if (error) throw new Error(`The benchmark needs GNU time: ${error.message}`);
  if (status === 124) return undefined;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr.slice(-2000)}`);
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: Number(/peak (\d+)\s*$/.exec(stderr)[1]) / 1024,
    stages: JSON.parse(/^timings (.*)$/m.exec(stderr)?.[1] ?? '{}'),
  };
}

/** The run that took the median time, or nothing when any passed the limit. */
export function median(runs) {
  return runs.includes(undefined)
    ? undefined
    : runs.toSorted((left, right) => left.seconds - right.seconds)[(runs.length - 1) >> 1];
}

export const middleOf = (numbers) => median(numbers.map((seconds) => ({ seconds }))).seconds;

export function cells(run) {
  return run ? `${run.seconds.toFixed(2)} | ${run.megabytes.toFixed(0)}` : `over ${limitInSeconds} | `;
}

export function printHead(...titles) {
  console.log(`\n| ${titles.join(' | ')} |\n${'|---'.repeat(titles.length)}|`);
}
