/**
 * A number for each item that gives its place among its siblings. An item keeps its number for as long as the order
 * allows, and a newcomer gets one in between, so that adding or removing one item changes the file of no other.
 */
import { longestRising, type Guid } from '@mdakit/model';

export type Positions = ReadonlyMap<Guid, number>;

const mostDecimals = 9;

const counting = (first: number, count: number): number[] => Array.from({ length: count }, (_, at) => first + at);

/** Numbers with as few decimals as fit between two others. Nothing when there is no room. */
function numbersBetween(low: number | undefined, high: number | undefined, count: number): number[] | undefined {
  if (high === undefined) return counting(Math.floor(low ?? 0) + 1, count);
  if (low === undefined) return counting(Math.ceil(high) - count, count);
  for (let scale = 1; scale <= 10 ** mostDecimals; scale *= 10) {
    const first = Math.round(low * scale) + 1;
    const spare = Math.round(high * scale) - first - count;
    if (spare >= 0) return counting(first + (spare >> 1), count).map((number) => number / scale);
  }
  return undefined;
}

/** The positions of some siblings, in their order. */
export function positionsOf(siblings: readonly { readonly guid: Guid }[], earlier: Positions): number[] {
  const known = siblings.map(({ guid }) => earlier.get(guid));
  const positions: number[] = [];
  for (const kept of [...longestRising(known), siblings.length]) {
    const count = kept - positions.length;
    const between = count === 0 ? [] : numbersBetween(positions.at(-1), known[kept], count);
    if (!between) return counting(1, siblings.length);
    for (const position of between) positions.push(position);
    if (kept < siblings.length) positions.push(known[kept] ?? 0);
  }
  return positions;
}

/** Two branches may give one number twice; the GUID then decides, so that every copy has the same order. */
export function byPosition(left: { guid: Guid; position?: number }, right: { guid: Guid; position?: number }): number {
  if (left.position === undefined || right.position === undefined)
    return Number(left.position === undefined) - Number(right.position === undefined);
  return left.position - right.position || (left.guid < right.guid ? -1 : 1);
}
