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

/** Both ways to read a line, the likelier first. Of one to one, the optional end or else the right one holds the key. */
export function readingsOf(connector: ConnectorDraft, source: Table, target: Table): [Reading, Reading] {
  const { source: near, target: far } = connector;
  const forwards = {
    connector,
    child: source,
    parent: target,
    childEnd: near,
    parentEnd: far,
    isAgainstFeet: isMany(far),
  };
  const back = {
    connector,
    child: target,
    parent: source,
    childEnd: far,
    parentEnd: near,
    isAgainstFeet: isMany(near),
  };
  const weight = ({ childEnd, parentEnd }: Reading): number =>
    8 * Number(isMany(childEnd)) +
    4 * Number(parentEnd.aggregation !== undefined) +
    2 * Number(parseMultiplicity(childEnd.multiplicity)?.lower === 0) +
    Number(parentEnd.navigability === 'Navigable');
  return weight(forwards) > weight(back) ? [forwards, back] : [back, forwards];
}

export const labelsOf = ({ connector, parentEnd }: Reading): string[] =>
  [connector.name, parentEnd.role ?? ''].filter(Boolean);
