/**
 * The stages from a selection to merged results, as the command line, the studio and the library all run them. They
 * add to the bare stages what one has to pass on to the next.
 */
import type { IntermediaryDocument } from '@mdakit/intermediary';
import { attemptAsync, indexOf, unwrap, type Diagnostic, type Result } from '@mdakit/model';
import { storeRoot } from '@mdakit/model-io';
import type { SyncInput, SyncResult } from '@mdakit/synchronizer';
import type { IntermediaryText } from '@mdakit/template-engine';
import { optionsUsedBy } from './catalogue/options';
import type { Transformation } from './catalogue/transformations';
import { expandInput, type StepToRun, type Tools } from './expand-input';
import type { Stage } from './extension';
import { flow } from './flow';
import { leaderOf, unmetNeeds, withOptions, type Leader } from './following';
import type { Selection } from './selection';

export type { StepToRun, Tools };

export type SyncSettings = Omit<SyncInput, 'document'>;

export const isInIntermediary = ({ place }: Diagnostic): boolean =>
  place?.line !== undefined && place.file === undefined;

/** Turns the places of a result's diagnostics from lines of the intermediary text into the templates that wrote them. */
export function blamingTemplates<T>(result: Result<T>, writerOf: IntermediaryText['writerOf']): Result<T> {
  const blamed = (diagnostic: Diagnostic): Diagnostic => {
    const { place } = diagnostic;
    if (place?.line === undefined || !isInIntermediary(diagnostic)) return diagnostic;
    // Finding the writer costs a second run, which only an error or a fault in the text itself is worth.
    const isWorthIt = diagnostic.severity === 'error' || place.element === undefined;
    const writer = isWorthIt ? writerOf?.(place.line) : undefined;
    return { ...diagnostic, place: { element: place.element, ...writer, excerpt: place.excerpt } };
  };
  return writerOf ? { ...result, diagnostics: result.diagnostics.map(blamed) } : result;
}

/** The leader on the whole model, with those of the follower's options that it knows. Its warnings are not the follower's. */
function freshLeader(
  tools: Tools,
  step: StepToRun,
  transformation: Transformation,
  { model }: Selection,
): Promise<Result<Leader>> {
  return attemptAsync(async (report) => {
    const { folder, ...stated } = optionsUsedBy(transformation, step.options);
    const options = withOptions(
      stated,
      unmetNeeds(tools.registry, step.transformation, { transformation, options: stated }),
    );
    const stage = transformStage(
      tools,
      { transformation, options },
      { stored: { root: storeRoot }, baseline: undefined },
    );
    const elements = new Set(indexOf(model).elements.map(({ guid }) => guid));
    const synced = await stage({ model, outermost: model.root.guid, elements });
    return {
      transformation,
      options,
      results: synced.ok ? synced.value.model : unwrap<SyncResult>(synced, report).model,
    };
  });
}

export function expandStage(tools: Tools, step: StepToRun): Stage<Selection, IntermediaryText> {
  return async (selection) => {
    const followed = step.leader || step.transformation.follows?.optional ? undefined : leaderOf(tools.registry, step);
    if (followed) {
      const leader = await freshLeader(tools, step, followed, selection);
      return leader.ok ? expandStage(tools, { ...step, leader: leader.value })(selection) : leader;
    }
    return tools.registry.stages.expand(expandInput(tools, step, selection));
  };
}

export function parseStage({ registry }: Tools): Stage<IntermediaryText, IntermediaryDocument> {
  return async (text) => blamingTemplates(await registry.stages.parse(text), text.writerOf);
}

/** Parses and synchronizes. The source selection tells a deleted element from one that was only left out of this run. */
export function mergeStage(
  tools: Tools,
  settings: SyncSettings,
  { model, elements }: Selection,
): Stage<IntermediaryText, SyncResult> {
  const source = settings.source ?? { model, selected: elements };
  return (text) =>
    flow(parseStage(tools))
      .pipe(async (document) =>
        blamingTemplates(await tools.registry.stages.synchronize({ ...settings, document, source }), text.writerOf),
      )
      .run(text);
}

export type TransformStage = (tools: Tools, step: StepToRun, settings: SyncSettings) => Stage<Selection, SyncResult>;

/** One transformation: templates, intermediary text, merge. */
export const transformStage: TransformStage = (tools, step, settings) => (selection) =>
  flow(expandStage(tools, { ...step, baseline: settings.baseline }))
    .pipe(mergeStage(tools, settings, selection))
    .run(selection);
