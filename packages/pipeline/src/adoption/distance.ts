/** How far adopted results are from what a transformation would make of their sources. */
import { indexOf, type Item } from '@mdakit/model';
import type { Adoption } from '@mdakit/store';
import type { Change, SyncResult } from '@mdakit/synchronizer';

export interface Distance {
  /** Of each kind, how many only one of the two sides has. */
  readonly elements: number;
  readonly connectors: number;
  readonly attributes: number;
  /** All that would count as edited by hand. */
  readonly edits: number;
}

const isLacking = ({ action, details }: Change): boolean =>
  action === 'created' || (action === 'kept' && details?.some(({ property }) => property === 'exists') === true);

export function distanceOf({ model, baseline, changes }: SyncResult, { elements }: Adoption): Distance {
  const index = indexOf(model);
  const matched = new Set([
    ...baseline.elements.flatMap(({ item, guest }) => (guest ? [] : item.guid)),
    ...baseline.connectors.map(({ item }) => item.guid),
  ]);
  const isTheirs = ({ guid }: Item): boolean => !matched.has(guid);
  const adopted = elements.flatMap((guid) => index.element(guid) ?? []);
  const lacking = (kind: Change['kind']): number => changes.filter((it) => it.kind === kind && isLacking(it)).length;
  return {
    elements: lacking('element') + adopted.filter(isTheirs).length,
    connectors: lacking('connector') + new Set(elements.flatMap((it) => index.connectorsOf(it).filter(isTheirs))).size,
    attributes: lacking('attribute') + adopted.flatMap((it) => it.attributes ?? []).filter((it) => !it.origin).length,
    edits: changes.reduce((sum, { action, details }) => sum + (action === 'kept' ? (details?.length ?? 1) : 0), 0),
  };
}

/**
 * Edits cannot choose between other elements or connectors, since what is not matched has none. Such a choice has to
 * be better in some respect and worse in none.
 */
export function isNearer(one: Distance, other: Distance): boolean {
  if (one.elements === other.elements && one.connectors === other.connectors) return one.edits < other.edits;
  return one.elements <= other.elements && one.connectors <= other.connectors && one.attributes <= other.attributes;
}
