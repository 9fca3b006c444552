import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow, readIfPresent, stampOf } from '../disk';
import { encoded, encodedInChunks, isSameContent, whole, type Chunk, type Content } from '../file-content';
import type { KeptFile, Memory } from '../incremental/memory';
import type { Write } from './commit';
import { folded, Spellings } from './letter-case';

/** The project's files as a run sees them: read once, and written only when the run is committed. */
export class PendingFiles {
  readonly #seen = new Map<string, KeptFile>();
  readonly #writes = new Map<string, Write & { after: Content | undefined }>();
  /** The paths that are to hold what they hold already. */
  readonly #unchanged = new Set<string>();
  readonly #spellings = new Spellings();
  readonly #notes = new Map<string, Pick<KeptFile, 'value' | 'chunks'>>();
  /** Makes something of a part, or in a watch gives what was made of it before. */
  readonly reuse: Memory['reuse'];

  constructor(
    readonly folder: string,
    private readonly memory?: Memory,
  ) {
    this.reuse = memory?.reuse ?? ((_part, make) => make());
  }

  /** What was on disk. Paths are relative to the project, with forward slashes. */
  read(path: string): Buffer | undefined {
    const { content } = this.#look(path);
    return content && whole(content);
  }

  /** In a watch: what an earlier run gave `remember` for a file, if the file is still as that run left it. */
  recall<T>(path: string): T | undefined {
    return this.memory && (this.#look(path).value as T | undefined);
  }

  remember(path: string, value: unknown): void {
    if (this.memory) this.#notes.set(path, { ...this.#notes.get(path), value });
  }

  /** A text that mdakit wrote, less what a checkout on Windows may have done to it. */
  readText(path: string): string | undefined {
    const text = this.read(path)?.toString();
    return text?.includes('\r') ? text.replaceAll('\r\n', '\n').replace(/^\uFEFF/, '') : text?.replace(/^\uFEFF/, '');
  }

  list(folder: string): string[] {
    return filesBelow(join(this.folder, folder)).map((path) => `${folder}/${path}`);
  }

  write(path: string, content: string | Content): void {
    const before = this.#look(path).content;
    const after = typeof content === 'string' ? encoded([content]) : content;
    if (before && (before === after || isSameContent(before, after))) this.#keep(path);
    else this.#writes.set(path, { path, before, after });
  }

  /** As `write`, but a file that differs only in its line ends is left alone. Gives the text's bytes. */
  writeText(path: string, text: string | Iterable<string>): Content {
    const seen = this.#look(path);
    let chunks: Iterable<Chunk> = encodedInChunks(typeof text === 'string' ? [text] : text, seen.chunks);
    if (this.memory) {
      const kept = (chunks = [...chunks]);
      this.#notes.set(path, { ...this.#notes.get(path), chunks: kept });
    }
    const content = Array.from(chunks, ({ bytes }) => bytes);
    const hasReturns = Buffer.isBuffer(seen.content) && seen.content.includes('\r');
    if (hasReturns && this.readText(path) === whole(content).toString()) this.#keep(path);
    else this.write(path, content);
    // The digest of the content that is there may be known already.
    return this.#writes.has(path) || hasReturns ? content : (seen.content ?? content);
  }

  remove(path: string): void {
    const before = this.read(path);
    this.#unchanged.delete(path);
    if (before) this.#writes.set(path, { path, before, after: undefined });
    else this.#writes.delete(path);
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

  /** Where a file is: at this path, or at one that differs only in case, as git may leave it after a rename. */
  find(path: string): string | undefined {
    return this.read(path) ? path : this.#spellings.find(this.folder, path);
  }

  /** Every path that was looked at, with what it will hold. */
  get outcome(): Map<string, Content | undefined> {
    return new Map(
      [...this.#seen].map(([path, { content }]) => [
        path,
        this.#writes.has(path) ? this.#writes.get(path)?.after : content,
      ]),
    );
  }

  /** Has the writes committed. A watch then keeps the files as they are left, or none of them if that fails. */
  commitWith(commit: (writes: readonly Write[]) => void): void {
    const { memory } = this;
    if (memory) memory.files = new Map();
    commit(this.writes);
    if (!memory) return;
    const kept = new Map(this.#seen);
    for (const [path, { after }] of this.#writes) {
      if (after) kept.set(path, { stamp: stampOf(join(this.folder, path)), content: after });
      else kept.delete(path);
    }
    for (const [path, note] of this.#notes) {
      const file = kept.get(path);
      if (file) kept.set(path, { ...file, ...note });
    }
    memory.files = kept;
  }

  #keep(path: string): void {
    this.#writes.delete(path);
    this.#unchanged.add(path);
  }

  #look(path: string): KeptFile {
    let seen = this.#seen.get(path);
    if (seen) return seen;
    const absolute = join(this.folder, path);
    const stamp = this.memory && stampOf(absolute);
    seen = this.memory?.files.get(path);
    // Asking first is much faster than an error for each file of a new project.
    if (!seen || seen.stamp !== stamp)
      seen = { stamp, content: existsSync(absolute) ? readIfPresent(absolute, path) : undefined };
    this.#seen.set(path, seen);
    return seen;
  }
}
