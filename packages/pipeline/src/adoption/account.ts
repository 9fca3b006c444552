/** What an adoption matched, and what it did not. */
import { foldName, indexOf, type Element, type Model } from '@mdakit/model';
import type { Options } from '@mdakit/stages';
import type { Baseline, Change } from '@mdakit/synchronizer';
import type { ResultSet } from './find-results';

/** All lists hold dotted paths in models/. */
export interface AdoptedResults {
  /** The name of the transformation in Enterprise Architect. */
  readonly namespace: string;
  /** The one that takes its place. */
  readonly transformation: string;
  readonly options: Options;
  /** The elements that the transformation updates from now on. */
  readonly matched: readonly string[];
  /** Their sources are in none of the files. The first transform of those matches them. */
  readonly waiting: readonly string[];
  /** The transformation makes nothing like them of their sources. They stay, as if made by hand. */
  readonly unmatched: readonly string[];
  /** Made by hand among the results. */
  readonly handMade: readonly string[];
  /** Elements and features that differ from what would be generated. */
  readonly edited: readonly string[];
  /** The elements and attributes that were matched under quite another name, with the name that would be generated. */
  readonly renamed: readonly { readonly path: string; readonly generated: string }[];
  /** Features and connectors that would not be generated. */
  readonly added: readonly string[];
  /** What would be generated and is not there. It counts as deleted by hand. */
  readonly lacking: readonly string[];
  /** Elements that have no result yet, and get one from the next transform. */
  readonly upcoming: readonly string[];
}

interface Aftermath {
  readonly model: Model;
  readonly baseline: Baseline | undefined;
  readonly changes: readonly Change[];
  readonly hasSource: (result: Element) => boolean;
}

export function accountOf(
  { results, companions }: ResultSet,
  { model, baseline, changes, hasSource }: Aftermath,
): Omit<AdoptedResults, 'namespace' | 'transformation' | 'options'> {
  const index = indexOf(model);
  const known = new Set(baseline?.elements.flatMap(({ item, guest }) => (guest ? [] : item.guid)));
  const pathsOf = (elements: readonly Element[]): string[] =>
    elements.flatMap(({ guid }) => index.element(guid) ?? []).map((element) => index.pathOf(element));
  const rest = results.filter(({ guid }) => !known.has(guid));
  const kept = changes.filter(({ action, kind }) => action === 'kept' && kind !== 'package');
  const differing = (property: string) => (change: Change) => change.details?.find((it) => it.property === property);
  const paths = (list: readonly Change[]): string[] => list.map(({ path }) => path);
  return {
    matched: pathsOf([...results, ...companions].filter(({ guid }) => known.has(guid))),
    waiting: pathsOf(rest.filter((result) => !hasSource(result))),
    unmatched: pathsOf(rest.filter(hasSource)),
    handMade: pathsOf(companions.filter(({ guid }) => !known.has(guid))),
    edited: paths(kept.filter((it) => it.details && it.kind !== 'connector' && !differing('exists')(it))),
    renamed: kept.flatMap((change) => {
      const { stored, now: generated } = differing('name')(change) ?? {};
      if (typeof stored !== 'string' || typeof generated !== 'string') return [];
      const isNews =
        (change.kind === 'element' || change.kind === 'attribute') && foldName(stored) !== foldName(generated);
      return isNews ? { path: change.path, generated } : [];
    }),
    added: paths(kept.filter(({ details, kind }) => !details && kind !== 'element')),
    lacking: paths(kept.filter(differing('exists'))),
    upcoming: paths(changes.filter(({ action, kind }) => action === 'created' && kind === 'element')),
  };
}
