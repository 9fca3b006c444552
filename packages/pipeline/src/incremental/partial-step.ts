/** Runs a step on the part of its selection that an edit reaches, where that gives just what a full run would. */
import type { Block } from '@mdakit/intermediary';
import { indexOf, type Diagnostic, type Guid } from '@mdakit/model';
import { equal, type Change, type SyncResult } from '@mdakit/synchronizer';
import {
  expandStage,
  parseStage,
  synchronizeStage,
  type StepToRun,
  type SyncSettings,
  type Tools,
} from '../flow/stages';
import type { Selection } from '../sources/selection';
import { editedElements, reachOf } from './model-edits';

/** What a step gave when it last ran. */
export interface KeptStep {
  /** Its target and options. */
  readonly settings: string;
  readonly selection: Selection;
  readonly emitted: readonly Guid[];
  readonly handEdits: readonly Change[];
  /** Those of the templates. A step that had others is not kept. */
  readonly diagnostics: readonly Diagnostic[];
}

interface PartialStep {
  readonly tools: Tools;
  readonly step: StepToRun;
  readonly settings: SyncSettings;
}

/** Which results there are, in which order and under which names. */
function layoutOf(blocks: readonly Block[]): unknown[] {
  return blocks
    .filter(({ category }) => category !== 'part')
    .map(({ kind, xref, properties, children }) => [kind, xref, properties.name, properties.path, layoutOf(children)]);
}

async function documentOf(
  { tools, step, settings }: PartialStep,
  selection: Selection,
  reach: ReadonlySet<Guid>,
): Promise<{ blocks: readonly Block[]; diagnostics: readonly Diagnostic[] } | undefined> {
  const types = indexOf(selection.model).elements.filter(({ guid }) => reach.has(guid));
  const text = await expandStage(tools, { ...step, baseline: settings.baseline }, types)(selection);
  const parsed = text.ok ? await parseStage(tools)(text.value) : undefined;
  return parsed?.ok && parsed.diagnostics.length === 0
    ? { blocks: parsed.value.blocks, diagnostics: text.diagnostics }
    : undefined;
}

function isSameSelection(left: Selection, right: Selection): boolean {
  return left.outermost === right.outermost && equal([...left.elements], [...right.elements]);
}

const isWithinElement = ({ action, kind }: Change): boolean =>
  action === 'updated' || action === 'kept' || kind === 'attribute' || kind === 'operation';

function touchesHandEdits({ model, emitted }: SyncResult, handEdits: readonly Change[]): boolean {
  const index = indexOf(model);
  const paths = emitted.flatMap((guid) => index.element(guid) ?? []).map((element) => index.pathOf(element));
  return handEdits.some((edit) => paths.some((path) => edit.path.includes(path)));
}

/** The result of the whole step, or nothing when it has to run in full. */
export async function runInPart(
  step: PartialStep,
  selection: Selection,
  kept: KeptStep,
): Promise<SyncResult | undefined> {
  const edited = isSameSelection(kept.selection, selection) && editedElements(kept.selection.model, selection.model);
  const reach = edited && reachOf(selection.model, edited);
  if (!reach) return undefined;
  const elements = new Set<Guid>([...reach].filter((guid) => selection.elements.has(guid)));
  const { stored, baseline } = step.settings;
  const whole = (part: Omit<SyncResult, 'emitted'>): SyncResult => ({
    ...part,
    changes: [...part.changes, ...kept.handEdits],
    emitted: kept.emitted,
  });
  if (elements.size === 0 && baseline) return whole({ model: stored, baseline: { ...baseline }, changes: [] });

  // Where a new result goes, and which of two like warnings is told, depends on all the others.
  const before = await documentOf(step, { ...kept.selection, elements }, reach);
  const after = await documentOf(step, { ...selection, elements }, reach);
  if (!before || !after || !equal(before.diagnostics, after.diagnostics)) return undefined;
  if (!equal(layoutOf(before.blocks), layoutOf(after.blocks))) return undefined;

  const source = { model: selection.model, selected: elements };
  const synced = await synchronizeStage(step.tools, { ...step.settings, source })({ blocks: after.blocks });
  if (!synced.ok || synced.diagnostics.length > 0) return undefined;
  const { changes } = synced.value;
  if (!changes.every(isWithinElement) || touchesHandEdits(synced.value, kept.handEdits)) return undefined;
  return whole({ ...synced.value, changes: changes.filter(({ action }) => action !== 'kept') });
}
