import type { Diagnostic, Guid, Place } from '@mdakit/model';
import type { Change } from '../contract';
import * as messages from '../messages';
import type { Run } from '../run';
import type { Findings } from './three-way';

export interface Subject {
  readonly kind: Change['kind'];
  readonly guid: Guid;
  /** Asked for once the merge is over, when names and places are final. */
  readonly path: () => string;
  /** It is not part of the run, so its old edits and conflicts are no news. */
  readonly quiet?: boolean;
}

const conflictMessages = {
  keep: messages.conflictKept,
  overwrite: messages.conflictOverwritten,
  fail: messages.conflictRefused,
};

/** Collects the changes, and warns of those that need a decision. */
export class ChangeLog {
  readonly #changes: [Change['action'], Subject, Change['details']][] = [];
  readonly #warnings: [Subject, (place: Place) => Diagnostic][] = [];

  constructor(private readonly run: Run) {}

  add(action: Change['action'], subject: Subject, details?: Change['details']): void {
    if (subject.quiet && action === 'kept') return;
    this.#changes.push([action, subject, details]);
    if (action === 'stale') this.#warnings.push([subject, (place) => messages.staleItem(subject, place)]);
  }

  report(subject: Subject, diagnostic: (place: Place) => Diagnostic): void {
    this.#warnings.push([subject, diagnostic]);
  }

  namesake(subject: Subject, name: string): void {
    if (subject.quiet) return;
    this.#warnings.push([subject, (place) => messages.handMadeStays({ kind: subject.kind, name }, place)]);
  }

  findings(subject: Subject, { updated, kept, conflict = [], unexplained = [] }: Findings): void {
    if (updated) this.add('updated', subject, updated);
    if (kept) this.add('kept', subject, kept);
    if (subject.quiet || conflict.length + unexplained.length === 0) return;
    this.add('conflict', subject, [...conflict, ...unexplained]);
    const message = conflictMessages[this.run.mode];
    const withoutBaseline = this.run.mode === 'keep' ? messages.differsWithoutBaseline : message;
    for (const detail of conflict) this.#warnings.push([subject, (place) => message(detail, place)]);
    for (const detail of unexplained) this.#warnings.push([subject, (place) => withoutBaseline(detail, place)]);
  }

  /** Reports the warnings and gives the changes. */
  close(): Change[] {
    for (const [{ path }, warning] of this.#warnings) this.run.report(warning({ element: path() }));
    return this.#changes.map(([action, { kind, guid, path }, details]) => ({
      action,
      kind,
      guid,
      path: path(),
      ...(details && { details }),
    }));
  }
}
