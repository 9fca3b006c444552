/**
 * V8 aborts when its heap is full, and only another process can then say so. Starting one costs time, so that is done
 * only where the heap is small, as in a container with little memory.
 */
import { spawn } from 'node:child_process';
import { getHeapStatistics } from 'node:v8';

const megabyte = 2 ** 20;
const smallHeap = 1024 * megabyte;
const marker = 'MDA_SUPERVISED';
const crashReport = /<--- Last few GCs --->|FATAL ERROR: .*out of memory/;

export function needsSupervisor(): boolean {
  return process.env[marker] === undefined && getHeapStatistics().heap_size_limit < smallHeap;
}

/** Runs this command again in a child. Gives its exit status, or the error that it could not throw itself. */
export function runSupervised(): Promise<number | Error> {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [marker]: '1' },
    stdio: ['inherit', 'inherit', 'pipe'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  let hasCrashed = false;
  child.stderr.on('data', (chunk: Buffer) => {
    hasCrashed ||= crashReport.test(chunk.toString());
    if (!hasCrashed) process.stderr.write(chunk);
  });
  const limit = Math.round(getHeapStatistics().heap_size_limit / megabyte);
  return new Promise((resolve) =>
    child.on('error', resolve).on('close', (status, signal) => {
      if (hasCrashed) resolve(new Error(`Node's heap of ${limit} MB ran out of memory.`));
      else if (signal === 'SIGKILL') resolve(new Error('It was killed, as happens when a system is out of memory.'));
      else resolve(status ?? 1);
    }),
  );
}
