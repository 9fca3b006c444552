/** The one way in which a target says that it leaves a fact of the model out. */
import type { Diagnostic, Place } from './diagnostics';
import { facts, type Fact } from './facts';
import { factNotCarried } from './messages';

export interface Omission {
  readonly target: string;
  readonly fact: Fact;
  /** What the output does instead, as a clause. It names no element, so that all places fold into one warning. */
  readonly instead?: string;
}

/** One warning for all the targets that leave a fact out in the same way. */
export function notCarriedBy(
  targets: readonly string[],
  fact: Fact,
  instead: string | undefined,
  place?: Place,
): Diagnostic {
  return {
    ...factNotCarried({ targets, what: facts[fact], instead }, place),
    topic: fact,
    setting: { key: 'silence', line: `- not-carried/${fact}` },
    targets,
    omission: { fact, instead },
  };
}

export function notCarried({ target, fact, instead }: Omission, place?: Place): Diagnostic {
  return notCarriedBy([target], fact, instead, place);
}
