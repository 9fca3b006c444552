import type { Diagnostic } from '@mdakit/model';
import type { Baseline, SyncResult } from '@mdakit/synchronizer';
import type { Stages } from '../extension';
import type { TransformStage } from '../flow/stages';
import type { Project } from '../open-project';
import { FileMemory } from '../project/pending-files';
import { runInPart, type KeptStep } from './partial-step';
import { generatingInPart } from './partial-unit';

/** What a watch keeps from one run to the next, while the config and the templates stay the same. */
export class Memory {
  readonly files = new FileMemory();
  /** By the baseline that each left. */
  readonly #steps = new WeakMap<Baseline, KeptStep>();
  readonly #wrapGenerate = generatingInPart();

  /** The project, with runs that use this memory. */
  serving(project: Project): Project {
    const { registry, options } = project;
    const stages = { ...registry.stages, generate: this.#wrapGenerate(registry.stages.generate) };
    return { ...project, registry: { ...registry, stages }, options: { ...options, memory: this } };
  }

  /** A stage that gives the same, and redoes only what an edit reaches while the results are as it left them. */
  wrap(stage: TransformStage, { isRecalled }: { readonly isRecalled: boolean }): TransformStage {
    return (tools, step, settings) => async (selection) => {
      if (!step.transformation.isNearSighted) return stage(tools, step, settings)(selection);
      const key = JSON.stringify([settings.target, step.options]);
      const keep = ({ baseline, emitted, changes }: SyncResult, diagnostics: readonly Diagnostic[]): void => {
        const handEdits = changes.filter(({ action }) => action === 'kept');
        this.#steps.set(baseline, { settings: key, selection, emitted, handEdits, diagnostics });
      };
      const kept = isRecalled && settings.baseline ? this.#steps.get(settings.baseline) : undefined;
      const partial = kept?.settings === key && (await runInPart({ tools, step, settings }, selection, kept));
      if (partial) {
        keep(partial, kept.diagnostics);
        return { ok: true, value: partial, diagnostics: kept.diagnostics };
      }

      let ofTemplates = 0;
      const expand: Stages['expand'] = async (input) => {
        const expanded = await tools.registry.stages.expand(input);
        ofTemplates = expanded.diagnostics.length;
        return expanded;
      };
      const registry = { ...tools.registry, stages: { ...tools.registry.stages, expand } };
      const result = await stage({ ...tools, registry }, step, settings)(selection);
      // A reference that found nothing may find something after a later step.
      const isFinal = result.ok && result.diagnostics.length === ofTemplates && !result.value.unresolved?.length;
      if (isFinal) keep(result.value, result.diagnostics);
      return result;
    };
  }
}
