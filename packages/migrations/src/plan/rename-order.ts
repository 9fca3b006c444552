export interface Renaming {
  readonly from: string;
  readonly to: string;
}

const fold = (name: string): string => name.toLowerCase();

/**
 * Orders renamings within one scope so that none takes a name that is still in use. One of each cycle, such as a
 * swap or a change of case alone, goes by way of a spare name.
 */
export function inSafeOrder<Item extends Renaming>(renamings: readonly Item[], spare = 'mda_renaming'): Item[] {
  const pending = new Map(renamings.filter(({ from, to }) => from !== to).map((item) => [item.from, item]));
  const holders = new Map<string, Item[]>();
  for (const item of pending.values()) holders.set(fold(item.from), [...(holders.get(fold(item.from)) ?? []), item]);
  const holderOf = ({ to }: Item): Item | undefined =>
    pending.get(to) ?? holders.get(fold(to))?.find(({ from }) => pending.has(from));
  const steps: Item[] = [];
  for (const first of pending.values()) {
    const chain = new Set<Item>();
    let next: Item | undefined = first;
    for (; next && !chain.has(next); next = holderOf(next)) chain.add(next);
    if (next) steps.push({ ...next, to: spare });
    for (const item of [...chain].reverse()) {
      steps.push(item === next ? { ...item, from: spare } : item);
      pending.delete(item.from);
    }
  }
  return steps;
}
