import type { Diagnostic } from '@mdakit/model';
import type { SourceSyntax } from './source-syntax';
import type { FindType, Node } from './syntax-tree';

/** A file as generated, with line feeds. */
export interface Revision {
  readonly content: string;
  /** For each model id, the line (from 1) on which the name of its declaration stands. */
  readonly symbols?: Readonly<Record<string, number>>;
}

export interface MergeRequest {
  readonly path: string;
  /** `text` merges line by line. */
  readonly syntax: SourceSyntax | 'text';
  /** What was generated last time. */
  readonly base: Revision;
  /** What is generated now. */
  readonly next: Revision;
  /** What is on disk. */
  readonly edited: Uint8Array;
  /**
   * The old and new qualified names of all generated types, unchanged ones included. Where a language `qualifiesByPath`,
   * the qualifier is the module's path without extension, from the same folder as `path`: `src/shop/order.Order`.
   */
  readonly renamedTypes?: ReadonlyMap<string, string>;
  /** @internal */
  readonly surroundings?: Surroundings | undefined;
}

/** @internal What the model has renamed in other files. Whoever gives it also checks the result against them. */
export interface Surroundings {
  /** The former names of members, where the edited file holds them. */
  readonly oldNames: readonly string[];
  /** By the identifier that declares a member of a type that `findType` gave. */
  readonly newNames: ReadonlyMap<Node, string>;
  readonly findType: FindType;
  /** The same among the files as they are generated now. */
  readonly findNextType?: FindType;
}

export type MergeOutcome =
  | { readonly outcome: 'merged'; readonly bytes: Uint8Array; readonly diagnostics: Diagnostic[] }
  | { readonly outcome: 'left'; readonly diagnostics: Diagnostic[] };
