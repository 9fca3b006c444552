import type { Place } from '@mdakit/model';
import type { Catalogue, Kept, Table } from '../catalogue/catalogue';

/** What a statement is applied to, and with. */
export interface Context {
  readonly catalogue: Catalogue;
  readonly place: Place;
  /** The `--` lines above it, where the product has no other notes. */
  readonly remark?: string | undefined;
  /** Counts something of a kind that models do not hold. */
  readonly leaveOut: (what: string) => void;
  /** Keeps a statement that is not understood. */
  readonly keep: (sql: string, on?: Table | Kept) => void;
  /** Counts a clause that is kept without being understood. */
  readonly noteKept: (sql: string) => void;
  /** Reports what is left out if the work throws `NotRead`, and goes on. */
  readonly tolerate: (sql: string, work: () => void) => void;
  /** Applies statements that stand inside this one. */
  readonly run: (script: string) => void;
}

export const leftOut = {
  rows: 'rows',
  privileges: 'owners, roles and privileges',
  storage: 'storage settings',
  databases: 'statements about whole databases',
} as const;
