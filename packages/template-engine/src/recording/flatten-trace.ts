import { readKeys, type Diagnostic, type Trace } from '@mdakit/model';

/** @internal What some work read and reported. */
export interface Reading {
  /** In the order of their first use. */
  readonly reads: readonly string[];
  readonly diagnostics?: readonly Diagnostic[];
}

/** Work that reads more, as around a class that all others refer to, is simply done every time. */
const most = { reads: 400, steps: 30_000 };

const ofEverything: Reading = { reads: [readKeys.everything] };

export function flattened(trace: Trace): Reading {
  const [reads, diagnostics, seen] = [new Set<string>(), new Array<Diagnostic>(), new Set([trace])];
  let left = most.steps;
  const isBounded = ({ steps }: Trace, isOwn: boolean): boolean =>
    steps.every((step) => {
      if (!isOwn && (--left < 0 || reads.size > most.reads)) return false;
      if (typeof step === 'string') return reads.add(step) && step !== readKeys.everything;
      if (!('steps' in step)) return diagnostics.push(step);
      return seen.has(step) || isBounded((seen.add(step), step), false);
    });
  if (!isBounded(trace, true)) return ofEverything;
  return { reads: [...reads], ...(diagnostics.length > 0 && { diagnostics }) };
}
