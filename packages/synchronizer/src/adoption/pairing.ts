import { groupBy } from '@mdakit/model';

/** For names that another template spelled: `Order line`, `ORDER_LINE` and `OrderLine` are one. */
export const looseName = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Pairs what we emit with what another tool made, by one rule after another. The first rule that fits decides. */
export class Pairing<Ours, Theirs = Ours> {
  readonly pairs = new Map<Ours, Theirs>();
  readonly #ours: Set<Ours>;
  readonly #theirs: Set<Theirs>;

  constructor(ours: Iterable<Ours>, theirs: Iterable<Theirs>) {
    [this.#ours, this.#theirs] = [new Set(ours), new Set(theirs)];
  }

  get unpaired(): { ours: Ours[]; theirs: Theirs[] } {
    return { ours: [...this.#ours], theirs: [...this.#theirs] };
  }

  add(ours: Ours | undefined, theirs: Theirs | undefined): void {
    if (ours === undefined || theirs === undefined || !this.#ours.has(ours) || !this.#theirs.has(theirs)) return;
    this.pairs.set(ours, theirs);
    this.#ours.delete(ours);
    this.#theirs.delete(theirs);
  }

  /** Pairs two that have the same key, where no third has it. An empty key pairs nothing. */
  by(ourKey: (item: Ours) => string | undefined, theirKey: (item: Theirs) => string | undefined): this {
    const theirs = groupBy(this.#theirs, theirKey);
    for (const [key, [ours, second]] of groupBy(this.#ours, ourKey)) {
      const [found, other] = theirs.get(key) ?? [];
      if (key && second === undefined && other === undefined) this.add(ours, found);
    }
    return this;
  }

  byBoth(key: (item: Ours | Theirs) => string | undefined): this {
    return this.by(key, key);
  }

  /** Pairs two that fit each other and nothing else. */
  where(fit: (ours: Ours, theirs: Theirs) => boolean): this {
    const { ours, theirs } = this.unpaired;
    for (const one of ours) {
      const [found, other] = theirs.filter((candidate) => fit(one, candidate));
      if (found !== undefined && other === undefined && !ours.some((second) => second !== one && fit(second, found)))
        this.add(one, found);
    }
    return this;
  }
}
