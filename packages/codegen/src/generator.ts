import type { Element, Guid, ModelIndex, Package, Result, TargetParts } from '@mdakit/model';
import type { NamingPolicy } from './model-names';
import type { Span } from './spans';

export type Options = Readonly<Record<string, string>>;

/** The elements below one namespace root that one generator accepts. */
export interface CodeUnit {
  /** The whole model, so that references to other roots resolve. */
  readonly index: ModelIndex;
  readonly root: Package;
  /** In model order, without nested elements. */
  readonly elements: readonly Element[];
  readonly options: Options;
  /** The files go into an application's own folder of sources. `sourcePath` and `projectFiles` heed it. */
  readonly sourcesOnly?: boolean;
  /** @internal Asks for the `spans` of the files that hold these elements. Other files may then be left out. */
  readonly traced?: ReadonlySet<Guid>;
}

export interface GeneratedFile {
  /** Stays the same when the file is renamed, so that hand edits can follow it. */
  readonly id: string;
  /** With forward slashes, below the unit's folder. */
  readonly path: string;
  readonly content: string;
  /**
   * How to merge into an edited copy: as `text`, line by line, or by the `SourceSyntax` of this name. A file that is
   * written `once` belongs to the user from then on.
   */
  readonly merge: string;
  /** The elements that it was printed from. */
  readonly elements: readonly Guid[];
  /** For each declaration's id, the line on which its name stands. */
  readonly symbols?: Readonly<Record<string, number>>;
  /** The qualified name of the type that it declares. */
  readonly typeName?: string;
  /** @internal The lines that each item gave, when the unit is `traced`. Without them, `symbols` tell one line of each. */
  readonly spans?: readonly Span[] | undefined;
}

/** Prints a platform-specific model as files. */
export interface Generator {
  readonly name: string;
  /** The language by which templates ask for legal names, and its rules. */
  readonly naming?: { readonly language: string; readonly policy: (options: Options) => NamingPolicy };
  /** For a target that has parts of its own which extensions can add: the generator to use with all of a project's. */
  extendedBy?(extensions: readonly TargetParts[]): Generator;
  /** @deprecated It has no effect: a generator always prints all its files. */
  readonly isNearSighted?: boolean;
  accepts(element: Element, index: ModelIndex): boolean;
  generate(unit: CodeUnit): Result<readonly GeneratedFile[]> | Promise<Result<readonly GeneratedFile[]>>;
}
