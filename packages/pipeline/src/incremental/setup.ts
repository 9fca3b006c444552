import { fileURLToPath } from 'node:url';
import { digest, digestOfFile } from '@mdakit/project';
import { version } from '@mdakit/stages';
import type { Project } from '../open-project';
import { canBeRecorded, namesAddedBy } from './extensions';

/** A running program does not change. */
let program: string | undefined;

/**
 * The digest of the program, the config, the type tables and every manifest. A step uses those of other sets too, for
 * the options of its leader and the names of a language. Nothing where no work can be recorded.
 */
export function setupOf(project: Project): string | undefined {
  const { config, extensions, registry } = project;
  if (!extensions.every(canBeRecorded)) return undefined;
  program ??= [version(), digestOfFile(fileURLToPath(import.meta.url))].join();
  const manifests = registry.transformations.map(({ templates, folder, ...manifest }) => manifest);
  return digest(JSON.stringify([program, config, registry.typeTables, manifests, extensions.map(namesAddedBy)]));
}
