import type { Marks } from '@mdakit/code-files';
import type { Write } from '@mdakit/project';
import { resultsGitAttributes } from '@mdakit/store';
import type * as Diff from 'diff';
import type { FileOutcome } from './outcome';

/** Two texts that differ in more lines than this are shown as replaced whole, which takes no time. */
const longestEdit = 2000;

function diffOf({ path, before, after }: Write, { createTwoFilesPatch }: typeof Diff): string {
  const [old, now] = [before?.toString() ?? '', after?.toString() ?? ''];
  const names = [before ? `a/${path}` : '/dev/null', after === undefined ? '/dev/null' : `b/${path}`] as const;
  const patch =
    before &&
    after !== undefined &&
    createTwoFilesPatch(...names, old, now, undefined, undefined, { context: 3, maxEditLength: longestEdit });
  if (patch) return patch.replace(/^=+\n/, '');
  const [removed = [], added = []] = [old, now].map((text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n')));
  const range = ({ length }: string[]): string => `${Math.min(length, 1)},${length}`;
  const head = [`--- ${names[0]}`, `+++ ${names[1]}`, `@@ -${range(removed)} +${range(added)} @@`];
  return `${head
    .concat(
      removed.map((line) => `-${line}`),
      added.map((line) => `+${line}`),
    )
    .join('\n')}\n`;
}

/** A diff is made when it is read, and a preview reads few. */
function withDiff({ path, action }: FileOutcome, make: () => string): FileOutcome {
  let diff: string | undefined;
  return {
    path,
    action,
    get diff() {
      return (diff ??= make());
    },
  };
}

export async function fileOutcomes(writes: readonly Write[], marks: Marks, withDiffs: boolean): Promise<FileOutcome[]> {
  const outcomes = new Map<string, FileOutcome>([...marks].map(([path, action]) => [path, { path, action }]));
  const library = withDiffs && writes.length > 0 && (await import('diff'));
  for (const write of writes) {
    const { path, before, after } = write;
    if (path.startsWith('.mda/') || path === resultsGitAttributes.path) continue;
    const action = marks.get(path) ?? (after === undefined ? 'removed' : before ? 'updated' : 'created');
    outcomes.set(path, library ? withDiff({ path, action }, () => diffOf(write, library)) : { path, action });
  }
  return [...outcomes.values()].sort((left, right) => (left.path < right.path ? -1 : 1));
}
