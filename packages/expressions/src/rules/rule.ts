import type { Member } from '@mdakit/model';
import type { Expression } from '../tree';

export type FacetName = 'min' | 'max' | 'minExclusive' | 'maxExclusive' | 'minLength' | 'maxLength' | 'pattern';

/** A limit on each value of a member. */
export interface Facet {
  readonly name: FacetName;
  /** As in a literal of the checked tree. */
  readonly value: string;
}

/** What must hold for each object of a class. It is broken only when its condition is false. */
export interface Rule {
  /** Stays the same when a class or a member is renamed. */
  readonly id: string;
  /** As stated, or `slot.min` for a facet, or `invariant`. No other rule of its class has it. */
  readonly name: string;
  /** For people, with today's names. */
  readonly text: string;
  readonly condition: Expression;
  /** The member on which it is stated. */
  readonly member?: Member | undefined;
  readonly facet?: Facet;
}

export interface Derivation {
  readonly text: string;
  readonly value: Expression;
}
