/** Where an association is stored: in a table of its own, or as a key in the table of one end. */
import {
  isDerived,
  isIdentifyingEnd,
  linkBetween,
  opposite,
  parseMultiplicity,
  qualifiersOf,
  type Link,
  type ModelIndex,
} from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';

export const reverseOf = (index: ModelIndex, { connector, side }: Link): Link =>
  linkBetween(index, connector, opposite(side));

/** Whether the first of some reasons that holds of only one side of an association holds of this one. */
export function isChosen(index: ModelIndex, link: Link, reasons: readonly ((side: Link) => boolean)[]): boolean {
  const back = reverseOf(index, link);
  return reasons.find((holds) => holds(link) !== holds(back))?.(link) ?? false;
}

/** The multiplicity of a qualified end counts for each value of the qualifier. */
export const isToMany = (link: Link): boolean =>
  link.multiplicity.upper > 1 || (!link.toParticipant && qualifiersOf(link.near).length > 0);

const isStated = ({ far }: Link): boolean => parseMultiplicity(far.multiplicity) !== undefined;

/** Many to many; or a list with repeats, whose items the model does not tie to one owner. */
export function hasLinkTable(index: ModelIndex, link: Link): boolean {
  if (link.toParticipant || link.connector.associationClass) return false;
  const back = reverseOf(index, link);
  const repeats = (one: Link, other: Link): boolean =>
    one.multiplicity.upper > 1 && one.far.allowDuplicates === true && !isStated(other) && !other.far.aggregation;
  return (isToMany(link) && isToMany(back)) || repeats(link, back) || repeats(back, link);
}

/** In order of rank: what makes an end of a one-to-one association the one that is referred to. */
const reasonsToBeReferred: readonly ((link: Link) => boolean)[] = [
  ({ far }) => far.aggregation === 'composite',
  ({ multiplicity }) => multiplicity.lower > 0,
  isStated,
  ({ side }) => side === 'source',
];

/** JPA cannot map a one-to-one association from the side that is referred to alone. */
const isReached = (link: Link): boolean => link.navigable && !isDerived({ link });

/** Whether the class that has this link holds a key to the far one. */
export function holdsKey(run: Run, link: Link): boolean {
  const { index } = run;
  if (link.toParticipant) return true;
  if (isToMany(link) || link.connector.associationClass || hasLinkTable(index, link)) return false;
  const reasons = run.option('orm') === 'jpa' ? [isReached, ...reasonsToBeReferred] : reasonsToBeReferred;
  return isToMany(reverseOf(index, link)) || isChosen(index, link, [({ far }) => isIdentifyingEnd(far), ...reasons]);
}

/** In order of rank: what makes an end of a many-to-many association the one from which an ORM writes its links. */
const reasonsToWrite: readonly ((link: Link) => boolean)[] = [
  isReached,
  ({ near }) => qualifiersOf(near).length > 0,
  ({ far }) => far.allowDuplicates === true || /^(list|array|bag)$/.test(far.collectionKind ?? ''),
  ({ far }) => far.ordered === true,
  ({ side }) => side === 'target',
];

export const writesLinks = (index: ModelIndex, link: Link): boolean => isChosen(index, link, reasonsToWrite);
