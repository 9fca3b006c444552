/** Checks the edited files of a run against each other, once all are merged. */
import { newFaults, type Fault } from './faults';
import { decodeFile } from './file-encoding';
import { parserFor } from './parser';
import { changedLines } from './revisions';
import type { SourceSyntax } from './source-syntax';
import { withinStack, wordsOf } from './syntax-tree';
import { Snapshot, type TypeFile } from './type-files';

export interface MergedFile extends TypeFile {
  /** What the run makes of a file that holds hand-written code. */
  readonly merged?: Uint8Array | undefined;
  /** The run cannot change it. */
  readonly isLeft: boolean;
  /** The keys of the faults that the last run found. */
  readonly open: readonly string[];
  /** The files from which it has been given code. */
  readonly origins: readonly MergedFile[];
}

const declaredName = /[\p{L}\p{N}_$]+(?=[?!]?\s*(?:[(;={,:]|$))/gu;

/** The names on the lines of the declarations that the model has changed or removed. */
const changedNames = ({ base, next }: TypeFile): string[] =>
  base ? changedLines(base, next).flatMap(([old]) => old.match(declaredName) ?? []) : [];

/** The code that no longer compiles, as far as declarations show it. Only files that a change can reach are parsed. */
export async function checkFiles<File extends MergedFile>(
  files: readonly File[],
  syntax: SourceSyntax,
): Promise<Map<File, Fault[]>> {
  let changed: ReadonlySet<string> | undefined;
  const isReached = ({ merged, edited, open }: File): boolean => {
    if (!merged) return false;
    if (open.length > 0 || !edited || Buffer.compare(merged, edited) !== 0) return true;
    const names = (changed ??= new Set(files.flatMap(changedNames)));
    return names.size > 0 && wordsOf(decodeFile(merged).text).some((word) => names.has(word));
  };
  const reached = files.filter(isReached);
  if (reached.length === 0) return new Map();

  const parse = await parserFor(syntax);
  const before = new Snapshot<MergedFile>(files, ({ base, edited }) => [base, edited], parse);
  const after = new Snapshot(files, (it) => (it.isLeft ? [it.base, it.edited] : [it.next, it.merged]), parse);
  const faultsOf = (file: File): Fault[] => {
    const root = after.rootOf(file);
    const origins = file.origins.flatMap((origin) => before.rootOf(origin) ?? []);
    return root ? newFaults(before.rootOf(file), root, file.open, origins) : [];
  };
  return new Map(reached.map((file) => [file, withinStack(() => faultsOf(file)) ?? []]));
}
