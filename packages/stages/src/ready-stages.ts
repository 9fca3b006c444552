import type { GeneratedFile } from '@mdakit/codegen';
import type { IntermediaryDocument } from '@mdakit/intermediary';
import { attemptAsync, unwrap, type Model, type Report } from '@mdakit/model';
import { storeRoot, type SourceFile } from '@mdakit/model-io';
import { emptyBaseline, type SyncInput, type SyncResult } from '@mdakit/synchronizer';
import type { IntermediaryText } from '@mdakit/template-engine';
import { checkOptions, type Options } from './catalogue/options';
import { findTransformation } from './catalogue/transformations';
import type { Extension, Stage } from './extension';
import { gaveNothing, idleStep } from './idle-step';
import { createRegistry } from './registry';
import { filesOf, resultOutputs } from './run-generators';
import { selectElements, soundSelection, type Selection } from './selection';
import { expandStage, parseStage, provenanceOf, synchronizeStage, type Tools } from './stages';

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

/** With nothing but what these extensions bring. */
export function stagesOf(extensions: readonly Extension[], config: Tools['config']): ReadyStages {
  const registry = createRegistry(extensions);
  const tools = { registry, config };
  /** The models that are results, and so take the results of what is chained to them. */
  const results = new WeakSet<Model>();
  const expand = async (
    name: string,
    options: Options,
    selection: Selection,
    report: Report,
  ): Promise<IntermediaryText> => {
    const transformation = findTransformation(registry, name);
    checkOptions(registry, [transformation], options, report);
    return unwrap(await expandStage(tools, { transformation, options })(selection), report);
  };
  return {
    read: (file) => registry.stages.read({ file }),
    expand:
      (name, options = {}) =>
      (model) =>
        attemptAsync((report) => expand(name, options, soundSelection(model, {}, report), report)),
    chain:
      (name, options = {}) =>
      ({ model, emitted }) =>
        attemptAsync(async (report) => {
          results.add(model);
          return expand(name, options, selectElements(model, emitted), report);
        }),
    parse: parseStage(tools),
    synchronize: (earlier) => (document) =>
      attemptAsync(async (report) => {
        const provenance = provenanceOf(document);
        const source = provenance?.selection.model;
        const stored = earlier?.stored ?? (source && results.has(source) ? source : { root: storeRoot });
        const stage = synchronizeStage(tools, { baseline: undefined, ...earlier, stored });
        const synced = unwrap(await stage(document), report);
        if (provenance && synced.emitted.length === 0) report(idleStep('warning', provenance));
        const baseline = earlier?.baseline ?? emptyBaseline;
        return provenance && gaveNothing(synced) ? { ...synced, model: stored, baseline, changes: [] } : synced;
      }),
    generate: ({ model }) =>
      attemptAsync((report) => filesOf(resultOutputs(registry, model), new Map(), registry.stages, report)),
  };
}
