import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTemplatesFolder } from './catalogue/templates-folder';
import type { Extension } from './extension';

/** The folder of mdakit's own package.json, whether this code runs from its source or from the bundle. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'templates', 'copy')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

export function version(): string {
  return (JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')) as { version: string }).version;
}

export function builtInTemplatesFolder(): string {
  return join(packageRoot(), 'templates');
}

/** The transformations and type tables that ship with mdakit. */
export function builtInTemplates(): Extension {
  return readTemplatesFolder(builtInTemplatesFolder(), { shownAs: 'mdakit/templates' });
}
