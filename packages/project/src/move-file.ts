import { copyFileSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from './disk';
import type { FileOperations } from './patient-files';

/** Renames a file or folder. To another file system each file is copied beside its place first, and so arrives whole. */
export function move(from: string, to: string, files: FileOperations): void {
  try {
    return files.renameSync(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
  }
  if (statSync(from).isDirectory()) {
    files.mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) move(join(from, name), join(to, name), files);
    return;
  }
  const beside = join(dirname(to), `.${basename(to)}.mda`);
  copyFileSync(from, beside);
  files.renameSync(beside, to);
  files.rmSync(from);
}
