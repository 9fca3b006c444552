/** In a format without ids, an association is known by its classes and roles, whichever way round it is written. */
import { append, isAssociation, type Connector, type ConnectorEnd, type Guid } from '@mdakit/model';

const directions = {
  'Source -> Destination': 'Destination -> Source',
  'Destination -> Source': 'Source -> Destination',
} as const;

export function reversed(connector: Connector): Connector {
  const { source, target, direction } = connector;
  const turned =
    direction === 'Source -> Destination' || direction === 'Destination -> Source' ? directions[direction] : direction;
  return { ...connector, source: target, target: source, direction: turned };
}

export interface ConnectorPair {
  readonly old: Connector;
  readonly now: Connector;
  /** The new one is written the other way round. */
  readonly isReversed: boolean;
  /** An end has another role than it had, so this may be another association altogether. */
  readonly isDoubtful: boolean;
}

type Ends = readonly (readonly [old: ConnectorEnd, now: ConnectorEnd])[];
type Test = (ends: Ends, old: Connector, now: Connector, isAlone: boolean) => boolean;

const hasOtherRole = (ends: Ends): boolean => ends.some(([old, now]) => old.role && now.role && old.role !== now.role);
const hasSameRoles = (ends: Ends): boolean => ends.every(([old, now]) => old.role === now.role);
const sharesRole = (ends: Ends): boolean => ends.some(([old, now]) => old.role && old.role === now.role);

/** From the surest match to the least sure. */
const tests: readonly Test[] = [
  (ends, old, now) => hasSameRoles(ends) && old.name === now.name,
  hasSameRoles,
  (ends, old, now) => !hasOtherRole(ends) && (sharesRole(ends) || (old.name !== '' && old.name === now.name)),
  (ends, _old, _now, isAlone) => isAlone && !hasOtherRole(ends),
  (ends) => hasOtherRole(ends) && sharesRole(ends),
  hasOtherRole,
];

/** `oldGuidOf` gives the GUID that a new element had. */
export function pairConnectors(
  olds: readonly Connector[],
  news: readonly Connector[],
  oldGuidOf: (guid: Guid) => Guid,
): ConnectorPair[] {
  const keyOf = (connector: Connector, guidOf: (guid: Guid) => Guid): string => {
    const ends = [guidOf(connector.source.element), guidOf(connector.target.element)];
    return isAssociation(connector) ? ends.sort().join() : connector.kind + ends.join();
  };
  const [oldGroups, newGroups] = [new Map<string, Connector[]>(), new Map<string, Connector[]>()];
  for (const old of olds)
    append(
      oldGroups,
      keyOf(old, (guid) => guid),
      old,
    );
  for (const now of news) append(newGroups, keyOf(now, oldGuidOf), now);

  const pairs: ConnectorPair[] = [];
  for (const [key, group] of newGroups) {
    const [gone, fresh] = [new Set(oldGroups.get(key)), new Set(group)];
    for (const test of tests) {
      for (const isReversed of [false, true]) {
        for (const now of fresh) {
          const { source, target } = isReversed ? reversed(now) : now;
          const endsOf = (old: Connector): Ends => [
            [old.source, source],
            [old.target, target],
          ];
          const isAlone = gone.size === 1 && fresh.size === 1;
          const old = [...gone].find(
            (one) => one.source.element === oldGuidOf(source.element) && test(endsOf(one), one, now, isAlone),
          );
          if (!old) continue;
          gone.delete(old);
          fresh.delete(now);
          pairs.push({ old, now, isReversed, isDoubtful: hasOtherRole(endsOf(old)) });
        }
      }
    }
  }
  return pairs;
}
