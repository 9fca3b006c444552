import type { Model, Place, Result } from '@mdakit/model';

export interface SourceFile {
  /** As shown in messages; may be a path. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** @internal Of a folder, which has no bytes: the posix paths of the files below it, for `open`. */
  readonly entries?: readonly string[];
}

export interface ReadOptions {
  /** The code page of text that is not Unicode. */
  readonly encoding?: string;
  /** The database product of SQL or DBML that does not show its own. */
  readonly db?: string;
  /** A file named by a posix path from the model's folder, or nothing when it is absent or not allowed. */
  readonly open?: (relativePath: string) => Uint8Array | undefined;
  /** Files and folders in which to look for what is named by a namespace or an Eclipse project, as for `open`. */
  readonly companions?: readonly string[];
  /** @internal Whether to read stored diagrams too. Otherwise they are only counted, as left out. */
  readonly diagrams?: boolean;
  /** @internal Told where a text diagram first writes each property that became a tag. */
  readonly onTags?: (places: ReadonlyMap<string, Place>) => void;
}

export interface Reader {
  readonly name: string;
  recognizes(file: SourceFile): boolean;
  read(file: SourceFile, options: ReadOptions): Result<Model> | Promise<Result<Model>>;
}

export function fileNameOf(path: string): string {
  return path.replace(/^.*[/\\]/s, '');
}

/** A file's name without folder and extension. It salts the ids that are unique within one file only. */
export function baseNameOf(path: string): string {
  return fileNameOf(path)
    .replace(/(?<=.)\.[^.]*$/s, '')
    .normalize('NFC');
}
