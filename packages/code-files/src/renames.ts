import type { GeneratedFile } from '@mdakit/codegen';
import { Neighbours, type MergeRequest, type SourceSyntax } from '@mdakit/merge';
import type { PendingFiles } from '@mdakit/project';
import type { FileRecord } from './file-records';

/** By name. */
export type Syntaxes = ReadonlyMap<string, SourceSyntax>;

/** A module qualifies its type by its path, which a generator knows only below its own folder. */
export function typeNameOf({ merge, path, typeName }: GeneratedFile, syntaxes: Syntaxes): string | undefined {
  if (!syntaxes.get(merge)?.qualifiesByPath || typeName === undefined) return typeName;
  return path.replace(/\.\w+$/, '') + typeName.slice(typeName.lastIndexOf('.'));
}

interface TypeFile {
  readonly base: FileRecord;
  readonly next: GeneratedFile;
  readonly was: string;
  readonly now: string;
}

/** What the model has renamed in the files of one generator, for their hand-written code to follow. */
export class Renames {
  /** The old and new name of every type, when any was renamed: a moved class needs to know its former neighbours too. */
  readonly #renamedTypes: ReadonlyMap<string, string>;
  readonly #types: readonly TypeFile[];
  readonly #forSkippedFiles = new Map<FileRecord, Renames>();
  #made?: Neighbours;
  #madeOfNexts?: Neighbours;

  constructor(
    private readonly records: readonly FileRecord[],
    private readonly nexts: readonly GeneratedFile[],
    /** The ids of the files that keep their members as they are. */
    private readonly left: ReadonlySet<string>,
    private readonly files: PendingFiles,
    private readonly syntaxes: Syntaxes,
    /** Revisions that count instead of the records, and are no longer on disk. */
    private readonly earlier: readonly GeneratedFile[] = [],
  ) {
    const olds = new Map([...records, ...earlier].map((record) => [record.id, record]));
    this.#types = nexts.flatMap((next) => {
      const base = olds.get(next.id);
      const [was, now] = [base && typeNameOf(base, syntaxes), base && typeNameOf(next, syntaxes)];
      return base && was !== undefined && now !== undefined ? { base, next, was, now } : [];
    });
    const isAny = this.#types.some(({ was, now }) => was !== now);
    this.#renamedTypes = new Map(isAny ? this.#types.map(({ was, now }) => [was, now]) : []);
  }

  /** How to merge an edited file. Nothing when neither it nor the other files call for a merge. */
  async concerning(
    old: FileRecord,
    next: GeneratedFile,
    edited: Uint8Array,
    isSame = old.content === next.content,
  ): Promise<Pick<MergeRequest, 'syntax' | 'renamedTypes' | 'surroundings'> | undefined> {
    if (next.merge === 'once') return undefined;
    const syntax = this.syntaxes.get(next.merge);
    if (!syntax) return isSame ? undefined : { syntax: 'text' };
    const known = this.#asKnownTo(old);
    const renamedTypes = known.#renamedTypes;
    const oldNames = await known.#neighbours.oldNamesIn(old.path, edited, syntax);
    if (isSame && renamedTypes.size + oldNames.length === 0) return undefined;
    const surroundings = await known.#neighbours.surroundings(old.path, oldNames, syntax);
    const { findType } = await this.#successors.surroundings(next.path, [], syntax);
    return { syntax, renamedTypes, surroundings: { ...surroundings, findNextType: findType } };
  }

  /** False when no name can have changed. */
  get mayHaveAny(): boolean {
    return this.#renamedTypes.size > 0 || this.#neighbours.hasLostWords;
  }

  /** What a file that is not generated has to follow. Nothing when it cannot be concerned. */
  async reaching(
    path: string,
    content: Uint8Array,
    syntax: SourceSyntax,
  ): Promise<Pick<MergeRequest, 'renamedTypes' | 'surroundings'> | undefined> {
    const oldNames = await this.#neighbours.oldNamesIn(path, content, syntax);
    if (this.#renamedTypes.size + oldNames.length === 0) return undefined;
    return {
      renamedTypes: this.#renamedTypes,
      surroundings: await this.#neighbours.surroundings(path, oldNames, syntax),
    };
  }

  /** The record of a file that has to be skipped. */
  postponed(old: FileRecord, edited: Uint8Array): FileRecord {
    if (old.typeName === undefined) return old;
    const known = this.#asKnownTo(old);
    const named = known.#neighbours.namedIn(edited);
    const missed = known.#types
      .filter(({ base, next }) => base.id !== old.id && named.has(base.path) && base.content !== next.content)
      .map(({ base: { missed, faults, ...revision } }) => revision);
    return { ...old, missed: missed.length > 0 ? missed : undefined };
  }

  /** The paths of the files whose renamed members others have been told of. */
  get followed(): string[] {
    return [this, ...this.#forSkippedFiles.values()].flatMap((renames) => renames.#made?.followed ?? []);
  }

  #asKnownTo(file: FileRecord): Renames {
    if (!file.missed) return this;
    const renames =
      this.#forSkippedFiles.get(file) ??
      new Renames(this.records, this.nexts, this.left, this.files, this.syntaxes, file.missed);
    this.#forSkippedFiles.set(file, renames);
    return renames;
  }

  get #successors(): Neighbours {
    return (this.#madeOfNexts ??= new Neighbours(
      this.nexts.flatMap((base) => {
        const typeName = typeNameOf(base, this.syntaxes);
        return typeName === undefined
          ? []
          : { path: base.path, typeName, base, next: undefined, read: () => undefined };
      }),
    ));
  }

  get #neighbours(): Neighbours {
    return (this.#made ??= new Neighbours(
      this.#types.map(({ base, next, was }) => ({
        path: base.path,
        typeName: was,
        base,
        next: this.left.has(base.id) ? undefined : next,
        read: () => (this.earlier.includes(base) ? undefined : this.files.read(base.path)),
      })),
    ));
  }
}
