/**
 * The stages from a selection to merged results, as the command line, the studio and the library all run them. They
 * add to the bare stages what one has to pass on to the next.
 */
import { ModelNames } from '@mdakit/codegen';
import type { IntermediaryDocument } from '@mdakit/intermediary';
import { attemptAsync, indexOf, unwrap, type Diagnostic, type Model, type Result } from '@mdakit/model';
import { storeRoot } from '@mdakit/model-io';
import { formerNamesIn, type Baseline, type SyncInput, type SyncResult } from '@mdakit/synchronizer';
import type { ExpandInput, IntermediaryText } from '@mdakit/template-engine';
import { effectiveOptions, optionsUsedBy, type Options } from './catalogue/options';
import type { Transformation } from './catalogue/transformations';
import type { Config } from './config';
import type { Stage } from './extension';
import { flow } from './flow';
import { leaderOf, takenOptions, unmetNeeds, withOptions, type Leader } from './following';
import type { Registry } from './registry';
import type { Selection } from './selection';

export interface Tools {
  readonly registry: Registry;
  readonly config: Pick<Config, 'types' | 'stereotypes'>;
}

export interface StepToRun {
  readonly transformation: Transformation;
  readonly options: Options;
  /** Of its earlier runs, whose results keep their names when a name clash arises. */
  readonly baseline?: Baseline | undefined;
  /** What it follows. Without it, it follows what that transformation would give afresh. */
  readonly leader?: Leader | undefined;
}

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

function expandInput({ registry, config }: Tools, step: StepToRun, selection: Selection): ExpandInput {
  const { transformation, leader } = step;
  const options = {
    ...effectiveOptions(registry, transformation, step.options),
    ...(leader && takenOptions(registry, transformation, leader)),
  };
  const formerNames = step.baseline && formerNamesIn(step.baseline);
  const namesIn = (language: string, model: Model): ModelNames | undefined => {
    const rules = registry.generators.find(({ naming }) => naming?.language.toLowerCase() === language.toLowerCase());
    const index = indexOf(model);
    return rules?.naming && new ModelNames(index, rules.naming.policy(options), index.elements, formerNames);
  };
  return {
    model: selection.model,
    selection,
    set: step.transformation,
    options,
    types: { tables: registry.typeTables, mappings: config.types, stereotypes: config.stereotypes },
    macros: registry.macros,
    followed: leader && { results: leader.results, namespace: leader.transformation.namespace, extensions: registry },
    naming: (language, model = selection.model) => namesIn(language, model),
  };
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
    const followed = step.leader ? undefined : leaderOf(tools.registry, step);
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
