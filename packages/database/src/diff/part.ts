import type { Dialect } from '@mdakit/sql';

/** One thing that is compared of a part, such as a column's type. */
export interface Aspect {
  /** Equal for all spellings of the same. */
  readonly key: string;
  /** For the user. A long text, such as a view's, is not shown. */
  readonly shown?: string;
  /** A query from whose plan the server can tell whether two spellings mean the same. */
  readonly probe?: string;
  /** The key says nothing, since the server always rewrites this. */
  readonly needsProbe?: boolean;
}

/** A table, a column, a constraint, a view or the like. */
export interface Part {
  /** In a user's words. */
  readonly kind: string;
  /** With its schema, unless that is the usual one. */
  readonly name: string;
  /** That it belongs to. */
  readonly table?: string;
  /** Of a key or an index: what it is known by when its name is another. */
  readonly columns?: string;
  /** The product made its name up, or keeps an old one, so another name is no difference. */
  readonly isNameless?: boolean;
  /** A database may have it without the migrations saying so. */
  readonly mayBeExtra?: boolean;
  /** By what a sentence calls them. One that only one side has is not compared. */
  readonly aspects: Readonly<Record<string, Aspect>>;
}

export interface Side {
  readonly dialect: Dialect;
  /** The schema of what the model gives no owner. */
  readonly usual: string;
  /** The schema that is left out of names. */
  readonly home: string;
}

export const stated = (shown: string): Aspect => ({ key: shown.toLowerCase(), shown });

export const nameIn = ({ usual, home }: Side, owner: string | undefined, name: string): string =>
  (owner ?? usual) === home ? name : `${owner ?? usual}.${name}`;

/** The words and signs of some SQL, without comments, quotes around names, or the case of anything but texts. */
export const wordsOf = (sql: string): string[] =>
  (sql.match(/'(?:[^'\\]|\\[^])*'|--.*|#(?!>).*|\/\*[^]*?\*\/|[\p{L}\p{N}_]+|\S/gu) ?? []).flatMap((word) =>
    /^(--|#.|\/\*|["`[\]]$)/.test(word) ? [] : word.startsWith("'") ? word : word.toLowerCase(),
  );
