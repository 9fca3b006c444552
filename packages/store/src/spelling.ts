/** How stored files are spelt. Each spelling is read anywhere, and a project keeps writing the one that it began with. */
import { join } from 'node:path';
import { perObject } from '@mdakit/model';
import { filesBelow, readIfPresent, type PendingFiles } from '@mdakit/project';
import { baselinesFolder, outlinesFolder } from './state-files';

export interface Spelling {
  /** One level of indentation in models/ and its baselines. */
  readonly indent: string;
  readonly outlineIndent: string;
  readonly packsGuids: boolean;
}

const compact: Spelling = { indent: '\t', outlineIndent: '', packsGuids: true };
const roomy: Spelling = { indent: '  ', outlineIndent: '  ', packsGuids: false };

function anyPartIn(folder: string): string | undefined {
  const path = filesBelow(folder).find((name) => name.endsWith('.json'));
  return path && readIfPresent(join(folder, path))?.toString();
}

/** Changing it would rewrite every file, and so make every branch conflict. Files that nobody edits tell which it is. */
export const spellingOf = perObject((files: PendingFiles): Spelling => {
  const sample = anyPartIn(join(files.folder, outlinesFolder)) ?? anyPartIn(join(files.folder, baselinesFolder));
  return /^ {2}"guid"/m.test(sample ?? '') ? roomy : compact;
});
