/** Which wholes can own the objects of a class. */
import { reachable, type Element } from '@mdakit/model';
import { linkScope, type Run } from '@mdakit/template-engine';
import { keyAttributeOf } from './key-attribute';
import { holdsKey } from './key-holder';
import { elementScopeOf } from './member-scopes';
import { perRun } from './per-run';
import { directBaseOf, heirsOf, isMappedSuperclass, topBaseOf } from './stored-data';
import { storedLinksOf, type OwnedLink } from './stored-members';

/** The links by which its table refers to the wholes that can own its objects. */
export const wholesOf = perRun((run, element): readonly OwnedLink[] =>
  storedLinksOf(run, element).filter(
    ({ owner, link }) =>
      link.far.aggregation === 'composite' &&
      !link.toParticipant &&
      holdsKey(run, link) &&
      !keyAttributeOf(linkScope(elementScopeOf(run, element), link, owner), run),
  ),
);

const hasWholes = (run: Run, element: Element): boolean =>
  !isMappedSuperclass(run, element) && wholesOf(run, element).length > 0;

const partsBelow = perRun((run, top): readonly Element[] =>
  [top, ...reachable(top, (at) => heirsOf(run, at))].filter((one) => hasWholes(run, one)),
);

/** One of its bases or heirs has a whole too, so that an object of it may be owned through another table. */
export const hasWholesElsewhere = perRun((run, element): boolean => {
  const descendsFrom = (heir: Element, base: Element): boolean =>
    reachable(heir, (at) => [directBaseOf(run, at) ?? []].flat()).includes(base);
  return partsBelow(run, topBaseOf(run, element)).some(
    (other) => descendsFrom(other, element) || descendsFrom(element, other),
  );
});
