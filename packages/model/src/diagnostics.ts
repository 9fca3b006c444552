import type { Fact } from './facts';

export type Severity = 'error' | 'warning' | 'info';

export interface Place {
  readonly file?: string;
  /** Lines and columns count from 1. */
  readonly line?: number;
  readonly column?: number;
  /** The dotted path of a model element. */
  readonly element?: string;
  /** A code frame. */
  readonly excerpt?: string;
}

export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly remedy?: string;
  readonly place?: Place;
  /** The other places to which the same applies. */
  readonly also?: readonly Place[];
  /** Which of its code's cases it is. The config can silence that alone, as `code/topic`. */
  readonly topic?: string;
  /** A line for mda.config.yaml that settles it, and the key under which the line goes. */
  readonly setting?: { readonly key: string; readonly line: string };
  /** The targets that its message lists. Warnings that differ in these alone are folded. */
  readonly targets?: readonly string[];
  /** Of `not-carried`: the fact that is left out, and what happens instead. */
  readonly omission?: { readonly fact: Fact; readonly instead?: string | undefined };
}

/** What a stage returns. A failed result holds at least one error. */
export type Result<T> =
  | { readonly ok: true; readonly value: T; readonly diagnostics: readonly Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

/** An entry of a package's message catalogue. */
export type Message<Facts> = (facts: Facts, place: Place) => Diagnostic;

/** Makes an entry of a package's message catalogue. */
export function defineMessage<Facts = void>(
  severity: Severity,
  code: string,
  message: (facts: Facts) => string,
  remedy?: string,
): (facts: Facts, place?: Place) => Diagnostic {
  return (facts, place) => ({
    code,
    severity,
    message: message(facts),
    ...(remedy !== undefined && { remedy }),
    ...(place && { place }),
  });
}

/** Unwinds to the nearest `attempt`. It never leaves a stage. */
export class Failure extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.message).join('\n'));
  }
}

export function fail(diagnostic: Diagnostic): never {
  throw new Failure([diagnostic]);
}

export type Report = (diagnostic: Diagnostic) => void;

/** Runs a stage's work. The result fails when the work calls `fail` or reports an error. */
export function attempt<T>(work: (report: Report) => T): Result<T> {
  const diagnostics: Diagnostic[] = [];
  try {
    const value = work((diagnostic) => diagnostics.push(diagnostic));
    return concluded(value, diagnostics);
  } catch (error) {
    return failed(error, diagnostics);
  }
}

export async function attemptAsync<T>(work: (report: Report) => Promise<T>): Promise<Result<T>> {
  const diagnostics: Diagnostic[] = [];
  try {
    return concluded(await work((diagnostic) => diagnostics.push(diagnostic)), diagnostics);
  } catch (error) {
    return failed(error, diagnostics);
  }
}

/** Inside an `attempt`: passes a result's diagnostics on and gives its value, or unwinds when it has none. */
export function unwrap<T>(result: Result<T>, report: Report): T {
  if (!result.ok) throw new Failure(result.diagnostics);
  for (const diagnostic of result.diagnostics) report(diagnostic);
  return result.value;
}

function concluded<T>(value: T, diagnostics: readonly Diagnostic[]): Result<T> {
  return diagnostics.some(({ severity }) => severity === 'error')
    ? { ok: false, diagnostics }
    : { ok: true, value, diagnostics };
}

function failed(error: unknown, diagnostics: readonly Diagnostic[]): Result<never> {
  if (!(error instanceof Failure)) throw error;
  return { ok: false, diagnostics: diagnostics.concat(error.diagnostics) };
}
