/** Which side of each relationship holds the foreign key. */
import {
  ancestorsOf,
  parseMultiplicity,
  tagValue,
  type ConnectorEnd,
  type Element,
  type Link,
  type ModelIndex,
} from '@mdakit/model';
import { isEntity, isNary, isTagged, relationshipsOf, tagValues } from './erd-profile';

/** A foreign key that is still without columns. */
export interface Reference {
  readonly xref: string;
  readonly guid: string;
  readonly multiplicity: string;
  readonly isUnique?: boolean;
  readonly entity: Element;
  /** The end at that entity. */
  readonly end?: ConnectorEnd;
  readonly isId: boolean;
  readonly isNotNull: boolean;
}

const isMany = ({ multiplicity }: ConnectorEnd): boolean => (parseMultiplicity(multiplicity)?.upper ?? 1) > 1;
const namesColumns = (end: ConnectorEnd | undefined): boolean =>
  end !== undefined && tagValues(end, 'column').length > 0;

export function entityLineageOf(index: ModelIndex, element: Element): Element[] {
  return [...ancestorsOf(index, element).filter(isEntity).reverse(), element];
}

export function isManyToMany({ near, far, toParticipant }: Link, owner: Element): boolean {
  if (toParticipant || isNary(owner)) return false;
  return namesColumns(near) || namesColumns(far)
    ? namesColumns(near) && namesColumns(far)
    : isMany(near) && isMany(far);
}

/** Of one to one, a required end is referred to before an optional one, and that before one without a multiplicity. */
const claimOf = ({ multiplicity }: ConnectorEnd): number => parseMultiplicity(multiplicity)?.lower ?? -1;

function holdsKey(index: ModelIndex, { near, far, side, connector, toParticipant }: Link, owner: Element): boolean {
  if (toParticipant || isNary(owner)) return true;
  if (namesColumns(near) || namesColumns(far)) return !namesColumns(near);
  if (isMany(near) || isMany(far)) return !isMany(far);
  const isWeak = isTagged(owner, 'isWeakEntity');
  const decidesByWeakness = isWeak !== isTagged(index.element(far.element) ?? owner, 'isWeakEntity');
  if (decidesByWeakness && isTagged(connector, 'isWeak')) return isWeak;
  return claimOf(far) === claimOf(near) ? side === 'source' : claimOf(far) > claimOf(near);
}

export function referencesOf(index: ModelIndex, element: Element): Reference[] {
  return entityLineageOf(index, element).flatMap((owner) => {
    const held = relationshipsOf(index, owner).filter((link) => holdsKey(index, link, owner));
    const others = held.filter(({ far }) => far.element !== owner.guid);
    const marked = others.filter(({ connector }) => isTagged(connector, 'isWeak'));
    // Where no relationship of a weak entity is marked, its owner is the first that it cannot do without.
    const likely = others.find(({ multiplicity }) => multiplicity.lower > 0) ?? others[0];
    const identifying = new Set(marked.length > 0 ? marked : isTagged(owner, 'isWeakEntity') ? [likely] : []);
    return held.map((link): Reference => {
      const { near, far, side, connector } = link;
      const joins = link.toParticipant || isNary(owner);
      const stated = tagValue(far, 'notNull');
      return {
        xref: `ForeignKey${side === 'source' ? 2 : 1}${owner === element ? '' : ` ${element.guid}`}`,
        guid: connector.guid,
        entity: index.element(far.element) ?? owner,
        end: joins ? { ...far, multiplicity: '1' } : far,
        multiplicity: joins ? '0..*' : (near.multiplicity ?? ''),
        isId: joins || (identifying.has(link) && !namesColumns(far)),
        isNotNull: stated === undefined ? link.multiplicity.lower > 0 : stated === 'true',
        isUnique: !joins && !namesColumns(far) && near.multiplicity !== undefined && !isMany(near),
      };
    });
  });
}
