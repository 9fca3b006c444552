import type { Title } from "../catalogue/Title.js";
import type { Address } from "./Address.js";
import type { Card } from "./Card.js";
import type { Loan } from "./Loan.js";

export class Member {
  /** Its length is at most 100. */
  name!: string;
  /** Its length is at most 254. */
  email?: string;
  joined!: Date;
  active: boolean = true;
  address!: Address;
  card?: Card;
  loans: Loan[] = [];
  reserved: Title[] = [];

  mayBorrow(): boolean {
    throw new Error("not implemented");
  }
}
