/** Work that must be done before the process ends, also by Ctrl-C. */
import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const duties = new Set<() => void>();

function doDuties(): void {
  for (const duty of [...duties]) duty();
}

function onSignal(signal: (typeof signals)[number]): void {
  // A program that has a listener of its own decides for itself whether to end.
  if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
}

/** Gives how to call it off. Until then a signal waits for synchronous work, such as a commit, to finish. */
export function beforeEnding(duty: () => void): () => void {
  const listen = (how: 'on' | 'off'): void => {
    for (const signal of signals) process[how](signal, onSignal);
    process[how]('exit', doDuties);
  };
  if (duties.size === 0) listen('on');
  duties.add(duty);
  return () => {
    if (duties.delete(duty) && duties.size === 0) listen('off');
  };
}

/** Lets a signal that came during synchronous work take effect. */
export function hearSignals(): Promise<void> {
  return setImmediate();
}
