import { attempt, type Result } from '@mdakit/model';
import { takeOver } from './adoption/take-over';
import { baselineOf } from './baseline';
import type { SyncInput, SyncResult } from './contract';
import { assemble } from './flat-model';
import { ModelMerge } from './merge/model-merge';
import { presentState } from './realize/present-state';
import { Run } from './run';
import { Sources } from './sources';

/** Merges what a document emits into the stored model, three-way against the baseline. */
export function synchronize(input: SyncInput): Result<SyncResult> {
  return attempt((report) => {
    const run = new Run(takeOver(input), report);
    const sources = new Sources(run.input);
    const now = presentState(run, sources);
    const { merged, changes } = new ModelMerge(run, sources, now).merge();
    return {
      model: assemble(input.stored, merged),
      baseline: baselineOf(now, run.base, sources),
      changes,
      emitted: [...run.emitted].filter((guid) => merged.elements.has(guid)),
      unresolved: run.unresolved,
      consulted: [...run.consulted],
    };
  });
}
