import { createRequire } from 'node:module';
import type * as Diff3 from 'node-diff3';
import { longestRising } from '@mdakit/model';

export type Range = readonly [start: number, end: number];

/** A stretch of the base that one side or both have changed, or that neither has. */
export interface Region {
  readonly changed: 'neither' | 'edited' | 'next' | 'both';
  readonly base: Range;
  readonly edited: Range;
  readonly next: Range;
}

interface Hunk {
  readonly side: 'edited' | 'next';
  readonly start: number;
  readonly end: number;
  readonly length: number;
}

let diff3: typeof Diff3 | undefined;

/** The longest rising run of the keys that occur once on each side. Diffing between them keeps large files fast. */
function anchors(base: readonly string[], other: readonly string[]): Range[] {
  const [inBase, inOther] = [base, other].map((keys) => {
    const places = new Map<string, number>();
    keys.forEach((key, at) => places.set(key, places.has(key) ? -1 : at));
    return places;
  });
  const pairs = [...(inBase ?? [])].map(([key, from]): Range => [from, inOther?.get(key) ?? -1]);
  const rising = new Set(longestRising(pairs.map(([from, to]) => (from === -1 || to === -1 ? undefined : to))));
  return pairs.filter((_, at) => rising.has(at));
}

function hunksOf(base: readonly string[], other: readonly string[], side: Hunk['side']): Hunk[] {
  diff3 ??= createRequire(import.meta.url)('node-diff3') as typeof Diff3;
  const hunks: Hunk[] = [];
  let [from, to] = [0, 0];
  for (const [baseEnd, otherEnd] of [...anchors(base, other), [base.length, other.length] as const]) {
    while (from < baseEnd && to < otherEnd && base[from] === other[to]) [from, to] = [from + 1, to + 1];
    for (const { buffer1, buffer2 } of diff3.diffIndices(base.slice(from, baseEnd), other.slice(to, otherEnd))) {
      const [start, count, length] = [from + buffer1[0], buffer1[1], buffer2[1]];
      // One for one, so that an edit to one line does not collide with a change to its neighbour.
      if (count !== length) hunks.push({ side, start, end: start + count, length });
      else for (let at = start; at < start + count; at++) hunks.push({ side, start: at, end: at + 1, length: 1 });
    }
    [from, to] = [baseEnd + 1, otherEnd + 1];
  }
  return hunks;
}

/** Splits three versions of a sequence into regions. Changes that only touch each other stay apart. */
export function regionsOf(base: readonly string[], edited: readonly string[], next: readonly string[]): Region[] {
  const hunks = [...hunksOf(base, edited, 'edited'), ...hunksOf(base, next, 'next')];
  hunks.sort((left, right) => left.start - right.start || left.end - right.end);
  const regions: Region[] = [];
  const at = { base: 0, edited: 0, next: 0 };
  const add = (end: number, group: readonly Hunk[]): void => {
    const range = (side: keyof typeof at, size: number): Range => {
      const growth = group.reduce((sum, it) => sum + (it.side === side ? it.length - (it.end - it.start) : 0), 0);
      return [at[side], (at[side] += size + growth)];
    };
    const size = end - at.base;
    const changed = new Set(group.map(({ side }) => side)).size > 1 ? 'both' : (group[0]?.side ?? 'neither');
    regions.push({ changed, base: range('base', size), edited: range('edited', size), next: range('next', size) });
  };
  for (let first = 0; first < hunks.length;) {
    const { start, end: firstEnd } = hunks[first] ?? { start: 0, end: 0 };
    let [end, last] = [firstEnd, first + 1];
    for (let hunk = hunks[last]; hunk && (hunk.start < end || hunk.end === start); hunk = hunks[++last]) {
      end = Math.max(end, hunk.end);
    }
    if (start > at.base) add(start, []);
    add(end, hunks.slice(first, last));
    first = last;
  }
  if (base.length > at.base) add(base.length, []);
  return regions;
}

export function contains(whole: readonly string[], part: readonly string[]): boolean {
  return whole.reduce((found, key) => (key === part[found] ? found + 1 : found), 0) === part.length;
}
