/**
 * A summary is a small answer about much of a model, such as a class's name among all others. Work that uses one
 * depends on its value, and not on all that it was made from. So an edit that leaves the value as it is stops there.
 */
import { answering, noteRead, withTrace, type Trace } from '@mdakit/model';
import type { Run } from '../run';
import { flattened, type Reading } from './flatten-trace';

/** It is kept as JSON, and holds nothing of the model, whose reads could not be noted. */
type Plain = string | boolean | readonly Plain[];

/** @internal */
export interface Summary extends Reading {
  readonly value: Plain;
}

/** By name, since a recording has to ask for a summary before any template has. */
const queries = new Map<string, (run: Run, key: string) => Plain>();

const mark = '?';

/** @internal `key` says what is summed up, such as an element by its GUID, and may name something that is gone. */
export function summary<Value extends Plain>(
  name: string,
  query: (run: Run, key: string) => Value,
): (run: Run, key?: string) => Value {
  queries.set(name, query);
  const unrecorded = answering(query);
  return (run, key = '') =>
    run.summaries ? (run.summaries.read(mark + name + mark + key) as Value) : unrecorded(run, key);
}

/** @internal The summaries of a recorded run. Each is taken from the last run if what it read has not changed. */
export class Summaries {
  readonly known = new Map<string, Summary>();

  constructor(
    private readonly run: Run,
    private readonly earlier: Readonly<Record<string, Summary>>,
    /** The keys of what differs in the model. Nothing when no earlier work holds. */
    private readonly changed: ReadonlySet<string> | undefined,
  ) {}

  read(id: string): Plain {
    noteRead(id);
    return this.#now(id).value;
  }

  /** Whether earlier work would give the same now. If so, what it reported is reported again. */
  confirm({ reads, diagnostics = [] }: Reading): boolean {
    const { changed } = this;
    if (!changed || reads.some((read) => changed.has(read))) return false;
    // In their order, so that none is asked for that the work itself would not reach.
    if (!reads.every((read) => !read.startsWith(mark) || this.#isUnchanged(read))) return false;
    for (const diagnostic of diagnostics) this.run.report(diagnostic);
    return true;
  }

  #isUnchanged(id: string): boolean {
    const [before, now] = [this.earlier[id], this.#now(id)];
    return before?.value === now.value || JSON.stringify(before?.value) === JSON.stringify(now.value);
  }

  #now(id: string): Summary {
    let now = this.known.get(id);
    if (now) return now;
    const before = this.earlier[id];
    this.known.set(id, (now = before && this.confirm(before) ? before : this.#workOut(id)));
    return now;
  }

  #workOut(id: string): Summary {
    const end = id.indexOf(mark, 1);
    const query = queries.get(id.slice(1, end));
    if (!query) throw new Error(`no summary is named as in "${id}".`);
    const trace: Trace = { steps: [] };
    const value = withTrace(trace, () => query(this.run, id.slice(end + 1)));
    return { value, ...flattened(trace) };
  }
}
