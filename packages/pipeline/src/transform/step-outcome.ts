import { indexOf, type Guid, type Model } from '@mdakit/model';
import type { RunRecord } from '@mdakit/store';
import type { SyncResult } from '@mdakit/synchronizer';
import type { StepOutcome } from '../outcome';

/** The outermost packages that hold these elements. */
function homesOf(model: Model, elements: readonly Guid[]): string[] {
  const index = indexOf(model);
  const holders = new Set(elements.flatMap((guid) => index.packageOf(guid) ?? []));
  const homes = [...holders].map((holder) => {
    const path = [...index.packagesAround(holder.guid), holder];
    return path.find(({ namespaceRoot }) => namespaceRoot) ?? path[0] ?? holder;
  });
  return [...new Set(homes)].map((home) => (home === model.root ? '' : index.pathOf(home)));
}

export function outcomeOf(run: RunRecord, { model, emitted, changes }: SyncResult): StepOutcome {
  return {
    transformation: run.as ?? run.transformation,
    packages: homesOf(model, emitted),
    elements: emitted.length,
    options: run.options ?? {},
    changes,
  };
}
