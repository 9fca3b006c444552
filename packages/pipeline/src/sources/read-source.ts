import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { unwrap, type Model, type Place, type Report } from '@mdakit/model';
import { readIfPresent, readRequired } from '@mdakit/project';
import type { Step } from '@mdakit/stages';
import type { Project } from '../open-project';
import { reportUnread } from './unread-properties';

export interface SourceSettings {
  /** Absolute, or relative to the working directory. */
  readonly path: string;
  /** How messages name it. */
  readonly name: string;
  readonly encoding?: string | undefined;
  /** The product of SQL that does not show its own. By default the config's. */
  readonly db?: string | undefined;
}

export function configuredSources({ folder, config }: Project): SourceSettings[] {
  return (config.models ?? []).map(({ file, encoding }) => ({ path: resolve(folder, file), name: file, encoding }));
}

/** The first `db` among the steps that the config has for a model. */
function configuredDb({ folder, config }: Project, path: string): string | undefined {
  const dbIn = (steps: readonly Step[] = []): string | undefined =>
    steps
      .map((step) => (typeof step === 'string' ? undefined : (step.db ?? step.options?.['db'] ?? dbIn(step.chain))))
      .find(Boolean);
  return dbIn(config.models?.find(({ file }) => resolve(folder, file) === path)?.transformations);
}

function isAtOrBelow(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function listedIn({ folder, config }: Project): string[] {
  const models = (config.models ?? []).map(({ file }) => file);
  return [...(config.include ?? []), ...models].map((path) => resolve(folder, path));
}

/** A model may refer only to files at or below its own folder, or named in the config; a link counts as its target. */
function opener({ options }: Project, home: string, listed: readonly string[]) {
  const allowed = [home, ...listed];
  return (relativePath: string): Uint8Array | undefined => {
    const path = resolve(home, relativePath);
    if (!allowed.some((place) => isAtOrBelow(path, place))) return undefined;
    options.onSourceFile?.(path);
    const isReadable =
      existsSync(path) &&
      statSync(path).isFile() &&
      allowed.some((place) => existsSync(place) && isAtOrBelow(realpathSync(path), realpathSync(place)));
    const bytes = isReadable ? readIfPresent(path) : undefined;
    options.onInput?.(path, bytes);
    return bytes;
  };
}

export async function readSource(project: Project, source: SourceSettings, report: Report): Promise<Model> {
  project.options.onProgress?.('read');
  const path = resolve(source.path);
  const bytes = readRequired(path, source.name);
  project.options.onInput?.(path, bytes);
  const [home, listed] = [dirname(path), listedIn(project).filter((other) => other !== path)];
  const companions = listed.map((other) => relative(home, other).replaceAll(sep, '/') || '.');
  const onTags = (places: ReadonlyMap<string, Place>): void => reportUnread(project, places, report);
  const options = {
    encoding: source.encoding,
    db: source.db ?? configuredDb(project, path),
    open: opener(project, home, listed),
    companions,
    onTags,
  };
  return unwrap(await project.registry.stages.read({ file: { name: source.name, bytes }, options }), report);
}
