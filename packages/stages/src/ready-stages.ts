import type { GeneratedFile } from '@mdakit/codegen';
import type { IntermediaryDocument } from '@mdakit/intermediary';
import { attempt, attemptAsync, unwrap, type Model, type Provenance, type Result } from '@mdakit/model';
import { storeRoot, type SourceFile } from '@mdakit/model-io';
import { emptyBaseline, type SyncInput, type SyncResult } from '@mdakit/synchronizer';
import type { IntermediaryText } from '@mdakit/template-engine';
import { checkOptions, type Options } from './catalogue/options';
import { findTransformation } from './catalogue/transformations';
import { createRegistry } from './create-registry';
import type { Extension, Stage } from './extension';
import { flow } from './flow';
import { gaveNothing, idleStep } from './idle-step';
import { provenanceLost } from './messages';
import { filesOf, resultOutputs } from './run-generators';
import { selectElements, soundSelection, type Selection } from './selection';
import { blamingTemplates, expandStage, isInIntermediary, parseStage, type Tools } from './stages';
import { selectionFor } from './tables-as-classes';

/** The stages, ready to be put in a `flow` or called alone. They need no project folder and write nothing. */
export interface ReadyStages {
  readonly read: Stage<SourceFile, Model>;
  /**
   * The templates of a transformation. The database product is the option `db`. One that follows another, as `jpa`
   * follows `ddl`, reads what that gives afresh with the same options.
   */
  readonly expand: (
    transformation: string,
    options?: Readonly<Record<string, string>>,
  ) => Stage<Model, IntermediaryText>;
  /** As `expand`, on what an earlier transformation emitted. `synchronize` then merges into that one's model. */
  readonly chain: (
    transformation: string,
    options?: Readonly<Record<string, string>>,
  ) => Stage<SyncResult, IntermediaryText>;
  readonly parse: Stage<IntermediaryText, IntermediaryDocument>;
  /** Merges into an empty model, unless given the `stored` model and `baseline` of an earlier result. */
  readonly synchronize: (settings?: Partial<Omit<SyncInput, 'document'>>) => Stage<IntermediaryDocument, SyncResult>;
  /** Paths are as in a project, starting with `generated/`. */
  readonly generate: Stage<{ readonly model: Model }, readonly GeneratedFile[]>;
}

const selectionOf = ({ model, outermost, selected }: Provenance): Selection => ({
  model,
  outermost,
  elements: new Set(selected),
});

/** With nothing but what these extensions bring. */
export function stagesOf(extensions: readonly Extension[], config: Tools['config']): ReadyStages {
  const registry = createRegistry(extensions);
  const tools = { registry, config };
  const expand = (
    name: string,
    options: Options,
    given: Selection,
    isChained: boolean,
  ): Promise<Result<IntermediaryText>> =>
    attemptAsync(async (report) => {
      const transformation = findTransformation(registry, name);
      checkOptions(registry, [transformation], options, report);
      const selection = unwrap(await selectionFor(tools, { transformation, options }, given), report);
      const text = unwrap(await expandStage(tools, { transformation, options })(selection), report);
      const { model, outermost, elements } = selection;
      const selected = [...elements];
      return { ...text, provenance: { transformation: name, options, model, outermost, selected, isChained } };
    });

  /** A document is plain data, so to tell which template wrote a line of it, the templates run again. */
  async function blamed<T>(result: Result<T>, provenance: Provenance): Promise<Result<T>> {
    if (!result.diagnostics.some(isInIntermediary)) return result;
    const text = await expand(provenance.transformation, provenance.options, selectionOf(provenance), false);
    return blamingTemplates(result, text.ok ? text.value.writerOf : undefined);
  }

  const synchronize: ReadyStages['synchronize'] = (settings) => (document) =>
    attemptAsync(async (report) => {
      const { provenance } = document;
      if (provenance === undefined && !settings?.source) report(provenanceLost());
      const stored = settings?.stored ?? (provenance?.isChained ? provenance.model : { root: storeRoot });
      const input = { baseline: undefined, ...settings, stored, document };
      if (!provenance) return unwrap(await registry.stages.synchronize(input), report);

      const selection = selectionOf(provenance);
      const source = settings?.source ?? { model: selection.model, selected: selection.elements };
      const synced = unwrap(await blamed(await registry.stages.synchronize({ ...input, source }), provenance), report);
      const transformation = findTransformation(registry, provenance.transformation);
      if (synced.emitted.length === 0) report(idleStep('warning', { transformation, selection }));
      const baseline = settings?.baseline ?? emptyBaseline;
      return gaveNothing(synced) ? { ...synced, model: stored, baseline, changes: [] } : synced;
    });

  return {
    read: (file) => registry.stages.read({ file }),
    expand: (name, options = {}) =>
      flow((model: Model) => attempt((report) => soundSelection(model, {}, report))).pipe((selection) =>
        expand(name, options, selection, false),
      ).run,
    chain:
      (name, options = {}) =>
      ({ model, emitted }) =>
        expand(name, options, selectElements(model, emitted), true),
    async parse(text) {
      const parsed = await parseStage(tools)(text);
      return parsed.ok ? { ...parsed, value: { ...parsed.value, provenance: text.provenance ?? null } } : parsed;
    },
    synchronize,
    generate: ({ model }) =>
      attemptAsync((report) => filesOf(resultOutputs(registry, model), new Map(), registry.stages, report)),
  };
}
