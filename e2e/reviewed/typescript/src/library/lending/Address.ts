export class Address {
  /** Its length is at most 100. */
  street!: string;
  /** Its length is at most 10. */
  postcode!: string;
  /** Its length is at most 60. */
  town!: string;
}
