import type { Element } from '@mdakit/model';
import type { ElementEntry } from '../baseline';
import type { ChangeLog, Subject } from './change-log';
import type { Disputes, ThreeWay } from './three-way';

export interface ElementVersions {
  readonly base: ElementEntry | undefined;
  readonly stored: Element;
  readonly now: ElementEntry;
}

export interface MergeContext {
  readonly log: ChangeLog;
  readonly subject: Subject;
  readonly disputes: Disputes;
  /** Takes the findings about the element itself. */
  readonly own: ThreeWay;
  readonly prune: boolean;
}
