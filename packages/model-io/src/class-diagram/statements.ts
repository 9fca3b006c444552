/** What the lines of a PlantUML or Mermaid class diagram say, in terms that the two share. */
import type { Place } from '@mdakit/model';

export interface Line {
  /** Trimmed. */
  readonly text: string;
  /** As its file has it. */
  readonly written?: string;
  readonly file: string;
  readonly number: number;
  /** Default PlantUML. */
  readonly dialect?: 'mermaid' | 'mermaid-er';
  /** Tells the diagrams of one file apart. */
  readonly diagram?: number;
}

export function placeOfLine({ text: read, written, file, number }: Line): Place {
  // A token stands for a rule.
  const text = read.includes('\uE000') ? (written?.trim() ?? read) : read;
  return { file, line: number, excerpt: `${number} | ${text.slice(0, 100).replace(/\p{Cc}/gu, ' ')}` };
}

export interface Declaration {
  readonly is: 'declaration';
  /** `class`, `abstract class`, `enum`, `package`… */
  readonly keyword: string;
  readonly visibility?: string;
  /** What other lines call it. */
  readonly key: string;
  /** What is shown instead of the key. */
  readonly label?: string;
  readonly generics?: string;
  /** `<<stereotype>>`, `extends A, B` and `implements C`, as written. */
  readonly details: readonly string[];
  /** The line from its `{` on. */
  readonly body?: string;
}

export interface RelationEnd {
  readonly key: string;
  /** The multiplicity and role in quotes beside it. */
  readonly label?: string;
  readonly qualifier?: string;
  /** The `<Invoice>` of `Store<Invoice>`. */
  readonly generics?: string;
  /** The arrowhead on this side, as written. */
  readonly head: string;
}

export interface Relation {
  readonly is: 'relation';
  readonly left: RelationEnd;
  readonly right: RelationEnd;
  /** The line between the heads, with any direction and style. */
  readonly shaft: string;
  readonly label?: string;
}

export type Statement =
  | Declaration
  | Relation
  | { readonly is: 'member'; readonly key: string; readonly text: string }
  | {
      readonly is: 'association class';
      readonly key: string;
      readonly ends: readonly [string, string];
      readonly label?: string;
    }
  | { readonly is: 'note'; readonly text?: string; readonly about?: string; readonly key?: string };

/** An attribute, operation or parameter as written. */
export interface Member {
  /** Visibility, keywords, `{properties}`, `<<stereotypes>>` and remarks, from both sides of the signature. */
  readonly marks: readonly string[];
  readonly name: string;
  readonly type?: string;
  /** Written as two words with no colon between, so either may be the name. */
  readonly typeFirst?: boolean;
  readonly default?: string;
  /** An operation's `<T>`. */
  readonly generics?: string;
  readonly parameters?: readonly Member[];
}
