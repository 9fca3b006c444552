/** Which end of an association has the foreign key in its table. */
import { linkBetween, opposite, parseMultiplicity, type Link, type ModelIndex } from '@mdakit/model';

/** In order of rank: what makes an end of a one-to-one association the one that is referred to. */
const reasonsToBeReferred: readonly ((link: Link) => boolean)[] = [
  ({ far }) => far.aggregation === 'composite',
  ({ multiplicity }) => multiplicity.lower > 0,
  ({ far }) => parseMultiplicity(far.multiplicity) !== undefined,
  ({ side }) => side === 'source',
];

/** Whether the class that has this link holds a key to the far one. Of many to many, neither does. */
export function holdsKey(index: ModelIndex, link: Link): boolean {
  if (link.toParticipant) return true;
  if (link.multiplicity.upper > 1) return false;
  const back = linkBetween(index, link.connector, opposite(link.side));
  if (back.multiplicity.upper > 1) return true;
  return reasonsToBeReferred.find((holds) => holds(link) !== holds(back))?.(link) ?? false;
}
