/** Runs each transformation with what its last run recorded, and keeps what this one does. */
import { attemptAsync, unwrap, type Diagnostic, type Report, type Result } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import {
  expandStage,
  mergeStage,
  transformStage,
  type Selection,
  type Stages,
  type StepToRun,
  type SyncSettings,
  type Tools,
  type TransformStage,
} from '@mdakit/stages';
import { baselineFolderOf, resultsFolder, stateName } from '@mdakit/store';
import type { Change, SyncResult } from '@mdakit/synchronizer';
import { fingerprintOf, type IntermediaryText, type Recorded, type Recording } from '@mdakit/template-engine';
import type { Project } from '../open-project';
import { incrementsFolder, readCached, writeCached } from './cache-files';
import { notingExtensions } from './extensions';
import { outlineOf } from './outline';
import { mergeInPart, type LastMerge } from './partial-merge';
import { readPieces, writePieces, type PieceFiles } from './piece-files';

interface StepMemo extends Omit<Recording, 'pieces'> {
  /** All that the text depends on beside the model and the baseline. */
  readonly key: string;
  readonly pieceFiles: PieceFiles;
  /** Absent unless merging the same text again would change and report nothing. */
  readonly merge?: LastMerge & { readonly key: string };
  /** The digests of the two folders, as the run left them. */
  readonly baseline: string;
  readonly results: string;
}

type NewMemo = Omit<StepMemo, 'baseline' | 'results'>;

type Expanded = { readonly memo?: NewMemo; readonly mergeKey?: string | undefined } & (
  { readonly text: IntermediaryText } | { readonly merged: Result<SyncResult> }
);

/** A reference that found nothing may find something after a later step. */
function isFinal({ changes, unresolved = [] }: SyncResult, diagnostics: readonly Diagnostic[]): boolean {
  const isOpen = changes.some(({ action }) => action === 'stale' || action === 'conflict');
  return !isOpen && diagnostics.length + unresolved.length === 0;
}

function affectsReferences({ action, kind, details = [] }: Change): boolean {
  if (kind !== 'element' || action === 'kept') return false;
  return action !== 'updated' || details.some(({ property }) => property === 'name');
}

const lastMergeOf = ({ emitted, changes, consulted = [] }: SyncResult): LastMerge => ({
  emitted,
  consulted,
  handEdits: changes.filter(({ action }) => action === 'kept'),
});

const optionsOf = ({ options }: Pick<StepToRun, 'options'>): unknown => Object.entries(options).sort();

/** Without its results, whose reads are noted. */
const leaderOf = ({ leader }: StepToRun): unknown => leader && [leader.transformation.namespace, optionsOf(leader)];

const piecesFolderOf = (namespace: string): string => `${incrementsFolder}/${stateName(namespace)}`;
const memoPathOf = (namespace: string): string => `${piecesFolderOf(namespace)}.step`;

function recordingWith(tools: Tools, project: Project, earlier: Recording | undefined): Tools {
  const { stages } = tools.registry;
  const expand: Stages['expand'] = (input) =>
    stages.expand({ ...notingExtensions(project, input), record: { earlier } });
  return { ...tools, registry: { ...tools.registry, stages: { ...stages, expand } } };
}

/** The text around the pieces and their order, with what else a merge depends on. */
function mergeKeyOf(text: string, recorded: Recorded, { elements }: Selection, settings: unknown): string | undefined {
  const [outline, { frame }] = [outlineOf(text, recorded), recorded.recording.fingerprints];
  return outline === undefined ? undefined : fingerprintOf(JSON.stringify([outline, [...elements], settings, frame]));
}

export class RecordedSteps {
  /** Null for a transformation that is not recorded, or that ran twice, on different selections. */
  readonly #memos = new Map<string, NewMemo | null>();
  /** An earlier step has changed something that the text of a later one may refer to. */
  #mayMisleadReferences = false;

  constructor(
    private readonly files: PendingFiles,
    /** The `setupOf` the project. */
    private readonly setup: string,
    private readonly project: Project,
  ) {}

  /** Gives what `transformStage` does. */
  readonly stage: TransformStage = (tools, step, settings) => async (selection) => {
    const { namespace } = step.transformation;
    const isRecorded = !this.#memos.has(namespace);
    this.#memos.set(namespace, null);
    const result = await (isRecorded ? this.#recordedStage : transformStage)(tools, step, settings)(selection);
    this.#mayMisleadReferences ||= result.ok && result.value.changes.some(affectsReferences);
    return result;
  };

  readonly #recordedStage: TransformStage = (tools, step, settings) => (selection) =>
    attemptAsync(async (report) => {
      const { memo, mergeKey, ...expanded } = await this.#expand(tools, step, settings, selection, report);
      const mergeWhole = mergeStage(tools, settings, selection);
      const merged = 'text' in expanded ? await mergeWhole(expanded.text) : expanded.merged;
      const result = unwrap(merged, report);
      const isRepeatable = mergeKey !== undefined && isFinal(result, merged.diagnostics);
      const merge = isRepeatable ? { merge: { key: mergeKey, ...lastMergeOf(result) } } : {};
      if (memo) this.#memos.set(step.transformation.namespace, { ...memo, ...merge });
      return result;
    });

  /** Gives the whole text, or what merging a part of it gave. The templates' caches end with this, which frees much memory. */
  async #expand(
    tools: Tools,
    step: StepToRun,
    settings: SyncSettings,
    selection: Selection,
    report: Report,
  ): Promise<Expanded> {
    const { files } = this;
    const { namespace } = step.transformation;
    const key = fingerprintOf(JSON.stringify([this.setup, step.transformation, optionsOf(step), leaderOf(step)]));
    const { memo: last, earlier } = this.#recall(namespace, key) ?? {};
    const expand = expandStage(recordingWith(tools, this.project, earlier), { ...step, baseline: settings.baseline });
    const { recorded, ...text } = unwrap(await expand(selection), report);
    if (!recorded) return { text };

    const { pieces, ...recording } = recorded.recording;
    const written = last && earlier && { pieces: earlier.pieces, names: last.pieceFiles };
    const memo = { ...recording, key, pieceFiles: writePieces(files, piecesFolderOf(namespace), pieces, written) };
    // What is still to be paired with adopted results depends on the whole text.
    if (settings.adopted) return { memo, text };
    const mergeKey = mergeKeyOf(text.text, recorded, selection, [settings.target, settings.onConflict, settings.prune]);
    const isAsLeft = !this.#mayMisleadReferences && last?.results === files.digestOf(resultsFolder);
    if (!earlier || !last?.merge || last.merge.key !== mergeKey || !isAsLeft) return { memo, mergeKey, text };
    const rerun = { tools: this.project, settings, selection, text, recorded, earlier };
    const value = await mergeInPart(rerun, last.merge);
    return { memo, mergeKey, ...(value ? { merged: { ok: true, value, diagnostics: [] } } : { text }) };
  }

  /** Once the results and baselines have been written. */
  save(): void {
    const { files } = this;
    const results = files.nextDigestOf(resultsFolder);
    for (const [namespace, memo] of this.#memos) {
      const [path, baseline] = [memoPathOf(namespace), files.nextDigestOf(baselineFolderOf(namespace))];
      if (memo) writeCached(files, path, { ...memo, results, baseline });
      else files.remove(path);
    }
  }

  /** Names depend on those in the baseline, so a recording holds only for the one that its run left. */
  #recall(namespace: string, key: string): { memo: StepMemo; earlier: Recording } | undefined {
    const memo = readCached<StepMemo>(this.files, memoPathOf(namespace));
    if (memo?.key !== key || memo.baseline !== this.files.digestOf(baselineFolderOf(namespace))) return undefined;
    const pieces = readPieces(this.files, piecesFolderOf(namespace), memo.pieceFiles);
    const { languages, fingerprints, summaries } = memo;
    return pieces && { memo, earlier: { languages, fingerprints, summaries, pieces } };
  }
}
