import type { IntermediaryDocument } from '@mdakit/intermediary';
import type { Guid, Model, XRef } from '@mdakit/model';
import type { Baseline } from './baseline';

export type ConflictMode = 'keep' | 'overwrite' | 'fail';

export interface Selection {
  readonly model: Model;
  /** Elements, nested ones included. */
  readonly selected: ReadonlySet<Guid>;
}

export interface SyncInput {
  readonly document: IntermediaryDocument;
  /** The project's one result model, holding every transformation's output. */
  readonly stored: Model;
  /** What this transformation's earlier runs emitted. */
  readonly baseline: Baseline | undefined;
  /** A package path below the root, found or created. */
  readonly target?: readonly string[];
  /** Without it, the run's sources are those that the document mentions. */
  readonly source?: Selection;
  readonly onConflict?: ConflictMode;
  readonly prune?: boolean;
  /**
   * @internal Stored elements that another tool made in this transformation's stead. Those without a baseline are
   * paired with what is emitted, and all in which they differ counts as edited by hand.
   */
  readonly adopted?: ReadonlySet<Guid>;
  /** @internal New packages, elements and connectors are listed among the changes, and left to the next run. */
  readonly createsNothing?: boolean;
}

export interface SyncResult {
  readonly model: Model;
  readonly baseline: Baseline;
  /** Unchanged things are not listed, nor are the features of a created or removed element. */
  readonly changes: readonly Change[];
  /** The stored GUIDs of the elements that this run emitted. */
  readonly emitted: readonly Guid[];
  /** @internal The references to results that did not exist. */
  readonly unresolved?: readonly XRef[];
  /** @internal The elements that were looked for in the source model, so that the result depends on more than the document. */
  readonly consulted?: readonly Guid[];
}

export interface Change {
  /** `kept` is a hand edit or hand addition that stayed. */
  readonly action: 'created' | 'updated' | 'removed' | 'kept' | 'conflict' | 'stale';
  readonly kind: 'package' | 'element' | 'attribute' | 'operation' | 'connector';
  readonly guid: Guid;
  readonly path: string;
  readonly details?: readonly Detail[];
}

export interface Detail {
  readonly property: string;
  readonly baseline?: unknown;
  readonly stored?: unknown;
  readonly now?: unknown;
}
