/** For names that people spell in several ways: without case, spaces, `_` and `-`. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** `line2`, but `utf8_2`, which could not be read otherwise. */
export function numbered(name: string, number: number): string {
  return /\d$/.test(name) ? `${name}_${number}` : `${name}${number}`;
}

/** Gives a name that is taken the lowest number, from 2, that frees it. A name that is taken must stay so. */
export class Numbering {
  /** Where to go on for each name, so that many clashes take linear time. */
  readonly #reached = new Map<string, number>();

  constructor(private readonly spell: (name: string, number: number) => string = numbered) {}

  firstFree(wanted: string, isTaken: (name: string) => boolean): string {
    if (!isTaken(wanted)) return wanted;
    let number = this.#reached.get(wanted) ?? 2;
    while (isTaken(this.spell(wanted, number))) number++;
    this.#reached.set(wanted, number);
    return this.spell(wanted, number);
  }
}

/** In place of an id, asks for the former names of all results, keys included. */
export const anyResult = '*';

/** A rank after every number that a name can have had. */
const newcomer = Number.MAX_SAFE_INTEGER;

/** The claim of something to a name, by what it was called before: 1 if by that very name, else by its number. */
export function seniorityOf(formerNames: readonly string[], wanted: string): number {
  const stem = wanted.toLowerCase();
  const numbers = formerNames.map((former) => {
    const suffix = former.toLowerCase().startsWith(stem) ? /^(?:_?(\d+))?$/.exec(former.slice(stem.length)) : null;
    return suffix ? Number(suffix[1] ?? 1) : newcomer;
  });
  return Math.min(newcomer, ...numbers);
}

/** Those that had their name, or it with a number, in the order of their claims. */
export function seniorsAmong<T>(items: readonly T[], seniority: (item: T) => number): T[] {
  const ranked = items.map((item) => ({ item, rank: seniority(item) })).filter(({ rank }) => rank < newcomer);
  return ranked.sort((left, right) => left.rank - right.rank).map(({ item }) => item);
}
