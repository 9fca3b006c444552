import { fileURLToPath } from 'node:url';
import { digest, digestOfFile } from '@mdakit/project';
import { version } from '@mdakit/stages';
import type { Project } from '../open-project';
import { canBeRecorded, namesAddedBy } from './extensions';

/** A running program does not change. */
let program: string | undefined;

/** The digest of the program, the config and the type tables. Nothing where no work can be recorded. */
export function setupOf(project: Project): string | undefined {
  const { config, extensions, registry } = project;
  if (!extensions.every(canBeRecorded)) return undefined;
  program ??= [version(), digestOfFile(fileURLToPath(import.meta.url))].join();
  return digest(JSON.stringify([program, config, registry.typeTables, extensions.map(namesAddedBy)]));
}
