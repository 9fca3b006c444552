/** What becomes of a part that needs a whole, and is given another. JPA's `orphanRemoval` would delete it. */
import { reverseOf } from '@mdakit/storage';
import type { Run, Scope } from '@mdakit/template-engine';
import { mappingOf } from './member-mapping';

/**
 * It is `kept` where the method that removes it from a collection can see that it has another whole. There is no
 * answer for a part that is never deleted as an orphan, or that has its whole in its key and so cannot move.
 */
export function fateOfMovedParts(run: Run, scope: Scope): 'kept' | 'lost' | undefined {
  const { link } = scope;
  if (link?.near.aggregation !== 'composite' || reverseOf(run.index, link).multiplicity.lower === 0) return undefined;
  const { kind, back, places = [], columns = [] } = mappingOf(run, scope) ?? {};
  if (kind === 'reference') return reverseOf(run.index, link).multiplicity.upper > 1 ? undefined : 'lost';
  if (kind !== 'inverse' || columns.some(({ column }) => column.isInKey)) return undefined;
  const isLinked = back !== undefined && run.option('ends') === 'linked';
  const remembersWhole = columns.every(({ column }) => !column.isNullable);
  const isList = link.multiplicity.upper > 1 && !places.some(({ key }) => key);
  return isLinked && remembersWhole && isList ? 'kept' : 'lost';
}
