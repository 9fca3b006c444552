export class Branch {
  /** Identifies its object. Its length is at most 8. */
  code!: string;
  /** Its length is at most 100. */
  name!: string;
}
