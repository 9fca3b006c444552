import { fileURLToPath } from 'node:url';
import { digest, digestOfFile } from '@mdakit/project';
import { version } from '@mdakit/stages';
import type { Project } from '../open-project';

/** A running program does not change. */
let program: string | undefined;

/** The digest of the program, the config and the type tables. Nothing with extensions, which may depend on anything. */
export function setupOf(project: Project): string | undefined {
  const { config, options, registry } = project;
  if (config.extensions?.length || options.extensions?.length) return undefined;
  program ??= [version(), digestOfFile(fileURLToPath(import.meta.url))].join();
  return digest(JSON.stringify([program, config, registry.typeTables]));
}
