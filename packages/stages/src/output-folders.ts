/** Where generated files may be: in generated/, or in the folder that a transformation's `output` names. */
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fail, type Guid } from '@mdakit/model';
import { folderLeaves, invalidOutput } from './messages';

/** The output of each element's transformation. */
export type OutputFolders = ReadonlyMap<Guid, string>;

const ownFolders = /^(\.mda|models|templates|migrations)(\/|$)/i;
const isPlain = (path: string): boolean => !/(^|\/)\.{0,2}(\/|$)|[\\:\0]/.test(path);

export function isGeneratedPath(path: unknown): boolean {
  return typeof path === 'string' && path.startsWith('generated/') && isPlain(path);
}

/** Relative to the project, which it may leave at its start only, and in none of the folders that mdakit reads. */
export function isOutputPath(path: unknown): boolean {
  return typeof path === 'string' && isPlain(path.replace(/^(\.\.\/)+/, '')) && !ownFolders.test(path);
}

export const pathBelow = (folder: string, path: string): string => (folder === '.' ? path : `${folder}/${path}`);

/** A folder as the project stores it: relative, and with forward slashes, so that it means the same on any machine. */
export function outputFolder(project: string, stated: string, from = project): string {
  if (stated === '') return '';
  const path = relative(project, resolve(from, stated.replaceAll('\\', '/')));
  if (isAbsolute(path)) fail(invalidOutput({ output: stated, cause: 'it is on another drive than the project' }));
  const folder = path.replaceAll(sep, '/') || '.';
  if (ownFolders.test(folder)) fail(invalidOutput({ output: stated, cause: 'mdakit reads that folder itself' }));
  if (!isOutputPath(pathBelow(folder, 'file')))
    fail(invalidOutput({ output: stated, cause: 'a folder on this machine cannot be told from it' }));
  return folder;
}

export function refuseLeaving(folder: string): void {
  if (/^[\\/]|^[a-z]:|(^|[\\/])\.\.([\\/]|$)/i.test(folder)) fail(folderLeaves({ folder }));
}
