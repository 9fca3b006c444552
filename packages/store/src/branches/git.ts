/** What git still knows of a merge. It is asked only after one, and only to read. Without git there are no answers. */
import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { perObject, unlessThrown } from '@mdakit/model';
import { plainText, type PendingFiles } from '@mdakit/project';

/** One version of a file that was in conflict. */
export interface Stage {
  readonly side: 'ancestor' | 'ours' | 'theirs';
  /** Relative to the project. */
  readonly path: string;
  readonly blob: string;
}

function git(folder: string, ...args: string[]): Buffer | undefined {
  return unlessThrown(() =>
    execFileSync('git', args, { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 2 ** 30 }),
  );
}

/** The name under which git keeps a content. */
export function blobName(text: string): string {
  return hash('sha1', `blob ${Buffer.byteLength(text)}\0${text}`, 'hex');
}

export function readBlob({ folder }: PendingFiles, blob: string): string | undefined {
  const bytes = /^[0-9a-f]{40,64}$/.test(blob) ? git(folder, 'cat-file', 'blob', blob) : undefined;
  return bytes && plainText(bytes);
}

/** The versions of the project's files that are in conflict, or were until `git add`. */
export const stagesIn = perObject((files: PendingFiles): readonly Stage[] => {
  const sides = { 1: 'ancestor', 2: 'ours', 3: 'theirs' } as const;
  const list = (flag: string): Stage[] =>
    [...(git(files.folder, 'ls-files', '-z', flag)?.toString() ?? '').matchAll(/ (\w+) ([123])\t([^\0]+)/g)].map(
      ([, blob = '', stage, path = '']) => ({ side: sides[Number(stage) as keyof typeof sides], path, blob }),
    );
  return [...list('--unmerged'), ...list('--resolve-undo')];
});

export function readStage(files: PendingFiles, side: Stage['side'], path: string): string | undefined {
  const stage = stagesIn(files).find((one) => one.side === side && one.path === path);
  return stage && readBlob(files, stage.blob);
}
