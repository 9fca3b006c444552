import { contains, regionsOf } from './hunks';

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const trimmed = (lines: readonly string[]): string[] => lines.map((line) => line.trim());
const same = (left: readonly string[], right: readonly string[]): boolean =>
  left.length === right.length && contains(left, right);

export function hasSameLines(left: string, right: string): boolean {
  return same(trimmed(linesOf(left)).filter(Boolean), trimmed(linesOf(right)).filter(Boolean));
}

/** A three-way merge of lines, or the line of `edited` at which the two sides conflict. Indentation is no change. */
export function mergeText(base: string, edited: string, next: string, lineEnd: string): string | number {
  const versions = [linesOf(base), linesOf(edited), linesOf(next.replace(/\r?\n/g, lineEnd))] as const;
  const merged: (readonly string[])[] = [];
  for (const region of regionsOf(trimmed(versions[0]), trimmed(versions[1]), trimmed(versions[2]))) {
    const [ours, theirs] = [versions[1].slice(...region.edited), versions[2].slice(...region.next)];
    const was = versions[0].slice(...region.base);
    const lines = region.changed === 'both' ? combine(was, ours, theirs) : region.changed === 'next' ? theirs : ours;
    if (!lines) return region.edited[0] + 1;
    merged.push(lines);
  }
  const text = merged.flatMap((lines) => lines.map((line) => (line.endsWith('\n') ? line : line + lineEnd))).join('');
  return edited === '' || edited.endsWith('\n') ? text : text.replace(/\r?\n$/, '');
}

function combine(
  base: readonly string[],
  edited: readonly string[],
  next: readonly string[],
): readonly string[] | undefined {
  const [was = [], ours = [], theirs = []] = [base, edited, next].map((lines) => trimmed(lines).filter(Boolean));
  if (same(ours, theirs) || same(was, theirs)) return edited;
  if (same(was, ours)) return next;
  if (was.length === 0) return contains(ours, theirs) ? edited : contains(theirs, ours) ? next : [...next, ...edited];
  // Both have appended to a comma-separated list, such as a table's columns, and so changed its last line alike.
  const continued = `${was[0]},`;
  if (was.length > 1 || edited[0]?.trim() !== continued || next[0]?.trim() !== continued) return undefined;
  if (edited.length === 1 || next.length === 1) return undefined;
  const added = next.slice(1).map((line, at) => (at === next.length - 2 ? line.replace(/,?(\s*)$/, ',$1') : line));
  return [...edited.slice(0, 1), ...added, ...edited.slice(1)];
}
