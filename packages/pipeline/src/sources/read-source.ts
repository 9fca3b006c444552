import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { unlessThrown, unwrap, type Model, type Place, type Report } from '@mdakit/model';
import { filesBelow, readIfPresent, readRequired } from '@mdakit/project';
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
  /** Whether to read its stored diagrams too. */
  readonly diagrams?: boolean | undefined;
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

export const isFolder = (path: string): boolean => unlessThrown(() => statSync(path).isDirectory()) ?? false;

const isScript = (path: string): boolean => /\.(sql|ddl)$/i.test(path);

/** Stands for a folder's content where inputs are compared, so that a new migration is a change. */
export const listingOf = (folder: string): Uint8Array => Buffer.from(filesBelow(folder).filter(isScript).join('\n'));

/** A folder is a model if it holds migrations. A new one changes the folder that it is put in, so those are watched. */
function scriptsBelow(folder: string, { options }: Project): string[] | undefined {
  const paths = filesBelow(folder);
  for (const path of new Set(paths.map((one) => dirname(one)))) options.onSourceFile?.(resolve(folder, path));
  return paths.some(isScript) ? paths.filter(isScript) : undefined;
}

export async function readSource(project: Project, source: SourceSettings, report: Report): Promise<Model> {
  project.options.onProgress?.('read');
  const path = resolve(source.path);
  const entries = isFolder(path) ? scriptsBelow(path, project) : undefined;
  const bytes = entries ? new Uint8Array() : readRequired(path, source.name);
  project.options.onInput?.(path, entries ? listingOf(path) : bytes);
  const [home, listed] = [entries ? path : dirname(path), listedIn(project).filter((other) => other !== path)];
  const companions = listed.map((other) => relative(home, other).replaceAll(sep, '/') || '.');
  const onTags = (places: ReadonlyMap<string, Place>): void => reportUnread(project, places, report);
  const options = {
    encoding: source.encoding,
    db: source.db ?? configuredDb(project, path),
    open: opener(project, home, listed),
    companions,
    onTags,
    diagrams: source.diagrams,
  };
  return unwrap(await project.registry.stages.read({ file: { name: source.name, bytes, entries }, options }), report);
}
