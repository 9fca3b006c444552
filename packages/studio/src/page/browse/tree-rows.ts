import type { TreeRow } from '../../server/browsing';
import type { Hit } from '../../server/search';

export interface ShownRow extends Omit<TreeRow, 'tone'> {
  readonly tone: TreeRow['tone'] | 'member';
  /** A search has found it, and not only something in it. */
  readonly isFound?: boolean;
  readonly model: string;
  readonly key: string;
  /** Absent when it has no children. */
  readonly isOpen?: boolean;
}

export const keyOf = (model: string, guid: string): string => `${guid}${model}`;

/** The positions of the rows around one, innermost first. */
export function ancestorsOf(rows: readonly Pick<TreeRow, 'depth'>[], position: number): number[] {
  const found: number[] = [];
  for (let at = position, depth = rows[at]?.depth ?? 0; at >= 0 && depth > 0; at--) {
    if ((rows[at]?.depth ?? depth) >= depth) continue;
    found.push(at);
    depth--;
  }
  return found;
}

/** The rows below one, at any depth. */
export function descendantsOf(rows: readonly TreeRow[], position: number): readonly TreeRow[] {
  const depth = rows[position]?.depth ?? 0;
  const end = rows.findIndex((row, at) => at > position && row.depth <= depth);
  return rows.slice(position + 1, end < 0 ? undefined : end);
}

/** The rows whose name holds the query, the server's hits below their rows, and the rows around all those. */
export function matchingRows(model: string, rows: readonly TreeRow[], query: string, hits: readonly Hit[]): ShownRow[] {
  const byHolder = new Map<string, Hit[]>();
  for (const hit of hits) byHolder.set(hit.holder, [...(byHolder.get(hit.holder) ?? []), hit]);
  const shown: ShownRow[] = [];
  const path: TreeRow[] = [];
  let listed = 0;
  for (const row of rows) {
    path[row.depth] = row;
    listed = Math.min(listed, row.depth);
    const own = byHolder.get(row.guid) ?? [];
    const members = own.filter(({ guid }) => guid !== row.guid);
    const isFound = members.length < own.length || (row.depth > 0 && row.name.toLowerCase().includes(query));
    if (!isFound && members.length === 0) continue;
    for (const one of path.slice(listed, row.depth + 1))
      shown.push({ ...one, model, key: keyOf(model, one.guid), isFound: isFound && one === row });
    for (const { guid, name } of members)
      shown.push({ guid, name, model, key: keyOf(model, guid), tone: 'member', depth: row.depth + 1, isFound: true });
    listed = row.depth + 1;
  }
  return shown;
}

/** At first a model is open as far as there is no choice. */
export function openRows(model: string, rows: readonly TreeRow[], choices: ReadonlyMap<string, boolean>): ShownRow[] {
  const shown: ShownRow[] = [];
  const fork = rows.reduce((least, { depth }, at) => (depth < at ? Math.min(least, depth) : least), Infinity);
  let closedAt = Infinity;
  rows.forEach((row, at) => {
    if (row.depth > closedAt) return;
    const key = keyOf(model, row.guid);
    const hasChildren = (rows[at + 1]?.depth ?? 0) > row.depth;
    const isOpen = hasChildren ? (choices.get(key) ?? row.depth < fork) : undefined;
    closedAt = isOpen ? Infinity : row.depth;
    shown.push({ ...row, model, key, isOpen });
  });
  return shown;
}
