/** The folder .mda/runs/. */
import { fail } from '@mdakit/model';
import { stateDamaged, type PendingFiles } from '@mdakit/project';
import type { Options, Selector } from '@mdakit/stages';
import { sidesOf } from './branches/conflict-marks';
import { mergeVersions } from './branches/merge-versions';
import { parseSide } from './branches/versions';
import { checkState, parseJson, parseState, stateFormat, stateName } from './state-files';

/** How a transformation was last run. */
export interface RunRecord {
  readonly namespace: string;
  readonly transformation: string;
  readonly as?: string;
  readonly target?: string;
  readonly output?: string;
  readonly options?: Options;
  /** What narrowed the results that it was run on. */
  readonly selector?: Selector;
  /** The namespaces of the transformations on whose results it has been run. */
  readonly on?: readonly string[];
}

export const runsFolder = '.mda/runs';
export const format1RunsPath = '.mda/runs.json';

function readRun(files: PendingFiles, path: string): RunRecord {
  const text = files.readText(path) ?? '';
  const sides = sidesOf(text);
  const parsed = sides
    ? mergeVersions({ ours: parseSide(sides.ours, path), theirs: parseSide(sides.theirs, path) })
    : parseJson(text, path);
  const { format, ...run } = checkState<RunRecord & { format: number }>(parsed, path);
  const isWhole = typeof run.namespace === 'string' && typeof run.transformation === 'string';
  return isWhole ? run : fail(stateDamaged({ cause: 'it names no transformation' }, { file: path }));
}

/** By namespace. */
export function readRuns(files: PendingFiles): Map<string, RunRecord> {
  const text = files.readText(format1RunsPath);
  const runs = [
    ...(text === undefined ? [] : parseState<{ runs: RunRecord[] }>(text, format1RunsPath, ['runs']).runs),
    ...files.list(runsFolder).map((path) => readRun(files, path)),
  ];
  runs.sort((left, right) => Number(left.namespace > right.namespace) - Number(left.namespace < right.namespace));
  return new Map(runs.map((run) => [run.namespace, run]));
}

export function writeRuns(files: PendingFiles, runs: Iterable<RunRecord>): void {
  for (const run of runs) {
    const text = `${JSON.stringify({ format: stateFormat, ...run }, null, 2)}\n`;
    files.writeText(`${runsFolder}/${stateName(run.namespace)}.json`, text);
  }
  files.remove(format1RunsPath);
}
