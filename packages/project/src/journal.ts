/** The list of a commit's files, which lets a later command complete it. */
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '@mdakit/model';
import { readIfPresent } from './disk';
import { stateDamaged } from './messages';

export interface JournalEntry {
  readonly path: string;
  /** The digest of what the run saw there. */
  readonly before?: string;
  /** Below the staging folder. Absent for a removal. */
  readonly staged?: string;
  /** For a path that leaves the project: where the project was, since from elsewhere it would mean another file. */
  readonly from?: string;
}

/** Not in the cache, which may be deleted at any time, while a staged file can be the only copy of hand-written code. */
export const stagingFolder = '.mda/commit';

/** An earlier release may have left its commit in the cache. */
export const stagingFolders = [stagingFolder, '.mda/cache/commit'];

export const journalName = 'journal.json';

export function hasUnfinishedCommit(project: string): boolean {
  return stagingFolders.some((staging) => existsSync(join(project, staging, journalName)));
}

const staysInside = (path: string): boolean => !/(^|[\\/])(\.\.)?([\\/]|$)|^\w:/.test(path);

/** Nothing outside the project is touched for a journal that was not written in this very place. */
export function readJournal(project: string, staging: string): JournalEntry[] | undefined {
  const file = `${staging}/${journalName}`;
  const text = readIfPresent(join(project, file))?.toString();
  if (text === undefined) return undefined;
  try {
    const entries = JSON.parse(text) as JournalEntry[];
    const isSound = ({ path, staged = '0', from }: JournalEntry): boolean =>
      staysInside(from === realpathSync(project) ? path.replace(/^(\.\.\/)+/, '') : path) && staysInside(staged);
    if (entries.every(isSound)) return entries;
  } catch {
    // Reported below.
  }
  return fail(stateDamaged({ cause: 'it is no journal of this project' }, { file }));
}
