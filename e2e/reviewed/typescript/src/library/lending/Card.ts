import type { Member } from "./Member.js";

export class Card {
  /** Identifies its object. Its length is at most 16. */
  number!: string;
  expires!: Date;
  holder!: Member;
}
