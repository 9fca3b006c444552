import { Title } from "./Title.js";

export class Book extends Title {
  /** Its length is at most 13. */
  isbn!: string;
  pages?: number;

  override loanDays(): number {
    throw new Error("not implemented");
  }
}
