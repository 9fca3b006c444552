import { readKeys, type Diagnostic, type Trace } from '@mdakit/model';

/** @internal What some work read and reported. */
export interface Reading {
  /** In the order of their first use. */
  readonly reads: readonly string[];
  readonly diagnostics?: readonly Diagnostic[];
}

/** Work that reads more, as around a class that all others refer to, is simply done every time. */
const mostSteps = 2000;

const ofEverything: Reading = { reads: [readKeys.everything] };

export function flattened(trace: Trace): Reading {
  const [reads, diagnostics, seen] = [new Set<string>(), new Array<Diagnostic>(), new Set([trace])];
  let left = mostSteps;
  const isBounded = ({ steps }: Trace, isOwn: boolean): boolean =>
    (isOwn || (left -= steps.length) >= 0) &&
    steps.every((step) => {
      if (typeof step === 'string') return reads.add(step) && step !== readKeys.everything;
      if (!('steps' in step)) return diagnostics.push(step);
      return seen.has(step) || isBounded((seen.add(step), step), false);
    });
  if (!isBounded(trace, true)) return ofEverything;
  return { reads: [...reads], ...(diagnostics.length > 0 && { diagnostics }) };
}
