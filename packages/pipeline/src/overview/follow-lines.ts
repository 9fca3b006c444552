/** Finds generated lines again in a file that has been edited: moved, indented anew, changed or added to. */
import type { Span } from '@mdakit/codegen';
import { groupBy } from '@mdakit/model';

/** Lines count from 1. */
export type LineRange = Pick<Span, 'first' | 'last'>;

/** Beyond this many differing lines, only those are found that occur once. */
const longestEdit = 2000;

const range = (from: number, length: number): number[] => Array.from({ length }, (_, at) => from + at);
const depthOf = (line = ''): number => (line.trim() === '' ? Infinity : line.search(/\S/));
const wordsOf = (line = ''): Set<string> => new Set(line.match(/[\p{L}\p{N}_]+/gu));

/** The share of their words that two lines have in common. */
function likeness(one: string | undefined, other: string | undefined): number {
  const [own, theirs] = [wordsOf(one), wordsOf(other)];
  const shared = [...own].filter((word) => theirs.has(word)).length;
  return shared / Math.max(1, own.size + theirs.size - shared);
}

/** By position, where a diff puts each line. A changed one goes to the most similar of those that replace it. */
async function aligned(before: readonly string[], after: readonly string[]): Promise<Map<number, number>> {
  const { diffArrays } = await import('diff');
  const places = new Map<number, number>();
  const kept = new Set(before);
  let [from, to, replaced] = [0, 0, [] as number[]];
  for (const { added, removed, count } of diffArrays([...before], [...after], { maxEditLength: longestEdit }) ?? []) {
    if (!added && !removed) range(0, count).forEach((at) => places.set(from + at, to + at));
    const fresh = added ? range(to, count).filter((at) => !kept.has(after[at] ?? '')) : [];
    for (const line of fresh.length > 0 ? replaced : []) {
      const scores = fresh.map((at) => likeness(before[line], after[at]));
      const best = Math.max(...scores);
      if (best > 1 / 3) places.set(line, fresh[scores.indexOf(best)] ?? to);
    }
    replaced = removed ? range(from, count) : [];
    if (!added) from += count;
    if (!removed) to += count;
  }
  return places;
}

/** Joins lines that only empty ones part. */
function rangesOf(lines: Iterable<number>, text: readonly string[]): LineRange[] {
  const ranges: { first: number; last: number }[] = [];
  for (const line of [...lines].sort((left, right) => left - right)) {
    const open = ranges.at(-1);
    if (open && text.slice(open.last, line).every((between) => between === '')) open.last = line + 1;
    else ranges.push({ first: line + 1, last: line + 1 });
  }
  return ranges;
}

/** What stands indented below a line of a span belongs to it, also where it was written by hand. */
export async function followLines(
  generated: string,
  edited: string,
  spans: readonly LineRange[],
): Promise<LineRange[]> {
  const [printed, present] = [generated.split('\n'), edited.split('\n')];
  const [before, after] = [printed.map((line) => line.trim()), present.map((line) => line.trim())];
  if (generated === edited)
    return rangesOf(new Set(spans.flatMap(({ first, last }) => range(first - 1, last - first + 1))), after);
  const [old, now] = [before, after].map((lines) => groupBy(range(0, lines.length), (at) => lines[at]));
  const onlyPlaceOf = (line: number): number | undefined => {
    const [once, places] = [old?.get(before[line])?.length === 1, now?.get(before[line])];
    return once && places?.length === 1 ? places[0] : undefined;
  };
  const byDiff = await aligned(before, after);

  /** The places of the span's least indented lines, but for the one that closes a block. */
  function headsOf(lines: readonly number[], outermost: readonly number[]): number[] {
    const heads = outermost.filter(
      (line) => line === lines[0] || outermost.includes(line - 1) || /\w/.test(before[line] ?? ''),
    );
    const sure = heads.flatMap((line) => (onlyPlaceOf(line) === undefined ? [] : line));
    const telling = heads.filter((line) => old?.get(before[line])?.length === 1);
    if (sure.length === 0 && telling.length > 0 && !telling.some((line) => byDiff.has(line))) return [];
    return heads.flatMap((line) => {
      // One like `@Override` occurs often, and is known by its neighbour.
      const beside = sure
        .map((other) => (onlyPlaceOf(other) ?? 0) + line - other)
        .find((at) => after[at] === before[line]);
      const isElsewhere = sure.length > 0 && after[byDiff.get(line) ?? -1] === before[line];
      return onlyPlaceOf(line) ?? beside ?? (isElsewhere ? undefined : byDiff.get(line)) ?? [];
    });
  }

  const found = new Set<number>();
  for (const { first, last } of spans) {
    const lines = range(first - 1, last - first + 1);
    const depth = lines.reduce((least, line) => Math.min(least, depthOf(printed[line])), Infinity);
    // The lines of a block comment stand one further in.
    const outermost = lines.filter((line) => depthOf(printed[line]) <= depth + 1);
    for (const head of headsOf(lines, outermost)) {
      let end = head + 1;
      while (end < present.length && depthOf(present[end]) > depthOf(present[head])) end++;
      const closing = before[last - 1] ?? '';
      const isClosed = last > first && !/\w/.test(closing) && after[end] === closing;
      for (const line of range(head, end - head + Number(isClosed))) if (after[line] !== '') found.add(line);
    }
  }
  return rangesOf(found, after);
}
