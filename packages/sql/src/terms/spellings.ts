/** How the terms that differ between products are written. */
import type { Term } from './term';

/** What a spelling may depend on. */
export interface Spelled {
  readonly term: Term;
  /** The type of its first operand, where that is a column. */
  readonly type: { readonly isLarge?: boolean } | undefined;
}

/**
 * `@1` is the first operand as it is, and `$1` the same in parentheses unless it is one word or call. A text comes in
 * quotes. A value's spelling must need no parentheses itself. Nothing means that the product cannot say it.
 */
export type Spelling = string | undefined | ((spelled: Spelled) => string | undefined);

export interface TermSpellings {
  readonly names: Readonly<Record<string, Spelling>>;
  /** A regular expression for the whole text, from one in the common syntax and one without `(?`, which may be empty. */
  readonly regex?: (common: string, plain: string) => string | undefined;
  /** For `fits`: a pattern with these characters, each of which is any, or one among or beside some ranges. */
  readonly wildcards?: (characters: readonly Term[]) => string | undefined;
  /** It computes decimals in binary, so a result has to be rounded to its scale. */
  readonly roundsDecimals?: boolean;
}

// prettier-ignore
export const conditions: Readonly<Record<string, Spelling>> = {
  true: '1 = 1', false: '1 = 0', unknown: '1 = NULL',
  isNull: '$1 IS NULL', notNull: '$1 IS NOT NULL', isTrue: '$1 = 1',
  definitely: 'CASE WHEN @1 THEN 1 ELSE 0 END = 1',
  containsText: 'POSITION(@2 IN @1) > 0',
  matches: undefined, fits: undefined, isJson: undefined,
};

// prettier-ignore
export const values: Readonly<Record<string, Spelling>> = {
  null: 'NULL', flag: 'CASE WHEN @1 THEN 1 WHEN NOT $1 THEN 0 END',
  date: 'DATE @1', time: 'TIME @1', datetime: 'TIMESTAMP @1', instant: undefined,
  /** Ready to be compared: a text with its case and spaces, and a point in time whatever its spelling. */
  exact: '$1', moment: '$1',
  /** A whole number that arithmetic cannot overflow, and a number as a column of 32 bits holds it. */
  whole: '$1', single: '$1',
  nonZero: 'NULLIF(@1, 0)', abs: 'ABS(@1)', floor: 'FLOOR(@1)', mod: 'MOD(@1, @2)',
  div: '(($1 - MOD(@1, @2)) / $2)', quotient: '(CAST(@1 AS DECIMAL(38, 12)) / $2)',
  length: 'CHAR_LENGTH(@1)', concat: '($1 || $2)', substring: 'SUBSTRING(@1 FROM @2 FOR @3)',
  position: 'POSITION(@2 IN @1)', toUpper: 'UPPER(@1)', toLower: 'LOWER(@1)',
  today: 'CURRENT_DATE', now: 'LOCALTIMESTAMP', nowAsInstant: 'CURRENT_TIMESTAMP', nowAsTime: 'LOCALTIME',
  plusDays: undefined, daysBetween: undefined,
  year: 'EXTRACT(YEAR FROM @1)', month: 'EXTRACT(MONTH FROM @1)', day: 'EXTRACT(DAY FROM @1)',
};

/** For the products in which a condition is a value too. */
export const withTruthValues = { flag: '$1', definitely: '$1 IS TRUE' };
