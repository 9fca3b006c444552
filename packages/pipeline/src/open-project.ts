import { join, resolve } from 'node:path';
import { attemptAsync, unwrap, type Report, type Result } from '@mdakit/model';
import { decodeText } from '@mdakit/model-io';
import { filesBelow, readIfPresent, type FileMemory } from '@mdakit/project';
import {
  configName,
  createRegistry,
  readTemplatesFolder,
  type Config,
  type Extension,
  type Registry,
} from '@mdakit/stages';
import { builtIns } from './built-ins';
import { loadExtension } from './load-extension';

export interface ProjectOptions {
  /** They take precedence over the built-ins and the config's extensions; the project's templates/ over all. */
  readonly extensions?: readonly Extension[];
  /** Used instead of the project's mda.config.yaml. */
  readonly config?: Config;
  /** Told when each piece of work starts: `read`, `expand java` and so on. */
  readonly onProgress?: (activity: string) => void;
  /** @internal Told the absolute path of each file that a model refers to, before it is read. */
  readonly onSourceFile?: (path: string) => void;
  /** @internal Told of each file that a model was read from, or that it asked for in vain. */
  readonly onInput?: (path: string, bytes: Uint8Array | undefined) => void;
  /** @internal What earlier runs of a watch left. */
  readonly memory?: FileMemory;
}

/** A project folder with its config and templates as they were when it was opened. */
export interface Project {
  /** Absolute. It need not exist yet. */
  readonly folder: string;
  readonly config: Config;
  /** @internal */
  readonly registry: Registry;
  /** @internal Those of the config and of the options. */
  readonly extensions: readonly Extension[];
  /** @internal */
  readonly options: ProjectOptions;
}

async function readConfig(folder: string, report: Report): Promise<Config> {
  const bytes = readIfPresent(join(folder, configName), configName);
  if (!bytes) return {};
  const { parseConfig } = await import('./config/parse-config');
  const decoded = decodeText({ name: configName, bytes });
  // No flag or setting can name the code page of the config itself.
  const diagnostics = decoded.diagnostics.map((diagnostic) => ({ ...diagnostic, remedy: 'Save it as UTF-8.' }));
  return parseConfig(unwrap({ ...decoded, diagnostics }, report));
}

export function openProject(folder = '.', options: ProjectOptions = {}): Promise<Result<Project>> {
  return attemptAsync(async (report) => {
    const absolute = resolve(folder);
    const config = options.config ?? (await readConfig(absolute, report));
    const extensions: Extension[] = [];
    for (const specifier of config.extensions ?? []) extensions.push(await loadExtension(absolute, specifier));
    extensions.push(...(options.extensions ?? []));
    if (config.silence) {
      const { checkSilence } = await import('./config/check-silence');
      checkSilence(config.silence, extensions.length > 0).forEach(report);
    }
    const templates = join(absolute, 'templates');
    const hasJson = filesBelow(templates).some((path) => path.endsWith('.json'));
    const check = hasJson ? (await import('./config/parse-config')).checkTemplateFile : undefined;
    const own = readTemplatesFolder(templates, { shownAs: 'templates', encoding: config.templateEncoding, check });
    return {
      folder: absolute,
      config,
      options,
      extensions,
      registry: createRegistry([builtIns(), ...extensions, own]),
    };
  });
}
