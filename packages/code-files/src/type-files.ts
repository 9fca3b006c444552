/** What concerns the source files of one generator together: code that moves between them, and code that breaks. */
import { extname } from 'node:path';
import type { GeneratedFile } from '@mdakit/codegen';
import {
  carryMembers,
  checkFiles,
  moveHeldUp,
  type MergedFile,
  type Prepared,
  type SourceSyntax,
  type TypeFile,
  type TypeRevision,
} from '@mdakit/merge';
import { append, type Diagnostic } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import type { FileRecord } from './file-records';
import { typeNameOf, type Syntaxes } from './renames';

/** One file before and after a run, which is known by either. */
interface Pair extends TypeFile {
  readonly old?: FileRecord | undefined;
  readonly now?: GeneratedFile | undefined;
}

/** What a run makes of a file. Without `content` it cannot be changed. */
export interface PlannedFile {
  readonly old?: FileRecord;
  readonly next?: GeneratedFile;
  readonly content?: string | Uint8Array;
  readonly isEdited?: boolean;
}

export interface Fault {
  readonly key: string;
  readonly diagnostic: Diagnostic;
}

export class TypeFiles {
  readonly #bySyntax = new Map<SourceSyntax, Pair[]>();
  /** By the id of the next version, or else of the last. */
  readonly #prepared = new Map<string, Prepared>();
  readonly #held = new Map<string, Diagnostic>();
  readonly #moves: { readonly name: string; readonly from: Pair; readonly to: Pair }[] = [];

  static async of(
    records: readonly FileRecord[],
    nexts: readonly GeneratedFile[],
    files: PendingFiles,
    syntaxes: Syntaxes,
  ): Promise<TypeFiles> {
    const made = new TypeFiles();
    if (records.length === 0) return made;
    const revisionOf = (file: GeneratedFile | undefined): TypeRevision | undefined => {
      const typeName = file && typeNameOf(file, syntaxes);
      return file && typeName !== undefined ? { ...file, typeName } : undefined;
    };
    const { pairs, departed } = pairFiles(records, nexts, files);
    const removed = departed.map((old) => ({ old, next: undefined, from: files.find(old.path) }));
    for (const { old, next: now, from } of [...pairs, ...removed]) {
      const syntax = syntaxes.get((now ?? old)?.merge ?? '');
      if (!syntax) continue;
      const pair: Pair = {
        old,
        now,
        base: revisionOf(old),
        next: revisionOf(now),
        get edited() {
          return from === undefined ? undefined : files.read(from);
        },
      };
      append(made.#bySyntax, syntax, pair);
    }
    for (const [syntax, ofSyntax] of made.#bySyntax) {
      const { prepared, moves } = await carryMembers(ofSyntax, syntax);
      for (const [pair, versions] of prepared) made.#prepared.set(idOf(pair), versions);
      made.#moves.push(...moves);
    }
    return made;
  }

  /** What to merge a file from that gives or takes a member's code. */
  preparedFor({ id }: GeneratedFile): Prepared | undefined {
    return this.#prepared.get(id);
  }

  /** Why a file must stay as it is, although it could be merged. */
  holdOn({ id }: GeneratedFile): Diagnostic | undefined {
    return this.#held.get(id);
  }

  /** Holds the files that exchange code with one that has to be skipped. True when the plan must be made again. */
  holdPartners(plan: readonly PlannedFile[]): boolean {
    const left = new Set(plan.flatMap(({ next, content }) => (next && content === undefined ? next.id : [])));
    const count = this.#held.size;
    for (const { name, from, to } of this.#moves) {
      const [stuck, partner] = left.has(idOf(from)) ? [from, to] : [to, from];
      if (!left.has(idOf(stuck)) || left.has(idOf(partner))) continue;
      this.#held.set(idOf(partner), moveHeldUp({ name, other: pathOf(stuck) }, { file: pathOf(partner) }));
    }
    return this.#held.size > count;
  }

  /** The lines of each planned file that need the user, by the file's id. */
  async faultsIn(plan: readonly PlannedFile[]): Promise<Map<string, Fault[]>> {
    const faults = new Map<string, Fault[]>();
    if (!plan.some(({ isEdited }) => isEdited)) return faults;
    const planned = new Map(plan.map((file) => [(file.next ?? file.old)?.id, file]));
    for (const [syntax, pairs] of this.#bySyntax) {
      const merged = new Map<Pair, Pair & MergedFile & { origins: MergedFile[] }>();
      for (const pair of pairs) {
        const { content, isEdited } = planned.get(idOf(pair)) ?? { content: '' };
        const bytes = pair.now && isEdited && content !== undefined ? Buffer.from(content) : undefined;
        merged.set(pair, {
          ...pair,
          merged: bytes,
          isLeft: content === undefined,
          open: pair.old?.faults ?? [],
          origins: [],
        });
      }
      for (const { from, to } of this.#moves) merged.get(to)?.origins.push(...[merged.get(from) ?? []].flat());
      for (const [{ now }, found] of await checkFiles([...merged.values()], syntax)) {
        const placed = ({ key, diagnostic }: Fault): Fault => ({
          key,
          diagnostic: { ...diagnostic, place: { file: now?.path, ...diagnostic.place } },
        });
        if (now && found.length > 0) faults.set(now.id, found.map(placed));
      }
    }
    return faults;
  }
}

const idOf = ({ old, now }: Pair): string => (now ?? old)?.id ?? '';
const pathOf = ({ old, now }: Pair): string => (old ?? now)?.path ?? '';

/** A file that has a new identity, as when its package was replaced, is known by holding mostly the same elements. */
function predecessorOf(next: GeneratedFile, departed: ReadonlyMap<string, FileRecord>): FileRecord | undefined {
  if (next.merge !== 'text' || departed.size === 0) return undefined;
  const held = new Set(next.elements);
  return [...departed.values()].find(
    ({ merge, path, elements }) =>
      merge === 'text' &&
      extname(path) === extname(next.path) &&
      elements.filter((guid) => held.has(guid)).length * 2 > Math.max(elements.length, held.size),
  );
}

interface PairedFiles {
  /** `from` is where the file is on disk. `isFree` says that no record has its next path. */
  readonly pairs: readonly { old?: FileRecord; next: GeneratedFile; from?: string; isFree: boolean }[];
  readonly departed: readonly FileRecord[];
}

/** Pairs each next file with its record, and gives the records that are left over. */
export function pairFiles(
  records: readonly FileRecord[],
  nexts: readonly GeneratedFile[],
  files: PendingFiles,
): PairedFiles {
  const byId = new Map(records.map((record) => [record.id, record]));
  const recordedPaths = new Set(records.map(({ path }) => path.toLowerCase()));
  const wanted = new Set(nexts.map(({ id }) => id));
  const departed = new Map(records.filter(({ id }) => !wanted.has(id)).map((record) => [record.path, record]));
  const pairs = nexts.map((next) => {
    // A class that was deleted and drawn again has a new identity, and takes over its file.
    const old = byId.get(next.id) ?? departed.get(next.path) ?? predecessorOf(next, departed);
    if (old) departed.delete(old.path);
    const isFree = !recordedPaths.has(next.path.toLowerCase());
    // The user may have moved the file to its new place already.
    const from = old && (files.find(old.path) ?? (isFree ? files.find(next.path) : undefined));
    return { old, next, from, isFree };
  });
  return { pairs, departed: [...departed.values()] };
}
