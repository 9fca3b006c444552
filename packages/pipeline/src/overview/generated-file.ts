import { existsSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { readRecords } from '@mdakit/code-files';
import { attemptAsync, fail, type Guid, type Result } from '@mdakit/model';
import { PendingFiles, readRequired } from '@mdakit/project';
import type { Project } from '../open-project';
import { outputFoldersIn } from './inputs';
import { notGenerated } from './messages';

export interface GeneratedText {
  readonly text: string;
  /** As in `GeneratedFile`. */
  readonly id: string;
  readonly elements: readonly Guid[];
  /** It differs from what was generated. */
  readonly isEdited: boolean;
  /** The lines that were added or changed by hand, counted from 1. */
  readonly editedLines: readonly number[];
}

/** Beyond this many differing lines, none is marked. */
const longestEdit = 2000;

/** Reads a generated file as it is now. Nothing else can be read this way, through a link either. */
export function readGeneratedFile({ folder }: Project, path: string): Promise<Result<GeneratedText>> {
  return attemptAsync(async () => {
    const absolute = join(folder, path);
    const record = readRecords(new PendingFiles(folder)).find((file) => file.path === path);
    const isIn = (home: string): boolean =>
      existsSync(home) && realpathSync(absolute).startsWith(realpathSync(home) + sep);
    const leaves = (): boolean =>
      existsSync(absolute) && ![join(folder, 'generated'), ...outputFoldersIn(folder)].some(isIn);
    if (!record || leaves()) fail(notGenerated(undefined, { file: path }));

    const text = readRequired(absolute, path).toString().replaceAll('\r\n', '\n');
    const { diffLines } = await import('diff');
    const editedLines: number[] = [];
    let line = 1;
    for (const { added, removed, count } of diffLines(record.content, text, { maxEditLength: longestEdit }) ?? []) {
      if (removed) continue;
      if (added) for (let at = line; at < line + count; at++) editedLines.push(at);
      line += count;
    }
    return { text, id: record.id, elements: record.elements, isEdited: text !== record.content, editedLines };
  });
}
