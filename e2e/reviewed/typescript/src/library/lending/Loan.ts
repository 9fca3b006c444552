import type { Copy } from "../catalogue/Copy.js";
import type { Fine } from "./Fine.js";
import type { Member } from "./Member.js";

/** A copy in the hands of a member. It is open until the copy is returned. */
export class Loan {
  start!: Date;
  due!: Date;
  returned?: Date;
  borrower!: Member;
  copy!: Copy;
  /** Belongs to this object alone. */
  fines: Fine[] = [];

  renew(days: number): Date {
    throw new Error("not implemented");
  }

  isOverdue(today: Date): boolean {
    throw new Error("not implemented");
  }
}
