/** Merges only the pieces of text that were written anew, where that gives just what merging the whole text would. */
import type { Block } from '@mdakit/intermediary';
import type { Guid } from '@mdakit/model';
import type { Selection, SyncSettings, Tools } from '@mdakit/stages';
import { equal, hasMovedSource, type Baseline, type Change, type SyncResult } from '@mdakit/synchronizer';
import type { IntermediaryText, Piece, Recorded, Recording } from '@mdakit/template-engine';

export interface Rerun {
  /** With the bare stages. */
  readonly tools: Tools;
  readonly settings: SyncSettings;
  readonly selection: Selection;
  readonly text: IntermediaryText;
  readonly recorded: Recorded;
  readonly earlier: Recording;
}

/** What the last merge gave, beside what is stored. */
export interface LastMerge {
  readonly emitted: readonly Guid[];
  readonly handEdits: readonly Change[];
  readonly consulted: readonly Guid[];
}

/** Beyond this share of the pieces, and some that cost nothing, merging in part saves no time. */
const mostWorthMerging = (pieces: number): number => 200 + pieces / 4;

/** Those that came out the same are neighbours of a change, without which it may not stand alone. */
function piecesToMerge(all: readonly Piece[], earlier: Recording['pieces']): readonly Piece[] | undefined {
  const redone = all.filter((piece) => earlier.get(piece.key) !== piece);
  const changed = redone.filter(({ key, text }) => earlier.get(key)?.text !== text);
  return changed.length === 0 ? [] : [redone, changed].find(({ length }) => length <= mostWorthMerging(all.length));
}

const resultsIn = (blocks: readonly Block[]): Block[] => blocks.filter(({ category }) => category !== 'part');

/** Which results there are, in which order and under which names. */
function layoutOf(blocks: readonly Block[]): unknown[] {
  return resultsIn(blocks).map(({ kind, xref, properties, children }) => [
    kind,
    xref,
    properties.name,
    properties.path,
    layoutOf(children),
  ]);
}

const contentOf = ({ properties, children }: Block): unknown => [
  properties,
  children.filter(({ category }) => category === 'part').map((part) => [part.kind, part.xref, contentOf(part)]),
];

/** The results that differ between two documents of one layout. */
function differing(before: readonly Block[], after: readonly Block[]): Block[] {
  const olds = resultsIn(before);
  return resultsIn(after).flatMap((block, at) => {
    const old = olds[at] ?? block;
    return [...(equal(contentOf(old), contentOf(block)) ? [] : [block]), ...differing(old.children, block.children)];
  });
}

/** Any number of pieces may write to one result. Those that were not run again are not merged, and so must not. */
function isWrittenElsewhere({ xref, properties }: Block, others: readonly Piece[]): boolean {
  const mark = xref?.source ?? properties.name ?? '';
  return others.some(({ text }) => text.includes(mark));
}

const isWithinElement = ({ action, kind }: Change): boolean =>
  action === 'updated' || (action !== 'kept' && (kind === 'attribute' || kind === 'operation'));

async function blocksOf(
  { tools, text, recorded }: Rerun,
  pieces: ReadonlyMap<string, Piece | undefined>,
): Promise<readonly Block[] | undefined> {
  const part = recorded.textWith((key) => pieces.get(key)?.text ?? '');
  const parsed =
    part === undefined
      ? undefined
      : await tools.registry.stages.parse({ text: part, ...(text.columnType && { columnType: text.columnType }) });
  return parsed?.ok && parsed.diagnostics.length === 0 ? parsed.value.blocks : undefined;
}

/** No source counts as selected, so all that it leaves out stays. */
async function merged(
  { tools, settings, selection }: Rerun,
  blocks: readonly Block[],
): Promise<SyncResult | undefined> {
  const source = { model: selection.model, selected: new Set<Guid>() };
  const synced = await tools.registry.stages.synchronize({ ...settings, source, document: { blocks } });
  return synced.ok && synced.diagnostics.length === 0 && !synced.value.unresolved?.length ? synced.value : undefined;
}

/** A merge reads the source model too, so the same text may give something else. */
function hasOtherSources({ earlier, recorded, selection }: Rerun, baseline: Baseline, last: LastMerge): boolean {
  const [before, now] = [earlier.fingerprints.items, recorded.recording.fingerprints.items];
  return last.consulted.some((guid) => before[guid] !== now[guid]) || hasMovedSource(baseline, selection.model);
}

/** The result of the whole step, or nothing when the whole text has to be merged. */
export async function mergeInPart(rerun: Rerun, last: LastMerge): Promise<SyncResult | undefined> {
  const { stored, baseline } = rerun.settings;
  const all = [...rerun.recorded.recording.pieces.values()];
  const redone = piecesToMerge(all, rerun.earlier.pieces);
  const whole = (part: Omit<SyncResult, 'emitted'>): SyncResult => ({
    ...part,
    changes: [...part.changes, ...last.handEdits],
    emitted: last.emitted,
    consulted: [...new Set([...last.consulted, ...(part.consulted ?? [])])],
  });
  if (!baseline || !redone || hasOtherSources(rerun, baseline, last)) return undefined;
  if (redone.length === 0) return whole({ model: stored, baseline, changes: [] });

  // Where a new result goes, and which of two namesakes is numbered, depends on all the others.
  const before = await blocksOf(rerun, new Map(redone.map(({ key }) => [key, rerun.earlier.pieces.get(key)])));
  const after = await blocksOf(rerun, new Map(redone.map((piece) => [piece.key, piece])));
  if (!before || !after || !equal(layoutOf(before), layoutOf(after))) return undefined;
  const merging = new Set(redone);
  const kept = all.filter((piece) => !merging.has(piece));
  if (differing(before, after).some((block) => isWrittenElsewhere(block, kept))) return undefined;

  // The pieces have to stand alone: what they wrote before gives exactly what is stored, with no hand edit in it.
  const again = await merged(rerun, before);
  if (again?.changes.length !== 0 || !equal(again.model, stored) || !equal(again.baseline, baseline)) return undefined;
  const result = await merged(rerun, after);
  return result?.changes.every(isWithinElement) ? whole(result) : undefined;
}
