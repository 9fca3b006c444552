import type { Guid } from './guid';
import type { Model } from './model';

/** What an intermediary text, and the document parsed from it, was made from. It is plain data, and can be copied. */
export interface Provenance {
  readonly transformation: string;
  readonly options: Readonly<Record<string, string>>;
  readonly model: Model;
  /** The outermost package, and the elements. It tells a deleted element from one that was only left out. */
  readonly outermost: Guid;
  readonly selected: readonly Guid[];
  /** The model holds the results of an earlier transformation, and gets this one's too. */
  readonly isChained: boolean;
}
