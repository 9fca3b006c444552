import type { Branch } from "../lending/Branch.js";
import { Condition } from "./Condition.js";
import type { Title } from "./Title.js";

/** One physical item. */
export class Copy {
  /** Identifies its object. Its length is at most 20. */
  barcode!: string;
  condition: Condition = Condition.GOOD;
  price!: number;
  title!: Title;
  home!: Branch;
}
