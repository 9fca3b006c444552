import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attemptAsync, unwrap, type Result } from '@mdakit/model';
import { FileMemory, filesBelow } from '@mdakit/project';
import { configName } from '@mdakit/stages';
import { openProject, type ProjectOptions } from '../open-project';
import type { Outcome } from '../outcome';
import { run, type RunRequest } from './run';

export interface WatchRequest extends Omit<RunRequest, 'check'> {
  /** Ends the watch, once a run in progress is done. */
  readonly signal?: AbortSignal;
}

/** In milliseconds. The few sources are looked at often, and the many other files at every so many of those looks. */
const interval = 10;
const looksBetweenFullOnes = 25;

function stampsOf(paths: Iterable<string>): string {
  return [...paths]
    .map((path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ino}`;
    })
    .join('\n');
}

const below = (folder: string): string[] => filesBelow(folder).map((path) => join(folder, path));

/** A change counts once it has stood still for a moment. */
async function hasSettledChange(stamps: () => string, known: string): Promise<boolean> {
  const now = stamps();
  if (now === known) return false;
  await sleep(2 * interval);
  return stamps() === now;
}

/**
 * Does what the config says, and again after a change to a source, the config, a template, models/ or recorded renames.
 * A failed run, as on a half-saved file, is just another result. Polling works alike with every editor and file system.
 */
export async function* watch(
  projectFolder: string,
  { signal, ...request }: WatchRequest = {},
  options: ProjectOptions = {},
): AsyncGenerator<Result<Outcome>> {
  const folder = resolve(projectFolder);
  const sources = new Map<string, string>();
  const settings = (): string => stampsOf([join(folder, configName), ...below(join(folder, 'templates'))]);
  const results = (): string => stampsOf(['models', '.mda/sources'].flatMap((name) => below(join(folder, name))));
  const models = (): string => [...sources.keys()].map((path) => stampsOf([path])).join('\n');
  const others = (): string => settings() + results();
  const follow = (path: string): void => {
    if (!sources.has(path)) sources.set(path, stampsOf([path]));
  };

  const memory = new FileMemory();
  while (!signal?.aborted) {
    // Inputs are stamped before they are read, so that a save during the run starts another.
    const before = settings();
    for (const path of sources.keys()) sources.set(path, stampsOf([path]));
    const result = await attemptAsync(async (report) => {
      const project = unwrap(
        await openProject(folder, { ...options, onSourceFile: follow, ...(!request.dryRun && { memory }) }),
        report,
      );
      for (const { file } of project.config.models ?? []) follow(resolve(folder, file));
      return unwrap(await run(project, request), report);
    });
    const known = { models: [...sources.values()].join('\n'), others: before + results() };
    yield result;
    for (let looks = 1; !signal?.aborted; looks++) {
      await sleep(interval);
      if (await hasSettledChange(models, known.models)) break;
      if (looks % looksBetweenFullOnes === 0 && (await hasSettledChange(others, known.others))) break;
    }
  }
}
