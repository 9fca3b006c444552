import { Numbering, seniorityOf, seniorsAmong } from '@mdakit/model';

export const ignoringCase = (name: string): string => name.toLowerCase();

/** A place in which names must differ. A name that is taken gets a number. */
export class NameScope {
  readonly #taken = new Set<string>();
  readonly #numbering = new Numbering();

  constructor(
    /** Two names clash when this gives the same for both. */
    private readonly fold: (name: string) => string = ignoringCase,
    /** Brings a name within the target's length limit. */
    private readonly fit: (name: string) => string = (name) => name,
  ) {}

  has(name: string): boolean {
    return this.#taken.has(this.fold(this.fit(name)));
  }

  claim(wanted: string): string {
    const name = this.fit(this.#numbering.firstFree(wanted, (candidate) => this.has(candidate)));
    this.#taken.add(this.fold(name));
    return name;
  }

  /**
   * Names the items. In a clash, those go first that had the name before. Then come those that can keep their own name,
   * so that a number never displaces one of them.
   */
  claimAll<Item extends { readonly name: string }>(
    items: readonly Item[],
    legal: (item: Item) => string,
    secondChoice = legal,
    formerNames?: (item: Item) => readonly string[],
  ): Map<Item, string> {
    const names = new Map<Item, string>();
    const claimFor = (item: Item): void =>
      void names.set(item, this.claim(this.has(legal(item)) ? secondChoice(item) : legal(item)));
    if (formerNames && new Set(items.map((item) => this.fold(legal(item)))).size < items.length)
      seniorsAmong(items, (item) => seniorityOf(formerNames(item), legal(item))).forEach(claimFor);
    for (const item of items) {
      if (!names.has(item) && legal(item) === item.name && !this.has(item.name)) names.set(item, this.claim(item.name));
    }
    for (const item of items) if (!names.has(item)) claimFor(item);
    return names;
  }
}
