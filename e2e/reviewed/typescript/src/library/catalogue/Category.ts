import type { Title } from "./Title.js";

export class Category {
  /** Its length is at most 60. */
  name!: string;
  titles: Title[] = [];
  parent?: Category;
  children: Category[] = [];
}
