import type { Category } from "./Category.js";
import type { Copy } from "./Copy.js";
import type { Person } from "./Person.js";

/** A work that the library holds, in any number of copies. */
export abstract class Title {
  /** Its length is at most 200. */
  name!: string;
  published?: Date;
  keywords: string[] = [];
  /** Never empty. */
  creators: Person[] = [];
  /** Belongs to this object alone. */
  copies: Copy[] = [];
  category?: Category;

  abstract loanDays(): number;
}
