export class Person {
  /** Its length is at most 100. */
  name!: string;
  born?: Date;
}
