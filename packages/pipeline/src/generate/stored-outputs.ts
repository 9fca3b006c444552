import type { Guid } from '@mdakit/model';
import type { OutputFolders } from '@mdakit/stages';
import type { ProjectState, RunRecord } from '@mdakit/store';

export function outputFoldersOf(state: ProjectState): OutputFolders {
  const folders = new Map<Guid, string>();
  for (const { namespace, output } of state.runs.values()) {
    if (output === undefined) continue;
    for (const { item } of state.baseline(namespace)?.elements ?? []) folders.set(item.guid, output);
  }
  return folders;
}

/** For an outcome, which leaves the key out when there are none. */
export function outputsNamedBy(...runs: readonly Iterable<RunRecord>[]): { outputs?: string[] } {
  const outputs = new Set(runs.flatMap((some) => [...some].flatMap(({ output }) => output ?? [])));
  return outputs.size > 0 ? { outputs: [...outputs].sort() } : {};
}
