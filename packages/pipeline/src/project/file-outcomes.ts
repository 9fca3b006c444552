import type { FileOutcome } from '../outcome';
import type { Write } from './commit';

export type Marks = Map<string, 'merged' | 'kept' | 'left'>;

/** Two texts that differ in more lines than this are shown as replaced whole, which takes no time. */
const longestEdit = 2000;

async function diffOf({ path, before, after }: Write): Promise<string> {
  const { createTwoFilesPatch } = await import('diff');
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

export async function fileOutcomes(writes: readonly Write[], marks: Marks, withDiffs: boolean): Promise<FileOutcome[]> {
  const outcomes = new Map<string, FileOutcome>([...marks].map(([path, action]) => [path, { path, action }]));
  for (const write of writes) {
    const { path, before, after } = write;
    if (path.startsWith('.mda/')) continue;
    const action = marks.get(path) ?? (after === undefined ? 'removed' : before ? 'updated' : 'created');
    outcomes.set(path, withDiffs ? { path, action, diff: await diffOf(write) } : { path, action });
  }
  return [...outcomes.values()].sort((left, right) => (left.path < right.path ? -1 : 1));
}
