import { effectsNamedIn } from './migration-files';

const linesOf = (script: string): string[] =>
  script
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && effectsNamedIn(line).length === 0);

/** By count and not by place, since a script that is planned again may have its tables in another order. */
function surplusOf(lines: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = counts.get(line) ?? 0;
    counts.set(line, count - 1);
    return count <= 0;
  });
}

/** The lines that a migration has lost and gained since it was written, each after a line break and its sign. */
export function changesByHand(written: string, present: string): string {
  const [before, after] = [linesOf(written), linesOf(present)];
  const removed = surplusOf(before, after).filter((line) => !line.startsWith('--'));
  return [...removed.map((line) => `\n- ${line}`), ...surplusOf(after, before).map((line) => `\n+ ${line}`)].join('');
}
