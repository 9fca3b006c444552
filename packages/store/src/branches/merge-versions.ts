/** Merges two branches' versions of stored data by structure, where their lines could not be merged. */
import { isRecord } from '@mdakit/model';
import { equal, interleave } from '@mdakit/synchronizer';
import type { Sides } from './conflict-marks';

type Fields = Readonly<Record<string, unknown>>;

/** One property, or one item of a list, on which the sides differ in a way that the ancestor does not explain. */
export interface Difference extends Sides<unknown> {
  /** The names of the items around it, and its own. */
  readonly path: readonly string[];
  /** It is an item of a list that one side lacks. */
  readonly isItem: boolean;
  /** What each of the guides has in its place. */
  readonly guides: readonly unknown[];
}

export interface Policy {
  /** Other versions of the same data, which may help to decide. */
  readonly guides?: readonly unknown[];
  readonly decide?: (difference: Difference) => unknown;
}

const isItemList = (value: unknown): value is readonly Fields[] | undefined =>
  value === undefined || (Array.isArray(value) && value.every(isRecord));

/** What was added by hand has no GUID yet, and a tag never has one. An item that stands twice counts once. */
function byKey(list: unknown): Record<string, Fields> {
  const keyOf = ({ guid, name, source, target }: Fields): string => JSON.stringify(guid ?? [name, source, target]);
  return Object.fromEntries((isItemList(list) ? (list ?? []) : []).map((item) => [keyOf(item), item]));
}

export function mergeVersions(versions: Sides<unknown>, { guides = [], decide }: Policy = {}): unknown {
  const hasAncestor = versions.ancestor !== undefined;

  const mergeKeys = (at: Difference, keys: readonly string[], isList: boolean): [string, unknown][] =>
    keys.flatMap((key): [string, unknown][] => {
      const [ours, theirs, ancestor, ...others] = [at.ours, at.theirs, at.ancestor, ...at.guides].map((value) =>
        isRecord(value) ? value[key] : undefined,
      );
      const name = isList ? String(((ours ?? theirs) as Fields).name ?? '') : key;
      const value = merge({ ours, theirs, ancestor, guides: others, path: [...at.path, name], isItem: isList });
      return value === undefined ? [] : [[key, value]];
    });

  function mergeLists(at: Difference): unknown[] | undefined {
    const [ours = {}, theirs = {}, ancestor, ...others] = [at.ours, at.theirs, at.ancestor, ...at.guides].map(byKey);
    const keys = interleave(Object.keys(ours), Object.keys(theirs), false);
    const items = mergeKeys({ ...at, ours, theirs, ancestor, guides: others }, keys, true);
    return items.length > 0 ? items.map(([, item]) => item) : undefined;
  }

  function merge(at: Difference): unknown {
    const { ours, theirs, ancestor } = at;
    if (!at.isItem && (ours ?? theirs) && isItemList(ours) && isItemList(theirs)) return mergeLists(at);
    if (isRecord(ours) && isRecord(theirs))
      return Object.fromEntries(mergeKeys(at, Object.keys({ ...ours, ...theirs }), false));
    if (equal(ours, theirs) || (hasAncestor && equal(theirs, ancestor))) return ours;
    if (hasAncestor && equal(ours, ancestor)) return theirs;
    return decide ? decide(at) : (ours ?? theirs);
  }

  return merge({ ...versions, guides, path: [], isItem: false });
}
