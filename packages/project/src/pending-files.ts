import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { getOrAdd } from '@mdakit/model';
import type { Write } from './commit';
import { digest, filesBelow, readIfPresent, stampOf } from './disk';
import { folded, Spellings } from './letter-case';

interface SeenFile {
  /** In a watch, the content stands for the file on disk as long as this is the same. */
  readonly stamp: string | undefined;
  readonly content: Buffer | undefined;
}

/** What a watch knows of the project's files from its last run. */
export class FileMemory {
  files: ReadonlyMap<string, SeenFile> = new Map();
  /** What the files of a folder were printed from, and those files. */
  folders: ReadonlyMap<string, { readonly value: unknown; readonly files: readonly SeenFile[] }> = new Map();
}

/** A text less what a checkout on Windows may have done to it. */
export function plainText(bytes: Uint8Array): string {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString();
  return (text.includes('\r') ? text.replaceAll('\r\n', '\n') : text).replace(/^\uFEFF/, '');
}

function digestOfAll(paths: readonly string[], contentOf: (path: string) => Buffer | undefined): string {
  return hash(
    'sha1',
    paths
      .toSorted()
      .map((path) => path + digest(contentOf(path) ?? ''))
      .join('\n'),
    'base64',
  );
}

/** The project's files as a run sees them: read once, and written only when the run is committed. */
export class PendingFiles {
  readonly #seen = new Map<string, SeenFile>();
  readonly #settled = new Map<string, Buffer | undefined>();
  readonly #writes = new Map<string, Write>();
  /** The paths that are to hold what they hold already. */
  readonly #unchanged = new Set<string>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #folders = new Map<string, boolean>();
  readonly #values = new Map<string, unknown>();
  readonly #digests = new Map<string, string>();
  readonly #spellings = new Spellings();

  constructor(
    readonly folder: string,
    private readonly memory?: FileMemory,
  ) {}

  get isWatched(): boolean {
    return this.memory !== undefined;
  }

  /** What was on disk. Paths are relative to the project, with forward slashes. */
  read(path: string): Buffer | undefined {
    return this.#settled.has(path) ? this.#settled.get(path) : this.#look(path).content;
  }

  readText(path: string): string | undefined {
    const bytes = this.read(path);
    return bytes && plainText(bytes);
  }

  /** Where a file is: at this path, or at one that differs only in case, as git may leave it after a rename. */
  find(path: string): string | undefined {
    return this.read(path) ? path : this.#spellings.find(this.folder, path);
  }

  /** The files that were on disk, at any depth. */
  list(folder: string): readonly string[] {
    return getOrAdd(this.#listings, folder, () => filesBelow(join(this.folder, folder)).map((it) => `${folder}/${it}`));
  }

  /** Of all that a folder held on disk. */
  digestOf(folder: string): string {
    return getOrAdd(this.#digests, folder, () => digestOfAll(this.list(folder), (path) => this.#look(path).content));
  }

  /** The same for what it will hold. */
  nextDigestOf(folder: string): string {
    return digestOfAll(this.#willHold(folder), (path) => this.#writes.get(path)?.after ?? this.#look(path).content);
  }

  /** A file that succeeds one at a `formerPath` gets its permissions. */
  write(path: string, content: string | Uint8Array, formerPath?: string): void {
    const before = this.#look(path).content;
    const after = Buffer.isBuffer(content) ? content : Buffer.from(content);
    if (before?.equals(after)) this.#keep(path);
    else this.#writes.set(path, { path, before, after, formerPath });
  }

  /** As `write`, but a file that differs only in its line ends is left alone. */
  writeText(path: string, text: string | Buffer): void {
    const before = this.#look(path).content;
    if (before === text) this.#keep(path);
    else if (before?.includes('\r') && plainText(before) === text.toString()) this.#keep(path);
    else this.write(path, text);
  }

  remove(path: string): void {
    const before = this.#look(path).content;
    this.#unchanged.delete(path);
    if (before) this.#writes.set(path, { path, before, after: undefined });
    else this.#writes.delete(path);
  }

  /** Makes these files all that a folder holds, of those that it `owns`. */
  replace(folder: string, texts: ReadonlyMap<string, string | Buffer>, owns?: (path: string) => boolean): void {
    for (const path of this.list(folder)) if (!texts.has(path) && (owns?.(path) ?? true)) this.remove(path);
    for (const [path, text] of texts) this.writeText(path, text);
  }

  /** Resolves a conflict that version control left in a file. The run goes on as if it had found this content. */
  settle(path: string, content: string | Uint8Array): void {
    this.#settled.set(path, Buffer.from(content));
    this.write(path, content);
  }

  /** In a watch: what an earlier run gave `remember` for a folder, if its files are still as that run left them. */
  recall<T>(folder: string): T | undefined {
    const kept = this.memory?.folders.get(folder);
    const paths = kept ? this.list(folder) : [];
    const files = new Set(kept?.files);
    if (!kept || paths.length !== files.size || !paths.every((path) => files.has(this.#look(path)))) return undefined;
    this.#values.set(folder, kept.value);
    return kept.value as T;
  }

  remember(folder: string, value: unknown): void {
    if (this.memory) this.#values.set(folder, value);
  }

  get writes(): Write[] {
    const writes = new Map(this.#writes);
    // Where case is ignored, a respelled file is found under its new name before it has that name. It looks
    // unchanged, yet it goes with the removal of its old name, and so it has to be written after all.
    const removed = new Set([...writes.values()].flatMap(({ path, after }) => (after ? [] : folded(path))));
    for (const path of removed.size > 0 ? this.#unchanged : []) {
      const { content } = this.#look(path);
      if (!writes.has(path) && removed.has(folded(path))) writes.set(path, { path, before: content, after: content });
    }
    return [...writes.values()].sort((left, right) => (left.path < right.path ? -1 : 1));
  }

  /** Every path that was looked at, with what it will hold. */
  get outcome(): Map<string, Buffer | undefined> {
    const contents = new Map([...this.#seen].map(([path, { content }]) => [path, content]));
    for (const [path, { after }] of this.#writes) contents.set(path, after);
    return contents;
  }

  /** Every folder that was listed, with the paths that it will hold. */
  get listings(): Map<string, string[]> {
    return new Map([...this.#listings.keys()].map((folder) => [folder, this.#willHold(folder)]));
  }

  /** Has the writes committed. A watch then keeps the files as they are left, or none of them if that fails. */
  commitWith(commit: (writes: readonly Write[]) => void): void {
    const { memory, writes } = this;
    const remembered = [...this.#values].map(([folder, value]) => ({ folder, value, paths: this.#willHold(folder) }));
    if (memory) Object.assign(memory, new FileMemory());
    commit(writes);
    if (!memory) return;
    const files = new Map(this.#seen);
    for (const { path, after } of writes) files.set(path, { stamp: stampOf(join(this.folder, path)), content: after });
    memory.files = files;
    memory.folders = new Map(
      remembered.map(({ folder, value, paths }) => [
        folder,
        { value, files: paths.flatMap((path) => files.get(path) ?? []) },
      ]),
    );
  }

  /** Without hidden files, as `list` gives it. */
  #willHold(folder: string): string[] {
    const paths = new Set(this.list(folder));
    for (const [path, { after }] of this.#writes) {
      if (!after) paths.delete(path);
      else if (path.startsWith(`${folder}/`) && !path.includes('/.', folder.length)) paths.add(path);
    }
    return [...paths].sort();
  }

  #keep(path: string): void {
    this.#writes.delete(path);
    this.#unchanged.add(path);
  }

  /** Asking once for a folder is much faster than an error for each file of a new project. */
  #hasFolder(folder: string): boolean {
    return getOrAdd(this.#folders, folder, () => existsSync(join(this.folder, folder)));
  }

  #look(path: string): SeenFile {
    return getOrAdd(this.#seen, path, () => {
      const absolute = this.#hasFolder(posix.dirname(path)) ? `${this.folder}/${path}` : undefined;
      const stamp = absolute && this.memory && stampOf(absolute);
      const seen = this.memory?.files.get(path);
      if (seen && seen.stamp === stamp) return seen;
      return { stamp, content: absolute ? readIfPresent(absolute, path) : undefined };
    });
  }
}
