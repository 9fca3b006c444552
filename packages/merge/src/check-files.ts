/** Checks the edited files of a run against each other, once all are merged. */
import { newFaults, type Fault } from './faults';
import { decodeFile } from './file-encoding';
import { wordsOf } from './neighbours';
import { parserFor } from './parser';
import type { SourceSyntax } from './source-syntax';
import { withinStack } from './syntax-tree';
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
function changedNames({ base, next }: TypeFile): string[] {
  if (!base || base.content === next?.content) return [];
  const [before, now] = [base.content.split('\n'), next?.content.split('\n') ?? []];
  return Object.entries(base.symbols ?? {}).flatMap(([id, line]) => {
    const old = before[line - 1] ?? '';
    return old === now[(next?.symbols?.[id] ?? 0) - 1] ? [] : (old.match(declaredName) ?? []);
  });
}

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
