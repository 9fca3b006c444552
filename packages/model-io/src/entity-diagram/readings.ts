import { parseMultiplicity } from '@mdakit/model';
import type { ConnectorDraft, EndDraft } from '../drafts';
import type { Table } from './tables';

/** A line between two tables, taken to mean that `child` refers to `parent`. */
export interface Reading {
  readonly connector: ConnectorDraft;
  readonly child: Table;
  readonly parent: Table;
  readonly childEnd: EndDraft;
  readonly parentEnd: EndDraft;
  /** Its crow's feet allow a row of `child` many of `parent`. */
  readonly isAgainstFeet: boolean;
}

export const isMany = ({ multiplicity }: EndDraft): boolean => (parseMultiplicity(multiplicity)?.upper ?? 1) > 1;

export const otherSideOf = ({ connector, child, parent, childEnd, parentEnd }: Reading): Reading => ({
  connector,
  child: parent,
  parent: child,
  childEnd: parentEnd,
  parentEnd: childEnd,
  isAgainstFeet: isMany(childEnd),
});

const weightOf = ({ childEnd, parentEnd }: Reading): number =>
  8 * Number(isMany(childEnd)) +
  4 * Number(parentEnd.aggregation !== undefined) +
  2 * Number(parseMultiplicity(childEnd.multiplicity)?.lower === 0) +
  Number(parentEnd.navigability === 'Navigable');

/** Nothing on the line says which table holds the key. */
export const isSymmetric = (reading: Reading): boolean => weightOf(reading) === weightOf(otherSideOf(reading));

/** Both ways to read a line, the likelier first. Of one to one, the optional end or else the right one holds the key. */
export function readingsOf(connector: ConnectorDraft, source: Table, target: Table): [Reading, Reading] {
  const { source: childEnd, target: parentEnd } = connector;
  const forwards = { connector, child: source, parent: target, childEnd, parentEnd, isAgainstFeet: isMany(parentEnd) };
  const back = otherSideOf(forwards);
  return weightOf(forwards) > weightOf(back) ? [forwards, back] : [back, forwards];
}

/** Whether two lines between the same tables are one, drawn from both sides or under one name. */
export function isRedrawn({ connector: one }: Reading, { connector: other }: Reading): boolean {
  const isReversed = one.source.element === other.target.element;
  const [near, far] = isReversed ? [other.target, other.source] : [other.source, other.target];
  const isAlike = isMany(one.source) === isMany(near) && isMany(one.target) === isMany(far);
  const isSelf = one.source.element === one.target.element;
  return isAlike && ((isReversed && !isSelf) || !one.name || !other.name || one.name === other.name);
}

export const labelsOf = ({ connector, parentEnd }: Reading): string[] =>
  [connector.name, parentEnd.role ?? ''].filter(Boolean);
