/** Which `mda transform` last ran each transformation on this machine, so that `mda migrate` can tell stale tables. */
import { unlessThrown } from '@mdakit/model';
import type { PendingFiles } from '@mdakit/project';
import type { TransformRequest } from './requests';

/** By namespace. `model` is relative to the project. Null stands for results that were applied from a text. */
export type LastRequests = Readonly<Record<string, TransformRequest | null>>;

const path = '.mda/cache/last-requests.json';

export function readLastRequests(files: PendingFiles): LastRequests {
  return unlessThrown(() => JSON.parse(files.readText(path) ?? '{}') as LastRequests | null) ?? {};
}

export function noteRequest(
  files: PendingFiles,
  namespaces: readonly string[],
  request: TransformRequest | null,
): void {
  const noted = Object.fromEntries(namespaces.map((namespace) => [namespace, request]));
  files.write(path, JSON.stringify({ ...readLastRequests(files), ...noted }));
}

/** After `mda run`, the config says where the results come from. */
export function forgetRequests(files: PendingFiles): void {
  files.remove(path);
}
