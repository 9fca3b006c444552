/** Where an ORM cannot leave the numbering of objects to the database, a table counts them. */
import type { Element } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';
import { identifiersOf } from './identity';
import { holdsKey } from './key-holder';
import { isCollection, scopeOfMember } from './member-scopes';
import { isForEclipseLink, isForOrm } from './orm';
import { isNumbered } from './stated-keys';
import { heirsOf, inheritanceOf, topBaseOf } from './stored-data';
import { storedLinksOf, storedMembersOf } from './stored-members';

/** JPA would have no column to name when it inserts a row, which EclipseLink refuses. */
function insertsOnlyItsKey(run: Run, element: Element): boolean {
  const key = identifiersOf(run, element);
  const values = storedMembersOf(run, element).filter((member) => !key.includes(member));
  return (
    values.every((member) => isCollection(run, scopeOfMember(run, element, member))) &&
    !storedLinksOf(run, element).some(({ link }) => link.navigable && holdsKey(run, link))
  );
}

/** Its hierarchy is copied down into several tables, or for EclipseLink its row is nothing but a number. */
export function hasSharedCounter(run: Run, element: Element): boolean {
  if (!isForOrm(run) || !isNumbered(run, element)) return false;
  const top = topBaseOf(run, element);
  if (heirsOf(run, top).length > 0) return inheritanceOf(run, top) === 'copy-down';
  return isForEclipseLink(run) && insertsOnlyItsKey(run, top);
}
