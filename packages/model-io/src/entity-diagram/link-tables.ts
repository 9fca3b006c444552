/** Diagrams often draw many to many beside the table that stores it. Not every table that refers to both ends does. */
import { isSameName, mentions } from './key-names';
import type { ForeignKey } from './match-keys';
import type { Reading } from './readings';
import { namesOf, type Table } from './tables';

/** How surely a table stores a line. */
export const Evidence = { refersToBoth: 1, pairIsKey: 2, holdsOnlyPair: 3, named: 4, labelled: 5 } as const;

export interface LinkCandidate {
  readonly table: Table;
  readonly evidence: number;
}

/** The tables that may store a line, the likeliest first. */
export function linkCandidates(
  { connector, child, parent }: Reading,
  tables: readonly Table[],
  allKeys: readonly ForeignKey[],
): LinkCandidate[] {
  const ends = [child, parent];
  const toEnds = allKeys.filter((key) => ends.includes(key.parent) && !ends.includes(key.child));
  const evidenceOf = (table: Table): number => {
    const keys = toEnds.filter((key) => key.child === table);
    if (keys.length < 2 || !ends.every((end) => keys.some((key) => key.parent === end))) return 0;
    const { name, operations } = table.element;
    if (table.columns.every(({ line }) => !line)) return Evidence.refersToBoth;
    if (connector.name.includes(name) || isSameName(connector.name, name)) return Evidence.labelled;
    if (child !== parent && ends.every((end) => mentions(name, end))) return Evidence.named;
    if (allKeys.some((key) => key.child === table && !keys.includes(key))) return 0;
    const pair = keys.flatMap(({ columns }) => columns);
    const isSurrogate = table.primary.length === 1;
    if (table.columns.every((it) => pair.includes(it) || (isSurrogate && table.primary.includes(it))))
      return Evidence.holdsOnlyPair;
    const uniques = operations.filter(({ stereotypes }) => stereotypes?.[0] === 'unique');
    const isKey = [namesOf(table.primary), ...uniques.map(({ parameters }) => parameters.map((it) => it.name))].some(
      (names) => names.toSorted().join() === namesOf(pair).sort().join(),
    );
    return isKey ? Evidence.pairIsKey : Evidence.refersToBoth;
  };
  return tables
    .map((table) => ({ table, evidence: evidenceOf(table) }))
    .filter(({ evidence }) => evidence > 0)
    .sort((a, b) => b.evidence - a.evidence);
}
