import { parseIntermediary, type Block } from '@mdakit/intermediary';
import { append, attemptAsync, fail, unwrap, type Guid, type Result } from '@mdakit/model';
import { decodeText } from '@mdakit/model-io';
import { readRequired } from '@mdakit/project';
import { findTransformation, nothingToTransform, transformationNames } from '@mdakit/stages';
import type { Project } from '../open-project';
import type { Outcome, StepOutcome } from '../outcome';
import { inProject } from '../session';
import { conclude } from '../transform/conclude';
import { noteRequest } from '../transform/last-requests';
import { targetPath } from '../transform/plan-steps';
import { contextFor } from '../transform/run-jobs';
import type { RunSettings } from '../transform/requests';
import { outcomeOf } from '../transform/step-outcome';

export interface ApplyRequest extends Omit<RunSettings, 'chain' | 'keepIntermediary'> {
  /** The intermediary file, absolute or relative to the working directory. */
  readonly file: string;
  readonly encoding?: string;
  /** The dotted path of the package that gets the results. By default, the one remembered for their namespace. */
  readonly target?: string;
}

function namespaceOf(block: Block): string | undefined {
  if (block.xref) return block.xref.namespace;
  for (const child of block.children) {
    const namespace = namespaceOf(child);
    if (namespace !== undefined) return namespace;
  }
  return undefined;
}

/** A file may hold the text of several transformations, each of which has its own baseline. */
function byNamespace(blocks: readonly Block[]): Map<string, Block[]> {
  const groups = new Map<string, Block[]>();
  let current = blocks.map(namespaceOf).find((namespace) => namespace !== undefined) ?? 'Applied';
  for (const block of blocks) {
    if (block.category !== 'connector') current = namespaceOf(block) ?? current;
    append(groups, current, block);
  }
  return groups;
}

/** Synchronizes an intermediary file. */
export function apply(project: Project, request: ApplyRequest): Promise<Result<Outcome>> {
  const { file, encoding } = request;
  const { registry } = project;
  const nameOf = (namespace: string): string =>
    transformationNames(registry).find((name) => findTransformation(registry, name).namespace === namespace) ??
    namespace;
  return attemptAsync(async (outer) => {
    const text = unwrap(decodeText({ name: file, bytes: readRequired(file) }, encoding), outer);
    const { blocks } = unwrap(parseIntermediary(text, { file, handWritten: true }), outer);
    if (blocks.length === 0)
      fail(nothingToTransform('error')({ name: 'apply', expects: 'intermediary text', holds: 'no element' }, { file }));
    return inProject(project, { readOnly: request.dryRun === true }, outer, async (files, report) => {
      const context = await contextFor(project, files, request, report);
      const { state, onConflict, prune } = context;
      const steps: StepOutcome[] = [];
      let emitted: readonly Guid[] = [];
      const groups = byNamespace(blocks);
      noteRequest(files, [...groups.keys()], null);
      for (const [namespace, group] of groups) {
        const earlier = state.runs.get(namespace) ?? { namespace, transformation: nameOf(namespace) };
        const run = { ...earlier, target: request.target ?? earlier.target };
        const target = targetPath(run.target ?? run.as);
        const settings = { stored: state.model, baseline: state.baseline(namespace), target, onConflict, prune };
        const document = { file, blocks: group };
        const synced = unwrap(await registry.stages.synchronize({ ...settings, document }), report);
        state.record(run, synced.model, synced.baseline);
        steps.push(outcomeOf(run, synced));
        emitted = emitted.concat(synced.emitted);
      }
      return conclude(steps, emitted, request, context);
    });
  });
}
